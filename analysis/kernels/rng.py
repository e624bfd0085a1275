"""Random numbers inside kernels (SplitMix64). The state is one uint64, passed in and returned, never global."""

import numpy as np

from analysis.kernels import kernel

_STEP = np.uint64(0x9E3779B97F4A7C15)


@kernel(inline="always")
def bits(state: np.uint64) -> tuple[np.uint64, np.uint64]:
    """The next state, and 64 random bits."""
    state += _STEP
    mixed = (state ^ (state >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    mixed = (mixed ^ (mixed >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return state, mixed ^ (mixed >> np.uint64(31))


@kernel(inline="always")
def uniform(state: np.uint64) -> tuple[np.uint64, float]:
    """The next state, and a number in [0, 1)."""
    state, word = bits(state)
    return state, np.int64(word >> np.uint64(11)) * 2.0**-53
