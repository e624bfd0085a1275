"""The commands that export data and figures, and write reports."""
