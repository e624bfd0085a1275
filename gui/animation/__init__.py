"""A restoration in motion. One painter serves the canvas, side-by-side play, drills and film."""
