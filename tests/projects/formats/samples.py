"""Small files of each format, for the readers' tests."""

import json

LINKS = "id,from,to,length_km,safety,capacity\na,Köln,Bonn,27.5,0.9,1200\nb,Bonn,Sinzig,2.25,0.8,1000\n"

NET = """<NUMBER OF ZONES> 2
<FIRST THRU NODE> 2
<NUMBER OF LINKS> 3
<END OF METADATA>
~ init term capacity length time b power speed toll type ;
1 2 900 4 5 0.15 4 0 0 1 ;
2 1 700 4 6 0.15 4 0 0 1 ;
2 3 500 1 2 0.15 4 0 0 1 ;
"""
TRIPS = "<TOTAL OD FLOW> 30\n<END OF METADATA>\nOrigin 1\n 2 : 10.0; 3 : 20.0;\n"

OSM = """<?xml version="1.0" encoding="UTF-8"?>
<osm version="0.6">
<node id="1" lat="35.00" lon="139.00"/><node id="2" lat="35.01" lon="139.00"/><node id="3" lat="35.02" lon="139.00"/>
<node id="4" lat="35.02" lon="139.01"/><node id="5" lat="35.03" lon="139.00"/><node id="6" lat="35.03" lon="139.01"/>
<node id="7" lat="35.0001" lon="139.00"><tag k="amenity" v="hospital"/></node>
<way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/><tag k="maxspeed" v="30 mph"/></way>
<way id="2"><nd ref="3"/><nd ref="2"/><tag k="highway" v="primary"/><tag k="maxspeed" v="30 mph"/>
<tag k="bridge" v="yes"/></way>
<way id="3"><nd ref="3"/><nd ref="4"/><nd ref="99"/><tag k="highway" v="tertiary"/><tag k="oneway" v="-1"/></way>
<way id="4"><nd ref="3"/><nd ref="5"/><nd ref="6"/><nd ref="3"/><tag k="highway" v="tertiary"/>
<tag k="junction" v="roundabout"/></way>
<way id="5"><nd ref="1"/><nd ref="4"/><tag k="highway" v="footway"/></way>
</osm>
"""

GRAPHML = """<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="l" for="edge" attr.name="length"/><key id="o" for="edge" attr.name="osmid"/>
<graph edgedefault="directed"><node id="A"/><node id="B"/><node id="C"/>
<edge source="A" target="B" id="0"><data key="l">1500</data><data key="o">[1, 2]</data></edge>
<edge source="B" target="A" id="0"><data key="l">1500</data><data key="o">[2, 1]</data></edge>
<edge source="B" target="C" id="0"><data key="l">200</data><data key="o">3</data></edge>
<edge source="C" target="B" id="0"><data key="l">200</data><data key="o">4</data></edge>
</graph></graphml>
"""

GMNS = {
    "config.csv": "long_length,speed\nmile,mph\n",
    "node.csv": "node_id,x_coord,y_coord\n1,0,0\n2,1,0\n",
    "link.csv": "link_id,from_node_id,to_node_id,directed,length,capacity,lanes,free_speed\n"
    "a,1,2,true,1,900,2,30\nb,2,1,true,1,900,1,30\n",
}

SHAKEMAP = """<shakemap_grid xmlns="http://earthquake.usgs.gov/eqcenter/shakemap">
<grid_field index="1" name="LON" units="dd"/><grid_field index="2" name="LAT" units="dd"/>
<grid_field index="3" name="PGV" units="cms"/><grid_field index="4" name="PSA10" units="pctg"/>
<grid_data>
138.9 35.1 60 50
139.1 35.1 60 50
138.9 34.9 20 50
139.1 34.9 20 50
</grid_data></shakemap_grid>
"""


def features(*shapes, crs=None):
    """GeoJSON from (type, coordinates, properties)."""
    found = [{"type": "Feature", "properties": p, "geometry": {"type": t, "coordinates": c}} for t, c, p in shapes]
    stated = {"crs": {"type": "name", "properties": {"name": crs}}} if crs else {}
    return json.dumps({"type": "FeatureCollection", **stated, "features": found}, indent=1)


ROADS = features(
    ("LineString", [[139, 35], [139, 35.01], [139, 35.02]], {"name": "main", "safety": 0.81}),
    ("LineString", [[139, 35.01], [139.01, 35.01]], {"name": "side"}),
)
ZONES = features(("Polygon", [[[138, 34], [140, 34], [140, 36], [138, 36], [138, 34]]], {"震度": "6弱"}))
PEOPLE = "name,lat,lon,population\nA,35.0,139.001,100\nB,35.0,139.002,50\nIsland,35.0,138.5,7\n"
BRIDGES = "name,latitude,longitude,hwb_class\nnear,35.0025,139.0001,HWB5\nfar,35.5,139,HWB1\n"


def write(folder, name, text, encoding="utf-8"):
    (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
    return folder / name
