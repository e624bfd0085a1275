"""What the left button does on the map, one tool a file."""
