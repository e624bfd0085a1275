import pytest

import projects
from analysis import run
from analysis.strengthen.proposal import Proposal
from projects.strengthening import with_proposal
from tests.builders import SAMPLES, project_of


@pytest.mark.parametrize(
    ("asked", "study", "figure"),
    [
        ({"raise_to": 0.9}, "connectivity", "regions"),
        ({"objective": "people"}, "connectivity", "people_cut_off"),
        ({"objective": "tcpai"}, "access", "tcpai"),
        ({"objective": "sites"}, "access", "weighted_tcpai"),
    ],
)
def test_applying_a_plan_gives_the_figure_it_promised(asked, study, figure):
    project = projects.load(SAMPLES / "networks" / "tangle")
    plan = run(project.network(), "strengthen", count=2, **asked)
    assert plan.summary["gain"] > 0
    after = run(with_proposal(project, plan.details).network(), study)
    assert after.summary[figure] == pytest.approx(plan.summary[f"{figure}_after"])


def test_no_safety_is_lowered_and_deleted_links_are_passed_over():
    project = project_of([(1, 2, {"safety": 0.5}), (2, 3, {"safety": 0.95}), (3, 4)])
    changed = with_proposal(project, Proposal(("1", "2", "3", "gone"), 0.9))
    assert [link.safety for link in changed.links] == [0.9, 0.95, None]
