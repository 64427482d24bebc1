"""SSA form: the frontiers, where the φ functions go, and then the renaming."""

from algorithms.dominators.frontier import frontiers
from algorithms.dominators.lengauer_tarjan import dominator_tree
from algorithms.flow.phis import place_phis
from algorithms.flow.rename import rename
from treetrace import words
from treetrace.formats.reading import Function
from treetrace.lessons import sentence
from treetrace.lessons.dominators.frontier import tell_frontiers
from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.dominators.tree import TreeTeller, tree_view
from treetrace.lessons.flow.phis import PhiTeller
from treetrace.lessons.flow.rename import RenameTeller
from treetrace.lessons.given import Given
from treetrace.lessons.limits import Events
from treetrace.lessons.script import Detail, Phase, Script

PLAN = """
find each block’s frontier
put in a φ where values meet
give each assignment a version
"""


def lesson(function: Function, given: Given, pruned: bool) -> Script:
    flow, events = function.flow, Events()
    tree = dominator_tree(flow.graph, 0)
    frontier = frontiers(flow.graph, tree, events)
    phis = place_phis(flow, tree, frontier, pruned, events)
    rename(flow, tree, phis, events)
    scene = Scene(flow.graph, tree.dfs, events, given, ["frontier", "phi"], "SSA form")
    teller = TreeTeller(scene, tree.idom)
    teller.show_whole()

    phase = Phase(
        "program",
        "Blocks",
        "In SSA form",
        "each name is assigned just once. Where two values of a variable meet, "
        "a φ function picks the one from the edge that was taken.",
        PLAN,
        [scene.graph_view(), tree_view(scene)],
        ["values"],
    )
    form, size = "pruned" if pruned else "minimal", words.count(len(flow.graph), "block")
    scene.script.begin(phase, f"This program has {size}. We make its {form} form.", look=["v0"])
    for i, note in enumerate(function.notes):
        scene.script.step(f"note.{i}", Detail.BRIEF, "", sentence.verbatim(note), "")
    tell_frontiers(scene, tree.idom, frontier, "The dominator tree gives them.")
    PhiTeller(scene, phis, pruned).tell()
    RenameTeller(scene, phis, tree.idom).tell()
    teller.draw()
    script = scene.finish()
    assert script.worksheet
    script.worksheet = script.worksheet._replace(
        task=f"Fill in the frontiers, and the φ functions of the {form} form.", numbers=""
    )
    return script
