"""GML. networkx's reader would lose the order of the edges."""

import html
import re

from treetrace.errors import InputError
from treetrace.formats.builder import Builder
from treetrace.formats.limits import check_counts, check_depth
from treetrace.formats.reading import Reading
from treetrace.formats.weights import as_number, read_weight

START = re.compile(r"^\s*graph\s*\[", re.MULTILINE)
_TOKEN = re.compile(r'\n|#[^\n]*|"[^"]*"?|[][]|[^\s\][]+')


def read(text: str) -> Reading:
    check_counts(len(re.findall(r"node\s*\[", text)), len(re.findall(r"edge\s*\[", text)))
    builder, declared = Builder("gml", directed=False), set[str]()
    path: list[str] = []
    record: dict[str, str] = {}  # the node or edge being read; nested keys are "graphics.x"
    key, line = None, 1
    for found in _TOKEN.finditer(text):
        token = found[0]
        line += token.count("\n")
        if token[0] in "\n#":
            continue
        if token == "[" and key:
            path.append(key)
            check_depth(len(path), line)
        elif token == "]" and path and not key:
            if len(path) == 2:
                _add(builder, path[1], record, declared, line)
                record = {}
            path.pop()
        elif token in "[]":
            raise InputError(f"This “{token}” is out of place.", line)
        elif key is None:
            key = token.lower()
            continue
        elif len(path) > 1:
            record.setdefault(".".join([*path[2:], key]), html.unescape(token.strip('"')))
        elif key == "directed":
            builder.directed = token == "1"
        key = None
    if path or key:
        raise InputError("The file ends before its brackets close. Is it cut off?", line)
    builder.check_declared(declared)
    return builder.reading()


def _add(
    builder: Builder, kind: str, record: dict[str, str], declared: set[str], line: int
) -> None:
    if kind == "node":
        if (id := record.get("id")) is None:
            raise InputError("This node has no id.", line)
        builder.vertex(id)
        declared.add(id)
        builder.labels[id] = record.get("label") or record.get("name", "")
        builder.place(id, record.get("graphics.x"), record.get("graphics.y"))
    elif kind == "edge":
        if "source" not in record or "target" not in record:
            raise InputError("This edge lacks a source or a target.", line)
        if "weight" in record:
            builder.edge(record["source"], record["target"], read_weight(record["weight"], line))
        else:
            builder.edge(record["source"], record["target"], as_number(record.get("value", "")))
