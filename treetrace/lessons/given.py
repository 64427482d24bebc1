"""What the user gave a graph beyond its edges: places, text to show on hover, its program."""

from collections.abc import Mapping
from typing import NamedTuple, Self

from algorithms.graph import Graph
from treetrace.formats.reading import Function, Reading

LABEL = 32  # the most characters of a name in a picture


class Given(NamedTuple):
    positions: Mapping[str, complex]  # of every vertex, or of none
    details: Mapping[str, str]
    function: Function | None = None
    is_flow: bool = False  # it is a control-flow graph
    layered: bool = False  # it is to be drawn in layers, if it has no places

    @classmethod
    def of(cls, reading: Reading, positions: Mapping[str, complex] | None = None) -> Self:
        function = reading.function if reading.directed else None
        return cls(positions or {}, reading.details, function, reading.is_flow(), bool(function))

    def places(self, graph: Graph) -> list[complex]:
        if not self.positions:
            return []
        known = [self.positions[name] for name in graph.names if name in self.positions]
        # A virtual exit has no place of its own; it goes below the rest.
        below = complex(sum(known).real / len(known), max(at.imag for at in known) + 110)
        return [self.positions.get(name, below) for name in graph.names]

    def tooltip(self, name: str, label: str) -> str:
        detail = self.details.get(name, "")[:2000]
        return f"{name}\n{detail}".strip() if label != name else detail


NOTHING_GIVEN = Given({}, {})
