"""The hazard and the damage scenarios in the window: their layers, tools and panel."""
