"""Semi-NCA: idom(u) is the nearest common ancestor of parent(u) and sdom(u) in the dominator tree.

L. Georgiadis, R. E. Tarjan and R. F. Werneck, "Finding dominators in practice", JGAA 10(1), 2006.
"""

from typing import NamedTuple

from algorithms.dfs import depth_first_search
from algorithms.dominators.sdom import semidominators
from algorithms.dominators.tree import DominatorTree, IdomFound
from algorithms.events import Observer
from algorithms.graph import NONE, EdgeOrder, Graph


class TooLate(NamedTuple):
    vertex: int
    candidate: int


def semi_nca(
    graph: Graph, root: int, tries: EdgeOrder = "input", observe: Observer = None
) -> DominatorTree:
    """O(N²) at worst, but the climbs are short on real programs.

    >>> semi_nca(Graph.of((u, v, None) for u, v in ["12", "23", "24", "13", "34"]), 0).idom
    [-1, 0, 0, 0]
    """
    dfs = depth_first_search(graph, root, tries, observe)
    sdom, entry, parent = semidominators(graph, dfs, observe), dfs.entry, dfs.parent
    idom = [NONE] * len(graph)
    for u in dfs.preorder[1:]:
        d = parent[u]
        while entry[d] > entry[sdom[u]]:
            if observe:
                observe(TooLate(u, d))
            d = idom[d]
        idom[u] = d
        if observe:
            observe(IdomFound(u, d))
    return DominatorTree(dfs, idom)
