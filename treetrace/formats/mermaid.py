"""Mermaid flowcharts. A vertex is named by its id, and its text is shown on hover."""

import html
import re

from treetrace import words
from treetrace.errors import InputError
from treetrace.formats.builder import Builder
from treetrace.formats.limits import check_counts
from treetrace.formats.reading import Reading
from treetrace.formats.text import line_at
from treetrace.formats.weights import as_number

START = re.compile(
    r"\s*(?:---\n(?s:.*?)\n---\s*)?(?:%%\{(?s:.*?)\}%%\s*|%%.*\s*)*"
    r"(?:flowchart(?:-\w+)?(?: +(?:TB|TD|BT|RL|LR))?|graph +(?:TB|TD|BT|RL|LR)) *(?=;|\n|%%|$)"
)
_GAP = re.compile(r"(?:[\s;]|%%.*)*")
_KEYWORD = re.compile(
    r"accDescr *\{[^}]*\}|acc(?:Title|Descr) *:.*|end *(?=[;\n]|%%|$)"
    r"|(?:classDef|class|style|linkStyle|click|direction) +(?![-=&~ ])(?:\"[^\"]*\"|[^;\n])*"
    r"|subgraph\b *(?P<group>[\w.-]*)[^;\n]*"
)
_ID = re.compile(r" *(\w+(?:[-./:]\w+)*)")
_TEXT = r'(?:"[^"]*"|[^"\n])'
_SHAPE = re.compile(
    rf" ?(?:\(\(\(({_TEXT}*?)\)\)\)|\(\(({_TEXT}*?)\)\)|\(\[({_TEXT}*?)\]\)|\[\[({_TEXT}*?)\]\]"
    rf"|\[\(({_TEXT}*?)\)\]|\{{\{{({_TEXT}*?)\}}\}}|\[({_TEXT}*?)\]|\(({_TEXT}*?)\)"
    rf'|\{{({_TEXT}*?)\}}|>({_TEXT}*?)\]|@\{{((?:"[^"]*"|[^"}}])*)\}})'
)
_CLASS = re.compile(r":::[\w]+(?:-\w+)*")
_AND = re.compile(r" *&")
_LINK = re.compile(
    r"\s*(?:(?P<id>\w+)@)?(?P<back><|[ox](?=[-=]))?"
    r"(?:(?P<line>-{2,}[>ox]|-{3,}|={2,}[>ox]|={3,}|-?\.+-[>ox]?|~{3,})"
    rf"|(?:--|==|-\.)(?P<text>{_TEXT}+?)(?P<rest>-{{2,}}[>ox]|-{{3,}}|={{2,}}[>ox]|={{3,}}|\.+-[>ox]?))"
    rf"(?: *\|(?P<label>{_TEXT}*?)\|)?\s*"
)
_END = re.compile(r" *(?=[;\n]|%%|$)")


def read(text: str) -> Reading:
    text = text.replace("\t", " ")
    start = START.match(text)  # people often copy a flowchart without its first line
    check_counts(edges=text.count("-->"))
    chart = _Chart(text, start.end() if start else 0)
    while chart.take(_GAP) and chart.at < len(text):
        chart.statement()
    builder = chart.builder
    if chart.open_groups > 0:
        raise chart.fault("A subgraph has no “end”. Is the text cut off?")
    if chart.invisible:
        builder.notes.append(f"Left out: {words.count(chart.invisible, 'invisible link')}.")
    if linked := [group for group in chart.groups if group in builder.number]:
        builder.notes.append(f"Links to a subgraph make it a vertex: {words.listing(linked)}.")
    return builder.reading()


class _Chart:
    def __init__(self, text: str, at: int) -> None:
        self.text, self.at = text, at
        self.builder = Builder("mermaid", directed=True)
        self.groups: list[str] = []
        self.link_ids: set[str] = set()
        self.invisible = self.open_groups = 0

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self.text, self.at):
            self.at = found.end()
        return found

    def fault(self, cause: str) -> InputError:
        return InputError(cause, line_at(self.text, min(self.at, len(self.text.rstrip()))))

    def statement(self) -> None:
        if keyword := self.take(_KEYWORD):
            if keyword["group"] is not None:
                self.groups.append(keyword["group"])
            self.open_groups += (keyword["group"] is not None) - (keyword[0].strip() == "end")
            return
        tails = self.vertices()
        while link := self.take(_LINK):
            heads, line = self.vertices(), link["line"] or link["rest"]
            self.link_ids.add(link["id"])
            check_counts(edges=self.builder.edges + len(tails) * len(heads))
            weight = as_number((link["label"] or link["text"] or "").strip(' "'))
            if line[0] == "~":
                self.invisible += len(tails) * len(heads)
            else:
                arrow = line[-1] in ">ox" and not link["back"]
                for u in tails:
                    for v in heads:
                        self.builder.edge(u, v, weight, arrow)
            tails = heads
        if not self.take(_END):
            rest = self.text[self.at : self.at + 20].split("\n")[0].strip()
            raise self.fault(f"Expected a link or the end of the line, but found “{rest}”.")

    def vertices(self) -> list[str]:
        ids: list[str] = []
        while not ids or self.take(_AND):
            if not (found := self.take(_ID)):
                raise self.fault("Expected the id of a vertex.")
            ids.append(found[1])
            shape = self.take(_SHAPE)
            self.take(_CLASS)
            if found[1] in self.link_ids:  # e1@{ animate: true } styles a link
                continue
            self.builder.vertex(found[1])
            if shape:
                label = re.sub(r"<br */?>", "\n", shape[shape.lastindex or 1].strip(' "`/\\'))
                self.builder.details[found[1]] = html.unescape(label)
        return ids
