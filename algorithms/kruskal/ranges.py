"""Leaf ranges: in DFS order, the leaves under a node are one contiguous run."""

from typing import NamedTuple

from algorithms.events import Observer
from algorithms.kruskal.tree import KruskalTree


class LeafPlaced(NamedTuple):
    leaf: int


class RangeClosed(NamedTuple):
    node: int


class LeafRanges(NamedTuple):
    """The leaves under t are `leaves[start[t]:stop[t]]`."""

    leaves: list[int]
    start: list[int]
    stop: list[int]


def leaf_ranges(tree: KruskalTree, observe: Observer = None) -> LeafRanges:
    """One DFS over the forest, first child first. O(number of nodes).

    >>> leaf_ranges(KruskalTree([(), (), (), (2, 0), (1, 3)], {3: 0, 4: 1}, [4], [0, 1]))
    LeafRanges(leaves=[1, 2, 0], start=[2, 0, 1, 1, 0], stop=[3, 1, 2, 3, 3])
    """
    leaves: list[int] = []
    start, stop = [0] * len(tree.children), [0] * len(tree.children)
    stack = [(root, False) for root in reversed(tree.roots)]
    while stack:
        node, leaving = stack.pop()
        if leaving:
            stop[node] = len(leaves)
            if observe:
                observe(RangeClosed(node))
        elif tree.children[node]:
            start[node] = len(leaves)
            stack.append((node, True))
            for child in reversed(tree.children[node]):
                stack.append((child, False))
        else:
            start[node], stop[node] = len(leaves), len(leaves) + 1
            leaves.append(node)
            if observe:
                observe(LeafPlaced(node))
    return LeafRanges(leaves, start, stop)
