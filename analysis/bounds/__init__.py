"""Bounds on the probability that a pair of nodes still works, with traffic solved in each state of the links."""
