"""The best plan the slow, plain way: try every choice against every pattern of failures."""

import itertools
import math

import numpy as np

from tests.naive.access import access


def parts(network, is_open):
    part = list(range(network.node_count))
    for link in np.flatnonzero(is_open):
        old, new = part[network.start[link]], part[network.end[link]]
        part = [new if label == old else label for label in part]
    return np.array(part)


def figure(network, is_open, objective):
    if objective == "regions":
        return len(set(parts(network, is_open)))
    if objective == "people":
        part = parts(network, is_open)
        return network.population[~np.isin(part, part[network.opportunities > 0])].sum()
    return (access(network, is_open) * (1 if objective == "tcpai" else network.population)).sum()


def mean_of(network, objective):
    """A function from safeties to the objective's mean."""
    patterns = np.array(list(itertools.product((False, True), repeat=network.link_count)), bool)
    figures = np.array([figure(network, is_open, objective) for is_open in patterns])
    return lambda safety: np.where(patterns, safety, 1 - safety).prod(axis=1) @ figures


def raised(safety, links, raise_to):
    return np.array([max(p, raise_to) if link in links else p for link, p in enumerate(safety)])


def best(network, safety, objective, raise_to, count=math.inf, budget=math.inf):
    mean, links = mean_of(network, objective), range(network.link_count)
    choices = (choice for size in range(len(links) + 1) for choice in itertools.combinations(links, size))
    allowed = [choice for choice in choices if len(choice) <= count and network.cost[list(choice)].sum() <= budget]
    return (min if objective in ("regions", "people") else max)(mean(raised(safety, c, raise_to)) for c in allowed)
