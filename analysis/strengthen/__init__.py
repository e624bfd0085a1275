"""Which links to strengthen, and where to build."""
