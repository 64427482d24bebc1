"""`u v` and `u v w` lines."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from algorithms.graph import Graph
from treetrace.errors import InputError
from treetrace.formats.weights import read_weight

_FIELD = re.compile(r'"((?:[^"]|"")+)"(?=[\s#]|$)|([^\s#]+)|(#.*)')
_QUOTES = "Put a name that has spaces in double quotes."


class Row(NamedTuple):
    line: int
    fields: list[str]


def split(text: str) -> list[Row]:
    rows = []
    for line, content in enumerate(text.split("\n"), 1):
        found = _FIELD.findall(content)
        if fields := [bare or quoted.replace('""', '"') for quoted, bare, end in found if not end]:
            rows.append(Row(line, fields))
    if not rows:
        raise InputError("There is no graph here. Write one edge a line, such as “1 2”.")
    return rows


def graph_of(rows: list[Row], vertices: Iterable[str] = ()) -> Graph:
    names, edges = dict.fromkeys(vertices), []
    for line, fields in rows:
        if len(fields) > 3:
            found = f"Expected “u v” or “u v weight”, but found {len(fields)} items."
            raise InputError(f"{found} {_QUOTES}", line)
        names.update(dict.fromkeys(fields[:2]))
        if len(fields) > 1:
            weight = read_weight(fields[2], line, _QUOTES) if len(fields) == 3 else None
            edges.append((fields[0], fields[1], weight))
    return Graph.of(edges, names)
