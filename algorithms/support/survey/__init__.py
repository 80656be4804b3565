"""What the survey algorithms read and write: points, geoids, stations, observations."""
