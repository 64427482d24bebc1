"""Semidominators.

sdom(u) is the earliest vertex that has a path to u whose inner vertices are all later than u.

T. Lengauer and R. E. Tarjan, "A fast algorithm for finding dominators in a flowgraph",
TOPLAS 1(1), 1979.
"""

from typing import NamedTuple

from algorithms.dfs import DfsTree
from algorithms.dominators.forest import Forest
from algorithms.events import Observer
from algorithms.graph import Graph


class SdomStarted(NamedTuple):
    vertex: int


class EdgeIgnored(NamedTuple):
    edge: int


class EdgeExamined(NamedTuple):
    edge: int
    found: int  # find(v), for the edge v → u
    offered: int  # its sdom
    held: int  # sdom(u) before this edge
    taken: bool


class Linked(NamedTuple):
    vertex: int
    sdom: int


def semidominators(graph: Graph, dfs: DfsTree, observe: Observer = None) -> list[int]:
    """sdom of each vertex; the root and unreachable vertices keep themselves. O(M log N)."""
    entry, in_edges = dfs.entry, graph.in_edges()
    sdom = list(range(len(graph)))
    forest = Forest(sdom, entry, observe)

    for u in reversed(dfs.preorder[1:]):
        if observe:
            observe(SdomStarted(u))
        for edge in in_edges[u]:
            v = graph.edges[edge][0]
            if not entry[v]:  # no path from the root uses this edge
                if observe:
                    observe(EdgeIgnored(edge))
                continue
            x = forest.find(v)
            earlier = entry[sdom[x]] < entry[sdom[u]]
            if observe:
                observe(EdgeExamined(edge, x, sdom[x], sdom[u], earlier))
            if earlier:
                sdom[u] = sdom[x]
        forest.link(dfs.parent[u], u)
        if observe:
            observe(Linked(u, sdom[u]))
    return sdom
