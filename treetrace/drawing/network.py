"""A picture as a pyvis network, whose data the player hands to vis-network.

Only the browser knows how large a pane is, so a picture names its kind of layout, and
assets/layout finds the places.
"""

from collections.abc import Mapping, Sequence
from typing import Any, TypedDict

from pyvis.network import Network

from treetrace.drawing.shapes import Link, Node

Layout = dict[str, Any]  # typed in assets/player/types.js; it counts nodes from 0


class Picture(TypedDict):
    nodes: list[dict[str, Any]]
    edges: list[dict[str, Any]]
    layout: Layout


def picture(nodes: Sequence[Node], links: Sequence[Link], layout: Layout) -> Picture:
    # Always directed: an undirected pyvis network drops parallel edges.
    network = Network(directed=True, cdn_resources="in_line")
    for node in nodes:
        network.add_node(
            node.id,
            node.label,
            "box",
            square=node.square,
            role=node.role,
            vertex=node.vertex,
            tooltip=node.tooltip,
            notes=node.notes,
        )
    for link in links:
        network.add_edge(
            link.source,
            link.target,
            id=link.id,
            role=link.role,
            arrows="to" if link.arrow else "",
            weight=link.label,
            passing=link.passing,
            minor=link.minor,
        )
    return Picture(nodes=network.nodes, edges=network.edges, layout=layout)


def tree(
    order: Sequence[int],
    parents: Sequence[int],
    zigzag: bool = True,
    folds: bool = False,
    sparing: Sequence[str] = (),
) -> Layout:
    """`order` has parents before children, and siblings from left to right.

    If it is too large for its pane, it may `zigzag`; failing that, it `folds` what a step is not
    about, or else the view follows the steps. No room is kept for the notes named in `sparing`.
    """
    how = {"zigzag": zigzag, "folds": folds, "sparing": sparing}
    return {"kind": "tree", "order": order, "parents": parents, **how}


def dendrogram(
    children: Sequence[Sequence[int]], leaves: Sequence[int], levels: Mapping[str, int]
) -> Layout:
    """Children are numbered before their parents. A level is a line over that many nodes."""
    return {
        "kind": "dendrogram",
        "children": children,
        "leaves": leaves,
        "levels": levels,
        "folds": True,
    }


def spread() -> Layout:
    return {"kind": "spread"}


def placed(places: Sequence[complex], sparing: Sequence[str] = ()) -> Layout:
    return {"kind": "placed", "at": [(at.real, at.imag) for at in places], "sparing": sparing}


def like(other: str, flipped: bool = False) -> Layout:
    """In the shape that another picture has, perhaps upside down."""
    return {"kind": "like", "picture": other, "flipped": flipped}


def plot(points: Sequence[tuple[int, int]], shapes: Mapping[str, Sequence[float]]) -> Layout:
    """From 0, with y upward. A shape is its left, bottom, right and top; a flat one is a line."""
    return {"kind": "plot", "at": points, "shapes": shapes}
