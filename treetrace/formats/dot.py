"""Graphviz DOT, and the control-flow graphs that compilers write in it."""

import re
from dataclasses import replace
from typing import NamedTuple

from treetrace import words
from treetrace.formats.builder import Builder
from treetrace.formats.dot_labels import Block, blocks, function_name, label_text
from treetrace.formats.dot_syntax import DotGraph, Edge, parse
from treetrace.formats.reading import Reading, choose_part
from treetrace.formats.text import line_at
from treetrace.formats.weights import as_number, read_weight


class Part(NamedTuple):
    graph: DotGraph
    members: list[str]
    blocks: dict[str, Block] | None


def read(text: str, part: str | None = None, whole: bool = False) -> Reading:
    """One function or graph of the file; with `whole` and no `part`, all of them together."""
    parts, builder = _parts(parse(text)), Builder("dot")
    kind = "function" if all(p.blocks for p in parts.values()) else "graph"
    if whole and part is None and len(parts) > 1:
        listed = words.listing(list(parts), 200)
        builder.notes.append(f"The file has {len(parts)} {kind}s, here together: {listed}.")
        for name, each in parts.items():
            _add(builder, each, text, f"{name}: ")
    else:
        part, builder.notes = choose_part(list(parts), part, kind)
        _add(builder, parts[part], text)
    builder.notes = list(dict.fromkeys(builder.notes))
    if len(parts) == 1:
        return builder.reading()
    return replace(builder.reading(), parts=tuple(parts), part=part)


def _parts(graphs: list[DotGraph]) -> dict[str, Part]:
    parts: dict[str, Part] = {}
    for graph in graphs:
        found = blocks(graph)
        functions = [cluster for cluster in graph.clusters if cluster.members] if found else []
        if sum(len(cluster.members) for cluster in functions) != len(graph.nodes):
            functions = []
        for cluster in functions or [graph.top]:
            name = function_name(cluster.attributes, cluster.name) or "graph"
            if name in parts:
                name += f" ({len(parts) + 1})"
            parts[name] = Part(graph, list(cluster.members), found)
    return parts


def _add(builder: Builder, part: Part, text: str, prefix: str = "") -> None:
    graph, members = part.graph, set(part.members)
    builder.directed = graph.directed
    edges = [edge for edge in graph.edges if edge.tail in members and edge.head in members]
    seen = [edge for edge in edges if not _only_for_layout(edge, bool(part.blocks))]
    if hidden := len(edges) - len(seen):
        left_out = words.count(hidden, "edge")
        builder.notes.append(f"Left out: {left_out}, invisible or drawn only for layout.")
    if graph.strict:
        firsts = {(e[:2] if graph.directed else frozenset(e[:2])): e for e in reversed(seen)}
        kept = set(map(id, firsts.values()))
        seen = [edge for edge in seen if id(edge) in kept]

    _add_vertices(builder, part, prefix)
    # Compilers' weights only steer the layout, and their labels are switch cases.
    key = "weight" if any("weight" in edge.attributes for edge in seen) else "label"
    labels = [edge.attributes["label"] for edge in seen if edge.attributes.get("label")]
    numeric = bool(labels) and all(as_number(label.strip()) is not None for label in labels)
    weighted = not part.blocks and (key == "weight" or numeric)
    if weighted and key == "label":
        builder.notes.append("The edges’ labels are numbers, and were read as weights.")
    if (
        not weighted
        and not part.blocks
        and any(
            re.match(r"\s*-?[0-9]", e.attributes.get(k, "")) for e in seen for k in ("label", "len")
        )
    ):
        builder.notes.append(
            "No weights were read: only “weight”, or labels that are all numbers, count."
        )
    for edge in seen:
        given = edge.attributes.get(key, "").strip() if weighted else ""
        weight = as_number(given)
        if given and weight is None:
            read_weight(given, line_at(text, edge.offset))
        builder.edge(prefix + edge.tail, prefix + edge.head, weight, graph.directed)
    if graph.directed and any(e.attributes.get("dir", "forward") != "forward" for e in seen):
        builder.notes.append("Edges follow their “->”; the “dir” attribute was ignored.")


def _only_for_layout(edge: Edge, compiled: bool) -> bool:
    get = edge.attributes.get
    # After its layout pass, Go joins consecutive blocks with dot-headed arrows.
    go_order = compiled and get("arrowhead") == "dot" and get("constraint") == "false"
    return go_order or "invis" in get("style", "")


def _add_vertices(builder: Builder, part: Part, prefix: str) -> None:
    nodes = part.graph.nodes
    texts = {} if part.blocks else {id: label_text(nodes[id], id) for id in part.members}
    # Ids that a program counted out mean less than the labels it gave them.
    counted = all(re.fullmatch(r"(n|N|node|Node)?[0-9]+", id) for id in texts)
    short = all(0 < len(text) <= 40 for text in texts.values())
    by_label = counted and short and len(set(texts.values())) == len(texts)
    for id in part.members:
        key = prefix + id
        builder.vertex(key)
        if part.blocks:
            name, builder.details[key] = part.blocks[id][:2]
        elif by_label:
            name = texts[id]
        else:
            name = id.replace("\\\\", "\\")
            builder.details[key] = texts[id] if texts[id] != name else ""
        builder.labels[key] = prefix + name
        x, _, y = nodes[id].get("pos", "").rstrip("!").partition(",")
        builder.place(key, x, y, y_up=True)

    if builder.root is None and part.blocks:
        entry = next((id for id in part.members if part.blocks[id].entry), part.members[0])
        builder.root = prefix + entry
        builder.notes.append("This is a control-flow graph: its entry block is the root.")
    elif builder.root is None and "root" in part.graph.top.attributes:
        builder.root = prefix + part.graph.top.attributes["root"]
