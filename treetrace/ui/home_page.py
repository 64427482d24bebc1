"""The home page: what each tree answers, and the way into its lesson."""

import streamlit as st

from treetrace.paths import ASSETS
from treetrace.ui.frame import PAGES, frame

TREES = {
    "Dominator tree": (
        "dominators.svg",
        "Which vertices must every path go through?",
        "Every way from **s** to **t** passes **c**, so c *dominates* t. The tree puts each vertex "
        "under its nearest dominator. Compilers use it to find loops and to build SSA form.",
    ),
    "Kruskal tree": (
        "kruskal.svg",
        "At what weight do two vertices become connected?",
        "No way from **a** to **d** avoids an edge of weight **5** or more, and 5 is the lowest "
        "node above both. The tree keeps every merge of Kruskal’s algorithm as a node.",
    ),
}


def home_page() -> None:
    frame(None)
    with st.container(key="body"):
        st.header("Two trees, one step at a time", anchor=False)
        st.markdown("See every value as it is found, with the reason for it.")
        for column, (name, told) in zip(st.columns(2, border=True), TREES.items(), strict=True):
            picture, question, answer = told
            with column:
                st.subheader(name, anchor=False)
                st.markdown(f"**{question}**")
                st.image((ASSETS / "home" / picture).read_text(encoding="utf-8"), width="stretch")
                st.markdown(answer)
                st.container(key=f"go-{picture}").page_link(
                    PAGES[name], label=f"Step through the {name.replace('Dom', 'dom')} →"
                )
        st.page_link(PAGES["Graph"], label="Or bring your own graph →")
