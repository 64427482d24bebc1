"""The dominator course: a lesson for each method, one on frontiers, and the proofs."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from algorithms.dfs import DfsTree
from algorithms.dominators.cooper import cooper as by_fingers
from algorithms.dominators.frontier import frontiers
from algorithms.dominators.iterative import iterative as by_sets
from algorithms.dominators.lengauer_tarjan import lengauer_tarjan
from algorithms.dominators.methods import dominator_tree
from algorithms.dominators.rdom import dominators
from algorithms.dominators.removal import removal as by_removal
from algorithms.dominators.semi_nca import semi_nca
from algorithms.graph import Graph
from treetrace.lessons.dominators.buckets import BucketTeller
from treetrace.lessons.dominators.cooper import tell_cooper
from treetrace.lessons.dominators.dfs import tell_dfs
from treetrace.lessons.dominators.frontier import tell_frontiers
from treetrace.lessons.dominators.idom import tell_climbs, tell_rules
from treetrace.lessons.dominators.iterative import tell_iterative
from treetrace.lessons.dominators.proofs import Prover
from treetrace.lessons.dominators.rdom import tell_rdom
from treetrace.lessons.dominators.removal import tell_removal
from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.dominators.sdom import tell_sdom
from treetrace.lessons.given import NOTHING_GIVEN, Given
from treetrace.lessons.script import Events, Phase, Script, View, check_size


class Run(NamedTuple):
    graph: Graph
    root: int
    by_name: bool
    events: Events
    stage: Callable[[DfsTree, Sequence[str]], Scene]  # from the table's rows


def _removal(run: Run) -> Scene:
    dfs, idom = by_removal(*run[:4])
    tell_removal(scene := run.stage(dfs, ["entry", "idom"]), idom)
    return scene


def _iterative(run: Run) -> Scene:
    dfs, idom = by_sets(*run[:4])
    tell_iterative(scene := run.stage(dfs, ["entry", "idom"]), idom)
    return scene


def _rdom(run: Run) -> Scene:
    found = dominators(*run[:4])
    tell_dfs(scene := run.stage(found.dfs, ["entry", "sdom", "rdom", "idom"]), run.by_name)
    witnesses = tell_sdom(scene)
    tell_rdom(scene, found.sdom)
    tell_rules(scene, found, witnesses)
    return scene


def _lengauer_tarjan(run: Run) -> Scene:
    found = lengauer_tarjan(*run[:4])
    scene = run.stage(found.dfs, ["entry", "sdom", "bucket", "rdom", "idom"])
    tell_dfs(scene, run.by_name)
    tell_rules(scene, found, tell_sdom(scene, BucketTeller(scene, found.sdom, found.rdom)))
    return scene


def _semi_nca(run: Run) -> Scene:
    dfs, idom = semi_nca(*run[:4])
    tell_dfs(scene := run.stage(dfs, ["entry", "sdom", "idom"]), run.by_name)
    tell_climbs(scene, idom, tell_sdom(scene))
    return scene


def _cooper(run: Run) -> Scene:
    dfs, idom = by_fingers(*run[:4])
    tell_cooper(scene := run.stage(dfs, ["rank", "guess", "idom"]), idom)
    return scene


def _frontier(run: Run) -> Scene:
    tree = dominator_tree(*run[:3])
    found = frontiers(run.graph, tree, run.events)
    tell_frontiers(scene := run.stage(tree.dfs, ["idom", "frontier"]), tree, found)
    return scene


def _proofs(run: Run) -> Scene:
    found = dominators(*run[:4])
    scene = run.stage(found.dfs, ["entry", "sdom", "rdom", "idom"])
    Prover(scene, found).tell()
    return scene


class Topic(NamedTuple):
    title: str
    teaches: str
    tell: Callable[[Run], Scene]


COURSE = {
    "removal": Topic("1. Removal", "The definition: take a vertex out, and search.", _removal),
    "iterative": Topic(
        "2. Iterative sets", "Data flow: sets that shrink to a fixed point.", _iterative
    ),
    "rdom": Topic("3. sdom and rdom", "The fast idea, in four separate phases.", _rdom),
    "lengauer-tarjan": Topic(
        "4. Lengauer–Tarjan", "Buckets stand in for the rdom phase.", _lengauer_tarjan
    ),
    "semi-nca": Topic("5. Semi-NCA", "sdom, then a short climb. LLVM uses it.", _semi_nca),
    "cooper": Topic("6. Cooper", "Two fingers meet in a tree of guesses.", _cooper),
    "frontier": Topic("Frontiers", "Where a vertex’s dominance ends.", _frontier),
    "proofs": Topic("Why it works", "Three short proofs, drawn on this graph.", _proofs),
}


def dominator_lesson(
    graph: Graph,
    root: int,
    by_name: bool = False,
    given: Given = NOTHING_GIVEN,
    method: str = "rdom",
    post: bool = False,
) -> Script:
    """With `post`, the graph has been reversed already, and the root is its exit."""
    check_size(graph)
    events = Events()

    def stage(dfs: DfsTree, rows: Sequence[str]) -> Scene:
        scene = Scene(graph, dfs, events, given, rows, f"{'Post-d' if post else 'D'}ominator tree")
        if post:
            _tell_reversal(scene)
        return scene

    return COURSE[method].tell(Run(graph, root, by_name, events, stage)).finish()


def _tell_reversal(scene: Scene) -> None:
    scene.post, exit = True, scene.names[scene.root]
    phase = Phase(
        "Reverse",
        "d post-dominates u",
        "when every path from u to the exit passes d.",
        {"reverse": "reverse every edge", "root": "root = the exit", "go": "find the dominators"},
        [scene.graph_view(), View("original", "The graph as it was given")],
        ["values"],
    )
    plan = (
        f"So reverse every edge, and take {exit} as the root: each idom found is then "
        "an immediate post-dominator."
    )
    if scene.unreachable:
        plan += f" {scene.listing(scene.unreachable)} cannot reach {exit}."
    scene.script.begin(phase, plan, current=[f"v{scene.root}", f"o{scene.root}"])
