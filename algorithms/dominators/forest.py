"""The DSU forest of finished vertices, which Lengauer and Tarjan call LINK and EVAL."""

from typing import NamedTuple

from algorithms.events import Observer
from algorithms.graph import NONE


class Climbed(NamedTuple):
    path: list[int]  # from the vertex asked about up to its root, before compression


class Compressed(NamedTuple):
    vertex: int
    was: int
    root: int
    best: int


class Forest:
    """A part of the DFS tree that grows upward. A call costs O(log N) amortised.

    Invariant: `best[v]` has the earliest sdom on the DFS tree path from v up to, but without,
    `ancestor[v]`. Ties go to the vertex nearest v.
    """

    def __init__(self, sdom: list[int], entry: list[int], observe: Observer = None) -> None:
        self.sdom, self.entry, self.observe = sdom, entry, observe
        self.ancestor = [NONE] * len(sdom)
        self.best = list(range(len(sdom)))

    def link(self, parent: int, child: int) -> None:
        self.ancestor[child] = parent

    def find(self, v: int) -> int:
        """v if it is a root; else the vertex of earliest sdom from v up to, not with, its root."""
        ancestor = self.ancestor
        if ancestor[v] == NONE:
            if self.observe:
                self.observe(Climbed([v]))
            return v

        path, root = [], v
        while ancestor[root] != NONE:
            path.append(root)
            root = ancestor[root]
        if self.observe:
            self.observe(Climbed([*path, root]))

        best, sdom, entry = self.best, self.sdom, self.entry
        # From the top down, so that the vertex above already speaks for the rest of the path.
        above = path.pop()
        while path:
            below = path.pop()
            if entry[sdom[best[above]]] < entry[sdom[best[below]]]:
                best[below] = best[above]
            ancestor[below] = root
            if self.observe:
                self.observe(Compressed(below, above, root, best[below]))
            above = below
        return best[v]
