"""Forms that each format's specification allows, but that few files use."""

import json
import zipfile

import networkx
import openpyxl
import pytest
import shapely

from analysis.errors import InputError
from projects import load
from projects.formats.reading import Reading
from projects.formats.roles import guess_roles
from projects.sources import read_source
from tests.projects.formats.samples import GMNS, GRAPHML, NET, OSM, ROADS, SHAKEMAP, features, write

LINE = [[139, 35], [139, 35.01]]


def gmns(folder, **files):
    for name, text in (GMNS | {f"{name}.csv": text for name, text in files.items()}).items():
        write(folder, name, text)
    return load(folder)


def test_tntp_trips_may_follow_a_comma(tmp_path):
    write(tmp_path, "a_trips.tntp", "Origin 1\n2 , 10.5; 3 , 20;\n")
    assert load(write(tmp_path, "a_net.tntp", NET)).demand == {"1": {"2": 10.5, "3": 20}}


def test_gmns_nan_in_the_config_is_blank(tmp_path):
    project = gmns(tmp_path, config="long_length,speed,crs\nmile,NaN,NaN\n")
    assert (project.crs, project.links.rows[0].speed) == ("", 30)


def test_gmns_nan_geometry_gives_way_to_the_geometry_table(tmp_path):
    link = "link_id,from_node_id,to_node_id,directed,length,geometry_id,geometry,dir_flag\na,1,2,true,1,g,NaN,-1\n"
    project = gmns(tmp_path, link=link, geometry='geometry_id,geometry\ng,"LINESTRING (1 0, 0.75 1, 0.25 1, 0 0)"\n')
    assert project.links.rows[0].bends == ((0.25, 1), (0.75, 1))


def test_graphml_defaults_and_an_edge_s_own_direction(tmp_path):
    text = GRAPHML.partition("\n")[0] + (
        '<key id="l" for="all" attr.name="length_km"><default>2</default></key>'
        '<graph edgedefault="directed"><node id="A"/><node id="B"/><node id="C"/><edge source="A" target="B"/>'
        '<edge source="B" target="C" directed="false"><data key="l">3</data></edge></graph></graphml>'
    )
    links = load(write(tmp_path, "a.graphml", text)).links
    assert [(link.length_km, link.one_way) for link in links] == [(2, True), (3, False)]


def graph(folder, kind, *edges):
    networkx.write_graphml(kind([(a, b, {"length": 1} | data) for a, b, data in edges]), folder / "a.graphml")
    return load(folder / "a.graphml")


@pytest.mark.parametrize(("bridge", "count"), [("[nan, 'no']", 0), ("['no', 'viaduct']", 1)])
def test_osmnx_lists_the_tags_of_merged_ways(tmp_path, bridge, count):
    tags = {"osmid": "[1, 2]", "name": str(["Mill Lane", "King's Road"]), "bridge": bridge, "speed": 20}
    project = graph(tmp_path, networkx.MultiDiGraph, ("A", "B", tags))
    assert [(link.name, link.speed) for link in project.links] == [("Mill Lane; King's Road", 20)]
    assert len(project.hazard.bridges) == count


@pytest.mark.parametrize(("oneway", "found"), [("-1", ("B", True)), ("reversible", ("A", False)), (0.0, ("A", False))])
def test_graphml_oneway_on_an_undirected_edge(tmp_path, oneway, found):
    (link,) = graph(tmp_path, networkx.Graph, ("A", "B", {"oneway": oneway})).links
    assert (link.start, link.one_way) == found


def test_graphml_arcs_that_have_a_one_way_attribute_are_still_paired(tmp_path):
    both = {"one_way": False}
    links = graph(
        tmp_path, networkx.DiGraph, ("A", "B", both), ("B", "A", both), ("B", "C", {}), ("C", "D", both)
    ).links
    assert [(link.end, link.one_way) for link in links] == [("B", False), ("C", True), ("D", False)]


@pytest.mark.parametrize("packing", ["gz", "bz2"])
def test_graphml_as_networkx_compresses_it(tmp_path, packing):
    plain, packed = graph(tmp_path, networkx.Graph, ("A", "B", {})), tmp_path / f"a.graphml.{packing}"
    networkx.write_graphml(networkx.read_graphml(tmp_path / "a.graphml"), packed)
    assert (load(packed).nodes, load(packed).links) == (plain.nodes, plain.links)
    networkx.write_graphml(networkx.Graph(), packed)
    with pytest.raises(InputError, match=rf"a\.graphml\.{packing}.* holds no graph"):
        load(packed)


def test_graphml_with_foreign_xml_and_a_second_graph(tmp_path):
    text = GRAPHML.replace('<node id="A"/>', '<node id="A"><data key="x"><node xmlns="urn:x" id="Z"/></data></node>')
    text = text.replace("</graphml>", '<graph edgedefault="directed"><node id="D"/></graph></graphml>')
    project, notes = read_source(write(tmp_path, "a.graphml", text))
    assert [node.id for node in project.nodes] == ["A", "B", "C", "D"]
    assert any("2 graphs" in note for note in notes)


@pytest.mark.parametrize(("oneway", "speed"), [("yes", 80), ("-1", 20), ("no", 20)])
def test_osm_speed_limits_by_direction(tmp_path, oneway, speed):
    tags = {"highway": "primary", "oneway": oneway, "maxspeed:forward": "80", "maxspeed:backward": "20"}
    way = '<way id="1"><nd ref="1"/><nd ref="2"/>' + "".join(f'<tag k="{k}" v="{v}"/>' for k, v in tags.items())
    text = OSM.partition("<way")[0] + way + "</way></osm>"
    assert load(write(tmp_path, "a.osm", text)).links.rows[0].speed == speed


def test_shakemap_4_spells_its_units_differently(tmp_path):
    roads = write(tmp_path, "a.geojson", ROADS)
    newer = SHAKEMAP.replace("cms", "cm/s").replace("pctg", "%g")
    old, new = (load(roads, hazard=str(write(tmp_path, "grid.xml", text))).hazard for text in (SHAKEMAP, newer))
    assert old == new != load(roads).hazard


def test_a_shakemap_may_be_zipped(tmp_path):
    roads, packed = write(tmp_path, "a.geojson", ROADS), tmp_path / "grid.xml.zip"
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("grid.xml", SHAKEMAP)
    assert load(roads, hazard=packed).hazard == load(roads, hazard=write(tmp_path, "grid.xml", SHAKEMAP)).hazard
    assert guess_roles([packed], Reading()) == {"hazard": packed}
    with pytest.raises(InputError, match="is a ShakeMap"):
        load(packed)


def test_shakemap_columns_count_from_one(tmp_path):
    grid = write(tmp_path, "grid.xml", SHAKEMAP.replace('index="3"', 'index="0"'))
    with pytest.raises(InputError, match="index of PGV is “0”"):
        load(write(tmp_path, "a.geojson", ROADS), hazard=grid)


def test_geojson_members_of_other_programs_are_not_tables(tmp_path):
    text = json.dumps(json.loads(ROADS) | {"project": {"name": "survey"}, "damage": [{"year": 2011}]})
    project, notes = read_source(write(tmp_path, "a.geojson", text))
    assert (len(project.links), project.scenarios) == (3, ())
    assert any("not read: damage" in note for note in notes)


def test_a_zone_s_long_edge_follows_its_parallel(tmp_path):
    ring = [[137, 35.005], [141, 35.005], [141, 36], [137, 36], [137, 35.005]]
    zones = write(tmp_path, "z.geojson", features(("Polygon", [ring], {"intensity": 6})))
    project = load(write(tmp_path, "a.geojson", features(("LineString", LINE, {}))), hazard=zones)
    zone = shapely.Polygon(project.hazard.zones[0].outline)
    assert [zone.contains(shapely.Point(node.x, node.y)) for node in project.nodes] == [False, True]


@pytest.mark.parametrize(
    "geometry",
    [
        {"type": "MultiLineString", "coordinates": [[[139, 35, 4], [139, 35.01]]]},
        {"type": "MultiLineString", "coordinates": [[[*point, 4, 9] for point in LINE]]},
        {"type": "GeometryCollection", "geometries": [{"type": "LineString", "coordinates": LINE}]},
        {"type": "GeometryCollection", "geometries": [{"type": "MultiLineString", "coordinates": [LINE]}]},
        {"type": "MultiLineString", "coordinates": [LINE, [], LINE[:1]]},
        {
            "type": "GeometryCollection",
            "geometries": [
                {"type": "Polygon", "coordinates": [[*LINE, [140, 35], LINE[0]]]},
                {"type": "LineString", "coordinates": LINE},
            ],
        },
    ],
)
def test_geojson_heights_measures_and_collections(tmp_path, geometry):
    plain = load(write(tmp_path, "a.geojson", features(("LineString", LINE, {}))))
    assert load(write(tmp_path, "a.geojson", json.dumps(geometry))).links.rows == plain.links.rows


@pytest.mark.parametrize(("cell", "capacity"), [("1.200", 1200), (1.234, 1.234)])
def test_a_workbook_s_text_may_have_thousands_points_but_its_numbers_do_not(tmp_path, cell, capacity):
    book = openpyxl.Workbook()
    book.active.append(["from", "to", "length_km", "capacity"])
    book.active.append(["A", "B", "27,5", cell])
    book.save(tmp_path / "a.xlsx")
    link = load(tmp_path / "a.xlsx").links.rows[0]
    assert (link.length_km, link.capacity) == (27.5, capacity)
