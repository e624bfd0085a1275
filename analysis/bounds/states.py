"""The states of the links, from the likeliest down, without listing them first.

States are handled in *blocks*: some links are fixed, and the rest are free. A block is visited by solving its
likeliest state. Free links that are open and carry no traffic there can close without changing the equilibrium, so
that one solution settles every state that differs only in them. What is left of the block falls into smaller blocks,
one for each other free link being the first to change (Doulliez and Jamoulle's decomposition).
"""

import heapq
from dataclasses import dataclass
from itertools import count

import numpy as np

from analysis.arrays import Flags, Floats, Ints


@dataclass(frozen=True, eq=False)
class Block:
    changed: tuple[int, ...]  # the links that are not in their likelier state
    free: Ints  # links, the likeliest to change first
    mass: float  # the probability of all its states together
    rarity: float  # minus the logarithm of its likeliest state's probability, against that of the likeliest of all


@dataclass(frozen=True, eq=False)
class Remainder:
    """The states of a visited block in which some link from `deciding[position]` on has changed, but none before."""

    changed: tuple[int, ...]
    rarity: float
    idle: Ints
    deciding: Ints
    position: int
    mass_before: float  # the probability that the fixed links, and the deciding ones before `position`, are as they are


class States:
    def __init__(self, safety: Floats) -> None:
        self.likely_closed: Flags = safety < 0.5
        self.change: Floats = np.minimum(safety, 1 - safety)  # by link: the probability of its less likely state
        uncertain = np.flatnonzero(self.change > 0)
        self.uncertain: Ints = uncertain[np.argsort(-self.change[uncertain], kind="stable")].astype(np.int32)
        self._log_stay = np.log1p(-self.change)
        with np.errstate(divide="ignore"):
            self._rarity = self._log_stay - np.log(self.change)
        self._first: Block | None = Block((), self.uncertain, 1.0, 0.0)
        self._waiting: list[tuple[float, int, Remainder]] = []
        self._serial = count()

    def __bool__(self) -> bool:
        """Whether any block is waiting to be taken."""
        return self._first is not None or bool(self._waiting)

    def take(self) -> Block:
        """The waiting block with the likeliest state. Pass it to `settle` once that state is solved."""
        if self._first:
            block, self._first = self._first, None
            return block
        rarity, _, rest = heapq.heappop(self._waiting)
        link, after = int(rest.deciding[rest.position]), rest.position + 1
        mass = rest.mass_before * self.change[link]
        self._wait(Remainder(rest.changed, rest.rarity, rest.idle, rest.deciding, after, rest.mass_before - mass))
        free = rest.deciding[after:]
        if len(rest.idle):
            free = np.concatenate([rest.idle, free])
            free = free[np.argsort(self._rarity[free], kind="stable")]
        return Block((*rest.changed, link), free, mass, rarity)

    def closed_in(self, block: Block) -> Flags:
        closed = self.likely_closed.copy()
        for link in block.changed:
            closed[link] = not closed[link]
        return closed

    def settle(self, block: Block, used: Flags) -> float:
        """Given the links in use in the block's likeliest state, the probability of all that share its outcome."""
        decides = (used | self.likely_closed)[block.free]
        deciding = block.free[decides]
        self._wait(Remainder(block.changed, block.rarity, block.free[~decides], deciding, 0, block.mass))
        return float(block.mass * np.exp(self._log_stay[deciding].sum()))

    def unvisited(self) -> "Unvisited":
        rests = [rest for _, _, rest in self._waiting]
        masses = [-r.mass_before * np.expm1(self._log_stay[r.deciding[r.position :]].sum()) for r in rests]
        return Unvisited(self.likely_closed, self.change, rests, np.cumsum(masses))

    def _wait(self, rest: Remainder) -> None:
        if rest.position < len(rest.deciding):
            rarity = rest.rarity + float(self._rarity[rest.deciding[rest.position]])
            heapq.heappush(self._waiting, (rarity, next(self._serial), rest))


@dataclass(frozen=True, eq=False)
class Unvisited:
    """The states that no visit has settled, to be sampled in proportion to their probability."""

    likely_closed: Flags
    change: Floats
    rests: list[Remainder]
    running_mass: Floats

    def draw(self, rng: np.random.Generator) -> Flags:
        """The links that are closed in one of them."""
        rest = self.rests[_pick(self.running_mass, rng)]
        deciding = rest.deciding[rest.position :]
        first = _pick(-np.expm1(np.cumsum(np.log1p(-self.change[deciding]))), rng)
        free = np.concatenate([rest.idle, deciding[first + 1 :]])
        closed = self.likely_closed.copy()
        closed[[*rest.changed, deciding[first]]] ^= True
        closed[free] ^= rng.random(len(free)) < self.change[free]
        return closed


def _pick(running_mass: Floats, rng: np.random.Generator) -> int:
    return int(np.searchsorted(running_mass[:-1], rng.random() * running_mass[-1], "right"))
