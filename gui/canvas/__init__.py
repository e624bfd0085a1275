"""The map: a view, the layers that it paints, and the tools that act on it."""
