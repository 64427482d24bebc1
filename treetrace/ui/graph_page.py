"""The Graph page: paste or upload an edge list."""

import streamlit as st

from treetrace import formats
from treetrace.errors import InputError
from treetrace.formats.text import decode
from treetrace.ui.frame import PAGES, frame, plain
from treetrace.ui.state import visit

HELP = """
One edge a line: `u v`, or `u v weight`. A lone name is a vertex, and `#` starts a comment.
Put a name with spaces in "double quotes". A contest header, `n m` or `n m root`, is recognised.
"""


def graph_page() -> None:
    frame("Graph")
    state = visit()
    left, right = st.container(key="body").columns(2, gap="large")
    with left:
        st.session_state["text"] = state.text
        st.text_area("Edge list", key="text", height=380, on_change=_typed, placeholder="1 2\n2 3")
        st.button("Load", type="primary", on_click=_typed)
        st.file_uploader("Or upload a file", key="file", on_change=_uploaded)
    with right:
        st.markdown(HELP)
        if state.problem:
            kept = " The lessons keep your last good graph." if state.reading else ""
            st.error(plain(state.problem) + kept)
        if reading := state.reading:
            st.success(f"Read {reading.counts()}, as {formats.FORMATS[reading.format]}.")
            for note in reading.notes:
                st.text(note)
            if (other := reading.other_format) and not state.problem:
                st.button(f"Read as {formats.FORMATS[other]}", on_click=_load, args=(other,))
            for lesson in ("Dominator tree", "Kruskal tree"):
                st.page_link(PAGES[lesson], label=f"Step through its {lesson} →")


def _load(format: str | None = None) -> None:
    state = visit()
    try:
        state.bring(formats.read(state.text.encode(), format))
    except InputError as error:
        state.problem = str(error)


def _typed() -> None:
    visit().text = st.session_state["text"]
    _load()


def _uploaded() -> None:
    if file := st.session_state["file"]:
        try:
            visit().text = decode(file.getvalue())
        except InputError as error:
            visit().problem = str(error)
        else:
            _load()
