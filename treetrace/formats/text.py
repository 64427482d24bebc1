"""Bytes to clean text: the one place that deals with how a file was saved or copied."""

import codecs
import re
import unicodedata

from treetrace.errors import InputError

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_DECLARED = re.compile(rb"""(?:<\?xml[^>]*encoding|\bcharset)\s*=\s*["']?([-\w]+)""")
_CODE_PAGES = ["cp1252", "cp1251", "cp1250", "cp1253", "cp1255", "cp1256", "cp932", "gbk", "cp949"]
_ESCAPED = re.compile("[\udc80-\udcff]")  # a byte that is not UTF-8
_FENCE = re.compile(r"^ *(?:`{3,}|~{3,})[\w+. -]*$", re.MULTILINE)
_ODD_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
_UNSEEN = re.compile("\x1b\\[[0-9;]*m|[\ufeff\u200b\u200e\u200f\u2060\x1a]")
_CONTROL = re.compile("[\0-\x08\x0e-\x1f]")


def decode(data: bytes) -> tuple[str, list[str]]:
    """The text, with its lines where they were, and notes on anything assumed."""
    text, notes = _characters(data)
    text = _UNSEEN.sub("", text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n"))
    if odd := _CONTROL.search(text):
        if len(_CONTROL.findall(text, 0, 2000)) > 3:
            raise InputError("This is a binary file, not a graph in a format that can be read.")
        cause = f"There is a control character (code {ord(odd[0])}), as in a binary file."
        raise InputError(cause, line_at(text, odd.start()))
    if not text.isascii():
        text = unicodedata.normalize("NFC", _ODD_SPACE.sub(" ", text))
    if "```" in text or "~~~" in text:
        text = _unfenced(text, notes)
    return text, notes


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def _characters(data: bytes) -> tuple[str, list[str]]:
    wide = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    head = data[:400]
    for name, zeros, letters in (("utf-16-le", 1, 0), ("utf-16-be", 0, 1)):
        if not wide and head[zeros::2].count(0) > len(head) / 4 and 0 not in head[letters::2]:
            wide = name
    if wide:
        try:
            return data.decode(wide), []
        except UnicodeDecodeError:
            raise InputError(f"This {wide.upper()} file is damaged or cut off.") from None

    text = data.decode("utf-8", "surrogateescape")
    if text.isascii() or not (bad := _ESCAPED.search(text)):
        return text, []
    if declared := _DECLARED.search(head):
        try:
            return data.decode(declared[1].decode()), []
        except (LookupError, UnicodeError):
            pass
    page = _code_page(data, bad.start())
    if page == "cp1252":  # byte by byte, which also mends a UTF-8 file with a stray letter
        text = _ESCAPED.sub(lambda b: bytes([ord(b[0]) - 0xDC00]).decode(page, "replace"), text)
    else:
        text = data.decode(page, "replace")
    advice = "If names look wrong, save it as UTF-8."
    return text, [f"The file is not UTF-8, and was read in the code page {page}. {advice}"]


def _code_page(data: bytes, near: int) -> str:
    sample = data[max(near - 200, 0) : near + 20_000]
    high = len(re.findall(rb"[\x80-\xff]", sample))
    # Western text has accents one or two at a time; other scripts have whole words of them.
    if (
        sum(map(len, re.findall(rb"[\x80-\xff]{3,}|\x82[\x9f-\xf1]|\x83[@-\x96]", sample)))
        < high / 2
    ):
        return "cp1252"
    from charset_normalizer import from_bytes  # slow to import, and seldom needed

    guess = from_bytes(sample, cp_isolation=_CODE_PAGES).best()
    return guess.encoding if guess else "cp1252"


def _unfenced(text: str, notes: list[str]) -> str:
    fences = list(_FENCE.finditer(text))
    if not fences:
        return text
    if len(fences) > 2:
        cause = "There is more than one code block. Paste only the one with the graph."
        raise InputError(cause, line_at(text, fences[2].start()))
    if len(fences) == 1:
        return _FENCE.sub("", text)
    before, after = text[: fences[0].start()], text[fences[1].end() :]
    if (before + after).strip():
        notes.append("Only the text inside the code fence was read.")
    return "\n" * before.count("\n") + text[fences[0].end() : fences[1].start()]
