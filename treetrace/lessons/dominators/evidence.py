"""What "Why?" shows and what Predict asks, for the values that several methods share."""

from collections.abc import Sequence

from algorithms.graph import NONE
from algorithms.search import search
from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.paths import path_down
from treetrace.lessons.script import Question


def sdom_question(scene: Scene, u: int, sdom: int) -> Question:
    entry, name = scene.dfs.entry, scene.names[u]
    inner, rivals = [u], set()
    seen = {u}
    for v in inner:  # backward from u, through later vertices only
        for tail in scene.tails[v]:
            if tail not in seen:
                seen.add(tail)
                if entry[tail] > entry[u]:
                    inner.append(tail)
                elif tail != sdom:
                    rivals.add(tail)
    wrong = [
        (
            scene.script.group(*(f"v{v}" for v in sorted(rivals))),
            f"{{x}} has such a path, but {scene.names[sdom]} is earlier.",
        ),
        (scene.earlier(u), f"{{x}} has no path to {name} whose inner vertices are all later."),
    ]
    otherwise = f"sdom({name}) is always earlier than {name}, and {{x}} is not."
    answers = [scene.graph.names[sdom]]
    return Question(f"What is sdom({name})?", answers, scene.here(u), otherwise, wrong)


def rdom_question(scene: Scene, sdom: Sequence[int], u: int, rdom: int) -> Question:
    name, path = scene.names[u], path_down(scene.dfs.parent, sdom[u], u)
    tied = [v for v in reversed(path) if sdom[v] == sdom[rdom]]
    on_path = scene.vertex_paths.above(u, len(path))
    wrong = [(on_path, f"{{x}} is on the path, but {scene.names[rdom]} has an earlier sdom.")]
    otherwise = f"{{x}} is not on the tree path from just below {scene.names[sdom[u]]} to {name}."
    answers = [scene.graph.names[v] for v in tied]
    return Question(f"What is rdom({name})?", answers, scene.here(u), otherwise, wrong)


def idom_question(scene: Scene, u: int, idom: int) -> Question:
    name = scene.names[u]
    wrong = [(f"v{u}", f"idom({name}) is a dominator other than {name} itself.")]
    otherwise = f"{{x}} dominates {name}, but {scene.names[idom]} does too, and is nearer."
    answers = [scene.graph.names[idom]]
    return Question(
        f"What is idom({name})?", answers, scene.here(u), otherwise, wrong, goal=f"v{u}"
    )


def explain_rdom(scene: Scene, sdom: Sequence[int], u: int, rdom: int) -> None:
    names, path = scene.names, path_down(scene.dfs.parent, sdom[u], u)
    listed = ", ".join(f"sdom({names[v]}) = {names[sdom[v]]}" for v in path[:5])
    scene.script.why(
        [scene.cell("rdom", u)],
        f"On the tree path below sdom({names[u]}) = {names[sdom[u]]}: "
        f"{listed}{', …' * (len(path) > 5)}. "
        f"The earliest is {names[sdom[rdom]]}, and ties go to the vertex nearest {names[u]}.",
        f"rdom({names[u]}) = {names[rdom]}.",
        current=[f"v{u}"],
        witness=[f"v{rdom}", scene.tree_paths.above(u, len(path))],
        source=[scene.cell("sdom", v) for v in {*path[:5], rdom}],
    )


def strictly_below(scene: Scene, idom: Sequence[int]) -> dict[int, str]:
    """For each vertex, the group of the others that it dominates."""
    members: dict[int, list[str]] = {v: [] for v in scene.dfs.preorder}
    groups = {}
    for v in reversed(scene.dfs.preorder):
        groups[v] = scene.script.group(*members[v])
        if idom[v] != NONE:
            members[idom[v]] += [f"v{v}", groups[v]]
    return groups


def explain_idoms(
    scene: Scene, idom: Sequence[int], detours: dict[int, tuple[str, list[str]]]
) -> None:
    """`detours` has, where sdom ≠ idom, a sentence on the path around sdom, and that path."""
    cut_off, names = strictly_below(scene, idom), scene.names
    for u in scene.dfs.preorder[1:]:
        d, (aside, path) = idom[u], detours.get(u, ("", []))
        if d == scene.root:
            say = f"Whichever other vertex is taken out, {names[d]} still reaches {names[u]}."
        else:
            say = (
                f"With {names[d]} taken out, {names[u]} is cut off, as is any grey vertex. "
                f"No vertex nearer to {names[u]} does that."
            )
        scene.script.why(
            [scene.cell("idom", u), f"i{u}"],
            f"{say} {aside}".strip(),
            f"idom({names[u]}) = {names[d]}.",
            current=[f"v{u}", f"d{u}", f"i{u}"],
            removed=[f"v{d}"] if d != scene.root else [],
            witness=[f"v{d}", *path],
            cut=[cut_off[d]] if d != scene.root else [],
        )
    scene.script.routes = _routes(scene)


def _routes(scene: Scene) -> dict[str, object]:
    """For "Why doesn't x dominate u?": the edge by which to reach each vertex, avoiding x.

    Only the differences from one search tree are kept. Following edges back from u leads to the
    root, or to x itself if x dominates u.
    """
    near = scene.graph.out_edges
    base = search(near, scene.root)
    below: dict[int, list[int]] = {v: [] for v in base}
    for v, edge in base.items():
        if edge != NONE:
            below[scene.graph.edges[edge][0]].append(v)
    avoiding = {}
    for x in scene.dfs.preorder[1:]:
        if behind := list(below[x]):
            around = search(near, scene.root, avoid=x)
            for v in behind:
                behind += below[v]
            avoiding[f"v{x}"] = {
                f"v{v}": f"e{around[v]}" for v in behind if around.get(v, base[v]) != base[v]
            }
    return {
        "root": f"v{scene.root}",
        "base": {f"v{v}": f"e{edge}" for v, edge in base.items() if edge != NONE},
        "avoiding": avoiding,
        "ask": ["Why doesn’t", "dominate"],
        "found": ["The path {path} avoids {x}.", "{x} does not dominate {u}."],
        "blocked": ["Every path from the root to {u} passes {x}.", "{x} does dominate {u}."],
        "lost": ["No path from the root reaches {u}.", "It has no dominators at all."],
    }
