"""The frame that every page opens with."""

from collections.abc import Callable
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from treetrace.errors import InputError
from treetrace.paths import ASSETS
from treetrace.publishing import bundle
from treetrace.ui import resident
from treetrace.ui.components import mount_engine
from treetrace.ui.keeper import mount_keeper, take_request
from treetrace.ui.links import drop_link, follow_link
from treetrace.ui.state import LESSONS, Visit, visit

PAGES = {
    "Learn": "pages/0_Learn.py",
    "Graph": "pages/1_Graph.py",
    "Dominator tree": "pages/2_Dominator_tree.py",
    "Kruskal tree": "pages/3_Kruskal_tree.py",
    "Problems": "pages/4_Problems.py",
}


def frame(
    page: str | None, view: Callable[[Visit], dict[str, Any]] | None = None
) -> DeltaGenerator:
    """Draw the top bar, and return its right-hand end for the page's own tools.

    `view` says what the page's editor is to be told along with the graph.
    """
    resident.start()
    state, damage = visit(), None
    try:
        follow_link(state, next((key for key, name in LESSONS.items() if name == page), None))
    except InputError as error:
        damage = error
    st.set_page_config(
        page_title=f"{page} · Treetrace" if page else "Treetrace",
        page_icon=(ASSETS / "home" / "icon.svg").read_text(encoding="utf-8"),
        layout="wide",
    )
    st.html(f"<style>{bundle.styles('app/page.css')}</style>")
    with st.container(key="bar", horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.container(key="home", width="content").page_link("app.py", label="Treetrace")
        for name, path in PAGES.items():
            place = st.container(key="here" if name == page else None, width="content")
            place.page_link(path, label=name)
        tools = st.container(
            key="tools",
            horizontal=True,
            horizontal_alignment="right",
            vertical_alignment="center",
            gap="xsmall",
        )
    mount_engine()
    take_request()
    if wanted := state.go_to:
        state.go_to = None
        st.switch_page(PAGES[wanted])
    mount_keeper(view(state) if view else None)
    if damage:
        with st.container(key="body"):
            st.header("This link cannot be opened", anchor=False)
            st.error(plain(str(damage)))
            st.markdown("Your own graphs are as they were.")
            st.button("Go on without it", on_click=st.query_params.clear, type="primary")
        st.stop()
    drop_link(state)
    if view:
        state.notice_shown = state.notice
    else:
        if state.notice and state.notice != state.notice_shown:
            st.toast(plain(state.notice), duration="infinite")
        state.notice = state.notice_shown = ""
        if state.unsafe and not st.session_state.get("warned"):
            warning = "This browser cannot store your graphs. Save them on the Graph page."
            st.toast(warning, duration="infinite")
    st.session_state["warned"] = state.unsafe
    return tools


def plain(text: str) -> str:
    """Make Markdown show `text` as it is: in a code span, nothing is a link, emoji or formula."""
    fence = "`" * (text.count("`") + 1)
    return f"{fence} {' '.join(text.split())} {fence}"
