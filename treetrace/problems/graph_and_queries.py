"""Graph and queries, from Codeforces 1416D."""

from collections.abc import Sequence

from algorithms.graph import Graph
from treetrace.problems.cases import (
    BILLION,
    Case,
    edge_rows,
    first_repeat,
    lines,
    read_graph,
    rows,
)
from treetrace.problems.numbers import Numbers
from treetrace.problems.record import Problem, Queries


def _read(numbers: Numbers) -> Case:
    n, m, q = numbers.row(("n", 1, 200_000), ("m", 0, 300_000), ("q", 0, 500_000))
    (values,) = numbers.columns(n, "values", ("A value", 1, BILLION))
    if (again := first_repeat(values)) is not None:
        raise numbers.fault(f"The values must differ, but {values[again]} comes twice.", 3 + again)
    graph, start = read_graph(numbers, n, m, first=1), numbers.taken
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


def _write(case: Case, queries: Sequence[Sequence[object]]) -> str:
    counts = len(case.graph), len(case.graph.edges), len(queries)
    return rows([counts, case.values]) + edge_rows(case.graph, 1) + rows(queries)


def _answer(case: Case) -> str:
    # It imports NumPy, which the other commands start without.
    from algorithms.problems.graph_and_queries import graph_and_queries

    return lines(graph_and_queries(case.graph, case.values, case.queries).answers)


def _complete(graph: Graph) -> tuple[Case, list[str]]:
    queries = [(1, 0), *[(2, 0)] * bool(graph.edges), (1, 0)]
    return Case(graph, queries, range(1, len(graph) + 1)), []


PROBLEM = Problem(
    name="graph-and-queries",
    title="Graph and queries",
    tree="Kruskal tree",
    source="[Codeforces 1416D](https://codeforces.com/problemset/problem/1416/D)",
    statement=(
        "Each vertex of an undirected graph holds a different value. The query `1 v` prints the "
        "largest value that v can reach, and sets that value to 0. The query `2 i` deletes edge "
        "i."
    ),
    input=(
        "`n m q`, the n values, m edges `a b`, then q queries. All count from 1. n ≤ 200,000, m ≤"
        " 300,000, q ≤ 500,000."
    ),
    output="One line for each query `1 v`.",
    examples={
        "main": (
            "6 6 8\n30 10 60 20 50 40\n1 2\n2 3\n1 3\n3 4\n4 5\n5 6\n"
            "1 1\n2 4\n1 2\n2 1\n2 6\n1 4\n1 6\n1 6\n"
        ),
    },
    read=_read,
    write=_write,
    answer=_answer,
    lesson="graph_and_queries:lesson",
    asks=Queries(
        "Add a query: 1 takes, 2 deletes",
        {"type": "text", "v or edge": "text"},
        ["backward", "maxima"],
        written=lambda query: (query[0], query[1] + 1),
        title=lambda query: f"{'take ' if query[0] == 1 else 'delete #'}{query[1] + 1}",
        step="backward.query.q{}",
    ),
    directed=False,
    first=1,
    complete=_complete,
)
