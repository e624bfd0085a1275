"""One self-contained report that a planner can hand on."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from analysis.errors import InputError
from analysis.progress import Progress
from analysis.result import Result
from analysis.study import studies
from analysis.text import tr
from projects.files import replacing
from projects.model import Project
from projects.reports.content import blocks_of
from projects.reports.html import html_of
from projects.reports.paper import printing
from projects.reports.pdf import write_pdf
from projects.reports.running import run_studies


def write_report(
    project: Project,
    path: Path,
    names: Sequence[str] | None = None,
    ready: Mapping[str, Result] | None = None,
    notes: Sequence[str] = (),
    progress: Progress | None = None,
) -> list[str]:
    """Write an .html or .pdf report on the named studies, or on all that the project can support.

    Those not in `ready` run with the project's saved settings. Returns notes for the user.
    """
    kind, progress = path.suffix.lower(), progress or Progress()
    if kind not in (".html", ".htm", ".pdf"):
        raise InputError(tr("A report must end in .html or .pdf, which {file} does not.", file=path))
    if not project.nodes:
        raise InputError(tr("The project has no nodes yet. Draw a network, or import one, and run again."))
    with replacing(path) as draft:
        draft.touch()  # a folder that cannot be written should not cost the user a long wait
        results, refused = run_studies(
            project, studies() if names is None else names, ready or {}, progress.part(0, 0.7)
        )
        blocks = blocks_of(project, results, refused, notes)
        said = [
            tr("{study} was left out: {why}", study=tr(studies()[name].title), why=why) for name, why in refused.items()
        ]
        with printing():
            if kind == ".pdf":
                said += write_pdf(blocks, draft, progress.part(0.7, 1))
            else:
                draft.write_bytes(html_of(blocks, progress.part(0.7, 1)).encode("utf-8", "replace"))
    return said
