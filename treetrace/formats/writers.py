"""A graph as an edge list, DOT or GraphML, and a table as CSV. Names stay text in each."""

import csv
import html
import io
import re
from collections.abc import Iterable, Iterator, Sequence

from treetrace.formats.reading import Reading
from treetrace.formats.weights import as_number
from treetrace.words import weight_text


def _edges(reading: Reading, names: Sequence[str]) -> Iterator[tuple[str, str, str]]:
    for (u, v), weight in zip(reading.graph.edges, reading.graph.weights, strict=True):
        yield names[u], names[v], "" if weight is None else weight_text(weight)


def _field(name: str) -> str:
    plain = re.fullmatch(r"-?\w[\w.]*", name) and not re.match(
        "(?i)digraph|strict|flowchart|graph", name
    )
    return name if plain else '"' + name.replace('"', '""') + '"'


def edge_list(reading: Reading, in_order: bool = False) -> str:
    """With `in_order`, reading it back numbers the vertices as they are now."""
    names = [_field(name) for name in reading.graph.names]
    lines = ["# Undirected graph" if reading.directed is False else "# Directed graph"]
    root = reading.root_vertex()
    if reading.root is not None or (reading.graph.edges and reading.graph.edges[0][0] != root):
        lines.append(f"# root: {names[root]}")
    edges, lone = [" ".join(e).rstrip() for e in _edges(reading, names)], reading.graph.isolated()
    met = [*dict.fromkeys(v for ends in reading.graph.edges for v in ends), *lone]
    moved = in_order and met != sorted(met)
    lines += [*names, *edges] if moved else [*edges, *(names[v] for v in lone)]
    return "\n".join(lines) + "\n"


def dot(reading: Reading) -> str:
    graph, directed = reading.graph, reading.directed is not False
    names = ['"' + name.replace("\\", "\\\\").replace('"', '\\"') + '"' for name in graph.names]
    lines = [f"root={names[reading.root_vertex()]};"] if reading.root is not None else []
    for name, id in zip(graph.names, names, strict=True):
        at = reading.positions.get(name)
        lines.append(f"{id};" if at is None else f'{id} [pos="{at.real:g},{0 - at.imag:g}"];')
    for u, v, weight in _edges(reading, names):
        # Not `weight`, which steers Graphviz's layout and must be a whole number there.
        label = f' [label="{weight}"]' if weight else ""
        lines.append(f"{u} {'->' if directed else '--'} {v}{label};")
    return "\n  ".join(["digraph {" if directed else "graph {", *lines]) + "\n}\n"


def graphml(reading: Reading) -> str:
    graph, names = reading.graph, [f'"{html.escape(name)}"' for name in reading.graph.names]
    whole = all(w is None or (isinstance(w, int) and abs(w) < 2**63) for w in graph.weights)
    keys = [("weight", "edge", "long" if whole else "double"), ("root", "node", "boolean")]
    keys += [("x", "node", "double"), ("y", "node", "double")]
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        *(f'  <key id="{k}" for="{on}" attr.name="{k}" attr.type="{t}"/>' for k, on, t in keys),
        f'  <graph edgedefault="{"undirected" if reading.directed is False else "directed"}">',
    ]
    for name, id in zip(graph.names, names, strict=True):
        data = '<data key="root">true</data>' if name == reading.root else ""
        if (at := reading.positions.get(name)) is not None:
            data += f'<data key="x">{at.real:g}</data><data key="y">{at.imag:g}</data>'
        lines.append(f"    <node id={id}>{data}</node>")
    for u, v, weight in _edges(reading, names):
        data = f'<data key="weight">{weight}</data>' if weight else ""
        lines.append(f"    <edge source={u} target={v}>{data}</edge>")
    return "\n".join([*lines, "  </graph>", "</graphml>", ""])


def table_csv(rows: Iterable[Sequence[str]]) -> str:
    """With a byte-order mark for Excel, and a quote before what it would take for a formula."""

    def inert(cell: str) -> str:
        risky = cell[1:] and cell[0] in "=+-@\t\r" and as_number(cell) is None
        return f"'{cell}" if risky else cell

    out = io.StringIO()
    csv.writer(out).writerows(map(inert, row) for row in rows)
    return "\ufeff" + out.getvalue()
