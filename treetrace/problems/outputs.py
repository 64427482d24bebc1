"""Judge a program's output, and guess at the mistake behind it."""

import re
from collections.abc import Callable

from treetrace import words
from treetrace.answers.mistakes import MOST
from treetrace.problems.cases import Case
from treetrace.problems.record import Problem, Wrong

_NOT_A_NUMBER = re.compile(r"(?<!\S)(?![-+]?[0-9]{1,30}(?!\S))\S+")


def numbers_in(output: str) -> list[int]:
    return [*map(int, output.split())]


def judge(problem: Problem, case: Case, right: str, output: str) -> Wrong | None:
    """None if the judge would accept the output. White space does not count."""
    if output.split() == right.split():
        return None
    if odd := _NOT_A_NUMBER.search(output):
        line = output.count("\n", 0, odd.start()) + 1
        return Wrong(f"Line {line:,} has “{words.shorten(odd[0])}”, which is not a whole number.")
    if not output.strip():
        return Wrong("The output is empty.")
    ours, theirs = numbers_in(right), numbers_in(output)
    return None if ours == theirs else problem.judge(case, ours, theirs)


def known_outputs(problem: Problem, case: Case, right: str) -> dict[str, list[list[int]]]:
    """For each known mistake, what programs that have it print."""
    wrapped = [(x + 2**31) % 2**32 - 2**31 for x in numbers_in(right)]
    known = {"you kept the answer in 32 bits": [wrapped]}
    if len(case.graph) + len(case.graph.edges) + len(case.queries) <= MOST:
        for cause, values in problem.mistakes(case):
            known.setdefault(cause, []).append(list(values))
    return known


def fitting_mistakes(problem: Problem, case: Case, right: str, output: str) -> list[str]:
    """Those that give just this wrong output."""
    if _NOT_A_NUMBER.search(output) or (theirs := numbers_in(output)) == numbers_in(right):
        return []
    return [
        cause for cause, outputs in known_outputs(problem, case, right).items() if theirs in outputs
    ]


def first_wrong(right: list[int], got: list[int], about: Callable[[int], Wrong]) -> Wrong:
    """For an output with one number for each thing. `about` says what the i-th is for."""
    for i, wanted in enumerate(right):
        if i == len(got) or got[i] != wanted:
            yours = "ends before it" if i == len(got) else f"has {got[i]}"
            return about(i)._replace(
                text=f"{about(i).text} should give {wanted}, but yours {yours}."
            )
    return Wrong(f"The output should be {words.count(len(right), 'number')}, but yours goes on.")


def by_query(step: str) -> Callable[[Case, list[int], list[int]], Wrong]:
    return lambda _, right, got: first_wrong(
        right, got, lambda i: Wrong(f"Query {i + 1:,}", step, i)
    )
