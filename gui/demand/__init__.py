"""Making an OD table from population."""
