"""The stepped solutions of the judges' problems."""

from treetrace.lessons.problems import (
    critical_cities,
    cycle_intersection,
    disjoint_pairs,
    graph_and_queries,
    swapping_cities,
    werewolf,
)
from treetrace.lessons.script import Script, check_size
from treetrace.problems import PROBLEMS
from treetrace.problems.cases import Case

_LESSONS = {
    "critical-cities": critical_cities.lesson,
    "cycle-intersection": cycle_intersection.lesson,
    "disjoint-pairs": disjoint_pairs.lesson,
    "graph-and-queries": graph_and_queries.lesson,
    "swapping-cities": swapping_cities.lesson,
    "werewolf": werewolf.lesson,
}


def problem_lesson(problem: str, case: Case, watched: tuple[int, ...] = ()) -> Script:
    """`watched` is the query or pair to look at closely; by default, the input's first."""
    check_size(case.graph)
    if not case.queries:
        PROBLEMS[problem].answer(case)  # refuses input that breaks the problem's promise
    return _LESSONS[problem](case, watched or next(iter(case.queries), ()))
