"""Graphs as program data: lists of pairs or triples, adjacency, matrices and node-link JSON."""

import re
from dataclasses import replace

from treetrace import words
from treetrace.errors import InputError
from treetrace.formats import arguments, matrix
from treetrace.formats.builder import Builder
from treetrace.formats.limits import check_counts
from treetrace.formats.literal_syntax import Span, Value, parse
from treetrace.formats.marks import Mark, lines_text
from treetrace.formats.names import normalised
from treetrace.formats.reading import Reading, choose_part
from treetrace.formats.rows import Row, Rows
from treetrace.formats.source import LIKELY, Source
from treetrace.formats.weights import as_number, is_number

_SIGN = re.compile(
    r"""\A\s*(?:[\[{]\s*(?:[\[({"'\]}]|\Z)|\(\s*[\[(]|\{\s*[\w.-]+\s*:)"""  # JSON and the like
    r"|\A\s*\([^()\n]*,[^()\n]*\)\s*,\s*\("  # several pairs
    r"|^(?![^\n=<]*,)[^\n\[({]*\w(?:\[\w*\])*\s*=\s*[\w.]*[\[({]"  # assigned
    r"|\A\s*(?:[\w.]*(?:array|View|dict)\(|\[[^][\n]*;)"  # NumPy, networkx, MATLAB
    r"|^\[\s*[\[\]]",  # a line of LeetCode's test box
    re.MULTILINE,
)
_VALUES = re.compile(r"val(ue)?s?|scores?|nums|coins|amount|prices?|heights?", re.IGNORECASE)
EDGE_KEYS = re.compile(r"e|edge.*|links|arcs|connections|roads|flights|times|graph|adj.*", re.I)
_EXPECTED = "Expected a list of edges, such as [[1, 2], [2, 3]]."
ENDS = [("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"), ("v", "w")]
_END_KEYS = {key for pair in ENDS for key in pair}


def claim(source: Source) -> float | None:
    return LIKELY + 2 if _SIGN.search("\n".join(line[:500] for line in source.head[:8])) else None


def read(source: Source) -> Reading:
    """The source's format may ask for a list of lists to be a "matrix" or "adjacency"."""
    text, builder = source.text, Builder("list")
    check_counts(edges=max(text.count("],"), text.count("),"), text.count('"source"')))
    items, spans = parse(text)
    if not items:
        raise InputError(_EXPECTED)
    if view := re.match(r"\s*(Out|In)?(Multi)?Edge(Data)?View\(", text):  # as networkx prints them
        builder.directed = bool(view[1])
    whole = items[0].span[0], items[-1].span[1]
    if not any(item.key for item in items) and not arguments.is_test_box(items):
        value = items[0].value if len(items) == 1 else [item.value for item in items]
        return _graph(builder, value, spans | {"": whole}, source.format)

    cases, strays = arguments.cases(items)
    names = [f"test {number}" for number in range(1, len(cases) + 1)]
    part, builder.notes = choose_part(names, source.part, "test")
    for name, case in zip(names, cases, strict=True):
        for span in case.spans.values() if name != part else ():
            builder.marks.put(Mark.ANOTHER_TEST, *span)
    covered = {span for case in cases for span in case.spans.values()}
    if lines := sorted({s.span[0] for s in strays} - {at for span in covered for at in span}):
        builder.marks.put_all(Mark.LEFT_OUT, lines)
        where = lines_text(lines[0], lines[0]) + f" and {len(lines) - 1:,} more" * (len(lines) > 1)
        builder.notes.append(f"{where}: left out, since no value is given there.")
        builder.doubt = min(2 * len(lines), 6)
    case = cases[names.index(part)]
    if strays and not any(map(_is_nested, case.fields.values())):
        raise InputError(_EXPECTED, strays[0].span[0])
    own = min(s[0] for s in case.spans.values()), max(s[1] for s in case.spans.values())
    reading = _graph(builder, case.fields, spans | case.spans | {"": own}, source.format)
    return reading.among(names, part, "test")


def _is_nested(value: Value) -> bool:
    return isinstance(value, dict) or (
        isinstance(value, list) and not all(isinstance(v, str) for v in value)
    )


def _graph(builder: Builder, value: Value, spans: dict[str, Span], format: str | None) -> Reading:
    """`spans` has the lines of each key, and under "" those of the whole value."""
    key = ""
    if isinstance(value, dict):
        key, value = _unwrap(value, builder, spans)
    builder.marks.put(Mark.EDGE, *spans.get(key, spans[""]))
    if isinstance(value, dict):
        _adjacency(builder, value)
    elif not isinstance(value, list):
        raise InputError(_EXPECTED)
    elif all(isinstance(item, dict) for item in value):
        _links(builder, value)
    else:
        return _lists(builder, value, format, key)
    return builder.reading()


def _name(value: Value) -> str:
    if isinstance(value, list) and all(isinstance(part, str) for part in value):
        return f"({', '.join(map(str, value))})"  # networkx's grid vertices
    if not isinstance(value, str):
        raise InputError("A vertex must be a name or a number, but something else stands for one.")
    if value.isprintable():
        return normalised(value)
    # An escape can give half a surrogate pair, or a control character.
    text = value.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return normalised(re.sub("[\0-\x1f]", " ", text))


def _attributes(value: Value) -> dict[str, str]:
    """What stands beside an edge's ends: its weight, or its attributes."""
    if isinstance(value, dict):
        return {key: _name(text) for key, text in value.items() if isinstance(text, str)}
    return {} if value is None else {"weight": _name(value) if isinstance(value, str) else "…"}


def flat(item: Value) -> dict[str, Value]:
    """Cytoscape and others keep an item's fields one level down."""
    if not isinstance(item, dict):
        return {"id": item}
    inner = (item.get(key) for key in ("position", "attributes", "data"))
    return {k: v for part in (*inner, item) if isinstance(part, dict) for k, v in part.items()}


def _unwrap(
    fields: dict[str, Value], builder: Builder, spans: dict[str, Span]
) -> tuple[str, Value]:
    """The edges within an object, or within LeetCode's `n = 5, edges = …`, and their key."""
    for wrapper in ("elements", "graph"):
        if isinstance(inner := fields.get(wrapper), dict) and "nodes" in inner:
            fields = fields | inner
    if isinstance(mixed := fields.get("elements"), list) and all(
        isinstance(e, dict) for e in mixed
    ):
        return "elements", mixed
    lists = [key for key, value in fields.items() if isinstance(value, list | dict)]
    named = [key for key in lists if EDGE_KEYS.fullmatch(key)]
    named = [key for key in named if _is_nested(fields[key]) or not fields[key]] or named * (
        not all(isinstance(value, list) and not _is_nested(value) for value in fields.values())
    )
    named.sort(key=lambda key: key == "graph")  # in node-link JSON that holds attributes
    scalars = any(isinstance(value, str | bool) for value in fields.values())
    lone = len(fields) == 1 and isinstance(only := fields[next(iter(fields))], list) and only[1:]
    nested = lone and all(isinstance(item, list) for item in lone)
    if (
        len(fields) == 1
        and isinstance(only, dict)
        and any(isinstance(v, list | dict) for v in only.values())
    ):
        return "", only  # g = {…}
    if not named and not (lists and (scalars or nested or "queries" in fields)):
        return "", fields
    key = (named or sorted(lists, key=lambda key: not _is_nested(fields[key])))[0]

    if isinstance(directed := fields.get("directed"), bool):
        builder.directed = directed
    if isinstance(root := fields.get("root"), str):
        builder.root = root
    nodes, edges = fields.get("nodes", fields.get("vertices", fields.get("V"))), fields[key]
    used = {key, "directed", "multigraph", "graph", "root", "elements", "nodes", "vertices", "V"}
    values = next((k for k in lists if _VALUES.fullmatch(k) and not _is_nested(fields[k])), "")
    listed = fields.get(values)
    given = [as_number(str(value)) for value in listed] if isinstance(listed, list) else []
    if isinstance(nodes, list):
        _nodes(builder, nodes)
        if key == "adjacency" and isinstance(edges, list):
            raise InputError("This is networkx’s adjacency JSON. Save it with node_link_data.")
    elif _number_vertices(
        builder, str(fields.get("n", fields.get("numCourses", len(given)))), edges
    ):
        used |= {"n", "numCourses"}
    if given and len(given) == len(builder.number):
        builder.values = {v: x for v, x in zip(builder.number, given, strict=True) if x is not None}
        builder.notes.append("The vertices’ values were read too, for Kruskal queries.")
        used.add(values)

    marks = {"n": Mark.HEADER, "nodes": Mark.VERTEX, "vertices": Mark.VERTEX, "V": Mark.VERTEX}
    for name in fields.keys() & spans.keys() - {key}:
        if name not in used:
            builder.marks.put(Mark.QUERY if "quer" in name else Mark.LEFT_OUT, *spans[name])
        elif name in marks or name == values:
            builder.marks.put(marks.get(name, Mark.VALUES), *spans[name])
    if others := [k if k.startswith("line ") else f"“{k}”" for k in fields if k not in used]:
        builder.notes.append(f"Left out: {words.listing(others, 80)}.")
    if not EDGE_KEYS.fullmatch(key):
        builder.notes.append(f"“{words.shorten(key)}” was taken for the edges.")
    return key, edges


def _nodes(builder: Builder, nodes: list[Value]) -> None:
    builder.format = "node-link"
    for place, node in enumerate(map(flat, nodes)):
        id = _name(next((node[k] for k in ("id", "key", "name") if k in node), str(place)))
        builder.vertex(id)
        builder.place(id, node.get("x"), node.get("y"))
        if isinstance(label := node.get("label", node.get("name")), str):
            builder.labels[id] = _name(label)


def _number_vertices(builder: Builder, n: str, edges: Value) -> bool:
    if not re.fullmatch("[1-9][0-9]{0,17}", n) or not isinstance(edges, list):
        return False
    check_counts(vertices=int(n))
    used = {
        end for edge in edges if isinstance(edge, list) for end in edge[:2] if isinstance(end, str)
    }
    first = 1 if n in used and "0" not in used else 0
    names = [str(v) for v in range(first, first + int(n))]
    if not used <= set(names):
        return False
    builder.notes.append(f"n = {n} gives the vertices {first} to {first + int(n) - 1}.")
    for name in names:
        builder.vertex(name)
    return True


def _links(builder: Builder, links: list[Value]) -> None:
    """Cytoscape may list the vertices among them."""
    lone = [item for item in links if "id" in (f := flat(item)) and not _END_KEYS & f.keys()]
    if lone and not builder.number:
        _nodes(builder, lone)
        links = [item for item in links if _END_KEYS & flat(item).keys()]
    pairs, declared = [], list(builder.number)
    for place, link in enumerate(map(flat, links)):
        keys = next((pair for pair in ENDS if set(pair) <= link.keys()), None)
        if keys is None:
            raise InputError(f"Edge {place + 1} has no “source” and “target”.")
        ends = [_name(flat(link[key]).get("id")) for key in keys]
        pairs.append((ends, _attributes({k: v for k, v in link.items() if k not in keys})))
    used = {end for ends, _ in pairs for end in ends}
    # Older D3 files refer to vertices by their places in the list.
    by_place = {str(place): id for place, id in enumerate(declared)}
    if used <= set(declared) or not used <= by_place.keys():
        by_place = {}
    for (u, v), attributes in pairs:
        builder.edge(by_place.get(u, u), by_place.get(v, v), attributes=attributes)
    if declared:
        builder.check_declared(set(declared))


def _adjacency(builder: Builder, lists: dict[str, Value]) -> None:
    for owner in lists:
        builder.vertex(_name(owner))
    for owner, heads in lists.items():
        if isinstance(heads, dict):
            heads = [[head, weight] for head, weight in heads.items()]
        if not isinstance(heads, list):
            raise InputError(f"“{words.shorten(_name(owner))}” should have a list of neighbours.")
        for head in heads:
            name, weight = head if isinstance(head, list) and len(head) == 2 else (head, None)
            builder.edge(_name(owner), _name(name), attributes=_attributes(weight))


def _lists(builder: Builder, items: list[Value], format: str | None, key: str) -> Reading:
    by_vertex = re.fullmatch("(?i)graph|adj.*|g", key)  # the name suggests neighbours
    rows = [item for item in items if isinstance(item, list)]
    if len(rows) < len(items):
        place = next(i for i, item in enumerate(items) if not isinstance(item, list))
        raise InputError(f"Item {place + 1} is not a pair [u, v] or a triple [u, v, weight].")
    odd = next((i for i, row in enumerate(rows) if len(row) not in (2, 3)), None)
    square = format == "matrix" or all(len(row) == len(rows) for row in rows)
    if square and format in (None, "matrix"):
        first = builder.marks.of_line.find(Mark.EDGE) + 1
        cells = Rows.of((Row(first, [str(c).replace("\0", "") for c in row]) for row in rows), ";")
        if cells and (format or matrix.claim_on(cells) is not None):
            reading, marks = matrix.from_rows(cells), bytes(builder.marks.of_line)
            reading = replace(reading, marks=marks).noting(*builder.notes)
            note = "Each list was read as a row. It could also be an edge with its weight."
            edged = replace(reading, other_format="list", other_note=note).noting(note)
            return edged if odd is None and not format else reading

    places = set(map(str, range(len(rows))))
    heads = (h[0] if isinstance(h, list) and h else h for row in rows for h in row)
    could_be_adjacency = all(isinstance(head, str) and head in places for head in heads)
    mutual = (
        by_vertex
        and could_be_adjacency
        and all(
            str(v) in rows[int(str(h))]
            for v, row in enumerate(rows)
            for h in row
            if isinstance(h, str)
        )
    )
    likely = could_be_adjacency and (odd is not None or mutual)
    if format == "adjacency" or (format is None and likely):
        builder.format = "adjacency"
        builder.notes.append("List i was read as the neighbours of vertex i, from 0.")
        _adjacency(builder, {str(v): row for v, row in enumerate(rows)})
        return builder.reading()
    if odd is not None:
        raise InputError(f"Item {odd + 1} is not a pair [u, v] or a triple [u, v, weight].")
    if all(
        len(row) == 3 and is_number(str(row[0])) and not any(is_number(str(end)) for end in row[1:])
        for row in rows
    ):
        rows = [[u, v, weight] for weight, u, v in rows]
        builder.notes.append("The first item of each triple was read as its weight.")
    for u, v, *rest in rows:
        builder.edge(_name(u), _name(v), attributes=_attributes(rest[0]) if rest else None)
    if builder.directed is None and all(len(row) == 3 and row[2] != {} for row in rows):
        builder.directed = False
        builder.notes.append("Triples were read as undirected edges with weights.")
    if not could_be_adjacency or (key and not by_vertex):
        return builder.reading()
    note = "Each list was read as one edge. It could also be a vertex’s neighbours."
    return replace(builder.reading(), other_format="adjacency", other_note=note).noting(note)
