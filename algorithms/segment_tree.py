"""A segment tree for range maxima, stored as a heap: node i has the children 2i and 2i + 1."""

from collections.abc import Sequence
from typing import NamedTuple

from algorithms.events import Observer


class Built(NamedTuple):
    best: list[int]  # of every node; the second half holds the values


class Read(NamedTuple):
    node: int


class Written(NamedTuple):
    node: int
    value: int


class MaxTree:
    """Over values that are not negative. Each call costs O(log N).

    >>> tree = MaxTree([5, 9, 2]); tree.maximum(0, 3)
    9
    >>> tree.set(1, 0); tree.maximum(1, 3)
    2
    """

    def __init__(self, values: Sequence[int], observe: Observer = None) -> None:
        self.size, self.observe = 1 << (len(values) - 1).bit_length(), observe
        self.best = best = [0] * self.size + [*values] + [0] * (self.size - len(values))
        for node in reversed(range(1, self.size)):
            best[node] = max(best[2 * node], best[2 * node + 1])
        if observe:
            observe(Built(best.copy()))

    def maximum(self, start: int, stop: int) -> int:
        best, observe, found = self.best, self.observe, 0
        start, stop = start + self.size, stop + self.size
        while start < stop:
            if start & 1:  # a right child: its parent reaches outside the range
                if best[start] > found:
                    found = best[start]
                if observe:
                    observe(Read(start))
                start += 1
            if stop & 1:
                if best[stop - 1] > found:
                    found = best[stop - 1]
                if observe:
                    observe(Read(stop - 1))
            start >>= 1
            stop >>= 1
        return found

    def set(self, place: int, value: int) -> None:
        best, node = self.best, place + self.size
        while node and best[node] != value:
            best[node] = value
            if self.observe:
                self.observe(Written(node, value))
            if best[node ^ 1] > value:
                value = best[node ^ 1]
            node >>= 1
