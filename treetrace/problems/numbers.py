"""A judge's input: whole numbers with white space between, and the line that each is on."""

import re
from itertools import chain, islice

from treetrace.errors import InputError
from treetrace.formats.limits import check_bytes, pieces
from treetrace.formats.text import line_at, plain_text
from treetrace.words import shorten

_NOT_A_NUMBER = re.compile(r"(?<!\S)(?![-+]?[0-9]{1,18}(?!\S))\S+")
_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)
Column = tuple[str, int, int]  # what it is, and its least and greatest value


class Numbers:
    def __init__(self, data: bytes) -> None:
        check_bytes(len(data))
        self.text = text = plain_text(data).replace("−", "-")
        shape = text.encode().translate(_ZEROS)  # a quick look, before the slow search
        plain = not shape.translate(None, b"0 \t\r\n") and b"0" * 19 not in shape
        if not plain and (odd := _NOT_A_NUMBER.search(text)):
            cause = f"“{shorten(odd[0])}” is not a whole number of up to 18 digits."
            raise InputError(cause, line_at(text, odd.start()))
        self.values = list(chain.from_iterable(map(int, piece.split()) for piece in pieces(text)))
        self.taken = 0

    def fault(self, cause: str, index: int) -> InputError:
        """An error at the line of the number with that index, or at the last line."""
        found = next(islice(re.finditer(r"\S+", self.text), index, None), None)
        return InputError(
            cause, line_at(self.text, found.start() if found else len(self.text.rstrip()))
        )

    def columns(self, rows: int, what: str, *columns: Column) -> list[list[int]]:
        """The next `rows` rows, as one list for each column."""
        start, width = self.taken, len(columns)
        self.taken += rows * width
        found = [self.values[start + i : self.taken : width] for i in range(width)]
        faults = []
        for i, ((name, least, most), values) in enumerate(zip(columns, found, strict=True)):
            if values and not least <= min(values) <= max(values) <= most:
                row = next(row for row, value in enumerate(values) if not least <= value <= most)
                cause = f"{name} must be from {least:,} to {most:,}, but is {values[row]:,}."
                faults.append((start + row * width + i, cause))
        if faults:
            raise self.fault(min(faults)[1], min(faults)[0])
        if self.taken > len(self.values):
            whole = (
                f"after {len(found[-1]):,} of its {rows:,} {what}"
                if rows > 1
                else f"before its {what}"
            )
            raise self.fault(f"The input ends too soon, {whole}.", self.taken)
        return found

    def row(self, *columns: Column) -> list[int]:
        what = " ".join(name for name, _, _ in columns)
        return [values[0] for values in self.columns(1, f"“{what}”", *columns)]

    def finish(self) -> None:
        if self.taken < len(self.values):
            raise self.fault("There is more input than the counts promise.", self.taken)
