"""GMNS: node.csv, link.csv and config.csv, with one row for each link and the program's own columns beside GMNS's."""

from projects.formats.plane import WGS84
from projects.formats.writers.columns import Columns, Tables, sheet, well_known_text, without
from projects.reports.sheets import Sheet


def gmns_sheets(tables: Tables) -> list[Sheet]:
    tables = tables.in_degrees()
    nodes, links = tables.nodes, tables.links
    node = {
        "node_id": nodes["id"],
        "name": nodes["name"],
        "x_coord": nodes["x"],
        "y_coord": nodes["y"],
    }
    link = {
        "link_id": links["id"],
        "name": links["name"],
        "from_node_id": links["from"],
        "to_node_id": links["to"],
        "directed": ["true" if one_way else "false" for one_way in links["one_way"]],
        "geometry": list(map(well_known_text, tables.courses)),
        "length": links["length_km"],
        "capacity": links["capacity"],  # GMNS gives it for one lane
        "free_speed": links["speed"],
        "lanes": [1] * len(tables.courses),
    }
    config = {
        "dataset_name": tables.facts["name"],
        "short_length": "meter",
        "long_length": "km",
        "speed": "kph",
        "crs": WGS84 if tables.facts["crs"] else "",
        "geometry_field_format": "wkt",
        "version_number": "0.96",
        "id_type": "string",
    }
    return [
        sheet("node", _joined(node, without(nodes, "id", "name", "x", "y"))),
        sheet("link", _joined(link, without(links, "id", "name", "from", "to", "capacity"))),
        sheet("config", {name: [value] for name, value in config.items()}),
        *tables.other_sheets(),
    ]


def _joined(standard: Columns, own: Columns) -> Columns:
    """A user's column that has a GMNS name, such as `lanes`, makes way."""
    return standard | {f"extra_{name}" if name.casefold() in standard else name: v for name, v in own.items()}
