"""Traffic assignment, and OD tables made from population."""
