"""The server's half of keeping the graph: it answers assets/app/courier.js, on every page."""

import base64
from contextlib import suppress
from dataclasses import asdict, replace
from functools import partial
from typing import Any

from algorithms.graph import Graph
from treetrace.documents import generators, practice, saved
from treetrace.documents.arrange import tidy
from treetrace.documents.drawn import checked
from treetrace.documents.saved import Document
from treetrace.errors import InputError
from treetrace.formats import writers
from treetrace.formats.reading import Reading
from treetrace.lessons.limits import steppable
from treetrace.problems import PROBLEMS
from treetrace.ui import resident, uploads
from treetrace.ui.components import component
from treetrace.ui.problem_input import ProblemInput
from treetrace.ui.state import LESSONS, OWN, Entry, Upload, Visit, visit

Json = dict[str, Any]


def take_request() -> None:
    """Act on the browser's latest request, if it is new."""
    postbox = component("mountPostbox")(key="postbox", on_request_change=lambda: None)
    request, state = postbox.get("request"), visit()
    # Where a host lets runs overlap, an abandoned one may still be at work on an older request.
    with state.lock:
        if not request or request["session"] != state.session or request["count"] <= state.count:
            return
        try:
            _answer(state, request)
        except InputError as error:
            state.notice = str(error)
        state.stamp, state.count = request["stamp"], request["count"]


def mount_keeper(view: Json | None = None) -> None:
    """The data is KeeperData in assets/editor/types.js."""
    state = visit()
    data = {
        "session": state.session,
        "stamp": state.stamp,
        "entry": state.entry._asdict(),
        "graph": asdict(state.document) | {"file": state.file},
        "readable": state.problem is None,
        "held": state.held[0],
        "shelf": {"graphs": [entry._asdict() for entry in state.shelf], "unsafe": state.unsafe},
        "wish": state.wish and state.wish._asdict(),
        "linked": bool(state.link) and not state.count,
        "choices": {"examples": state.examples, "options": state.options},
        "view": view,
    }
    component("mountKeeper")(key="keeper", data=data)


def _answer(state: Visit, request: Json) -> None:
    action, shelf = request.get("action") or {}, request.get("shelf", {})
    state.shelf = [Entry(**entry) for entry in shelf.get("graphs", [])]
    state.unsafe = bool(shelf.get("unsafe"))
    if action or not request.get("quiet"):
        state.notice = ""
    _read(state, request)
    if "choices" in request:
        _restore(state, request["choices"])
    if not request.get("quiet"):
        state.show_own()
    if (wish := state.wish) and wish.stamp == request.get("granted"):
        state.wish = None
        if wish.lesson and not wish.keep:
            state.choose(wish.lesson, OWN)

    if "file" in action:
        uploads.open_file(state, base64.b64decode(action["file"]), str(action.get("name", "")))
    elif "generate" in action:
        _generate(state, **action["generate"])
    elif "practise" in action:
        _practise(state, **action["practise"])
    elif "encoding" in action and state.guessed:
        uploads.read_file(state, state.guessed[1].data, str(action["encoding"]))
    elif state.good and action.get("problem") in PROBLEMS:
        _open_problem(state, action["problem"], state.good.reading.judged)
    elif state.good and "tidy" in action and not state.problem:
        reading = state.good.reading
        if steppable(reading.graph):
            job = partial(tidy, state.document, reading)
            state.open(resident.run(job, reading.graph, native=reading.is_flow()), state.file)


def _read(state: Visit, request: Json) -> None:
    """Whatever is wrong with it, the graph that the browser sent becomes the open one."""
    entry, graph = Entry(**request["entry"]), request["graph"]
    document, file = _document(state, graph), graph.get("file")
    same = (entry.id, document, file) == (state.entry.id, state.document, state.file)
    if entry.id != state.entry.id:
        state.good = None
        if request.get("good"):
            state.open(_document(state, request["good"]))
    state.entry = entry
    if upload := request.get("upload"):
        with suppress(ValueError):  # from a damaged shelf; reading will say that it is missing
            uploads.hold(state, base64.b64decode(upload))
        code_page = str(file).partition(":")[2]
        state.guessed = (document.text, Upload(state.held[1], code_page)) if code_page else None
    elif same:
        return
    try:
        pasted = saved.from_file(document.text.encode())
    except InputError as error:
        state.document, state.file, state.problem = document, file, error
        return
    if pasted:
        state.open(pasted.document)
        state.resume(pasted)
    elif "plain" in request:
        state.open(checked(document, str(request["plain"])))
    else:
        state.open(document, file)


def _document(state: Visit, graph: Json) -> Document:
    try:
        return Document.from_data(graph)
    except InputError as error:
        state.notice = f"{error} Its text was kept."
        return Document.from_data({"text": graph["text"]})


def _restore(state: Visit, choices: Json) -> None:
    """After a reload or a restart. What a link has just chosen wins over what the tab recalls."""
    state.on_show = state.entry.id
    for lesson in LESSONS:
        if lesson not in state.examples:
            if example := choices.get("examples", {}).get(lesson):
                state.examples[lesson] = str(example)
            options = choices.get("options", {}).get(lesson, {})
            state.options[lesson] = {str(key): str(value) for key, value in options.items()}


def _open_problem(state: Visit, name: str, text: str) -> None:
    options = state.options.setdefault("problems", {})
    ProblemInput(name, options).put(text.encode())
    options.update(problem=name, view="")
    state.go_to = "Problems"


def _generate(state: Visit, kind: str, size: int, seed: int, weighted: bool) -> None:
    graph = generators.generate(kind, int(size), int(seed), weighted)
    state.begin(f"{generators.KINDS[kind][0]}, {size} vertices, seed {seed}")
    places = generators.places(kind, int(size))
    _open_made(state, graph, Document(positions=places, placed=bool(places)))


def _practise(state: Visit, tree: str, seed: int) -> None:
    state.begin(f"Practice {seed}", "practice")
    _open_made(state, next(practice.graphs(tree, int(seed))), Document())


def _open_made(state: Visit, graph: Graph, document: Document) -> None:
    edges = writers.edge_list(Reading(graph, "edges")).split("\n")
    text = "\n".join(line for line in edges if not line.startswith("#"))
    state.open(replace(document, text=text, format="edges"))
    state.show_own()
