"""Graphs to test on, and the definitions by brute force."""

import random
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import strategies as st

from algorithms.graph import Graph

CASES = Path(__file__).resolve().parents[3] / "shared" / "cases"


def outside_cases(pattern):
    """Parameters for a test on published cases, which are kept outside the repository."""
    found = [
        pytest.param(path, id=str(path.relative_to(CASES))) for path in sorted(CASES.glob(pattern))
    ]
    absent = pytest.mark.skip(reason="../shared/cases is not beside this checkout")
    return found or [pytest.param(None, marks=absent)]


def parse(text):
    """A graph from "12 23": two one-letter names for each edge."""
    return Graph.of((u, v, None) for u, v in text.split())


def numbered(n, edges, weights=None):
    return Graph(tuple(map(str, range(n))), tuple(edges), tuple(weights or [None] * len(edges)))


def random_graph(n, m, seed=0):
    """Every vertex can be reached from vertex 0."""
    rng = random.Random(seed)
    edges = [(rng.randrange(max(0, v - 4), v), v) for v in range(1, n)]
    edges += [(rng.randrange(n), rng.randrange(n)) for _ in range(m - n + 1)]
    return numbered(n, edges, [rng.randrange(100) for _ in edges])


EDGE_ORDERS = st.sampled_from(["input", "name", "last"])
ORDERS = st.sampled_from(["min", "max"])
WEIGHTS = st.sampled_from([-1, 0, 1, 1, 2, 3, Decimal("1.5"), Decimal("2.0"), 2**53, 2**53 + 1])


@st.composite
def graphs(draw, most=10, weighted=False):
    """With self-loops, parallel edges, edges into the root and unreachable vertices."""
    n = draw(st.integers(1, most))
    vertex = st.integers(0, n - 1)
    edges = draw(st.lists(st.tuples(vertex, vertex), max_size=2 * n))
    # Random edges alone seldom give deep trees, and those are where the algorithms differ.
    spine = [(draw(st.integers(max(0, v - 2), v - 1)), v) for v in range(1, draw(vertex) + 1)]
    edges = draw(st.permutations(edges + spine))
    weights = [draw(WEIGHTS) for _ in edges] if weighted and draw(st.integers(0, 4)) else None
    return numbered(n, edges, weights)


def reached(edges, start, allowed=lambda v: True):
    seen, todo = {start}, [start]
    for u in todo:
        for v in {v for tail, v in edges if tail == u and allowed(v)} - seen:
            seen.add(v)
            todo.append(v)
    return seen


def both_ways(edges):
    return [*edges, *((v, u) for u, v in edges)]


def dominator_sets(graph, root):
    """d dominates u if u cannot be reached without d."""
    within = reached(graph.edges, root)
    without = {d: reached(graph.edges, root, lambda v, d=d: v != d) for d in within}
    return {u: {d for d in within if d in (root, u) or u not in without[d]} for u in within}


def idom_by_definition(graph, root):
    dom = dominator_sets(graph, root)
    return {u: next(d for d in dom if dom[d] == dom[u] - {u}) for u in dom if u != root}
