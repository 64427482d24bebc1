"""The DOT language, read in order.

Graphviz's own reader hands edges back sorted by vertex. DFS and ties need the order of the file.
"""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from treetrace.errors import InputError
from treetrace.formats.limits import MAX_VERTICES, check_counts, check_depth, check_names
from treetrace.formats.text import line_at
from treetrace.words import shorten

_SKIP = r"(?:\s+|//[^\n]*|#[^\n]*|/\*(?s:.*?)\*/)*+"
START = re.compile(rf'{_SKIP}(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"]*"|[^\s{{]*){_SKIP}\{{', re.I)
_TOKEN = re.compile(
    rf'{_SKIP}(?:(->|--|[][{{}};,=:+<])|"((?:[^"\\]++|\\(?s:.))*+)"'
    r"|(-?[0-9]*\.?[0-9]+(?![\w.])|(?:\w|[^\0-\x7f])(?:[\w.]+|[^\0-\x7f])*+)|(\S)|\Z)"
)
_NAME = re.compile(r'(?:^|[{;>\n]|--)\s*(?:"([^"\n]*)"|(\w+))(?!\s*=)')
_ANGLE = re.compile("[<>]")
_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}

Attributes = dict[str, str]


class Html(str):
    """A value written between angle brackets."""


class Edge(NamedTuple):
    tail: str
    head: str
    attributes: Attributes
    offset: int


@dataclass
class Cluster:
    name: str
    attributes: Attributes = field(default_factory=dict)
    members: dict[str, None] = field(default_factory=dict)  # a set that keeps its order


@dataclass
class DotGraph:
    directed: bool
    strict: bool
    top: Cluster
    nodes: dict[str, Attributes] = field(default_factory=dict)
    edges: list[Edge] = field(default_factory=list)
    clusters: list[Cluster] = field(default_factory=list)  # the outermost subgraphs


def parse(text: str) -> list[DotGraph]:
    check_counts(edges=text.count("->") if "->" in text else text.count("--"))
    if sum(map(text.count, (";", "\n", "->", "--"))) > MAX_VERTICES:
        check_names(re.sub(r"\[[^][]*\]", "", text), _NAME, spare=len(_KEYWORDS))
    parser, graphs = _Parser(text), list[DotGraph]()
    while parser.kind != "end" or not graphs:
        graphs.append(parser.graph())
        parser.accept(";")
    return graphs


class _Parser:
    """`kind` is the next token's: a mark, a keyword, "id" or "end"."""

    def __init__(self, text: str) -> None:
        self.text, self.at, self.start, self.kind, self.value = text, 0, 0, "", ""
        self.edges = 0
        self.advance()

    def fault(self, cause: str) -> InputError:
        return InputError(cause, line_at(self.text, min(self.start, len(self.text.rstrip()))))

    def advance(self) -> str:
        value, found = self.value, _TOKEN.match(self.text, self.at)
        assert found  # the pattern ends by taking any character, or none
        mark, quoted, word, stray = found.groups()
        self.start, self.at = found.start(found.lastindex or 0), found.end()
        if stray:
            unclosed = "A quotation mark is not closed. Is the file cut off?"
            raise self.fault(unclosed if stray == '"' else f"“{stray}” is out of place.")
        if mark == "<":
            self.kind, self.value = "id", self.html()
        elif quoted is not None:
            self.kind = "id"
            self.value = re.sub(r'\\(["\n\\])', _unescape, quoted) if "\\" in quoted else quoted
        elif word:
            self.kind, self.value = word.lower() if word.lower() in _KEYWORDS else "id", word
        else:
            self.kind = self.value = mark or "end"
        return value

    def html(self) -> Html:
        depth = 1
        for bracket in _ANGLE.finditer(self.text, self.at):
            depth += 1 if bracket[0] == "<" else -1
            if not depth:
                inside, self.at = self.text[self.at : bracket.start()], bracket.end()
                return Html(inside)
        raise self.fault("An HTML label is not closed. Is the file cut off?")

    def accept(self, kind: str) -> bool:
        if found := self.kind == kind:
            self.advance()
        return found

    def expect(self, kind: str, what: str) -> str:
        if self.kind == "end":
            raise self.fault(f"The file ends where {what} should follow. Is it cut off?")
        if self.kind != kind:
            raise self.fault(f"Expected {what}, but found “{shorten(self.value)}”.")
        return self.advance()

    def id(self, what: str) -> str:
        value = self.expect("id", what)
        while self.accept("+"):
            value += self.expect("id", "more text")
        return value

    def graph(self) -> DotGraph:
        strict, directed = self.accept("strict"), self.accept("digraph")
        if not directed:
            self.expect("graph", "“graph” or “digraph”")
        self.out = DotGraph(directed, strict, Cluster(self.advance() if self.kind == "id" else ""))
        self.named: dict[str, Cluster] = {}
        self.body(self.out.top, {}, {}, depth=0)
        return self.out

    def body(
        self, cluster: Cluster, for_nodes: Attributes, for_edges: Attributes, depth: int
    ) -> None:
        check_depth(depth, line_at(self.text, self.start) if depth > 50 else None)
        self.expect("{", "“{”")
        while not self.accept("}"):
            if self.accept("node"):
                for_nodes = for_nodes | self.attributes()
            elif self.accept("edge"):
                for_edges = for_edges | self.attributes()
            elif self.accept("graph"):
                cluster.attributes |= self.attributes()
            elif not self.accept(";") and not self.accept(","):
                self.statement(cluster, for_nodes, for_edges, depth)

    def statement(
        self, cluster: Cluster, for_nodes: Attributes, for_edges: Attributes, depth: int
    ) -> None:
        offset, stops, plain = self.start, list[list[str]](), self.kind == "id"
        while not stops or self.arrow():
            if self.kind in ("subgraph", "{"):
                stops.append(self.subgraph(for_nodes, for_edges, depth + 1))
            else:
                names = [self.id("a vertex or “}”")]
                if not stops and self.accept("="):
                    cluster.attributes[names[0]] = self.id("a value")
                    return
                stops.append(self.vertices(names, for_nodes))
            cluster.members.update(dict.fromkeys(stops[-1]))
        own = self.attributes()
        if len(stops) == 1 and plain and own:
            for name in stops[0]:
                self.out.nodes[name] = self.out.nodes[name] | own
        shared = for_edges | own if own else for_edges
        for tails, heads in pairwise(stops):
            self.edges += len(tails) * len(heads)
            check_counts(len(self.out.nodes), self.edges)
            self.out.edges += (Edge(u, v, shared, offset) for u in tails for v in heads)

    def arrow(self) -> bool:
        if self.kind == ("--" if self.out.directed else "->"):
            raise self.fault("Edges are written “->” in a digraph, and “--” in a graph.")
        return self.accept("->") or self.accept("--")

    def vertices(self, names: list[str], defaults: Attributes) -> list[str]:
        """The rest of `a:port, b`."""
        while self.kind in (":", ","):
            if self.advance() == ":":
                self.id("a port")
            elif self.kind == "id":
                names.append(self.id("a vertex"))
        for name in names:
            self.out.nodes.setdefault(name, defaults)
        check_counts(len(self.out.nodes))
        return names

    def subgraph(self, for_nodes: Attributes, for_edges: Attributes, depth: int) -> list[str]:
        name = self.advance() if self.accept("subgraph") and self.kind == "id" else ""
        cluster = self.named.get(name) or Cluster(name)
        if name and name not in self.named:
            self.named[name] = cluster
            if depth == 1:
                self.out.clusters.append(cluster)
        if self.kind == "{" or not name:
            self.body(cluster, for_nodes, for_edges, depth)
        return list(cluster.members)

    def attributes(self) -> Attributes:
        found: Attributes = {}
        while self.accept("["):
            while not self.accept("]"):
                key = self.id("an attribute or “]”")
                found[key] = self.id("a value") if self.accept("=") else "true"
                _ = self.accept(",") or self.accept(";")
        return found


def _unescape(found: re.Match[str]) -> str:
    """Only a quote and a line break are escaped at this level; labels have more."""
    return {'"': '"', "\n": ""}.get(found[1], found[0])
