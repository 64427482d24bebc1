"""The home page: what each tree answers, and a route through its lessons."""

from urllib.parse import parse_qsl

import streamlit as st

from treetrace.paths import ASSETS, load_toml
from treetrace.ui.frame import PAGES, frame


def home_page() -> None:
    frame(None)
    trees = load_toml("home/routes")
    with st.container(key="body"):
        st.header("Two trees, one step at a time", anchor=False)
        st.markdown("See every value as it is found, with the reason for it.")
        for column, (name, tree) in zip(st.columns(2, border=True), trees.items(), strict=True):
            with column:
                st.subheader(name, anchor=False)
                st.markdown(f"**{tree['question']}**")
                picture = (ASSETS / "home" / tree["picture"]).read_text(encoding="utf-8")
                st.image(picture, width="stretch", alt=tree["alt"])
                st.markdown(tree["answer"])
                label = f"Step through the {name.replace('Dom', 'dom')} →"
                st.container(key=f"go-{tree['picture']}").page_link(PAGES[name], label=label)
        st.page_link(PAGES["Graph"], label="Or bring your own graph →")

        for column, (name, tree) in zip(st.columns(2, border=True), trees.items(), strict=True):
            with column:
                st.subheader(f"A route through the {name.replace('Dom', 'dom')}", anchor=False)
                with st.container(key=f"route-{tree['picture']}", gap=None):
                    for number, (label, page, query) in enumerate(tree["route"], 1):
                        params = dict(parse_qsl(query))
                        st.page_link(PAGES[page], label=f"{number}\\. {label}", query_params=params)
                st.markdown(f"**More to practise on:** {', '.join(tree['practice'])}.")
