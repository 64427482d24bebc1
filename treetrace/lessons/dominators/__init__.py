"""The dominator course: a lesson for each method, one on frontiers, and the proofs."""

from pkgutil import resolve_name
from typing import NamedTuple

from algorithms.graph import EdgeOrder, Graph
from treetrace.answers.methods import METHODS
from treetrace.lessons.dominators.scene import Run, Scene
from treetrace.lessons.given import NOTHING_GIVEN, Given
from treetrace.lessons.limits import Events, check_size
from treetrace.lessons.programs import programs
from treetrace.lessons.script import Script


class Topic(NamedTuple):
    title: str
    teaches: str
    lesson: str  # "module:function" in this package, from a Run to a Scene
    checks: tuple[str, ...] = ("sizes", "idom")


COURSE = {
    **{
        method.name: Topic(f"{i}. {method.title}", method.teaches, method.lesson, method.checks)
        for i, method in enumerate(METHODS.values(), 1)
    },
    "frontier": Topic("Frontiers", "Where a vertex’s dominance ends.", "frontier:lesson"),
    "proofs": Topic("Why it works", "Three short proofs, drawn on this graph.", "proofs:lesson"),
}
_PROGRAMS = {"rdom": "rdom", "lengauer-tarjan": "lengauer_tarjan"}


def dominator_lesson(
    graph: Graph,
    root: int,
    tries: EdgeOrder = "input",
    given: Given = NOTHING_GIVEN,
    method: str = "rdom",
    post: bool = False,
) -> Script:
    """With `post`, the graph has been reversed already, and the root is its exit."""
    check_size(graph)
    tell = resolve_name(f"{__name__}.{COURSE[method].lesson}")
    scene: Scene = tell(Run(graph, root, tries, Events(), given, post))
    if method in _PROGRAMS:
        note = "Give the program the reversed graph." * post
        note += " The program tries edges in input order." * (tries != "input")
        scene.script.programs = programs(_PROGRAMS[method], note.strip())
    return scene.finish()
