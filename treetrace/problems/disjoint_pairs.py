"""Disjoint pairs, from CodeChef GRAPHCNT."""

from algorithms.problems.disjoint_pairs import disjoint_pairs
from treetrace.problems.cases import Case, lines, read_directed, write_directed
from treetrace.problems.record import Pair, Problem


def _answer(case: Case) -> str:
    return lines([disjoint_pairs(case.graph, 0).total])


PROBLEM = Problem(
    name="disjoint-pairs",
    title="Disjoint pairs",
    tree="Dominator tree",
    source="[CodeChef GRAPHCNT](https://www.codechef.com/problems/GRAPHCNT)",
    statement=(
        "In a directed graph, count the pairs of vertices {x, y} for which a path from 1 to x and"
        " a path from 1 to y can share nothing but vertex 1. A pair with 1 in it counts if the "
        "other can be reached."
    ),
    input="`n m`, then m edges `u v`. Vertices count from 1. n ≤ 100,000, m ≤ 500,000.",
    output="The number of such pairs.",
    examples={
        "main": "8 9\n1 2\n1 3\n2 4\n2 5\n4 6\n5 6\n3 7\n5 8\n7 8\n",
        "shared": "4 3\n1 2\n2 3\n2 4\n",
        "one-edge": "2 1\n1 2\n",
    },
    read=lambda numbers: read_directed(numbers, most_edges=500_000),
    write=write_directed,
    answer=_answer,
    lesson="disjoint_pairs:lesson",
    directed=True,
    first=1,
    asks=Pair("pair"),
)
