"""Dominance frontiers, by walking up the finished dominator tree."""

from collections import defaultdict

from algorithms.dominators.frontier import Added, WalkEnded, frontiers
from algorithms.dominators.lengauer_tarjan import dominator_tree
from algorithms.graph import NONE
from treetrace.lessons.dominators.evidence import strictly_below
from treetrace.lessons.dominators.scene import Run, Scene
from treetrace.lessons.dominators.tree import TreeTeller, tree_view
from treetrace.lessons.script import MOST_IN_A_SET, Detail, Key, Phase, Question

CODE = """
frontier[d] = {}, for every d
idom[root] = none
for y in DFS order:
  for each edge p → y:
    if p is unreachable: skip it
    d = p
    while d ≠ idom[y]:              @stop
      if y in frontier[d]: break    @again
      add y to frontier[d]          @add
      d = idom[d]
"""


def lesson(run: Run) -> Scene:
    tree = dominator_tree(run.graph, run.root, run.tries)
    frontier = frontiers(run.graph, tree, run.events)
    scene = run.stage(tree.dfs, ["idom", "frontier"])
    teller = TreeTeller(scene, tree.idom)
    teller.show_whole()
    tell_frontiers(scene, tree.idom, frontier, "We start from the finished dominator tree.")
    _sum_up(scene, {y for ys in frontier for y in ys})
    teller.draw()
    return scene


def tell_frontiers(scene: Scene, idom: list[int], frontier: list[list[int]], plan: str) -> None:
    script = scene.script
    for v in scene.dfs.preorder:
        script.set(scene.cell("frontier", v), "{}")
    legend = Key("node", "witness", "d"), Key("node", "first", "dominated by d")
    phase = Phase(
        "frontier",
        "Frontiers",
        "The frontier of d",
        "is where its dominance ends: each y such that d dominates a predecessor of y, but does "
        "not strictly dominate y.",
        CODE,
        [scene.graph_view(*legend), tree_view(scene)],
        ["values"],
    )
    script.begin(phase, plan + scene.out_of_reach())

    dominated, walked = strictly_below(scene, idom), False
    so_far: dict[int, list[int]] = defaultdict(list)
    parents, leaving = set(idom), defaultdict(list)
    for edge, d in scene.events.of(Added):
        leaving[d].append(f"e{edge}")
    for event in scene.events:
        match event:
            case Added(edge, d):
                if not so_far[d] and d in parents:  # a leaf's frontier is just where its edges go
                    _ask(scene, d, frontier[d], leaving[d], dominated[d])
                so_far[d].append(scene.graph.edges[edge][1])
                whole = "{" + ", ".join(scene.graph.names[y] for y in so_far[d]) + "}"
                script.set(scene.cell("frontier", d), scene.braces(so_far[d], 16), whole)
                _add(scene, edge, d, dominated[d])
            case WalkEnded(edge, d):
                _stop(scene, idom, edge, d, walked)
        walked = isinstance(event, Added)

    _explain(scene, idom, frontier, dominated)


def _ask(scene: Scene, d: int, frontier: list[int], leaving: list[str], dominated: str) -> None:
    if len(frontier) > MOST_IN_A_SET:
        return
    name = scene.names[d]
    question = Question(
        f"Which vertices are in the frontier of {name}?",
        [scene.graph.names[y] for y in frontier],
        [f"v{d}", f"d{d}"],
        f"Take {name} and all under it in the tree, and follow their edges. Keep each end that is "
        f"not under {name}; that may be {name} itself.",
        kind="set",
        because=f"Each lit edge starts at a vertex that {name} dominates, and ends at one that it "
        "does not strictly dominate.",
        proof={
            "witness": [f"v{d}", f"d{d}", *leaving],
            "current": [f"v{y}" for y in frontier],
            "first": [dominated],
        },
    )
    scene.script.ask(question)


def _here(scene: Scene, edge: int) -> list[str]:
    y = scene.graph.edges[edge][1]
    return [*scene.here(y), f"e{edge}", f"d{y}"]


def _add(scene: Scene, edge: int, d: int, dominated: str) -> None:
    names, (p, y) = scene.names, scene.graph.edges[edge]
    fails = "no vertex strictly dominates itself" if d == y else f"it does not dominate {names[y]}"
    scene.script.step(
        f"add.e{edge}.v{d}",
        Detail.BRIEF,
        "add",
        f"Edge {scene.edge_name(edge)}: {names[d]} dominates {'itself' if d == p else names[p]}, "
        f"a predecessor of {names[y]}, but {fails}.",
        f"{names[y]} joins the frontier of {names[d]}.",
        current=_here(scene, edge),
        witness=[f"v{d}", f"d{d}"],
        first=[dominated],
        changed=[scene.cell("frontier", d)],
        source=[scene.cell("idom", y)] * scene.has("idom"),
    )


def _stop(scene: Scene, idom: list[int], edge: int, d: int, walked: bool) -> None:
    names, y, line = scene.names, scene.graph.edges[edge][1], "stop"
    if d == NONE:
        why = "the walk has passed the root"
    elif d == idom[y]:
        why = f"{names[d]} is idom({names[y]}), so it and all above it strictly dominate {names[y]}"
    else:
        line = "again"
        why = f"an earlier walk has given {names[y]} to {names[d]}, and gone on from there"
    scene.script.step(
        f"stop.e{edge}",
        Detail.NORMAL if scene.has("idom") and not walked else Detail.FULL,
        line,
        f"Edge {scene.edge_name(edge)}: {why}.",
        "The walk stops." if walked else "Nothing is added.",
        current=_here(scene, edge),
        witness=[] if d == NONE else [f"v{d}", f"d{d}"],
        source=[scene.cell("idom", y)] * scene.has("idom"),
    )


def _sum_up(scene: Scene, in_some: set[int]) -> None:
    use = (
        "In the given graph, a vertex is control dependent on those in its post-dominance frontier."
        if scene.post
        else "In SSA form, a variable set in d needs a φ in each vertex of d’s frontier and, "
        "as a φ sets it too, in their frontiers in turn."
    )
    joins = [y for y in scene.dfs.preorder if y in in_some]
    so = f"In some frontier: {scene.listing(joins)}." if joins else "Here every frontier is empty."
    say = f"Every {scene.reachable('edge')} has been walked. {use}"
    scene.script.step("end", Detail.BRIEF, "", say, so)


def _explain(
    scene: Scene, idom: list[int], frontier: list[list[int]], dominated: dict[int, str]
) -> None:
    parents = set(idom)
    for d in scene.dfs.preorder:
        name, edge_of = scene.names[d], frontier[d]
        say = f"{name} strictly dominates no vertex. Edges from {name}"
        if d in parents:
            say = f"{name} strictly dominates the green vertices. Edges from {name} and from them"
        leads = f"lead on to {scene.listing(edge_of)}" if edge_of else "lead nowhere else"
        scene.script.why(
            [scene.cell("frontier", d)],
            f"{say} {leads}." if scene.heads[d] else f"No edge leaves {name}.",
            f"frontier({name}) = {scene.braces(edge_of)}.",
            current=[f"v{y}" for y in edge_of],
            witness=[f"v{d}"],
            first=[dominated[d]],
        )
