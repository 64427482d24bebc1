"""What an address asks for: a shared graph in `g`, or an example with its options."""

import re
from collections.abc import Mapping
from dataclasses import replace

import streamlit as st

from treetrace import words
from treetrace.documents import saved
from treetrace.documents.examples import examples
from treetrace.errors import InputError
from treetrace.problems import PROBLEMS
from treetrace.ui.state import OWN, Visit


def follow_link(state: Visit, lesson: str | None) -> None:
    """Apply the address's link once. Raises InputError if it is damaged."""
    linked = st.query_params.to_dict()
    if linked and linked != state.link:
        if "g" in linked:
            _open_shared(state, linked)
        elif lesson:
            _open_example(state, lesson, linked)
    state.link = linked


def drop_link(state: Visit) -> None:
    """Not before our code in the browser has spoken: see assets/app/history.js."""
    if state.link and state.count:
        st.query_params.clear()


def _open_shared(state: Visit, linked: Mapping[str, str]) -> None:
    kept = saved.from_link(linked["g"])
    numbers = {key: int(text) for key, text in linked.items() if re.fullmatch("-?[0-9]{1,9}", text)}
    kept = replace(
        kept,
        step=max(numbers["step"], 0) if "step" in numbers else linked.get("step", kept.step),
        detail=min(max(numbers.get("detail", kept.detail), 1), 3),
        moved=linked.get("moved", kept.moved),
    )
    state.open_saved(kept, linked.get("name") or "Shared graph", "link")


def _open_example(state: Visit, lesson: str, linked: Mapping[str, str]) -> None:
    """A link such as ?example=ties&order=max&at=text. It sets all the options."""
    options, name = state.options.setdefault(lesson, {}), linked.get("example", "")
    if lesson == "problems":
        if (problem := linked.get("problem")) and problem not in PROBLEMS:
            raise InputError(f"There is no problem called “{words.shorten(problem, 40)}”.")
        state.examples[lesson], state.problem_example = "linked", name
        options.update(view="", query="")
        kept = PROBLEMS[problem].examples.get("linked") if problem else None
        if kept and linked.keys() & {"at", "step", "query"}:
            options.setdefault(f"input {problem}", kept)
    elif name in examples(lesson):
        state.examples[lesson] = name
        options.clear()
    elif "example" in linked:
        raise InputError(f"There is no example called “{words.shorten(name, 40)}”.")
    else:
        state.examples.setdefault(lesson, OWN)
    options.update({key: v for key, v in linked.items() if key not in ("example", "at", "step")})
    state.open_at(lesson, step=linked.get("step", ""), at=linked.get("at", ""))
