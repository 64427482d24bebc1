"""Queries on the Kruskal tree, against a search with a limit."""

from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms.kruskal.tree import edge_weights
from tests.helpers.graphs import ORDERS, WEIGHTS, both_ways, graphs, parse, reached
from treetrace.answers.query import Query, query_result, read_query
from treetrace.errors import InputError


def in_order(graph, order):
    weighted = zip(graph.edges, edge_weights(graph), strict=True)
    return sorted(weighted, key=lambda edge: edge[1], reverse=order == "max")


def within(graph, order, limit):
    return [
        ends for ends, w in in_order(graph, order) if (w <= limit if order == "min" else w >= limit)
    ]


@given(graphs(weighted=True), ORDERS, st.booleans(), st.data())
def test_bottleneck_and_its_path(graph, order, all_edges, data):
    u, v = (data.draw(st.integers(0, len(graph) - 1)) for _ in "uv")
    found = query_result(graph, order, all_edges, Query("bottleneck", u, v)).data
    joining = (
        w for _, w in in_order(graph, order) if v in reached(both_ways(within(graph, order, w)), u)
    )
    assert found["weight"] == (None if u == v else next(joining, None))
    if found["path"]:
        path = [int(name) for name in found["path"]]
        assert (path[0], path[-1]) == (u, v)
        assert set(pairwise(path)) <= set(both_ways(within(graph, order, found["weight"])))
        assert tuple(map(int, found["edge"])) in both_ways(list(pairwise(path)))


@given(
    graphs(weighted=True), ORDERS, st.booleans(), st.sampled_from(["within", "first"]), st.data()
)
def test_reachable_and_its_totals(graph, order, all_edges, kind, data):
    u, values = data.draw(st.integers(0, len(graph) - 1)), [data.draw(WEIGHTS) for _ in graph.names]
    if kind == "first":
        limit = data.draw(st.integers(0, len(graph.edges) + 1))
        usable = [ends for ends, _ in in_order(graph, order)[:limit]]
    else:
        usable = within(graph, order, limit := data.draw(WEIGHTS))
    expected = sorted(reached(both_ways(usable), u))
    found = query_result(graph, order, all_edges, Query(kind, u, -1, limit, tuple(values))).data
    assert sorted(map(int, found["vertices"])) == expected
    worth = [values[v] for v in expected]
    assert (found["count"], found["sum"], found["maximum"]) == (len(worth), sum(worth), max(worth))


def test_reading_a_query():
    graph, asked = parse("ab bc"), {"kind": "within", "u": "b", "limit": "1.5"}
    query = read_query(graph, asked | {"values": "a=2 c=-0.5"})
    assert query == Query("within", 1, -1, Decimal("1.5"), (2, 0, Decimal("-0.5")))
    for fault, message in [
        ({"u": "z"}, "no vertex “z”"),
        ({"limit": "x"}, "not a number"),
        ({"values": "a"}, "Write"),
    ]:
        with pytest.raises(InputError, match=message):
            read_query(graph, asked | fault)
