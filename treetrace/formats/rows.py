"""Text to rows of fields, whatever separates them."""

import csv
import re
import sys
from collections.abc import Iterator
from typing import NamedTuple

from treetrace.errors import InputError
from treetrace.formats.weights import is_number

QUOTED = r'"(?:[^"\n]|"")*"|“[^”\n]*”'
# A quote counts only around a whole field: the one in a"b is part of the name.
_WHOLE_QUOTE = re.compile(rf"(?<![^\s,;|:>→←↔(\[-])(?:{QUOTED})(?![^\s,;|:#<=→←↔()\]-])")
_WORD = re.compile(rf"({QUOTED})(?=[\s,;]|$)|(\S+)")
_BRACKETS = re.compile(r"(?<=\w)\([^()]*\)|(?<=\w)\[[^][]*\]|(?<=\w)<[^<>]*>")
_NETWORKX_DATA = re.compile(r"\s\{(?:.*?['\"]weight['\"]: *([^,}]+))?[^{}]*\}$")
_WRAPPED = re.compile(r"\(([^()]*)\)[,;]?|\[([^][]*)\][,;]?")
_REMARK = ("% ", "%%", "// ")
SAMPLE = 200  # lines that decide how a file is laid out


class Row(NamedTuple):
    line: int
    fields: list[str]


class Rows(NamedTuple):
    rows: list[Row]
    separator: str  # " " stands for any white space
    notes: list[str]


def masked(line: str) -> str:
    """The line with what is inside quotes blotted out, so that it can be searched."""
    if '"' not in line and "“" not in line:
        return line
    return _WHOLE_QUOTE.sub(lambda found: '"' + "_" * (len(found[0]) - 2) + '"', line)


def unquote(field: str) -> str:
    field = field.strip()
    return field[1:-1].replace('""', '"') if re.fullmatch(QUOTED, field) else field


def content_lines(text: str, notes: list[str], spaced: bool = False) -> Iterator[tuple[int, str]]:
    """Numbered lines, without blanks and comments. With `spaced`, C# holds no comment."""
    noted = False
    for number, line in enumerate(text.split("\n"), 1):
        if "#" in line:
            hidden = masked(line)
            found = re.search(r"^\s*#|\s#(\s|$)" if spaced else "#", hidden)
            if found:
                at = found.start()
                if not noted and at and line[at] == "#" and line[at - 1].isalpha():
                    noted = True
                    advice = "To keep it in a name, put the name in double quotes."
                    notes.append(f"Line {number}: the # starts a comment. {advice}")
                line = line[:at]
        if " // " in line:
            line = line[: masked(line).find(" // ") % (len(line) + 1)]
        if line and not line.isspace() and not line.startswith(_REMARK):
            yield number, line


def head(text: str) -> list[str]:
    """The first lines of content, with quotes masked."""
    whole = text.lstrip()[:200_000].split("\n", 4 * SAMPLE)
    lines = content_lines("\n".join(whole[:-1] if len(whole) > 4 * SAMPLE else whole), [])
    return [masked(line) for _, line in lines][:SAMPLE]


def split(text: str) -> Rows:
    notes: list[str] = []
    if not text.isascii():
        text = re.sub(
            r"(?<=[0-9a-zA-Z])[，、；](?=\s*[-0-9a-zA-Z])", ",", text
        )  # typed with a CJK keyboard
    if told := re.match(r'\s*"?sep=(.)"?\n', text):  # Excel's own hint
        separator, text = told[1], "\n" * told[0].count("\n") + text[told.end() :]
    else:
        separator = _separator(head(text))
    lines = content_lines(text, notes, spaced=separator != " ")
    if separator == " ":
        rows = [Row(number, _words(line)) for number, line in lines]
    else:
        rows = _cells(list(lines), separator)
    return Rows([row for row in rows if row.fields], separator, notes)


def _separator(lines: list[str]) -> str:
    lines = [_BRACKETS.sub("", _NETWORKX_DATA.sub("", line)).strip(" ") for line in lines]
    lines = [line.rstrip(";") if line.count(";") == 1 else line for line in lines]
    if lines and all(re.fullmatch(r"\w+:\w+", line) for line in lines) and len(lines) > 1:
        return ":"
    several = [line for line in lines if re.search(r"\S[\s,;|]+\S|^[,;|\t]", line)]
    for separator in "\t;,|":
        having = [line for line in several if separator in line.strip()]
        if not having or len(having) < 0.5 * len(several):
            continue
        if separator == "|" and any(
            " " in line and line[0] != "|" and " | " not in line for line in having
        ):
            continue  # in "a|b c" it is part of a name
        # In "a b 1,5" and in "a b<tab>5" it is spaces that part the two names.
        starts = [line.partition(separator) for line in having]
        if separator in ",\t" and all(
            _spaced_edge(left, right, separator) for left, _, right in starts
        ):
            continue
        return separator
    return " "


def _spaced_edge(left: str, right: str, separator: str) -> bool:
    parts = left.split()
    if separator == "\t":
        return len(parts) == 2 and is_number(right.strip())
    return len(parts) >= 3 and is_number(parts[2]) and right[:1].isdigit()


def _words(line: str) -> list[str]:
    if not re.search(r'["“,;:{(\[]', line):
        return [*map(sys.intern, line.split())]  # one copy of each name
    line = re.sub(r"^(\S+\s+[^\s:]+):(?=\s+\S+\s*$)", r"\1", line)  # "a b: 5"
    line = _NETWORKX_DATA.sub(lambda found: f" {found[1] or ''}", line.strip()).strip()
    if (wrapped := _WRAPPED.fullmatch(line)) and "," in line:
        line = wrapped[wrapped.lastindex or 1]
    if re.fullmatch(r"[^\s\"“()<>\[\]]+", line):
        return [field for field in re.split("[,;]", line) if field]
    fields = (
        unquote(quoted) if quoted else bare.strip(",;") for quoted, bare in _WORD.findall(line)
    )
    return [field for field in fields if field]


def _cells(lines: list[tuple[int, str]], separator: str) -> list[Row]:
    def cleaned(line: str) -> str:
        line = (
            re.sub(f" +(?={re.escape(separator)})", "", line.strip(" ")) if '" ' in line else line
        )
        if separator == "|":
            return "" if re.fullmatch(r"[-:| ]+", line) else line.strip().strip("|")
        if line[0] in "([" and separator in line and (wrapped := _WRAPPED.fullmatch(line.strip())):
            return wrapped[wrapped.lastindex or 1]
        return line

    texts = (cleaned(line) + "\n" for _, line in lines)
    reader = csv.reader(texts, delimiter=separator, skipinitialspace=True, strict=True)
    rows, taken = [], 0
    try:
        for cells in reader:
            fields = [sys.intern(" ".join(cell.split())) for cell in cells]
            while fields and not fields[-1]:
                fields.pop()
            rows.append(Row(lines[taken][0], fields))
            taken = reader.line_num
    except csv.Error:
        cause = "A quotation mark is not closed, or text follows it in the same cell."
        raise InputError(cause, lines[taken][0]) from None

    # Where no name has a space, a line with no separator was typed with spaces instead.
    if not any(" " in name for _, fields in rows if len(fields) > 1 for name in fields[:2]):
        spaced = {at: line for at, line in lines if separator not in line}
        if len(lines) > 1 and lines[1][0] > lines[0][0] + 1:
            spaced.pop(lines[0][0], None)  # a title, with a gap below it
        rows = [
            Row(at, _words(spaced[at]) if at in spaced and len(f) == 1 else f) for at, f in rows
        ]
    return rows
