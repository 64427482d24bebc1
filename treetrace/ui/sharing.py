"""What the Share button needs. The browser adds the step, which only it knows."""

from dataclasses import replace
from typing import Any
from urllib.parse import urlsplit

import streamlit as st

from treetrace.documents import saved
from treetrace.lessons.limits import steppable
from treetrace.ui.state import Source, visit


def keepable(source: Source, lesson: str | None = None) -> saved.Saved:
    document, state = source.document, visit()
    if not source.example:
        held = state.file is not None  # then the text is only the first lines of a file
        document = (
            document.as_edge_list(source.reading) if held else document.pinned(source.reading)
        )
    return saved.Saved(document, lesson, source.example, state.options.get(lesson or "", {}))


def share_data(source: Source, lesson: str | None = None) -> dict[str, Any]:
    if not steppable(source.reading.graph):
        return {"url": None, "saved": None}
    kept = keepable(source, lesson)
    packed = saved.to_link(kept)
    if (
        packed is None and not source.reading.function
    ):  # comments and blocks' code can go, if the graph then fits
        plain = replace(kept.document.as_edge_list(source.reading), details={})
        packed = saved.to_link(replace(kept, document=plain))
    return _share(kept, packed) | {"name": source.example or visit().entry.name}


def share_problem(options: dict[str, str]) -> dict[str, Any]:
    kept = saved.Saved(saved.Document(), "problems", None, options)
    return _share(kept, saved.to_link(kept))


def _share(kept: saved.Saved, packed: str | None) -> dict[str, Any]:
    return {"url": packed and f"{_page_url()}?g={packed}", "saved": kept.to_data()}


def _page_url() -> str:
    # Community Cloud shows the app in a frame under /~/+/, which is not its public address.
    parts = urlsplit(st.context.url or "")
    return parts._replace(path=parts.path.replace("/~/+", ""), query="", fragment="").geturl()
