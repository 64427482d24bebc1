"""The evidence that x does not dominate u: a path from the root to u that avoids x."""

from typing import NamedTuple

from algorithms.graph import NONE, Graph
from algorithms.search import Path, path_to, search


class Detours(NamedTuple):
    """Following the edges back from u leads to the root, or to x if x dominates u."""

    usual: dict[int, int]  # the edge by which a search from the root reaches each vertex
    avoiding: dict[int, dict[int, int]]  # for each x, the edges that differ once x is out


def detours(graph: Graph, root: int) -> Detours:
    """For every x at once. O(NM).

    >>> detours(Graph.of((u, v, None) for u, v in ["ra", "rb", "ay", "by"]), 0).avoiding
    {1: {3: 3}}
    """
    usual = search(graph.out_edges, root)
    below: dict[int, list[int]] = {v: [] for v in usual}
    for v, edge in usual.items():
        if edge != NONE:
            below[graph.edges[edge][0]].append(v)
    avoiding = {}
    for x in usual:
        if x == root or not below[x]:
            continue
        # Only what hangs under x needs another way in.
        behind = list(below[x])
        for v in behind:
            behind += below[v]
        lost, ways = {x, *behind}, {}
        for v in behind:
            for edge, tail in graph.in_edges[v]:
                if tail in usual and tail not in lost:
                    ways[v] = edge
                    break
        queue = list(ways)
        for u in queue:
            for edge, v in graph.out_edges[u]:
                if v in lost and v != x and v not in ways:
                    ways[v] = edge
                    queue.append(v)
        avoiding[x] = {v: edge for v, edge in ways.items() if edge != usual[v]}
    return Detours(usual, avoiding)


def detour(graph: Graph, root: int, x: int, u: int) -> Path:
    """A shortest path to u that avoids x, which must not dominate u. O(N + M)."""
    return path_to(graph, search(graph.out_edges, root, avoid=x), u)
