"""The classes of the JMA intensity scale, with the colours that every map gives them."""

from collections.abc import Iterable

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.text import tr

# The intensity at which each class above "4 or less" starts.
_STARTS = (4.5, 5.0, 5.5, 6.0, 6.5)
COLOURS = ("#9db8c9", "#f2dc6b", "#f0c04a", "#f0904a", "#e0603f", "#b0306a")
OWN_RATE = "#8a6bbf"  # a zone that gives only its closures per km


def intensity_class(intensity: Floats | float) -> Ints:
    """An index into `COLOURS`."""
    return np.asarray(np.searchsorted(_STARTS, intensity, "right"))


def legend(classes: Iterable[int]) -> dict[str, str]:
    """The label and colour of each of these classes."""
    names = (tr("4 or less"), "5-", "5+", "6-", "6+", "7")
    return {tr("Intensity {value}", value=names[number]): COLOURS[number] for number in classes}
