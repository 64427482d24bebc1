"""A disjoint-set union in which the caller decides which root goes on top."""

from array import array
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from algorithms.events import Observer


class Found(NamedTuple):
    path: list[int]  # from the element asked about up to its root, before compression


class Compressed(NamedTuple):
    element: int
    was: int
    root: int


class Dsu:
    """Path compression alone, so a call costs O(log N) amortised.

    >>> dsu = Dsu(3)
    >>> dsu.link(1, 0); dsu.link(2, 1); dsu.find(0)
    2
    """

    def __init__(self, size: int, observe: Observer = None) -> None:
        self.parent = array("i", range(size))  # a root points at itself
        self.observe = observe

    def link(self, above: int, root: int) -> None:
        self.parent[root] = above

    def find(self, element: int) -> int:
        parent, root = self.parent, element
        while parent[root] != root:
            root = parent[root]
        if self.observe:
            self._report(element, root, self.observe)
        while parent[element] != root:
            parent[element], element = root, parent[element]
        return root

    def _report(self, element: int, root: int, observe: Callable[[object], None]) -> None:
        path = [element]
        while path[-1] != root:
            path.append(self.parent[path[-1]])
        observe(Found(path))
        for below, above in pairwise(path[:-1]):
            observe(Compressed(below, above, root))
