"""Questions about the graph, each answered at one node of the Kruskal tree.

A node is numbered after its children, so "within a limit" means "numbered below something".
Climbs take arrays, to answer a judge's 200,000 queries in one go; a lesson passes just one.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from decimal import MAX_PREC, localcontext
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from algorithms.events import Observer
from algorithms.graph import Weight
from algorithms.kruskal.ranges import LeafRanges
from algorithms.kruskal.tree import KruskalTree, Order

Nodes = NDArray[np.int32]


class JumpTried(NamedTuple):
    level: int
    start: Nodes
    end: Nodes
    taken: NDArray[np.bool_]


class Ancestors:
    """Binary lifting: `up[k][t]` is 2^k steps above t, or `beyond`. O(N log N) to build."""

    def __init__(self, tree: KruskalTree, ranges: LeafRanges, observe: Observer = None) -> None:
        self.observe, self.beyond = observe, len(tree.children)
        self.up = [np.array([*tree.parents(root=self.beyond), self.beyond], dtype=np.int32)]
        while (farther := self.up[-1][self.up[-1]]).min() < self.beyond:
            self.up.append(farther)
        self.start = np.array([*ranges.start, 0])
        self.stop = np.array([*ranges.stop, len(ranges.leaves)])

    def climb(self, start: ArrayLike, allowed: Callable[[Nodes], NDArray[np.bool_]]) -> Nodes:
        """The highest allowed ancestors; what is above a forbidden node must be forbidden too."""
        nodes = np.array(start, dtype=np.int32)
        for level in reversed(range(len(self.up))):
            above = self.up[level][nodes]
            taken = (above != self.beyond) & allowed(above)
            if self.observe:
                self.observe(JumpTried(level, nodes, above, taken))
            nodes = np.where(taken, above, nodes)
        return nodes

    def component(self, v: ArrayLike, nodes_made: ArrayLike) -> Nodes:
        """The node whose leaves v can reach, when only the first `nodes_made` nodes exist."""
        limit = np.asarray(nodes_made)
        return self.climb(v, lambda above: above < limit)

    def lca(self, u: ArrayLike, v: ArrayLike) -> Nodes:
        """For leaves u ≠ v, the lowest node above both; `beyond` if they are in different trees."""
        place = self.start[np.asarray(v, dtype=np.int32)]
        below = self.climb(
            u, lambda above: (place < self.start[above]) | (place >= self.stop[above])
        )
        return np.asarray(self.up[0][below])


def nodes_within(
    tree: KruskalTree, weights: Sequence[Weight], order: Order, limits: Sequence[Weight]
) -> list[int]:
    """For each limit, how many nodes exist once the weights up to it (or down to it) are in."""
    made = [weights[edge] for edge in tree.edge.values()]
    leaves = len(tree.children) - len(made)
    if order == "min":
        return [leaves + bisect_right(made, limit) for limit in limits]
    made.reverse()
    return [len(tree.children) - bisect_left(made, limit) for limit in limits]


def nodes_after(tree: KruskalTree) -> list[int]:
    """For each x from 0 to M, how many nodes exist once the first x sorted edges are in."""
    makers, counts = set(tree.edge.values()), [len(tree.children) - len(tree.edge)]
    for edge in tree.sorted:
        counts.append(counts[-1] + (edge in makers))
    return counts


class Totals(NamedTuple):
    size: int
    sum: Weight
    maximum: Weight


def totals(tree: KruskalTree, values: Sequence[Weight]) -> list[Totals]:
    """The count, sum and maximum of the values under every node. O(number of nodes)."""
    found = [Totals(1, value, value) for value in values]
    with localcontext(prec=MAX_PREC):  # sums of Decimals are then exact
        for node in tree.edge:
            sizes, sums, maxima = zip(*(found[child] for child in tree.children[node]), strict=True)
            found.append(Totals(sum(sizes), sum(sums), max(maxima)))
    return found
