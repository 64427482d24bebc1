"""CodeChef GRAPHCNT: count the pairs with paths from the root that share only the root.

Two vertices have such paths exactly when they share no dominator but the root. So all that
matters is fdom(x), the farthest dominator: the child of the root above x in the dominator tree.
"""

from collections import defaultdict
from math import comb
from typing import NamedTuple

from algorithms.dfs import DfsTree, depth_first_search
from algorithms.dominators.lengauer_tarjan import dominator_tree
from algorithms.events import Observer
from algorithms.graph import NONE, Graph


class FdomFound(NamedTuple):
    vertex: int
    sources: list[int]  # its reachable predecessors on a DAG; else its idom


class PairsCounted(NamedTuple):
    pairs: int  # of reachable vertices


class GroupRemoved(NamedTuple):
    fdom: int
    members: list[int]
    pairs: int  # within the group
    left: int


class Pairs(NamedTuple):
    dfs: DfsTree
    fdom: list[int]
    acyclic: bool  # as far as the root reaches
    total: int


def disjoint_pairs(graph: Graph, root: int, observe: Observer = None) -> Pairs:
    """O(N + M) on a DAG, else O(M log N).

    >>> disjoint_pairs(Graph.of((u, v, None) for u, v in ["12", "23", "24"]), 0).total
    3
    """
    dfs = depth_first_search(graph, root)
    finish = [NONE] * len(graph)
    for time, v in enumerate(dfs.postorder):
        finish[v] = time
    acyclic = all(finish[u] > finish[v] for u, v in graph.edges if dfs.entry[u])

    sources: list[list[int]]
    if acyclic:
        sources = [[] for _ in graph.names]
        for u, v in graph.edges:
            if dfs.entry[u]:
                sources[v].append(u)
        if observe:  # a DAG needs no tree, but whoever watches is shown one
            observe(dominator_tree(graph, root))
    else:
        tree = dominator_tree(graph, root)
        sources = [[d] for d in tree.idom]
        if observe:
            observe(tree)

    # Reverse postorder is a topological order of a DAG, and of any dominator tree.
    fdom = [NONE] * len(graph)
    for x in reversed(dfs.postorder[:-1]):
        above = {fdom[p] for p in sources[x]}
        fdom[x] = above.pop() if len(above) == 1 and root not in sources[x] else x
        if observe:
            observe(FdomFound(x, sources[x]))

    groups = defaultdict(list)
    for x in dfs.preorder[1:]:
        groups[fdom[x]].append(x)
    total = comb(len(dfs.preorder), 2)
    if observe:
        observe(PairsCounted(total))
    for head, members in groups.items():
        within = comb(len(members), 2)
        total -= within
        if observe:
            observe(GroupRemoved(head, members, within, total))
    return Pairs(dfs, fdom, acyclic, total)


def disjoint_paths(graph: Graph, root: int, x: int, y: int) -> list[list[int]]:
    """Paths from the root to x and to y that share only the root, which must exist.

    By Menger's theorem they are a flow of 2 to a new vertex after x and y.
    """
    import networkx as nx  # slow to import, and the count does not need it

    end = len(graph)
    flows = nx.DiGraph([*((u, v) for u, v in graph.edges if u != v), (x, end), (y, end)])
    paths = {path[-2]: path[:-1] for path in nx.node_disjoint_paths(flows, root, end)}
    return [paths[x], paths[y]]
