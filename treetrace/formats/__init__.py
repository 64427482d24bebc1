"""Bytes to a graph."""

from dataclasses import replace

from treetrace import words
from treetrace.formats import contest, edge_list
from treetrace.formats.limits import check_bytes, check_counts
from treetrace.formats.reading import Reading
from treetrace.formats.text import decode

FORMATS = {"edges": "an edge list", "contest": "an edge list with a header"}


def read(data: bytes, format: str | None = None) -> Reading:
    """Read `data` as `format`, or as what it looks like. Raises InputError."""
    check_bytes(len(data))
    rows = edge_list.split(decode(data))
    reading = contest.read(rows, None if format is None else format == "contest")
    graph = reading.graph
    check_counts(len(graph), len(graph.edges))
    if 0 < (bare := graph.weights.count(None)) < len(graph.edges):
        note = (
            f"No weight is given for {bare:,} of the {words.count(len(graph.edges), 'edge')}. "
            "In the Kruskal tree such an edge weighs its position in the input."
        )
        reading = replace(reading, notes=(*reading.notes, note))
    return reading
