"""What a reading made of each line of the text."""

import re
from collections.abc import Iterable, Iterator
from enum import IntEnum
from itertools import groupby

MARKED = 300_000  # lines; no text that is shown has more
_COMMENT = re.compile(r"\s*(#|//|%)")
_LONG_COMMENT = re.compile(r"^[ \t]*(/\*.*?(\*/|\Z)|<!--.*?(-->|\Z))", re.DOTALL | re.MULTILINE)


class Mark(IntEnum):
    """Of two marks on one line, the later in this list stands."""

    BLANK = 0
    SYNTAX = 1
    COMMENT = 2
    LEFT_OUT = 3
    ANOTHER_PART = 4
    ANOTHER_TEST = 5
    QUERY = 6
    HEADER = 7
    VALUES = 8
    VERTEX = 9
    EDGE = 10

    @property
    def label(self) -> str:
        return self.name.lower().replace("_", " ")


class Marks:
    def __init__(self, known: bytes = b"") -> None:
        self.of_line = bytearray(known)  # from line 1

    def put(self, mark: Mark, line: int, last: int | None = None) -> None:
        last = min(line if last is None else last, MARKED)
        if 0 < line <= last:
            self.of_line += bytes(max(last - len(self.of_line), 0))
            for at in range(line - 1, last):
                self.of_line[at] = max(self.of_line[at], mark)

    def put_all(self, mark: Mark, lines: Iterable[int]) -> None:
        """The lines ascend."""
        for line in lines:
            if line > MARKED:
                return
            self.put(mark, line)

    def completed(self, text: str, rest: Mark) -> bytes:
        """A line that no reader spoke for is blank, a comment, or else the `rest`."""
        lines = text.split("\n", len(self.of_line) + 10_000)[:MARKED]
        found = self.of_line[: len(lines)].ljust(len(lines), b"\0")
        inside = set(_commented("\n".join(lines))) if rest is Mark.SYNTAX else set()
        for at, line in enumerate(lines):
            if not line or line.isspace():
                found[at] = Mark.BLANK
            elif not found[at]:
                found[at] = Mark.COMMENT if at in inside or _COMMENT.match(line) else rest
        return bytes(found)


def _commented(text: str) -> Iterator[int]:
    line, offset = 0, 0
    for found in _LONG_COMMENT.finditer(text):
        line, offset = line + text.count("\n", offset, found.start()), found.start()
        yield from range(line, line + found[0].count("\n") + 1)


def runs(marks: bytes) -> Iterator[tuple[int, int, str]]:
    """The first line, the last line and the mark of each stretch, but for blank ones."""
    line = 1
    for mark, same in groupby(marks):
        count = sum(1 for _ in same)
        if mark:
            yield line, line + count - 1, Mark(mark).label
        line += count


def lines_text(first: int, last: int) -> str:
    return f"Line {first:,}" if first == last else f"Lines {first:,} to {last:,}"
