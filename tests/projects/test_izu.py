import runpy

import numpy as np
import pytest
import shapely

from projects import load
from projects.geometry import course, span
from tests.builders import SAMPLES


@pytest.fixture(scope="module")
def izu():
    return load("izu")


def test_it_has_the_papers_size_depots_and_roads(izu):
    assert (len(izu.nodes), len(izu.links)) == (25, 38)
    assert {izu.nodes[depot.node].name: depot.crews for depot in izu.depots} == {"Ito": 3, "Shimoda": 3}
    for link in izu.links:
        main = link.name in ("Route 135", "Route 136", "Izu Skyline")
        assert (link.capacity, link.speed, link.min_speed) == ((1200, 60, 5) if main else (1000, 50, 5))


def test_the_hazard_covers_every_road_as_documented(izu):
    hazard = izu.network().hazard
    assert hazard.warnings() == []
    assert [hazard.segments.km[hazard.segments.intensity == value].sum() for value in (4, 5, 6)] == [348, 103, 35]


def test_roads_keep_to_the_land_and_are_no_shorter_than_drawn(izu):
    land = shapely.Polygon(izu.outlines[0].points)
    assert land.is_valid
    for link in izu.links:
        assert land.contains(shapely.LineString(course(izu, link))), link.id
        assert 1 <= link.length_km / span(course(izu, link)) < 1.7


def test_the_script_makes_the_bundled_file(izu):
    made = runpy.run_path(str(SAMPLES.parents[1] / "scripts" / "make_izu.py"))["izu"]()
    assert (made.nodes, made.links, made.hazard, made.scenarios) == (izu.nodes, izu.links, izu.hazard, izu.scenarios)
    np.testing.assert_allclose(made.network().demand.trips, izu.network().demand.trips, rtol=1e-3)
