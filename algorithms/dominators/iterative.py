"""Dominators as a data-flow problem: dom(u) = {u} ∪ ⋂ dom(p), over the predecessors p of u.

A set is an int, in which bit i stands for `preorder[i]`.
"""

from typing import NamedTuple

from algorithms.dfs import depth_first_search
from algorithms.dominators.tree import DominatorTree, IdomFound
from algorithms.events import Observer
from algorithms.graph import NONE, EdgeOrder, Graph


class Intersected(NamedTuple):
    edge: int
    common: int


class SetUpdated(NamedTuple):
    vertex: int
    old: int
    new: int


class PassEnded(NamedTuple):
    changed: bool


def iterative(
    graph: Graph, root: int, tries: EdgeOrder = "input", observe: Observer = None
) -> DominatorTree:
    """Start from full sets, and shrink them until a pass changes nothing. O(N²) bits.

    >>> iterative(Graph.of([("r", "a", None), ("a", "b", None)]), 0).idom
    [-1, 0, 1]
    """
    dfs = depth_first_search(graph, root, tries, observe)
    in_edges, everything = graph.in_edges, (1 << len(dfs.preorder)) - 1
    dom = [everything] * len(graph)
    dom[root] = 1

    changed = True
    while changed:
        changed = False
        for bit, u in enumerate(dfs.preorder[1:], 1):
            common = everything
            for edge, p in in_edges[u]:
                if dfs.entry[p]:
                    common &= dom[p]
                    if observe:
                        observe(Intersected(edge, common))
            new = common | 1 << bit
            if observe:
                observe(SetUpdated(u, dom[u], new))
            changed |= new != dom[u]
            dom[u] = new
        if observe:
            observe(PassEnded(changed))

    idom = [NONE] * len(graph)
    for bit, u in enumerate(dfs.preorder[1:], 1):
        # Of u's other dominators, the nearest was entered last: it is the highest bit.
        idom[u] = dfs.preorder[(dom[u] ^ 1 << bit).bit_length() - 1]
        if observe:
            observe(IdomFound(u, idom[u]))
    return DominatorTree(dfs, idom)
