"""The iterative method, with each set kept as a path in the tree that is being guessed.

K. D. Cooper, T. J. Harvey and K. Kennedy, "A simple, fast dominance algorithm", 2001.
"""

from typing import NamedTuple

from algorithms.dfs import depth_first_search
from algorithms.dominators.iterative import PassEnded
from algorithms.dominators.tree import DominatorTree
from algorithms.events import Observer
from algorithms.graph import NONE, EdgeOrder, Graph


class FingerMoved(NamedTuple):
    start: int
    end: int
    other: int


class PredecessorTaken(NamedTuple):
    edge: int
    before: int  # the guess so far; NONE at first
    after: int  # NONE if the predecessor has no guess of its own yet


class Guessed(NamedTuple):
    vertex: int
    old: int
    new: int


def cooper(
    graph: Graph, root: int, tries: EdgeOrder = "input", observe: Observer = None
) -> DominatorTree:
    """A few passes in reverse postorder, usually; up to N of them on irreducible graphs.

    >>> cooper(Graph.of((u, v, None) for u, v in ["12", "23", "24", "13", "34"]), 0).idom
    [-1, 0, 0, 0]
    """
    dfs = depth_first_search(graph, root, tries, observe)
    order, in_edges = dfs.postorder[::-1], graph.in_edges
    rank = [0] * len(graph)
    for place, v in enumerate(order):
        rank[v] = place
    idom = [NONE] * len(graph)

    def intersect(a: int, b: int) -> int:
        while a != b:
            if rank[a] < rank[b]:
                a, b = b, a
            if observe:
                observe(FingerMoved(a, idom[a], b))
            a = idom[a]
        return a

    changed = True
    while changed:
        changed = False
        for u in order[1:]:
            guess = NONE
            for edge, p in in_edges[u]:
                before = guess
                known = p == root or idom[p] != NONE
                if known:
                    guess = p if guess == NONE else intersect(p, guess)
                if observe:
                    observe(PredecessorTaken(edge, before, guess if known else NONE))
            if observe:
                observe(Guessed(u, idom[u], guess))
            changed |= guess != idom[u]
            idom[u] = guess
        if observe:
            observe(PassEnded(changed))
    return DominatorTree(dfs, idom)
