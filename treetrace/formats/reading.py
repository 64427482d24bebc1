"""What every reader returns."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from algorithms.graph import Graph
from treetrace import words
from treetrace.errors import InputError


@dataclass(frozen=True)
class Reading:
    """A graph, with what its text said about it and how that text was understood."""

    graph: Graph
    format: str
    directed: bool | None = None  # None where the text does not say
    root: str | None = None
    notes: tuple[str, ...] = ()
    other_format: str | None = None  # a second way to read the same text
    positions: Mapping[str, complex] = field(default_factory=dict)  # y grows downward
    details: Mapping[str, str] = field(default_factory=dict)  # shown on hover: a block's code
    parts: tuple[str, ...] = ()  # the functions or sheets to choose from
    part: str | None = None

    def noting(self, *notes: str) -> "Reading":
        return replace(self, notes=(*self.notes, *notes))

    def root_vertex(self, name: str | None = None) -> int:
        """`name`, else the root the text names, else the lowest number, else the first vertex."""
        names = self.graph.names
        name = self.root if name is None else name
        if name is not None:
            return vertex_named(self.graph, name)
        if all(re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", name) for name in names):
            return min(range(len(names)), key=lambda v: Decimal(names[v]))
        return 0

    def counts(self) -> str:
        edges = words.count(len(self.graph.edges), "edge")
        return f"{words.vertices(len(self.graph))} and {edges}"

    def as_directed(self) -> tuple[Graph, str]:
        """The graph for dominators, and a sentence if it had to be converted."""
        if self.directed is not False:
            return self.graph, ""
        said = "The graph is undirected, so each edge is taken in both directions."
        return self.graph.both_ways(), said

    def as_undirected(self) -> tuple[Graph, str]:
        """The graph for Kruskal's algorithm, and a sentence if it had to be converted."""
        said = "The graph is directed, so its arrows are dropped; opposite edges become parallel."
        return self.graph, said if self.directed else ""


def vertex_named(graph: Graph, name: str) -> int:
    if name not in graph.names:
        known = words.listing(graph.names)
        raise InputError(f"There is no vertex “{words.shorten(name)}”. The vertices are {known}.")
    return graph.names.index(name)


def choose_part(parts: list[str], wanted: str | None, kind: str) -> tuple[str, list[str]]:
    """The part to read (the first, unless one is named), and a note if there was a choice."""
    listed = words.listing(parts, 200)
    if wanted is not None and wanted not in parts:
        raise InputError(f"There is no {kind} “{wanted}”. The file has {listed}.")
    if wanted is None and len(parts) > 1:
        return parts[0], [f"The file has {len(parts)} {kind}s: {listed}. The first was read."]
    return wanted or parts[0], []
