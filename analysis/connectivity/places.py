"""The nodes that pair tables and the dendrogram cover."""

from collections.abc import Sequence

import numpy as np

from analysis.arrays import Flags, Ints
from analysis.errors import InputError
from analysis.network import Network
from analysis.text import tr

DEFAULT_PLACES = 300
MOST_PLACES = 2000  # two million pairs


def choose_places(network: Network, named: Sequence[str] = ()) -> Ints:
    """The named nodes; otherwise those with most people and opportunities, filled up by an even spread."""
    if named:
        places = np.sort(network.find_nodes(named, "places"))
        if len(places) > MOST_PLACES:
            raise InputError(tr("Name at most {most:,} places, not {count:,}.", most=MOST_PLACES, count=len(places)))
        return places
    if network.node_count <= DEFAULT_PLACES:
        return np.arange(network.node_count, dtype=np.int32)
    weight = sum(values / (values.sum() or 1) for values in (network.population, network.opportunities))
    heaviest = np.argsort(-np.asarray(weight), kind="stable")[:DEFAULT_PLACES]
    chosen = np.zeros(network.node_count, bool)
    chosen[heaviest] = np.asarray(weight)[heaviest] > 0
    _spread(network, chosen)
    return np.flatnonzero(chosen).astype(np.int32)


def _spread(network: Network, chosen: Flags) -> None:
    """Fill up with the nodes nearest the middles of equal runs along a Z-shaped curve over the map."""
    free, wanted = np.flatnonzero(~chosen), DEFAULT_PLACES - int(chosen.sum())
    xy = network.xy[free]
    if not np.isnan(xy).any():
        cells = ((xy - xy.min(axis=0)) / (np.ptp(xy, axis=0).max() or 1) * 1023).astype(np.int64)
        code = sum(((cells[:, axis] >> bit) & 1) << (2 * bit + axis) for bit in range(10) for axis in (0, 1))
        free = free[np.argsort(code, kind="stable")]
    chosen[free[((np.arange(wanted) + 0.5) * len(free) / max(wanted, 1)).astype(int)]] = True
