"""Show a lesson in the player, and answer the few things that it asks of the server."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import streamlit as st

from treetrace.answers.check import KINDS, READINGS, Pin, Verdict
from treetrace.documents.locate import Past, by_index, by_words
from treetrace.errors import InputError
from treetrace.lessons.packing import PackedLesson
from treetrace.lessons.script import Script
from treetrace.publishing.export import page_of
from treetrace.ui.components import cached_lesson, show_lesson
from treetrace.ui.state import new_stamp, visit


@dataclass
class Offer:
    """What a page offers beside its lesson. The JSON is typed in assets/player/types.js."""

    caption: str = ""
    share: Mapping[str, Any] | None = None
    ask: Mapping[str, Any] | None = None
    on_ask: Callable[[dict[str, str]], None] | None = None  # may raise InputError
    checks: Mapping[str, Callable[[str, Pin], Verdict]] = field(default_factory=dict)
    fresh: str = ""  # the tree for which another graph can be made, to practise on
    run: str = ""  # lessons that differ only in looks share it, and so keep each other's step


def play(page: str, make: "partial[Script]", past: Past, offer: Offer) -> None:
    """Raises TooLargeError if the lesson has too many steps."""
    state, lesson = visit(), cached_lesson(make, past.graph)
    start = state.start if state.start and state.start["lesson"] == page else None
    extras = {
        "page": page,
        "caption": offer.caption,
        "run": offer.run or lesson.id,
        "share": offer.share,
        "ask": offer.ask,
        "checks": {
            "kinds": [(kind, KINDS[kind]) for kind in offer.checks],
            "readings": [*READINGS.items()][: 1 if "parents" in offer.checks else None],
        },
        "fresh": offer.fresh,
        "start": start and start | {"step": _step(start, lesson, past)},
        "reply": state.reply,
    }
    call = show_lesson(lesson, extras)
    state.reply = None
    if call:
        try:
            reply = _answer(call, lesson, offer)
        except InputError as error:
            reply = {"error": str(error)}
        state.reply = {"id": new_stamp(), "to": call["name"], **reply}
        st.rerun()


def _step(start: Mapping[str, Any], lesson: PackedLesson, past: Past) -> str:
    step = start.get("step") or start.get("at", "")
    if isinstance(step, str) and (start.get("step") or not step):
        return step
    return _located(lesson.id, step, lesson, past)


@st.cache_resource(max_entries=200, show_spinner=False)
def _located(id: str, where: int | str, _lesson: PackedLesson, _past: Past) -> str:
    if isinstance(where, int):
        return by_index(where, _lesson.sentences(), _past)
    return by_words(where, _lesson.sentences(), _past)


def _answer(call: Mapping[str, Any], lesson: PackedLesson, offer: Offer) -> dict[str, Any]:
    fields = {str(key): str(value)[:200_000] for key, value in call.get("fields", {}).items()}
    if call["name"] == "export":
        detail = {"1": 1, "3": 3}.get(fields.get("detail", ""), 2)
        place = fields.get("moved", ""), fields.get("step", ""), detail
        return {"html": page_of(lesson.title, lesson.to_json(), *place)}
    if call["name"] == "check" and fields.get("kind") in offer.checks:
        reading = fields.get("as") if fields.get("as") in READINGS else None
        pin = Pin(reading, {"0": 0, "1": 1}.get(fields.get("from", "")))
        verdict = offer.checks[fields["kind"]](fields.get("text", ""), pin)
        ids, mistaken = [d.id for d in verdict.differences], bool(verdict.mistakes)
        told = {"outcome": verdict.outcome(), "ids": ids, "mistaken": mistaken}
        return {"verdict": verdict._asdict() | told}
    if call["name"] == "ask" and offer.on_ask:
        offer.on_ask(fields)
    return {}


def form(id: str, label: str, *fields: tuple[str, str, str]) -> dict[str, Any]:
    """A question that the player can put. A field is an id, a label, and "vertex" or "text"."""
    return {"id": id, "label": label, "fields": fields}
