"""OpenStreetMap's tags, and what editors and servers add to its files."""

import osmium
import pytest

from projects.sources import read_source
from tests.projects.formats.samples import write

NODES = "".join(f'<node id="{n}" lat="35.0{n}" lon="139"/>' for n in range(1, 5))
HOSPITAL = '<tag k="amenity" v="hospital"/>'
DRAWN = '<member type="way" ref="77" role=""><nd lat="35.01" lon="139"/><nd lat="35.011" lon="139"/></member>'


def way(id, nodes, tags="", more=""):
    pairs = (tag.split("=") for tag in f"highway=primary {tags}".split())
    inner = [f'<nd ref="{node}"/>' for node in nodes] + [f'<tag k="{k}" v="{v}"/>' for k, v in pairs]
    return f'<way {more} id="{id}">{"".join(inner)}</way>'


def read(folder, *parts):
    return read_source(write(folder, "a.osm", f'<osm version="0.6">{"".join(parts)}</osm>'))


@pytest.mark.parametrize("mark", ["action='delete'", 'visible="false"'])
def test_deleted_objects_are_left_out(tmp_path, mark):
    hospital = f'<node id="9" {mark} lat="35.01" lon="139">{HOSPITAL}</node>'
    project, _ = read(tmp_path, NODES, hospital, way(9, [1, 2], more="action='modify'"), way(2, [3, 4], more=mark))
    assert [(node.id, node.opportunities) for node in project.nodes] == [("1", 0), ("2", 0)]


def test_ways_may_carry_their_positions(tmp_path):
    road = way(1, [1, 2])
    carrying = road.replace('ref="1"', 'ref="1" lat="35.01" lon="139"').replace('"2"', '"2" lat="35.02" lon="139"')
    links = read(tmp_path, NODES, road).project.links.rows
    assert read(tmp_path, carrying).project.links.rows == links
    with osmium.SimpleWriter(osmium.io.File(str(tmp_path / "a.pbf"), "pbf,locations_on_ways=true")) as writer:
        for found in osmium.FileProcessor(str(tmp_path / "a.osm")):
            writer.add(found)
    assert read_source(tmp_path / "a.pbf").project.links.rows == links


@pytest.mark.parametrize(
    ("tags", "capacities"),
    [
        ("lanes=4", (2000, None)),
        ("lanes=3 lanes:forward=2", (2000, 1000)),
        ("lanes=4 lanes:backward=1", (3000, 1000)),
        ("lanes:forward=2 lanes:backward=2", (2000, None)),
        ("lanes=4 lanes:forward=1 lanes:both_ways=1", (1000, 2000)),
        ("lanes=3 oneway=yes lanes:backward=1", (2000, None)),
        ("lanes=3 oneway=-1", (3000, None)),
    ],
)
def test_lanes_by_direction(tmp_path, tags, capacities):
    (link,) = read(tmp_path, NODES, way(1, [1, 2], tags)).project.links
    assert (link.capacity, link.back_capacity) == capacities


def test_lanes_turn_round_with_their_way(tmp_path):
    ways = way(1, [1, 2], "lanes=3 lanes:forward=2"), way(2, [3, 2], "lanes=3 lanes:backward=2")
    (link,) = read(tmp_path, NODES, *ways).project.links
    assert (link.start, link.capacity, link.back_capacity) == ("1", 2000, 1000)


@pytest.mark.parametrize(
    "hospital",
    [
        f'<node id="9" lat="35.01" lon="139">{HOSPITAL}</node>' * 2,
        f'<way id="9"><nd ref="1"/><nd ref="2"/>{HOSPITAL}</way>',
        f'<relation id="9"><member type="way" ref="1" role="outer"/>{HOSPITAL}</relation>',
        f'<relation id="9"><member type="node" ref="1" role=""/>{HOSPITAL}</relation>',
        f'<way id="9"><center lat="35.01" lon="139"/><nd ref="77"/>{HOSPITAL}</way>',
        f'<relation id="9">{DRAWN}{HOSPITAL}</relation><relation id="8">{DRAWN}<tag k="type" v="route"/></relation>',
    ],
)
def test_a_hospital_counts_once(tmp_path, hospital):
    assert sum(node.opportunities for node in read(tmp_path, NODES, way(1, [1, 2]), hospital).project.nodes) == 1


@pytest.mark.parametrize(
    ("part", "words"),
    [
        ("<remark> runtime error: out of time </remark>", "out of time"),
        (way(1, [1, 2], more='version="2"'), "several versions"),
        (f'<way id="9"><nd ref="77"/>{HOSPITAL}</way>', "Hospitals with no position"),
        (way(2, [2, 3], "access=no") + way(3, [3, 4], "access=no motorcar=yes"), "kept as roads: 1"),
    ],
)
def test_the_notes_tell_what_is_in_doubt(tmp_path, part, words):
    assert any(words in note for note in read(tmp_path, NODES, way(1, [1, 2]), part).notes)
