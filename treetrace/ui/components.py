"""The custom components: the engine, which carries the code, and small ones that get data."""

import json
from collections.abc import Callable, Mapping
from functools import cache, partial
from typing import Any

import streamlit as st

from algorithms.graph import Graph
from treetrace.lessons.given import Given
from treetrace.lessons.limits import TooLargeError
from treetrace.lessons.packing import PackedLesson, pack
from treetrace.lessons.script import Script
from treetrace.publishing import bundle
from treetrace.ui import resident
from treetrace.ui.state import visit

# Either component may load first, so they meet at a promise.
_MEET = """
const engine = (globalThis.treetraceEngine ??= {});
engine.ready ??= new Promise((resolve) => { engine.provide = resolve; });
"""


def cached_lesson(make: "partial[Script]", graph: Graph) -> PackedLesson:
    # By repr, which tells 1.0 from 1: they compare equal but are shown differently.
    made = _cached(f"{make.func.__name__} {make.args!r}", make, graph)
    if isinstance(made, str):
        raise TooLargeError(made)
    return made


@st.cache_resource(max_entries=48, show_spinner="Preparing the lesson…")
def _cached(key: str, _make: "partial[Script]", _graph: Graph) -> PackedLesson | str:
    try:
        layered = any(isinstance(given, Given) and given.is_flow for given in _make.args)
        return resident.run(partial(pack, _make), _graph, native=layered)
    except TooLargeError as error:
        return str(error)


@cache
def _engine_js() -> str:
    provide = f"engine.provide({bundle.modules('app/streamlit.js')});"
    return f"{bundle.vis_network()}\n{_MEET}\n{provide}\nexport default () => {{}};"


def component(mount: str, *css: str) -> Callable[..., Mapping[str, Any]]:
    """A component that calls the function of that name in assets/app/streamlit.js."""
    js = f"""{_MEET}
export default (component) => {{
  const data = component.data && JSON.parse(new TextDecoder().decode(component.data));
  engine.ready.then((code) => code.{mount}({{ ...component, data }}));
  // Streamlit also cleans up after a call that a newer one supersedes, even before it makes the
  // newer one. Only an element that has left the page is unmounted.
  const gone = (code) => component.parentElement.isConnected || code.unmount(component);
  return () => setTimeout(() => engine.ready.then(gone));
}};"""
    styles = bundle.styles(*bundle.BASE_STYLES, *css) if css else None
    declared = st.components.v2.component(f"treetrace_{mount}", js=js, css=styles)

    def show(data: object = None, **options: Any) -> Mapping[str, Any]:
        # As bytes: given a dict, Streamlit imports pandas to look for data frames in it.
        return declared(data=None if data is None else json.dumps(data).encode(), **options)

    return show


def mount_engine() -> None:
    """Streamlit resends a component's code whenever its data changes, so this one has none."""
    st.components.v2.component("treetrace_engine", js=_engine_js())(key="engine")


def show_lesson(lesson: PackedLesson, extras: Mapping[str, object]) -> Mapping[str, Any] | None:
    """The data is LessonData in assets/app/streamlit.js. Gives the player's call, if any."""
    data = {**lesson._asdict(), "session": visit().session, "stamp": visit().stamp, **extras}
    player = component("mountLesson", *bundle.PLAYER_STYLES)
    return player(key="player", data=data, on_call_change=lambda: None).get("call")


def show_still(lesson: PackedLesson) -> None:
    component("mountStill", *bundle.PLAYER_STYLES)(key="still", data=lesson._asdict())
