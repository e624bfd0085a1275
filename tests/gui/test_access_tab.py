import projects
from tests.builders import project_of
from tests.gui.driving import run_study, show


def test_the_map_follows_the_page_and_the_curve_has_both_lines(qtbot, window):
    show(window, projects.load("ring"))
    tab = run_study(qtbot, window, "access", trials=500)
    assert [layer.name for layer in window.canvas.colouring.layers] == ["nodes.cpai"]
    tab.pages.turn_to("Greatest losses")
    assert [layer.name for layer in window.canvas.colouring.layers] == ["nodes.share_lost"]
    (view,) = tab.pages.turn_to("Against safety").views
    assert [series.label for series in view.chart.series] == ["With hardened links", "Without"]


def test_a_project_without_facilities_is_told_how_to_add_them(qtbot, window):
    show(window, project_of([(1, 2)]))
    assert "opportunities above 0" in run_study(qtbot, window, "access").banner.text()


def test_the_blank_halving_field_shows_what_the_decay_comes_to(window):
    tab = window.studies.show("access")
    assert tab.form.editors["halves_every"].placeholderText() == "13.9 km"
    tab.set_setting("decay", 0.1)
    tab.set_setting("impedance", "minutes")
    assert tab.form.editors["halves_every"].placeholderText() == "6.93 min"
