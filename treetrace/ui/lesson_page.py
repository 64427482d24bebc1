"""The two trees' pages: choose a graph and options, then hand the whole lesson to the player."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

import streamlit as st

from algorithms.dominators.post import reversed_from_exit, sinks
from algorithms.graph import Graph
from algorithms.kruskal.tree import Order
from treetrace import formats
from treetrace.answers import check, results
from treetrace.answers import query as queries
from treetrace.errors import InputError
from treetrace.lessons.dominators import COURSE, dominator_lesson
from treetrace.lessons.given import Given
from treetrace.lessons.kruskal import kruskal_lesson
from treetrace.lessons.script import Script, TooLargeError, check_size, steppable
from treetrace.ui.chooser import Chooser
from treetrace.ui.compare_page import show_comparison
from treetrace.ui.frame import frame
from treetrace.ui.large_page import show_results
from treetrace.ui.player import Offer, form, play
from treetrace.ui.sharing import share_data
from treetrace.ui.state import visit

TOPICS = {name: topic[:2] for name, topic in COURSE.items()}
TOPICS["compare"] = "Compare", "The work that each method does, counted."
WITH_SDOM = ("rdom", "lengauer-tarjan", "semi-nca")
QUERY_FORMS = [
    form("bottleneck", "Bottleneck", ("u", "of", "vertex"), ("v", "and", "vertex")),
    form(
        "within",
        "Reachable within a weight",
        ("u", "from", "vertex"),
        ("limit", "within", "text"),
        ("values", "values, as a=3, b=5", "text"),
    ),
    form(
        "first",
        "Reachable with the first x edges",
        ("u", "from", "vertex"),
        ("limit", "x =", "text"),
        ("values", "values, as a=3, b=5", "text"),
    ),
]


def dominator_page() -> None:
    with frame("Dominator tree"):
        choose = Chooser("dominators")
        method = choose.topic(TOPICS, default="rdom")
        graph, converted = choose.source.reading.as_directed()
        root_place, options = st.container(width="content", horizontal=True), st.popover("Options")
        with options:
            directions = {"no": "Dominators", "yes": "Post-dominators"}
            post = choose.switch("post", "Find", directions) == "yes"
            edge_orders = {"input": "In input order", "name": "By name"}
            by_name = choose.switch("dfs", "DFS tries edges", edge_orders) == "name"
            given = choose.layout()
        with root_place:
            if post:
                flipped, default = reversed_from_exit(graph)
                if not sinks(graph):
                    flipped, default = graph.reversed(), len(graph) - 1
                    converted += " This graph has no sink, so choose an exit above."
                elif default == len(graph):
                    converted += f" “{flipped.names[-1]}” is a new vertex, after all the sinks."
                root = choose.vertex("exit", "Exit", flipped, default)
                graph = flipped if root == len(graph) else graph.reversed()
            else:
                root = choose.vertex("root", "Root", graph, choose.source.reading.root_vertex())
        choose.edit_button(directed=None)
    if method == "compare":
        show_comparison(graph, root)
        return

    kinds = ["preorder", "sdom", "idom"] if method in WITH_SDOM else ["idom"]
    offer = _offer(choose, converted.strip())
    offer.checks = {
        kind: partial(check.check_dominators, kind, graph, root, by_name) for kind in kinds
    }
    offer.caption = offer.caption or TOPICS[method][1]
    offer.fresh = {"kind": "sdom", "size": 8, "weighted": False}
    lesson = partial(dominator_lesson, graph, root, by_name, given, method, post)
    result = partial(
        results.dominator_result, graph, root, by_name, "rdom", method == "frontier", post
    )
    _play(choose, graph, lesson, offer, result, root, choose.setter("method", "lengauer-tarjan"))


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

    asked = {
        key: value
        for key, value in choose.options.items()
        if key in ("kind", "u", "v", "limit", "values")
    }
    query = None
    if asked.get("kind") in queries.KINDS:
        with suppress(InputError):  # it was asked of a graph that has since changed
            query = queries.read_query(graph, asked)

    def on_ask(fields: dict[str, str]) -> None:
        queries.read_query(graph, fields)
        choose.options.update(fields)
        visit().open_at("kruskal", phase="Queries")

    offer = _offer(choose, converted)
    offer.ask = {
        "phases": ["Queries"],
        "forms": QUERY_FORMS,
        "fields": asked if query else {"values": asked.get("values", "")},
    }
    offer.on_ask, offer.checks = (
        on_ask,
        {"parents": partial(check.check_kruskal, graph, order, all_edges)},
    )
    offer.fresh = {"kind": "random", "size": 7, "weighted": True}
    lesson = partial(kruskal_lesson, graph, order, all_edges, given, query)
    _play(choose, graph, lesson, offer, partial(results.kruskal_result, graph, order, all_edges), 0)


def _offer(choose: Chooser, converted: str) -> Offer:
    source, said = choose.source, [converted, choose.watch()]
    if not source.example:
        said.append(formats.describe(source.reading))
        if source.reading.other_format and source.reading.format != "contest":
            said += source.reading.notes[:1]  # what was assumed, which the format does not say
        if visit().problem:
            said.insert(0, "The Graph page’s text has a fault, so this is your last good graph.")
    return Offer(" ".join(filter(None, said)), share_data(source, choose.lesson))


def _play(
    choose: Chooser,
    graph: Graph,
    lesson: "partial[Script]",
    offer: Offer,
    result: "partial[results.Result]",
    centre: int,
    go_faster: Callable[[], None] | None = None,
) -> None:
    try:
        check_size(graph)
        play(choose.lesson, lesson, offer)
    except TooLargeError as error:
        with st.container(horizontal=True, vertical_alignment="center"):
            st.text(f"{error} Here is the result.")
            if go_faster and steppable(graph) and choose.options.get("method") != "lengauer-tarjan":
                st.button("Step through a faster method", on_click=go_faster)
        key = f"{choose.lesson} {visit().stamp} {choose.source.example} {result.args[1:]}"
        show_results(choose.lesson, graph, key, result, centre)
