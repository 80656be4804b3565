"""What follows the median line: simpler lines, bisectors, and the shares of an area."""
