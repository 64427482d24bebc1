"""What every reader returns."""

import re
from dataclasses import dataclass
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

    def root_vertex(self, name: str | None = None) -> int:
        """`name`, else the root the text names, else the lowest number, else the first vertex."""
        names = self.graph.names
        name = self.root if name is None else name
        if name is not None:
            if name not in names:
                known = words.listing(names)
                raise InputError(f"There is no vertex “{name}”. The vertices are {known}.")
            return names.index(name)
        if all(re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", name) for name in names):
            return min(range(len(names)), key=lambda v: Decimal(names[v]))
        return 0

    def counts(self) -> str:
        edges = words.count(len(self.graph.edges), "edge")
        return f"{words.vertices(len(self.graph))} and {edges}"
