"""CSES 1703: the vertices on every path from a source to a target are the target's dominators."""

from algorithms.dominators.lengauer_tarjan import dominator_tree
from algorithms.dominators.tree import DominatorTree
from algorithms.graph import Graph


def critical_cities(graph: Graph, source: int, target: int) -> tuple[list[int], DominatorTree]:
    """In the order that a route meets them; none if there is no route. O(M log N).

    >>> critical_cities(Graph.of((u, v, None) for u, v in ["12", "23", "24", "35", "45"]), 0, 4)[0]
    [0, 1, 4]
    """
    tree = dominator_tree(graph, source)
    return tree.dominators_of(target) if tree.dfs.entry[target] else [], tree
