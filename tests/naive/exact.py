"""Connectivity by visiting every combination of failures."""

from itertools import product

import numpy as np

from analysis.connectivity.graph import Figures


def enumerate_figures(graph, places):
    count = graph.node_count
    regions, cut, cut_off = np.zeros(count + 1), np.zeros(len(graph.safety)), np.zeros(count)
    connected = np.zeros((len(places), len(places)))
    for holding in product((False, True), repeat=len(graph.safety)):
        chance = np.where(holding, graph.safety, 1 - graph.safety).prod()
        if not chance:
            continue
        region = np.arange(count)
        for link in np.flatnonzero(holding):
            region[region == region[graph.start[link]]] = region[graph.end[link]]
        regions[len(set(region))] += chance
        cut += chance * (region[graph.start] != region[graph.end])
        cut_off += chance * ~(region[:, None] == region[graph.facility]).any(axis=1)
        connected += chance * (region[places, None] == region[places])
    return Figures(regions, cut, cut_off, connected)
