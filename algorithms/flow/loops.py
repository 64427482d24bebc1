"""Natural loops. A back edge is an edge t → h where h dominates t."""

from typing import NamedTuple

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
                if dominates(h, t):
                    back_edges.setdefault(h, []).append(edge)
                else:
                    reducible = False  # the cycle that it closes has another way in
                if observe:
                    observe(Retreats(edge, dominates(h, t)))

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


class Ancestry:
    """Whether a is at or above v in a tree, in O(1): a subtree is a range of places in preorder."""

    def __init__(self, order: list[int], parent: list[int]) -> None:
        """`order` has parents before their children."""
        self.size, self.place = [1] * len(parent), [0] * len(parent)
        for v in reversed(order[1:]):
            self.size[parent[v]] += self.size[v]
        free = [1] * len(parent)  # the next place under each vertex
        for v in order[1:]:
            self.place[v] = free[parent[v]]
            free[parent[v]] += self.size[v]
            free[v] = self.place[v] + 1

    def __call__(self, a: int, v: int) -> bool:
        return 0 <= self.place[v] - self.place[a] < self.size[a]
