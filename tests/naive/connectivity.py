"""Connectivity by listing every pattern of failures."""

from itertools import product

import networkx as nx
import numpy as np


def figures_of_one(graph, is_open):
    """Regions, and which links are cut, nodes cut off and pairs connected, in one earthquake."""
    roads = nx.Graph()
    roads.add_nodes_from(range(graph.node_count))
    roads.add_edges_from(zip(graph.start[is_open].tolist(), graph.end[is_open].tolist(), strict=True))
    part = np.empty(graph.node_count, int)
    for number, nodes in enumerate(nx.connected_components(roads)):
        part[list(nodes)] = number
    regions = np.arange(graph.node_count + 1) == part.max() + 1
    return regions, part[graph.start] != part[graph.end], ~np.isin(part, part[graph.facility]), part[:, None] == part


def enumerated(graph):
    totals = [0.0] * 4
    for pattern in product((False, True), repeat=len(graph.safety)):
        is_open = np.array(pattern, bool)
        if chance := np.where(is_open, graph.safety, 1 - graph.safety).prod():
            totals = [total + chance * each for total, each in zip(totals, figures_of_one(graph, is_open), strict=True)]
    return totals
