"""Values and lists as they are written in a sentence."""

from collections import Counter
from collections.abc import Callable, Sequence

from algorithms.graph import Weight

Size = Callable[[str], int]  # how many characters an item takes on screen

EDGE_ORDERS = {
    "input": "in input order",
    "name": "in order of the names they lead to",
    "last": "last first, as head/next lists do",
}


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def vertices(number: int) -> str:
    return count(number, "vertex", "vertices")


def shorten(text: str, most: int = 40) -> str:
    """Cut from the middle: generated names tend to differ at the end."""
    if len(text) <= most:
        return text
    return f"{text[: (most - 1) // 2]}…{text[-(most // 2) :]}"


def short_names(names: Sequence[str], most: int = 24) -> list[str]:
    """Shortened, but for those that would then look alike."""
    short = [shorten(name, most) for name in names]
    uses = Counter(short)
    return [cut if uses[cut] == 1 else name for cut, name in zip(short, names, strict=True)]


def _fitting(items: Sequence[str], room: int, size: Size) -> int:
    """How many of the first items fit in `room` characters; one at the least."""
    for i, item in enumerate(items):
        room -= size(item) + 2
        if room < 0:
            return max(i, 1)
    return len(items)


def listing(items: Sequence[str], room: int = 44, size: Size = len) -> str:
    """A, B and C; or A, B and 7 more."""
    shown = list(items[: _fitting(items, room, size)])
    if rest := len(items) - len(shown):
        shown.append(items[-1] if rest == 1 else f"{rest:,} more")
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def braces(items: Sequence[str], room: int = 36, size: Size = len) -> str:
    """{A, B, C}; or {A, B and 7 more}."""
    whole = _fitting(items, room, size) >= len(items) - 1
    return "{" + (", ".join(items) if whole else listing(items, room, size)) + "}"


def route(items: Sequence[str], room: int = 36, size: Size = len, joint: str = " → ") -> str:
    """A → B → C; or A → B → … → Z."""
    keep = _fitting(items, room, size)
    return joint.join(items if keep >= len(items) - 2 else [*items[:keep], "…", items[-1]])


def weight_text(weight: Weight) -> str:
    """Every digit, in a form that is also a JSON number."""
    if isinstance(weight, int) or abs(weight.adjusted()) > 20:
        return str(weight).lower()
    return format(weight, "f")
