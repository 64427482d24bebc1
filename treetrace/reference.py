"""Texts kept in assets/: the terms, the notes on common mistakes, and the problems' statements."""

import tomllib
from functools import cache
from typing import Any

from treetrace.paths import ASSETS


@cache
def load(name: str) -> dict[str, Any]:
    return tomllib.loads((ASSETS / f"{name}.toml").read_text(encoding="utf-8"))


def terms() -> dict[str, str]:
    return load("terms")


def pitfalls() -> dict[str, dict[str, str]]:
    return load("pitfalls")
