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


class Entry(NamedTuple):
    """A graph on the browser's shelf; see assets/app/entries.js."""

    id: str = ""
    name: str = ""
    visit: str | None = None  # "new", "link", "example" or "practice", until it is kept


class Wish(NamedTuple):
    """Asked for in a lesson, for the browser to do: open a graph, or keep it."""

    stamp: str
    lesson: str  # that is to show it, if any
    id: str
    keep: bool = False


@dataclass
class Visit:
    """The browser keeps the graphs. `document` is a copy of the one that is open there."""

    session: str = field(default_factory=new_stamp)
    stamp: str = ""  # names the last change to `document`, whichever side made it
    count: int = 0  # of the browser's last request
    lock: AbstractContextManager[object] = field(default_factory=threading.Lock)
    entry: Entry = field(default_factory=Entry)
    shelf: list[Entry] = field(default_factory=list)
    unsafe: bool = False  # the browser cannot store the shelf
    wish: Wish | None = None
    link: dict[str, str] = field(default_factory=dict)  # in the address, and applied already

    document: Document = field(default_factory=Document)
    file: str | None = None  # "id:code page", if the text only stands for a large file
    held: tuple[str, bytes] = ("", b"")  # that file's id, and the file
    opened: int = 0  # how many times a document has been read
    guessed: tuple[str, Upload] | None = None  # the last text that was not Unicode, and its file
    good: Source | None = None  # the last graph that could be read
    problem: InputError | None = None
    notice: str = ""
    notice_shown: str = ""  # by the Graph page, so the next page need not repeat it

    examples: dict[str, str] = field(default_factory=dict)  # the one on show in each lesson
    options: dict[str, dict[str, str]] = field(default_factory=dict)  # for each lesson
    on_show: str = ""  # the id of the visitor's graph that those options are for
    lesson: str | None = None  # the one to go back to
    start: dict[str, object] | None = None  # the step at which a link or file opens
    reply: dict[str, object] | None = None  # to the player's last call
    go_to: str | None = None  # a page that the last request has asked for
    outputs: dict[str, str] = field(default_factory=dict)  # the last that was judged
    problem_example: str = ""  # the one that a link has just asked for
    large_input: tuple[str, bytes] | None = None  # of one problem; short ones are options

    def own(self) -> Source | None:
        return None if self.entry.visit == "example" else self.good

    def begin(self, name: str, visit: str | None = None) -> None:
        """What is opened next goes beside the visitor's other graphs."""
        self.entry, self.good, self.stamp = Entry(new_stamp(), name, visit), None, new_stamp()

    def open(self, document: Document, file: str | None = None) -> None:
        """Read a document. If it has a fault, it is kept all the same, as is the last graph."""
        self.document, self.file, self.problem = document, file, None
        self.opened += 1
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
            job = partial(arrange, document, reading)
            self.good = Source(resident.run(job, graph, native=reading.is_flow()), reading)
            if not self.problem:
                self.document = self.good.document

    def _read(self, document: Document, file: str | None) -> Reading:
        if not file:
            return worker.run(document.read) if len(document.text) > _QUICK else document.read()
        id, _, page = file.partition(":")
        if id != self.held[0]:
            raise InputError("The browser has only the start of this file. Open the file again.")
        job = partial(formats.read, self.held[1], document.format, document.part)
        return document.applied(worker.run(partial(job, encoding=page or None)))

    def show_own(self) -> None:
        """From now on the lessons show the visitor's graph."""
        for lesson, options in self.options.items():
            another = self.examples.get(lesson, OWN) != OWN or self.on_show != self.entry.id
            for key in ("root", "exit", *(("values", "kind") if another else ())):
                options.pop(key, None)
            if another and self._lacks_program_for(options.get("method")):
                del options["method"]
        self.examples.clear()
        self.on_show, self.start = self.entry.id if self.good else "", None

    def _lacks_program_for(self, method: str | None) -> bool:
        if not method or not self.good or self.good.reading.function:
            return False
        from treetrace.lessons.flow import USES  # the other pages start without these lessons

        return method in USES and USES[method].needs_program

    def choose(self, lesson: str, example: str) -> None:
        """Of the options, only those that are not about the graph stay."""
        options = self.options.setdefault(lesson, {})
        own = examples(lesson)[example].options if example != OWN else {}
        for key in options.keys() - ({"method", "post"} if "method" not in own else set()):
            del options[key]
        self.examples[lesson], self.start = example, None

    def open_at(self, lesson: str, **where: object) -> None:
        """Have the player go to a `step`, or to the sentence with the text `at`."""
        self.start = {"lesson": lesson, "id": new_stamp(), **where}

    def open_saved(self, saved: Saved, name: str, visit: str | None = None) -> None:
        lesson, example = saved.lesson or "", saved.example or ""
        known = examples(lesson) if lesson in LESSONS and lesson != "problems" else {}
        if example in known and known[example].text == saved.document.text:
            self.examples[lesson] = example
        elif lesson != "problems":
            self.begin(name, visit)
            self.open(saved.document)
            self.show_own()
        self.resume(saved)

    def resume(self, saved: Saved) -> None:
        """Have its lesson open as it was saved."""
        if (lesson := saved.lesson or "") in LESSONS:
            if lesson == "problems":
                self.large_input, self.examples[lesson] = None, "linked"
            self.lesson, self.options[lesson] = lesson, dict(saved.options)
            self.open_at(lesson, step=saved.step, detail=saved.detail, moved=saved.moved)


def visit() -> Visit:
    current: Visit = st.session_state.setdefault("visit", Visit())
    return current
