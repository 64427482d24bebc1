"""Codeforces 1416D: take the largest value that a vertex can reach, while edges are deleted.

With time run backwards, deletions are insertions, and the Kruskal tree records every component.
"""

from collections.abc import Sequence
from typing import NamedTuple

from algorithms.events import Observer
from algorithms.graph import Graph
from algorithms.kruskal.queries import Ancestors, nodes_after
from algorithms.kruskal.ranges import LeafRanges, leaf_ranges
from algorithms.kruskal.tree import KruskalTree, kruskal_tree
from algorithms.segment_tree import MaxTree

TAKE, DELETE = 1, 2


class Taken(NamedTuple):
    query: int
    node: int
    value: int


class Solution(NamedTuple):
    answers: list[int]
    timed: Graph  # each edge weighs its place in backward time, from 1
    tree: KruskalTree
    ranges: LeafRanges


def graph_and_queries(
    graph: Graph, values: Sequence[int], queries: Sequence[Sequence[int]], observe: Observer = None
) -> Solution:
    """A query is (TAKE, vertex) or (DELETE, edge). Values are distinct. O((M + Q) log N).

    >>> queries = [(DELETE, 0), (TAKE, 0), (TAKE, 0)]
    >>> graph_and_queries(Graph.of([("a", "b", None)]), [3, 8], queries).answers
    [3, 0]
    """
    m = len(graph.edges)
    place, present = [0] * m, m
    takes, edges_present = [], []
    for query, (kind, subject) in enumerate(queries):
        if kind == DELETE:  # the first to go is the last to come back
            place[subject], present = present, present - 1
        else:
            takes.append(query)
            edges_present.append(present)
    for i, edge in enumerate([edge for edge in range(m) if not place[edge]], 1):
        place[edge] = i

    timed = Graph(graph.names, graph.edges, tuple(place))
    tree = kruskal_tree(timed)
    ranges, made = leaf_ranges(tree), nodes_after(tree)
    starts, limits = [queries[query][1] for query in takes], [made[x] for x in edges_present]
    pinned = Ancestors(tree, ranges).component(starts, limits).tolist()

    maxima = MaxTree([values[leaf] for leaf in ranges.leaves], observe)
    position = {values[leaf]: i for i, leaf in enumerate(ranges.leaves)}
    answers = []
    for query, node in zip(takes, pinned, strict=True):
        largest = maxima.maximum(ranges.start[node], ranges.stop[node])
        if largest:
            maxima.set(position[largest], 0)
        answers.append(largest)
        if observe:
            observe(Taken(query, node, largest))
    return Solution(answers, timed, tree, ranges)
