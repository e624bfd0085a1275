"""Plain twins of the corridor's measurements."""

import networkx as nx


def loop_km(start, end, km):
    """By link: its length, and the shortest way round it."""
    lengths = []
    for link in range(len(km)):
        others = nx.MultiGraph()
        others.add_weighted_edges_from((start[at], end[at], km[at]) for at in range(len(km)) if at != link)
        lengths.append(km[link] + nx.shortest_path_length(others, start[link], end[link], weight="weight"))
    return lengths


def route_and_single_km(start, end, km, a, b):
    """The shortest route's length, and that of the links whose loss alone parts a from b. None with no route."""

    def without(link):
        graph = nx.MultiGraph()
        graph.add_nodes_from([a, b])
        graph.add_weighted_edges_from((start[at], end[at], km[at]) for at in range(len(km)) if at != link)
        return graph

    if not nx.has_path(without(None), a, b):
        return None
    single = sum(km[link] for link in range(len(km)) if not nx.has_path(without(link), a, b))
    return nx.shortest_path_length(without(None), a, b, weight="weight"), single
