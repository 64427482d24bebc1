"""The example graphs in assets/examples."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from treetrace import formats
from treetrace.formats.reading import Reading
from treetrace.paths import load_toml


class Example(NamedTuple):
    title: str
    watch: str
    text: str
    options: Mapping[str, str] = {}  # those that `watch` assumes, where not the defaults
    listed: bool = True  # a counterexample is reached only from its note
    format: str = "edges"

    def read(self) -> Reading:
        return formats.read(self.text.encode(), self.format)


@cache
def examples(lesson: str) -> dict[str, Example]:
    """A lesson's examples by name, the default first."""
    return {name: Example(**fields) for name, fields in load_toml(f"examples/{lesson}").items()}
