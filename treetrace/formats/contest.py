"""An edge list that may open with a contest header: `n m`, or `n m root`."""

import re
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from treetrace import words
from treetrace.errors import InputError
from treetrace.formats import edge_list
from treetrace.formats.limits import check_counts
from treetrace.formats.reading import Reading
from treetrace.formats.rows import Row, Rows

_WHOLE = re.compile(r"0|[1-9][0-9]{0,17}")


class Header(NamedTuple):
    n: int
    m: int
    root: str | None
    first: int  # the number of the first vertex: 0 or 1
    found: int  # how many edge lines really follow


def read(table: Rows, has_header: bool | None = None) -> Reading:
    """Without `has_header`, the first row is a header if m edges follow and the names fit."""
    rows = table.rows
    if has_header is None and rows[0].fields == ["1"] and len(rows) > 2:  # one test case follows
        with suppress(InputError):
            if (case := _header(rows[1:])).m == case.found:
                note = f"Line {rows[0].line} (“1”) was left out as a count of tests."
                return read(table._replace(rows=rows[1:])).noting(note)
    top = f"Line {rows[0].line} (“{words.shorten(' '.join(rows[0].fields))}”)"
    try:
        header = _header(rows)
    except InputError:
        if has_header:
            raise
        return edge_list.read(table).noting(*_leading_counts(rows, top))

    miscount = f"{words.count(header.m, 'edge')}, but the lines below it give {header.found:,}"
    if has_header is None:
        has_header = header.found == header.m
    if not has_header:
        note = f"{top} was read as an edge."
        if header.found != header.m:
            note += f" As a header it would promise {miscount}."
        return replace(edge_list.read(table).noting(note), other_format="contest")

    check_counts(header.n, header.m, rows[0].line)
    last = header.first + header.n - 1
    note = f"{top} was read as a header: vertices {header.first} to {last}"
    notes = [note + (f", root {header.root}." if header.root else ".")]
    if header.found != header.m:
        notes.append(f"The header promises {miscount}.")
    vertices = map(str, range(header.first, last + 1))
    reading = edge_list.read(table._replace(rows=rows[1:]), "contest", vertices)
    return replace(reading.noting(*notes), root=header.root, other_format="edges")


def _header(rows: list[Row]) -> Header:
    """The first row as a header, or an error that says why it cannot be one."""
    (line, top), below = rows[0], rows[1:]
    if len(top) not in (2, 3) or not all(map(_WHOLE.fullmatch, top)) or top[0] == "0":
        raise InputError("A header is “n m” or “n m root”, in whole numbers, with n > 0.", line)
    n, root = int(top[0]), top[2] if len(top) == 3 else None
    if root and any(len(fields) > 2 for _, fields in below):
        raise InputError("The header “n m root” stands only above edges with no weights.", line)

    first = 0 if root == "0" or any("0" in fields[:2] for _, fields in below) else 1
    for at, fields in [Row(line, top[2:]), *below]:
        for name in fields[:2]:
            if not _WHOLE.fullmatch(name) or int(name) >= first + n:
                span = f"The header gives vertices {first} to {first + n - 1}"
                raise InputError(f"{span}, and “{words.shorten(name)}” is not one of them.", at)
    return Header(n, int(top[1]), root, first, sum(len(fields) > 1 for _, fields in below))


def _leading_counts(rows: list[Row], top: str) -> list[str]:
    """A note on a first line that was perhaps meant as a count, though it is no header."""
    fields = rows[0].fields
    if len(rows) < 3 or not all(map(_WHOLE.fullmatch, fields)):
        return []
    if len(fields) == 1 and len(rows[1].fields) > 1:
        return [f"{top} was read as a vertex. If it is a count, delete it or write “n m”."]
    names = {name for _, below in rows[1:] for name in below[:2]}
    if len(fields) == 2 and int(fields[1]) == len(rows) - 1 and int(fields[0]) >= len(names):
        return [
            f"{top} was read as an edge, not a header, since the names do not fit 1…{fields[0]}."
        ]
    return []
