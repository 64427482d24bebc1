"""Critical cities, from CSES 1703."""

from algorithms.problems.critical_cities import critical_cities
from treetrace.errors import InputError
from treetrace.problems.cases import Case, lines, read_directed, write_directed
from treetrace.problems.record import Problem


def _answer(case: Case) -> str:
    n = len(case.graph)
    cities = critical_cities(case.graph, 0, n - 1)[0]
    if not cities:
        raise InputError(f"The problem promises a route from 1 to {n}, but there is none.", 1)
    return lines([len(cities), " ".join(str(city + 1) for city in sorted(cities))])


PROBLEM = Problem(
    name="critical-cities",
    title="Critical cities",
    tree="Dominator tree",
    source="[CSES 1703](https://cses.fi/problemset/task/1703)",
    statement=(
        "There are n cities and m one-way flights, and some route leads from city 1 to city n. "
        "Find the cities that every such route visits."
    ),
    input="`n m`, then m flights `a b`. Cities count from 1. n ≤ 100,000, m ≤ 200,000.",
    output=(
        "How many such cities there are, then those cities in ascending order, 1 and n included."
    ),
    examples={
        "main": "9 12\n1 2\n1 3\n2 4\n3 4\n4 5\n4 6\n5 7\n6 7\n7 4\n7 8\n7 9\n8 9\n",
    },
    read=lambda numbers: read_directed(numbers, most_edges=200_000),
    write=write_directed,
    answer=_answer,
    lesson="critical_cities:lesson",
    directed=True,
    first=1,
    has_target=True,
)
