"""Pajek's .net files."""

import re

from treetrace.errors import InputError
from treetrace.formats.builder import Builder
from treetrace.formats.limits import check_counts
from treetrace.formats.reading import Reading
from treetrace.formats.weights import as_number, read_weight

VERTICES = re.compile(r"^[ \t]*\*vertices[ \t]+([0-9]{1,18})\b", re.IGNORECASE | re.MULTILINE)
_SECTIONS = ("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix")


def read(text: str) -> Reading:
    if edges := re.search(r"(?im)^\*(?:arcs|edges)\b", text):
        check_counts(edges=sum(1 for _ in re.finditer(r"\n *[0-9]+\s+[0-9]", text[edges.end() :])))
    builder, section, row = Builder("pajek"), "", 0
    for number, line in enumerate(text.split("\n"), 1):
        fields = [quoted or bare for quoted, bare in re.findall(r'"([^"]*)"|(\S+)', line)]
        if not fields or line.lstrip().startswith("%"):
            continue
        if not section:
            if header := VERTICES.match(line):
                check_counts(int(header[1]), line=number)
                section = "*vertices"
                for v in range(1, int(header[1]) + 1):
                    builder.vertex(str(v))
        elif line.lstrip().startswith("*"):
            section, row = fields[0].lower(), 0
            if section not in _SECTIONS:
                builder.notes.append(f"Line {number} ({section}) and all below it were left out.")
                break
        else:
            row += 1
            _line(builder, section, fields, row, number)
    if not section:
        raise InputError("A Pajek file needs a line such as “*Vertices 5”.")
    return builder.reading()


def _line(builder: Builder, section: str, fields: list[str], row: int, number: int) -> None:
    def vertex(id: str) -> str:
        if id not in builder.number:
            cause = f"“{id}” is not one of the header’s vertices, 1 to {len(builder.number)}."
            raise InputError(cause, number)
        return id

    arrow = not section.startswith("*edges")
    if section == "*vertices":
        builder.labels[vertex(fields[0])] = "".join(fields[1:2])
        if len(fields) > 3:
            builder.place(fields[0], fields[2], fields[3])
    elif section == "*matrix":
        for column, cell in enumerate(fields, 1):
            if weight := read_weight(cell, number):
                builder.edge(vertex(str(row)), vertex(str(column)), weight, arrow)
    elif section.endswith("list"):
        for head in fields[1:]:
            builder.edge(vertex(fields[0]), vertex(head), arrow=arrow)
    elif len(fields) < 2:
        raise InputError("An edge needs two vertices.", number)
    else:  # the weight may be missing before drawing options such as "c Blue"
        given = len(fields) == 3 or (len(fields) > 3 and as_number(fields[2]) is not None)
        value = read_weight(fields[2], number) if given else None
        builder.edge(vertex(fields[0]), vertex(fields[1]), value, arrow)
