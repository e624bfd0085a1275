import pytest

import projects
from gui.results.strengthen import _CHOSEN
from projects.strengthening import with_proposal
from tests.builders import SAMPLES
from tests.gui.driving import run_study, show


def chosen_pixels(window):
    image = window.canvas.grab().toImage()
    return sum(
        image.pixelColor(x, y).name() == _CHOSEN
        for x in range(0, image.width(), 3)
        for y in range(0, image.height(), 3)
    )


@pytest.fixture
def tab(qtbot, window):
    show(window, projects.load("ten-node"))
    tab = run_study(qtbot, window, "strengthen", count=3)
    tab.auto_refresh.setChecked(False)
    return tab


def test_apply_is_one_edit_and_cannot_be_repeated_on_a_changed_project(window, tab):
    document, before, plan = window.document, window.document.project, tab.proposal.links
    steps = document.undo_stack.count()
    tab.apply_button.click()
    assert len(plan) == 3 and {link.id for link in document.project.links if link.hardened} == set(plan)
    assert document.undo_stack.count() == steps + 1 and not tab.apply_button.isEnabled()
    document.undo_stack.undo()
    assert document.project == before and tab.apply_button.isEnabled()


def test_the_plan_is_on_the_map_only_while_the_tab_has_it(window, tab):
    assert chosen_pixels(window) > 20
    tab.select_button.click()
    assert window.document.selection.links == set(tab.proposal.links)
    window.studies.show("access")
    assert chosen_pixels(window) == 0


def test_the_result_follows_an_edit_by_itself(qtbot, window, tab):
    tab = run_study(qtbot, window, "strengthen")
    tab.auto_refresh.setChecked(True)
    promised = tab.result.summary["regions_after"]
    window.document.edit("", with_proposal(window.document.project, tab.proposal))
    qtbot.waitUntil(lambda: not tab.stale and not tab.running)
    assert tab.result.summary["regions_before"] == pytest.approx(promised)


def test_an_applied_plan_stays_in_view_until_the_next_run(qtbot, window, tab):
    tab = run_study(qtbot, window, "strengthen")
    tab.auto_refresh.setChecked(True)
    applied = tab.result
    tab.apply_button.click()
    qtbot.wait(600)
    assert tab.result is applied and not tab.running and "has been applied" in tab.banner.text()
    run_study(qtbot, window, "strengthen")
    assert set(tab.proposal.links).isdisjoint(applied.details.links) and not tab.banner.text()


def test_the_dendrograms_stand_side_by_side_on_one_scale(tab):
    before, after = tab.pages.turn_to("Clusters").views
    assert after.chart.linkage[:, 2].max() < before.chart.linkage[:, 2].max()
    assert after.widget.viewRange()[1] == before.widget.viewRange()[1]
    for title in ("Budget", "Ranking", "Regions"):
        assert tab.pages.turn_to(title).views


def test_sites_are_built_and_link_settings_step_aside(qtbot, window):
    show(window, projects.load(SAMPLES / "networks" / "tangle"))
    tab = run_study(qtbot, window, "strengthen", objective="sites", count=1, site_size=70)
    assert not tab.form.editors["raise_to"].isVisible() and tab.form.editors["halves_every"].isVisible()
    (site,) = tab.proposal.sites
    before = window.document.project.nodes[site].opportunities
    tab.apply_button.click()
    assert window.document.project.nodes[site].opportunities == before + 70
