"""The stepped solutions of the judges' problems, each in the module that its record names."""

from collections.abc import Mapping
from pkgutil import resolve_name

from treetrace.lessons.limits import check_size
from treetrace.lessons.problems.story import tell_story
from treetrace.lessons.programs import programs
from treetrace.lessons.script import Script
from treetrace.problems import PROBLEMS
from treetrace.problems.cases import Case
from treetrace.problems.record import Pair, Queries


def problem_lesson(name: str, case: Case, watched: tuple[int, ...] = ()) -> Script:
    """`watched` is the query or pair to look at closely; by default, the input's first query."""
    problem = PROBLEMS[name]
    check_size(case.graph)
    if not case.queries:
        problem.answer(case)  # refuses input that breaks the problem's promise
    tell = resolve_name(f"{__name__}.{problem.lesson}")
    watched = watched or next(iter(case.queries), ())
    script: Script = tell(case, watched)
    tell_story(script, problem, case, watched)
    script.programs = programs(problem.program)
    return script


def watched_in(name: str, case: Case, options: Mapping[str, str]) -> tuple[int, ...]:
    """The pair or the query that a link's options choose."""
    asks, names = PROBLEMS[name].asks, case.graph.names
    pair, query = options.get("pair", "").split(), options.get("query", "")
    if isinstance(asks, Pair) and len(pair) == 2 and set(pair) <= set(names):
        return tuple(map(names.index, pair))
    if isinstance(asks, Queries) and case.queries and not asks.step:
        chosen = query.isdecimal() and len(query) < 9 and int(query) < len(case.queries)
        return case.queries[int(query) if chosen else 0]
    return ()
