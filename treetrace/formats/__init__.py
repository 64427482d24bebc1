"""Bytes to a graph. There is a module for each format, and `writers` for the way back."""

from collections.abc import Callable
from dataclasses import replace
from importlib import import_module

from treetrace import words
from treetrace.errors import InputError
from treetrace.formats import (
    adjacency,
    arrows,
    contest,
    detect,
    edge_list,
    matrix,
    rows,
    table,
    xlsx,
)
from treetrace.formats.limits import check_bytes, check_counts, check_lines
from treetrace.formats.reading import Reading
from treetrace.formats.text import decode

FORMATS = {
    "edges": "an edge list",
    "contest": "an edge list with a header",
    "arrows": "edges with arrows",
    "dashes": "edges with dashes",
    "table": "a table with column names",
    "adjacency": "an adjacency list",
    "matrix": "an adjacency matrix",
    "list": "a Python or JSON list",
    "node-link": "node-link JSON",
    "dot": "DOT",
    "graphml": "GraphML",
    "gexf": "GEXF",
    "gml": "GML",
    "pajek": "Pajek",
    "dimacs": "DIMACS",
    "mermaid": "a Mermaid flowchart",
}
# Other names for them on the command line. None leaves the choice to the content.
ALIASES = {
    "csv": None,
    "tsv": None,
    "xlsx": None,
    "snap": "edges",
    "edgelist": "edges",
    "json": "list",
}

# These readers are imported when a file needs them, so that the command starts fast.
_MODULES = {name: name for name in ("graphml", "gexf", "gml", "pajek", "dimacs", "mermaid")}
_MODULES["node-link"] = "literal"
_NOTHING = "There is no graph here. Write one edge a line, such as “1 2”."


def read(
    data: bytes, format: str | None = None, part: str | None = None, whole: bool = False
) -> Reading:
    """Read `data` as `format`, or as what it looks like. Raises InputError.

    Of several functions or sheets, `part` names one; `whole` takes all functions together.
    """
    check_bytes(len(data))
    format = ALIASES.get(format, format) if format else None
    if data.startswith(xlsx.MAGIC):
        sheet = xlsx.read(data, part)
        reading = _from_rows(sheet.rows, format)
        if len(sheet.names) > 1:
            reading = replace(reading, parts=tuple(sheet.names), part=sheet.name)
    else:
        text, notes = decode(data)
        reading = _from_text(text, format, part, whole).noting(*notes)

    graph = reading.graph
    check_counts(len(graph), len(graph.edges))
    if len(graph) > 1 and not graph.edges and reading.format == "edges":
        reading = reading.noting("No edge was found: each line was read as a lone vertex.")
    if 0 < (bare := graph.weights.count(None)) < len(graph.edges):
        return reading.noting(
            f"Only some edges have weights: {bare:,} of {words.count(len(graph.edges), 'edge')} "
            f"{'has' if bare == 1 else 'have'} none. "
            "In the Kruskal tree such an edge weighs its position in the input."
        )
    return reading


def _reader(module: str) -> Callable[..., Reading]:
    read: Callable[..., Reading] = import_module(f"{__name__}.{module}").read
    return read


def describe(reading: Reading) -> str:
    kind = {True: ", directed", False: ", undirected", None: ""}[reading.directed]
    return f"Read as {FORMATS[reading.format]}: {reading.counts()}{kind}."


def _from_text(text: str, format: str | None, part: str | None, whole: bool) -> Reading:
    if not text or text.isspace():
        raise InputError(_NOTHING)
    text = edge_list.without_labels(text)
    chosen = format or detect.by_syntax(text)
    if chosen == "dot":
        return _reader("dot")(text, part, whole)
    if part is not None:
        raise InputError(f"There is no part “{part}”: the file holds just one graph.")
    if chosen == "list" or (chosen in ("matrix", "adjacency") and detect.is_literal(text)):
        return _reader("literal")(text, format)
    if chosen in (None, "edges", "contest", "arrows", "dashes", "table"):
        check_lines(text)
    if chosen == "adjacency" and adjacency.has_colons(rows.head(text)):
        reading = adjacency.read_colons(text)
    elif chosen in ("arrows", "dashes"):
        reading = arrows.read(text, dashes=chosen == "dashes")
    elif chosen in _MODULES:
        reading = _reader(_MODULES[chosen])(text)
    else:
        plain = chosen is None and edge_list.is_described(text)
        reading = _from_rows(rows.split(text), chosen, plain)
    return edge_list.described(reading, text)


def _from_rows(found: rows.Rows, format: str | None, plain: bool = False) -> Reading:
    """With `plain`, comments have said that these are edges, with no header of counts."""
    if not found.rows:
        raise InputError(_NOTHING)
    chosen = format or (None if plain else detect.by_shape(found))
    if chosen is None and not plain and (titles := table.title_rows(found)):
        below = found._replace(rows=found.rows[titles:])
        shape = detect.by_shape(below)
        reading = _from_rows(below, shape) if shape else contest.read(below).noting(*found.notes)
        reading = reading.noting(*map(table.title_note, found.rows[:titles]))
        return replace(reading, other_format=reading.other_format or "edges")
    if chosen == "matrix":
        reading = matrix.read(found)
    elif chosen == "table":
        reading = table.read(found)
    elif chosen == "adjacency":
        reading = adjacency.read_rows(found)
    elif chosen is None and plain:
        reading = edge_list.read(found)
    elif chosen in (None, "edges", "contest"):
        reading = contest.read(found, None if chosen is None else chosen == "contest")
    else:
        raise InputError(f"A sheet cannot be read as {FORMATS[chosen]}.")
    return reading.noting(*found.notes)
