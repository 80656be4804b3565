"""The geoid at points, and the reduction of survey observations."""
