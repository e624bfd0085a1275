import json
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from analysis import InputError
from projects import Node, edits, load, save, store
from projects.examples import examples
from tests.builders import SAMPLES, project_of, random_project, random_projects


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "a.qroad"
    save(random_project(1), path)
    return path


@given(random_projects(), st.text(st.characters(codec="utf-8")))
def test_save_then_open_is_the_identity(tmp_path, project, name):
    project = replace(edits.change_nodes(project, {"N0": {"name": name, "extra": {name: name}}}), name=name)
    save(project, tmp_path / "a.qroad")
    assert store.open_project(tmp_path / "a.qroad") == project


@pytest.mark.parametrize("version", range(1, store.VERSION + 1))
def test_a_file_of_every_released_format_opens_whole(version):
    """Files leave defaults out, so the sample comes with every value that it stands for."""
    project = store.open_project(SAMPLES / "projects" / f"format-{version}.qroad")
    meaning = json.loads((SAMPLES / "projects" / f"format-{version}.json").read_text("utf-8"))

    def check(got, wanted):
        if isinstance(wanted, dict):
            for key in wanted:
                check(got[key], wanted[key])
        elif isinstance(wanted, list):
            for pair in zip(got, wanted, strict=True):
                check(*pair)
        else:
            assert got == wanted

    check(store._adapter().dump_python(project, mode="json", by_alias=True), meaning)


@pytest.mark.parametrize("name", examples())
def test_an_example_is_saved_as_it_was_read(name, tmp_path):
    save(load(name), tmp_path / "a.qroad")
    assert store.open_project(tmp_path / "a.qroad") == load(name)
    assert examples()[name].description


def test_one_edit_changes_one_line(file):
    before = file.read_text().splitlines()
    save(edits.change_links(store.open_project(file), {"4": {"hardened": True}}), file)
    assert sum(a != b for a, b in zip(before, file.read_text().splitlines(), strict=True)) == 1


def test_a_failed_save_leaves_the_old_file_and_nothing_else(file, monkeypatch):
    before = file.read_bytes()

    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full_disk)
    with pytest.raises(InputError, match=r"a\.qroad could not be written: No space"):
        save(random_project(2), file)
    assert file.read_bytes() == before and list(file.parent.iterdir()) == [file]


def test_a_killed_save_leaves_the_old_file(file):
    before = file.read_bytes()
    code = "import os, sys, projects; os.fsync = lambda _: os._exit(9); projects.save(projects.Project(), sys.argv[1])"
    assert subprocess.run([sys.executable, "-c", code, file], cwd=Path(__file__).parents[2]).returncode == 9
    assert file.read_bytes() == before


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version": 1', '"version": 99', "newer QuakeRoad"),
        ('"quakeroad-project"', '"other"', "not a QuakeRoad project"),
        ('"safety": 0.5', '"safety": 1.2', r"links, entry 1, safety is 1\.2"),
        ('"safety": 0.5', '"safety": NaN', "safety"),
        ('"safety": 0.5', '"safty": 0.5', "safty is not part"),
        ('"to": "B"', '"to": "Z"', "link 1 ends at Z"),
        ('{"id": "B"}', '{"id": "A"}', "id A twice"),
        ('"links": [', '"depots": [{"node": "Q"}], "links": [', "node Q"),
        ('"links": [', '"links": ', "line"),
    ],
)
def test_a_bad_file_gets_a_clear_message(file, old, new, message):
    save(project_of([("A", "B", {"safety": 0.5})], [Node("A"), Node("B")]), file)
    file.write_text(file.read_text().replace(old, new))
    with pytest.raises(InputError, match=message) as raised:
        store.open_project(file)
    assert "a.qroad" in str(raised.value)


@given(st.integers(0, 10**6), st.integers(0, 40), st.binary(max_size=4))
def test_a_damaged_file_opens_or_gets_a_message(tmp_path, at, length, junk):
    whole = (SAMPLES / "projects" / "format-1.qroad").read_bytes()
    at %= len(whole)
    (tmp_path / "a.qroad").write_bytes(whole[:at] + junk + whole[at + length :])
    try:
        assert store.open_project(tmp_path / "a.qroad").network().node_count
    except InputError as error:
        assert "a.qroad" in str(error)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_project_saved_again_by_a_text_editor_opens(file, encoding):
    project = store.open_project(file)
    file.write_bytes(file.read_text().replace("\n", "\r\n").encode(encoding))
    assert store.open_project(file) == project
