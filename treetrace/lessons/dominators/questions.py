"""What Predict asks about the values that several methods share. It passes over the trivial."""

from collections.abc import Container, Sequence

from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.dominators.witness import Witness
from treetrace.lessons.paths import path_down
from treetrace.lessons.script import Question
from treetrace.lessons.sentence import ANSWER


def is_join(scene: Scene, u: int) -> bool:
    """With just one way in, that way is the answer to everything."""
    return len(set(scene.tails[u]) - {u}) > 1


def ask_sdom(scene: Scene, u: int, path: Witness, candidates: set[int]) -> None:
    if not is_join(scene, u):
        return
    name, sdom = scene.names[u], path.vertices[0]
    wrong = [
        (
            scene.script.group(*(f"v{v}" for v in sorted(candidates - {sdom}))),
            f"{ANSWER} has such a path, but {scene.names[sdom]} is earlier.",
        ),
        (scene.earlier(u), f"{ANSWER} has no path to {name} whose inner vertices are all later."),
        (scene.lost, f"{ANSWER} is unreachable, so it takes no part."),
    ]
    question = Question(
        f"What is sdom({name})?",
        [scene.graph.names[sdom]],
        scene.here(u),
        f"Walk backward from {name}, through vertices later than {name}. Of the earlier vertices "
        "that you meet, take the earliest.",
        f"sdom({name}) is always earlier than {name}, and {ANSWER} is not.",
        wrong,
        because=f"The path {scene.route(path.vertices)} gives it.",
        proof={"witness": [f"v{sdom}", path.edges]},
    )
    scene.script.ask(question)


def ask_find(scene: Scene, sdom: dict[int, int], v: int, linked: Container[int], best: int) -> None:
    names, path = scene.names, [v]
    while scene.dfs.parent[path[-1]] in linked:
        path.append(scene.dfs.parent[path[-1]])
    root = scene.dfs.parent[path[-1]]
    wrong = [
        (f"v{root}", f"{ANSWER} is the forest root. It has no sdom yet, so it does not count."),
        (
            scene.vertex_paths.above(v, len(path)),
            f"{ANSWER} is on the way up, but {names[best]} has an earlier sdom.",
        ),
    ]
    tied = [best, *(x for x in path if sdom[x] == sdom[best] and x != best)]
    question = Question(
        f"What does find({names[v]}) return?",
        [scene.graph.names[x] for x in tied],
        [f"v{v}", f"f{v}"],
        f"Climb from {names[v]} to just below its forest root, and compare the sdoms on the way.",
        f"{ANSWER} is not on the way up from {names[v]}.",
        wrong,
        because=f"sdom({names[best]}) = {names[sdom[best]]} is the earliest on that way.",
        proof={"open": [f"v{best}", f"f{best}", scene.tree_paths.above(v, len(path))]},
    )
    scene.script.ask(question)


def ask_rdom(scene: Scene, sdom: Sequence[int], u: int, rdom: int) -> None:
    names, path = scene.names, path_down(scene.dfs.parent, sdom[u], u)
    if len(path) == 1 or sdom[u] == scene.root:  # then it can only be u
        return
    on_path = scene.vertex_paths.above(u, len(path))
    tied = [scene.graph.names[v] for v in reversed(path) if sdom[v] == sdom[rdom]]
    question = Question(
        f"What is rdom({names[u]})?",
        tied,
        scene.here(u),
        f"Go up the tree from {names[u]}, and stop below its sdom. Whose sdom was earliest?",
        f"{ANSWER} is not on the tree path from just below {names[sdom[u]]} to {names[u]}.",
        [(on_path, f"{ANSWER} is on the path, but {names[rdom]} has an earlier sdom.")],
        because=f"sdom({names[rdom]}) = {names[sdom[rdom]]} is the earliest on that way."
        + " A tie goes to the lowest." * (len(tied) > 1),
        proof={"witness": [f"v{rdom}", scene.tree_paths.above(u, len(path))]},
    )
    scene.script.ask(question)


def idom_question(scene: Scene, u: int, idom: int) -> Question:
    name, depth = scene.names[u], scene.dfs.depth
    return Question(
        f"What is idom({name})?",
        [scene.graph.names[idom]],
        scene.here(u),
        f"Trace every way into {name} backward. Where do they all first come together?",
        f"{ANSWER} dominates {name}, but {scene.names[idom]} does too, and is nearer.",
        [(f"v{u}", f"idom({name}) is a dominator other than {name} itself.")],
        goal=f"v{u}",
        because=f"It is the last vertex that every path to {name} must pass.",
        proof={"witness": [f"v{idom}", scene.tree_paths.above(u, depth[u] - depth[idom])]},
    )
