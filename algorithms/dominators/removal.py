"""Dominators straight from the definition: x dominates whatever is cut off without it.

P. W. Purdom and E. F. Moore, "Immediate predominators in a directed graph", CACM 15(8), 1972.
"""

from typing import NamedTuple

from algorithms.dfs import depth_first_search
from algorithms.dominators.tree import DominatorTree
from algorithms.events import Observer
from algorithms.graph import NONE, EdgeOrder, Graph
from algorithms.search import search


class Removed(NamedTuple):
    vertex: int


class CutOff(NamedTuple):
    removed: int
    vertices: list[int]


def removal(
    graph: Graph, root: int, tries: EdgeOrder = "input", observe: Observer = None
) -> DominatorTree:
    """One search for each vertex. O(NM).

    >>> removal(Graph.of([("r", "a", None), ("a", "b", None)]), 0).idom
    [-1, 0, 1]
    """
    dfs = depth_first_search(graph, root, tries, observe)
    near, others = graph.out_edges, dfs.preorder[1:]
    idom = [NONE] * len(graph)
    for u in others:
        idom[u] = root
    # DFS enters the dominators of u from the top down, so the last to cut u off is the nearest.
    for x in others:
        if observe:
            observe(Removed(x))
        reached = search(near, root, avoid=x, observe=observe)
        cut_off = [u for u in others if u != x and u not in reached]
        for u in cut_off:
            idom[u] = x
        if observe:
            observe(CutOff(x, cut_off))
    return DominatorTree(dfs, idom)
