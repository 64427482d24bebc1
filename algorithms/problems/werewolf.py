"""IOI 2018: walk from s on vertices ≥ l, change form once, then walk on vertices ≤ r to e.

What s can reach is a leaf range in one Kruskal tree, and what e can reach is one in another.
A vertex is a point (its place in the first, its place in the second), and a query a rectangle.
"""

from collections.abc import Sequence
from typing import NamedTuple

from algorithms.events import Observer
from algorithms.fenwick import Fenwick
from algorithms.graph import NONE, Graph
from algorithms.kruskal.queries import Ancestors, nodes_within
from algorithms.kruskal.ranges import LeafRanges, leaf_ranges
from algorithms.kruskal.tree import KruskalTree, Order, edge_weights, kruskal_tree
from algorithms.search import Path, path_to, search, undirected

Query = Sequence[int]  # s, e, l, r


class PointAdded(NamedTuple):
    vertex: int


class Counted(NamedTuple):
    query: int
    closing: bool  # at the right side of its rectangle
    points: int


class Answered(NamedTuple):
    query: int
    points: int
    vertices: list[int]  # those points


class Side(NamedTuple):
    graph: Graph  # weighted for this form
    tree: KruskalTree
    ranges: LeafRanges
    nodes: list[int]  # each query's component; NONE if this form may not stand on its start


class Solution(NamedTuple):
    answers: list[int]
    human: Side
    wolf: Side


def werewolf(graph: Graph, queries: Sequence[Query], observe: Observer = None) -> Solution:
    """O((M + Q) log N).

    >>> path = Graph.of([("0", "1", None), ("1", "2", None)])
    >>> werewolf(path, [(2, 0, 1, 1), (2, 0, 2, 1)]).answers
    [1, 0]
    """
    human = _side(graph, "max", [q[0] for q in queries], [q[2] for q in queries])
    wolf = _side(graph, "min", [q[1] for q in queries], [q[3] for q in queries])

    # Sweep from left to right. A rectangle holds what was added between its two sides.
    (left, right), (bottom, top) = _spans(human), _spans(wolf)
    x, y = left + right, [wolf.ranges.start[v] for v in human.ranges.leaves]
    heights, inside, swept = Fenwick(len(graph)), [0] * len(queries), 0
    for side in sorted(range(len(x)), key=x.__getitem__):
        while swept < x[side]:
            heights.add(y[swept])
            if observe:
                observe(PointAdded(human.ranges.leaves[swept]))
            swept += 1
        closing, query = divmod(side, len(queries))
        points = heights.count(bottom[query], top[query])
        inside[query] += points if closing else -points
        if observe:
            observe(Counted(query, bool(closing), points))

    if observe:
        for query, points in enumerate(inside):
            ys = range(bottom[query], top[query])
            across = human.ranges.leaves[left[query] : right[query]]
            observe(Answered(query, points, [v for v in across if wolf.ranges.start[v] in ys]))
    return Solution([int(points > 0) for points in inside], human, wolf)


def walk(graph: Graph, query: Query, change: int) -> tuple[Path, Path]:
    """The human's way to `change`, a vertex in the query's rectangle, and the wolf's way on."""
    s, e, low, high = query
    human = undirected(graph, lambda edge: min(graph.edges[edge]) >= low)
    wolf = undirected(graph, lambda edge: max(graph.edges[edge]) <= high)
    return path_to(graph, search(human, s), change), path_to(graph, search(wolf, change), e)


def _side(graph: Graph, order: Order, starts: list[int], limits: list[int]) -> Side:
    """An edge is usable when both its ends are, so it weighs its worse end."""
    weighted = Graph(
        graph.names, graph.edges, tuple(map(min if order == "max" else max, graph.edges))
    )
    tree = kruskal_tree(weighted, order)
    ranges, made = leaf_ranges(tree), nodes_within(tree, edge_weights(weighted), order, limits)
    nodes = Ancestors(tree, ranges).component(starts, made).tolist()
    for query, (start, limit) in enumerate(zip(starts, limits, strict=True)):
        if start < limit if order == "max" else start > limit:
            nodes[query] = NONE
    return Side(weighted, tree, ranges, nodes)


def _spans(side: Side) -> tuple[list[int], list[int]]:
    """Where each query's leaf range starts, and where it stops. That of NONE is empty."""
    start, stop = [*side.ranges.start, 0], [*side.ranges.stop, 0]
    return [start[node] for node in side.nodes], [stop[node] for node in side.nodes]
