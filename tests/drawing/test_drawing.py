from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given, settings

from tests.helpers.graphs import graphs, parse, random_graph
from tests.helpers.pictures import check_edges, check_vertices, curve
from treetrace.documents.examples import examples
from treetrace.drawing.shapes import Node
from treetrace.lessons.dominators import dominator_lesson
from treetrace.lessons.kruskal import kruskal_lesson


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
