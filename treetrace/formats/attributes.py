"""Which of the values that a file gives its edges are their weights. One rule for all formats."""

import re
from array import array
from collections import defaultdict
from collections.abc import Mapping

from algorithms.graph import Weight
from treetrace import words
from treetrace.errors import InputError
from treetrace.formats.weights import as_number, read_weight

WEIGHTS = ("weight", "cost", "length", "distance", "value", "w", "label")  # the best first
_LOOKS = re.compile(  # numbers that nobody would take for a weight
    r"(.*[._])?(id|key|index|source|target|from|to|src|dst|u|v|directed|[xyz])|graphics\..*"
    r"|.*(width|size|color|colour|font.*|port|pos|angle|lp|tooltip|thickness)|minlen|label.+"
)
_STARTS_AS_NUMBER = re.compile(r"[-+−]?\.?[0-9]")


class Column:
    def __init__(self) -> None:
        self.edges, self.lines, self.texts = array("i"), array("i"), list[str]()


class Attributes:
    def __init__(self, any_label: bool = False) -> None:
        """With `any_label`, a label that is a number counts even if others are words."""
        self.any_label = any_label
        self.columns: dict[str, Column] = defaultdict(Column)

    def add(self, edge: int, values: Mapping[str, str], line: int) -> None:
        for key, text in values.items():
            if text := text.strip():
                column = self.columns[key.lower()]
                column.edges.append(edge)
                column.lines.append(line)
                column.texts.append(text)

    def weigh(self, weights: list[Weight | None], notes: list[str]) -> None:
        """Fill in `weights`, and note every other number that could have been one."""
        chosen = next(filter(self._will_do, WEIGHTS), None)
        if chosen:
            found = self.columns[chosen]
            for edge, line, text in zip(found.edges, found.lines, found.texts, strict=True):
                strict = chosen == "weight"
                weights[edge] = _weight(text, edge, line) if strict else as_number(text)
            if chosen != "weight":
                where = "labels" if chosen == "label" else f"“{chosen}”"
                notes.append(f"The numbers in the edges’ {where} were read as weights.")
        unused = [
            f"“{words.shorten(key)}”"
            for key, column in self.columns.items()
            if key != chosen
            and not _LOOKS.fullmatch(key)
            and any(map(_STARTS_AS_NUMBER.match, column.texts))
            and not (chosen and column.texts == self.columns[chosen].texts)
        ]
        if unused:
            why = f", since “{chosen}” gives those" if chosen else ""
            if not chosen and "“label”" in unused:
                which = "it" if self.any_label else "every one"
                why = f": a label counts only if {which} is a plain number"
            notes.append(f"The edges’ numbers in {words.listing(unused)} are not weights{why}.")

    def _will_do(self, key: str) -> bool:
        if key not in self.columns:
            return False
        enough = any if key == "label" and self.any_label else all
        texts = self.columns[key].texts
        return key == "weight" or enough(as_number(text) is not None for text in texts)


def _weight(text: str, edge: int, line: int) -> Weight:
    try:
        return read_weight(text, line or None)
    except InputError as error:
        raise (error if line else InputError(f"Edge {edge + 1:,}: {error}")) from None
