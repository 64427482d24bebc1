"""Phase 5: a question about the graph becomes a question about one node."""

from algorithms.graph import NONE
from algorithms.kruskal.queries import JumpTried
from treetrace.answers.query import Query, answer
from treetrace.lessons.kruskal.bottleneck import tell_bottleneck
from treetrace.lessons.kruskal.reachable import tell_reachable
from treetrace.lessons.kruskal.scene import Scene
from treetrace.lessons.limits import Events


def default_query(scene: Scene) -> Query:
    """A bottleneck with a long climb: from the deepest leaf to the far side of its tree."""
    tree, parent, depth = scene.tree, scene.tree.parents(), [0] * len(scene.tree.children)
    for node in reversed(range(len(depth))):
        depth[node] = 0 if parent[node] == NONE else depth[parent[node]] + 1
    u = max(range(len(scene.graph)), key=depth.__getitem__)
    others = next(under for root in tree.roots if u in (under := scene.picture.under(root)))
    return Query("bottleneck", u, others[-1] if 2 * others.index(u) < len(others) else others[0])


def tell_query(scene: Scene, query: Query) -> None:
    events = Events()
    found = answer(scene.graph, scene.order, scene.tree, scene.ranges, query, events)
    tell = tell_bottleneck if query.kind == "bottleneck" else tell_reachable
    tell(scene, query, found, events.of(JumpTried))
