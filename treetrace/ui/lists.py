"""Drop-down lists whose values live in the Visit, not in the widgets."""

from collections.abc import Callable, Mapping

import streamlit as st

from treetrace.ui.state import visit

_VISITS = {"link": "Link: ", "practice": "Practice: ", "deleted": "Deleted: "}


def shelf_titles(with_open: bool) -> dict[str, str]:
    """The visitor's graphs by their ids. The browser may be yet to list the open one."""
    shelf = {entry.id: entry for entry in visit().shelf}
    if with_open:
        shelf.setdefault(visit().entry.id, visit().entry)
    return {id: _VISITS.get(entry.visit or "", "") + entry.name for id, entry in shelf.items()}


def _distinct(titles: Mapping[str, str]) -> dict[str, str]:
    """Streamlit knows an option by its title, and a graph may be named like an example."""
    found: dict[str, str] = {}
    for key, title in titles.items():
        while title in found:
            title += "\N{NO-BREAK SPACE}"
        found[title] = key
    return {key: title for title, key in found.items()}


def reporting(key: str, on_change: Callable[[str], None]) -> Callable[[], None]:
    def changed() -> None:
        if key in st.session_state:  # it is gone if the visitor has already left the page
            on_change(st.session_state[key].strip())

    return changed


def select(
    label: str,
    titles: Mapping[str, str],
    value: str | None,
    on_change: Callable[[str], None],
    width: int,
) -> str:
    titles = _distinct(titles)
    value = value if value in titles else next(iter(titles))
    # A request may still carry the list's old value. Under one key, that would pass for a choice.
    key = f"{label} {value}"
    st.session_state[key] = value
    return st.selectbox(
        label,
        list(titles),
        format_func=titles.__getitem__,
        key=key,
        on_change=reporting(key, on_change),
        label_visibility="collapsed",
        width=width,
    )
