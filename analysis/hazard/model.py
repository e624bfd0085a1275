"""How shaking damages roads and bridges, and how much work the damage takes. The user may change every figure.

Files leave out values that equal these defaults, so a default never changes.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any, ClassVar

from pydantic import Field

from analysis.errors import InputError
from analysis.text import mark, tr

Share = Annotated[float, Field(ge=0, le=1)]
Days = Annotated[float, Field(ge=0, le=1e6)]
Positive = Annotated[float, Field(gt=0, le=1e6)]

# The order of a row's `chances` and of the model's `work`.
KINDS = (mark("Slope, one lane"), mark("Slope, closed"), mark("Surface, one lane"), mark("Surface, closed"))
CLOSES = (False, True, False, True)

BRIDGE_STATES = (mark("Slight"), mark("Moderate"), mark("Extensive"), mark("Complete"))
FIRST_CLOSED_STATE = 2
BRIDGE_DAYS = {"IN-CORE": (0.6, 2.5, 75.0, 230.0), "SimCenter": (2.0, 10.0, 200.0, 365.0)}

# FEMA's Hazus 5.1: the median Sa(1.0 s) in g of each damage state, and the highway bridge classes that share them.
_HAZUS_MEDIANS = {
    (0.4, 0.5, 0.7, 0.9): (1,),
    (0.6, 0.9, 1.1, 1.7): (2,),
    (0.8, 1.0, 1.2, 1.7): (3, 4, 28),
    (0.25, 0.35, 0.45, 0.7): (5, 12, 17, 24),
    (0.3, 0.5, 0.6, 0.9): (6, 13, 18, 25),
    (0.5, 0.8, 1.1, 1.7): (7, 14, 19),
    (0.35, 0.45, 0.55, 0.8): (8, 20),
    (0.6, 0.9, 1.3, 1.6): (9, 21),
    (0.6, 0.9, 1.1, 1.5): (10, 22),
    (0.9, 0.9, 1.1, 1.5): (11, 16, 23),
    (0.75, 0.75, 0.75, 1.1): (15, 26, 27),
}
_ROUNDING = 1e-9


class _Strict:
    __pydantic_config__: ClassVar[Any] = {"extra": "forbid", "allow_inf_nan": False}


@dataclass(frozen=True)
class DamageRow(_Strict):
    """What happens to 1 km of road, from this intensity up to the next row's."""

    from_intensity: Annotated[float, Field(ge=0, le=7.5)]
    chances: tuple[Share, Share, Share, Share]  # by kind

    def __post_init__(self) -> None:
        if sum(self.chances) > 1 + _ROUNDING:
            raise InputError(
                tr(
                    "From intensity {intensity:g}, the chances of damage add up to {total:g}, which is more than 1.",
                    intensity=self.from_intensity,
                    total=sum(self.chances),
                )
            )

    @property
    def undamaged(self) -> float:
        return max(0.0, round(1 - sum(self.chances), 12))


@dataclass(frozen=True)
class Work(_Strict):
    """The least and the most crew-days that one site takes."""

    clear_days: tuple[Days, Days] = (0.0, 0.0)
    repair_days: tuple[Days, Days] = (0.0, 0.0)

    def __post_init__(self) -> None:
        for least, most in (self.clear_days, self.repair_days):
            if least > most:
                raise InputError(
                    tr("A range of work runs backwards, from {least:g} to {most:g}.", least=least, most=most)
                )


@dataclass(frozen=True)
class BridgeClass(_Strict):
    name: str
    medians: tuple[Positive, Positive, Positive, Positive]  # Sa(1.0 s) in g, by damage state

    def __post_init__(self) -> None:
        if any(a > b for a, b in pairwise(self.medians)):
            raise InputError(tr("The medians of {name} must not fall from one state to the next.", name=self.name))


IZU_ROWS = (
    DamageRow(0.0, (0.0, 0.0, 0.0, 0.0)),
    DamageRow(4.5, (0.10, 0.08, 0.10, 0.0)),
    DamageRow(5.5, (0.50, 0.09, 0.29, 0.02)),
)
IZU_WORK = (
    Work(repair_days=(0.0, 1.0)),
    Work((0.0, 5.0), (1.0, 4.0)),
    Work(repair_days=(1.0, 5.0)),
    Work(clear_days=(5.0, 20.0)),
)
HAZUS_CLASSES = tuple(
    BridgeClass(f"HWB{number}", medians)
    for number, medians in sorted((n, medians) for medians, numbers in _HAZUS_MEDIANS.items() for n in numbers)
)


@dataclass(frozen=True)
class DamageModel(_Strict):
    rows: tuple[DamageRow, ...] = IZU_ROWS
    work: tuple[Work, Work, Work, Work] = IZU_WORK  # by kind
    # Intensity = a + b log10(v) + c log10(v)², with v in cm/s (Fujimoto and Midorikawa 2005).
    velocity_terms: tuple[float, float, float] = (2.002, 2.603, -0.213)
    bridge_classes: tuple[BridgeClass, ...] = HAZUS_CLASSES
    bridge_spread: Positive = 0.6  # the standard deviation of ln Sa in every curve
    bridge_days: tuple[Positive, Positive, Positive, Positive] = BRIDGE_DAYS["IN-CORE"]  # by damage state
    unknown_bridge: str = "HWB28"  # Hazus's class for bridges that fit no other

    def __post_init__(self) -> None:
        starts = [row.from_intensity for row in self.rows]
        if not starts or starts[0] != 0 or any(a >= b for a, b in pairwise(starts)):
            raise InputError(tr("The damage table must start at intensity 0, and its intensities must rise."))
        for kind, closes, work in zip(KINDS, CLOSES, self.work, strict=True):
            if closes and not work.clear_days[1]:
                raise InputError(tr("“{kind}” closes the road, so it needs some work to clear.", kind=tr(kind)))
            if not closes and (work.clear_days[1] or not work.repair_days[1]):
                raise InputError(tr("“{kind}” needs some work to repair, and none to clear.", kind=tr(kind)))
        if self.velocity_terms[1] <= 0:
            raise InputError(tr("Intensity must rise with velocity: the second term must be above 0."))
        if self.unknown_bridge not in {known.name for known in self.bridge_classes}:
            raise InputError(tr("There is no bridge class called {name}.", name=self.unknown_bridge))
