"""Which parts of the network an earthquake separates."""
