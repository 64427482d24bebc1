"""The things in a picture, and how much room each takes."""

import unicodedata
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.complex128]
Numbers = NDArray[np.float64]

FONT = 21
RADIUS = 18
MARGIN = 7
_LINE = 20  # characters of a name on one line, on average


def text_width(text: str, font: int = FONT) -> float:
    """A generous estimate: the browser picks the font."""

    def ems(letter: str) -> float:
        if unicodedata.east_asian_width(letter) in "WF" or letter in "WMm@%…":
            return 1.0
        if letter in " .,:;'|!iIjl[]()":
            return 0.34
        return 0.66 if letter.isupper() else 0.54

    return font * sum(map(ems, text))


@dataclass(frozen=True)
class Node:
    id: str
    text: str
    vertex: str | None = None  # hovering marks everything that shares this name
    role: str = ""
    square: bool = False
    notes: dict[str, str] = field(default_factory=dict)  # each note's name and its widest text
    tooltip: str = ""
    code: dict[str, str] = field(
        default_factory=dict
    )  # a block's rows, and the widest text of each

    @cached_property
    def label(self) -> str:
        """The text, in lines of about equal length that break between words if they can."""
        lines, text = [], self.text
        for left in range(-(-len(text) // _LINE), 1, -1):
            even = -(-len(text) // left)
            near = sorted(range(even - 5, even + 6), key=lambda i: abs(i - even))
            near = [i for i in near if 0 < i < len(text)]
            punctuated = [i for i in near if text[i - 1] in " _-./:"]
            camel_case = [i for i in near if text[i - 1].islower() and text[i].isupper()]
            cut = (*punctuated, *camel_case, even)[0]
            lines.append(text[:cut].rstrip())
            text = text[cut:]
        return "\n".join([*lines, text])

    @cached_property
    def half(self) -> complex:
        """Half the width and half the height, on the Graph page."""
        lines = self.label.split("\n")
        width = max(map(text_width, lines))
        if self.square or width > 2 * RADIUS - 6:
            return complex(max(width / 2 + MARGIN, 17), len(lines) * FONT / 2 + MARGIN)
        return complex(RADIUS, RADIUS)


@dataclass(frozen=True)
class Link:
    id: str
    source: str
    target: str
    role: str = ""
    arrow: bool = True
    label: str = ""
    passing: bool = False  # shown only now and then, so nothing else makes room for it
    minor: bool = False  # in a crowded picture, it may be left out until a step touches it


def overlapping(centres: Points, halves: Points, others: Points, other_halves: Points) -> Numbers:
    """For each pair of boxes, how deep they run into each other; negative if apart."""
    apart, room = centres[:, None] - others, halves[:, None] + other_halves
    return np.minimum(room.real - abs(apart.real), room.imag - abs(apart.imag))
