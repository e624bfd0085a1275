import gzip
import math
import random

import pytest
import shapely

from analysis.errors import InputError
from projects import load
from projects.sources import ImportOptions, read_source
from tests.projects.formats.samples import BRIDGES, OSM, PEOPLE, ROADS, SHAKEMAP, ZONES, features, write

ACROSS = [(0, 0), (100, 0)]


def drawn(folder, *lines, **options):
    """Lines in metres, each with its attributes."""
    shapes = [("LineString", [(x + 500_000, y + 3_900_000) for x, y in line], tags) for line, tags in lines]
    return load(write(folder, "a.geojson", features(*shapes, crs="EPSG:32654")), **options)


@pytest.mark.parametrize(
    ("tags", "other", "other_tags", "options", "size"),
    [
        ({}, [(50, 0.5), (50, 50)], {}, {}, (4, 3)),
        ({}, [(50, 3), (50, 50)], {}, {}, (4, 2)),
        ({}, [(50, 3), (50, 50)], {}, {"join_within": 5}, (4, 3)),
        ({}, [(100.5, 0), (200, 0)], {}, {}, (3, 2)),
        ({}, [(50, -50), (50, 50)], {}, {}, (4, 2)),
        ({}, [(50, -50), (50, 50)], {}, {"join_crossings": True}, (5, 4)),
        ({}, [(50, -50), (50, 50)], {"tunnel": "yes"}, {"join_crossings": True}, (4, 2)),
        ({"bridge": "yes"}, [(50, 0), (50, 50)], {}, {}, (4, 2)),
        ({}, [(50, 0), (50, 50)], {"bridge": "yes"}, {}, (4, 3)),
        ({"oneway": "yes"}, ACROSS[::-1], {"oneway": "yes"}, {}, (2, 1)),
    ],
)
def test_lines_join_where_they_meet(tmp_path, tags, other, other_tags, options, size):
    project = drawn(tmp_path, (ACROSS, tags), (other, other_tags), **options)
    assert (len(project.nodes), len(project.links)) == size
    assert not any(link.one_way for link in project.links)


@pytest.mark.parametrize("seed", range(5))
def test_joining_at_crossings_agrees_with_shapely(tmp_path, seed):
    rng = random.Random(seed)
    lines = [[(rng.uniform(0, 5000), rng.uniform(0, 5000)) for _ in range(2)] for _ in range(12)]
    project = drawn(tmp_path, *((line, {}) for line in lines), join_crossings=True, join_within=0)
    assert len(project.links) == len(shapely.node(shapely.multilinestrings(lines)).geoms)


def test_a_cut_line_keeps_its_safety_and_its_true_length(tmp_path):
    main = [link for link in load(write(tmp_path, "a.geojson", ROADS)).links if link.name == "main"]
    assert math.prod(link.safety for link in main) == pytest.approx(0.81)
    assert [link.length_km for link in main] == pytest.approx([1.1094] * 2, abs=1e-4)


def test_web_mercator_gives_ground_lengths(tmp_path):
    text = features(("LineString", [(0, 8_399_738), (2000, 8_399_738)], {}), crs="EPSG:3857")  # at 60° north
    assert load(write(tmp_path, "a.geojson", text)).links["1"].length_km == pytest.approx(1.0025, abs=1e-3)


def test_openstreetmap(tmp_path):
    path = write(tmp_path, "a.osm.gz", gzip.compress(OSM.encode()))
    project = load(path)
    assert [(k.start, k.end, k.one_way) for k in project.links] == [
        ("1", "3", False),
        ("4", "3", True),
        ("3", "3", True),
    ]
    assert project.links["1"].speed == pytest.approx(48.28, abs=0.01)
    assert [(b.link, round(b.position, 2)) for b in project.hazard.bridges] == [("1", 0.75)]
    assert project.nodes["1"].opportunities == 1
    assert len(load(path, road_classes=("primary",)).links) == 1


def test_layers(tmp_path):
    roads, people = write(tmp_path, "a.geojson", ROADS), write(tmp_path, "p.csv", PEOPLE)
    files = {"hazard": write(tmp_path, "grid.xml", SHAKEMAP), "bridges": write(tmp_path, "b.csv", BRIDGES)}
    project, notes = read_source(roads, ImportOptions(population=people, facilities=people, **files))
    assert (project.nodes["1"].population, project.nodes["1"].opportunities) == (157, 3)
    assert any("Island" in note for note in notes)
    assert [(b.link, round(b.position, 2), b.hazus_class) for b in project.hazard.bridges] == [("1", 0.25, "HWB5")]
    shaking = project.hazard.shaking
    node = project.nodes["1"]
    row, column = round((node.y - shaking.y) / shaking.step), round((node.x - shaking.x) / shaking.step)
    assert (shaking.velocity[row][column], shaking.acceleration[row][column]) == (pytest.approx(40, abs=5), 0.5)
    assert load(roads, population=people, leave_out_beyond=10).nodes["1"].population == 150
    assert load(roads, hazard=write(tmp_path, "z.geojson", ZONES)).hazard.zones[0].intensity == 5.75
    with pytest.raises(InputError, match="no coordinates"):
        load(write(tmp_path, "plain.csv", "from,to,length\nA,B,1"), **files)


def test_public_files(data):
    roads = load(data / "gis/network.zip", hazard=data / "hazard/hazus_fragility.csv")
    assert sum(node.opportunities for node in roads.nodes) == 5
    assert roads.hazard.model == type(roads.hazard.model)()
    alameda = load(data / "hazard/hwy_inventory.geojson", largest_part=True)
    assert len(alameda.hazard.bridges) == 6
    assert not any("Bicycle" in alameda.links[bridge.link].name for bridge in alameda.hazard.bridges)
    assert len(load(data / "gmns/Arlington_Signals").links) == 5
    census, towns = data / "japan/population_jp_2015_detail.csv", data / "japan/localgovjp-sjis.csv"
    everyone = sum(node.population for node in load("izu", population=census, locations=towns).nodes)
    assert everyone == pytest.approx(127_094_745, rel=1e-3)


def test_a_chosen_end_column_that_does_not_fit_the_lines_stays_chosen_with_a_warning(tmp_path):
    path = write(tmp_path, "a.geojson", ROADS)
    project, notes = read_source(path, ImportOptions(columns={"links.from": "name"}))
    assert len(project.links) == 3
    assert any("do not agree with the lines" in note for note in notes)
