"""Hang a forest from its roots, level by level, to suit a pane of a given size."""

import math
from collections.abc import Sequence

import numpy as np

from algorithms.graph import NONE
from treetrace.drawing.curves import clearance
from treetrace.drawing.shapes import Numbers, Points, overlapping

_FOLDED_ZOOM = 0.68  # what folding a deep tree aims at
_STRAIGHT = np.zeros(1)


def hang(
    order: Sequence[int],
    parent: Sequence[int],
    halves: Sequence[complex],
    pane: complex,
    gap: float = 14,
) -> list[complex]:
    """Places for all vertices. `order` has parents before children, and siblings left to right.

    Vertices not in `order` stand in a block at the right. `gap` is the least room between
    neighbours on a level.
    """
    sizes = np.array(halves, dtype=complex)
    levels: list[list[int]] = []
    depth = [0] * len(parent)
    for v in order:
        depth[v] = 0 if parent[v] == NONE else depth[parent[v]] + 1
        if depth[v] == len(levels):
            levels.append([])
        levels[depth[v]].append(v)
    rest = sorted(set(range(len(parent))) - set(order))

    x = np.array(_columns(order, parent, [half.real + gap / 2 for half in halves]))
    spare = pane.real * (0.6 if rest else 0.78) - 2 * sizes.real.max()
    x *= np.clip(spare / max(np.ptp(x[list(order)]), 1), 1, 2.3)
    # Wide names shrink the picture, which leaves height to spare; curves around them need it.
    wide = sizes.real.max() - sizes.imag.max()
    height = pane.imag * max(1, (np.ptp(x) + 2 * sizes.real.max()) / pane.real) - 50
    least = 2 * sizes.imag.max() + 26 + wide / 3
    step = np.clip(height / max(len(levels) - 1, 1), least, 88 + wide / 2)
    at = _stack(levels, parent, x, sizes, float(step), 0)

    def zoom(points: Points) -> float:
        used = points[list(order)]
        width = np.ptp(used.real) + 2 * sizes.real.max() + 60
        return float(min(pane.real / width, pane.imag / (np.ptp(used.imag) + 50)))

    if zoom(at) < 0.62 and 6 < len(levels) < 45 and wide < 12:
        folded = _stack(levels, parent, x, sizes, 20, pane.real / _FOLDED_ZOOM)
        at = max(at, folded, key=zoom)
    if rest:
        at[rest] = _block(at[list(order)], len(rest), sizes)
    return [complex(point) for point in at]


def _columns(order: Sequence[int], parent: Sequence[int], reach: list[float]) -> list[float]:
    """Reingold and Tilford's idea: push subtrees together until their outlines touch."""
    children: dict[int, list[int]] = {v: [] for v in [NONE, *order]}
    for v in order:
        children[parent[v]].append(v)
    x = [0.0] * len(parent)  # at first, measured from the parent
    outlines: dict[int, list[tuple[float, float]]] = {}
    for v in [*reversed(order), NONE]:
        outline: list[tuple[float, float]] = []  # left and right limits, level by level
        for child in children[v]:
            own = outlines.pop(child)
            shared = list(zip(outline, own, strict=False))
            shift = x[child] = max((old[1] - new[0] for old, new in shared), default=0.0)
            outline[: len(shared)] = [(old[0], new[1] + shift) for old, new in shared]
            outline += [(left + shift, right + shift) for left, right in own[len(shared) :]]
        middle = x[children[v][-1]] / 2 if children[v] else 0
        for child in children[v]:
            x[child] -= middle
        outlines[v] = [(-reach[v], reach[v]), *((a - middle, b - middle) for a, b in outline)]
    for v in order:
        if parent[v] != NONE:
            x[v] += x[parent[v]]
    return x


def _stack(
    levels: list[list[int]],
    parent: Sequence[int],
    x: Numbers,
    sizes: Points,
    step: float,
    width: float,
) -> Points:
    """Put each level at least `step` below the last, and low enough for straight tree edges.

    Given a `width`, levels also swing from side to side within it. That lets them stand closer,
    and cannot make tree edges cross.
    """
    at = x.astype(complex)
    swing = 2 * sizes.real.max() + 46 if width else 0
    shift, y = (-width / 2 + swing if width else 0), 0.0
    at[levels[0]] += shift - x[levels[0]].min() if width else 0
    shift = float(at[levels[0][0]].real - x[levels[0][0]])
    for depth, level in enumerate(levels[1:], 1):
        if width and abs(x[level] + shift + swing).max() > width / 2 - abs(swing) / 2:
            swing = -math.copysign(swing, x[level].mean() + shift)
        shift += swing
        above = [v for upper in levels[max(depth - 3, 0) : depth] for v in upper]
        drop = step
        while True:
            at[level] = x[level] + shift + 1j * (y + drop)
            if drop > 190 or len(level) > 40 or _clear(level, above, parent, at, sizes):
                break
            drop += 7
        y += drop
    return at


def _clear(
    level: list[int], above: list[int], parent: Sequence[int], at: Points, sizes: Points
) -> bool:
    if overlapping(at[level], sizes[level], at[above], sizes[above]).max() > -10:
        return False
    for v in level:
        u = parent[v]
        if overlapping(at[[v]], sizes[[v]], at[[u]], sizes[[u]]).max() > -24:  # for the arrow
            return False
        others = [w for w in (*level, *above) if w not in (u, v)]
        if others and clearance(at[u], at[v], _STRAIGHT, at[others], sizes[others]).min() < 7:
            return False
    return True


def _block(beside: Points, count: int, sizes: Points) -> Points:
    pitch = complex(2 * sizes.real.max() + 44, 2 * sizes.imag.max() + 44)
    rows = max(int(np.ptp(beside.imag) / pitch.imag) + 1, math.isqrt(count))
    column, row = np.divmod(np.arange(count), rows)
    left = beside.real.max() + pitch.real + 16
    return np.asarray(left + column * pitch.real + 1j * row * pitch.imag)
