"""The calculator, and new projects that are lattices."""
