"""What a visitor has made or chosen. Streamlit forgets widgets between pages; this stays."""

import secrets
import threading
from contextlib import AbstractContextManager
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

import streamlit as st

from treetrace import formats
from treetrace.documents.arrange import arrange
from treetrace.documents.examples import examples
from treetrace.documents.saved import Document, Saved
from treetrace.errors import InputError
from treetrace.formats.reading import PartError, Reading
from treetrace.lessons.limits import steppable
from treetrace.ui import resident, worker

OWN = "own"  # in place of an example's name: the visitor's own graph
LESSONS = {"dominators": "Dominator tree", "kruskal": "Kruskal tree", "problems": "Problems"}
_QUICK = 100_000  # characters that are read in the server's own process


def new_stamp() -> str:
    return secrets.token_hex(8)


class Source(NamedTuple):
    """A graph for a lesson, and where it came from."""

    document: Document
    reading: Reading
    example: str | None = None


class Upload(NamedTuple):
    """A file as it came. Its code page is set if it is not Unicode."""

    data: bytes
    code_page: str | None = None


@dataclass
class Visit:
    """The browser keeps the lasting copy of `document`; see assets/app/store.js."""

    session: str = field(default_factory=new_stamp)
    stamp: str = ""  # names the last change to `document`, whichever side made it
    count: int = 0  # of the browser's last request
    lock: AbstractContextManager[object] = field(default_factory=threading.Lock)
    document: Document = field(default_factory=Document)
    file: str | None = None  # set if the text only stands for a file that the server holds
    untouched: bool = False  # it is an example, opened for editing but not changed yet
    files: dict[str, Upload] = field(default_factory=dict)
    guessed: tuple[str, Upload] | None = None  # the last text that was not Unicode, and its file
    good: Source | None = None  # the last graph that could be read
    problem: InputError | None = None
    notice: str = ""
    notice_shown: str = ""  # by the Graph page, so the next page need not repeat it

    examples: dict[str, str] = field(default_factory=dict)  # the one on show in each lesson
    options: dict[str, dict[str, str]] = field(default_factory=dict)  # for each lesson
    own_before: bool = False  # the lessons were showing the visitor's graph already
    lesson: str | None = None  # the one to go back to
    start: dict[str, object] | None = None  # the step at which a link or file opens
    reply: dict[str, object] | None = None  # to the player's last call
    go_to: str | None = None  # a page that the last request has asked for
    large_input: tuple[str, bytes] | None = None  # of one problem; short ones are options

    def own(self) -> Source | None:
        return None if self.untouched else self.good

    def open(self, document: Document, file: str | None = None) -> None:
        """Read a document. If it has a fault, it is kept all the same, as is the last graph."""
        self.document, self.file, self.problem = document, file, None
        if not file and not document.text.strip():
            self.good = None
            return
        try:
            reading = self._read(document, file)
        except InputError as error:
            self.problem = error
            if isinstance(error, PartError):  # an edit has taken it away
                self.open(replace(document, part=None), file)
            return
        self.good = Source(document, reading)
        # A lesson finds places of its own, so those of a large graph can wait for the Graph page.
        if document.positions or reading.positions or len(reading.graph) < 100:
            self.place()

    def place(self) -> None:
        """Give each vertex of the last good graph a place on the Graph page."""
        if self.good and steppable(graph := self.good.reading.graph):
            document, reading, _ = self.good
            self.good = Source(resident.run(partial(arrange, document, reading), graph), reading)
            if not self.problem:
                self.document = self.good.document

    def _read(self, document: Document, file: str | None) -> Reading:
        if file and file not in self.files:
            raise InputError("This file is too large for the browser to keep. Open it again.")
        if not file:
            return worker.run(document.read) if len(document.text) > _QUICK else document.read()
        data, page = self.files[file]
        job = partial(formats.read, data, document.format, document.part, encoding=page)
        return document.applied(worker.run(job))

    def show_own(self) -> None:
        """From now on the lessons show the visitor's graph."""
        for lesson, options in self.options.items():
            was_example = self.examples.get(lesson, OWN if self.own_before else "") != OWN
            for key in ("root", "exit", *(("values", "kind") if was_example else ())):
                options.pop(key, None)
        self.examples.clear()
        self.own_before, self.start = True, None

    def open_at(self, lesson: str, **where: object) -> None:
        """Have the player go to a `step`, or to the sentence with the text `at`."""
        self.start = {"lesson": lesson, "id": new_stamp(), **where}

    def take_link(self, lesson: str) -> dict[str, str]:
        """Apply a link such as ?example=ties&order=max&at=text, once. It sets all the options."""
        linked = st.query_params.to_dict()
        if not linked:
            return {}
        options, name = self.options.setdefault(lesson, {}), linked.get("example", "")
        if lesson == "problems":
            self.examples[lesson] = "linked"
            options.update(view="", query="")
        elif name in examples(lesson):
            self.examples[lesson] = name
            options.clear()
        else:
            self.examples.setdefault(lesson, OWN)
        options.update(
            {key: value for key, value in linked.items() if key not in ("example", "at", "step")}
        )
        self.open_at(lesson, step=linked.get("step", ""), at=linked.get("at", ""))
        st.query_params.clear()  # last, since Streamlit may abandon the run here
        return linked

    def open_saved(self, saved: Saved) -> None:
        lesson = saved.lesson if saved.lesson in LESSONS else None
        example = (
            examples(lesson).get(saved.example)
            if lesson and saved.example and lesson != "problems"
            else None
        )
        if lesson == "problems":
            self.large_input, self.examples[lesson] = None, "linked"
        elif lesson and example and example.text == saved.document.text:
            self.examples[lesson] = str(saved.example)
        else:
            self.open(saved.document)
            self.untouched, self.stamp = False, new_stamp()
            self.show_own()
        if lesson:
            self.lesson, self.options[lesson] = lesson, dict(saved.options)
            self.open_at(lesson, step=saved.step, detail=saved.detail, moved=saved.moved)

    def edit_example(self, source: Source, directed: bool | None) -> None:
        self.notice = "Undo brings back your own graph." if self.own() else ""
        self.open(replace(source.document, directed=directed))
        self.untouched, self.stamp = True, new_stamp()


def visit() -> Visit:
    current: Visit = st.session_state.setdefault("visit", Visit())
    return current
