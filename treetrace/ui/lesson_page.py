"""A lesson's page: choose a graph and options, then hand the whole lesson to the player."""

from collections.abc import Callable, Mapping

import streamlit as st

from algorithms.graph import Graph
from algorithms.kruskal.tree import Order
from treetrace import formats, words
from treetrace.examples import examples
from treetrace.formats.reading import Reading
from treetrace.lessons.dominators import dominator_lesson
from treetrace.lessons.kruskal import kruskal_lesson
from treetrace.lessons.script import MAX_VERTICES, TooLargeError
from treetrace.ui.components import PackedLesson, pack, show_lesson
from treetrace.ui.frame import PAGES, frame
from treetrace.ui.state import OWN, visit


def dominator_page() -> None:
    with frame("Dominator tree"):
        reading, caption = _choose_graph("dominators")
        names = reading.graph.names
        default = names[reading.root_vertex()]
        listed = names if len(names) <= MAX_VERTICES else [default]
        roots = {name: f"Root: {words.shorten(name, 24)}" for name in listed}
        root = names.index(
            _option("root", "Root", roots, 130 if max(map(len, listed)) < 5 else 200, default)
        )
        edge_orders = {"input": "DFS: input order", "name": "DFS: by name"}
        by_name = _option("dfs", "DFS order", edge_orders, 170) == "name"
        _edit_button("dominators")
    _play("dominators", caption, lambda: _dominators(reading.graph, root, by_name))


def kruskal_page() -> None:
    with frame("Kruskal tree"):
        reading, caption = _choose_graph("kruskal")
        chosen = _option("order", "Order", {"min": "Ascending", "max": "Descending"}, 140)
        order: Order = "max" if chosen == "max" else "min"
        form = _option("form", "Form", {"merges": "2N − 1 nodes", "all": "N + M nodes"}, 150)
        _edit_button("kruskal")
    _play("kruskal", caption, lambda: _kruskal(reading.graph, order, form == "all"))


# The repr tells 1.0 from 1, which compare equal but are shown differently.
@st.cache_resource(max_entries=32, show_spinner=False, hash_funcs={Graph: repr})
def _dominators(graph: Graph, root: int, by_name: bool) -> PackedLesson:
    return pack(dominator_lesson(graph, root, by_name))


@st.cache_resource(max_entries=32, show_spinner=False, hash_funcs={Graph: repr})
def _kruskal(graph: Graph, order: Order, all_edges: bool) -> PackedLesson:
    return pack(kruskal_lesson(graph, order, all_edges))


def _play(lesson: str, caption: str, make: Callable[[], PackedLesson]) -> None:
    try:
        show_lesson(make(), lesson, caption)
    except TooLargeError as error:
        st.warning(f"{error} `treetrace {lesson} FILE` prints the result for a graph of any size.")


def _choose_graph(lesson: str) -> tuple[Reading, str]:
    state, known = visit(), examples(lesson)
    titles = {OWN: "Your graph"} if state.reading else {}
    titles |= {name: f"Example: {example.title}" for name, example in known.items()}
    if (linked := st.query_params.pop("example", None)) in known:
        state.examples[lesson] = str(linked)

    def chosen(name: str) -> None:
        state.examples[lesson] = name
        if lesson == "dominators":
            state.options.pop("root", None)

    name = _select("Example", titles, state.examples.get(lesson), 290, chosen)
    if name == OWN and state.reading:
        own = state.reading
        read_as = f"Your graph: {own.counts()}, read as {formats.FORMATS[own.format]}."
        return own, " ".join([read_as, *own.notes])
    return known[name].read(), known[name].watch


def _option(
    name: str, label: str, titles: Mapping[str, str], width: int, default: str | None = None
) -> str:
    options = visit().options
    value = options[name] if options.get(name) in titles else default
    return _select(label, titles, value, width, lambda new: options.update({name: new}))


def _select(
    label: str,
    titles: Mapping[str, str],
    value: str | None,
    width: int,
    on_change: Callable[[str], None],
) -> str:
    """A list whose value lives in the Visit, not in the widget."""
    st.session_state[label] = value if value in titles else next(iter(titles))
    return st.selectbox(
        label,
        list(titles),
        format_func=titles.__getitem__,
        key=label,
        on_change=lambda: on_change(st.session_state[label]),
        label_visibility="collapsed",
        width=width,
    )


def _edit_button(lesson: str) -> None:
    if st.button("Edit graph"):
        state = visit()
        if not state.text:
            state.text = examples(lesson)[st.session_state["Example"]].text
        st.switch_page(PAGES["Graph"])
