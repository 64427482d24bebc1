"""Check an array from a learner's own program, however it is indexed and numbered."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from algorithms.dominators.rdom import dominators
from algorithms.graph import NONE, Graph, natural_key
from algorithms.kruskal.tree import Order, kruskal_tree
from treetrace import words
from treetrace.answers.results import node_names
from treetrace.errors import InputError

KINDS = {"preorder": "DFS preorder", "sdom": "sdom", "idom": "idom", "parents": "Kruskal parents"}
_NOTHING = {"-1", "0", "-", "–", "_", "none", "null", "nil", "x"}
_PAIR = re.compile(
    r"""(?:\w+[\[(])?['"]?([^:=\[\]()]+?)['"]?[\])]?\s*(?::|=|->|→)\s*['"]?(.+?)['"]?"""
)

Coding = tuple[str, Mapping[int, str]]  # how items are written, and each item's text


class Key(NamedTuple):
    """The right answer, and the ways in which a program might print it."""

    value: Mapping[int, int]  # of each slot, in the order that the algorithm finds them
    slots: Mapping[int, str]  # what to call each
    ids: Mapping[int, str]  # where the lesson shows each
    orders: Sequence[tuple[str, Sequence[int]]]
    codings: Sequence[Coding]  # the first is how a value is said


class Difference(NamedTuple):
    slot: str
    given: str
    right: str
    id: str


class Verdict(NamedTuple):
    read_as: str
    differences: list[Difference]
    right_for: str = ""  # other options, under which there is no difference

    def outcome(self) -> str:
        if not self.differences:
            return "It is all right."
        slot, given, right, _ = self.differences[0]
        many = len(self.differences)
        said = f"{many:,} values differ; the first to be found" if many > 1 else "One value differs"
        said += f": {slot} is {right}, not {words.shorten(given)}."
        return f"{said} Yours is right {self.right_for}." if self.right_for else said


def _numbered(how: str, items: Sequence[int]) -> list[Coding]:
    return [
        (f"{how} from {first}", {v: str(i) for i, v in enumerate(items, first)}) for first in (1, 0)
    ]


def _vertex_orders(graph: Graph) -> list[tuple[str, list[int]]]:
    by_name = sorted(range(len(graph)), key=lambda v: natural_key(graph.names[v]))
    return [("in order of name", by_name), ("in input order", list(range(len(graph))))]


def _dominator_keys(kind: str, graph: Graph, root: int, by_name: bool) -> list[Key]:
    found, names, orders = dominators(graph, root, by_name), graph.names, _vertex_orders(graph)
    preorder, entry = found.dfs.preorder, found.dfs.entry
    lost = dict.fromkeys((v for v in range(len(graph)) if not entry[v]), NONE)
    named: Coding = "names", dict(enumerate(names))
    times, indexes = _numbered("DFS numbers", preorder), _numbered("vertex numbers", orders[0][1])
    if kind == "preorder":
        own, ids = {v: v for v in preorder}, {v: f"values:entry:{v}" for v in range(len(graph))}
        places = {v: f"vertex number {entry[v]} of the search" for v in preorder}
        entries = {v: f"e({name})" for v, name in enumerate(names)}
        return [
            Key(own, places, ids, [("in the order they are entered", preorder)], [named, *indexes]),
            Key(own | lost, entries, ids, orders, times),
        ]
    values, when = (found.sdom, preorder[:0:-1]) if kind == "sdom" else (found.idom, preorder[1:])
    value = {root: NONE} | {v: values[v] for v in when} | lost
    slots = {v: f"{kind}({name})" for v, name in enumerate(names)}
    ids = {v: f"values:{kind}:{v}" for v in value}
    return [
        Key(value, slots, ids, [*orders, ("in DFS order", preorder)], [named, *times, *indexes])
    ]


def _kruskal_keys(graph: Graph, order: Order, all_edges: bool) -> Iterator[Key]:
    tree = kruskal_tree(graph, order, all_edges)
    names, parents = node_names(graph, len(tree.children)), tree.parents()
    found = sorted(range(len(names)), key=lambda t: parents[t] % (len(names) + 1))
    slots = {t: f"the parent of {name}" for t, name in enumerate(names)}
    ids = {t: f"t{t}" if parents[t] == NONE else f"tb{t}" for t in found}
    for how, leaves in _vertex_orders(graph):
        nodes = [*leaves, *tree.edge]
        orders = [(f"for the vertices {how}, then the nodes as they were made", nodes)]
        codings = [("names", dict(enumerate(names))), *_numbered("node numbers", nodes)]
        yield Key({t: parents[t] for t in found}, slots, ids, orders, codings)


def _items(text: str) -> tuple[list[str], list[tuple[str, str]]]:
    """The answer as a list of values, and as pairs of slot and value if it has that form."""
    text = re.sub(
        r"^\s*[\w ]+(\[\w*\])?\s*[:=]\s*(?=[\[{(]|[^\s:=,]+([\s,]+[^\s:=,]+)+\s*$)", "", text
    )
    text = text.replace("−", "-").strip().strip(";")
    text = re.sub(r"^(?:\w+\.)?array\((\[.*\])[^]]*\)$", r"\1", text, flags=re.DOTALL)
    if text[:1] in "[{(" and text[-1:] in "]})":
        text = text[1:-1]
    pieces = [piece.strip() for piece in re.split(r"[,;\n]", text) if piece.strip()]
    if len(pieces) == 1 and text.count(":") + text.count("=") > 1:
        pieces = re.sub(r"\s*([:=])\s*", r"\1", text).split()
    pairs = [(found[1].strip(), found[2]) for piece in pieces if (found := _PAIR.fullmatch(piece))]
    if not pairs and len(pieces) > 1 and all(len(piece.split()) == 2 for piece in pieces):
        pairs = [(slot, value) for slot, value in map(str.split, pieces)]
    tokens = (
        re.findall(r"\"[^\"]*\"|'[^']*'|\S+", text.replace(",", " ")) if "," not in text else pieces
    )
    return [token.strip("'\"") for token in tokens], pairs if len(pairs) == len(pieces) else []


def _layouts(
    key: Key, tokens: list[str], pairs: list[tuple[str, str]]
) -> Iterator[tuple[str, dict[int, str]]]:
    for how, texts in key.codings if pairs else ():
        slot_of = {text: slot for slot, text in texts.items()}
        if all(slot in slot_of for slot, _ in pairs):
            yield (
                f"as pairs, each led by one of the {how}",
                {slot_of[s]: value for s, value in pairs},
            )
            yield (
                f"as tree edges, each from parent to child, in {how}",
                {slot_of.get(child, NONE): parent for parent, child in pairs},
            )
    used = len(tokens)  # a fixed-size array ends in unused zeros
    while used and tokens[used - 1] in ("0", "-1"):
        used -= 1
    for how, order in key.orders:
        for skip in (0, 1):
            if used <= skip + len(order) < len(tokens) - 1:
                unused = f"{how}, {'between' if skip else 'before'} unused cells"
                yield unused, dict(zip(order, tokens[skip:], strict=False))
        valued = [slot for slot in order if key.value[slot] != NONE]
        first = next((slot for slot in key.value if key.value[slot] == NONE), None)
        for note, slots, given in [
            ("", order, tokens),
            (", after an unused first cell", order, tokens[1:]),
            (", leaving out those with no value", valued, tokens),
            (", leaving out the root", [slot for slot in order if slot != first], tokens),
            (
                ", leaving out the unreachable",
                [s for s in order if s in valued or s == first],
                tokens,
            ),
        ]:
            if len(slots) == len(given):
                yield how + note, dict(zip(slots, given, strict=True))


def _differences(key: Key, given: dict[int, str], texts: Mapping[int, str]) -> list[Difference]:
    meaning, found = {text: item for item, text in texts.items()}, []
    said = key.codings[0][1]
    for slot, right in key.value.items():
        text = given.get(slot)
        if right == NONE:  # programs write -1, 0 or the vertex itself there
            if text is None or text.lower() in _NOTHING or meaning.get(text) == slot:
                continue
        elif text == texts[right]:
            continue
        yours = (
            "missing" if text is None else said[meaning[text]] if text in meaning else f"“{text}”"
        )
        found.append(
            Difference(
                key.slots[slot], yours, "none" if right == NONE else said[right], key.ids[slot]
            )
        )
    return found


def _compare(keys: Sequence[Key], text: str) -> Verdict | None:
    """Of all the ways to read the answer, the one with fewest differences; the plainest first."""
    tokens, pairs = _items(text)
    verdicts = [
        Verdict(f"Read as {coding}, {layout}.", _differences(key, given, texts))
        for key in keys
        for layout, given in _layouts(key, tokens, pairs)
        for coding, texts in key.codings
    ]
    return min(verdicts, key=lambda verdict: len(verdict.differences), default=None)


def _judge(keys: Sequence[Key], others: Mapping[str, Sequence[Key]], text: str) -> Verdict:
    verdict = _compare(keys, text)
    if verdict and not verdict.differences:
        return verdict
    right_for = next(
        (
            why
            for why, other in others.items()
            if (v := _compare(other, text)) and not v.differences
        ),
        "",
    )
    if verdict is None:
        counts = (
            f"{words.count(len(_items(text)[0]), 'value')}, but {len(keys[0].orders[0][1]):,} are "
            "expected"
        )
        raise InputError(
            f"The answer has {counts}." + (f" It is right {right_for}." if right_for else "")
        )
    return verdict._replace(right_for=right_for)


def check_dominators(kind: str, graph: Graph, root: int, by_name: bool, text: str) -> Verdict:
    other = f"for a DFS that tries edges {'in input order' if by_name else 'by name'}"
    others = {other: _dominator_keys(kind, graph, root, not by_name)}
    return _judge(_dominator_keys(kind, graph, root, by_name), others, text)


def check_kruskal(graph: Graph, order: Order, all_edges: bool, text: str) -> Verdict:
    orders: dict[Order, str] = {"min": "ascending", "max": "descending"}
    forms = {False: "2N − 1", True: "N + M"}
    keys = {
        f"for {orders[way]} weights and {forms[every]} nodes": [*_kruskal_keys(graph, way, every)]
        for way in orders
        for every in (all_edges, not all_edges)
    }
    return _judge(list(_kruskal_keys(graph, order, all_edges)), keys, text)
