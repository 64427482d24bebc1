"""The Kruskal lesson: sort, merge, leaf ranges."""

from algorithms.graph import Graph
from algorithms.kruskal.ranges import leaf_ranges
from algorithms.kruskal.tree import Order, kruskal_tree
from treetrace.lessons.given import NOTHING_GIVEN, Given
from treetrace.lessons.kruskal.merge import tell_merges
from treetrace.lessons.kruskal.ranges import tell_ranges
from treetrace.lessons.kruskal.scene import Scene
from treetrace.lessons.kruskal.sort import tell_sort
from treetrace.lessons.script import Script, check_size


def kruskal_lesson(
    graph: Graph, order: Order = "min", all_edges: bool = False, given: Given = NOTHING_GIVEN
) -> Script:
    check_size(graph)
    events: list[object] = []
    tree = kruskal_tree(graph, order, all_edges, events.append)
    scene = Scene(graph, order, tree, leaf_ranges(tree, events.append), events, given)
    tell_sort(scene)
    tell_merges(scene, all_edges)
    tell_ranges(scene)
    return scene.finish()
