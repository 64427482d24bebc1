"""Collects what a reader finds, within the limits."""

import math
from collections import Counter

from algorithms.graph import Graph, Weight
from treetrace import words
from treetrace.errors import InputError
from treetrace.formats.limits import MAX_EDGES, MAX_VERTICES, check_counts
from treetrace.formats.reading import Reading


def one_line(text: str) -> str:
    return " ".join(text.split())


class Builder:
    """Vertices are known by the file's ids, and take their labels as names at the end."""

    def __init__(self, format: str, directed: bool | None = None) -> None:
        self.format, self.directed = format, directed
        self.root: str | None = None
        self.notes: list[str] = []
        self.number: dict[str, int] = {}
        self.labels: dict[str, str] = {}
        self.details: dict[str, str] = {}
        self.positions: dict[str, complex] = {}
        self._edges: list[tuple[int, int]] = []
        self._weights: list[Weight | None] = []
        self._directions: list[bool | None] = []

    @property
    def edges(self) -> int:
        return len(self._edges)

    def vertex(self, id: str) -> int:
        v = self.number.setdefault(id, len(self.number))
        if v >= MAX_VERTICES:
            check_counts(vertices=v + 1)
        return v

    def edge(self, u: str, v: str, weight: Weight | None = None, arrow: bool | None = None) -> None:
        """`arrow` is given where this edge itself says whether it is directed."""
        if len(self._edges) >= MAX_EDGES:
            check_counts(edges=len(self._edges) + 1)
        self._edges.append((self.vertex(u), self.vertex(v)))
        self._weights.append(weight)
        self._directions.append(arrow)

    def place(self, id: str, x: object, y: object, y_up: bool = False) -> None:
        """A position that is not a pair of numbers is passed over."""
        try:
            point = complex(float(str(x)), float(str(y)))
        except ValueError:
            return
        if math.isfinite(point.real + point.imag) and abs(point.real) + abs(point.imag) < 1e12:
            self.positions[id] = point.conjugate() if y_up else point

    def check_declared(self, declared: set[str]) -> None:
        if missing := [id for id in self.number if id not in declared]:
            self.notes.append(f"Edges use {words.listing(missing)}, not listed among the vertices.")

    def check_count(self, promised: int, found: int, noun: str, plural: str = "") -> None:
        if promised != found:
            said = words.count(promised, noun, plural)
            self.notes.append(f"The header promises {said}, but the file has {found:,}.")

    def reading(self) -> Reading:
        if not self.number:
            raise InputError("There is no graph here: no vertex was found.")
        name = self._names()
        graph = Graph(tuple(name.values()), tuple(self._edges), tuple(self._weights))
        kinds = {self.directed if arrow is None else arrow for arrow in set(self._directions)}
        directed = True if True in kinds else False if False in kinds else self.directed
        if {True, False} <= kinds:
            plain = [(self.directed if a is None else a) is False for a in self._directions]
            graph = graph.both_ways(plain)
            self.notes.append(
                f"Directed and undirected edges are mixed. The undirected ({sum(plain):,}) "
                "became one edge each way."
            )
        return Reading(
            graph,
            self.format,
            directed,
            name.get(self.root) if self.root is not None else None,
            tuple(self.notes),
            positions={name[id]: at for id, at in self.positions.items() if id in name},
            details={name[id]: text for id, text in self.details.items() if id in name and text},
        )

    def _names(self) -> dict[str, str]:
        name = {
            id: one_line(self.labels.get(id, "")) or one_line(id) or "(no name)"
            for id in self.number
        }
        uses = Counter(name.values())
        if shared := [text for text, times in uses.items() if times > 1]:
            self.notes.append(
                f"Several vertices are called {words.listing(shared)}, so their ids were added."
            )
            for id, text in name.items():
                if uses[text] > 1:
                    name[id] = f"{text} ({one_line(id)})"
                    while name[id] in uses:
                        name[id] += "′"
                    uses[name[id]] = 1
        return name
