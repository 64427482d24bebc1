"""The 1979 algorithm: a vertex waits in a bucket until the forest can tell its rdom.

T. Lengauer and R. E. Tarjan, "A fast algorithm for finding dominators in a flowgraph",
TOPLAS 1(1), 1979. This is their simple version, with path compression alone.
"""

from collections import defaultdict

from algorithms.dfs import depth_first_search
from algorithms.dominators.forest import Forest
from algorithms.dominators.rdom import Dominators, RdomFound, immediate_dominators
from algorithms.dominators.sdom import link_vertices
from algorithms.dominators.tree import DominatorTree
from algorithms.events import Observer
from algorithms.graph import NONE, EdgeOrder, Graph


def lengauer_tarjan(
    graph: Graph, root: int, tries: EdgeOrder = "input", observe: Observer = None
) -> Dominators:
    """O(M log N).

    >>> lengauer_tarjan(Graph.of((u, v, None) for u, v in ["12", "23", "24", "13", "34"]), 0).idom
    [-1, 0, 0, 0]
    """
    dfs = depth_first_search(graph, root, tries, observe)
    sdom, rdom = list(range(len(graph))), [NONE] * len(graph)
    forest = Forest(sdom, dfs.entry, observe)
    bucket: dict[int, list[int]] = defaultdict(list)

    for u in link_vertices(graph, dfs, forest, observe):
        bucket[sdom[u]].append(u)
        # Just now parent(u) is the forest root above each v that waits for it, so find(v) covers
        # exactly the tree path from below sdom(v) down to v.
        for v in bucket.pop(dfs.parent[u], ()):
            rdom[v] = forest.find(v)
            if observe:
                observe(RdomFound(v, rdom[v]))
    return Dominators(dfs, sdom, rdom, immediate_dominators(dfs, sdom, rdom, observe))


def dominator_tree(graph: Graph, root: int, tries: EdgeOrder = "input") -> DominatorTree:
    """For when only the tree matters: this method has no slow case."""
    found = lengauer_tarjan(graph, root, tries)
    return DominatorTree(found.dfs, found.idom)
