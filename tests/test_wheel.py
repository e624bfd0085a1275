"""The wheel, built from a copy of the sources and used outside the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]

# An editable install would supply whatever the wheel lacks, so every module must prove where it came from.
_CHECK_ORIGINS = """
import sys, pathlib
for name, module in list(sys.modules.items()):
    if name.split(".")[0] in ("main", "analysis", "cli", "gui", "projects", "resources"):
        assert pathlib.Path(module.__file__).is_relative_to(sys.argv[1]), module.__file__
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """The copy of the sources, and the unpacked wheel."""
    folder = tmp_path_factory.mktemp("wheel")
    left_out = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build", "dist")
    source = shutil.copytree(ROOT, folder / "source", ignore=left_out)
    subprocess.run([sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "-w", folder, source], check=True)
    with zipfile.ZipFile(next(folder.glob("quakeroad-*.whl"))) as wheel:
        wheel.extractall(folder / "site")
    return source, folder / "site"


def python_in(site, code):
    environment = {**os.environ, "PYTHONPATH": str(site), "QUAKEROAD_HOME": str(site.parent / "home")}
    command = [sys.executable, "-c", code + _CHECK_ORIGINS, site]
    done = subprocess.run(command, cwd=site.parent, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize(
    "pattern",
    [
        "projects/examples/*.qroad",
        "resources/templates/*",
        "resources/translations/*",
        "resources/*.json",
        "resources/icon.svg",
        "docs/*.md",
        "docs/images/*",
        *(f"{package}/**/*.*" for package in ("analysis", "cli", "gui", "projects", "resources")),
    ],
)
def test_the_wheel_holds_every_file(built, pattern):
    source, site = built
    wanted = [file.relative_to(source) for file in source.glob(pattern)]
    assert wanted and not [file for file in wanted if not (site / file).is_file()]


def test_the_wheel_has_the_licence_and_no_tests(built):
    _, site = built
    assert list(site.glob("quakeroad-*.dist-info/licenses/LICENSE")) and not (site / "tests").exists()


def test_the_examples_are_listed_from_the_wheel(built):
    source, site = built
    printed = python_in(site, "from cli.app import run_command_line\nassert not run_command_line(['examples'])")
    assert {file.stem for file in source.glob("projects/examples/*.qroad")} <= set(printed.split())


def test_the_window_opens_an_example_and_the_manual_from_the_wheel(built):
    code = """
from PySide6.QtWidgets import QApplication
from gui import jobs
from gui.help.manual import Manual
from gui.window import Window
application = QApplication([])
window = Window()
assert window.session.open("izu")
window.commands["tutorial"].trigger()
browser = window.findChild(Manual).browser
assert len(browser.toPlainText()) > 500
print(browser.source().toLocalFile())
window.close()
jobs.end_all(120)
"""
    _, site = built
    assert Path(python_in(site, code).strip()) == site / "docs" / "tutorial.md"
