"""The dominator course: a lesson for each method, one on frontiers, and the proofs."""

from pkgutil import resolve_name
from typing import NamedTuple

from algorithms.graph import Graph
from treetrace.answers.methods import METHODS
from treetrace.lessons.dominators.scene import Run, Scene
from treetrace.lessons.given import NOTHING_GIVEN, Given
from treetrace.lessons.limits import Events, check_size
from treetrace.lessons.script import Script


class Topic(NamedTuple):
    title: str
    teaches: str
    lesson: str  # "module:function" in this package, from a Run to a Scene
    checks: tuple[str, ...] = ("idom",)


COURSE = {
    **{
        method.name: Topic(f"{i}. {method.title}", method.teaches, method.lesson, method.checks)
        for i, method in enumerate(METHODS.values(), 1)
    },
    "frontier": Topic("Frontiers", "Where a vertex’s dominance ends.", "frontier:lesson"),
    "proofs": Topic("Why it works", "Three short proofs, drawn on this graph.", "proofs:lesson"),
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
    tell = resolve_name(f"{__name__}.{COURSE[method].lesson}")
    scene: Scene = tell(Run(graph, root, by_name, Events(), given, post))
    return scene.finish()
