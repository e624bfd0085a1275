"""What holds for every study."""

import json

import numpy as np
import pytest

import analysis
from analysis import InputError
from analysis.layers import classify, layers_of
from analysis.parameters import parameters_of
from analysis.result import Measure, show_share
from projects import Link, Node, Project, load
from tests.builders import project_of

BARE = {
    "empty": Project(),
    "one node": project_of([], [Node("A", x=0.0, y=0.0)]),
    "roads alone": project_of([("A", "B"), ("B", "C")]),
}


@pytest.mark.parametrize("study", analysis.studies())
@pytest.mark.parametrize("name", BARE)
def test_a_bare_project_gives_a_result_or_says_what_is_missing(study, name):
    try:
        result = analysis.run(BARE[name].network(), study)
    except InputError as error:
        assert len(str(error).split()) >= 8
    else:
        assert result.findings
        json.dumps(result.to_json(), allow_nan=False)


@pytest.mark.parametrize("study", analysis.studies())
def test_every_study_runs_on_izu_and_explains_its_figures(study):
    project = load("izu")
    result = analysis.run(project.network(), study, **project.settings.get(study, {}))
    assert result.findings and result.assumptions and result.charts
    measures = [f.measure for f in result.figures] + [c.measure for t in result.table_list for c in t.columns]
    assert all(measure.label and measure.meaning and "_" not in measure.label for measure in measures)
    assert json.loads(json.dumps(result.to_json(), allow_nan=False))["study"] == study
    for layer in layers_of(result):
        assert len(layer.classes().index) == len(layer.ids)


@pytest.mark.parametrize(("text", "value"), [("0.9", 0.9), (" ９０％ ", 0.9), ("9e-1", 0.9), ("", None)])
def test_numbers_are_read_as_people_type_them(text, value):
    assert parameters_of(Link)["safety"].parse(text) == value


@pytest.mark.parametrize("text", ["1.2", "-0.1", "nan", "inf", "1e999", "high", "0_5"])
def test_a_bad_number_is_refused_with_the_limits(text):
    with pytest.raises(InputError, match="at least 0 and at most 1"):
        parameters_of(Link)["safety"].parse(text)


def test_a_rare_event_never_reads_as_impossible():
    shares = (0, 1e-9, 0.0004, 0.5, 0.99996, 1)
    assert list(map(show_share, shares)) == ["0%", "<0.0001%", "0.040%", "50.0%", "99.9960%", "100%"]


@pytest.mark.parametrize("colours", ["high is bad", "low is bad"])
@pytest.mark.parametrize("power", [0.05, 1, 12])
def test_map_classes_rise_with_the_harm(colours, power):
    values = np.sort(np.random.default_rng(0).random(200) ** power)
    classes = classify(np.append(values, np.nan), Measure("p", "", "", style="share", colours=colours))
    steps = np.diff(classes.index[:-1]) * (1 if colours == "high is bad" else -1)
    assert (steps >= 0).all() and steps.sum() >= 2
    assert classes.index[-1] == -1 and len(classes.legend) == len(set(classes.colours)) <= 6
