"""Tell a format from the content."""

import re

from treetrace.errors import InputError
from treetrace.formats import (
    adjacency,
    arrows,
    dimacs,
    dot_syntax,
    gml,
    matrix,
    mermaid,
    pajek,
    table,
)
from treetrace.formats.rows import Rows, head

_TOP = 50_000
_ASSIGNED = re.compile(r"[^\n\[({]*\w(?:\[\w*\])*\s*=\s*(?:[\[({]|\n\s*[\[({])")
_CALL = re.compile(r"(?i)\badd_?edge\w*\(|\.(push_back|append)\(")
_MERMAID_LINK = re.compile(r"\w\[[^][]+\]\s*-->|-->\s*(\||\w+[\[{][^\d])")
_LITERAL = re.compile(r"""\s*(?:[\[{]\s*(?:[\[({"'\]}]|$)|\(\s*[\[(]|\{\s*[\w.-]+\s*:)""")


def is_literal(text: str) -> bool:
    top = "\n".join(head(text)[:8])
    several_pairs = re.match(r"\s*\([^()\n]*,[^()\n]*\)\s*,\s*\(", top)
    assigned = any(_ASSIGNED.match(top, line.start()) for line in re.finditer("(?m)^", top))
    bracketed = re.match(r"\s*(?:(?:np\.|numpy\.)?array\(\[|\[[^][\n]*;)", top)  # NumPy, MATLAB
    return bool(_LITERAL.match(top) or several_pairs or assigned or bracketed)


def by_syntax(text: str) -> str | None:
    """The format, if the text has a syntax of its own; None if it is rows of fields."""
    top = text[:_TOP]
    if tag := re.search(r"<(?:\w+:)?(graphml|gexf)\b", top if top.lstrip()[:1] == "<" else ""):
        return tag[1]
    if re.match(r"\s*(<\?xml|<!doctype|<html|<svg)", top, re.IGNORECASE):
        raise InputError("This is XML or HTML, but neither GraphML nor GEXF.")
    if top.startswith(("%%MatrixMarket", "%PDF")):
        raise InputError(f"{top.split()[0].strip('%')} files are not read. Use an edge list.")
    if mermaid.START.match(top):
        return "mermaid"
    if dot_syntax.START.match(top) or re.match(r"\s*(strict\s+)?digraph\b", top):
        return "dot"
    if gml.START.search(top):
        return "gml"
    if pajek.VERTICES.search(top):
        return "pajek"
    if dimacs.PROBLEM.search(top):
        return "dimacs"
    if re.match(r"\s*(stateDiagram|sequenceDiagram|classDiagram|@startuml)", top):
        raise InputError("Of the diagram languages, only Mermaid flowcharts and DOT are read.")
    lines = head(text)
    if sum(bool(_CALL.search(line)) for line in lines) > len(lines) / 2:
        raise InputError(
            "This is program code. Give its edges as a list, such as [(0, 1), (1, 2)]."
        )
    if any(_MERMAID_LINK.search(line) for line in lines):
        return "mermaid"
    if is_literal(text):
        return "list"
    if arrows.has_arrows(lines):
        return "arrows"
    if adjacency.has_colons(lines):
        return "adjacency"
    return "dashes" if lines and arrows.has_dashes(lines) else None


def by_shape(rows: Rows) -> str | None:
    """The format of rows of fields; None if they are edges, perhaps under a contest header."""
    if table.find_header(rows):
        return "table"
    if matrix.is_likely(matrix.square(rows)) or matrix.is_ragged(rows):
        return "matrix"
    return "adjacency" if adjacency.is_likely(rows) else None
