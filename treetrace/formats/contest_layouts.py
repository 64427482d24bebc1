"""The ways in which judges lay out their input, and which of them a text fits.

A file is one test or several. A test is a header, perhaps the vertices' values, the edges, and
perhaps queries. Every layout is tried from the first row to the last. Counts that come true speak
for it, and whatever it has to assume speaks against it.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product
from typing import Literal, NamedTuple, get_args

from algorithms.dsu import Dsu
from treetrace.formats.rows import Rows
from treetrace.formats.weights import is_number

WHOLE = re.compile(r"0|[1-9][0-9]{0,17}")
_ENDINGS = {"0", "-1"}
_CHECKED = 1000  # edges of a test; the rest are checked when it is read
_MOST_CREDIT = 5

Tests = Literal["one", "counted", "to the end"]
Body = Literal[
    "m",  # as many edges as the header's second number
    "tree",  # n − 1 edges
    "own count",  # a count on a line of its own, after the values
    "only m",  # the header is just the number of edges
    "until 0",  # edges down to a line of zeros
    "all",  # edges down to the end, whatever the header says
    "parents",  # one line with the parents of 2 … n
    "ended lists",  # a line of neighbours for each vertex, ending in 0
    "counted lists",  # the same, starting with their number
    "owned lists",  # a vertex and its neighbours on each line, down to a line with 0
]
_BODY_DOUBT = {"m": 0, "tree": 0.5, "only m": 1.5, "all": 2.5, "owned lists": 1.25, "parents": 2}


class Layout(NamedTuple):
    tests: Tests
    header: int  # lines
    values: Literal["none", "before", "after"]
    body: Body
    queries: int | Literal["none", "own count"]  # a number says which of the header's counts them


@dataclass
class Test:
    """The ranges are of rows."""

    layout: Layout
    header: range
    n: int
    m: int | None = None  # as promised
    spare: list[int] = field(default_factory=list)  # the header's numbers that count nothing
    root: int | None = None
    values: range = range(0)
    edges: range = range(0)
    queries: range = range(0)  # with the line that counts them
    named: bool = False  # the vertices are not 1 … n, or 0 … n − 1
    used: set[int] = field(default_factory=set)  # the vertices of its first edges
    like_an_edge: bool = False  # the header has as many numbers as an edge
    end: int = 0
    counted: int = 0  # rows that are where a count said they would be
    doubt: float = 0


class Parse(NamedTuple):
    tests: list[Test]
    rest: range  # rows that no count covers
    fit: float


def best(rows: Rows) -> Parse | None:
    parser = _Parser(rows)
    parses = filter(None, map(parser.parse, _layouts(parser)))
    return max(parses, key=lambda parse: parse.fit, default=None)


def _layouts(parser: "_Parser") -> Iterator[Layout]:
    """The plainest first, since the first of two that fit equally well is taken."""
    for tests, lines in product(get_args(Tests), (1, 2, 3)):
        numbers = parser.header(int(tests == "counted"), lines)
        bodies = get_args(Body) if len(numbers) == 1 else ("m", "tree", "all") * bool(numbers)
        queries = ("none", *range(1, len(numbers)), "own count")
        for rest in product(("none", "before", "after"), bodies, queries):
            yield Layout._make((tests, lines, *rest))


def _credit(rows: int) -> float:
    """A count of two comes true by chance far more often than a count of twenty."""
    return min(0.5 + 1.25 * math.log2(max(rows, 1)), _MOST_CREDIT)


class _Parser:
    def __init__(self, rows: Rows) -> None:
        self.rows, self.widths, self.size = rows, rows.widths, len(rows)
        self.seen: dict[tuple[range, int], tuple[float, set[int] | None] | None] = {}

    def numbers(self, at: int) -> list[int] | None:
        if at >= self.size or not all(map(WHOLE.fullmatch, fields := self.rows[at].fields)):
            return None
        return [*map(int, fields)]

    def header(self, start: int, lines: int) -> list[int]:
        """Its numbers; none if those rows cannot be one."""
        if sum(self.widths[start : start + lines]) > 5:
            return []
        found = [self.numbers(at) for at in range(start, start + lines)]
        numbers = [number for line in found for number in line or []]
        return numbers if all(found) and numbers[0] else []

    def is_ending(self, at: int) -> bool:
        return at < self.size and set(self.rows[at].fields) <= _ENDINGS

    def parse(self, layout: Layout) -> Parse | None:
        at, wanted, tests = 0, 1, list[Test]()
        if layout.tests == "counted":
            if len(top := self.numbers(0) or []) != 1 or not top[0]:
                return None
            at, wanted = 1, top[0]
        elif layout.tests == "to the end":
            wanted = self.size
        while len(tests) < wanted and at < self.size and not self.is_ending(at):
            if (test := self.test(layout, at)) is None:
                return None
            if tests and self.widths[at] != self.widths[tests[0].header.start]:
                return None
            tests.append(test)
            at = test.end
        if len(tests) < (2 if layout.tests == "to the end" else wanted):
            return None
        ended = at == self.size - 1 and self.is_ending(at)
        rest = range(at + ended, self.size)
        return Parse(tests, rest, self.fit(tests, rest))

    def fit(self, tests: list[Test], rest: range) -> float:
        first, last, layout = tests[0], tests[-1], tests[0].layout
        credit = _credit(sum(test.counted for test in tests)) + 0.5 * min(len(tests) - 1, 2)
        doubt = max(test.doubt for test in tests) + 0.25 * (layout.tests != "one")
        if layout.tests == "to the end":
            doubt += 2 * first.like_an_edge + 2.5 * any(len(test.edges) < 2 for test in tests)
        if rest:
            lines, at = self.rows.lines, rest.start
            # A count is borne out only if the rows change where it ends.
            credit *= self.widths[at] != self.widths[at - 1] or lines[at] > lines[at - 1] + 1
            doubt += 1 + 2 * len(rest) / self.size + 0.5 * first.like_an_edge
            doubt += 1.5 * (len(set(self.widths[at:])) > 1) + 2 * (not last.edges)
            doubt += 0.5 * (len(tests) > 1 or bool(last.queries))
        if rest or layout[1:] != (1, "none", "m", "none") or len(tests) > 1:
            doubt += 1.5 * any(map(_is_loose, tests[:5]))
        fit = credit * (layout.body != "all") - doubt
        misnumbered = first.named and layout.body == "m" and self.numbers(first.edges.start)
        return min(fit, -1) if misnumbered else fit

    def test(self, layout: Layout, start: int) -> Test | None:
        if not (numbers := self.header(start, layout.header)):
            return None
        header = range(start, start + layout.header)
        test = Test(layout, header, numbers[0], end=header.stop)
        test.doubt = _BODY_DOUBT.get(layout.body, 1) + 0.75 * (layout.header - 1)
        uses = {0, 1} if layout.body in ("m", "all") and numbers[1:] else {0}
        test.m = numbers[1] if 1 in uses else None
        fits = (
            (layout.values != "before" or self.values(test))
            and self.body(test)
            and (layout.values != "after" or self.values(test))
            and self.queries(test, numbers, uses)
        )
        width = self.widths[test.edges.start] if fits and test.edges else 0
        if not fits or (width > 1 and width in self.widths[start + 1 : header.stop]):
            return None  # a further line of the header that is as wide as an edge, is one
        test.spare = [number for i, number in enumerate(numbers) if i not in uses]
        test.like_an_edge = width == self.widths[start] > 1
        _weigh_header(test, len(numbers))
        return test

    def values(self, test: Test) -> bool:
        """On one line, or each on its own."""
        at = test.end
        rows = range(at, at + (1 if self.widths[at : at + 1] == [test.n] else test.n))
        if test.n < 2 or sum(self.widths[at : rows.stop]) != test.n or rows.stop > self.size:
            return False
        if not all(is_number(cell) for row in rows[:50] for cell in self.rows[row].fields[:50]):
            return False
        test.values, test.end = rows, rows.stop
        # Three values look just like an edge.
        beside = {*self.widths[at - 1 : at], *self.widths[rows.stop : rows.stop + 1]}
        test.doubt += 0.5 + 0.5 * (test.layout.values == "after") + 2 * (beside == {test.n})
        return True

    def body(self, test: Test) -> bool:
        at, kind = test.end, test.layout.body
        if kind.endswith("lists") or kind == "parents":
            return self.lists(test)
        if kind == "own count":
            if not test.values or len(count := self.numbers(at) or []) != 1:
                return False
            at, test.m = at + 1, count[0]
        if kind == "until 0":
            stop = next((row for row in range(at, self.size) if self.is_ending(row)), at)
        elif kind == "all":
            stop = self.size
            if test.layout.tests != "one" or (test.m is not None and test.m <= stop - at):
                return False
        else:
            count_of = {"tree": test.n - 1, "only m": test.n}.get(kind, test.m)
            if count_of is None:
                return False
            stop = at + count_of
        test.edges, test.end = range(at, stop), stop + (kind == "until 0")
        if stop > self.size or len(test.edges) < {"m": 0, "only m": 2}.get(kind, 1):
            return False
        if (key := (test.edges, test.n)) not in self.seen:
            self.seen[key] = self.edges(*key)
        if (found := self.seen[key]) is None:
            return False
        test.used = found[1] or set()
        test.named = found[1] is None or kind == "only m"
        test.doubt += found[0] + 2 * (found[1] is None and kind != "only m")
        test.counted += len(test.edges)
        exact = kind == "only m" or (kind == "m" and test.layout.queries == "none")
        return (not test.named or (exact and stop == self.size)) and (
            kind != "tree" or self.is_forest(test)
        )

    def edges(self, rows: range, n: int) -> tuple[float, set[int] | None] | None:
        """None if the rows are no edges; else a doubt, and the vertices if they fit n."""
        widths = set(self.widths[rows.start : rows.stop])
        if not (widths <= {2, 3} or (len(widths) == 1 and widths <= {4, 5})):
            return None
        names = {name for at in rows[:_CHECKED] for name in self.rows[at].fields[:2]}
        used = {int(name) for name in names if WHOLE.fullmatch(name)}
        doubt = 3.0 * (len(widths) > 1)
        if len(used) == len(names) and max(used, default=0) <= n - (0 in used):
            return doubt, used
        return (doubt, None) if len(names) <= max(n, 2 * len(rows) * (n == len(rows))) + 1 else None

    def is_forest(self, test: Test) -> bool:
        pairs = [self.rows[at].fields[:2] for at in test.edges[:_CHECKED]]
        number = {name: i for i, name in enumerate({name for pair in pairs for name in pair})}
        dsu = Dsu(len(number))
        for u, v in pairs:
            if (a := dsu.find(number[u])) == (b := dsu.find(number[v])):
                return False
            dsu.link(a, b)
        return True

    def lists(self, test: Test) -> bool:
        at, n, kind = test.end, test.n, test.layout.body
        stop = at + (1 if kind == "parents" else n)
        if kind == "owned lists":
            rows = range(at, min(at + n + 1, self.size))
            stop = next((row for row in rows if self.widths[row] == 1), at)
            if not self.is_ending(stop) or set(self.widths[at:stop]) <= {2}:
                return False
        if not at < stop <= self.size:
            return False
        for row in range(at, stop):
            fields = self.rows[row].fields
            if (listed := neighbours(kind, fields)) is None or (
                kind == "parents" and not 3 < len(fields) == n - 1
            ):
                return False
            least = kind != "ended lists" or fields[-1] == "-1"
            if not all(WHOLE.fullmatch(v) and 1 - least <= int(v) <= n for v in listed):
                return False
        test.edges, test.end = range(at, stop), stop + (kind == "owned lists")
        test.counted += 2 * n
        return True

    def queries(self, test: Test, numbers: list[int], uses: set[int]) -> bool:
        at, how = test.end, test.layout.queries
        if how == "none":
            return True
        if how == "own count":
            line = self.numbers(at)
            if not line or (len(line) > 1 and len(line) == self.widths[at - 1]):
                return False
            stop = at + 1 + line[0]
            test.doubt += 0.25 + (len(line) > 1)
        elif how in uses or how >= len(numbers):
            return False
        else:
            uses.add(how)
            stop = at + numbers[how]
            test.doubt += 0.25 * (not numbers[how])
        test.queries, test.end = range(at, stop), stop
        test.counted += len(test.queries)
        if stop > self.size:
            return False
        test.doubt += 0.5 * (len(set(self.widths[at + (how == "own count") : stop])) > 1)
        if test.queries and set(self.widths[at - 1 : stop]) == {self.widths[test.header.start]}:
            # Nothing shows where the edges end, so all the rows could be edges.
            asked = (self.numbers(row) or [0] for row in test.queries[:_CHECKED])
            test.doubt += 0.5 + 2.5 * (
                len(test.edges) < 3 or any(max(q[:2]) > test.n for q in asked)
            )
        return True


def _weigh_header(test: Test, numbers: int) -> None:
    """A number that counts nothing is the root, if it can be one."""
    first = 0 if 0 in test.used else 1 if test.n in test.used else None
    vertices = range(first or 0, test.n + (first != 0))
    is_tree = test.layout.body == "tree"
    if test.spare and not test.named and all(number in vertices for number in test.spare):
        test.root = test.spare.pop(0)
        test.doubt += 0.1 + 0.5 * len(test.spare) + 2 * (is_tree and not test.queries)
    elif test.spare:
        test.doubt += 2 + 3 * (is_tree and not test.queries)
    test.doubt += 2 * (numbers > 2) - (test.layout.body == "all" and not test.like_an_edge)
    if is_tree and test.like_an_edge:  # any cycle would pass for one
        test.doubt += 2.5 + 3 * (len(test.queries) < 2)


def _is_loose(test: Test) -> bool:
    """Whether n is far above the vertices that the edges use."""
    used = test.used if len(test.edges) <= _CHECKED else None
    return bool(used and (len(used) <= test.n / 2 or max(used) < test.n - 2))


def neighbours(kind: Body, fields: list[str]) -> list[str] | None:
    """The vertices that a row lists, or None if it is no list of that kind."""
    if kind == "ended lists":
        return fields[:-1] if fields[-1] in _ENDINGS else None
    if kind == "counted lists":
        return fields[1:] if fields[0] == str(len(fields) - 1) else None
    return fields
