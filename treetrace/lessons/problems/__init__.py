"""The stepped solutions of the judges' problems, each in the module that its record names."""

from pkgutil import resolve_name

from treetrace.lessons.limits import check_size
from treetrace.lessons.problems.story import tell_story
from treetrace.lessons.programs import programs
from treetrace.lessons.script import Script
from treetrace.problems import PROBLEMS
from treetrace.problems.cases import Case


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
