"""The ways in which a program might number an array's places and its values."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from algorithms.graph import NONE, natural_key

READINGS = {
    "names": "Places and values are vertices",
    "dfs": "Places and values are DFS numbers",
    "dfs-values": "Places are vertices, values DFS numbers",
    "dfs-places": "Places are DFS numbers, values vertices",
}


class Pin(NamedTuple):
    """What the learner has said of their array. The rest is guessed."""

    reading: str | None = None
    first: int | None = None


UNPINNED = Pin()


class Numbering:
    """How each item is written. `order` has them as an array would, with NONE for a gap."""

    def __init__(
        self, said: str, text: Mapping[int, str], first: int | None, order: Sequence[int] = ()
    ) -> None:
        self.said, self.text, self.first, self.order = said, text, first, order or list(text)

    @cached_property
    def meaning(self) -> dict[str, int]:
        return {text: item for item, text in self.text.items()}


class Way(NamedTuple):
    reading: str  # one of READINGS
    places: Numbering
    values: Numbering
    caveat: str = ""  # told first, if the array is right only in this way

    @property
    def first(self) -> int | None:
        return self.places.first if self.values.first is None else self.values.first


def counted(what: str, items: Sequence[int], first: int) -> Numbering:
    return Numbering(f"{what} from {first}", {v: str(i) for i, v in enumerate(items, first)}, first)


def of_vertices(names: Sequence[str], pin: Pin) -> Iterator[tuple[Numbering, Numbering]]:
    """Places and values for an array of vertices, the plainest first."""
    given, first = range(len(names)), pin.first
    by_name = sorted(given, key=lambda v: natural_key(names[v]))
    if not all(re.fullmatch("0|[1-9][0-9]{0,17}", name) for name in names):
        for order, how in ((by_name, "in order of name"), (given, "in input order")):
            named = Numbering(f"vertices {how}", {v: names[v] for v in order}, None)
            yield named, Numbering("names", named.text, None)
            for start in (1, 0) if first is None else (first,):
                numbers = counted("vertex numbers", order, start)
                yield counted(f"vertices {how}, counted", order, start), numbers
        return

    own = int("0" not in names)
    unpinned = first is None and not pin.reading
    for start in (own, 1 - own) if unpinned else (own if first is None else first,):
        text = {v: str(int(names[v]) - own + start) for v in by_name}
        values = Numbering("names" if start == own else f"vertex numbers from {start}", text, start)
        yield Numbering("vertices" if start == own else values.said, text, start), values
        # Some numbers may be no vertex's name, and an array indexed by name has cells for them.
        if len(names) < (size := int(names[by_name[-1]]) - own + 1) < 4 * len(names) + 100:
            cells = [values.meaning.get(str(i + start), NONE) for i in range(size)]
            yield Numbering(f"all the numbers from {start}", text, start, cells), values
            if unpinned:
                ranks = counted("the vertices’ ranks", by_name, start)
                yield ranks, ranks
