"""Where the app's files and algorithms are, in a checkout and in an installed package."""

import sys
import tomllib
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from pkgutil import iter_modules
from types import ModuleType
from typing import Any

_PACKAGE = Path(__file__).resolve().parent
SITE = _PACKAGE / "site" if (_PACKAGE / "site").is_dir() else _PACKAGE.parent
ASSETS = SITE / "assets"


@cache
def load_toml(name: str) -> dict[str, Any]:
    """The table in `assets/<name>.toml`."""
    return tomllib.loads((ASSETS / f"{name}.toml").read_text(encoding="utf-8"))


def claim_algorithms() -> None:
    """Make `algorithms.graph` and the rest importable, beside a user's own algorithms.py.

    Python looks a dotted name up whole before it asks the parent. So our modules are loaded while
    the name is ours, and then the name itself goes back to the user's file.
    """
    ours, theirs = _PACKAGE.parent / "algorithms", sys.modules.get("algorithms")
    found = getattr(theirs, "__spec__", None) or find_spec("algorithms")
    if found is None or found.origin is None or Path(found.origin).resolve().parent == ours:
        return
    if found.submodule_search_locations is not None:
        raise ImportError(
            f"The package at {Path(found.origin).parent} hides Treetrace’s own “algorithms”. "
            "Rename it, or work in another folder or environment."
        )
    stand_in = sys.modules["algorithms"] = ModuleType("algorithms")
    stand_in.__path__ = [str(ours)]
    try:
        for module in iter_modules(stand_in.__path__, "algorithms."):
            import_module(module.name)
    finally:
        del sys.modules["algorithms"]
        if theirs:
            sys.modules["algorithms"] = theirs
