"""Where the app's files are, in a checkout and in an installed package."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).resolve().parent
SITE = _PACKAGE / "site" if (_PACKAGE / "site").is_dir() else _PACKAGE.parent
ASSETS = SITE / "assets"


@cache
def load_toml(name: str) -> dict[str, Any]:
    """The table in `assets/<name>.toml`."""
    return tomllib.loads((ASSETS / f"{name}.toml").read_text(encoding="utf-8"))
