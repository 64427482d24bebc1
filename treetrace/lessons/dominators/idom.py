"""idom from sdom and rdom, by two rules."""

from collections.abc import Sequence

from algorithms.dominators.rdom import Dominators
from algorithms.dominators.tree import IdomFound
from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.dominators.tree import TreeTeller
from treetrace.lessons.dominators.witness import Witness
from treetrace.lessons.script import Key

RULES = """
for u in DFS order, but the root:
  if rdom[u] == u:
    idom[u] = sdom[u]               @same
  else:
    idom[u] = idom[rdom[u]]         @borrow
"""
LEGEND = [
    Key("edge", "tree", "tree"),
    Key("edge", "other", "other"),
    Key("note", "#9", "entry time"),
]


def tell_rules(scene: Scene, found: Dominators, witnesses: dict[int, Witness]) -> None:
    tree = TreeTeller(scene, found.idom)
    for edge in scene.other_edges:
        scene.script.set(f"e{edge}", "other")
    scene.script.pitfall("sdom-is-idom")
    plan = "It is sdom(u), unless a path gets around sdom(u)."
    tree.begin(RULES, plan, *LEGEND, Key("edge", "witness", "path that decides"))
    for event in scene.events:
        if isinstance(event, IdomFound):
            tree.ask(event.vertex)
            _apply_rule(tree, found, witnesses, event.vertex)
    sum_up(tree, found.sdom)


def _apply_rule(tree: TreeTeller, found: Dominators, witnesses: dict[int, Witness], u: int) -> None:
    scene, sdom, rdom = tree.scene, found.sdom[u], found.rdom[u]
    name, semi, relative, depth = (
        scene.names[u],
        scene.names[sdom],
        scene.names[rdom],
        scene.dfs.depth,
    )
    if rdom == u:
        say = (
            f"rdom({name}) = {name}: on the tree path from just below {semi} down to {name}, no "
            f"sdom is earlier than {semi}, so no path gets around {semi}."
        )
        if sdom == scene.root:
            say = f"rdom({name}) = {name}, since no sdom can be earlier than the root {semi}."
        lit = [scene.tree_paths.above(u, depth[u] - depth[sdom])]
        source = [scene.cell("rdom", u), scene.cell("sdom", u)]
        tree.place(u, "same", say, f"idom({name}) = sdom({name}) = {semi}.", lit, source)
        return
    lit = [scene.tree_paths.above(u, depth[u] - depth[rdom]), witnesses[rdom].edges]
    say = (
        f"rdom({name}) = {relative}, not {name}: a path from sdom({relative}) = "
        f"{scene.names[found.sdom[rdom]]} through {relative} gets around sdom({name}) = "
        f"{semi}, so {name} has the same idom as {relative}."
    )
    so = f"idom({name}) = idom({relative}) = {scene.names[found.idom[u]]}."
    tree.asides[u] = f"The lit path gets around its sdom, {semi}.", lit
    tree.place(u, "borrow", say, so, lit, [scene.cell("rdom", u), scene.cell("idom", rdom)])


def sum_up(tree: TreeTeller, sdom: Sequence[int]) -> None:
    scene = tree.scene
    differing = [u for u in scene.dfs.preorder[1:] if tree.idom[u] != sdom[u]]
    so = f"idom differs from sdom at {scene.listing(differing)}."
    cells = [scene.cell(row, u) for u in differing for row in ("sdom", "idom")]
    tree.sum_up(so if differing else "Here idom never differs from sdom.", cells)
