"""The Graph page: the editor, and what it is told about the graph."""

import re
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from treetrace import formats, words
from treetrace.documents import generators
from treetrace.documents.arrange import bends
from treetrace.documents.drawn import lines_of
from treetrace.formats import writers
from treetrace.formats.limits import MAX_BYTES
from treetrace.formats.marks import Mark
from treetrace.lessons.limits import steppable
from treetrace.ui import resident
from treetrace.ui.components import component
from treetrace.ui.frame import PAGES, frame
from treetrace.ui.report import report
from treetrace.ui.sharing import share_data
from treetrace.ui.state import LESSONS, Source, Visit, visit
from treetrace.ui.uploads import MAX_TEXT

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
        _downloads(state.good, state.entry.name)
        undirected = state.good is not None and state.good.reading.is_for_kruskal()
        lesson = LESSONS[state.lesson or ("kruskal" if undirected else "dominators")]
        what = lesson.replace("Dom", "dom").replace("Pro", "pro")
        if lesson == LESSONS["dominators"] and state.good and state.good.reading.function:
            what = "program"
        label = f"{'Back to' if state.lesson else 'Step through'} the {what} →"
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
    listed = None if visit().file else lines_of(document, reading)
    edge_lines, vertex_lines = listed or ([], {})
    return {
        "vertices": [
            {"name": name, "x": x, "y": y, "detail": reading.details.get(name, "")}
            | ({"line": vertex_lines[name]} if name in vertex_lines else {})
            for name in names
            for x, y in [document.positions[name]]
        ],
        "edges": [
            {"from": names[u], "to": names[v], "weight": weight, "bend": bend}
            | ({"line": edge_lines[i]} if listed else {})
            for i, ((u, v), weight, bend) in enumerate(edges)
        ],
        "listed": listed is not None,
        "directed": reading.directed,
        "root": names[reading.root_vertex()],
    }


def _downloads(source: Source | None, name: str) -> None:
    with st.popover("Download", disabled=source is None):
        if source is None:
            return
        reading = replace(source.reading, positions=source.document.points())
        kinds = [
            ("Edge list", "txt", writers.edge_list),
            ("DOT", "dot", writers.dot),
            ("GraphML", "graphml", writers.graphml),
        ]
        stem = re.sub(r'[\\/:*?"<>|]', "-", name).lstrip(".") or "graph"
        for title, extension, write in kinds:
            # A file that is made on demand is lost if the page reruns just then.
            data = write(reading) if steppable(reading.graph) else partial(write, reading)
            file = f"{stem}.{extension}"
            st.download_button(title, data, file, on_click="ignore", width="stretch")
