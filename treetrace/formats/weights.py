"""Weights from text, with no rounding."""

import re
from decimal import Decimal

from algorithms.graph import Weight
from treetrace.errors import InputError
from treetrace.words import shorten

MAX_DIGITS = 400
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,4})?")
_DASHES = str.maketrans("−–‐‑﹣－", "------")


def as_number(text: str) -> Weight | None:
    if len(text) > MAX_DIGITS:
        return None
    if text.isascii() and text.isdigit():
        return int(text)
    text = text.translate(_DASHES)
    if not _NUMBER.fullmatch(text):
        return None
    return int(text) if text[1:].isdigit() and text[0] != "." else Decimal(text)


def read_weight(text: str, line: int | None = None, advice: str = "") -> Weight:
    weight = as_number(text)
    if weight is not None:
        return weight
    if text.lower().lstrip("+-−") in ("nan", "inf", "infinity", "∞"):
        raise InputError(f"The weight “{text}” is not a finite number.", line)
    if len(text) > MAX_DIGITS:
        raise InputError(f"The weight is longer than {MAX_DIGITS} characters.", line)
    raise InputError(f"The weight “{shorten(text)}” is not a number. {advice}".strip(), line)
