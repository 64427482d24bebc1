"""Rows under a header that names the columns: CSV, TSV, a Markdown table or a sheet."""

import re
from dataclasses import replace
from typing import NamedTuple

from treetrace import words
from treetrace.errors import InputError
from treetrace.formats.builder import Builder
from treetrace.formats.reading import Reading
from treetrace.formats.rows import SAMPLE, Row, Rows
from treetrace.formats.weights import is_number, read_weights

_THING = "(?:node|vertex|city|block|id|name|label)"
_ENDS = [
    (
        f"{_THING}?(?:source|src|from|origin|tail){_THING}*",
        f"{_THING}?(?:target|tgt|dst|dest|destination|to|head){_THING}*",
    ),
    (f"{_THING}[1a]", f"{_THING}[2b]"),
    (f"start{_THING}*", f"end{_THING}*"),
    ("parent|caller|pred|predecessor", "child|callee|succ|successor"),
    ("u", "v"),
]
_WEIGHT = re.compile(r"(edge)?(weight|cost|length|distance|capacity).*|w|wt|dist|value|time")
_NOT_WEIGHT = re.compile(r".*id|index|row|no|number|key|label|year|date|note.*|comment.*|extra.*|")


class Columns(NamedTuple):
    row: int  # the header's place among the rows
    source: int
    target: int


def _key(title: str) -> str:
    return re.sub(r"\(.*\)|[\W_]", "", title.lower())


def find_header(table: Rows) -> Columns | None:
    rows = table.rows
    for place, (_, fields) in enumerate(rows[:12]):
        keys = [_key(field) for field in fields]
        for patterns in _ENDS:
            found = [
                next((i for i, k in enumerate(keys) if re.fullmatch(p, k)), None) for p in patterns
            ]
            source, target = found
            if source is None or target is None or any(map(is_number, fields)):
                continue
            # "u v" and "start end" are just as likely to be an edge.
            others = {name for _, f in rows[:SAMPLE] if f is not fields for name in f}
            if fields[source] in others or fields[target] in others:
                continue
            doubtful = patterns in _ENDS[2:] and len(fields) == 2 and table.separator == " "
            if doubtful and (place or not others or not all(map(is_number, others))):
                continue
            return Columns(place, source, target)
    return None


def title_rows(table: Rows) -> int:
    """How many of the first rows are a title, though not a header that we know."""
    count = 0
    while count < 5 and _is_title(table._replace(rows=table.rows[count : count + SAMPLE])):
        count += 1
    return count


def _is_title(table: Rows) -> bool:
    """Whether the first row is words of some other kind above the data."""
    (line, top), below = table.rows[0], [fields for _, fields in table.rows[1:SAMPLE]]
    if not below or not top[0] or any(name in fields[:2] for fields in below for name in top):
        return False
    known = [any(re.fullmatch(end, _key(title)) for end in _ENDS[0]) for title in top]
    if any(known) and any(_key(title) == "weight" for title in top):
        raise InputError("The header names only one end of an edge. Name source and target.", line)
    if top[-1].endswith(":"):
        return True
    if len(below) > 1 and all(is_number(name) for fields in below for name in fields[:2]):
        return len(top) > 1 and not any(map(is_number, top[:2]))
    if table.separator == " ":
        return False
    if len(top) == 1:
        return " " in top[0] or table.rows[1].line > line + 1
    return len(top) > 2 and not is_number(top[2]) and all(f[2:] and is_number(f[2]) for f in below)


def title_note(row: Row) -> str:
    return f"Line {row.line} (“{words.shorten(' '.join(row.fields))}”) was left out as a heading."


def read(table: Rows) -> Reading:
    """With no column names that we know, the columns are source, target and weight."""
    place, source, target = find_header(table) or Columns(0, 0, 1)
    (line, titles), body = table.rows[place], table.rows[place + 1 :]
    if len(titles) < 2:
        raise InputError("A header needs two columns at least, such as source and target.", line)
    if not body:
        raise InputError("There is a header, but no edge below it.", line)
    body = [row for row in body if row.fields != titles]

    def cell(row: Row, column: int | None) -> str:
        return row.fields[column] if column is not None and column < len(row.fields) else ""

    spare = {i: _key(title) for i, title in enumerate(titles) if i not in (source, target)}
    weight = next((i for i, key in spare.items() if key == "weight"), None)
    if weight is None:
        weight = next((i for i, key in spare.items() if _WEIGHT.fullmatch(key)), None)
    if weight is None and list(spare) == [2] and not _NOT_WEIGHT.fullmatch(spare[2]):
        weight = 2 if all(is_number(cell(row, 2)) for row in body[:SAMPLE]) else None
    kind = next((i for i, key in spare.items() if key == "type"), None)
    if not all(cell(row, kind).lower() in ("directed", "undirected", "") for row in body):
        kind = None

    builder = Builder("table")
    builder.notes += map(title_note, table.rows[:place])
    weighs = "" if weight is None else f", weighing “{titles[weight]}”"
    builder.notes.append(f"Edges go from “{titles[source]}” to “{titles[target]}”{weighs}.")
    if unused := [f"“{titles[i]}”" for i in spare if i not in (weight, kind) and titles[i]]:
        builder.notes.append(f"Columns left out: {words.listing(unused, 80)}.")

    for row in body:
        if len(row.fields) > len(titles):
            cause = f"There are {len(row.fields)} cells, but the header has {len(titles)}."
            raise InputError(f"{cause} Put a value that holds the separator in quotes.", row.line)
    cells = [(row.line, cell(row, weight)) for row in body]
    for row, value in zip(body, read_weights(cells, table.separator, builder.notes), strict=True):
        u, v = cell(row, source), cell(row, target)
        if u and v:
            arrow = cell(row, kind).lower() == "directed" if cell(row, kind) else None
            builder.edge(u, v, value, arrow)
        elif u and value is None:
            builder.vertex(u)
        else:
            raise InputError(f"The column “{titles[target if u else source]}” is empty.", row.line)
    plain = len(titles) == 2 and not place
    return replace(builder.reading(), other_format="edges" if plain else None)
