"""A damaged file gives a message, or a project that can be saved and opened again."""

import gzip
import random
import re
import zipfile

import pytest

from analysis.errors import InputError
from projects import load
from projects.formats import limits
from projects.store import from_data, to_data
from tests.projects.formats import samples
from tests.projects.formats.samples import write

ODD = [
    b"",
    b"-1",
    b"nan",
    b"1e999",
    b"1e300",
    b"0",
    b'"',
    b"null",
    b"[]",
    b"{}",
    b"\xff",
    b"\0",
    b"\n",
    b"9" * 400,
    b",",
]
FILES = {
    "links.csv": samples.LINKS,
    "t_net.tntp": samples.NET,
    "t_trips.tntp": samples.TRIPS,
    "a.osm": samples.OSM,
    "a.graphml": samples.GRAPHML,
    "a.geojson": samples.ROADS,
    **samples.GMNS,
}
LAYERS = {
    "grid.xml": ("hazard", samples.SHAKEMAP),
    "z.geojson": ("hazard", samples.ZONES),
    "o.geojson": ("outlines", samples.ZONES),
    "p.csv": ("population", samples.PEOPLE),
    "b.csv": ("bridges", samples.BRIDGES),
    "d.csv": ("demand", ",1,2\n1,0,5\n2,7,0\n"),
}


def damaged(raw, rng):
    for _ in range(rng.randint(1, 2)):
        start, end = rng.choice([found.span() for found in re.finditer(rb"[\w.]+", raw)] or [(0, 0)])
        raw = rng.choices(
            [raw[:start] + rng.choice(ODD) + raw[end:], raw[:start], raw[:end] + raw[start // 2 :]], [8, 1, 1]
        )[0]
    return raw


def survives(folder, name, raw, source, **options):
    refused = 0
    for seed in range(30):
        write(folder, name, damaged(raw, random.Random(seed)))
        try:
            project = load(source, **options)
        except InputError:
            refused += 1
        else:
            assert from_data(to_data(project), name).network().link_count == len(project.links)
    assert refused


@pytest.mark.parametrize("name", FILES)
def test_damaged_networks(tmp_path, name):
    for other, text in (samples.GMNS if name in samples.GMNS else {"t_net.tntp": samples.NET}).items():
        write(tmp_path, other, text)
    survives(tmp_path, name, FILES[name].encode(), tmp_path if name in samples.GMNS else tmp_path / name)


@pytest.mark.parametrize("name", LAYERS)
def test_damaged_layers(tmp_path, name):
    kind, text = LAYERS[name]
    survives(tmp_path, name, text.encode(), write(tmp_path, "a.geojson", samples.ROADS), **{kind: tmp_path / name})


@pytest.mark.parametrize("name", ["a.fgb", "a.shp", "a.gpkg", "a.xlsx", "a.zip"])
def test_damaged_binary_files(tmp_path, name):
    import openpyxl
    import pyogrio.raw

    path = tmp_path / name
    if name == "a.xlsx":
        book = openpyxl.Workbook()
        for line in samples.LINKS.splitlines():
            book.active.append(line.split(","))
        book.save(path)
    elif name == "a.zip":
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("roads/links.csv", samples.LINKS)
    else:
        facts, _, shapes, columns = pyogrio.raw.read(write(tmp_path, "a.geojson", samples.ROADS))
        pyogrio.raw.write(path, shapes, columns, facts["fields"], crs=facts["crs"], geometry_type="LineString")
    assert load(path).links
    survives(tmp_path, name, path.read_bytes(), path)


@pytest.mark.parametrize(
    ("limit", "name", "raw", "words"),
    [
        ("FILE_BYTES", "a.csv", samples.LINKS, "larger than"),
        ("LINKS", "a.csv", samples.LINKS, "more than 1 links"),
        ("UNPACKED_BYTES", "a.osm.gz", gzip.compress(samples.OSM.encode(), mtime=0), "unpacks"),
        ("NESTING", "a.geojson", samples.ROADS, "nested"),
        ("NESTING", "a.graphml", samples.GRAPHML, "nested"),
    ],
    ids=["size", "links", "unpacked", "json", "xml"],
)
def test_limits(tmp_path, monkeypatch, limit, name, raw, words):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(InputError, match=words):
        load(write(tmp_path, name, raw))
