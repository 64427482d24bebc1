"""Disjoint pairs: fdom, the groups, the count, and one pair looked at closely."""

from collections import defaultdict
from itertools import pairwise
from math import comb

from algorithms.dominators.methods import dominator_tree
from algorithms.problems.disjoint_pairs import FdomFound, Pairs, disjoint_pairs, disjoint_paths
from treetrace.lessons.dominators.evidence import strictly_below
from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.dominators.tree import TreeTeller, tree_view
from treetrace.lessons.given import NOTHING_GIVEN
from treetrace.lessons.script import Detail, Events, Key, Phase, Question, Script
from treetrace.problems.cases import Case

ON_A_DAG = {
    "loop": "for x in topological order:",
    "root": "  1 is a predecessor: fdom = x",
    "same": "  all share an fdom: take it",
    "differ": "  else: fdom = x",
}
FROM_THE_TREE = {
    "loop": "for x, down the dominator tree:",
    "root": "  idom[x] == 1: fdom[x] = x",
    "same": "  else: fdom[x] = fdom[idom[x]]",
}


def lesson(case: Case, pair: tuple[int, ...]) -> Script:
    graph, events = case.graph, Events()
    found, tree = disjoint_pairs(graph, 0, events), dominator_tree(graph, 0)  # the tree is drawn
    scene = Scene(graph, found.dfs, events, NOTHING_GIVEN, ["idom", "fdom"], "Disjoint pairs")
    teller, below = TreeTeller(scene, tree.idom), strictly_below(scene, tree.idom)
    teller.show_whole()
    _tell_fdom(scene, found, below)
    _tell_count(scene, found, below)
    last = found.dfs.preorder[-1]
    others = found.dfs.preorder[-2:0:-1]
    apart = [v for v in others if found.fdom[v] != found.fdom[last]]
    x, y = pair or ((apart or others or [0])[0], last)
    _tell_pair(scene, found, below, x, y)
    scene.script.step(
        Detail.BRIEF,
        "",
        "Each pair has two such paths unless it lies within one group.",
        f"The answer is {found.total:,}.",
    )
    teller.draw()
    return scene.finish()


def _tell_fdom(scene: Scene, found: Pairs, below: dict[int, str]) -> None:
    script, names, fdom = scene.script, scene.names, found.fdom
    views = [scene.graph_view(Key("node", "witness", "where it comes from")), tree_view(scene)]
    phase = Phase(
        "fdom",
        "fdom(x),",
        "the farthest dominator, is the child of 1 above x in the dominator tree. Two vertices "
        "have disjoint paths from 1 unless their fdom is the same.",
        ON_A_DAG if found.acyclic else FROM_THE_TREE,
        views,
        ["values"],
    )
    plan = (
        "This graph is a DAG, so one pass finds it, with no need of the tree."
        if found.acyclic
        else "This graph has a cycle, so we read it from the tree."
    )
    script.begin(phase, plan + scene.out_of_reach())
    for event in scene.events:
        if not isinstance(event, FdomFound):
            continue
        x, sources = event.vertex, list(dict.fromkeys(event.sources))
        name, far = names[x], names[fdom[x]]
        if 0 in sources:
            line, say = (
                "root",
                f"1 has an edge to {name}, so no other vertex dominates it."
                if found.acyclic
                else f"{name} is a child of 1 in the tree.",
            )
            if found.acyclic:
                script.pitfall("root-predecessor")
        elif fdom[x] == x:
            line, say = (
                "differ",
                f"{name}’s predecessors {scene.listing(sources)} do not all share an fdom, so no "
                "vertex is on every way in.",
            )
        elif found.acyclic:
            line, say = (
                "same",
                f"Every predecessor of {name} ({scene.listing(sources)}) has the fdom {far}.",
            )
        else:
            line, say = (
                "same",
                f"{name} hangs under {names[sources[0]]} in the tree, whose fdom is {far}.",
            )
        cell, so = scene.cell("fdom", x), f"fdom({name}) = {far}."
        script.ask(
            Question(
                f"What is fdom({name})?",
                [scene.graph.names[fdom[x]]],
                scene.here(x),
                "{x} dominates it, but is not the child of 1 above it.",
                goal=f"v{x}",
            )
        )
        script.why(
            [cell],
            f"{far} is a child of 1 in the dominator tree, and without it the grey vertices are "
            "cut off.",
            so,
            removed=[f"v{fdom[x]}"],
            cut=[below[fdom[x]]],
        )
        script.step(
            Detail.BRIEF,
            line,
            say,
            so,
            current=[*scene.here(x), f"d{x}"],
            witness=[f"v{p}" for p in sources],
            changed=[scene.put("fdom", x, fdom[x])],
            source=[scene.cell("fdom", p) for p in sources if p],
        )


def _tell_count(scene: Scene, found: Pairs, below: dict[int, str]) -> None:
    script, reached, groups = scene.script, len(scene.dfs.preorder), defaultdict(list)
    for x in scene.dfs.preorder[1:]:
        groups[found.fdom[x]].append(x)
    code = {
        "all": "total = C(reachable, 2)",
        "loop": "for each group of size s:",
        "less": "  total −= C(s, 2)",
    }
    phase = Phase(
        "Count",
        "A group",
        "is the vertices with one fdom. Every pair counts, except those within a group.",
        code,
        [scene.graph_view(Key("node", "first", "the group")), tree_view(scene)],
        ["values"],
    )
    total = comb(reached, 2)
    script.pitfall("share-none")
    script.begin(
        phase,
        f"With {reached} reachable, there are C({reached}, 2) = {total:,} pairs to start from.",
    )
    for head, members in groups.items():
        bad = comb(len(members), 2)
        total -= bad
        script.step(
            Detail.BRIEF if bad else Detail.NORMAL,
            "less",
            f"The group of {scene.names[head]} is {scene.braces(members)}, and C({len(members)}, "
            f"2) = {bad:,}.",
            f"That leaves {total:,}.",
            current=[f"v{head}", f"d{head}"],
            first=[below[head], *(f"d{x}" for x in members)],
            source=[scene.cell("fdom", x) for x in members],
        )


def _tell_pair(scene: Scene, found: Pairs, below: dict[int, str], x: int, y: int) -> None:
    script, fdom, a, b = scene.script, found.fdom, scene.names[x], scene.names[y]
    code = {"same": "same fdom: it blocks them", "flow": "else: a flow of 2 gives the paths"}
    legend = [
        Key("edge", "witness", "one path"),
        Key("edge", "merged", "the other"),
        Key("node", "removed", "blocks"),
    ]
    phase = Phase(
        "One pair",
        "By Menger’s theorem,",
        "two paths that share only their start exist unless a single vertex blocks them both.",
        code,
        [scene.graph_view(*legend), tree_view(scene)],
        ["values"],
    )
    ends = [f"v{x}", f"v{y}", f"d{x}", f"d{y}"]
    script.begin(phase, f"We look at {a} and {b}.", current=ends)
    source = [scene.cell("fdom", x), scene.cell("fdom", y)]
    if lost := [v for v in (x, y) if v in scene.unreachable]:
        script.step(
            Detail.BRIEF,
            "",
            f"No path leads from 1 to {scene.listing(lost)}.",
            "The pair does not count.",
            current=ends,
        )
    elif x == y:
        script.step(
            Detail.BRIEF, "", f"Both are {a}.", "A pair needs two different vertices.", current=ends
        )
    elif fdom[x] == fdom[y]:
        far = scene.names[fdom[x]]
        script.step(
            Detail.BRIEF,
            "same",
            f"Both {a} and {b} have the fdom {far}, so any two paths to them meet there.",
            "The pair does not count.",
            removed=[f"v{fdom[x]}", f"d{fdom[x]}"],
            current=ends,
            cut=[below[fdom[x]]],
            source=source,
        )
    else:
        paths, edge = (
            disjoint_paths(scene.graph, 0, x, y),
            {ends: i for i, ends in enumerate(scene.graph.edges)},
        )
        first, second = ([f"e{edge[hop]}" for hop in pairwise(path)] for path in paths)
        script.step(
            Detail.BRIEF,
            "flow",
            f"{a} and {b} are not in one group. The paths {scene.route(paths[0])} and "
            f"{scene.route(paths[1])} share only 1.",
            "The pair counts.",
            current=ends,
            witness=first,
            merged=second,
            source=source,
        )
