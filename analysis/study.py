"""A study is declared once; its flags, form, tables, charts and map colours follow from the declaration."""

import importlib
import pkgutil
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, Generic, TypeVar

from analysis.errors import InputError
from analysis.network import Network
from analysis.parameters import Parameter, parameters_of
from analysis.progress import Progress
from analysis.result import Figure, Measure, Result
from analysis.settings import Settings
from analysis.text import mark, tr

S = TypeVar("S", bound=Settings)

SECONDS = Measure("seconds", mark("Computing time"), mark("How long the study itself took."), mark("s"))


@dataclass(frozen=True)
class Study(Generic[S]):
    name: str
    title: str  # a word or two, for its tab
    question: str  # what it answers, in the user's words
    settings: type[S]
    compute: Callable[[Network, S, Progress], Result]
    position: int  # among the tabs
    unused: tuple[str, ...] = ()  # shared settings that change nothing here, left out of the form
    stoppable: bool = False  # whether it heeds `Progress.stopping`
    needs_network: bool = True
    reads: tuple[str, ...] = ()  # which of demand, depots and scenarios it depends on, beside the roads and the hazard

    @property
    def parameters(self) -> list[Parameter]:
        """The study's own settings, then the shared ones."""
        return sorted(parameters_of(self.settings).values(), key=lambda p: p.name in Settings.model_fields)

    def show(self, figure: Figure) -> str:
        """A figure that names a setting's choice, such as the method, reads as it does in the form."""
        setting = next((p for p in self.parameters if p.name == figure.measure.name), None)
        choices = setting.about.choices if setting else {}
        return tr(choices[figure.value]) if figure.value in choices else figure.show()

    def run(self, network: Network, settings: S, progress: Progress | None = None) -> Result:
        if self.needs_network and not network.node_count:
            raise InputError(tr("The project has no nodes yet. Draw a network, or import one, and run again."))
        started = time.perf_counter()
        result = self.compute(network, settings, progress or Progress())
        seconds = Figure(SECONDS, time.perf_counter() - started)
        return replace(
            result, study=self.name, settings=settings.model_dump(mode="json"), figures=(*result.figures, seconds)
        )


@cache
def studies() -> Mapping[str, Study[Any]]:
    """Every study by name: the `STUDIES` of each `analysis/*/study.py`, which must be quick to import."""
    folder = Path(__file__).parent
    found = [
        study
        for package in pkgutil.iter_modules([str(folder)])
        if (folder / package.name / "study.py").exists()
        for study in importlib.import_module(f"analysis.{package.name}.study").STUDIES
    ]
    return {study.name: study for study in sorted(found, key=lambda study: study.position)}


def run(network: Network, study: str, progress: Progress | None = None, **settings: Any) -> Result:
    """Run the study of that name. Settings are named as its flags are: `safety_per_km=0.84`."""
    if study not in studies():
        raise InputError(
            tr("There is no study called {name}. Choose from {names}.", name=study, names=", ".join(studies()))
        )
    chosen = studies()[study]
    return chosen.run(network, chosen.settings.of(**settings), progress)
