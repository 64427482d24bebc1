"""The dominator tree in four phases: DFS order, sdom, rdom, idom."""

from typing import NamedTuple

from algorithms.dfs import DfsTree, depth_first_search
from algorithms.dominators.sdom import semidominators
from algorithms.dominators.tree import IdomFound
from algorithms.events import Observer
from algorithms.graph import NONE, EdgeOrder, Graph
from algorithms.lifting import PathMinimum


class RdomFound(NamedTuple):
    vertex: int
    rdom: int


class Dominators(NamedTuple):
    """The lists say something only for `dfs.preorder[1:]`."""

    dfs: DfsTree
    sdom: list[int]
    rdom: list[int]
    idom: list[int]


def dominators(
    graph: Graph, root: int, tries: EdgeOrder = "input", observe: Observer = None
) -> Dominators:
    """The immediate dominator of every vertex that `root` reaches. O((N + M) log N).

    >>> graph = Graph.of((u, v, None) for u, v in ["12", "23", "24", "13", "34"])
    >>> found = dominators(graph, root=0)
    >>> [graph.names[values[3]] for values in (found.sdom, found.rdom, found.idom)]
    ['2', '3', '1']
    """
    dfs = depth_first_search(graph, root, tries, observe)
    sdom = semidominators(graph, dfs, observe)
    rdom = relative_dominators(dfs, sdom, observe)
    idom = immediate_dominators(dfs, sdom, rdom, observe)
    return Dominators(dfs, sdom, rdom, idom)


def relative_dominators(dfs: DfsTree, sdom: list[int], observe: Observer = None) -> list[int]:
    """rdom(u) has the earliest sdom on the tree path from just below sdom(u) down to u.

    Ties go to the vertex nearest u.
    """
    length = [dfs.depth[u] - dfs.depth[s] for u, s in enumerate(sdom)]
    paths = PathMinimum(dfs.parent, [dfs.entry[s] for s in sdom], max(length), observe)
    rdom = [NONE] * len(sdom)
    for u in dfs.preorder[1:]:
        rdom[u] = paths.least(u, length[u])
        if observe:
            observe(RdomFound(u, rdom[u]))
    return rdom


def immediate_dominators(
    dfs: DfsTree, sdom: list[int], rdom: list[int], observe: Observer = None
) -> list[int]:
    """In preorder, so that idom(rdom(u)) is known by the time u needs it."""
    idom = [NONE] * len(sdom)
    for u in dfs.preorder[1:]:
        idom[u] = sdom[u] if rdom[u] == u else idom[rdom[u]]
        if observe:
            observe(IdomFound(u, idom[u]))
    return idom
