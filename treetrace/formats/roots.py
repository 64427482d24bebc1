"""Which vertex a graph starts from, beyond what its file says outright."""

import re
from dataclasses import replace
from typing import NamedTuple

from algorithms.graph import Graph
from algorithms.search import search
from treetrace import words
from treetrace.formats.reading import ENTRY_NOTE, Reading

# As analysers call it: Clang, GCC, Soot, Slither, Joern, and the control-flow packages of Python.
_ENTRY = re.compile(
    r"\bENTRY(_POINT)?\b|^\W*METHOD(,|$)|(?i:^[\W\d]*(entry|enter)(:|\W*$| (block|node|point)\b))"
)
_ANALYSER = re.compile(  # by the graph's name, as Soot and radare2 give it, or by angr's nodes
    r'\A\s*(strict )?digraph +("?[^{\n]*((?i:cfg)|\w\([^{\n]*\))|code\b)|<CFGE?Node '
)


def with_entry(reading: Reading, top: str) -> Reading:
    """Take for the root the one vertex that is called the entry and that no edge enters.

    If none is, but the `top` of the text shows an analyser's hand, it is one that reaches most.
    """
    graph = reading.graph
    if reading.root is not None or reading.directed is False:
        return reading
    called = [
        v
        for v, name in enumerate(graph.names)
        if _ENTRY.search(name) or _ENTRY.search(reading.details.get(name, "").partition("\n")[0])
    ]
    entered = {v for _, v in graph.edges} if called else set()
    entries = [v for v in called if v not in entered]
    if len(entries) != 1 and _ANALYSER.search(top):
        entries = [_farthest(graph, reading.root_vertex())[0]]
    if len(entries) != 1:
        return reading
    return replace(reading, root=graph.names[entries[0]]).noting(ENTRY_NOTE)


class Better(NamedTuple):
    root: str
    note: str


def better_root(reading: Reading, root: int) -> Better | None:
    """A vertex that reaches at least twice as much of the graph as `root` does."""
    if reading.function:
        return None
    graph = reading.as_directed()[0]
    reached = len(search(graph.out_edges, root))
    if 2 * reached > len(graph):
        return None
    best, reach = _farthest(graph, root)
    if reach < max(2 * reached, reached + 2):
        return None
    ours, theirs = (words.shorten(graph.names[v]) for v in (root, best))
    share = "only itself" if reached == 1 else f"{reached:,} of the {words.vertices(len(graph))}"
    most = "all" if reach == len(graph) else f"{reach:,}"
    return Better(
        graph.names[best], f"The root “{ours}” reaches {share}; “{theirs}” reaches {most}."
    )


def _farthest(graph: Graph, usual: int) -> tuple[int, int]:
    """The vertex that reaches most, which is the usual one if that will do, and how many."""
    reach = {v: len(search(graph.out_edges, v)) for v in (usual, *_sources(graph))}
    return max(reach.items(), key=lambda found: found[1])


def _sources(graph: Graph) -> list[int]:
    """A few vertices that may reach the most. If one reaches all, such a one is among them."""
    seen, found = [False] * len(graph), dict[int, int]()
    entered = {v for _, v in graph.edges}
    for start in sorted(range(len(graph)), key=entered.__contains__):
        queue = [] if seen[start] else [start]
        seen[start] = True
        for u in queue:
            for _, v in graph.out_edges[u]:
                if not seen[v]:
                    seen[v] = True
                    queue.append(v)
        if queue:
            found[start] = len(queue)
    tries = max(2, 200_000 // (len(graph) + len(graph.edges)))
    return [*sorted(found, key=lambda v: -found[v])[:tries], list(found)[-1]]
