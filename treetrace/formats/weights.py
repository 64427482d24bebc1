"""Weights from text, with no rounding."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal

from algorithms.graph import Weight
from treetrace.errors import InputError
from treetrace.words import shorten

MAX_DIGITS = 400
_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,4})?")
_NUMBERS = re.compile(rf"(?:{_NUMBER.pattern}\n)*+")
_DASHES = str.maketrans("−–‐‑", "----")
_DECIMAL_COMMA = re.compile(r"[-+−–]?[0-9]+,[0-9]+([eE][-+]?[0-9]{1,4})?")
_THOUSANDS = re.compile(r"[-+−–]?[1-9][0-9]{0,2},[0-9]{3}")


def as_number(text: str) -> Weight | None:
    if len(text) > MAX_DIGITS:
        return None
    if not text.isascii():
        text = re.sub("[０-９．－]", lambda c: unicodedata.normalize("NFKC", c[0]), text)
        text = text.translate(_DASHES)
    elif text.isdigit():
        return int(text)
    if not _NUMBER.fullmatch(text):
        return None
    return int(text) if text.lstrip("+-").isdigit() else Decimal(text)


def is_number(text: str) -> bool:
    """Also with a decimal comma."""
    return as_number(text) is not None or bool(_DECIMAL_COMMA.fullmatch(text))


def read_weight(text: str, line: int | None = None, advice: str = "") -> Weight:
    weight = as_number(text)
    if weight is not None:
        return weight
    if text.lower().lstrip("+-−") in ("nan", "inf", "infinity", "∞"):
        raise InputError(f"The weight “{text}” is not a finite number.", line)
    if len(text) > MAX_DIGITS:
        raise InputError(f"The weight is longer than {MAX_DIGITS} characters.", line)
    if re.fullmatch(r"-?[0-9]{1,3}([., '][0-9]{3})+([.,][0-9]+)?", text):
        advice = "Write it with no separator between thousands."
    raise InputError(f"The weight “{shorten(text)}” is not a number. {advice}".strip(), line)


def read_weights(
    cells: Iterable[tuple[int, str]], notes: list[str], semicolons: bool = False, advice: str = ""
) -> list[Weight | None]:
    """All the weights of a file, each with its line: together they show what a comma means."""
    cells = list(cells)
    commas = [
        (line, text) for line, text in cells if "," in text and _DECIMAL_COMMA.fullmatch(text)
    ]
    if commas:
        line, text = commas[0]
        if pointed := next((cell for cell in cells if "." in cell[1]), None):
            cause = f"The weight “{shorten(pointed[1])}” has a point, but “{text}” has a comma."
            raise InputError(f"{cause} Use one decimal mark, and none for thousands.", pointed[0])
        if not semicolons and all(_THOUSANDS.fullmatch(text) for _, text in commas):
            readings = f"{text.replace(',', '')} or {text.replace(',', '.')}"
            raise InputError(f"The weight “{text}” could be {readings}. Write one of those.", line)
        notes.append(f"Commas in weights were read as decimal points, as in “{text}”.")
        cells = [(line, t.replace(",", ".") if is_number(t) else t) for line, t in cells]
    return [read_weight(text, line, advice) if text else None for line, text in cells]


def plain_weights(texts: list[str]) -> list[Weight | None] | None:
    """The quick way, if each text is a short number with no comma, or all are empty."""
    together = "".join(texts)
    if not together:
        return [None] * len(texts)
    if "" in texts or max(map(len, texts)) > 25:
        return None
    if together.isascii() and together.isdigit():
        return [*map(int, texts)]
    if not _NUMBERS.fullmatch("\n".join([*texts, ""])):
        return None
    return [Decimal(t) if "." in t or not t.lstrip("+-").isdigit() else int(t) for t in texts]
