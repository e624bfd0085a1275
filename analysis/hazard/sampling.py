"""From the chances of damage to the sites of one earthquake, and the work that each takes."""

from collections.abc import Iterator

import numpy as np

from analysis.errors import InputError
from analysis.hazard.exposure import Damage
from analysis.hazard.model import FIRST_CLOSED_STATE
from analysis.network import Network
from analysis.text import tr

_STREAM = 7  # keeps these numbers apart from those that studies draw from the same seed
_AFTERSHOCK_SEED, _AFTERSHOCK_SITES, _AFTERSHOCK_TRIES = 2**31, 2, 50  # the seed is beyond those of earthquakes


class DamageSampler:
    """Samples many earthquakes. Each depends only on its seed and number, so threads may share one sampler.

    Every segment draws its numbers whether it is damaged or not. Hardening a link, or changing the intensity in a
    zone, therefore leaves the same earthquake's damage elsewhere as it was.
    """

    def __init__(self, network: Network) -> None:
        hazard = network.hazard
        if not hazard.given:
            raise InputError(
                tr(
                    "No link has a hazard to sample damage from. Draw intensity zones over the roads, give links an"
                    " intensity, or import a ShakeMap."
                )
            )
        self._link = hazard.segments.link.astype(np.int32)
        self._number = hazard.segments.number.astype(np.int32)
        can_fail = ~network.hardened[self._link]
        self._limits = np.cumsum(hazard.chances * can_fail[:, None], axis=1)
        self._bridge_segment = hazard.bridges.segment
        self._bridge_limits = hazard.bridge_chances * can_fail[self._bridge_segment, None]
        # By [kind, clearing or repair], with a last kind for no damage.
        ranges = np.array([(work.clear_days, work.repair_days) for work in hazard.model.work] + [((0, 0), (0, 0))])
        self._most, self._spread = ranges[..., 1], ranges[..., 1] - ranges[..., 0]
        # By [states reached, clearing or repair].
        days = hazard.model.bridge_days
        self._bridge_work = np.array(
            [(0.0, 0.0), *((d, 0.0) if state >= FIRST_CLOSED_STATE else (0.0, d) for state, d in enumerate(days))]
        )

    def sample(self, seed: int, number: int = 0) -> Damage:
        """Earthquake `number` of that seed's series, sorted by link and segment."""
        rng = np.random.default_rng(np.random.SeedSequence(seed, spawn_key=(_STREAM, number)))
        draws = rng.random((len(self._link), 3))
        kind = (draws[:, :1] >= self._limits).sum(axis=1)
        work = self._most[kind] - draws[:, 1:] * self._spread[kind]  # down from the top, so never exactly 0
        if len(self._bridge_segment):
            # A segment has one site, which takes the work of its road and of its bridges.
            reached = (rng.random((len(self._bridge_segment), 1)) < self._bridge_limits).sum(axis=1)
            np.add.at(work, self._bridge_segment, self._bridge_work[reached])
        sites = np.flatnonzero(work.any(axis=1))
        name = tr("Earthquake {seed}", seed=f"{seed}.{number}" if number else seed)
        return Damage(name, self._link[sites], self._number[sites], work[sites, 0], work[sites, 1])


def sample_damage(network: Network, seed: int) -> Damage:
    """One earthquake from the project's hazard. Hardened links are never damaged."""
    return DamageSampler(network).sample(seed)


def sample_aftershock(network: Network, number: int) -> Damage:
    """A few closures, each where the hazard makes one likely."""
    rng = np.random.default_rng(number)
    for damage in sample_damages(network, _AFTERSHOCK_SEED + number, _AFTERSHOCK_TRIES):
        if len(sites := np.sort(rng.permutation(np.flatnonzero(damage.clear_days))[:_AFTERSHOCK_SITES])):
            parts = damage.link, damage.segment, damage.clear_days, damage.repair_days
            return Damage(tr("Aftershock {number}", number=number), *(part[sites] for part in parts))
    raise InputError(tr("The hazard is too weak to close a road. Place the aftershock's damage with the Damage tool."))


def sample_damages(network: Network, seed: int, count: int) -> Iterator[Damage]:
    """The first `count` earthquakes of a seed's series. The first is that of `sample_damage`."""
    sampler = DamageSampler(network)
    return (sampler.sample(seed, number) for number in range(count))
