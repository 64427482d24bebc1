"""What a visitor has made or chosen. Streamlit forgets widgets between pages; this stays."""

from dataclasses import dataclass, field

import streamlit as st

from treetrace.formats.reading import Reading

OWN = "own"  # in place of an example's name: the visitor's own graph


@dataclass
class Visit:
    text: str = ""
    reading: Reading | None = None  # the last good graph
    problem: str = ""  # why `text` could not be read
    examples: dict[str, str] = field(default_factory=dict)  # the one on show in each lesson
    options: dict[str, str] = field(default_factory=dict)

    def bring(self, reading: Reading) -> None:
        """From now on the lessons show this graph."""
        self.reading, self.problem = reading, ""
        self.examples.clear()
        self.options.pop("root", None)


def visit() -> Visit:
    current: Visit = st.session_state.setdefault("visit", Visit())
    return current
