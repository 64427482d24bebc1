"""Where φ functions go: in the iterated frontier of the blocks that assign a variable.

R. Cytron, J. Ferrante, B. K. Rosen, M. N. Wegman and F. K. Zadeck, TOPLAS 13(4), 1991.
"""

from typing import Literal, NamedTuple

from algorithms.dominators.tree import DominatorTree
from algorithms.events import Observer
from algorithms.flow.blocks import Flow
from algorithms.flow.liveness import live_in, uses


class VariableTaken(NamedTuple):
    variable: str
    assigning: list[int]
    live: dict[int, int] | None  # as `live_in` gives it, for the pruned form


class Met(NamedTuple):
    """y is in the frontier of b, which assigns the variable, perhaps by a φ."""

    b: int
    y: int
    outcome: Literal["placed", "dead", "again"]


def place_phis(
    flow: Flow,
    tree: DominatorTree,
    frontier: list[list[int]],
    pruned: bool = False,
    observe: Observer = None,
) -> list[list[str]]:
    """For each block, the variables that get a φ there. If `pruned`, only those that are live.

    The entry assigns every variable too, but its frontier is empty.
    """
    found = uses(flow, sorted(tree.dfs.preorder))
    phis: list[list[str]] = [[] for _ in flow.blocks]
    for x, assigning in found.assigning.items():
        live = live_in(flow, tree.dfs.entry, found, x) if pruned else None
        if observe:
            observe(VariableTaken(x, assigning, live))
        work, listed, met = list(assigning), set(assigning), set[int]()
        for b in work:
            for y in frontier[b]:
                wanted = y not in met and (live is None or y in live)
                if observe:
                    observe(Met(b, y, "placed" if wanted else "again" if y in met else "dead"))
                if wanted:
                    phis[y].append(x)
                met.add(y)
                if y not in listed:  # values meet there, so it counts as an assignment
                    listed.add(y)
                    work.append(y)
    return phis
