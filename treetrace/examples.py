"""The example graphs in assets/examples."""

import tomllib
from functools import cache
from typing import NamedTuple

from treetrace import formats
from treetrace.formats.reading import Reading
from treetrace.paths import ASSETS


class Example(NamedTuple):
    title: str
    watch: str
    text: str

    def read(self) -> Reading:
        return formats.read(self.text.encode(), "edges")


@cache
def examples(lesson: str) -> dict[str, Example]:
    """A lesson's examples by name, the default first."""
    source = (ASSETS / "examples" / f"{lesson}.toml").read_text(encoding="utf-8")
    return {name: Example(**fields) for name, fields in tomllib.loads(source).items()}
