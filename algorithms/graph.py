"""A small, immutable multigraph whose edges keep their input order."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from types import NoneType
from typing import Literal, Self

# Never a float: weights are compared and shown exactly.
Weight = int | Decimal

Adjacency = Sequence[Sequence[tuple[int, int]]]  # for each vertex, (edge, its other end)

EdgeOrder = Literal["input", "name", "last"]  # in which a search tries the edges out of a vertex

# Stands where a vertex is expected and there is none, such as the parent of a root.
NONE = -1


@dataclass(frozen=True)
class Graph:
    """Vertex v is called `names[v]`; edge i is `edges[i]` and weighs `weights[i]`."""

    names: tuple[str, ...]
    edges: tuple[tuple[int, int], ...]
    weights: tuple[Weight | None, ...]

    @classmethod
    def of(
        cls, edges: Iterable[tuple[str, str, Weight | None]], vertices: Iterable[str] = ()
    ) -> Self:
        """Number `vertices`, then the other names in order of first appearance.

        >>> Graph.of([("a", "b", None), ("c", "a", 5)]).edges
        ((0, 1), (2, 0))
        """
        number = {name: v for v, name in enumerate(dict.fromkeys(vertices))}
        pairs, weights = [], []
        for u, v, weight in edges:
            pairs.append((number.setdefault(u, len(number)), number.setdefault(v, len(number))))
            weights.append(weight)
        return cls(tuple(number), tuple(pairs), tuple(weights))

    def __len__(self) -> int:
        return len(self.names)

    def both_ways(self, which: Sequence[bool] | None = None) -> Self:
        """Each edge (or each that `which` picks) followed by its opposite; a self-loop once."""
        edges, weights = [], []
        for i, ((u, v), weight) in enumerate(zip(self.edges, self.weights, strict=True)):
            twice = u != v and (which is None or which[i])
            edges += [(u, v), (v, u)][: 1 + twice]
            weights += [weight] * (1 + twice)
        return type(self)(self.names, tuple(edges), tuple(weights))

    def reversed(self) -> Self:
        return type(self)(self.names, tuple((v, u) for u, v in self.edges), self.weights)

    def unweighted(self) -> int:
        """How many edges have no weight."""
        return [*map(type, self.weights)].count(NoneType)  # a Decimal is slow to compare

    def isolated(self) -> list[int]:
        touched = {v for edge in self.edges for v in edge}
        return [v for v in range(len(self)) if v not in touched]

    @cached_property
    def out_edges(self) -> Adjacency:
        """For each vertex, the edges that leave it, in input order, each with where it leads."""
        leaving: list[list[tuple[int, int]]] = [[] for _ in self.names]
        for edge, (u, v) in enumerate(self.edges):
            leaving[u].append((edge, v))
        return leaving

    @cached_property
    def in_edges(self) -> Adjacency:
        """For each vertex, the edges that enter it, in input order, each with where it is from."""
        entering: list[list[tuple[int, int]]] = [[] for _ in self.names]
        for edge, (u, v) in enumerate(self.edges):
            entering[v].append((edge, u))
        return entering

    def out_edges_in(self, order: EdgeOrder) -> Adjacency:
        """Lists linked by `head` and `next` arrays give the "last" edge first."""
        if order == "last":
            return [edges[::-1] for edges in self.out_edges]
        if order == "name":
            keys = [natural_key(name) for name in self.names]
            return [sorted(edges, key=lambda edge: keys[edge[1]]) for edges in self.out_edges]
        return self.out_edges


def natural_key(name: str) -> list[str | Decimal]:
    """A sort key that compares the numbers inside names as numbers.

    >>> sorted(["b10", "b2", "10", "2", "-3"], key=natural_key)
    ['-3', '2', '10', 'b2', 'b10']
    """
    parts = re.split(r"((?:^-)?[0-9]+)", name)
    return [Decimal(part) if i % 2 else part for i, part in enumerate(parts)]
