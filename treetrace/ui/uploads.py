"""A file that the visitor opens: as text to edit if it can be, or else held on the server."""

import re
from dataclasses import replace
from hashlib import sha256

from treetrace.documents import saved
from treetrace.documents.saved import Document
from treetrace.errors import InputError
from treetrace.formats import xlsx
from treetrace.formats.text import decoded
from treetrace.lessons.limits import steppable
from treetrace.ui.state import LESSONS, Upload, Visit

MAX_TEXT = 1_000_000  # bytes; a larger file is not shown for editing
_PREVIEW = 40  # lines


def hold(state: Visit, data: bytes) -> str:
    """One file at a time: the browser sends another when its graph is opened. Gives its id."""
    state.held = sha256(data).hexdigest()[:24], data
    return state.held[0]


def open_file(state: Visit, data: bytes, file_name: str) -> None:
    """Beside the open graph, which stays open if the file is refused."""
    name = re.sub(r"(?<=.)(\.treetrace)?\.\w{1,8}$", "", file_name)
    if kept := saved.from_file(data):
        state.open_saved(replace(kept, example=None), name)
        if state.lesson == kept.lesson and kept.lesson:
            state.notice = f"Its {LESSONS[kept.lesson]} lesson will open at the saved step."
        return
    before = state.entry, state.document, state.file, state.held, state.good, state.problem
    try:
        state.begin(name)
        read_file(state, data)
    except InputError:
        state.entry, state.document, state.file, state.held, state.good, state.problem = before
        raise
    state.show_own()


def read_file(state: Visit, data: bytes, code_page: str | None = None) -> None:
    is_sheet = data.startswith(xlsx.MAGIC)
    text, _, guess = ("", [], None) if is_sheet else decoded(data, code_page)
    upload = Upload(data, code_page or guess)
    if not is_sheet and len(data) <= MAX_TEXT:
        if not text.strip():
            raise InputError("The file is empty.")
        state.open(Document(text))
    else:
        preview = "\n".join(text[:4000].split("\n")[:_PREVIEW]).strip() or "A workbook"
        state.open(Document(preview), f"{hold(state, data)}:{upload.code_page or ''}")
        if state.problem:
            raise state.problem
        reading = state.good and state.good.reading
        if reading and steppable(reading.graph) and not (reading.parts or reading.function):
            state.notice = " ".join(["The file is shown as an edge list.", *reading.notes])
            state.open(state.document.as_edge_list(reading))
    state.guessed = (state.document.text, upload) if upload.code_page else None
