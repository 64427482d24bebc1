"""What the user gave a graph beyond its edges: places, and text to show on hover."""

from collections.abc import Mapping
from typing import NamedTuple

from algorithms.graph import Graph

LABEL = 32  # the most characters of a name in a picture


class Given(NamedTuple):
    positions: Mapping[str, complex]  # of every vertex, or of none
    details: Mapping[str, str]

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
