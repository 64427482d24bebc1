"""The pseudocode, typed in as it is shown: each phrase becomes Python, and the whole is run.

Arrays start empty, so to read a cell before the listing has set it is an error.
"""

import re
from collections import defaultdict
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.helpers.graphs import WEIGHTS, graphs
from tests.helpers.lessons import open_example
from tests.helpers.truth.dominators import Flow
from tests.helpers.truth.kruskal import Merges

PHRASES = [
    (r"(.*), for every (\w)$", r"for \2 in vertices: \1"),
    (r"(.*), for each root t", r"for t in roots: \1"),
    (r"^(dfs|find|meet|better)\(([^)]*)\):$", r"def \1(\2):"),
    (r"for (\w) in DFS order, but the root", r"for \1 in preorder[1:]"),
    (r"in DFS order:", "in preorder:"),
    (r"for u ≠ root, latest first", "for u in preorder[:0:-1]"),
    (r"for u ≠ root, in reverse postorder", "for u in sorted(rpo, key=rpo.get)[1:]"),
    (r"for each edge u → v", "for v in heads(u)"),
    (r"for each edge (\w) → (\w)", r"for \1 in tails(\2)"),
    (r"for each child c of t", "for c in children[t]"),
    (r"for u in seen, as it grows", "for u in growing(seen)"),
    (r"for each v with depth\[v\] ≥ 2k", "for v in [v for v in preorder if depth[v] >= 2k]"),
    (r"empty (.*); for each v", r"for v in taken(\1)"),
    (r"repeat until nothing changes", "for _ in range(len(vertices) + 1)"),
    (r"= 1, 2, 4, …", "in (1, 2, 4, 8, 16)"),
    (r"= …, 4, 2, 1", "in (16, 8, 4, 2, 1)"),
    (r"a = k steps above t, or none", "a = above(t, k)"),
    (r"(?:add|put) (\w) (?:to|in) (\S+)", r"\2.add(\1)"),
    (r"latest of (.*)", r"max(\1, key=e.get)"),
    (r"the leaves under t", "under(t)"),
    (r"v is not under a", "v not in under(a)"),
    (r"a is within the limit", "within(a)"),
    (r"t is a leaf", "not children[t]"),
    (r"v is on the stack", "v in stack"),
    (r"p is root or has a guess", "p == root or guess[p] is not none"),
    (r"is unreachable", "not in reachable"),
    (r"is reachable", "in reachable"),
    (r": (back|forward|cross)$", r": kinds.append('\1')"),
    (r"push u", "stack.append(u)"),
    (r"pop u", "stack.pop()"),
    (r"swap a and b", "a, b = b, a"),
    (r"skip it", "continue"),
    (r"sorted edges", "sorted_edges"),
    (r"\{\}", "set()"),
    (r"2k", "2 * k"),
    (r"\b(time|count)\b", r"counter['\1']"),
    *zip(["none", "≠", "≤", "−", "∩", "∪"], ["None", "!=", "<=", "-", "&", "|"], strict=True),
]
ARRAYS = "e parent sdom best link rdom idom dom cut guess frontier dsu first last"


@cache
def programs(page, **options):
    """For each phase of a lesson, its listing as the body of a function."""
    found = {}
    for phase in open_example(page, **options).script.phases:
        blocks = []
        for line in phase.lines.values():
            indent, text = re.fullmatch("( *)(.*)", line).groups()
            for phrase, python in PHRASES:
                text = re.sub(phrase, python, text)
            blocks += [] if indent else [[]]
            blocks[-1].append(f"  {indent}{text}\n")
        blocks.sort(key=lambda block: not block[0].startswith("  def "))
        found[phase.id] = "def run():\n" + "".join(line for block in blocks for line in block)
    return found


def run(program, names):
    exec(program, names)
    return names["run"]()


def growing(members):
    done = set()
    while members - done:
        done.add(member := min(members - done))
        yield member


def taken(bucket):
    while bucket:
        yield bucket.pop()


@pytest.mark.parametrize(
    "method", ["removal", "iterative", "rdom", "lengauer-tarjan", "semi-nca", "cooper", "frontier"]
)
@given(graphs())
def test_a_dominator_listing_gives_the_tree(method, graph):
    g, phases = Flow(graph, 0), programs("dominators", method=method)
    names = {name: {} for name in ARRAYS.split()} | {
        **{"root": 0, "vertices": range(len(graph)), "reachable": set(g.e), "tails": g.tails},
        **{"preorder": g.preorder, "rpo": g.rank, "depth": {v: len(g.up(v)) - 1 for v in g.e}},
        **{"counter": {}, "stack": [], "kinds": [], "growing": growing, "taken": taken},
        "heads": lambda u: [v for tail, v in graph.edges if tail == u],
        "bucket": defaultdict(set),
    }
    if "dfs" not in phases:
        names["e"] = g.e
    if method == "frontier":
        names["idom"] = dict(g.idom)
    for phase, program in phases.items():
        if phase == "rdom":
            names |= {"up": defaultdict(dict), "best": defaultdict(dict)}
        run(program, names)
    assert {u: names["idom"][u] for u in g.idom} == g.idom
    if "sdom" in phases:
        assert {u: names["sdom"][u] for u in g.sdom} == g.sdom
        assert names["rdom"] == ({} if method == "semi-nca" else g.rdom)
        assert names["kinds"] == [kind for kind in g.kind.values() if kind != "tree"]
    if method == "frontier":
        assert all(names["frontier"][d] == g.frontier(d) for d in g.e)


@given(graphs(weighted=True), st.sampled_from(["merges", "all"]), WEIGHTS, st.data())
def test_the_kruskal_listings_give_the_tree_and_the_answers(graph, form, limit, data):
    g, children = Merges(graph, all_edges=form == "all"), [()] * len(graph)
    u, v = (data.draw(st.integers(0, g.n - 1)) for _ in "uv")

    def above(t, k):
        return (g.up(t)[k:] or [None])[0]

    nodes = range(len(g.children))
    names = {name: {} for name in ARRAYS.split()} | {
        **{"vertices": range(g.n), "children": children, "roots": g.roots, "counter": {}},
        **{"u": u, "v": v, "above": above, "under": g.under, "totals": list(nodes)},
        "sorted_edges": [(*graph.edges[edge], g.w[edge]) for edge in g.sorted],
        "node": lambda w, *below: children.append(below) or len(children) - 1,
        "parent": [above(t, 1) for t in nodes],
        "weight": {t: g.weight(t) for t in g.maker},
        "within": lambda t: g.weight(t) <= limit,
    }
    phases = programs("kruskal", form=form)
    run(phases["merge"], names)
    run(phases["ranges"], names)
    assert children == g.children
    assert all((names["first"][t], names["last"][t]) == g.span(t) for t in nodes)
    joined = u != v and g.lca(u, v) is not None
    assert run(phases["query"], names) == (g.bottleneck(u, v) if joined else None)
    reaching = programs("kruskal", kind="within", u="A", limit="1")["query"]
    assert set(run(reaching, names)[0]) == g.component(v, g.within(limit))
