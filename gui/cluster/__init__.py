"""The preference that sends studies to a cluster."""
