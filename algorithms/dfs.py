"""Depth-first search of a directed graph: preorder, the DFS tree and the class of each edge."""

from typing import Literal, NamedTuple

from algorithms.events import Observer
from algorithms.graph import NONE, EdgeOrder, Graph


class Entered(NamedTuple):
    vertex: int
    edge: int  # the tree edge that led here; NONE for the root


class NonTreeEdge(NamedTuple):
    edge: int
    kind: Literal["back", "forward", "cross"]


class Finished(NamedTuple):
    vertex: int


class DfsTree(NamedTuple):
    preorder: list[int]  # the reachable vertices, the root first
    entry: list[int]  # position in preorder, from 1; 0 if unreachable
    parent: list[int]
    depth: list[int]
    postorder: list[int]


def depth_first_search(
    graph: Graph, root: int, tries: EdgeOrder = "input", observe: Observer = None
) -> DfsTree:
    """Search from `root`, trying out-edges in the order `tries`. O(N + M).

    >>> graph = Graph.of([("r", "b", None), ("r", "a", None), ("b", "c", None)])
    >>> [graph.names[v] for v in depth_first_search(graph, 0).preorder]
    ['r', 'b', 'c', 'a']
    """
    n, out_edges = len(graph), graph.out_edges_in(tries)
    preorder, entry, parent, depth = [root], [0] * n, [NONE] * n, [0] * n
    finished, postorder = [False] * n, []

    # The stack holds, for each ancestor of u, the edges that it has yet to try.
    u, untried, stack = root, iter(out_edges[root]), []
    entry[root] = 1
    if observe:
        observe(Entered(root, NONE))
    while True:
        for edge, v in untried:
            if not entry[v]:
                preorder.append(v)
                stack.append(untried)
                entry[v], parent[v], depth[v] = len(preorder), u, len(stack)
                if observe:
                    observe(Entered(v, edge))
                u, untried = v, iter(out_edges[v])
                break
            if observe:
                if not finished[v]:
                    observe(NonTreeEdge(edge, "back"))
                else:
                    observe(NonTreeEdge(edge, "forward" if entry[v] > entry[u] else "cross"))
        else:
            finished[u] = True
            postorder.append(u)
            if observe:
                observe(Finished(u))
            if not stack:
                return DfsTree(preorder, entry, parent, depth, postorder)
            u, untried = parent[u], stack.pop()
