"""The custom components: the engine, which carries the code, and the player, which gets data."""

import base64
import hashlib
import zlib
from functools import cache
from typing import NamedTuple

import streamlit as st

from treetrace import bundle
from treetrace.lessons.script import Script

# Either component may load first, so they meet at a promise.
_MEET = """
const engine = (globalThis.treetraceEngine ??= {});
engine.ready ??= new Promise((resolve) => { engine.provide = resolve; });
"""


class PackedLesson(NamedTuple):
    id: str
    packed: str


def pack(script: Script) -> PackedLesson:
    packed = zlib.compress(script.to_json().encode())
    return PackedLesson(hashlib.sha256(packed).hexdigest()[:16], base64.b64encode(packed).decode())


@cache
def _engine_js() -> str:
    provide = f"engine.provide({bundle.modules('streamlit.js')});"
    return f"{bundle.vis_network()}\n{_MEET}\n{provide}\nexport default () => {{}};"


def _stub(mount: str) -> str:
    return f"""{_MEET}
export default (component) => {{
  engine.ready.then((code) => code.{mount}(component));
  return () => engine.ready.then((code) => code.unmount(component));
}};"""


def mount_engine() -> None:
    """Streamlit resends a component's code whenever its data changes, so this one has none."""
    st.components.v2.component("treetrace_engine", js=_engine_js())(key="engine")


def show_lesson(lesson: PackedLesson, page: str, caption: str) -> None:
    css = bundle.styles("player/roles.css", "player/base.css", "player/player.css")
    player = st.components.v2.component("treetrace_player", js=_stub("mountLesson"), css=css)
    player(key="player", data={**lesson._asdict(), "page": page, "caption": caption})
