"""The two trees' pages: choose a graph and options, then hand the whole lesson to the player."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from hashlib import sha256
from typing import Any, cast

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from algorithms.dominators.post import NoExitError, reversed_from_exit, sinks
from algorithms.graph import EdgeOrder, Graph
from algorithms.kruskal.tree import Order
from algorithms.search import search
from treetrace import formats
from treetrace.answers import check, results
from treetrace.answers import query as queries
from treetrace.answers.flow import NEEDS_PROGRAM
from treetrace.documents.locate import Past
from treetrace.documents.version1 import dominators as dominators_then
from treetrace.documents.version1 import kruskal as kruskal_then
from treetrace.errors import InputError
from treetrace.formats.roots import better_root
from treetrace.lessons.dominators import COURSE, dominator_lesson
from treetrace.lessons.dominators.renaming import by_entry_time
from treetrace.lessons.flow import USES, flow_lesson, usual_method
from treetrace.lessons.given import Given
from treetrace.lessons.kruskal import kruskal_lesson
from treetrace.lessons.limits import TooLargeError, check_size, steppable
from treetrace.lessons.script import Script
from treetrace.ui.chooser import Chooser, UnreadableError
from treetrace.ui.compare_page import show_comparison
from treetrace.ui.frame import PAGES, frame, plain
from treetrace.ui.large_page import show_results
from treetrace.ui.player import Offer, form, play
from treetrace.ui.sharing import share_data
from treetrace.ui.state import visit

_ALL = {name: topic[:2] for name, topic in (COURSE | USES).items()}
_ALL["compare"] = "Compare", "The work that each method does, counted."
_USING = ("blocks", "loops", "frontier", "ssa", "control")
TOPICS = {name: _ALL[name] for name in (*(name for name in _ALL if name not in _USING), *_USING)}


def _query_forms(given_values: bool) -> list[dict[str, Any]]:
    start = ("u", "from", "vertex")
    values = (
        "values",
        "other values, as 1=3, 2=5" if given_values else "values, as a=3, b=5",
        "text",
    )
    return [
        form("bottleneck", "Bottleneck", ("u", "of", "vertex"), ("v", "and", "vertex")),
        form("within", "Reachable within a weight", start, ("limit", "within", "text"), values),
        form("first", "Reachable with the first x edges", start, ("limit", "x =", "text"), values),
    ]


@contextmanager
def _or_the_fault() -> Iterator[None]:
    try:
        yield
    except UnreadableError:
        with st.container(key="body"):
            st.header("This graph cannot be read", anchor=False)
            st.error(plain(str(visit().problem)))
            st.markdown("Mend it, or choose another from the list above.")
            st.container(key="go-mend", width="content").page_link(
                PAGES["Graph"], label="Mend it →"
            )


def _options(choose: Chooser) -> tuple[bool, EdgeOrder, bool, Given, DeltaGenerator]:
    with st.popover("Options"):
        root_place = st.container()
        directions = {"no": "Dominators", "yes": "Post-dominators"}
        post = choose.switch("post", "Find", directions) == "yes"
        edge_orders = {"input": "In input order", "name": "By name", "last": "Last first"}
        tries = cast(EdgeOrder, choose.switch("dfs", "DFS tries edges", edge_orders))
        namings = {"given": "As given", "entry": "By entry time"}
        renamed = choose.switch("names", "Name the vertices", namings) == "entry"
        return post, tries, renamed, choose.layout(), root_place


def _use(choose: Chooser, use: str, options: DeltaGenerator) -> None:
    """One of the lessons on what dominators are for."""
    reading, pruned, exit = choose.source.reading, False, None
    graph, converted = reading.as_directed()
    with options:
        root = reading.root_vertex()
        if use == "ssa":
            forms = {"minimal": "Minimal", "pruned": "Pruned: a φ only where its variable is live"}
            pruned = choose.switch("form", "Form", forms) == "pruned"
        elif use != "blocks":
            root = choose.vertex("root", "Root", graph, root) or 0
        given = choose.layout()
    if USES[use].needs_program and not given.function:
        with st.container(key="body"):
            st.info(f"{NEEDS_PROGRAM} Paste one on the Graph page.")
            st.button("Show an example", on_click=choose.show_program, args=[use], type="primary")
        return
    if use == "control":
        ends = set(sinks(graph)) & set(search(graph.out_edges, root))
        if not ends or choose.options.get("exit") in graph.names:
            place = options
            if choose.options.get("exit") not in graph.names:
                place = st.container(key="body")
                place.info("This needs an exit, and the root reaches no sink to take for one.")
            with place:
                if (exit := choose.vertex("exit", "Exit", graph, None)) is None:
                    return
    offer = _offer(choose, converted)
    offer.caption = offer.caption or TOPICS[use][1]
    try:
        check_size(graph)
        lesson = partial(flow_lesson, use, graph, root, given, pruned, exit)
        play(choose.lesson, lesson, Past(graph, list), offer)
    except InputError as error:
        command = {"ssa": "ssa", "loops": "loops", "blocks": "graph"}.get(
            use, "dominators --post --frontier"
        )
        advice = f" “treetrace {command}” gives the result." * isinstance(error, TooLargeError)
        st.container(key="body").error(plain(f"{error}{advice}"))


@_or_the_fault()
def dominator_page() -> None:
    with frame("Dominator tree"):
        choose = Chooser("dominators")
        reading = choose.source.reading
        method = choose.topic(TOPICS, ["Find the tree", "Use it"], usual_method(reading))
        if method in USES:
            options = st.popover("Options")
        else:
            post, tries, renamed, given, root_place = _options(choose)
        choose.edit_button(directed=None)
    if method in USES:
        _use(choose, method, options)
        return
    graph, converted = reading.as_directed()
    if post:
        graph, root, said = _choose_exit(choose, graph, root_place)
        converted += said
    else:
        with root_place:
            root = choose.vertex("root", "Root", graph, choose.source.reading.root_vertex())
    if root is None:
        return
    if not (post or choose.source.example) and steppable(graph):
        better = better_root(choose.source.reading, root)
        converted += f" {better.note} Options can change it." if better else ""
    if method == "compare":
        show_comparison(graph, root)
        return

    run = sha256(repr((graph, root, tries, method, post)).encode()).hexdigest()[:16]
    if renamed:
        graph, given = by_entry_time(graph, root, tries, given)
        converted += " Vertices are named by their entry times."
        choose.as_meant = False
    offer = _offer(choose, converted.strip())
    offer.checks = {
        kind: partial(check.check_dominators, kind, graph, root, tries)
        for kind in COURSE[method].checks
    }
    offer.run = run
    offer.caption = offer.caption or TOPICS[method][1]
    offer.fresh = "dominators"
    lesson = partial(dominator_lesson, graph, root, tries, given, method, post)
    result = partial(
        results.dominator_result, graph, root, tries, "rdom", method == "frontier", post
    )
    past = Past(graph, partial(dominators_then.steps, graph, root, tries, method, post))
    _play(choose, lesson, past, offer, result, root, choose.setter("method", "lengauer-tarjan"))


def _choose_exit(
    choose: Chooser, graph: Graph, place: DeltaGenerator
) -> tuple[Graph, int | None, str]:
    """The reversed graph, its root unless the visitor has yet to choose one, and a note."""
    try:
        flipped, default = reversed_from_exit(graph)
    except NoExitError:
        start = visit().start or {}
        if isinstance(start.get("step"), int) or start.get("at"):
            choose.options.setdefault("exit", graph.names[-1])  # as version 1 did, unasked
        if choose.options.get("exit") not in graph.names:
            place = st.container(key="body")
            place.info("Post-dominators need an exit, and this graph has no sink to take for one.")
        with place:
            return graph.reversed(), choose.vertex("exit", "Exit", graph, None), ""
    with place:
        exit = choose.vertex("exit", "Exit", flipped, default)
    if exit == len(graph):
        return flipped, exit, f" “{flipped.names[-1]}” is a new vertex, after all the sinks."
    return graph.reversed(), exit, ""


@_or_the_fault()
def kruskal_page() -> None:
    with frame("Kruskal tree"):
        choose = Chooser("kruskal")
        graph, converted = choose.source.reading.as_undirected()
        chosen = choose.option("order", "Order", {"min": "Ascending", "max": "Descending"}, 130)
        order: Order = "max" if chosen == "max" else "min"
        with st.popover("Options"):
            forms = {
                "merges": "2N − 1 nodes: a node for each merge",
                "all": "N + M nodes: a node for each edge",
            }
            all_edges = choose.switch("form", "Form", forms) == "all"
            given = choose.layout()
        choose.edit_button(directed=False)

    asked = {
        key: value
        for key, value in choose.options.items()
        if key in ("kind", "u", "v", "limit", "values")
    }
    query, values = None, choose.source.reading.values
    if asked.get("kind") in queries.KINDS:
        with suppress(InputError):  # it was asked of a graph that has since changed
            query = queries.read_query(graph, asked, values)

    def on_ask(fields: dict[str, str]) -> None:
        queries.read_query(graph, fields, values)
        choose.options.update(fields)
        visit().open_at("kruskal", step="query")

    offer = _offer(choose, converted)
    offer.ask = {
        "phases": ["query"],
        "forms": _query_forms(bool(values)),
        "fields": asked if query else {"values": asked.get("values", "")},
    }
    offer.on_ask = on_ask
    offer.checks = {
        kind: partial(check.check_kruskal, graph, order, all_edges, kind=kind)
        for kind in ("leaves", "parents")
    }
    offer.fresh = "kruskal"
    lesson = partial(kruskal_lesson, graph, order, all_edges, given, query)
    past = Past(graph, partial(kruskal_then.steps, graph, order, all_edges, query))
    _play(choose, lesson, past, offer, partial(results.kruskal_result, graph, order, all_edges), 0)


def _offer(choose: Chooser, converted: str) -> Offer:
    source, said = choose.source, [converted, choose.watch()]
    if not source.example:
        said.append(formats.describe(source.reading))
        if source.reading.format != "contest":
            said.append(source.reading.other_note)
        if visit().problem:
            said.insert(0, "The Graph page’s text has a fault, so this is your last good graph.")
    return Offer(" ".join(filter(None, said)), share_data(source, choose.lesson))


def _play(
    choose: Chooser,
    lesson: "partial[Script]",
    past: Past,
    offer: Offer,
    result: "partial[results.Result]",
    centre: int,
    go_faster: Callable[[], None] | None = None,
) -> None:
    graph = past.graph
    try:
        check_size(graph)
        play(choose.lesson, lesson, past, offer)
    except TooLargeError as error:
        with st.container(horizontal=True, vertical_alignment="center"):
            by_place = results.positions_note(graph) * (choose.lesson == "kruskal")
            st.text(f"{error} Here is the result. {by_place}")
            if go_faster and steppable(graph) and choose.options.get("method") != "lengauer-tarjan":
                st.button("Step through a faster method", on_click=go_faster)
        key = f"{choose.lesson} {visit().opened} {choose.source.example} {result.args[1:]}"
        show_results(choose.lesson, graph, key, result, centre)
    except InputError as error:
        st.error(plain(str(error)))
