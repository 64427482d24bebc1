"""The largest input that is read. docs/formats.md states these."""

import re
from collections.abc import Iterator
from itertools import chain

from treetrace.errors import InputError

MAX_BYTES = 25 * 2**20
MAX_VERTICES = 500_000
MAX_EDGES = 1_000_000
MAX_LINES = 2_000_000  # a judge's queries and other tests count here, but not as edges
MAX_DEPTH = 100
MAX_UNPACKED = 100 * 2**20  # of a workbook, whose XML is far wordier than its cells

_FIRST_TWO = re.compile(r"^ *([^\s#%,;>-]+)(?:[ \t,;>-]+([^\s#,;]+))?", re.MULTILINE)
_NO_EDGE = re.compile(r"\n[ \t]*+(?:[#%*]|[^\s,;>→-]*+[ \t,;]*+(?=\n|#|$))")
_COUNTS = re.compile(r"\s*[1-9][0-9]*( *\n|( [0-9]+)* [0-9]{4})")  # of tests, or of many rows
_HEADER = 3  # lines, or names, that a quick count allows for


class LimitError(InputError):
    """The text is in the reader's format, but there is too much of it."""


def check_bytes(size: int, what: str = "The file") -> None:
    if size > MAX_BYTES:
        raise LimitError(f"{what} is larger than the limit of {MAX_BYTES // 2**20} MB.")


def check_counts(vertices: int = 0, edges: int = 0, line: int | None = None) -> None:
    if vertices > MAX_VERTICES:
        raise LimitError(f"The graph has more than the limit of {MAX_VERTICES:,} vertices.", line)
    if edges > MAX_EDGES:
        raise LimitError(f"The graph has more than the limit of {MAX_EDGES:,} edges.", line)


def check_depth(depth: int, line: int | None = None) -> None:
    if depth > MAX_DEPTH:
        raise LimitError(f"The file nests deeper than the limit of {MAX_DEPTH} levels.", line)


def check_lines(text: str) -> None:
    """Refuse a file of one edge a line from a quick count, unless a header may count fewer."""
    lines = text.count("\n")
    if lines > MAX_LINES and lines - 2 * text.count("\n\n") > MAX_LINES:
        most = f"{MAX_LINES:,} lines, of which {MAX_EDGES:,} may be edges"
        raise LimitError(f"The text has more than the limit of {most}.")
    if lines > MAX_EDGES + _HEADER and not _COUNTS.match(text):
        check_counts(edges=lines - sum(1 for _ in _NO_EDGE.finditer(text)) - _HEADER)


def check_edge_lines(text: str) -> None:
    """Count the names too, before a slow reader starts on them."""
    check_lines(text)
    if text.count("\n") >= MAX_VERTICES // 2:
        check_names(text, _FIRST_TWO, spare=_HEADER)


def check_names(text: str, names: re.Pattern[str], spare: int = 0) -> None:
    """Refuse a text in which the pattern's groups match too many different names."""
    seen: set[str] = set()
    for piece in pieces(text):
        seen.update(chain.from_iterable(names.findall(piece)))
        check_counts(vertices=len(seen) - ("" in seen) - spare)


def pieces(text: str, start: int = 0) -> Iterator[str]:
    """Whole lines, about a megabyte at a time, without the line break between two pieces."""
    while start <= len(text):
        stop = text.find("\n", start + 2**20) % (len(text) + 1)
        yield text[start:stop]
        start = stop + 1
