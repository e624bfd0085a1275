"""95% intervals for sampled figures."""

from typing import Any

import numpy as np

Z95 = 1.959963984540054

# With this few events or fewer, Wilson's nearer limit is too bold (Brown, Cai and DasGupta 2001).
_POISSON_LOWER_LIMITS = np.array([0.0, 0.051293, 0.355362, 0.817691])


def wilson(share: Any, trials: int) -> tuple[Any, Any]:
    """Wilson's interval for a probability, widened to the Poisson limit within three events of 0 or 1."""
    share = np.asarray(share, float)
    weight = Z95**2 / trials
    centre = (share + weight / 2) / (1 + weight)
    half = np.sqrt(weight * np.maximum(share * (1 - share), 0) + weight**2 / 4) / (1 + weight)

    def widened(limit: Any, events: Any) -> Any:
        few = np.rint(np.nan_to_num(events)).astype(np.int64)
        poisson = _POISSON_LOWER_LIMITS[np.clip(few, 0, 3)] / trials
        return np.where(few <= 3, np.minimum(limit, poisson), limit)

    low = widened(centre - half, share * trials)
    high = 1 - widened(1 - centre - half, (1 - share) * trials)
    return np.clip(low, 0, 1), np.clip(high, 0, 1)


def mean_interval(
    total: Any, squares: Any, trials: int, jump: Any = 0.0, lowest: Any = -np.inf, highest: Any = np.inf
) -> tuple[Any, Any]:
    """The interval of a mean, from the sum of the trials' values and of their squares.

    The normal interval shrinks to nothing when a rare event has not been seen. `jump` is the size of such an event;
    it widens the interval as Wilson's does for a probability, and fades as trials grow.
    """
    mean = np.asarray(total, float) / trials
    variance = np.maximum(np.asarray(squares, float) - trials * mean**2, 0) / max(trials - 1, 1)
    unseen = Z95**2 * np.asarray(jump, float) / (2 * trials)
    half = unseen + np.sqrt(Z95**2 * variance / trials + unseen**2)
    return np.maximum(mean - half, lowest), np.minimum(mean + half, highest)
