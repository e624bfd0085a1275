"""The network and its results in the formats of other programs. `export.export` chooses among them."""
