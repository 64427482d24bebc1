"""Kruskal's algorithm, keeping each merge as a node above the two components it joins."""

from typing import Literal, NamedTuple

from algorithms.dsu import Dsu
from algorithms.events import Observer
from algorithms.graph import NONE, Graph, Weight

Order = Literal["min", "max"]


class NodeMade(NamedTuple):
    edge: int
    node: int


class Skipped(NamedTuple):
    edge: int
    root: int


class KruskalTree(NamedTuple):
    """Nodes 0 … N − 1 are the vertices. The others follow in order of creation."""

    children: list[tuple[int, ...]]  # of every node; () for a vertex
    edge: dict[int, int]  # the graph edge that made each inner node
    roots: list[int]  # one for each component, in order of their first vertices
    sorted: list[int]  # all the edges, in the order they were taken

    def parents(self, root: int = NONE) -> list[int]:
        """The parent of every node, with `root` standing for none."""
        parent = [root] * len(self.children)
        for node in self.edge:
            for child in self.children[node]:
                parent[child] = node
        return parent

    def path_up(self, node: int) -> list[int]:
        """From a node up to the root of its tree."""
        parent, path = self.parents(), [node]
        while parent[path[-1]] != NONE:
            path.append(parent[path[-1]])
        return path

    def lca(self, u: int, v: int) -> int:
        """The lowest node above both, or NONE. For one query, walking up is enough: O(N)."""
        parent = self.parents()
        while u != v and NONE not in (u, v):
            u, v = parent[min(u, v)], max(u, v)  # a node is numbered after all below it
        return u if u == v else NONE


def edge_weights(graph: Graph) -> list[Weight]:
    """An edge with no weight weighs its position in the input, from 1."""
    return [i if weight is None else weight for i, weight in enumerate(graph.weights, 1)]


def kruskal_tree(
    graph: Graph,
    order: Order = "min",
    all_edges: bool = False,
    observe: Observer = None,
    until: tuple[int, int] | None = None,
) -> KruskalTree:
    """Take the edges by weight, ascending ("min") or descending ("max"). O(N + M log M).

    An edge inside one component is skipped or, with `all_edges`, makes a node with one child.
    One bottleneck needs only the merges `until` its two vertices are joined.

    >>> kruskal_tree(Graph.of([("a", "b", 7), ("b", "c", 2), ("a", "c", 9)])).children
    [(), (), (), (1, 2), (0, 3)]
    """
    n, m = len(graph), len(graph.edges)
    # Python's sort is stable in both directions, so ties keep input order.
    edges = sorted(range(m), key=edge_weights(graph).__getitem__, reverse=order == "max")

    children: list[tuple[int, ...]] = [()] * n
    made_by: dict[int, int] = {}
    dsu = Dsu(n + (m if all_edges else n), observe)  # compresses its own pointers, not the tree
    for edge in edges:
        u, v = graph.edges[edge]
        a, b = dsu.find(u), dsu.find(v)
        if a == b and not all_edges:
            if observe:
                observe(Skipped(edge, a))
            continue
        node = len(children)
        children.append((a,) if a == b else (a, b))
        made_by[node] = edge
        dsu.link(node, a)
        dsu.link(node, b)
        if observe:
            observe(NodeMade(edge, node))
        if until and dsu.find(until[0]) == dsu.find(until[1]):
            break

    roots = [node for node in range(len(children)) if dsu.parent[node] == node]
    if len(roots) > 1 and not until:
        dsu.observe = None  # the merging is over; these finds only put the trees in order
        roots = list(dict.fromkeys(map(dsu.find, range(n))))
    return KruskalTree(children, made_by, roots, edges)
