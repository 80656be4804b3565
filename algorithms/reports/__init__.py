"""HTML reports, with their plots and drawings."""
