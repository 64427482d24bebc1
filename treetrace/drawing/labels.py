"""Find free room for the small things: self-loops, weights on edges, and notes beside vertices."""

import cmath
import math

import numpy as np

from treetrace.drawing.shapes import NOTE_FONT, Points, overlapping, text_width

# Upper left first, then the other sides and corners.
_SIDES = np.array([-1 - 1j, 1 - 1j, 1, -1, 1 + 1j, -1 + 1j, 1j, -1j])
ALONG = np.array([0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73])


def text_half(text: str) -> complex:
    lines = text.split("\n")
    width = max(text_width(line, NOTE_FONT) for line in lines)
    return complex(width / 2 + 1, len(lines) * NOTE_FONT / 2)


class Room:
    """What is on the canvas so far: boxes, and points along the edges."""

    def __init__(self, centres: Points, halves: Points, ink: Points) -> None:
        self.centres, self.halves = centres, halves
        self.ink = ink[np.argsort(ink.imag)]
        self._ink_y = self.ink.imag.copy()
        self._sides = (centres - halves).real.min(), (centres + halves).real.max()

    def copy(self) -> "Room":
        return Room(self.centres, self.halves, self.ink)

    def claim(self, spots: Points, half: complex) -> int:
        """Put a box at the freest of `spots` (the first, among equals) and say which."""
        halves = np.full(len(spots), half)
        reach = abs(spots - spots[0]).max() + abs(half) + 4
        near = abs(self.centres - spots[0]) < reach + abs(self.halves)
        boxes = overlapping(spots, halves, self.centres[near], self.halves[near])
        cost = 3 * np.maximum(boxes + 2, 0).sum(axis=1) + 0.05 * np.arange(len(spots))
        # Sticking out at the sides makes the whole picture smaller.
        out = np.maximum(self._sides[0] - spots.real, spots.real - self._sides[1]) + half.real
        cost += np.maximum(out - 50, 0) / 12
        low, high = np.searchsorted(self._ink_y, spots[0].imag + np.array([-reach, reach]))
        ink = self.ink[low:high]
        ink = ink[abs(ink.real - spots[0].real) < reach]
        cost += 4 * (overlapping(spots, halves, ink, np.zeros_like(ink)) > -3).sum(axis=1)
        best = int(cost.argmin())
        self.centres = np.append(self.centres, spots[best])
        self.halves = np.append(self.halves, half)
        return best

    def note(self, centre: complex, half: complex, text: str) -> tuple[float, float, str]:
        """Where a note is anchored, from the vertex's centre, and how its text is aligned."""
        size = text_half(text)
        inset = np.where(abs(_SIDES) > 1, 3 + 9j if half.real == half.imag else -2 + 9j, -5 - 3j)
        anchors = _SIDES.real * (half - inset).real + 1j * _SIDES.imag * (half - inset).imag
        anchors += 1j * _SIDES.imag * size.imag + 4 * _SIDES.real * (abs(_SIDES) > 1)
        best = self.claim(centre + anchors + _SIDES.real * size.real, size)
        align = ("right", "center", "left")[int(_SIDES[best].real) + 1]
        return round(anchors[best].real), round(anchors[best].imag), align

    def loop(self, centre: complex, half: complex, radius: float) -> tuple[float, complex]:
        """vis-network's angle for a self-loop, and the loop's outermost point."""
        angles = np.pi / 4 * np.array([1, 3, 7, 5, 0.01, 4.01, 2.01, 6.01])
        ways = np.exp(-1j * angles)
        border = np.minimum(half.real / abs(ways.real), half.imag / abs(ways.imag))
        if half.real == half.imag:
            border[:] = half.real
        best = self.claim(centre + ways * (border + radius * 0.6), radius * (0.6 + 0.6j))
        angle = float(angles[best])
        return angle % math.tau, centre + cmath.rect(border[best] + radius, -angle)
