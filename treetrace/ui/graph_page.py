"""The Graph page: the editor, and what it is told about the graph."""

import json
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from treetrace import formats, words
from treetrace.documents import generators
from treetrace.documents.arrange import bends
from treetrace.formats import writers
from treetrace.formats.limits import MAX_BYTES
from treetrace.formats.marks import Mark
from treetrace.lessons.limits import steppable
from treetrace.ui import resident
from treetrace.ui.components import component
from treetrace.ui.frame import PAGES, frame
from treetrace.ui.keeper import MAX_TEXT
from treetrace.ui.report import report
from treetrace.ui.sharing import keepable, share_data
from treetrace.ui.state import LESSONS, Source, Visit, visit

SETUP = {
    "formats": formats.FORMATS,
    "marks": [mark.label for mark in Mark],
    "generators": {kind: title for kind, (title, _) in generators.KINDS.items()},
    "sizes": [generators.SMALLEST, generators.LARGEST],
    "maxBytes": MAX_BYTES,
    "maxText": MAX_TEXT,
}


def graph_page() -> None:
    state = visit()
    with frame("Graph", _view):
        _downloads(state.good)
        undirected = state.good is not None and state.good.reading.is_for_kruskal()
        lesson = LESSONS[state.lesson or ("kruskal" if undirected else "dominators")]
        label = (
            f"{'Back to' if state.lesson else 'Step through'} the "
            f"{lesson.replace('Dom', 'dom').replace('Pro', 'pro')} →"
        )
        st.container(key="go-lesson", width="content").page_link(PAGES[lesson], label=label)
    component("mountEditor", "editor/editor.css")(key="editor", data=SETUP)


def _view(state: Visit) -> dict[str, Any]:
    """The type View in assets/editor/types.js."""
    if state.good and not state.good.document.positions:
        state.place()
    view = report(state) | {"reading": None}
    if state.good:
        view["reading"] = {
            "format": state.good.reading.format,
            "directed": state.good.reading.directed,
            "model": _model(state.good) if steppable(state.good.reading.graph) else None,
            "share": share_data(state.good),
        }
    return view


def _model(source: Source) -> dict[str, Any]:
    document, reading, _ = source
    graph, names = reading.graph, reading.graph.names
    texts = ("" if weight is None else words.weight_text(weight) for weight in graph.weights)
    edges = zip(
        graph.edges, texts, resident.run(partial(bends, document, graph), graph), strict=True
    )
    return {
        "vertices": [
            {"name": name, "x": x, "y": y, "detail": reading.details.get(name, "")}
            for name in names
            for x, y in [document.positions[name]]
        ],
        "edges": [
            {"from": names[u], "to": names[v], "weight": weight, "bend": bend}
            for (u, v), weight, bend in edges
        ],
        "directed": reading.directed,
        "root": names[reading.root_vertex()],
    }


def _downloads(source: Source | None) -> None:
    with st.popover("Download", disabled=source is None):
        if source is None:
            return
        reading = replace(source.reading, positions=source.document.points())
        kinds = [
            ("Edge list", "txt", writers.edge_list),
            ("DOT", "dot", writers.dot),
            ("GraphML", "graphml", writers.graphml),
        ]
        for title, extension, write in kinds:
            _download(title, f"graph.{extension}", lambda write=write: write(reading))
        if steppable(reading.graph):
            kept = keepable(source).to_data()
            _download("Treetrace file", "graph.treetrace.json", lambda: json.dumps(kept, indent=1))


def _download(title: str, name: str, make: Any) -> None:
    st.download_button(title, make, name, on_click="ignore", width="stretch")
