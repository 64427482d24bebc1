"""Each problem's input in its judge's format, checked, and with everything counted from 0."""

from collections.abc import Sequence
from typing import NamedTuple

from algorithms.graph import Graph
from treetrace.problems.numbers import Numbers

BILLION = 10**9


class Case(NamedTuple):
    graph: Graph
    queries: Sequence[tuple[int, ...]] = ()
    values: Sequence[int] = ()


def _graph(numbers: Numbers, n: int, m: int, first: int, weighted: bool = False) -> Graph:
    vertex = ("A vertex", first, first + n - 1)
    tails, heads, *weights = numbers.columns(
        m, "edges", vertex, vertex, *[("A weight", 0, BILLION)] * weighted
    )
    index = [0] * first + list(range(n))  # one int object for each vertex, not one for each use
    edges = tuple(zip(map(index.__getitem__, tails), map(index.__getitem__, heads), strict=True))
    names = tuple(map(str, range(first, first + n)))
    return Graph(names, edges, tuple(weights[0]) if weighted else (None,) * m)


def directed(numbers: Numbers, most_edges: int) -> Case:
    n, m = numbers.row(("n", 1, 100_000), ("m", 0, most_edges))
    return Case(_graph(numbers, n, m, first=1))


def graph_and_queries(numbers: Numbers) -> Case:
    n, m, q = numbers.row(("n", 1, 200_000), ("m", 0, 300_000), ("q", 0, 500_000))
    (values,) = numbers.columns(n, "values", ("A value", 1, BILLION))
    if (again := _repeat(values)) is not None:
        raise numbers.fault(f"The values must differ, but {values[again]} comes twice.", 3 + again)
    graph, start = _graph(numbers, n, m, first=1), numbers.taken
    kinds, subjects = numbers.columns(
        q, "queries", ("A query’s type", 1, 2), ("A vertex or edge", 1, max(n, m))
    )
    deleted = [False] * (m + 1)
    for i, (kind, subject) in enumerate(zip(kinds, subjects, strict=True)):
        if subject > (n if kind == 1 else m):
            raise numbers.fault(
                f"There is no {'vertex' if kind == 1 else 'edge'} {subject}.", start + 2 * i
            )
        if kind == 2:
            if deleted[subject]:
                raise numbers.fault(f"Edge {subject} has been deleted already.", start + 2 * i)
            deleted[subject] = True
    return Case(graph, [(kind, s - 1) for kind, s in zip(kinds, subjects, strict=True)], values)


def swapping_cities(numbers: Numbers) -> Case:
    n, m = numbers.row(("n", 1, 100_000), ("m", 0, 200_000))
    graph = _graph(numbers, n, m, first=0, weighted=True)
    if (loop := next((i for i, (u, v) in enumerate(graph.edges) if u == v), None)) is not None:
        raise numbers.fault("A road must join two different cities.", 2 + 3 * loop)
    if (again := _repeat([u * n + v if u < v else v * n + u for u, v in graph.edges])) is not None:
        raise numbers.fault("These two cities are joined by an earlier road.", 2 + 3 * again)
    (q,) = numbers.row(("q", 0, 200_000))
    start, city = numbers.taken, ("A city", 0, n - 1)
    queries = list(zip(*numbers.columns(q, "queries", city, city), strict=True))
    if (same := next((i for i, (x, y) in enumerate(queries) if x == y), None)) is not None:
        raise numbers.fault("The two cars must start in different cities.", start + 2 * same)
    return Case(graph, queries)


def werewolf(numbers: Numbers) -> Case:
    n, m, q = numbers.row(("n", 1, 200_000), ("m", 0, 400_000), ("q", 0, 200_000))
    graph = _graph(numbers, n, m, first=0)
    columns = numbers.columns(q, "queries", *((name, 0, n - 1) for name in "selr"))
    return Case(graph, list(zip(*columns, strict=True)))


def _repeat(items: Sequence[int]) -> int | None:
    """The place of the first item that has come before."""
    seen: set[int] = set()
    for place, item in enumerate(items):
        if item in seen:
            return place
        seen.add(item)
    return None
