"""A merge tree over a row of leaves, drawn so that straight edges never cross."""

from collections.abc import Sequence


def dendrogram(
    children: Sequence[Sequence[int]],
    leaves: Sequence[int],
    halves: Sequence[complex],
    pane: complex,
) -> list[complex]:
    """Children are numbered before their parents, and a later node never stands lower."""
    widest_inner = max((half.real for half in halves[len(leaves) :]), default=0)
    reach = [max(halves[leaf].real, widest_inner) + 4 for leaf in leaves]
    stretch = min(max((pane.real - 40) / (2 * sum(reach)), 1), 1.7)
    x = [0.0] * len(children)
    left, right = x[:], x[:]  # the strip that each subtree owns
    edge = 0.0
    for leaf, room in zip(leaves, reach, strict=True):
        left[leaf], x[leaf] = edge, edge + room * stretch
        edge = right[leaf] = edge + 2 * room * stretch

    height = [0] * len(children)
    inner = range(len(leaves), len(children))
    for node in inner:
        height[node] = 1 + max(height[child] for child in children[node])
    tallest = 2 * max(half.imag for half in halves)
    rise = min(max((pane.imag - 90) / (max(height) + 1), tallest + 12), 76)
    creep = min(40, 250 / max(len(inner), 1)) if len(inner) < 12 else 90 / len(inner)
    # A tall tree climbs more slowly wherever a node is not right above another.
    least = rise if rise * max(height) < 1.3 * pane.imag else 0.6 * tallest

    y = [0.0] * len(children)
    for node in inner:
        first, last = children[node][0], children[node][-1]
        left[node], right[node] = left[first], right[last]
        x[node] = (x[first] + x[last]) / 2
        # The edge down to the lower child must stay out of the taller child's strip.
        if y[first] < y[last]:
            x[node] = min(x[node], right[first])
        elif y[last] < y[first]:
            x[node] = max(x[node], left[last])
        y[node] = max(y[first] + least, y[last] + least, y[node - 1] + creep)
        below = list(children[node])
        for other in below:
            if abs(x[other] - x[node]) < halves[other].real + halves[node].real + 10:
                y[node] = max(y[node], y[other] + tallest + 12)
            if y[other] + tallest + 12 > y[node]:
                below += children[other]
    return [complex(across, -up) for across, up in zip(x, y, strict=True)]
