"""A lesson's page: choose a graph and options, then hand the whole lesson to the player."""

from functools import partial

import streamlit as st

from algorithms.graph import Graph
from algorithms.kruskal.tree import Order
from treetrace import formats, results
from treetrace.lessons.dominators import dominator_lesson
from treetrace.lessons.given import Given
from treetrace.lessons.kruskal import kruskal_lesson
from treetrace.lessons.script import Script, TooLargeError, check_size
from treetrace.ui.chooser import Chooser
from treetrace.ui.components import cached_lesson, show_lesson
from treetrace.ui.frame import frame
from treetrace.ui.large_page import show_results
from treetrace.ui.sharing import share_data
from treetrace.ui.state import visit


def dominator_page() -> None:
    with frame("Dominator tree"):
        choose = Chooser("dominators")
        graph, converted = choose.source.reading.as_directed()
        root = choose.vertex("root", "Root", graph, choose.source.reading.root_vertex())
        with st.popover("Options"):
            edge_orders = {"input": "In input order", "name": "By name"}
            by_name = choose.switch("dfs", "DFS tries edges", edge_orders) == "name"
            given = choose.layout()
        choose.edit_button(directed=None)
    lesson = partial(dominator_lesson, graph, root, by_name, given)
    result = partial(results.dominator_result, graph, root, by_name)
    _play(choose, graph, converted, lesson, result, root)


def kruskal_page() -> None:
    with frame("Kruskal tree"):
        choose = Chooser("kruskal")
        graph, converted = choose.source.reading.as_undirected()
        chosen = choose.option("order", "Order", {"min": "Ascending", "max": "Descending"}, 130)
        order: Order = "max" if chosen == "max" else "min"
        forms = {"merges": "2N − 1 nodes", "all": "N + M nodes"}
        all_edges = choose.option("form", "Form", forms, 140) == "all"
        given = Given({}, choose.source.reading.details)
        if choose.source.document.positions:
            with st.popover("Options"):
                given = choose.layout()
        choose.edit_button(directed=False)
    lesson = partial(kruskal_lesson, graph, order, all_edges, given)
    result = partial(results.kruskal_result, graph, order, all_edges)
    _play(choose, graph, converted, lesson, result, 0)


def _play(
    choose: Chooser,
    graph: Graph,
    converted: str,
    lesson: "partial[Script]",
    result: "partial[results.Result]",
    centre: int,
) -> None:
    state, source = visit(), choose.source
    try:
        check_size(graph)
    except TooLargeError as error:
        key = f"{choose.lesson} {state.stamp} {result.args[1:]}"
        why = f"{converted} {error} Here is the result.".strip()
        show_results(choose.lesson, graph, key, result, why, centre)
        return
    caption = choose.watch()
    if not source.example:
        said = [converted, formats.describe(source.reading)]
        said += source.reading.notes[:1] if source.reading.other_format else []
        if state.problem:
            said.insert(
                0, "The text on the Graph page has a fault, so this is your last good graph."
            )
        caption = " ".join(filter(None, said))
    start = state.start if state.start and state.start["lesson"] == choose.lesson else None
    extras = {"page": choose.lesson, "caption": caption, "start": start}
    show_lesson(cached_lesson(lesson), extras | {"share": share_data(source, choose.lesson)})
