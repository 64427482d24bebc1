"""Binary lifting: the least vertex on an upward path of a tree, in O(log N) jumps."""

from typing import NamedTuple

from algorithms.events import Observer
from algorithms.graph import NONE


class LevelBuilt(NamedTuple):
    level: int
    up: list[int]
    best: list[int]


class Jumped(NamedTuple):
    start: int
    level: int
    best_so_far: int


class PathMinimum:
    """`up[k][v]` is 2^k steps above v, or NONE.

    `best[k][v]` has the least key of the 2^k vertices which that jump leaves behind: v is one
    of them, and `up[k][v]` is not. Ties go to the lower vertex.
    Building for paths of up to `longest` vertices costs O(N log longest).

    >>> chain = PathMinimum(parent=[NONE, 0, 1, 2], key=[0, 5, 5, 7], longest=3)
    >>> chain.least(3, count=3)
    2
    """

    def __init__(
        self, parent: list[int], key: list[int], longest: int, observe: Observer = None
    ) -> None:
        self.key, self.observe = key, observe
        self.up: list[list[int]] = []
        self.best: list[list[int]] = []
        up, best = parent, list(range(len(parent)))
        for level in range(longest.bit_length()):
            if level:  # a jump is two jumps of half the length
                best = [
                    best[half] if half != NONE and key[best[half]] < key[lower] else lower
                    for lower, half in zip(best, up, strict=True)
                ]
                up = [NONE if half == NONE else up[half] for half in up]
            self.up.append(up)
            self.best.append(best)
            if observe:
                observe(LevelBuilt(level, up, best))

    def least(self, v: int, count: int) -> int:
        """The vertex of least key among `count` vertices from v upward, the longest jump first."""
        least = v
        while count:
            level = count.bit_length() - 1
            if self.key[self.best[level][v]] < self.key[least]:
                least = self.best[level][v]
            if self.observe:
                self.observe(Jumped(v, level, least))
            v = self.up[level][v]
            count -= 1 << level
        return least
