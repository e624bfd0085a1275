"""The settings that the studies share."""

from collections.abc import Mapping
from typing import Annotated, Any, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from analysis.errors import InputError
from analysis.parameters import About, parameters_of
from analysis.text import mark, tr

_OVERRIDES = ("safety", "safety_per_km", "damage_rate")

Trials = Annotated[
    int,
    Field(ge=1, le=10**10),
    About(mark("Trials"), mark("How many earthquakes to sample. Four times as many halve the intervals.")),
]


class Settings(BaseModel):
    """The base of every study's settings. A subclass may declare `trials: Trials` again to change its default."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    safety: Annotated[
        float | None,
        Field(ge=0, le=1),
        About(
            mark("Safety of every link"),
            mark("For this run, give every link this probability of staying passable. Hardened links keep 1."),
            blank=mark("as in the project"),
            advanced=True,
        ),
    ] = None
    safety_per_km: Annotated[
        float | None,
        Field(ge=0, le=1),
        About(
            mark("Safety per km"),
            mark("For this run, give every km of road this probability of staying passable."),
            blank=mark("as in the project"),
            advanced=True,
        ),
    ] = None
    damage_rate: Annotated[
        float | None,
        Field(ge=0),
        About(
            mark("Damage rate"),
            mark("For this run, assume this mean number of closures on each km of road."),
            unit=mark("per km"),
            blank=mark("as in the project"),
            advanced=True,
        ),
    ] = None
    closed: Annotated[
        tuple[str, ...],
        About(
            mark("Closed links"),
            mark("Links that are closed whatever their safety."),
            blank=mark("none"),
            refers="link",
        ),
    ] = ()
    trials: Trials = 10_000
    seed: Annotated[
        int,
        Field(ge=0, le=2**53),
        About(mark("Seed"), mark("The same seed samples the same earthquakes."), advanced=True),
    ] = 1
    workers: Annotated[
        int | None,
        Field(ge=1, le=1024),
        About(
            mark("Workers"),
            mark("How many processor cores to use. It never changes the answer."),
            blank=mark("all cores"),
            advanced=True,
        ),
    ] = None

    @model_validator(mode="after")
    def _one_override(self) -> Self:
        if sum(value is not None for value in (getattr(self, name) for name in _OVERRIDES)) > 1:
            raise ValueError(tr("Give only one of safety, safety per km and damage rate."))
        return self

    @classmethod
    def of(cls, **values: Any) -> Self:
        """Checked settings, or an `InputError` that names the setting and its value."""
        try:
            return cls(**values)
        except ValidationError as error:
            fault = error.errors()[0]
        if not fault["loc"]:
            raise InputError(fault["msg"].removeprefix("Value error, "))
        name = str(fault["loc"][0])
        if name not in parameters_of(cls):
            raise InputError(tr("This study has no setting called {name}.", name=name))
        why = parameters_of(cls)[name].requirement
        raise InputError(tr("The setting {name} is {value}, but {why}.", name=name, value=fault["input"], why=why))


def combined(saved: Mapping[str, Any], new: Mapping[str, Any]) -> dict[str, Any]:
    """The saved settings with the new ones on top. A new way to override the safeties replaces a saved one."""
    replaced = _OVERRIDES if any(new.get(name) is not None for name in _OVERRIDES) else ()
    return {**{name: value for name, value in saved.items() if name not in replaced}, **new}
