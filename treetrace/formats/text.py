"""Bytes to text: the one place that deals with encodings and line endings."""

import codecs

from treetrace.errors import InputError


def decode(data: bytes) -> str:
    utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError("This is not UTF-8 text. Save the file as UTF-8.", line) from None
    if "\0" in text:
        raise InputError("This is a binary file, not a graph in text.")
    return text.replace("\r\n", "\n").replace("\r", "\n")
