"""All that makes one problem."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from algorithms.graph import Graph
from treetrace.problems.cases import Case
from treetrace.problems.numbers import Numbers

Query = tuple[int, ...]


@dataclass(frozen=True)
class Queries:
    """The queries of a problem's input. The visitor chooses one to watch, or adds their own."""

    label: str
    fields: Mapping[str, str]  # each one's label, and "vertex" or "text"
    phases: Sequence[str]  # in which the form is offered; a new query opens the first
    written: Callable[[Query], Query] = lambda query: query  # in the judge's numbers
    title: Callable[[Query], str] | None = None  # by default, its fields and their values
    step: str = ""  # if one lesson holds them all, the step of query number {}


@dataclass(frozen=True)
class Pair:
    """For a problem with no queries: two vertices that its lesson can look at closely."""

    phase: str


@dataclass(frozen=True, kw_only=True)
class Problem:
    name: str
    title: str
    tree: str
    source: str  # this and the next three are Markdown, in our own words
    statement: str
    input: str
    output: str
    examples: Mapping[str, str]  # "main" is the default
    read: Callable[[Numbers], Case]
    write: Callable[[Case, Sequence[Sequence[object]]], str]  # with these queries, as written
    answer: Callable[[Case], str]  # the judge's output
    lesson: str  # "module:function" in treetrace.lessons.problems, imported when it is needed
    asks: Queries | Pair | None = None

    # How a visitor's own graph becomes an input.
    directed: bool
    first: int  # the number of the first vertex
    has_target: bool = False  # the last vertex is where routes end
    complete: Callable[[Graph], tuple[Case, list[str]]] = lambda graph: (Case(graph), [])

    def text(self, case: Case, *more: Sequence[str]) -> str:
        """The case as the judge's input, with `more` queries as they were typed."""
        known = map(self.asks.written, case.queries) if isinstance(self.asks, Queries) else ()
        return self.write(case, [*known, *more])
