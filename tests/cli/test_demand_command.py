import json

import pytest
from click.testing import CliRunner

import projects
from cli.demand import command


def test_a_fitted_table_is_saved_and_plotted(tmp_path):
    (tmp_path / "nodes.csv").write_text("id,population\nA,1000\nB,1000\nC,1000\n")
    (tmp_path / "links.csv").write_text("from,to,length_km,count\nA,B,2,500\nB,C,2,\n")
    out, plot = tmp_path / "made.qroad", tmp_path / "fit.svg"
    done = CliRunner().invoke(command, [str(tmp_path), "-o", str(out), "--plot", str(plot), "--json"])
    assert json.loads(done.stdout)["tables"]["counts"][0]["flow"] == pytest.approx(500, abs=1)
    assert sum(projects.load(out).demand["A"].values()) == pytest.approx(250, abs=1)
    assert "<svg" in plot.read_text()


@pytest.mark.parametrize(
    ("flags", "words"), [(["-o", "x.csv"], ".qroad"), (["-o", "x.qroad", "--plot", "x.png"], "count")]
)
def test_refusals_write_nothing(tmp_path, monkeypatch, flags, words):
    monkeypatch.chdir(tmp_path)
    assert words in str(CliRunner().invoke(command, ["nine-towns", *flags]).exception)
    assert not list(tmp_path.iterdir())
