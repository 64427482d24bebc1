"""A disjoint-set union in which the caller decides which root goes on top."""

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
        self.parent = list(range(size))  # a root points at itself
        self.observe = observe

    def link(self, above: int, root: int) -> None:
        self.parent[root] = above

    def find(self, element: int) -> int:
        parent, observe = self.parent, self.observe
        path, root = [], element
        while parent[root] != root:
            path.append(root)
            root = parent[root]
        if observe:
            observe(Found([*path, root]))
        for below in path[:-1]:
            if observe:
                observe(Compressed(below, parent[below], root))
            parent[below] = root
        return root
