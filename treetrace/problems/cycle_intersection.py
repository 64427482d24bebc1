"""Cycle intersection, from Codeforces 982F."""

from algorithms.problems.cycle_intersection import cycle_intersection
from treetrace.errors import InputError
from treetrace.problems.cases import Case, lines, read_directed, write_directed
from treetrace.problems.record import Problem


def _answer(case: Case) -> str:
    found = cycle_intersection(case.graph)
    if not found.survivors:
        raise InputError("The problem promises a cycle, but this graph has no cycle.", 1)
    return lines([found.vertices[0] + 1 if found.vertices else -1])


PROBLEM = Problem(
    name="cycle-intersection",
    title="Cycle intersection",
    tree="Dominator tree",
    source="[Codeforces 982F](https://codeforces.com/problemset/problem/982/F)",
    statement=(
        "A directed graph has at least one cycle. Find a vertex that lies on every cycle, if "
        "there is one."
    ),
    input="`n m`, then m edges `u v`. Vertices count from 1. n ≤ 100,000, m ≤ 500,000.",
    output="Any such vertex, or -1.",
    examples={
        "main": "8 10\n1 2\n2 3\n2 4\n3 5\n4 5\n5 6\n6 2\n6 3\n4 7\n7 8\n",
        "leads-in": "3 3\n1 2\n2 3\n3 2\n",
    },
    read=lambda numbers: read_directed(numbers, most_edges=500_000),
    write=write_directed,
    answer=_answer,
    lesson="cycle_intersection:lesson",
    directed=True,
    first=1,
)
