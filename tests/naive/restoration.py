"""Restoration as the method states it, with networkx and no cleverness."""

import math
from collections import Counter

import networkx as nx


def zones_of(network, level):
    graph = nx.Graph()
    graph.add_nodes_from(range(network.node_count))
    graph.add_edges_from(
        (int(network.start[e]), int(network.end[e])) for e in range(network.link_count) if level[e] < 2
    )
    return {node: min(part) for part in nx.connected_components(graph) for node in part}


def assign(network, level):
    """Mean hours, unserved trips and each link's volume."""
    ways = {}
    for e in range(network.link_count):
        a, b = int(network.start[e]), int(network.end[e])
        if level[e] < 2 and a != b:
            for way, ends in enumerate([(a, b)] if network.one_way[e] else [(a, b), (b, a)]):
                ways[e, way] = ends
    flow = dict.fromkeys(ways, 0.0)

    def hours(e, way):
        top, low = float(network.speed[e]), float(network.min_speed[e])
        empty = top if level[e] == 0 else (top + low) / 2
        return float(network.length_km[e] / max(low, empty - (top - low) / network.capacity[e, way] * flow[e, way]))

    demand = {}
    for o, d, trips in zip(network.demand.origin, network.demand.destination, network.demand.trips, strict=True):
        if o != d:
            demand.setdefault(int(o), []).append((int(d), float(trips)))
    barred = {node for node in range(network.node_count) if not network.through[node]}
    for _ in range(10):
        graph, unserved = nx.DiGraph(), 0.0
        graph.add_nodes_from(range(network.node_count))
        for key in sorted(ways, key=lambda key: -hours(*key)):  # the quickest of parallel links is added last
            graph.add_edge(*ways[key], weight=hours(*key), way=key)
        for origin, row in demand.items():
            usable = graph
            if barred:
                usable = graph.copy()
                usable.remove_edges_from(list(graph.out_edges(barred - {origin})))
            paths = nx.single_source_dijkstra_path(usable, origin)
            for destination, trips in row:
                if destination in paths:
                    for edge in nx.utils.pairwise(paths[destination]):
                        flow[graph.edges[edge]["way"]] += trips / 10
                else:
                    unserved += trips
    total = sum(flow.values())
    volume = [flow.get((e, 0), 0) + flow.get((e, 1), 0) for e in range(network.link_count)]
    return sum(hours(*key) * flow[key] for key in ways) / total if total else 0.0, unserved, volume


def restore(network, damage, strategy, order=(), initial=False, normal=None):
    """The timeline, as a list of dicts. Traffic is assigned again only when some link's level has changed."""
    links = range(network.link_count)
    sites = {
        (int(e), int(s)): [float(c), float(r)]
        for e, s, c, r in zip(damage.link, damage.segment, damage.clear_days, damage.repair_days, strict=True)
    }
    first = {key: list(work) for key, work in sites.items()}
    on_link = {e: sorted(key for key in sites if key[0] == e) for e in links}
    _, normal_unserved, normal_volume = normal or assign(network, [0] * len(links))
    normal_zones = len(set(zones_of(network, [0] * len(links)).values()))
    depots = sorted(
        zip(network.depots.from_day, network.depots.node, network.depots.crews, strict=True), key=lambda d: d[0]
    )

    def crews_on(day):
        return {int(node): int(crews) for since, node, crews in depots if since <= day + 1e-9}

    def site_level(key):
        return 2 if sites[key][0] > 0 else int(sites[key][1] > 0)

    def rank(e):
        rule = (1 if zone_count > normal_zones else 3) if strategy == 7 else strategy
        clear, repair = (sum((first if initial else sites)[key][kind] for key in on_link[e]) for kind in (0, 1))
        work = clear if level[e] == 2 else repair
        keys = {
            0: [order.index(e) if e in order else len(order)],
            1: [work],
            2: [-work],
            3: [-normal_volume[e]],
            4: [-(normal_volume if level[e] == 2 else volume)[e]],
            5: [-normal_volume[e] / (clear + repair)],
            6: [-network.capacity[e, 0], -normal_volume[e]],
        }
        return [round(float(key), 9) for key in keys[rule]]

    day, timeline, assigned = 0.0, [], None
    while True:
        level = [max(map(site_level, on_link[e]), default=0) for e in links]
        zone = zones_of(network, level)
        zone_count = len(set(zone.values()))
        if level != assigned:
            (hours, unserved, volume), assigned = assign(network, level), level
        timeline.append(
            {
                "day": day,
                "damaged_links": sum(map(bool, level)),
                "closed_links": level.count(2),
                "damaged_sites": sum(site_level(key) > 0 for key in sites),
                "closed_sites": sum(site_level(key) == 2 for key in sites),
                "zones": zone_count,
                "lost_trips": unserved - normal_unserved,
                "mean_hours": hours,
            }
        )
        if not any(level):
            return timeline
        spare, hands = Counter(), Counter()
        for node, crews in crews_on(day).items():
            spare[zone[node]] += crews
        ranked = sorted((e for e in links if level[e]), key=rank)
        closures = {e: [key for key in on_link[e] if site_level(key) == 2] for e in ranked}
        for e in ranked:
            for node, nearest in ((network.start[e], 0), (network.end[e], -1)):
                if closures[e] and spare[zone[node]]:
                    spare[zone[node]] -= 1
                    hands[closures[e][nearest]] += 1
        for e in ranked:
            for key in (key for key in on_link[e] if site_level(key) == 1):
                before, after = any(c < key for c in closures[e]), any(c > key for c in closures[e])
                for node, blocked in ((network.start[e], before), (network.end[e], after)):
                    if not blocked and spare[zone[node]] and key not in hands:
                        spare[zone[node]] -= 1
                        hands[key] = 1
        staffed = Counter(crews_on(day))
        changes = [since - day for since, _, _ in depots if since > day + 1e-9 and Counter(crews_on(since)) != staffed]
        step = min([*(sites[key][site_level(key) == 1] / count for key, count in hands.items()), *changes, math.inf])
        if step == math.inf:
            return timeline
        for key, count in hands.items():
            kind = site_level(key) == 1
            left = sites[key][kind] - count * step
            sites[key][kind] = left if left > 1e-9 else 0.0
        day += step
