"""Finding where lines meet: at their ends, at T-junctions, at shared vertices and, if asked, where they cross."""

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from analysis.arrays import Floats, Ints
from analysis.progress import Progress

_BATCH = 50_000  # segments between looks at Cancel


@dataclass(frozen=True)
class Joined:
    vertices: Ints  # along one line after another
    lines: Ints
    points: Floats  # by vertex
    gaps: int  # ends that were moved to meet another end
    tees: int
    crossings: int  # on one level, joined or not


def join(
    path: Floats, lines: Ints, levels: Ints, within: float, grain: float, at_crossings: bool, progress: Progress
) -> Joined:
    """`levels` is by line, 0 on the ground. Points nearer than `grain` are one; `within` is the tolerance."""
    within = max(within, 2 * grain)
    inside = lines[:-1] == lines[1:]
    segments = np.flatnonzero(inside)  # each by the place of its first point in `path`
    steps = np.hypot(*np.diff(path, axis=0).T) * inside
    walked = np.concatenate([[0], np.cumsum(steps)])
    firsts, lasts = np.flatnonzero(np.append(True, ~inside)), np.flatnonzero(np.append(~inside, True))
    ends = np.concatenate([firsts, lasts])
    level = levels[lines]
    vertex = _numbered(path, level, grain)
    degree = np.bincount(np.concatenate([vertex[segments], vertex[segments + 1]]))[vertex]
    short = np.zeros(vertex.max() + 1, bool)
    short[vertex[ends[np.tile(walked[lasts] - walked[firsts] <= within, 2)]]] = True

    tips = ends[np.unique(vertex[ends], return_index=True)[1]]
    a, b = tips[KDTree(path[tips]).query_pairs(within, output_type="ndarray")].reshape(-1, 2).T
    # Two roads that both carry on are one junction only on one level, and a chain of tiny lines must not collapse.
    meet = (degree[a] == 1) | (degree[b] == 1) | ((level[a] == level[b]) & ~short[vertex[a]] & ~short[vertex[b]])
    a, b = a[meet], b[meet]
    gaps = int((np.hypot(*(path[a] - path[b]).T) > grain).sum())
    cluster = _groups(vertex[a], vertex[b], vertex.max() + 1)[vertex]
    progress(0.2)

    def near_own_end(tip: Ints, line: Ints, along: Floats) -> np.ndarray:
        """Whether that spot of the line is beside an end which is already joined to the tip."""
        return ((cluster[firsts[line]] == cluster[tip]) & (along - walked[firsts[line]] <= 3 * within)) | (
            (cluster[lasts[line]] == cluster[tip]) & (walked[lasts[line]] - along <= 3 * within)
        )

    pieces = shapely.linestrings(np.stack([path[segments], path[segments + 1]], axis=1))
    tree = shapely.STRtree(pieces)
    tip, at = tree.query(shapely.box(*(path[tips] - within).T, *(path[tips] + within).T))
    tip, at = tips[tip], segments[at]
    run = path[at + 1] - path[at]
    share = np.clip(((path[tip] - path[at]) * run).sum(axis=1) / np.maximum(steps[at] ** 2, 1e-300), 0, 1)
    distance = np.hypot(*(path[at] + share[:, None] * run - path[tip]).T)
    # A bridge may land on the middle of a road, but a road that ends beneath a bridge does not join it.
    lands = (level[tip] == level[at]) | ((level[at] == 0) & (degree[tip] == 1))
    good = (distance <= within) & lands & ~near_own_end(tip, lines[at], walked[at] + share * steps[at])
    good = np.flatnonzero(good & ~(short[vertex[tip]] & (degree[tip] > 1)))
    good = good[np.argsort(distance[good], kind="stable")]
    good = good[np.unique(cluster[tip[good]].astype(np.int64) * len(firsts) + lines[at[good]], return_index=True)[1]]
    tip, at, share = tip[good], at[good], share[good]
    tees = len(np.unique(cluster[tip]))
    share = np.where(np.minimum(share, 1 - share) * steps[at] <= within, share.round(), share)

    crossed, shares = [np.zeros((0, 2), int)], [np.zeros((0, 2))]
    for start in range(0, len(pieces), _BATCH):
        progress(0.4 + 0.5 * start / len(pieces))
        one, other = tree.query(pieces[start : start + _BATCH])
        pair = segments[np.column_stack([one + start, other])[one + start < other]]
        pair, where = _crossings(path, pair[level[pair[:, 0]] == level[pair[:, 1]]], vertex)
        along = walked[pair] + where * steps[pair]
        clear = np.minimum(along - walked[firsts[lines[pair]]], walked[lasts[lines[pair]]] - along) > within
        crossed.append(pair[clear.all(axis=1)])
        shares.append(where[clear.all(axis=1)])
    pair, where = np.concatenate(crossed), np.concatenate(shares)
    spots = path[pair[:, 0]] + where[:, :1] * (path[pair[:, 0] + 1] - path[pair[:, 0]])
    crossings = len(np.unique(_numbered(spots, level[pair[:, 0]], grain)))
    if not at_crossings:
        pair, where = pair[:0], where[:0]

    at, share = np.concatenate([at, *pair.T]), np.concatenate([share, *where.T])
    added = len(path) + np.arange(len(at))
    a, b = np.concatenate([a, tip, added[len(tip) + len(pair) :]]), np.concatenate([b, added[: len(tip) + len(pair)]])
    order = np.lexsort((np.concatenate([np.full(len(path), -1.0), share]), np.concatenate([np.arange(len(path)), at])))
    path = np.vstack([path, path[at] * (1 - share[:, None]) + path[at + 1] * share[:, None]])
    lines = np.concatenate([lines, lines[at]])
    vertex = _numbered(path, levels[lines], grain)
    vertex = _groups(vertex[a], vertex[b], vertex.max() + 1)[vertex]
    points = np.empty((vertex.max() + 1, 2))
    points[vertex] = path  # the last wins, so an end moves onto the line that it joins
    return Joined(vertex[order], lines[order], points, gaps, tees, crossings)


def _numbered(points: Floats, level: Ints, grain: float) -> Ints:
    cells = np.round(points / grain)
    spot = np.unique(cells[:, 0] + 1j * cells[:, 1], return_inverse=True)[1]
    return np.unique(spot + 1j * level, return_inverse=True)[1] if level.any() else spot


def _groups(a: Ints, b: Ints, count: int) -> Ints:
    return connected_components(coo_array((np.ones(len(a)), (a, b)), (count, count)), directed=False)[1]


def _crossings(path: Floats, pair: Ints, vertex: Ints) -> tuple[Ints, Floats]:
    """The pairs of segments that cross without sharing a vertex, and how far along each they do."""
    one, other = pair.T
    apart = np.all([vertex[one + i] != vertex[other + j] for i in (0, 1) for j in (0, 1)], axis=0)
    one, other = pair[apart].T
    u, v, gap = path[one + 1] - path[one], path[other + 1] - path[other], path[other] - path[one]

    def cross(p: Floats, q: Floats) -> Floats:
        return p[:, 0] * q[:, 1] - p[:, 1] * q[:, 0]

    with np.errstate(all="ignore"):
        where = np.column_stack([cross(gap, v), cross(gap, u)]) / cross(u, v)[:, None]
    meets = ((where >= 0) & (where <= 1)).all(axis=1)
    return pair[apart][meets], where[meets]
