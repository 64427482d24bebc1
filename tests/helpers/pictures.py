"""Measures the pictures by sampling vis-network's own formula for a curve."""

import math
from itertools import combinations


def curve(edge, nodes, samples=60):
    a, b = (complex(nodes[edge[end]]["x"], nodes[edge[end]]["y"]) for end in ("from", "to"))
    via = (a + b) / 2
    if smooth := edge.get("smooth"):
        factor = smooth["roundness"]
        turn = (factor if smooth["type"] == "curvedCW" else -factor) * 0.5 + 0.5
        angle = math.atan2(a.imag - b.imag, b.real - a.real) + turn * math.pi
        via = a + (factor * 0.5 + 0.5) * abs(b - a) * complex(math.sin(angle), math.cos(angle))
    steps = (i / samples for i in range(samples + 1))
    return [(1 - t) ** 2 * a + 2 * t * (1 - t) * via + t**2 * b for t in steps]


def inside(point, node):
    away = point - complex(node["x"], node["y"])
    across, down = node["half"]
    corner = across if node["shape"] == "circle" else node["shapeProperties"]["borderRadius"]
    beyond = max(abs(away.real) - across + corner, 0), max(abs(away.imag) - down + corner, 0)
    return math.hypot(*beyond) < corner


def check_vertices(picture):
    for a, b in combinations(picture["nodes"], 2):
        gaps = [abs(a[k] - b[k]) - a["half"][i] - b["half"][i] for i, k in enumerate("xy")]
        assert max(gaps) > 0, (a["label"], b["label"])


def check_edges(picture):
    nodes = {node["id"]: node for node in picture["nodes"]}
    left, top, right, bottom = picture["bounds"]
    for edge in picture["edges"]:
        others = [node for id, node in nodes.items() if id not in (edge["from"], edge["to"])]
        for point in curve(edge, nodes):
            assert not any(inside(point, node) for node in others), edge["id"]
            assert left - 2 <= point.real <= right + 2 and top - 2 <= point.imag <= bottom + 2
