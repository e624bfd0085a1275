"""The import dialog: files and their roles, a preview, the choice of columns and a summary."""
