"""Work with places that a user or a file chose."""

from collections.abc import Sequence

import numpy as np

from treetrace.drawing.shapes import Points, overlapping
from treetrace.drawing.spread import separate

_PITCH = 95  # a comfortable distance between neighbours


def _crowding(at: Points, sizes: Points, gap: float) -> np.typing.NDArray[np.float64]:
    """For each vertex, the scale at which it would come within `gap` of another."""
    apart, room = at[:, None] - at, sizes[:, None] + sizes + gap * (1 + 1j)
    need = np.minimum(room.real / (abs(apart.real) + 1e-9), room.imag / (abs(apart.imag) + 1e-9))
    np.fill_diagonal(need, 0)
    return np.asarray(need.max(axis=1))


def rescale(places: Sequence[complex], halves: Sequence[complex]) -> list[complex]:
    """A file's places, which may be in any unit, at a scale where the vertices fit."""
    at, sizes = np.array(places, dtype=complex), np.array(halves)
    at -= at.mean()
    at /= max(abs(at).max(), 1e-12)
    need = _crowding(at, sizes, 40)
    scale = np.median(need[need < 1e6]) if (need < 1e6).any() else 1
    return [complex(point) for point in separate(at * min(scale, 5000), sizes)]


def free_spot(
    near: complex, half: complex, places: Sequence[complex], halves: Sequence[complex]
) -> complex:
    """The closest point to `near`, along a spiral, with room for one more vertex."""
    turns = np.arange(40 + 12 * len(places))
    spots = near + _PITCH / 2.2 * np.sqrt(turns) * np.exp(2.4j * turns + 1j)
    at, sizes = np.array(places, dtype=complex), np.array(halves, dtype=complex)
    for batch in np.array_split(spots, len(spots) // 40):
        depth = overlapping(batch, np.full(len(batch), half), at, sizes)
        free = (depth < -44).all(axis=1)
        if free.any():
            return complex(batch[free.argmax()])
    return complex(at.real.max() + 4 * _PITCH, near.imag)
