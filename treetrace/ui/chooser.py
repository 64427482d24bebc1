"""The lists in a lesson's top bar. Their values live in the Visit, not in the widgets."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import streamlit as st

from algorithms.graph import Graph, natural_key
from treetrace import words
from treetrace.documents.examples import examples
from treetrace.documents.saved import Document
from treetrace.lessons.flow import USES
from treetrace.lessons.given import Given
from treetrace.lessons.limits import steppable
from treetrace.ui.frame import PAGES
from treetrace.ui.lists import reporting, select, shelf_titles
from treetrace.ui.state import OWN, Source, Wish, new_stamp, visit


class UnreadableError(Exception):
    """The chosen graph has a fault, and no good state to fall back on."""


class Chooser:
    """Making one shows the list of graphs, and settles which graph the lesson is on."""

    def __init__(self, lesson: str) -> None:
        self.lesson, state, known = lesson, visit(), examples(lesson)
        self.options = state.options.setdefault(lesson, {})
        self.as_meant = True  # the options are those that the example's caption assumes
        shown, own = state.examples.get(lesson, OWN), state.own()
        if shown not in known:
            has_own = own or (state.problem and state.entry.visit != "example")
            shown = state.entry.id if has_own else next(iter(known))
        titles = shelf_titles(with_open=shown not in known)
        listed = {n: e for n, e in known.items() if e.listed or n == shown}
        titles |= {name: f"Example: {example.title}" for name, example in listed.items()}
        wished = state.wish.id if state.wish and state.wish.id in titles else shown
        select("Graph or example", titles, wished, self._pick, width=255)
        self.example = known.get(shown)
        if self.example:
            self.options.update({**self.example.options, **self.options})
            self.source = Source(
                Document(self.example.text, self.example.format), self.example.read(), shown
            )
        elif own:
            self.source = own
            if state.entry.visit:
                st.button("Keep", on_click=self._keep, help="Put this graph on your shelf")
        else:
            raise UnreadableError

    def _pick(self, name: str) -> None:
        state = visit()
        state.wish = None
        if name in examples(self.lesson):
            state.choose(self.lesson, name)
        elif name == state.entry.id:
            state.choose(self.lesson, OWN)
        else:  # only the browser has it
            state.wish = Wish(new_stamp(), self.lesson, name)

    def _keep(self) -> None:
        visit().wish = Wish(new_stamp(), self.lesson, visit().entry.id, keep=True)

    def _set(self, name: str) -> Callable[[str], None]:
        def changed(value: str) -> None:
            visit().options[self.lesson][name] = value
            if name == "method" and self.example:
                self._suit(value)
            visit().start = None

        return changed

    def _suit(self, method: str) -> None:
        """Go to an example that has something to show for this lesson, if this one has not."""
        if method == "proofs":
            self._pick("proof-cases")
        elif method in USES and USES[method].needs_program and not self.source.reading.function:
            self.show_program(method)

    def show_program(self, method: str) -> None:
        known = examples(self.lesson).items()
        self._pick(next(name for name, example in known if example.options.get("method") == method))

    def setter(self, name: str, value: str) -> Callable[[], None]:
        return lambda: self._set(name)(value)

    def topic(
        self, topics: Mapping[str, tuple[str, str]], groups: Sequence[str], default: str
    ) -> str:
        """The choice of lesson, with a line on what each teaches. page.css has the columns."""
        value = self._value("method", dict.fromkeys(topics, ""), default)
        st.session_state["Method"] = value
        # A key of its own for each choice closes the list once one is made.
        with (
            st.popover(topics[value][0], key=f"method {value}"),
            st.container(key="menu", gap=None),
        ):
            for column, heading in zip(st.columns(len(groups)), groups, strict=True):
                column.caption(heading)
            return st.radio(
                "Method",
                list(topics),
                format_func=lambda name: topics[name][0],
                captions=[teaches for _, teaches in topics.values()],
                key="Method",
                on_change=reporting("Method", self._set("method")),
                label_visibility="collapsed",
            )

    def _value(self, name: str, titles: Mapping[str, str], default: str | None) -> str:
        default = default or next(iter(titles))
        if self.example and name == "method":
            default = self.example.options.get(name, default)
        value = self.options[name] if self.options.get(name) in titles else default
        if self.example and value != self.example.options.get(name, default):
            self.as_meant = False
        return value

    def option(
        self,
        name: str,
        label: str,
        titles: Mapping[str, str],
        width: int,
        default: str | None = None,
    ) -> str:
        return select(label, titles, self._value(name, titles, default), self._set(name), width)

    def switch(
        self, name: str, label: str, titles: Mapping[str, str], default: str | None = None
    ) -> str:
        st.session_state[label] = self._value(name, titles, default)
        return st.radio(
            label,
            list(titles),
            format_func=titles.__getitem__,
            key=label,
            on_change=reporting(label, self._set(name)),
        )

    def vertex(self, name: str, label: str, graph: Graph, default: int | None) -> int | None:
        """With no default, None until the visitor has chosen."""
        names, first = graph.names, "" if default is None else graph.names[default]
        number = {name: v for v, name in enumerate(names)}
        if steppable(graph):
            short = dict(zip(names, words.short_names(names), strict=True))
            titles = {name: f"{label}: {short[name]}" for name in sorted(names, key=natural_key)}
            if default is None and self.options.get(name) not in names:
                titles = {"": f"{label}: ?", **titles}
            return number.get(self.option(name, label, titles, 240, first))
        value = self.options[name] if self.options.get(name) in names else first
        st.session_state[f"{label} name"] = value
        st.text(f"{label}:")
        st.text_input(
            label,
            key=f"{label} name",
            on_change=reporting(f"{label} name", self._set(name)),
            label_visibility="collapsed",
            width=140,
        )
        return number.get(value)

    def layout(self) -> Given:
        document, reading, _ = self.source
        titles = {"lesson": "The lesson’s own", "drawn": "As on the Graph page"}
        default = "drawn" if document.placed else "lesson"
        drawn = document.positions and self.switch("layout", "Layout", titles, default) == "drawn"
        return Given.of(reading, document.points() if drawn else None)

    def watch(self) -> str:
        return self.example.watch if self.example and self.as_meant else ""

    def edit_button(self, directed: bool | None) -> None:
        if st.button("Edit program" if self.source.reading.function else "Edit graph"):
            state = visit()
            state.lesson, state.notice = self.lesson, ""
            if self.example:
                state.begin(self.example.title, "example")
                state.open(replace(self.source.document, directed=directed))
            st.switch_page(PAGES["Graph"])
