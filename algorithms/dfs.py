"""Depth-first search of a directed graph: preorder, the DFS tree and the class of each edge."""

from typing import Literal, NamedTuple

from algorithms.events import Observer
from algorithms.graph import NONE, Graph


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
    graph: Graph, root: int, by_name: bool = False, observe: Observer = None
) -> DfsTree:
    """Search from `root`, trying out-edges in input order (or by name). O(N + M).

    >>> graph = Graph.of([("r", "b", None), ("r", "a", None), ("b", "c", None)])
    >>> [graph.names[v] for v in depth_first_search(graph, 0).preorder]
    ['r', 'b', 'c', 'a']
    """
    n = len(graph)
    preorder, entry, parent, depth = [root], [0] * n, [NONE] * n, [0] * n
    finished, postorder = [False] * n, []
    # An iterator remembers how far each vertex has got, as a recursive call would.
    untried = [iter(edges) for edges in graph.out_edges(by_name)]

    entry[root] = 1
    stack = [root]
    if observe:
        observe(Entered(root, NONE))
    while stack:
        u = stack[-1]
        for edge in untried[u]:
            v = graph.edges[edge][1]
            if not entry[v]:
                preorder.append(v)
                entry[v], parent[v], depth[v] = len(preorder), u, len(stack)
                stack.append(v)
                if observe:
                    observe(Entered(v, edge))
                break
            if observe:
                if not finished[v]:
                    observe(NonTreeEdge(edge, "back"))
                else:
                    observe(NonTreeEdge(edge, "forward" if entry[v] > entry[u] else "cross"))
        else:
            finished[stack.pop()] = True
            postorder.append(u)
            if observe:
                observe(Finished(u))
    return DfsTree(preorder, entry, parent, depth, postorder)
