"""A finished tree as a plain SVG picture, for places where no script may run."""

from collections.abc import Container, Sequence
from html import escape

from algorithms.dominators.lengauer_tarjan import dominator_tree
from algorithms.graph import NONE, Graph
from algorithms.kruskal.tree import Order, edge_weights, kruskal_tree
from treetrace import words
from treetrace.drawing.hang import hang
from treetrace.drawing.shapes import Node

_PANE = 760 + 420j


def of_dominators(graph: Graph, root: int) -> str:
    dfs, idom = dominator_tree(graph, root)
    children: list[list[int]] = [[] for _ in graph.names]
    for v in dfs.preorder[1:]:
        children[idom[v]].append(v)
    return _tree_svg([root], children, words.short_names(graph.names))


def of_kruskal(graph: Graph, order: Order, all_edges: bool) -> str:
    tree, weights = kruskal_tree(graph, order, all_edges), edge_weights(graph)
    labels = words.short_names(graph.names)
    labels += [words.weight_text(weights[edge]) for edge in tree.edge.values()]
    return _tree_svg(tree.roots, tree.children, labels, tree.edge)


def _tree_svg(
    roots: Sequence[int],
    children: Sequence[Sequence[int]],
    labels: Sequence[str],
    boxes: Container[int] = (),
) -> str:
    """Only what hangs from the `roots` is drawn."""
    order, parent = list(roots), [NONE] * len(roots)  # by places in `order`
    for place, v in enumerate(order):
        order += children[v]
        parent += [place] * len(children[v])
    halves = [Node("", labels[v]).half for v in order]
    at = hang(range(len(order)), parent, halves, _PANE)

    parts = [
        f'<path d="M{at[above].real:.0f} {at[above].imag:.0f}L{p.real:.0f} {p.imag:.0f}"/>'
        for above, p in zip(parent, at, strict=True)
        if above != NONE
    ]
    for v, p, half in zip(order, at, halves, strict=True):
        corner, round = p - half, 4 if v in boxes else half.imag
        size = f'width="{2 * half.real:.0f}" height="{2 * half.imag:.0f}" rx="{round:.0f}"'
        parts.append(f'<rect x="{corner.real:.0f}" y="{corner.imag:.0f}" {size} fill="#fff"/>')
        middle = f'x="{p.real:.0f}" y="{p.imag + 5:.0f}"'
        parts.append(f'<text {middle} fill="#1b2430" stroke="none">{escape(labels[v])}</text>')

    corners = [
        p + way * (half + 8 + 8j) for p, half in zip(at, halves, strict=True) for way in (-1, 1)
    ]
    left, top = min(p.real for p in corners), min(p.imag for p in corners)
    width, height = max(p.real for p in corners) - left, max(p.imag for p in corners) - top
    frame = f'viewBox="{left:.0f} {top:.0f} {width:.0f} {height:.0f}" width="{width:.0f}"'
    look = 'stroke="#535f71" stroke-width="1.6" font-family="sans-serif" font-size="16"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" {frame} {look} text-anchor="middle"'
    return f'{opening} style="background: #fff">{"".join(parts)}</svg>'
