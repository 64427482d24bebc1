"""What a reading made of each line of the text."""

import re
from collections.abc import Iterable, Iterator
from enum import IntEnum
from itertools import groupby, takewhile

MARKED = 100_000  # lines
_SHOWN = 1_000_000  # characters; of a longer text only the start is shown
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
    CODE = 11

    @property
    def label(self) -> str:
        return self.name.lower().replace("_", " ")


_AT_LEAST = [bytes(max(mark, other) for other in range(256)) for mark in Mark]


class Marks:
    def __init__(self, known: bytes = b"") -> None:
        self.of_line = bytearray(known)  # from line 1

    def put(self, mark: Mark, line: int, last: int | None = None) -> None:
        last = min(line if last is None else last, MARKED)
        if 0 < line <= last:
            self.of_line += bytes(max(last - len(self.of_line), 0))
            self.of_line[line - 1 : last] = self.of_line[line - 1 : last].translate(_AT_LEAST[mark])

    def put_all(self, mark: Mark, lines: Iterable[int]) -> None:
        """The lines ascend."""
        for _, run in groupby(enumerate(takewhile(MARKED.__ge__, lines)), lambda at: at[1] - at[0]):
            together = list(run)
            self.put(mark, together[0][1], together[-1][1])

    def completed(self, text: str, rest: Mark) -> bytes:
        """A line that no reader spoke for is blank, a comment, or else the `rest`."""
        shown = text if len(text) <= _SHOWN else text[: text.find("\n", 10_000) + 1 or 10_000]
        lines = shown.split("\n", MARKED)[:MARKED]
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
