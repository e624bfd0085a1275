"""Write the four shapes of the CPAI paper as examples: `python -m scripts.make_shapes`.

The paper's drawings are lost. These follow its text: one basic network, with radial expressways, a ring, or both.
"""

from itertools import pairwise, product
from pathlib import Path

from projects import Items, Link, Node, Project, save

SPACING_KM = 10.0
SPAN = range(-2, 3)

Cell = tuple[int, int]

RADIALS = [[(step * x, step * y) for step in range(3)] for x, y in product((-1, 1), repeat=2)]
RING = [[(0, 2), (1, 1), (2, 0), (1, -1), (0, -2), (-1, -1), (-2, 0), (-1, 1), (0, 2)]]

SHAPES = {
    "basic": ("Shape: basic", "A grid of 25 towns 10 km apart, each with 100 opportunities.", []),
    "radial": ("Shape: radial", "The basic grid with four hardened expressways from its centre.", RADIALS),
    "ring": ("Shape: ring", "The basic grid with a hardened ring expressway.", RING),
    "radial-ring": ("Shape: radial-ring", "The basic grid with hardened radial and ring expressways.", RADIALS + RING),
}
CAVEAT = "For the Access study; the CPAI paper's drawing is lost, so this is our own design."


def town(cell: Cell) -> str:
    return f"{'ABCDE'[cell[0] + 2]}{3 - cell[1]}"


def shape(name: str, description: str, expressways: list[list[Cell]]) -> Project:
    nodes = [
        Node(town((x, y)), x=x * SPACING_KM, y=y * SPACING_KM, opportunities=100) for y in SPAN[::-1] for x in SPAN
    ]
    streets = [[(x, y) for x in SPAN] for y in SPAN[::-1]] + [[(x, y) for y in SPAN[::-1]] for x in SPAN]
    roads, fast = (
        [(town(a), town(b)) for line in lines for a, b in pairwise(line)] for lines in (streets, expressways)
    )
    links = [Link(str(number), *ends) for number, ends in enumerate(roads, 1)]
    links += [
        Link(f"X{number}", *ends, name="Expressway", hardened=True, speed=80, capacity=2000)
        for number, ends in enumerate(fast, 1)
    ]
    return Project(name, f"{description} {CAVEAT}", nodes=Items(nodes), links=Items(links))


if __name__ == "__main__":
    for file, parts in SHAPES.items():
        save(shape(*parts), Path(__file__).parents[1] / "projects" / "examples" / f"{file}.qroad")
