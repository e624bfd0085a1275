import re
import shutil
import subprocess
import sys
from base64 import b64decode
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

import analysis
from analysis import Cancelled, InputError, Progress
from analysis.charts import Dendrogram, HeatMap, Plot, Ranking, Series
from analysis.result import Measure
from projects import Node, Project, load
from projects.hazard import Bridge, Hazard, Shaking, Zone
from projects.reports import paper
from projects.reports.content import Grid, Heading, Paragraph, blocks_of
from projects.reports.figures import write_figure
from projects.reports.maps import Map
from projects.reports.report import write_report
from tests.builders import SAMPLES, project_of

NAMES = ["=1+1", "<b>", "$x$", "_下田", r"$\broken{$"]
SHARE = Measure("share", "Share", "A share.", style="share")
X = np.arange(1.0, 6.0)
CHARTS = [
    Plot(
        "plot",
        "Plot",
        SHARE,
        SHARE,
        [
            Series(name, X, np.array([1, 2, np.inf, np.nan, 5]), mark, X - 1, X + 1)
            for name, mark in zip(NAMES, ["line", "dashes", "steps", "bars", "points"], strict=True)
        ],
        log_x=True,
        diagonal=True,
    ),
    Ranking("ranking", "Ranking", SHARE, NAMES, X / 9, X / 10, X / 8),
    HeatMap("heat", "Heat", SHARE, NAMES, NAMES, np.eye(5)),
    Dendrogram(
        "tree",
        "Tree",
        SHARE,
        NAMES,
        NAMES,
        np.array([[0, 1, 0.1, 2], [2, 3, 0.2, 2], [5, 6, 0.5, 4], [4, 7, 1, 5]]),
        0.3,
    ),
]


def towns():
    nodes = [Node(str(n), name, 3.0 * n, 2.0 * (n % 2), 100.0, float(n == 0)) for n, name in enumerate(NAMES)]
    ring = ((-1.0, -1.0), (9.0, -1.0), (9.0, 3.0))
    hazard = Hazard(
        (Zone(ring, (((6.0, 0.0), (8.0, 0.0), (8.0, 1.0)),), intensity=6.0), Zone(ring, closures_per_km=0.1)),
        Shaking("grid", -5.0, -5.0, 20.0, ((30.0, 40.0), (None, 60.0))),
        (Bridge("1", 0.5),),
    )
    return project_of([(n, n + 1) for n in range(4)], nodes, name="<script>x</script>", hazard=hazard)


def svg_texts(svg):
    return {element.text for element in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")}


@pytest.mark.parametrize("drawn", [*CHARTS, Map(towns())], ids=lambda drawn: drawn.name)
def test_every_figure_goes_to_every_format_with_names_as_typed(drawn, tmp_path):
    for kind in ("png", "svg", "pdf"):
        write_figure(drawn, tmp_path / f"figure.{kind}")
    assert set(NAMES) <= svg_texts((tmp_path / "figure.svg").read_bytes())
    assert (tmp_path / "figure.pdf").read_bytes().startswith(b"%PDF")
    assert len(Image.open(tmp_path / "figure.png").getcolors(10**6)) > 50


@pytest.mark.parametrize(
    "drawn",
    [
        Map(Project()),
        Map(project_of([], [Node("A")])),
        Ranking("none", "None", SHARE, [], np.zeros(0)),
        Dendrogram("one", "One", SHARE, ["A"], ["A"], np.zeros((0, 4)), 0.0),
    ],
)
def test_a_figure_of_nothing_still_has_its_title(drawn, tmp_path):
    write_figure(drawn, tmp_path / "figure.svg")
    assert drawn.title in svg_texts((tmp_path / "figure.svg").read_bytes())


def test_a_character_that_no_font_has_is_reported(tmp_path):
    (note,) = write_figure(replace(CHARTS[1], title="𓀀"), tmp_path / "figure.png")
    assert "𓀀" in note


def test_text_wraps_at_spaces_or_anywhere_in_japanese():
    for text, joint in (("the quick brown fox " * 9 + "ends", " "), ("道路" * 40, "")):
        lines = paper.wrapped(text, 2.0)
        assert joint.join(lines) == text
        assert all(1.2 < paper.text_width(line) <= 2.001 for line in lines[:-1])
    assert not any(line[0] == "、" for text in ("道、" * 40, "道" + "道、" * 40) for line in paper.wrapped(text, 2.0))


def test_an_html_report_is_self_contained_with_findings_first(tmp_path):
    project = replace(towns(), settings={"connectivity": {"seed": 77, "method": "sample", "trials": 640}})
    notes = write_report(project, tmp_path / "report.html", ["connectivity", "traffic"], notes=["Taken as km."])
    page = (tmp_path / "report.html").read_text("utf-8")
    order = ["<h2", "separate regions", "Not studied", "<img", "<table", "Taken as km.", "Seed: 77"]
    assert [page.index(words) for words in order] == sorted(page.index(words) for words in order)
    assert "&lt;b&gt;" in page
    assert not re.search(r"<b>|<script|(src|href)=\"(?!data:|#)", page)
    assert set(NAMES) <= svg_texts(b64decode(re.search(r"base64,([^\"]+)", page)[1]))
    assert len(notes) == 1
    assert "Traffic was left out" in notes[0]


def test_a_report_takes_results_that_are_ready(tmp_path):
    project = load("ten-node")
    ready = replace(analysis.run(project.network(), "connectivity"), findings=["From the window."], charts=())
    write_report(project, tmp_path / "report.html", ["connectivity"], {"connectivity": ready})
    assert "From the window." in (tmp_path / "report.html").read_text("utf-8")


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler")
def test_a_pdf_report_keeps_names_as_text(tmp_path):
    write_report(towns(), tmp_path / "report.pdf", ["connectivity"])
    text = subprocess.run(["pdftotext", tmp_path / "report.pdf", "-"], capture_output=True).stdout.decode()
    assert all(words in text for words in (*NAMES[:3], "Findings", "Assumptions", "QuakeRoad"))


def test_a_pdf_report_needs_no_qt(tmp_path):
    script = (
        "import sys, pathlib, projects; from projects.reports.report import write_report;"
        "write_report(projects.load('izu'), pathlib.Path(sys.argv[1]), []); sys.exit('PySide6' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script, tmp_path / "izu.pdf"], cwd=SAMPLES.parents[1]).returncode == 0
    assert (tmp_path / "izu.pdf").read_bytes().startswith(b"%PDF")


def test_a_failed_or_cancelled_report_changes_nothing(tmp_path):
    (tmp_path / "report.pdf").write_text("old")
    progress = Progress(lambda done, doing: progress.cancel.set())
    with pytest.raises(Cancelled):
        write_report(towns(), tmp_path / "report.pdf", [], progress=progress)
    for name, studies in (("report.docx", []), ("missing/report.pdf", []), ("report.pdf", ["nothing"])):
        with pytest.raises(InputError):
            write_report(towns(), tmp_path / name, studies)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("report.pdf", "old")]


def long_road():
    """Only every second node has people, and the hospital is at the start."""
    nodes = [Node(f"n{n}", "", float(n), float(n % 5), 100.0 * (n % 2), float(n == 0)) for n in range(81)]
    return project_of([(f"n{n}", f"n{n + 1}") for n in range(80)], nodes)


def test_a_report_on_many_unnamed_nodes_shows_the_towns_that_it_speaks_of(tmp_path):
    project = long_road()
    result = replace(analysis.run(project.network(), "access", trials=640), warnings=["Mind."])
    blocks = blocks_of(project, {"access": result}, {}, [])
    texts = [block.text for block in blocks if isinstance(block, Heading | Paragraph)]
    assert texts.index("Findings") < texts.index("The earthquake assumed") < texts.index("The network")
    assert "No particular earthquake" in texts[texts.index("The earthquake assumed") + 1]
    assert texts[texts.index("Mind.") - 1] == result.findings[-1]
    nodes = next(block for block in blocks if isinstance(block, Grid) and block.title == "Nodes")
    assert nodes.rows[0][0] == ("n79", "") and "Name" not in nodes.header
    write_figure(next(block for block in blocks if isinstance(block, Map) and block.layer), tmp_path / "map.svg")
    labels = svg_texts((tmp_path / "map.svg").read_bytes())
    assert "n79" in labels and "n80" not in labels
