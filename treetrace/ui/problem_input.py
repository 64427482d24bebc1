"""A problem's input on the Problems page: typed, uploaded, or made from the user's graph."""

from contextlib import suppress

import streamlit as st

from treetrace import problems
from treetrace.errors import InputError
from treetrace.formats.text import plain_text
from treetrace.lessons.limits import TooLargeError, check_size, steppable
from treetrace.problems.cases import Case
from treetrace.problems.from_graph import from_graph
from treetrace.ui.lists import select, shelf_titles
from treetrace.ui.state import Wish, new_stamp, visit

_SHORT = 100_000  # bytes: kept in the browser, and solved without a worker


class ProblemInput:
    def __init__(self, problem: str, options: dict[str, str]) -> None:
        self.problem, self.options, self.key = problem, options, f"input {problem}"
        self.example = problems.PROBLEMS[problem].examples["main"]

    def data(self) -> bytes:
        large = visit().large_input
        if large and large[0] == self.problem:
            return large[1]
        return self.options.get(self.key, self.example).encode()

    def put(self, data: bytes) -> None:
        state = visit()
        state.large_input, state.start = (self.problem, data), None
        self.options.update(query="", pair="")
        self.note("")
        if len(data) <= _SHORT:
            with suppress(InputError):  # solving it will name the fault
                self.options[self.key], state.large_input = plain_text(data), None

    def show_example(self, text: str) -> None:
        """For a link, which has chosen its own step and query."""
        self.options[self.key], visit().large_input = text, None

    def note(self, text: str) -> None:
        st.session_state[f"note {self.problem}"] = text

    def shared(self) -> dict[str, str]:
        kept = {key: self.options.get(key, "") for key in ("view", "query", "pair")}
        return kept | {"problem": self.problem, self.key: self.data().decode()}

    def is_short(self) -> bool:
        return len(self.data()) <= _SHORT

    def small_case(self) -> Case:
        if not self.is_short():
            raise TooLargeError("This input is too large to step through.")
        case = problems.read(self.problem, self.data())
        check_size(case.graph)
        return case

    def is_small(self) -> bool:
        return self.is_short() and steppable(problems.read(self.problem, self.data()).graph)

    def show(self) -> None:
        # A graph that has just been chosen may still be on its way from the browser.
        if not visit().wish and st.session_state.pop("use_graph", False):
            self._use_graph()
        data, held = self.data(), visit().large_input is not None and not self.is_short()
        st.session_state["judge input"] = (data[:600] + b"\n..." if held else data).decode(
            errors="replace"
        )
        label = "**Input**, as the judge gives it"
        st.text_area(label, key="judge input", height=210, disabled=held, on_change=self._typed)
        with st.container(horizontal=True, gap="xsmall"):
            st.button("Solve", disabled=held)  # leaving the text box is what sends it
            st.button("Use the example", on_click=lambda: self.put(self.example.encode()))
            if other := problems.PROBLEMS[self.problem].examples.get("other"):
                st.button("An example that gives −1", on_click=self.put, args=[other.encode()])
        self._offer_graphs()
        if note := st.session_state.get(f"note {self.problem}"):
            st.text(note)
        st.file_uploader(
            "Or upload the input", key=f"upload {self.problem}", on_change=self._uploaded
        )

    def _offer_graphs(self) -> None:
        state = visit()
        titles, own = shelf_titles(with_open=state.own() is not None), state.own()

        def wish(id: str) -> None:
            state.wish = Wish(new_stamp(), "", id)

        with st.container(horizontal=True, gap="xsmall"):
            st.button(
                "Use my graph",
                disabled=not own,
                help=None if titles else "Make one on the Graph page first.",
                on_click=st.session_state.update,
                kwargs={"use_graph": True},
            )
            if titles:
                chosen = state.wish.id if state.wish else state.entry.id
                titles = titles if chosen in titles else {chosen: "Choose one", **titles}
                select("My graph", titles, chosen, wish, width=200)

    def _typed(self) -> None:
        if (text := st.session_state.get("judge input")) is not None:
            self.put(text.encode())

    def _uploaded(self) -> None:
        if file := st.session_state.get(f"upload {self.problem}"):
            self.put(file.getvalue())

    def _use_graph(self) -> None:
        if own := visit().own():
            text, said = from_graph(problems.PROBLEMS[self.problem], own.reading)
            self.put(text.encode())
            fault = "Its text has a fault, so this is its last good state. " * bool(visit().problem)
            self.note(fault + said)
