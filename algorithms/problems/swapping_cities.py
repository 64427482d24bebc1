"""APIO 2020: the least heaviest edge with which two cars can change places without meeting.

They can exactly when their component is not a simple path: it has a cycle, or a vertex of
degree 3 where one can wait. That stays true as edges are added, so it holds all the way up.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from algorithms.events import Observer
from algorithms.graph import NONE, Adjacency, Graph
from algorithms.kruskal.queries import Ancestors
from algorithms.kruskal.ranges import LeafRanges, leaf_ranges
from algorithms.kruskal.tree import KruskalTree, kruskal_tree
from algorithms.search import path_to, search


class Judged(NamedTuple):
    node: int
    cycle: bool
    junction: int  # an end of its edge that now has degree 3 or more, or NONE
    inherited: int  # a child that was switchable already, or NONE


class LcasFound(NamedTuple):
    """The jumps before this found the LCAs; those after it look for switchable nodes."""


class Solution(NamedTuple):
    nodes: list[int]  # the node that answers each query, or NONE
    lcas: list[int]
    tree: KruskalTree
    ranges: LeafRanges
    switchable: list[bool]


def swapping_cities(
    graph: Graph, queries: Sequence[Sequence[int]], observe: Observer = None
) -> Solution:
    """O((M + Q) log M).

    >>> triangle = Graph.of([("a", "b", 1), ("b", "c", 2), ("c", "a", 3)])
    >>> found = swapping_cities(triangle, [(0, 1)])
    >>> triangle.weights[found.tree.edge[found.nodes[0]]]
    3
    """
    tree = kruskal_tree(graph, all_edges=True)
    degree, switchable = [0] * len(graph), [False] * len(graph)
    for node, edge in tree.edge.items():
        u, v = graph.edges[edge]
        degree[u] += 1
        degree[v] += 1
        a, b = tree.children[node][0], tree.children[node][-1]
        junction = u if degree[u] > 2 else v if degree[v] > 2 else NONE
        inherited = a if switchable[a] else b if switchable[b] else NONE
        switchable.append(a == b or junction != NONE or inherited != NONE)
        if observe:
            observe(Judged(node, a == b, junction, inherited))

    ranges = leaf_ranges(tree)
    ancestors = Ancestors(tree, ranges, observe)
    lcas = ancestors.lca([x for x, _ in queries], [y for _, y in queries])
    if observe:
        observe(LcasFound())
    stuck = ~np.array([*switchable, True])
    highest_stuck = ancestors.climb(lcas, lambda above: stuck[above])
    nodes = np.where(stuck[lcas], ancestors.up[0][highest_stuck], lcas)
    found, met = (np.where(t == ancestors.beyond, NONE, t).tolist() for t in (nodes, lcas))
    return Solution(found, met, tree, ranges, switchable)


def swap_moves(graph: Graph, near: Adjacency, x: int, y: int) -> list[tuple[int, int]]:
    """Where the two cars are after each move, on the edges in `near`, where a swap must exist.

    A search over pairs of places. To keep it small, the cars use only the way between them and
    the way to the nearest junction; with no junction, the component is one cycle.
    """
    reached = search(near, x)
    roads = set(reached)
    if (junction := next((v for v in reached if len(near[v]) > 2), None)) is not None:
        roads = {v for end in (y, junction) for v in path_to(graph, reached, end).vertices}
        roads.update(v for _, v in near[junction][:3])

    came_from, queue = {(x, y): (x, y)}, [(x, y)]
    for a, b in queue:
        for pair in [*((v, b) for _, v in near[a]), *((a, v) for _, v in near[b])]:
            if pair[0] != pair[1] and pair not in came_from and roads.issuperset(pair):
                came_from[pair] = a, b
                queue.append(pair)
    moves = [(y, x)]
    while moves[-1] != (x, y):
        moves.append(came_from[moves[-1]])
    return moves[::-1]
