"""The Kruskal lesson: sort, merge, leaf ranges, the threshold, and a query."""

from algorithms.graph import Graph
from algorithms.kruskal.ranges import leaf_ranges
from algorithms.kruskal.tree import Order, kruskal_tree
from treetrace.answers.query import Query
from treetrace.lessons.given import NOTHING_GIVEN, Given
from treetrace.lessons.kruskal.merge import tell_merges
from treetrace.lessons.kruskal.query import default_query, tell_query
from treetrace.lessons.kruskal.ranges import sum_up, tell_ranges
from treetrace.lessons.kruskal.scene import Scene
from treetrace.lessons.kruskal.sort import tell_sort
from treetrace.lessons.kruskal.threshold import tell_threshold
from treetrace.lessons.limits import Events, check_size
from treetrace.lessons.programs import programs
from treetrace.lessons.script import Script


def kruskal_lesson(
    graph: Graph,
    order: Order = "min",
    all_edges: bool = False,
    given: Given = NOTHING_GIVEN,
    query: Query | None = None,
) -> Script:
    check_size(graph)
    events = Events()
    tree = kruskal_tree(graph, order, all_edges, events)
    scene = Scene(graph, order, tree, leaf_ranges(tree, events), events, given)
    tell_sort(scene)
    tell_merges(scene, all_edges)
    tell_ranges(scene)
    tell_threshold(scene)
    tell_query(scene, query or default_query(scene))
    sum_up(scene)
    note = "The program goes lightest first; for heaviest first, negate the weights. " * (
        order == "max"
    )
    note += "The program skips an edge inside a component." * all_edges
    scene.script.programs = programs("kruskal_tree", note.strip(), ["merge.inside"] * all_edges)
    return scene.finish()
