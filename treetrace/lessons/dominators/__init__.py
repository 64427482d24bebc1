"""The dominator lesson: DFS order, sdom, rdom, idom."""

from algorithms.dominators.rdom import dominators
from algorithms.graph import Graph
from treetrace.lessons.dominators.dfs import tell_dfs
from treetrace.lessons.dominators.idom import tell_idom
from treetrace.lessons.dominators.rdom import tell_rdom
from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.dominators.sdom import tell_sdom
from treetrace.lessons.given import NOTHING_GIVEN, Given
from treetrace.lessons.script import Script, check_size


def dominator_lesson(
    graph: Graph, root: int, by_name: bool = False, given: Given = NOTHING_GIVEN
) -> Script:
    check_size(graph)
    events: list[object] = []
    found = dominators(graph, root, by_name, events.append)
    scene = Scene(graph, found.dfs, events, given, rows=["sdom", "rdom", "idom"])
    tell_dfs(scene, by_name)
    witnesses = tell_sdom(scene)
    tell_rdom(scene, found.sdom)
    tell_idom(scene, found, witnesses)
    return scene.finish()
