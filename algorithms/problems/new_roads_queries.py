"""New roads queries: a road weighs its place in the order, so each answer is a bottleneck."""

from collections.abc import Sequence

from algorithms.graph import Graph
from algorithms.kruskal.queries import Ancestors
from algorithms.kruskal.ranges import leaf_ranges
from algorithms.kruskal.tree import kruskal_tree


def new_roads_queries(roads: Graph, queries: Sequence[tuple[int, ...]]) -> list[int]:
    """How many roads it takes to join each pair; -1 if none do. O(M + (N + Q) log N).

    >>> roads = Graph.of([("a", "b", None), ("c", "d", None), ("b", "c", None)], "abcde")
    >>> new_roads_queries(roads, [(0, 1), (0, 3), (2, 2), (0, 4)])
    [1, 3, 0, -1]
    """
    tree = kruskal_tree(roads)
    ancestors = Ancestors(tree, leaf_ranges(tree))
    lcas = ancestors.lca([a for a, _ in queries], [b for _, b in queries]).tolist()
    return [
        0 if a == b else -1 if lca == ancestors.beyond else tree.edge[lca] + 1
        for (a, b), lca in zip(queries, lcas, strict=True)
    ]
