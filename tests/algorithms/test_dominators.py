import json

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms.dfs import NonTreeEdge, depth_first_search
from algorithms.dominators.rdom import dominators
from algorithms.dominators.sdom import EdgeExamined
from algorithms.graph import NONE, Graph
from tests.helpers.graphs import (
    EDGE_ORDERS,
    graphs,
    idom_by_definition,
    numbered,
    outside_cases,
    parse,
    reached,
)
from treetrace.answers.results import dominator_result


def ancestors(parent, v):
    """From v up to the root."""
    return [] if v == NONE else [v, *ancestors(parent, parent[v])]


@given(graphs(12), EDGE_ORDERS)
def test_preorder_is_that_of_a_recursive_search(graph, tries):
    order = []

    def visit(u):
        order.append(u)
        heads = [v for tail, v in graph.edges if tail == u]
        for v in {"input": heads, "name": sorted(heads), "last": heads[::-1]}[tries]:
            if v not in order:
                visit(v)

    visit(0)
    dfs = depth_first_search(graph, 0, tries)
    assert dfs.preorder == order
    assert dfs.entry == [order.index(v) + 1 if v in order else 0 for v in range(len(graph))]


@given(graphs())
def test_edge_classes_follow_ancestry(graph):
    events = []
    dfs = depth_first_search(graph, 0, observe=events.append)
    others = [event for event in events if isinstance(event, NonTreeEdge)]
    assert len(others) + len(dfs.preorder) - 1 == sum(dfs.entry[u] > 0 for u, _ in graph.edges)
    for edge, kind in others:
        u, v = graph.edges[edge]
        below = "forward" if u in ancestors(dfs.parent, v) else "cross"
        assert kind == ("back" if v in ancestors(dfs.parent, u) else below)


@given(graphs(12))
def test_sdom_and_rdom_meet_their_definitions(graph):
    dfs, sdom, rdom, idom = dominators(graph, 0)
    for u in dfs.preorder[1:]:
        later = set(dfs.preorder[dfs.entry[u] :])
        tails = {v for v, head in graph.edges if head == u}
        starts = (v for v in dfs.preorder if reached(graph.edges, v, later.__contains__) & tails)
        assert sdom[u] == next(starts)
        path = ancestors(dfs.parent, u)
        assert rdom[u] == min(path[: path.index(sdom[u])], key=lambda v: dfs.entry[sdom[v]])
        assert (rdom[u] == u) == (idom[u] == sdom[u])


@given(graphs(12))
def test_every_find_meets_its_definition(graph):
    events = []
    dfs, sdom, _, _ = dominators(graph, 0, observe=events.append)
    for event in events:
        if isinstance(event, EdgeExamined):
            v, u = graph.edges[event.edge]
            linked = [w for w in ancestors(dfs.parent, v) if dfs.entry[w] > dfs.entry[u]]
            assert event.found == min(linked, key=lambda w: dfs.entry[sdom[w]], default=v)


@given(graphs(12), st.data())
def test_idom_meets_its_definition_and_networkx(graph, data):
    root = data.draw(st.integers(0, len(graph) - 1))
    found = dominators(graph, root)
    idom = {u: found.idom[u] for u in found.dfs.preorder[1:]}
    assert idom == idom_by_definition(graph, root)
    theirs = nx.immediate_dominators(nx.DiGraph([(root, root), *graph.edges]), root)
    assert idom == {u: d for u, d in theirs.items() if u != root}


@pytest.mark.parametrize(
    ("edges", "vertex", "sdom", "idom"),
    [
        ("12 23 34 14", "3", "2", "2"),
        ("12 23 14 45 53", "3", "1", "1"),
        ("12 23 24 13 34", "4", "2", "1"),
    ],
)
def test_graphs_that_tutorials_get_wrong(edges, vertex, sdom, idom):
    data = dominator_result(parse(edges), 0).data
    assert (data["sdom"][vertex], data["idom"][vertex]) == (sdom, idom)


@pytest.mark.parametrize("path", outside_cases("dominators/*.json"))
def test_published_cases(path):
    case = json.loads(path.read_text(encoding="utf-8"))
    graph = Graph.of(((u, v, None) for u, v in case["edges"]), case.get("nodes", [case["root"]]))
    data = dominator_result(graph, graph.names.index(case["root"])).data
    for key in ("idom", "preorder"):
        assert data[key] == case.get(key, data[key])
    assert set(data["unreachable"]) == set(case.get("unreachable", data["unreachable"]))
    assert case.get("sdom", {}).items() <= data["sdom"].items()


def test_a_long_chain_needs_no_recursion():
    n = 200_000
    # The back edge makes one find climb the whole chain.
    graph = numbered(n, [*((v, v + 1) for v in range(n - 1)), (n - 1, 1)])
    assert dominators(graph, 0).idom[1:] == list(range(n - 1))
