"""Werewolf, from IOI 2018."""

from collections.abc import Sequence

from algorithms.graph import Graph
from treetrace.problems.cases import (
    Case,
    edge_rows,
    lines,
    read_graph,
    rows,
)
from treetrace.problems.numbers import Numbers
from treetrace.problems.record import Problem, Queries


def _read(numbers: Numbers) -> Case:
    n, m, q = numbers.row(("n", 1, 200_000), ("m", 0, 400_000), ("q", 0, 200_000))
    graph = read_graph(numbers, n, m, first=0)
    columns = numbers.columns(q, "queries", *((name, 0, n - 1) for name in "selr"))
    return Case(graph, list(zip(*columns, strict=True)))


def _write(case: Case, queries: Sequence[Sequence[object]]) -> str:
    counts = len(case.graph), len(case.graph.edges), len(queries)
    return rows([counts]) + edge_rows(case.graph, 0) + rows(queries)


def _answer(case: Case) -> str:
    # It imports NumPy, which the other commands start without.
    from algorithms.problems.werewolf import werewolf

    return lines(werewolf(case.graph, case.queries).answers)


def _complete(graph: Graph) -> tuple[Case, list[str]]:
    n = len(graph)
    return Case(graph, [(n - 1, 0, n // 2, n // 2)]), []


PROBLEM = Problem(
    name="werewolf",
    title="Werewolf",
    tree="Kruskal tree",
    source="[IOI 2018](https://oj.uz/problem/view/IOI18_werewolf)",
    statement=(
        "A werewolf travels from city s to city e. It starts as a human, who must keep to cities "
        "numbered l or more, and ends as a wolf, who must keep to r or less. It changes form "
        "once, in a city from l to r. Can it make the trip?"
    ),
    input=(
        "`n m q`, m roads `x y`, then q queries `s e l r`. Cities count from 0. n and q ≤ "
        "200,000, m ≤ 400,000."
    ),
    output="For each query, 1 if it can, else 0.",
    examples={
        "main": "7 8 3\n6 5\n5 3\n3 1\n1 0\n0 2\n2 4\n4 6\n3 2\n6 0 3 3\n5 1 5 5\n4 1 2 3\n",
    },
    read=_read,
    write=_write,
    answer=_answer,
    lesson="werewolf:lesson",
    asks=Queries(
        "Add a query",
        {"s": "vertex", "e": "vertex", "l": "text", "r": "text"},
        ["trees", "sweep", "walk"],
    ),
    directed=False,
    first=0,
    complete=_complete,
)
