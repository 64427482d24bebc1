"""Breadth-first search, for the questions where only reachability or a short path matters."""

from array import array
from collections.abc import Callable, Iterable
from typing import NamedTuple

from algorithms.events import Observer
from algorithms.graph import NONE, Adjacency, Graph


class EdgeTried(NamedTuple):
    edge: int
    vertex: int
    new: bool


def undirected(graph: Graph, usable: Callable[[int], bool]) -> Adjacency:
    """The usable edges, at both their ends."""
    found: list[list[tuple[int, int]]] = [[] for _ in graph.names]
    for edge, (u, v) in enumerate(graph.edges):
        if usable(edge):
            found[u].append((edge, v))
            found[v].append((edge, u))
    return found


def search(
    near: Adjacency, start: int, avoid: int = NONE, observe: Observer = None
) -> dict[int, int]:
    """Each vertex reached without passing `avoid`, with the edge that reached it. O(N + M)."""
    reached_by, queue = {start: NONE}, [start]
    for u in queue:
        for edge, v in near[u]:
            new = v != avoid and v not in reached_by
            if new:
                reached_by[v] = edge
                queue.append(v)
            if observe:
                observe(EdgeTried(edge, v, new))
    return reached_by


class Path(NamedTuple):
    vertices: list[int]
    edges: list[int]


def path_to(graph: Graph, reached_by: dict[int, int], end: int) -> Path:
    """The path by which a search came to `end`.

    >>> graph = Graph.of([("a", "b", None), ("b", "c", None)])
    >>> path_to(graph, search(graph.out_edges, 0), 2)
    Path(vertices=[0, 1, 2], edges=[0, 1])
    """
    vertices, edges = [end], []
    while (edge := reached_by[vertices[-1]]) != NONE:
        u, v = graph.edges[edge]
        edges.append(edge)
        vertices.append(u if v == vertices[-1] else v)
    return Path(vertices[::-1], edges[::-1])


def forest_path(graph: Graph, forest: Iterable[int], start: int, end: int) -> Path:
    """The only path between two vertices of one tree, found by plucking all other leaves. O(N).

    A leaf's one edge is the XOR of those it has, so no vertex needs a list of them.

    >>> forest_path(Graph.of([("a", "b", 1), ("b", "c", 1), ("d", "b", 1)]), [0, 1, 2], 0, 3)
    Path(vertices=[0, 1, 3], edges=[0, 2])
    """
    degree, held = array("i", [0]) * len(graph), array("i", [0]) * len(graph)
    for edge in forest:
        for v in graph.edges[edge]:
            degree[v] += 1
            held[v] ^= edge

    def pluck(leaf: int) -> int:
        edge = held[leaf]
        other = sum(graph.edges[edge]) - leaf
        degree[leaf], degree[other], held[other] = 0, degree[other] - 1, held[other] ^ edge
        return other

    for v in range(len(graph)):
        while degree[v] == 1 and v != start and v != end:
            v = pluck(v)
    path = Path([start], [])
    while (v := path.vertices[-1]) != end:
        path.edges.append(held[v])
        path.vertices.append(pluck(v))
    return path
