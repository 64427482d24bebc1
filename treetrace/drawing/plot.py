"""Nodes as points on a grid with numbered axes."""

from collections.abc import Sequence

from treetrace.drawing.network import Picture, picture
from treetrace.drawing.shapes import Node

PITCH = 48


def plot(
    nodes: Sequence[Node], points: Sequence[tuple[int, int]], shapes: dict[str, list[float]]
) -> Picture:
    """Points count from 0, and the axes from 1. The point (x, y) is at (x, −y) times PITCH."""
    drawn = picture(nodes, [], [PITCH * complex(x, -y) for x, y in points], fixed=True)
    wide, high = (1 + max(axis) for axis in zip(*points, strict=True))
    frame = [-PITCH / 2, PITCH * (0.5 - high), PITCH * (wide - 0.5), PITCH / 2]
    drawn["shapes"] = {"frame": frame, **shapes}
    drawn["texts"] = [(PITCH * x, 0.8 * PITCH, str(x + 1)) for x in range(wide)]
    drawn["texts"] += [(-0.85 * PITCH, -PITCH * y, str(y + 1)) for y in range(high)]
    drawn["bounds"] = [-1.2 * PITCH, frame[1] - 4, frame[2] + 4, PITCH]
    return drawn
