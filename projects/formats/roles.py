"""A first guess at what a file is for, which the user can overrule."""

from pathlib import Path

from analysis.errors import InputError
from projects.formats.bridges import is_fragility
from projects.formats.headings import folded, plain, table_kind
from projects.formats.kinds import SHAPES, TABLES, is_shakemap, read_sheets
from projects.formats.reading import Reading, Sheet
from projects.formats.table import match_columns

NETWORK = "network"

_SIDECARS = {".shx", ".dbf", ".prj", ".cpg", ".qix", ".qpj", ".qml", ".sbn", ".sbx"}
_LARGEST_PEEKED = 50_000_000  # bytes; a larger file is nearly always the roads


def guess_roles(paths: list[Path], reading: Reading) -> dict[str, Path]:
    """By role, a file. Those that the network's own reader brings along are left out."""
    roles: dict[str, Path] = {}
    for path in sorted(paths, key=lambda path: table_kind(path.stem) != "links"):
        if path.suffix.lower() in _SIDECARS:
            path = path.with_suffix(".shp")
        network = roles.get(NETWORK)
        if network and network.parent == path.parent and table_kind(network.stem) and table_kind(path.stem):
            continue
        try:
            roles.setdefault(_role(path, reading), path)
        except (InputError, OSError):
            roles.setdefault(NETWORK, path)  # reading it again will show the user why
    return roles


def _role(path: Path, reading: Reading) -> str:
    suffix = path.suffix.lower()
    if is_shakemap(path):
        return "hazard"
    if suffix not in (*TABLES, *SHAPES, ".zip") or path.stat().st_size > _LARGEST_PEEKED:
        return NETWORK
    roles = [_sheet_role(sheet, reading) for sheet in read_sheets(path, reading)]
    return NETWORK if NETWORK in roles or not roles else roles[0]


def _sheet_role(sheet: Sheet, reading: Reading) -> str:
    import shapely

    def has(kind: str, *fields: str) -> bool:
        return any(field in match_columns(sheet, kind, reading) for field in fields)

    dimensions = set() if sheet.shapes is None else set(shapely.get_dimensions(sheet.shapes).tolist())
    if table_kind(sheet.name) == "demand":
        return "demand"
    if is_fragility(sheet):
        return "hazard"
    if any(word in folded(sheet.name) for word in ("bridge", "橋梁")) and not has("links", "from"):
        return "bridges"
    if 1 in dimensions or has("links", "from") or table_kind(sheet.name) in ("links", "nodes"):
        return NETWORK
    if any(plain(heading).startswith(("hazus", "hwb", "bridge")) for heading in sheet.headings):
        return "bridges"
    if 2 in dimensions and has("hazard", "intensity", "closures_per_km"):
        return "hazard"
    if any(plain(heading).startswith(("pop", "人口")) for heading in sheet.headings):
        return "population"
    if 2 in dimensions:
        return "facilities" if has("facilities", "opportunities") else "outlines"
    return "facilities" if dimensions or has("facilities", "x", "longitude", "opportunities") else NETWORK
