"""The example graphs in assets/examples."""

import tomllib
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from treetrace import formats
from treetrace.formats.reading import Reading
from treetrace.paths import ASSETS


class Example(NamedTuple):
    title: str
    watch: str
    text: str
    options: Mapping[str, str] = {}  # those that `watch` assumes, where not the defaults

    def read(self) -> Reading:
        return formats.read(self.text.encode(), "edges")


@cache
def examples(lesson: str) -> dict[str, Example]:
    """A lesson's examples by name, the default first."""
    source = (ASSETS / "examples" / f"{lesson}.toml").read_text(encoding="utf-8")
    return {name: Example(**fields) for name, fields in tomllib.loads(source).items()}
