"""Measures the pictures by sampling vis-network's own formula for a curve."""

import math
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given, settings

from tests.graphs import graphs, parse, random_graph
from treetrace.drawing.shapes import Node
from treetrace.examples import examples
from treetrace.lessons.dominators import dominator_lesson
from treetrace.lessons.kruskal import kruskal_lesson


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


def example_lessons():
    for name, example in examples("dominators").items():
        yield pytest.param(lambda e=example: dominator_lesson(e.read().graph, 0), id=name)
    for name, example in examples("kruskal").items():
        for options in [("min", False), ("max", False), ("min", True), ("max", True)]:
            make = lambda e=example, o=options: kruskal_lesson(e.read().graph, *o)  # noqa: E731
            yield pytest.param(make, id=f"{name}-{options}")


@pytest.mark.parametrize("make", list(example_lessons()))
def test_nothing_overlaps_or_is_clipped_in_an_example(make):
    for picture in make().pictures.values():
        check_vertices(picture)
        check_edges(picture)


@pytest.mark.parametrize("seed", range(4))
def test_vertices_of_a_larger_graph_keep_apart(seed):
    graph = random_graph(30 * (seed + 1), 50 * (seed + 1), seed)
    for script in (dominator_lesson(graph, 0), kruskal_lesson(graph)):
        for picture in script.pictures.values():
            check_vertices(picture)


def test_parallel_and_opposite_edges_are_drawn_apart():
    picture = dominator_lesson(parse("ab ab ba ba"), 0).pictures["graph"]
    nodes = {node["id"]: node for node in picture["nodes"]}
    middles = [curve(edge, nodes, 2)[1] for edge in picture["edges"] if edge["id"][0] == "e"]
    assert len(middles) == 4
    assert min(abs(a - b) for a, b in combinations(middles, 2)) > 10


@settings(max_examples=50)
@given(graphs(weighted=True))
def test_a_dendrogram_never_crosses_itself(graph):
    picture = kruskal_lesson(graph).pictures["tree"]
    at = {node["id"]: complex(node["x"], node["y"]) for node in picture["nodes"]}
    tree = nx.Graph((edge["from"], edge["to"]) for edge in picture["edges"] if not edge["arrows"])

    def side(a, b, c):
        return ((at[b] - at[a]).conjugate() * (at[c] - at[a])).imag

    for (a, b), (c, d) in combinations(tree.edges, 2):
        assert side(a, b, c) * side(a, b, d) >= 0 or side(c, d, a) * side(c, d, b) >= 0


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        ("Node0x34b0e20", ["Node0x34b0e20"]),
        ("v_SearchResult REQTAG:UC01 2.2.2", ["v_SearchResult", "REQTAG:UC01 2.2.2"]),
        ("otherBoughtBooksList", ["otherBought", "BooksList"]),
        ("x" * 20, ["x" * 10] * 2),
    ],
)
def test_a_long_name_breaks_between_its_words(name, lines):
    assert Node("id", name).label.split("\n") == lines
