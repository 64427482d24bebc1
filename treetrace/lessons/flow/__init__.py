"""The lessons on what a compiler does with dominators."""

from typing import NamedTuple

from algorithms.dominators.post import NoExitError
from algorithms.graph import Graph
from treetrace.answers.flow import NEEDS_PROGRAM
from treetrace.errors import InputError
from treetrace.formats.reading import Reading
from treetrace.lessons.flow import blocks, control, loops, ssa
from treetrace.lessons.given import NOTHING_GIVEN, Given
from treetrace.lessons.limits import check_size
from treetrace.lessons.script import Script


class Use(NamedTuple):
    title: str
    teaches: str
    needs_program: bool = False


USES = {
    "blocks": Use("Blocks", "From a program to its graph.", needs_program=True),
    "loops": Use("Loops", "Back edges, natural loops and their nesting."),
    "ssa": Use("SSA form", "Place the φ functions, and rename.", needs_program=True),
    "control": Use("Control dependence", "Which branch decides whether a vertex runs."),
}


def usual_method(reading: Reading) -> str:
    """The lesson that opens if none was chosen."""
    return "ssa" if reading.function else "rdom"


def flow_lesson(
    use: str,
    graph: Graph,
    root: int,
    given: Given = NOTHING_GIVEN,
    pruned: bool = False,
    exit: int | None = None,
) -> Script:
    check_size(graph)
    given = given._replace(layered=given.is_flow)
    if use == "loops":
        return loops.lesson(graph, root, given)
    if use == "control":
        try:
            return control.lesson(graph, root, exit, given)
        except NoExitError:
            raise InputError(
                "Control dependence needs an exit, and the root reaches no sink."
            ) from None
    if given.function is None:
        raise InputError(NEEDS_PROGRAM)
    return (
        blocks.lesson(given.function, given)
        if use == "blocks"
        else ssa.lesson(given.function, given, pruned)
    )
