"""What JOSM and Overpass add to OpenStreetMap's XML, which osmium passes over or refuses."""

import mmap
import re
from itertools import count
from pathlib import Path
from statistics import fmean

_DELETED = re.compile(rb"""action=["']delete["']""")
_OBJECT = re.compile(rb"""<(node|way|relation)\b[^<]*?\sid=["'](-?[0-9]+)""")
_SERVER_ERROR = re.compile(rb"<remark>\s*(runtime error[^<]{0,200})")
_WHOLE = re.compile(rb"<(way|relation)\b(?:[^<]++|<(?!/?(?:way|relation|node)\b))*+</\1>")
_SHAPE = re.compile(rb"<center [^<]*/>|<nd lat=[^<]*/>|<nd/>")
_POSITION = re.compile(rb'<(?:center|nd|member) [^<]*?lat="(-?[0-9.]+)" lon="(-?[0-9.]+)"')
_TAG = re.compile(rb"<tag [^<]*/>")
_SPARE_ID = 10**15


def additions(path: Path) -> tuple[set[tuple[str, int]], str]:
    """The objects that were deleted in JOSM, and the error that ended an Overpass query."""
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as raw:
        marks = [mark.start() for mark in _DELETED.finditer(raw)]
        tags = (_OBJECT.match(raw, raw.rfind(b"<", 0, mark)) for mark in marks)
        deleted = {(tag[1][:1].decode(), int(tag[2])) for tag in tags if tag}
        failure = _SERVER_ERROR.search(raw[-2000:])
    return deleted, failure[1].decode(errors="replace").strip() if failure else ""


def without_shapes(path: Path, spare: Path) -> Path:
    """The file, or a copy at `spare` without Overpass's centres and members' lines. Hospitals so drawn become nodes."""
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as raw:
        if raw.find(b"<center ") < 0 and raw.find(b"<nd lat=") < 0:
            return path
    ids = count(_SPARE_ID)

    def plain(whole: re.Match[bytes]) -> bytes:
        text = whole[0]
        if b'<tag k="amenity" v="hospital"' in text and _SHAPE.search(text) and (found := _POSITION.findall(text)):
            lat, lon = (fmean(map(float, axis)) for axis in zip(*found, strict=True))
            return b'<node id="%d" lat="%.7f" lon="%.7f">%b</node>' % (
                next(ids),
                lat,
                lon,
                b"".join(_TAG.findall(text)),
            )
        return _SHAPE.sub(b"", text)

    spare.write_bytes(_WHOLE.sub(plain, path.read_bytes()))
    return spare
