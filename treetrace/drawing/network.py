"""A picture as a pyvis network, whose data the player hands to vis-network."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, TypedDict

import numpy as np
from pyvis.network import Network

from treetrace.drawing.curves import make_room, trace
from treetrace.drawing.labels import ALONG, Room, text_half
from treetrace.drawing.shapes import MARGIN, RADIUS, Link, Node, Points

CROWD = 120  # edges


class Picture(TypedDict):
    nodes: list[dict[str, Any]]
    edges: list[dict[str, Any]]
    shapes: dict[str, list[float]]  # left, top, right, bottom; a flat one is a line
    texts: list[tuple[float, float, str]]
    bounds: list[float]  # left, top, right, bottom, with curves and notes


def picture(
    nodes: Sequence[Node], links: Sequence[Link], at: Sequence[complex], fixed: bool = False
) -> Picture:
    """`at[i]` is the place of `nodes[i]`. Earlier links get the straighter lines.

    Unless the places are `fixed`, they may be stretched to let an edge through.
    """
    index = {node.id: i for i, node in enumerate(nodes)}
    halves = np.array([node.half for node in nodes], dtype=complex)
    ends = [(index[link.source], index[link.target]) for link in links]
    centres, bends = make_room(ends, [link.passing for link in links], np.array(at), halves, fixed)
    paths = [_path(centres[u], centres[v], bend) for (u, v), bend in zip(ends, bends, strict=True)]
    shy = _shy(links, [abs(centres[u] - centres[v]) for u, v in ends], len(nodes))
    lasting = [paths[i] for i, link in enumerate(links) if not link.passing and link.id not in shy]
    room = Room(centres, halves, np.concatenate([centres, *lasting]))

    edge_options: list[dict[str, Any]] = []
    loops: Counter[int] = Counter()
    for link, (u, v), bend in zip(links, ends, bends, strict=True):
        options: dict[str, Any] = {"id": link.id, "role": link.role}
        options["arrows"] = "to" if link.arrow else ""
        if link.id in shy:
            options["shy"] = True
        if u == v:
            radius = 15 + 5 * (loops[u] // 3)
            loops[u] += 1
            angle, tip = room.loop(centres[u], halves[u], radius)
            options["selfReference"] = {"size": radius, "angle": round(angle, 3)}
            paths.append(tip + np.array([-9 - 9j, 9 + 9j]))
            if link.label:
                room.claim(np.array([tip]), text_half(link.label))
                offset = tip - centres[u]
                options["weight"] = {"text": link.label, "x": offset.real, "y": offset.imag}
        else:
            if bend:
                way = "curvedCW" if bend > 0 else "curvedCCW"
                options["smooth"] = {"enabled": True, "type": way, "roundness": abs(bend)}
            if link.label:
                spots = trace(centres[u], centres[v], np.array([bend]), ALONG)[0]
                best = 0 if link.id in shy else room.claim(spots, text_half(link.label))
                options["weight"] = {"text": link.label, "along": float(ALONG[best])}
        edge_options.append(options)

    # Notes of different names are never shown together, so each name has the room to itself.
    rooms = {name: room.copy() for name in {name for node in nodes for name in node.notes}}
    # Always directed: an undirected pyvis network drops parallel edges.
    network = Network(directed=True, cdn_resources="in_line")
    for node, centre in zip(nodes, centres, strict=True):
        notes = {k: rooms[k].note(centre, node.half, text) for k, text in node.notes.items()}
        network.add_node(node.id, x=centre.real, y=centre.imag, notes=notes, **_shape(node))
    for link, options in zip(links, edge_options, strict=True):
        network.add_edge(link.source, link.target, **options)

    corners = [r.centres + way * r.halves for r in (room, *rooms.values()) for way in (1, -1)]
    extent = np.concatenate([*corners, *paths])
    bounds = [extent.real.min(), extent.imag.min(), extent.real.max(), extent.imag.max()]
    return Picture(
        nodes=network.nodes,
        edges=network.edges,
        shapes={},
        texts=[],
        bounds=[round(b) for b in bounds],
    )


def _shy(links: Sequence[Link], lengths: Sequence[float], nodes: int) -> set[str]:
    """The longer minor links of a picture so crowded that they would bury the rest."""
    minor = sorted((i for i, link in enumerate(links) if link.minor), key=lengths.__getitem__)
    if len(minor) <= max(CROWD, 1.5 * nodes):
        return set()
    return {links[i].id for rank, i in enumerate(minor) if rank >= nodes or lengths[i] > 450}


def _path(a: complex, b: complex, bend: float) -> Points:
    samples = int(np.clip(abs(b - a) / 7, 3, 60))
    return np.asarray(trace(a, b, np.array([bend]), np.linspace(0, 1, samples))[0])


def _shape(node: Node) -> dict[str, Any]:
    margin = 2 if node.round else MARGIN
    return {
        "label": node.label,
        "shape": "circle" if node.round else "box",
        "margin": margin,
        "widthConstraint": {"minimum": round(2 * (node.half.real - margin))},
        "shapeProperties": {"borderRadius": 6 if node.square else RADIUS - 2},
        "half": [round(node.half.real), round(node.half.imag)],
        "square": node.square,
        "role": node.role,
        "vertex": node.vertex,
        "tooltip": node.tooltip,
    }
