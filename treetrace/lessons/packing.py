"""A lesson as it is sent to the browser."""

import base64
import hashlib
import json
import zlib
from collections.abc import Callable
from typing import NamedTuple

from treetrace.lessons.script import Script
from treetrace.lessons.sentence import text_of


class PackedLesson(NamedTuple):
    id: str
    title: str
    packed: str

    def to_json(self) -> str:
        return zlib.decompress(base64.b64decode(self.packed)).decode()

    def sentences(self) -> dict[str, str]:
        """What each step says, by its id."""
        lesson = json.loads(self.to_json())
        return {
            step["id"]: text_of([*step["say"], " ", *step["so"]], lesson["parts"])
            for step in lesson["steps"]
        }


def pack(make: Callable[[], Script]) -> PackedLesson:
    script = make()
    packed = zlib.compress(script.to_json().encode(), 3)
    id = hashlib.sha256(packed).hexdigest()[:16]
    return PackedLesson(id, script.title, base64.b64encode(packed).decode())
