"""Running the studies that a report or an export asks for."""

from collections.abc import Iterable, Mapping
from typing import Any

from analysis.errors import InputError
from analysis.progress import Progress
from analysis.result import Result
from analysis.study import Study, studies
from analysis.text import tr
from projects.model import Project


def run_studies(
    project: Project, names: Iterable[str], ready: Mapping[str, Result], progress: Progress
) -> tuple[dict[str, Result], dict[str, str]]:
    """The results of those studies with the project's saved settings, and why each of the rest could not run."""
    names = [study_called(name).name for name in dict.fromkeys(names)]
    if all(name in ready for name in names):
        return {name: ready[name] for name in names}, {}
    network, results, refused = project.network(), {}, {}
    for number, name in enumerate(names):
        study, part = studies()[name], progress.part(number / len(names), (number + 1) / len(names))
        part(0, tr(study.title))
        try:
            results[name] = ready.get(name) or study.run(
                network, study.settings.of(**project.settings.get(name, {})), part
            )
        except InputError as why:
            refused[name] = str(why)
    return results, refused


def study_called(name: str) -> Study[Any]:
    if name not in studies():
        raise InputError(
            tr("There is no study called {name}. Choose from {names}.", name=name, names=", ".join(studies()))
        )
    return studies()[name]
