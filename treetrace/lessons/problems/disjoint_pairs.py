"""Disjoint pairs: fdom, the groups, the count, and one pair looked at closely."""

from itertools import pairwise

from algorithms.dominators.tree import DominatorTree
from algorithms.problems.disjoint_pairs import (
    FdomFound,
    GroupRemoved,
    Pairs,
    PairsCounted,
    disjoint_pairs,
    disjoint_paths,
)
from treetrace.lessons.dominators.evidence import strictly_below
from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.dominators.tree import TreeTeller, tree_view
from treetrace.lessons.given import NOTHING_GIVEN
from treetrace.lessons.limits import Events
from treetrace.lessons.script import Detail, Key, Phase, Question, Script
from treetrace.lessons.sentence import ANSWER
from treetrace.problems.cases import Case

ON_A_DAG = """
for x ≠ 1, in topological order:
  if x is unreachable: skip it
  P = x’s reachable predecessors
  if 1 is in P: fdom[x] = x         @root
  elif all of P have one fdom, f:
    fdom[x] = f                     @same
  else: fdom[x] = x                 @differ
"""
FROM_THE_TREE = """
for x ≠ 1, down the dominator tree:
  if idom[x] == 1: fdom[x] = x      @root
  else: fdom[x] = fdom[idom[x]]     @same
"""
COUNT = """
r = how many vertices 1 reaches
total = C(r, 2)
for each group, of size s:
  total −= C(s, 2)                  @less
"""
PAIR = """
if x == y: no                       @one
elif either is unreachable: no      @lost
elif they are in one group: no      @same
else: a flow of 2 gives the paths   @flow
"""


def lesson(case: Case, pair: tuple[int, ...]) -> Script:
    graph, events = case.graph, Events()
    found = disjoint_pairs(graph, 0, events)
    (tree,) = events.of(DominatorTree)
    scene = Scene(graph, found.dfs, events, NOTHING_GIVEN, ["idom", "fdom"], "Disjoint pairs")
    teller, below = TreeTeller(scene, tree.idom), strictly_below(scene, tree.idom)
    teller.show_whole()
    scene.spoils("idom")
    _tell_fdom(scene, found, {head: below[head] for head in set(tree.idom) & set(below)})
    _tell_count(scene, below)
    last = found.dfs.preorder[-1]
    others = found.dfs.preorder[-2:0:-1]
    apart = [v for v in others if found.fdom[v] != found.fdom[last]]
    x, y = pair or ((apart or others or [0])[0], last)
    _tell_pair(scene, found, below, x, y)
    scene.script.step(
        "end",
        Detail.BRIEF,
        "",
        f"Each {scene.reachable('pair')} has two such paths unless it lies within one group.",
        f"The answer is {found.total:,}.",
    )
    teller.draw()
    return scene.finish()


def _tell_fdom(scene: Scene, found: Pairs, below: dict[int, str]) -> None:
    """`below` has the vertices that strictly dominate some others, with the group of those."""
    script, names, one = scene.script, scene.names, scene.names[0]
    phase = Phase(
        "fdom",
        "fdom",
        "fdom(x),",
        f"the farthest dominator, is the child of {one} above x in the dominator tree. Two "
        f"{scene.reachable('vertices')} have disjoint paths from {one} unless their fdom is the "
        "same.",
        ON_A_DAG if found.acyclic else FROM_THE_TREE,
        [scene.graph_view(Key("node", "witness", "where it comes from")), tree_view(scene)],
        ["values"],
    )
    graph = f"The part that {one} reaches" if scene.unreachable else "This graph"
    plan = (
        f"{graph} is a DAG, so one pass finds it, with no need of the tree."
        if found.acyclic
        else f"{graph} has a cycle, so we read it from the tree."
    )
    script.begin(phase, plan + scene.out_of_reach())
    script.veil("dominators")
    for x, sources in scene.events.of(FdomFound):
        far, sources = found.fdom[x], list(dict.fromkeys(sources))
        so = f"fdom({names[x]}) = {names[far]}."
        if 0 not in scene.tails[x]:
            _ask(scene, x, far)
        cuts = ", and without it the shaded vertices are cut off" * (far in below)
        script.why(
            [scene.cell("fdom", x)],
            f"{names[far]} is a child of {one} in the dominator tree{cuts}.",
            so,
            removed=[f"v{far}"],
            cut=[below[far]] if cuts else [],
        )
        script.step(
            f"set.v{x}",
            Detail.BRIEF,
            *_reason(scene, found, x, sources),
            so,
            current=[*scene.here(x), f"d{x}"],
            witness=[f"v{p}" for p in sources],
            changed=[scene.put("fdom", x, far)],
            source=[scene.cell("fdom", p) for p in sources if p],
        )


def _ask(scene: Scene, x: int, far: int) -> None:
    name, one = scene.names[x], scene.names[0]
    question = Question(
        f"What is fdom({name})?",
        [scene.graph.names[far]],
        scene.here(x),
        f"After the root, which vertex must every path to {name} pass first? It may be {name}.",
        f"{ANSWER} dominates {name}, but is not the child of {one} above it.",
        goal=f"v{x}",
        proof={"witness": [f"v{far}", scene.tree_paths.above(x, scene.dfs.depth[x])]},
    )
    scene.script.ask(question)


def _reason(scene: Scene, found: Pairs, x: int, sources: list[int]) -> tuple[str, str]:
    """The line of pseudocode that gives fdom(x), and why it applies."""
    name, far, one = scene.names[x], scene.names[found.fdom[x]], scene.names[0]
    listed, predecessor = scene.listing(sources), scene.predecessor(x)
    if not found.acyclic:
        if 0 in sources:
            return "root", f"{name} is a child of {one} in the tree."
        return "same", f"{name} hangs under {listed} in the tree, whose fdom is {far}."
    if 0 in sources:
        scene.script.pitfall("root-predecessor")
        return "root", f"{one} has an edge to {name}, so no vertex between them dominates it."
    if found.fdom[x] != x:
        return "same", f"Every {predecessor} of {name} ({listed}) has the fdom {far}."
    return "differ", (
        f"{name}’s {predecessor}s {listed} do not all share an fdom, so no vertex but {one} is on "
        "every way in."
    )


def _tell_count(scene: Scene, below: dict[int, str]) -> None:
    script, reached = scene.script, len(scene.dfs.preorder)
    phase = Phase(
        "count",
        "Count",
        "A group",
        f"is the vertices with one fdom. Every {scene.reachable('pair')} counts, except those "
        "within a group.",
        COUNT,
        [scene.graph_view(Key("node", "first", "the group")), tree_view(scene)],
        ["values"],
    )
    ((pairs,),) = scene.events.of(PairsCounted)
    script.pitfall("share-none")
    script.begin(phase, f"With {reached} reachable, we start from C({reached}, 2) = {pairs:,}.")
    for head, members, within, left in scene.events.of(GroupRemoved):
        script.step(
            f"group.v{head}",
            Detail.BRIEF if within else Detail.NORMAL,
            "less",
            f"The group of {scene.names[head]} is {scene.braces(members)}, and C({len(members)}, "
            f"2) = {within:,}.",
            f"That leaves {left:,}.",
            current=[f"v{head}", f"d{head}"],
            first=[below[head], *(f"d{x}" for x in members)],
            source=[scene.cell("fdom", x) for x in members],
        )


def _tell_pair(scene: Scene, found: Pairs, below: dict[int, str], x: int, y: int) -> None:
    fdom, a, b, one = found.fdom, scene.names[x], scene.names[y], scene.names[0]
    legend = [
        Key("edge", "witness", "one path"),
        Key("edge", "merged", "the other"),
        Key("node", "removed", "blocks"),
        Key("node", "cut", "behind it"),
    ]
    phase = Phase(
        "pair",
        "One pair",
        "By Menger’s theorem,",
        f"two {scene.reachable('vertices')} have paths that share only their start, unless one "
        "other vertex is on every path to either.",
        PAIR,
        [scene.graph_view(*legend), tree_view(scene)],
        ["values"],
    )
    marks = {"current": [f"v{x}", f"v{y}", *(f"d{v}" for v in (x, y) if v in below)]}
    scene.script.begin(phase, f"We look at {a} and {b}.", **marks)
    so = "The pair does not count."
    if x == y:
        line, say, so = "one", f"Both are {a}.", "A pair needs two different vertices."
    elif lost := [v for v in (x, y) if v in scene.unreachable]:
        line, say = "lost", f"No path leads from {one} to {scene.listing(lost)}."
    elif (far := fdom[x]) == fdom[y]:
        line = "same"
        say = f"Both {a} and {b} have the fdom {scene.names[far]}"
        say += ", so any two paths to them meet there."
        marks = {"removed": [f"v{far}", f"d{far}"], **marks, "cut": [below[far]]}
    else:
        paths = disjoint_paths(scene.graph, 0, x, y)
        edge = {ends: i for i, ends in enumerate(scene.graph.edges)}
        for role, path in zip(("witness", "merged"), paths, strict=True):
            marks[role] = [f"e{edge[hop]}" for hop in pairwise(path)]
        line, so = "flow", "The pair counts."
        say = (
            f"{a} and {b} are not in one group. The paths {scene.route(paths[0])} and "
            f"{scene.route(paths[1])} share only {one}."
        )
    source = [scene.cell("fdom", x), scene.cell("fdom", y)]
    scene.script.step("verdict", Detail.BRIEF, line, say, so, **marks, source=source)
