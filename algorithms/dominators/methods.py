"""Every method by name, in the order of a course. All give the same tree."""

from collections.abc import Callable

from algorithms.dominators.cooper import cooper
from algorithms.dominators.iterative import iterative
from algorithms.dominators.lengauer_tarjan import lengauer_tarjan
from algorithms.dominators.rdom import Dominators, dominators
from algorithms.dominators.removal import removal
from algorithms.dominators.semi_nca import semi_nca
from algorithms.dominators.tree import DominatorTree
from algorithms.events import Observer
from algorithms.graph import Graph

METHODS: dict[str, Callable[[Graph, int, bool, Observer], DominatorTree | Dominators]] = {
    "removal": removal,
    "iterative": iterative,
    "rdom": dominators,
    "lengauer-tarjan": lengauer_tarjan,
    "semi-nca": semi_nca,
    "cooper": cooper,
}


def dominator_tree(graph: Graph, root: int, by_name: bool = False) -> DominatorTree:
    """For when only the tree matters: Lengauer and Tarjan's method has no slow case."""
    found = lengauer_tarjan(graph, root, by_name)
    return DominatorTree(found.dfs, found.idom)
