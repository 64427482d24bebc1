"""Codeforces 982F: the vertices that lie on every cycle of a directed graph."""

from typing import NamedTuple

from algorithms.dominators.lengauer_tarjan import dominator_tree
from algorithms.dominators.tree import DominatorTree
from algorithms.dsu import Dsu
from algorithms.events import Observer
from algorithms.graph import Graph


class Peeled(NamedTuple):
    vertex: int


class Contracted(NamedTuple):
    vertex: int
    into: int


class Split(NamedTuple):
    graph: Graph  # the survivor keeps its out-edges, and a new last vertex takes its in-edges
    tree: DominatorTree


class Intersection(NamedTuple):
    survivors: list[int]  # none if there is no cycle
    vertices: list[int]  # on every cycle
    split: Split | None


def cycle_intersection(graph: Graph, observe: Observer = None) -> Intersection:
    """O(M log N).

    >>> cycle_intersection(Graph.of((u, v, None) for u, v in ["ab", "bc", "ca", "ba"])).vertices
    [0, 1]
    """
    survivors = contract(graph, peel(graph, observe), observe)
    if len(survivors) != 1:
        return Intersection(survivors, [], None)
    # Every cycle passes the survivor. Cut there, each is a path from the source to the sink.
    source, sink = survivors[0], len(graph)
    edges = tuple((edge[0], sink) if edge[1] == source else edge for edge in graph.edges)
    split = Graph((*graph.names, f"{graph.names[source]}′"), edges, graph.weights)
    tree = dominator_tree(split, source)
    return Intersection(survivors, sorted(tree.dominators_of(sink)[:-1]), Split(split, tree))


def peel(graph: Graph, observe: Observer = None) -> list[bool]:
    """Delete sinks until none is left. What stays is on a cycle, or leads into one."""
    out_degree = [0] * len(graph)
    for u, _ in graph.edges:
        out_degree[u] += 1
    sinks = [v for v, degree in enumerate(out_degree) if not degree]
    for v in sinks:
        if observe:
            observe(Peeled(v))
        for _, u in graph.in_edges[v]:
            out_degree[u] -= 1
            if not out_degree[u]:
                sinks.append(u)
    return [degree > 0 for degree in out_degree]


def contract(graph: Graph, alive: list[bool], observe: Observer = None) -> list[int]:
    """Merge u into v while v is u's only way on, since every cycle through u then passes v."""
    n = len(graph)
    before: list[set[int]] = [set() for _ in range(n)]
    ways, one_way = [0] * n, [0] * n  # how many out-neighbours, and any one of them
    for u, v in graph.edges:
        if alive[v] and u not in before[v]:
            before[v].add(u)
            ways[u], one_way[u] = ways[u] + 1, v

    merged = Dsu(n)
    queue = [u for u in range(n) if ways[u] == 1]
    for u in queue:
        v = merged.find(one_way[u])
        if v == u:  # only a self-loop is left
            continue
        merged.link(v, u)
        before[v].remove(u)
        # Small into large: a vertex moves O(log N) times. The other way round is quadratic.
        small, large = sorted((before[u], before[v]), key=len)
        for p in small:
            if p in large:  # two of p's ways on have become one
                ways[p] -= 1
                if ways[p] == 1:
                    queue.append(p)
        large |= small
        before[u], before[v] = set(), large
        if observe:
            observe(Contracted(u, v))
    return [v for v in range(n) if alive[v] and merged.parent[v] == v]
