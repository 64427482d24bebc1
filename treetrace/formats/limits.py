"""The largest input that is read. docs/formats.md states these."""

import re
from collections.abc import Iterator
from itertools import chain

from treetrace.errors import InputError

MAX_BYTES = 25 * 2**20
MAX_VERTICES = 500_000
MAX_EDGES = 1_000_000
MAX_DEPTH = 100
MAX_UNPACKED = 100 * 2**20  # of a workbook, whose XML is far wordier than its cells

_FIRST_TWO = re.compile(r"\n *([^\s#%,;>-]+)(?:[ \t,;>-]+([^\s#,;]+))?")
_NO_EDGE = re.compile(r"\n[ \t]*+(?:[#%*]|[^\s,;>→-]*+[ \t,;]*+(?=\n|#|$))")
_HEADER = re.compile(
    rf"(?i)(#.*\n)*(.*\b(source|from|src)\b.*|[0-9]+ +{MAX_EDGES}\b.*|{MAX_VERTICES} .*)"
)
_BREAK = re.compile(r"\n|;")


def check_bytes(size: int, what: str = "The file") -> None:
    if size > MAX_BYTES:
        raise InputError(f"{what} is larger than the limit of {MAX_BYTES // 2**20} MB.")


def check_counts(vertices: int = 0, edges: int = 0, line: int | None = None) -> None:
    if vertices > MAX_VERTICES:
        raise InputError(f"The graph has more than the limit of {MAX_VERTICES:,} vertices.", line)
    if edges > MAX_EDGES:
        raise InputError(f"The graph has more than the limit of {MAX_EDGES:,} edges.", line)


def check_depth(depth: int, line: int | None = None) -> None:
    if depth > MAX_DEPTH:
        raise InputError(f"The file nests deeper than the limit of {MAX_DEPTH} levels.", line)


def check_lines(text: str) -> None:
    """Refuse a file of one edge a line from a quick count, before anything is built from it."""
    if text.count("\n") < MAX_VERTICES // 2:
        return
    header = _HEADER.match(text)
    text = text[header.end() :] if header else f"\n{text}"
    check_counts(edges=text.count("\n") - sum(1 for _ in _NO_EDGE.finditer(text)))
    check_names(text, _FIRST_TWO)


def check_names(text: str, names: re.Pattern[str], spare: int = 0) -> None:
    """Refuse a text in which the pattern's groups match too many different names."""
    seen: set[str] = set()
    for piece in pieces(text):
        seen.update(chain.from_iterable(names.findall(piece)))
        check_counts(vertices=len(seen) - ("" in seen) - spare)


def pieces(text: str) -> Iterator[str]:
    """About a megabyte at a time, so that counting needs little memory."""
    start = 0
    while start < len(text):
        end = _BREAK.search(text, start + 2**20)
        stop = end.start() if end else len(text)
        yield text[start:stop]
        start = stop
