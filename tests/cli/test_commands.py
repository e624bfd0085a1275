import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from cli.app import run_command_line
from tests.builders import SAMPLES

ROOT = Path(__file__).parents[2]


@pytest.fixture
def quakeroad(capsys):
    def run(*words):
        code = run_command_line([str(word) for word in words])
        return code, *capsys.readouterr()

    return run


def test_json_is_one_object_with_the_promised_names(quakeroad):
    code, out, _ = quakeroad("run", "ten-node", "connectivity", "--method", "sample", "--seed", "4", "--json")
    result = json.loads(out)
    assert code == 0 and result["study"] == "connectivity"
    assert result["settings"]["seed"] == 4 and result["settings"]["threshold"] == 0.3  # a flag, and the project's own
    assert result["summary"]["regions"] == pytest.approx(3.24527, abs=0.02)
    assert {"regions", "links", "nodes", "pairs", "merges", "clusters"} <= set(result["tables"])
    assert {"id", "safety", "cut", "cut_low", "cut_high"} <= set(result["tables"]["links"][0])


def test_readable_output_gives_findings_figures_and_assumptions(quakeroad):
    code, out, _ = quakeroad("run", "ten-node", "connectivity")
    assert code == 0 and "3.25 separate regions" in out and "Cut probability" in out and "Assumptions" in out


def test_import_then_check(quakeroad, tmp_path):
    assert quakeroad("import", SAMPLES / "networks" / "tangle", "-o", tmp_path / "p.qroad")[0] == 0
    summary = json.loads(quakeroad("check", tmp_path / "p.qroad", "--json")[1])["summary"]
    assert summary["parts"] == 2 and summary["largest_part_km"] <= summary["km"]


@pytest.mark.parametrize(
    ("words", "named"),
    [
        (["run", SAMPLES / "networks" / "bad-safety", "connectivity"], ["links.csv", "3", "safety", "1.2"]),
        (["run", "ten-node", "connectivity", "--safety", "2"], ["--safety", "2", "at most 1"]),
        (["run", "ten-node", "connectivity", "--closed", "99"], ["99"]),
        (["run", "ten-node", "nothing"], ["nothing", "connectivity"]),
        (["check", "no-such-file.qroad"], ["no-such-file.qroad"]),
    ],
)
def test_bad_input_is_named_without_a_traceback(quakeroad, words, named):
    code, out, err = quakeroad(*words)
    assert code and not out and "Traceback" not in err
    assert all(word in err for word in named)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can lack a display")
def test_without_a_display_it_names_the_command_line(quakeroad, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    code, _, err = quakeroad()
    assert code == 1 and "quakeroad run ten-node connectivity" in err


def test_help_and_the_window_load_no_heavy_library():
    code = (
        "import sys, cli.app; cli.app.run_command_line(['--help']); cli.app.run_command_line(['run', 'x', '--help']);"
        "from PySide6.QtWidgets import QApplication; import gui.window; app = QApplication([]); gui.window.Window();"
        "print('loaded', {'numba', 'scipy', 'matplotlib', 'networkx', 'pyqtgraph', 'shapely'} & set(sys.modules),"
        "flush=True); import os; os._exit(0)"
    )
    assert "loaded set()" in subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True)


def documented(page):
    blocks = re.findall(r"```sh\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
    lines = "".join(blocks).replace("\\\n", " ").splitlines()
    return [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("quakeroad ")]


@pytest.mark.parametrize("page", [p for p in sorted(ROOT.glob("docs/*.md")) if documented(p)], ids=lambda p: p.name)
def test_the_commands_in_the_docs_work(quakeroad, page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for words in documented(page):
        code, _, err = quakeroad(*words)
        assert code == 0, f"{words}: {err}"


def test_the_python_in_the_docs_works(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"```python\n(.*?)```", (ROOT / "docs/command-line.md").read_text("utf-8"), re.DOTALL)[1], {})
    assert capsys.readouterr().out.startswith("0.98") and (tmp_path / "two-roads.qroad").exists()


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda p: p.name)
def test_links_in_the_docs_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
