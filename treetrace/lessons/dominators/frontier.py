"""Dominance frontiers, by walking up the finished dominator tree."""

from collections import defaultdict

from algorithms.dominators.frontier import Added, WalkEnded
from algorithms.dominators.tree import DominatorTree
from algorithms.graph import NONE
from treetrace.lessons.dominators.evidence import strictly_below
from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.dominators.tree import TreeTeller, tree_view
from treetrace.lessons.script import Detail, Key, Phase

CODE = {
    "loop": "for y in DFS order:",
    "edges": "  for each edge p → y:",
    "start": "    d = p",
    "stop": "    while d != idom[y]:",
    "add": "      add y to frontier[d]",
    "climb": "      d = idom[d]",
}


def tell_frontiers(scene: Scene, tree: DominatorTree, frontier: list[list[int]]) -> None:
    script, names, teller = scene.script, scene.names, TreeTeller(scene, tree.idom)
    teller.show_whole()
    for v in scene.dfs.preorder:
        script.set(scene.cell("frontier", v), "{}")
    phase = Phase(
        "Frontiers",
        "The frontier of d",
        "is where its dominance ends: each y such that d dominates a predecessor of y, but does "
        "not strictly dominate y.",
        CODE,
        [
            scene.graph_view(Key("node", "witness", "d"), Key("node", "first", "dominated by d")),
            tree_view(scene),
        ],
        ["values"],
    )
    script.begin(phase, f"We start from the finished dominator tree.{scene.out_of_reach()}")

    dominated, so_far, walked = strictly_below(scene, tree.idom), defaultdict(list), False
    for event in scene.events:
        if not isinstance(event, Added | WalkEnded):
            continue
        edge, d = event
        p, y = scene.graph.edges[edge]
        opening, current = f"Edge {scene.edge_name(edge)}:", [*scene.here(y), f"e{edge}", f"d{y}"]
        if isinstance(event, Added):
            so_far[d].append(y)
            script.set(scene.cell("frontier", d), scene.braces(so_far[d], 16))
            fails = (
                "no vertex strictly dominates itself"
                if d == y
                else f"it does not dominate {names[y]}"
            )
            script.step(
                Detail.BRIEF,
                "add",
                f"{opening} {names[d]} dominates {'itself, a' if d == p else f'{names[p]}, a'} "
                f"predecessor of {names[y]}, but {fails}.",
                f"{names[y]} joins the frontier of {names[d]}.",
                current=current,
                witness=[f"v{d}", f"d{d}"],
                first=[dominated[d]],
                changed=[scene.cell("frontier", d)],
                source=[scene.cell("idom", y)],
            )
            walked = True
            continue
        if d == NONE:
            why = "the walk has passed the root"
        elif d == tree.idom[y]:
            why = (
                f"{names[d]} is idom({names[y]}), so it and all above it strictly dominate "
                f"{names[y]}"
            )
        else:
            why = f"an earlier walk has given {names[y]} to {names[d]}, and gone on from there"
        so = "The walk stops." if walked else "Nothing is added."
        at = [] if d == NONE else [f"v{d}", f"d{d}"]
        detail = Detail.FULL if walked else Detail.NORMAL
        script.step(
            detail,
            "stop",
            f"{opening} {why}.",
            so,
            current=current,
            witness=at,
            source=[scene.cell("idom", y)],
        )
        walked = False

    _explain(scene, frontier, dominated)
    joins = [y for y in scene.dfs.preorder if any(y in frontier[d] for d in scene.dfs.preorder)]
    use = (
        "A vertex is control dependent on those in its post-dominance frontier."
        if scene.post
        else "In SSA form, a variable set in d needs a φ in each vertex of d’s frontier and, "
        "as a φ sets it too, in their frontiers in turn."
    )
    so = f"In some frontier: {scene.listing(joins)}." if joins else "Here every frontier is empty."
    script.step(Detail.BRIEF, "", f"Every edge has been walked. {use}", so)
    teller.draw()


def _explain(scene: Scene, frontier: list[list[int]], dominated: dict[int, str]) -> None:
    for d in scene.dfs.preorder:
        name, edge_of = scene.names[d], frontier[d]
        leads = f"lead on to {scene.listing(edge_of)}" if edge_of else "lead nowhere else"
        scene.script.why(
            [scene.cell("frontier", d)],
            f"{name} strictly dominates the green vertices. Edges from {name} and from them "
            f"{leads}.",
            f"frontier({name}) = {scene.braces(edge_of)}.",
            current=[f"v{y}" for y in edge_of],
            witness=[f"v{d}"],
            first=[dominated[d]],
        )
