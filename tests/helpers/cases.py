"""Inputs for the problems, and their answers by brute force."""

import networkx as nx
from hypothesis import strategies as st

from tests.helpers.graphs import both_ways, graphs, numbered


def from_one(graph):
    return [(u + 1, v + 1) for u, v in graph.edges]


def on_every_cycle(graph):
    def acyclic(without):
        return nx.is_directed_acyclic_graph(nx.DiGraph(e for e in graph.edges if without not in e))

    return None if acyclic(None) else [v for v in range(len(graph)) if acyclic(v)]


@st.composite
def deletions(draw, takes=10):
    graph = draw(graphs(8))
    n, m = len(graph), len(graph.edges)
    queries = [(2, e) for e in range(1, m + 1) if draw(st.booleans())]
    queries += [(1, v) for v in draw(st.lists(st.integers(1, n), max_size=takes))]
    values = tuple(draw(st.permutations(range(1, n + 1))))
    return [(n, m, len(queries)), values], from_one(graph), draw(st.permutations(queries))


@st.composite
def roads(draw):
    graph = draw(graphs(7))
    simple = {frozenset(edge): edge for edge in graph.edges if edge[0] != edge[1]}.values()
    return numbered(len(graph), list(simple), [draw(st.integers(1, 5)) for _ in simple])


def car_moves(graph, limit):
    usable = both_ways([e for e, w in zip(graph.edges, graph.weights, strict=True) if w <= limit])
    parked = [(u, v, w) for u, v in usable for w in range(len(graph)) if w not in (u, v)]
    return [move for u, v, w in parked for move in (((u, w), (v, w)), ((w, u), (w, v)))]


@st.composite
def journeys(draw):
    graph = draw(graphs(9))
    queries = draw(st.lists(st.tuples(*[st.integers(0, len(graph) - 1)] * 4), max_size=12))
    return [(len(graph), len(graph.edges), len(queries))], graph.edges, queries
