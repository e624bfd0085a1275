"""Which links are open in each earthquake: a sample, or every possible pattern with its probability."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from analysis.access.lanes import LANES
from analysis.arrays import Array, Floats, Ints
from analysis.batches import Batch, batches
from analysis.connectivity.flood import draw_open

WORD = 64
_ALL = np.iinfo(np.uint64).max


@dataclass(frozen=True, eq=False)
class Sampled:
    safety: Floats
    count: int
    seed: int
    stream: int = 0

    def batches(self, size: int) -> Iterator[Batch]:
        return batches(self.count, size, self.seed, self.stream)

    def words(self, batch: Batch) -> Array:
        """[word, link], with a bit set for each of 64 earthquakes in which the link is open."""
        return draw_words(self.safety, batch.size, batch.seed)

    def groups(self, batch: Batch) -> tuple[Array, Floats]:
        """is_open[group, link] with a bit a lane, and the weight of each [group, lane]."""
        words, count = self.words(batch), -(-batch.size // LANES)
        halves = np.stack([words.astype(np.uint32), (words >> np.uint64(LANES)).astype(np.uint32)], axis=1)
        weight = (np.arange(count * LANES) < batch.size).astype(float).reshape(count, LANES)
        return halves.reshape(2 * len(words), len(self.safety))[:count], weight


@dataclass(frozen=True, eq=False)
class Enumerated:
    """In pattern s, link varied[k] is open if bit k of s is set. Any other is open unless its safety is 0."""

    safety: Floats
    varied: Ints

    @property
    def count(self) -> int:
        return 2 ** len(self.varied)

    def batches(self, size: int) -> Iterator[Batch]:
        for number, first in enumerate(range(0, self.count, size)):
            yield Batch(number, first, min(size, self.count - first), np.uint64(0))

    def groups(self, batch: Batch) -> tuple[Array, Floats]:
        firsts, lanes = np.arange(batch.first, batch.first + batch.size, LANES), np.arange(LANES)
        is_open = np.tile(np.where(self.safety > 0, 2**LANES - 1, 0).astype(np.uint32), (len(firsts), 1))
        by_group, by_lane = np.ones(len(firsts)), (lanes < batch.size).astype(float)
        for bit, link in enumerate(self.varied):
            within = 2**bit < LANES
            is_set = (lanes if within else firsts) >> bit & 1
            is_open[:, link] = (is_set << lanes).sum() if within else is_set * (2**LANES - 1)
            chance = by_lane if within else by_group
            chance *= np.where(is_set, self.safety[link], 1 - self.safety[link])
        return is_open, np.outer(by_group, by_lane)


States = Sampled | Enumerated


def draw_words(chance: Floats, trials: int, seed: np.uint64) -> Array:
    """[word, link] with each bit set at the link's chance."""
    threshold = (np.where(chance < 1, chance, 0) * 2.0**64).astype(np.uint64)
    threshold[chance >= 1] = _ALL
    words = np.empty((-(-trials // WORD), len(chance)), np.uint64)
    draw_open(seed, np.tile(threshold, len(words)), words.reshape(-1))
    return words
