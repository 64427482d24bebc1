"""Dominance frontiers: y is in frontier(d) if d dominates a predecessor of y, but not y strictly.

R. Cytron and others, TOPLAS 13(4), 1991; the walk up the tree is Cooper, Harvey and Kennedy's.
"""

from typing import NamedTuple

from algorithms.dominators.tree import DominatorTree
from algorithms.events import Observer
from algorithms.graph import Graph


class Added(NamedTuple):
    edge: int
    runner: int


class WalkEnded(NamedTuple):
    edge: int
    runner: int


def frontiers(graph: Graph, tree: DominatorTree, observe: Observer = None) -> list[list[int]]:
    """Each frontier, in DFS order. O(M + the size of the answer).

    >>> from algorithms.dominators.lengauer_tarjan import dominator_tree
    >>> diamond = Graph.of((u, v, None) for u, v in ["ra", "rb", "ay", "by"])
    >>> frontiers(diamond, dominator_tree(diamond, 0))
    [[], [3], [3], []]
    """
    dfs, idom = tree
    frontier: list[list[int]] = [[] for _ in graph.names]
    for y in dfs.preorder:
        for edge, runner in graph.in_edges[y]:
            if not dfs.entry[runner]:
                continue
            # If an earlier walk has given y to this runner, it has done the rest of the way too.
            while runner != idom[y] and frontier[runner][-1:] != [y]:
                frontier[runner].append(y)
                if observe:
                    observe(Added(edge, runner))
                runner = idom[runner]
            if observe:
                observe(WalkEnded(edge, runner))
    return frontier
