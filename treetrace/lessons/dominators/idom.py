"""Phase 4: immediate dominators, with the dominator tree growing beside the graph."""

from algorithms.dominators.rdom import Dominators, IdomFound
from treetrace import words
from treetrace.drawing.shapes import Link
from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.dominators.sdom import Witness
from treetrace.lessons.script import Detail, Key, Phase, View

CODE = {
    "loop": "for u in DFS order:",
    "if": "  if rdom[u] == u:",
    "same": "    idom[u] = sdom[u]",
    "else": "  else:",
    "borrow": "    idom[u] = idom[rdom[u]]",
}
GRAPH_LEGEND = [
    Key("edge", "tree", "tree edge"),
    Key("edge", "other", "other edge"),
    Key("edge", "witness", "path that decides"),
    Key("node", "witness", "idom"),
    Key("note", "9", "entry time"),
]


def tell_idom(scene: Scene, found: Dominators, witnesses: dict[int, Witness]) -> None:
    script, below = scene.script, scene.dfs.preorder[1:]
    phase = Phase(
        "idom",
        "idom(u),",
        "the immediate dominator, is the last vertex before u that every path from the root to u "
        "must pass. It is u’s parent in the dominator tree.",
        CODE,
        [
            scene.graph_view(*GRAPH_LEGEND),
            View("dominators", "Dominator tree", [Key("edge", "tree", "idom(u) → u")]),
        ],
        ["values"],
    )
    scene.reset_vertices()
    for edge in scene.other_edges:
        script.set(f"e{edge}", "other")
    script.set(f"d{scene.root}", "done")
    script.begin(phase, "It is sdom(u), unless a path gets around sdom(u).")

    for event in scene.events:
        if isinstance(event, IdomFound):
            _decide(scene, found, witnesses, event.vertex)
    _sum_up(scene, found)

    nodes = {v: scene.node("d", v, "hidden") for v in scene.dfs.preorder}
    links = [Link(f"i{u}", f"d{found.idom[u]}", f"d{u}", "hidden") for u in below]
    scene.side_tree("dominators", nodes, found.idom, links, gap=9)


def _decide(scene: Scene, found: Dominators, witnesses: dict[int, Witness], u: int) -> None:
    sdom, rdom, idom, depth = found.sdom[u], found.rdom[u], found.idom[u], scene.dfs.depth
    name, semi, relative = scene.names[u], scene.names[sdom], scene.names[rdom]
    if rdom == u:
        line, source = "same", scene.cell("sdom", u)
        lit = [scene.tree_paths.above(u, depth[u] - depth[sdom])]
        say = (
            f"rdom({name}) = {name}: on the tree path from just below {semi} down to {name}, no "
            f"sdom is earlier than {semi}, so no path gets around {semi}."
        )
        if sdom == scene.root:
            say = f"rdom({name}) = {name}, since no sdom can be earlier than the root {semi}."
        so = f"idom({name}) = sdom({name}) = {semi}."
    else:
        line, source = "borrow", scene.cell("idom", rdom)
        lit = [scene.tree_paths.above(u, depth[u] - depth[rdom]), witnesses[rdom].edges]
        say = (
            f"rdom({name}) = {relative}, not {name}: a path from sdom({relative}) = "
            f"{scene.names[found.sdom[rdom]]} through {relative} gets around sdom({name}) = "
            f"{semi}, so {name} has the same idom as {relative}."
        )
        so = f"idom({name}) = idom({relative}) = {scene.names[idom]}."
    for id, role in ((f"v{u}", "done"), (f"d{u}", "done"), (f"i{u}", "tree")):
        scene.script.set(id, role)
    scene.script.step(
        Detail.BRIEF,
        line,
        say,
        so,
        current=[f"v{u}", f"d{u}", f"i{u}", scene.table.record(u)],
        witness=[f"v{idom}", f"d{idom}", *lit],
        changed=[scene.put("idom", u, idom)],
        source=[scene.cell("rdom", u), source],
    )


def _sum_up(scene: Scene, found: Dominators) -> None:
    differing = [u for u in scene.dfs.preorder[1:] if found.idom[u] != found.sdom[u]]
    say = (
        f"The dominator tree is complete, with {words.vertices(len(scene.dfs.preorder))}: every "
        f"path from {scene.names[scene.root]} to a vertex must pass all its ancestors in this tree."
    )
    if scene.unreachable:
        say += f" Unreachable, so left out: {scene.listing(scene.unreachable)}."
    if differing:
        so = f"idom differs from sdom at {scene.listing(differing)}."
    else:
        so = "Here idom never differs from sdom."
    scene.reset_vertices()
    cells = [scene.cell(row, u) for u in differing for row in ("sdom", "idom")]
    scene.script.step(Detail.BRIEF, "", say, so, source=cells)
