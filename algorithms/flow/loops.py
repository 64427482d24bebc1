"""Natural loops. A back edge is an edge t → h where h dominates t."""

from typing import NamedTuple

from algorithms.ancestry import Ancestry
from algorithms.dominators.tree import DominatorTree
from algorithms.events import Observer
from algorithms.graph import NONE, Graph


class Retreats(NamedTuple):
    """An edge to an ancestor in the DFS tree. Only such an edge can be a back edge."""

    edge: int
    is_back: bool


class Gathered(NamedTuple):
    header: int
    vertex: int
    edge: int  # that leaves it for the loop


class Loop(NamedTuple):
    header: int
    body: list[int]  # the header first
    parent: int  # the header of the smallest loop around it, or NONE


class Loops(NamedTuple):
    loops: list[Loop]  # outer ones first
    reducible: bool


def natural_loops(graph: Graph, tree: DominatorTree, observe: Observer = None) -> Loops:
    """O(M) for each level of nesting.

    >>> from algorithms.dominators.lengauer_tarjan import dominator_tree
    >>> graph = Graph.of((u, v, None) for u, v in ["ra", "ab", "bb", "ba"])
    >>> natural_loops(graph, dominator_tree(graph, 0)).loops
    [Loop(header=1, body=[1, 2], parent=-1), Loop(header=2, body=[2], parent=1)]
    """
    dfs, reducible = tree.dfs, True
    is_ancestor, dominates = Ancestry(dfs.preorder, dfs.parent), Ancestry(dfs.preorder, tree.idom)
    back_edges: dict[int, list[int]] = {}
    for h in dfs.preorder:
        for edge, t in graph.in_edges[h]:
            if dfs.entry[t] and is_ancestor(h, t):
                if is_back := dominates(h, t):
                    back_edges.setdefault(h, []).append(edge)
                else:
                    reducible = False  # the cycle that it closes has another way in
                if observe:
                    observe(Retreats(edge, is_back))

    # An outer header dominates the inner ones, and so comes before them.
    loops, innermost = [], [NONE] * len(graph)
    for h, edges in back_edges.items():
        body, work = {h: None}, edges[::-1]
        while work:
            v = graph.edges[edge := work.pop()][0]
            if dfs.entry[v] and v not in body:
                body[v] = None
                work += (entering for entering, _ in reversed(graph.in_edges[v]))
                if observe:
                    observe(Gathered(h, v, edge))
        loops.append(Loop(h, list(body), innermost[h]))
        for v in body:
            innermost[v] = h
    return Loops(loops, reducible)
