"""The lesson that a scene names, made from its options as the lesson's own page would make it."""

from collections.abc import Mapping
from contextlib import suppress
from typing import cast

from algorithms.graph import EdgeOrder
from treetrace import problems, words
from treetrace.answers import query as queries
from treetrace.answers.results import from_exit
from treetrace.documents.saved import Saved
from treetrace.errors import InputError
from treetrace.formats.reading import Reading
from treetrace.lessons.dominators import COURSE, dominator_lesson
from treetrace.lessons.dominators.renaming import by_entry_time
from treetrace.lessons.flow import USES, flow_lesson, usual_method
from treetrace.lessons.given import Given
from treetrace.lessons.kruskal import kruskal_lesson
from treetrace.lessons.problems import problem_lesson, watched_in
from treetrace.lessons.script import Script

Options = Mapping[str, str]


def lesson_of(saved: Saved) -> Script:
    if saved.lesson == "problems":
        return _problem(saved)
    document, reading = saved.document, saved.document.read()
    drawn = saved.options.get("layout", "drawn" * document.placed) == "drawn"
    placed = drawn and set(reading.graph.names) <= set(document.positions)
    given = Given.of(reading, document.points() if placed else None)
    return (_kruskal if saved.lesson == "kruskal" else _dominators)(reading, saved.options, given)


def _dominators(reading: Reading, options: Options, given: Given) -> Script:
    graph, post = reading.as_directed()[0], options.get("post") == "yes"
    number = {name: v for v, name in enumerate(graph.names)}
    root = number.get(options.get("root", ""), reading.root_vertex())
    method, exit = options.get("method", usual_method(reading)), number.get(options.get("exit", ""))
    if method in USES:
        return flow_lesson(method, graph, root, given, options.get("form") == "pruned", exit)
    if post:
        graph, root = from_exit(graph, exit, "Name one with the option “exit”.")
    tries = cast(EdgeOrder, options["dfs"] if options.get("dfs") in words.EDGE_ORDERS else "input")
    if options.get("names") == "entry":
        graph, given = by_entry_time(graph, root, tries, given)
    if method not in COURSE:
        raise InputError(
            f"There is no method “{words.shorten(method)}”. "
            f"The method is one of {', '.join(COURSE | USES)}."
        )
    return dominator_lesson(graph, root, tries, given, method, post)


def _kruskal(reading: Reading, options: Options, given: Given) -> Script:
    graph, query = reading.as_undirected()[0], None
    if options.get("kind") in queries.KINDS:
        with suppress(InputError):  # it was asked of a graph that has since changed
            query = queries.read_query(graph, options, reading.values)
    descending, all_edges = options.get("order") == "max", options.get("form") == "all"
    return kruskal_lesson(graph, "max" if descending else "min", all_edges, given, query)


def _problem(saved: Saved) -> Script:
    if (name := saved.options.get("problem", "")) not in problems.PROBLEMS:
        raise InputError(f"The problem is one of {', '.join(problems.PROBLEMS)}.")
    text = saved.options.get(f"input {name}", saved.document.text)
    case = problems.read(name, text.encode())
    return problem_lesson(name, case, watched_in(name, case, saved.options))
