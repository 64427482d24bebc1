"""The judges' problems: their input to their output. Statements are in assets/problems.toml."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from algorithms.graph import NONE
from algorithms.problems.critical_cities import critical_cities
from algorithms.problems.cycle_intersection import cycle_intersection
from algorithms.problems.disjoint_pairs import disjoint_pairs
from treetrace.errors import InputError
from treetrace.problems import cases
from treetrace.problems.cases import Case
from treetrace.problems.numbers import Numbers


def _lines(values: Iterable[object]) -> str:
    return "".join(f"{value}\n" for value in values)


def _critical_cities(case: Case) -> str:
    n = len(case.graph)
    cities = critical_cities(case.graph, 0, n - 1)[0]
    if not cities:
        raise InputError(f"The problem promises a route from 1 to {n}, but there is none.", 1)
    return _lines([len(cities), " ".join(str(city + 1) for city in sorted(cities))])


def _cycle_intersection(case: Case) -> str:
    found = cycle_intersection(case.graph)
    if not found.survivors:
        raise InputError("The problem promises a cycle, but this graph has no cycle.", 1)
    return _lines([found.vertices[0] + 1 if found.vertices else -1])


def _disjoint_pairs(case: Case) -> str:
    return _lines([disjoint_pairs(case.graph, 0).total])


# These three import NumPy, which the other commands start without.
def _graph_and_queries(case: Case) -> str:
    from algorithms.problems.graph_and_queries import graph_and_queries

    return _lines(graph_and_queries(case.graph, case.values, case.queries).answers)


def _swapping_cities(case: Case) -> str:
    from algorithms.problems.swapping_cities import swapping_cities

    found, weights = swapping_cities(case.graph, case.queries), case.graph.weights
    return _lines(-1 if node == NONE else weights[found.tree.edge[node]] for node in found.nodes)


def _werewolf(case: Case) -> str:
    from algorithms.problems.werewolf import werewolf

    return _lines(werewolf(case.graph, case.queries).answers)


class Problem(NamedTuple):
    read: Callable[[Numbers], Case]
    answer: Callable[[Case], str]


PROBLEMS = {
    "critical-cities": Problem(lambda text: cases.directed(text, 200_000), _critical_cities),
    "cycle-intersection": Problem(lambda text: cases.directed(text, 500_000), _cycle_intersection),
    "disjoint-pairs": Problem(lambda text: cases.directed(text, 500_000), _disjoint_pairs),
    "graph-and-queries": Problem(cases.graph_and_queries, _graph_and_queries),
    "swapping-cities": Problem(cases.swapping_cities, _swapping_cities),
    "werewolf": Problem(cases.werewolf, _werewolf),
}


def read(problem: str, data: bytes) -> Case:
    numbers = Numbers(data)
    case = PROBLEMS[problem].read(numbers)
    numbers.finish()
    return case


def solve(problem: str, data: bytes) -> str:
    """The judge's output. Raises InputError."""
    return PROBLEMS[problem].answer(read(problem, data))
