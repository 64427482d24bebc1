"""The server's half of keeping the graph: it answers assets/app/store.js, on every page."""

import base64
import re
from dataclasses import asdict, replace
from functools import partial
from typing import Any

import streamlit as st

from treetrace.documents import generators, saved
from treetrace.documents.arrange import tidy
from treetrace.documents.saved import Document
from treetrace.errors import InputError
from treetrace.formats import writers, xlsx
from treetrace.formats.reading import Reading
from treetrace.formats.text import decoded
from treetrace.lessons.limits import steppable
from treetrace.problems import PROBLEMS
from treetrace.ui import resident
from treetrace.ui.components import component
from treetrace.ui.problem_input import ProblemInput
from treetrace.ui.state import LESSONS, Upload, Visit, new_stamp, visit

MAX_TEXT = 1_000_000  # bytes; a larger file stays on the server
_PREVIEW = 40  # lines


def follow_link() -> None:
    """Open a share link once; from then on the browser keeps the graph."""
    if "g" not in st.query_params:
        return
    place: dict[str, str | int] = {}
    for key in st.query_params.keys() & {"step", "detail"}:
        text = st.query_params[key]
        place[key] = int(text) if re.fullmatch("-?[0-9]{1,9}", text) else text
    if "moved" in st.query_params:
        place["moved"] = st.query_params["moved"]
    if not isinstance(place.get("detail"), int):
        place.pop("detail", None)
    try:
        kept = saved.from_link(st.query_params["g"])
        visit().open_saved(saved.Saved.from_data(kept.to_data() | place))
    except InputError as error:
        visit().notice = str(error)
    st.query_params.clear()


def take_request() -> None:
    """Act on the browser's latest request, if it is new."""
    postbox = component("mountPostbox")(key="postbox", on_request_change=lambda: None)
    request, state = postbox.get("request"), visit()
    # A run that Streamlit has abandoned may still be at work on an older request.
    with state.lock:
        if not request or request["session"] != state.session or request["count"] <= state.count:
            return
        try:
            _answer(state, request)
        except InputError as error:
            state.notice = str(error)
        state.stamp, state.count = request["stamp"], request["count"]


def mount_keeper(view: dict[str, Any] | None = None) -> None:
    state = visit()
    data = {
        "session": state.session,
        "stamp": state.stamp,
        "graph": asdict(state.document) | {"file": state.file, "untouched": state.untouched},
        "readable": state.problem is None,
        "choices": {"examples": state.examples, "options": state.options},
        "view": view,
    }
    component("mountKeeper")(key="keeper", data=data)


def _answer(state: Visit, request: dict[str, Any]) -> None:
    graph, action = request["graph"], request.get("action") or {}
    document = Document.from_data(graph)
    state.untouched = bool(graph.get("untouched"))
    if "choices" in request:
        _restore(state, request)
    else:
        state.notice = ""
        state.show_own()

    if "file" in action:
        state.document, state.file = document, graph.get("file")  # kept if the file is refused
        _open_file(state, base64.b64decode(action["file"]))
    elif "encoding" in action and state.guessed:
        state.document, state.file = document, graph.get("file")
        _open_file(state, state.guessed[1].data, str(action["encoding"]))
    elif "generate" in action:
        state.document, state.file = document, graph.get("file")
        _generate(state, **action["generate"])
    elif kept := saved.from_file(document.text.encode()):
        state.open_saved(replace(kept, example=None))
    else:
        state.open(document, graph.get("file"))
        if action.get("problem") in PROBLEMS and state.good:
            _open_problem(state, action["problem"], state.good.reading.judged)
        if (
            "tidy" in action
            and state.good
            and not state.problem
            and steppable(state.good.reading.graph)
        ):
            reading = state.good.reading
            state.open(
                resident.run(partial(tidy, state.document, reading), reading.graph), state.file
            )


def _restore(state: Visit, request: dict[str, Any]) -> None:
    """After a reload or a restart. What a link has just chosen wins over what the tab recalls."""
    choices, state.own_before = request["choices"], bool(request["graph"].get("text"))
    for lesson in LESSONS:
        if lesson not in state.examples:
            if example := choices.get("examples", {}).get(lesson):
                state.examples[lesson] = str(example)
            options = choices.get("options", {}).get(lesson, {})
            state.options[lesson] = {str(key): str(value) for key, value in options.items()}
    if request.get("good"):
        state.open(Document.from_data(request["good"]))


def _open_problem(state: Visit, name: str, text: str) -> None:
    options = state.options.setdefault("problems", {})
    ProblemInput(name, options).put(text.encode())
    options.update(problem=name, view="")
    state.go_to = "Problems"


def _open_file(state: Visit, data: bytes, code_page: str | None = None) -> None:
    if kept := saved.from_file(data):
        state.open_saved(replace(kept, example=None))
        if state.lesson == kept.lesson and kept.lesson:
            state.notice = f"Its {LESSONS[kept.lesson]} lesson will open at the saved step."
        return
    is_sheet = data.startswith(xlsx.MAGIC)
    text, _, guess = ("", [], None) if is_sheet else decoded(data, code_page)
    upload = Upload(data, code_page or guess)
    state.untouched = False
    if not is_sheet and len(data) <= MAX_TEXT:
        if not text.strip():
            raise InputError("The file is empty.")
        state.open(Document(text))
    else:
        _hold(state, upload, "\n".join(text[:4000].split("\n")[:_PREVIEW]))
    state.guessed = (state.document.text, upload) if upload.code_page else None


def _hold(state: Visit, upload: Upload, preview: str) -> None:
    """Keep a workbook or a large file on the server."""
    token, before = new_stamp(), (state.document, state.file)
    state.files = dict(list(state.files.items())[-1:]) | {token: upload}  # one more, for undo
    state.open(Document(preview), token)
    if refusal := state.problem:
        del state.files[token]
        state.open(*before)
        raise refusal
    if state.good and steppable((reading := state.good.reading).graph) and not reading.parts:
        state.notice = " ".join(["The file is shown as an edge list.", *reading.notes])
        state.open(state.document.as_edge_list(reading))


def _generate(state: Visit, kind: str, size: int, seed: int, weighted: bool) -> None:
    graph = generators.generate(kind, int(size), int(seed), weighted)
    title = f"# {generators.KINDS[kind][0]}: {size} vertices, seed {seed}\n"
    edges = writers.edge_list(Reading(graph, "edges")).split("\n")
    state.untouched = False
    text = title + "\n".join(line for line in edges if not line.startswith("#"))
    state.open(
        Document(text, "edges", positions=generators.places(kind, int(size)), placed=kind == "grid")
    )
