"""Importing: a real network, and how the time grows with the number of links."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.harness import DATA, Finding, seconds
from projects import load


def lattice(path: Path, side: int, as_lines: bool) -> Path:
    """About 2 x side² links of 100 m: a table that names their ends, or lines that have to be joined."""
    rows = ["geometry" if as_lines else "from,to,length_km,safety"]
    for x in range(side):
        for y in range(side):
            for u, v in ((x + 1, y), (x, y + 1)):
                line = f'"LINESTRING ({x}00 {y}00, {u}00 {v}00)"'
                rows.append(line if as_lines else f"{x}-{y},{u}-{v},0.1{x}{y},0.99")
    path.write_text("\n".join(rows))
    return path


def measure(sides: tuple[int, int] = (224, 707)) -> Iterator[Finding]:
    roads = DATA / "japan" / "N10-20_16-17.fgb"
    yield Finding("Import the Ishikawa emergency roads", seconds(partial(load, roads)), "s", at_most=10)
    with TemporaryDirectory() as folder:
        for kind, as_lines in (("table", False), ("lines", True)):
            files = [lattice(Path(folder, f"{kind}{side}.csv"), side, as_lines) for side in sides]
            small, large = (seconds(partial(load, file), repeats=1, warm=False) for file in files)
            growth = large / small / (sides[1] / sides[0]) ** 2
            detail = f"{small:.1f} s for {2 * sides[0] ** 2:,} links, {large:.1f} s for {2 * sides[1] ** 2:,}"
            yield Finding(f"Import time a link, large over small ({kind})", growth, "x", at_most=1.5, detail=detail)
