"""A problem's tests with their answers, as a zip, for those who cannot run `treetrace stress`."""

import io
from itertools import chain, islice
from random import Random
from zipfile import ZIP_DEFLATED, ZipFile

from treetrace.problems import PROBLEMS
from treetrace.problems.generate import largest_case, of_size, telling

_README = """Tests for {name}, the smallest first.
Run your program on each K.in, and compare what it prints with K.out.
White space does not count. The last two are at the judge's limits.

The output should be: {output}
The Problems page can judge your output for any of them, and show where it goes wrong.
"""


def zipped_tests(name: str) -> bytes:
    problem, rng = PROBLEMS[name], Random(1)
    cases = [of_size(problem, n, rng) for n in (1, 2, 3, 4, 8, 8, 12, 20, 70, 300, 1100)]
    cases = sorted([*cases, *telling(problem, rng)], key=lambda case: len(case.graph))
    largest = (largest_case(problem, shape, 1) for shape in islice(problem.tests.largest, 2))
    with ZipFile(data := io.BytesIO(), "w", ZIP_DEFLATED) as archive:
        archive.writestr("README.txt", _README.format(name=name, output=problem.output))
        for number, case in enumerate(chain(cases, largest), 1):
            archive.writestr(f"{number:03}.in", problem.text(case))
            archive.writestr(f"{number:03}.out", problem.answer(case))
    return data.getvalue()
