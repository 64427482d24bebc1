"""Rows of `u v` or `u v w`, and the comments with which SNAP and our own writer open them."""

import re
from collections.abc import Iterable
from dataclasses import replace

from treetrace.errors import InputError
from treetrace.formats.builder import Builder
from treetrace.formats.reading import Reading
from treetrace.formats.rows import Rows, unquote
from treetrace.formats.weights import read_weights

_QUOTES = "Put a name that has spaces in double quotes."
_ADJACENCY = "If each line lists a vertex and its neighbours, choose the format “adjacency”."
_DIRECTION = re.compile(r"^# *(un)?directed( graph\b|$)", re.IGNORECASE | re.MULTILINE)
_COUNTS = re.compile(r"^# *Nodes: *([0-9]{1,18}),?\s+Edges: *([0-9]{1,18})", re.I | re.MULTILINE)
_ROOT = re.compile(r"^# *root: *(.+)$", re.IGNORECASE | re.MULTILINE)
_TOP = 5000  # characters in which those comments are looked for


def read(table: Rows, format: str = "edges", vertices: Iterable[str] = ()) -> Reading:
    builder = Builder(format)
    advice = _QUOTES if table.separator == " " else ""
    for line, fields in table.rows:
        if len(fields) > 3:
            found = f"Expected “u v” or “u v weight”, but found {len(fields)} items."
            raise InputError(" ".join(filter(None, [found, advice, _ADJACENCY])), line)
        if "" in fields[:2]:
            raise InputError("This edge lacks one of its two vertices.", line)
    cells = [(line, fields[2] if len(fields) > 2 else "") for line, fields in table.rows]
    weights = read_weights(cells, table.separator, builder.notes, advice)
    for name in vertices:
        builder.vertex(name)
    for (_, fields), weight in zip(table.rows, weights, strict=True):
        if len(fields) == 1:
            builder.vertex(fields[0])
        else:
            builder.edge(fields[0], fields[1], weight)
    return builder.reading()


def without_labels(text: str) -> str:
    """Make comments of the lines with which people describe a graph: "root: a", "directed"."""
    top = (
        re.sub(r"(?im)^(?=root: *\S+ *$|(un)?directed( graph)? *$)", "# ", text[:200]) + text[200:]
    )
    if output := re.search(r"(?im)^(sample |expected )?output\b[\w ]{0,3}:", top[: _TOP * 20]):
        return top[: output.start()] if re.match(r"(?i)\s*(sample )?input", top) else top
    return top


def is_described(text: str) -> bool:
    """Comments describe the graph, so its first line is no header of another kind."""
    return bool(_DIRECTION.search(text, 0, _TOP) or _COUNTS.search(text, 0, _TOP))


def described(reading: Reading, text: str) -> Reading:
    """Apply `# Undirected graph`, `# root: a` and `# Nodes: 5 Edges: 7`."""
    if reading.directed is None and (said := _DIRECTION.search(text, 0, _TOP)):
        reading = replace(reading, directed=not said[1])
    if (root := _ROOT.search(text, 0, _TOP)) and unquote(root[1]) in reading.graph.names:
        reading = replace(reading, root=unquote(root[1]))
    counts = _COUNTS.search(text, 0, _TOP)
    if counts and (int(counts[1]), int(counts[2])) != (
        len(reading.graph),
        len(reading.graph.edges),
    ):
        promised = f"{int(counts[1]):,} vertices and {int(counts[2]):,} edges"
        return reading.noting(
            f"The header promises {promised}, but the file has {reading.counts()}."
        )
    return reading
