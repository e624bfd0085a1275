"""An instant estimate of connectivity from the density, width and shape of a network."""
