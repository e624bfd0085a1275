"""Sampling connectivity (regions and cut probabilities, every link 0.9) against igraph and scipy."""

from collections.abc import Iterator
from functools import partial

import igraph
import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

import analysis
from analysis.connectivity.graph import Graph, graph_of
from benchmarks.harness import Finding, seconds, tntp
from projects import load

SAFETY = 0.9
OUR_WORK, PEER_WORK, BLOCK_WORK = 10**9, 10**7, 200_000  # in links times trials


def with_igraph(graph: Graph, trials: int) -> None:
    whole, rng = (
        igraph.Graph(graph.node_count, np.column_stack([graph.start, graph.end]).tolist()),
        np.random.default_rng(0),
    )
    regions, cut = np.zeros(graph.node_count + 1), np.zeros(len(graph.start))
    for _ in range(trials):
        kept = np.flatnonzero(rng.random(len(cut)) < SAFETY).tolist()
        part = np.array(whole.subgraph_edges(kept, delete_vertices=False).connected_components().membership)
        regions[part.max() + 1] += 1
        cut += part[graph.start] != part[graph.end]


def with_scipy(graph: Graph, trials: int, block: int = 1) -> None:
    """`block` trials side by side, as one block-diagonal matrix."""
    count, rng = graph.node_count, np.random.default_rng(0)
    offsets = np.arange(block, dtype=np.int32)[:, None] * count
    start, end = (graph.start + offsets).ravel(), (graph.end + offsets).ravel()
    regions, cut = np.zeros(count + 1), np.zeros(len(graph.start))
    for _ in range(0, trials, block):
        kept = rng.random(len(start)) < SAFETY
        roads = csr_array((np.ones(kept.sum()), (start[kept], end[kept])), (block * count,) * 2)
        parts, part = connected_components(roads, directed=False)
        regions += np.bincount(np.diff(part[::count], append=parts), minlength=count + 1)
        cut += (part[start] != part[end]).reshape(block, -1).sum(axis=0)


def measure() -> Iterator[Finding]:
    for name in ("SiouxFalls", "Chicago-Sketch", "chicago-regional"):
        network = load(tntp(name)).network()
        links = network.link_count
        graph, block = graph_of(network, np.full(links, SAFETY)), max(BLOCK_WORK // links, 1)
        few, blocked = min(PEER_WORK // links, 3000), PEER_WORK // links // block * block
        peers = {
            "igraph": few / seconds(partial(with_igraph, graph, few)),
            "scipy": few / seconds(partial(with_scipy, graph, few)),
            "scipy in blocks": blocked / seconds(partial(with_scipy, graph, blocked, block)),
        }
        trials = OUR_WORK // links
        run = partial(analysis.run, network, "connectivity", method="sample", safety=SAFETY, trials=trials)
        two_places = network.node_ids[0], network.node_ids[-1]
        one, two = (seconds(partial(run, places=two_places, workers=workers)) for workers in (1, 2))
        peer = max(peers, key=peers.__getitem__)
        detail = f"{trials / two:,.0f} trials/s; {peer} {peers[peer]:,.0f}"
        yield Finding(
            f"Sampling {name}, against the fastest peer", trials / two / peers[peer], "times", 20, None, detail
        )
        yield Finding(f"Sampling {name}, two workers against one", one / two, "times", 1.7)
        if network.node_count > 300:
            yield Finding(
                f"Sampling {name}, cost of 300 places against 2",
                seconds(partial(run, workers=2)) / two,
                "times",
                None,
                2,
            )
