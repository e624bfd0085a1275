import csv

import numpy as np
import pytest
from openpyxl import load_workbook

import analysis
from analysis import Cancelled, InputError, Progress
from projects import Node
from projects.formats.writers.export import export
from projects.reports import sheets
from projects.reports.sheets import Sheet, write_folder, write_workbook
from projects.reports.tables import write_result, write_table
from tests.builders import project_of

NAMES = ["=1+1", "+SUM(A1)", "@x", "-a", "'=quoted", "#N/A", "下田", 'a,"b"\nc']


@pytest.fixture(scope="module")
def result():
    nodes = [Node(str(number), name, population=10.0) for number, name in enumerate(NAMES)]
    links = [(number, number + 1, {"safety": 0.5}) for number in range(len(NAMES) - 1)]
    return analysis.run(project_of(links, nodes).network(), "connectivity", method="sample", trials=640)


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_a_folder_has_every_table_with_its_intervals(result, tmp_path):
    write_result(result, tmp_path / "new" / "out")
    folder = tmp_path / "new" / "out"
    assert {path.stem for path in folder.iterdir()} == {*result.tables, "summary", "notes", "settings", "meanings"}
    links, cut = rows(folder / "links.csv"), result.tables["links"].column("cut")
    assert [[float(row[name]) for row in links] for name in ("cut", "cut_low")] == [list(cut.values), list(cut.low)]
    assert float(rows(folder / "summary.csv")[0]["value"]) == result.summary["regions"]
    assert {"name": "seed", "value": "1"} in rows(folder / "settings.csv")


def test_csv_opens_in_excel_with_no_formulas(result, tmp_path):
    write_table(result.tables["nodes"], tmp_path / "nodes.csv")
    assert (tmp_path / "nodes.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    assert [row["name"] for row in rows(tmp_path / "nodes.csv")] == ["'" + name for name in NAMES[:5]] + NAMES[5:]


def test_a_workbook_keeps_text_as_text_under_plain_headings(result, tmp_path):
    write_result(result, tmp_path / "out.xlsx")
    heading, *cells = next(load_workbook(tmp_path / "out.xlsx")["nodes"].iter_cols(2, 2))
    assert heading.value == result.tables["nodes"].columns[1].measure.heading
    assert [(cell.value, cell.data_type) for cell in cells] == [(name, "s") for name in NAMES]


def test_a_long_table_goes_on_in_the_next_sheet(tmp_path, monkeypatch):
    monkeypatch.setattr(sheets, "_SHEET_ROWS", 2)
    write_workbook([Sheet("long", ["n"], [[1, 2, 3, "\x07bell"]])], tmp_path / "long.xlsx")
    found = {page.title: np.ravel(list(page.values)).tolist() for page in load_workbook(tmp_path / "long.xlsx")}
    assert found == {"long": ["n", "1", "2"], "long 2": ["n", "3", "bell"]}


def test_results_never_replace_a_networks_tables(result, tmp_path):
    (tmp_path / "links.csv").write_text("from,to,length_km\nA,B,1\n")
    with pytest.raises(InputError, match="holds a network"):
        write_result(result, tmp_path)
    write_result(result, tmp_path / "out")
    write_result(result, tmp_path / "out")


@pytest.mark.parametrize("name", ["out.csv", "missing/out.xlsx", "file/out"])
def test_a_bad_target_is_a_plain_error(result, tmp_path, name):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="out"):
        write_result(result, tmp_path / name)


def test_cancelling_leaves_the_old_files(tmp_path):
    (tmp_path / "a.csv").write_text("old")
    progress = Progress(lambda done, doing: progress.cancel.set())
    with pytest.raises(Cancelled):
        write_folder([Sheet("a", ["n"], [[1]]), Sheet("b", ["n"], [[2]])], tmp_path, progress)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("a.csv", "old")]


def test_a_workbook_rounds_what_it_shows_and_lists_its_results(tmp_path):
    write_workbook([Sheet("a", ["n"], [[12.3456789]], ["N"])], tmp_path / "a.xlsx")
    cell = load_workbook(tmp_path / "a.xlsx")["a"]["A2"]
    assert (cell.value, cell.number_format) == (12.3456789, "0.00")
    project = project_of([("A", "B")])
    export(project, tmp_path / "all.xlsx", {"connectivity": analysis.run(project.network(), "connectivity")})
    book = load_workbook(tmp_path / "all.xlsx")
    listed = [row[2] for row in book.worksheets[0].values][1:]
    assert listed == [name for name in book.sheetnames if name.startswith("result_connectivity")]
