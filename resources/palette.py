"""Colours shared by the window, reports and films. All stay distinct for colour-blind readers."""

# Okabe and Ito's set, then Tol's muted one.
GROUPS = (
    "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00",
    "#b8a800", "#7a5fd0", "#44aa99", "#aa4499", "#999933", "#a0714f",
)  # fmt: skip

# From harmless to grave. Lightness falls steadily, and the gravest has a contrast of 3 on light and on dark ground.
RAMP = ("#8fd0e8", "#e6b93c", "#ee8a2a", "#e2573f", "#d6368a", "#a445e2")

# From a fall, through no change, to a rise.
DIVERGING = ("#1769b5", "#6fb0de", "#b4b4b4", "#f0a04b", "#c9480a")

CLOSED = "#d1301f"
ONE_LANE = "#e69f00"
FACILITY = "#00805e"
DEPOT = "#f5c518"
