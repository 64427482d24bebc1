"""In place of a lesson, for a graph too large to step: its results, and an excerpt."""

from collections.abc import Callable
from functools import partial
from itertools import islice

import streamlit as st

from algorithms.graph import Graph
from treetrace.answers.results import Result
from treetrace.errors import InputError
from treetrace.formats import writers
from treetrace.lessons.excerpt import excerpt
from treetrace.lessons.packing import pack
from treetrace.ui import worker
from treetrace.ui.components import show_lesson
from treetrace.ui.frame import plain

_SHOWN = 1000  # rows


def show_results(
    lesson: str, graph: Graph, key: str, compute: Callable[[], Result], centre: int
) -> None:
    """`key` changes whenever `compute` would give something else."""
    if st.session_state.get("large", ("",))[0] != key:
        st.session_state.pop("large", None)
        progress = st.empty()
        try:
            st.session_state["large"] = (
                key,
                worker.run(partial(_table_only, compute), progress.text),
            )
        except InputError as error:
            progress.error(plain(str(error)))
            return
        progress.empty()
    result: Result = st.session_state["large"][1]

    left, right = st.columns([1, 2])
    with left:
        with st.container(horizontal=True, vertical_alignment="bottom"):
            wanted = st.text_input("Search the results", placeholder="A vertex’s name").strip()
            rows = [result.header, *result.rows]
            st.download_button(
                "Download CSV", lambda: writers.table_csv(rows), f"{lesson}.csv", on_click="ignore"
            )
        exact = [row for row in result.rows if row[0] == wanted]
        partly = (
            row for row in result.rows if row[0] != wanted and any(wanted in cell for cell in row)
        )
        found = exact + list(islice(partly, _SHOWN - len(exact)))
        columns = {title: [row[i] for row in found] for i, title in enumerate(result.header)}
        st.dataframe(columns, height=400, hide_index=True)
        more = f" The first {_SHOWN:,} matches are shown." if len(found) == _SHOWN else ""
        st.text(result.summary + more)
    with right:
        name = st.text_input(
            "Draw the part around", value=wanted if wanted in graph.names else graph.names[centre]
        ).strip()
        if name not in graph.names:
            st.warning(f"There is no vertex {plain(name)}.")
        elif result.tree:
            make = partial(
                excerpt, graph, result.tree, graph.names.index(name), lesson == "dominators"
            )
            with st.container(key="excerpt"):
                show_lesson(pack(make), {"page": "excerpt"})


def _table_only(compute: Callable[[], Result]) -> Result:
    return compute()._replace(data={})
