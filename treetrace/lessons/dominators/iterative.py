"""The iterative method: sets that shrink pass by pass, and the tree read from them."""

from collections.abc import Sequence

from algorithms.dominators.iterative import Intersected, PassEnded, SetUpdated, iterative
from treetrace import words
from treetrace.lessons.dominators.scene import Run, Scene
from treetrace.lessons.dominators.tree import TreeTeller
from treetrace.lessons.script import Detail, Field, Key, Phase, Table, View

CODE = """
dom[u] = reachable, for every u
dom[root] = {root}
repeat until nothing changes:       @repeat
  for u in DFS order, but the root:
    s = reachable
    for each edge p → u:
      if p is reachable:
        s = s ∩ dom[p]              @meet
    dom[u] = s ∪ {u}                @set
"""
READ = """
for u in DFS order, but the root:
  idom[u] = latest of dom[u] − {u}  @latest
"""


def end_pass(scene: Scene, number: int, changed: bool, what: str) -> None:
    if changed:
        say = (
            f"Pass {number} changed some {what}, and others may have been made from their old "
            "values."
        )
        so = f"Pass {number + 1} follows."
    else:
        say, so = (
            f"Pass {number} changed nothing, so no later pass could.",
            f"The {what} are final.",
        )
    scene.script.step(f"end.pass{number}", Detail.BRIEF, "repeat", say, so)


class _Sets:
    def __init__(self, scene: Scene) -> None:
        self.scene, self.order = scene, scene.dfs.preorder
        self.everything = (1 << len(self.order)) - 1
        fields = [Field("u", "u", names=True), Field("dom", "dom(u)")]
        self.table = scene.script.table(Table("sets", "Dominator sets", fields, self.order))
        self.bits: dict[int, int] = {}
        self.groups: dict[int, str] = {}
        for u in self.order:
            scene.script.set(self.table.cell("u", u), scene.graph.names[u])
            self.put(u, 1 if u == scene.root else self.everything)

    def members(self, bits: int) -> list[int]:
        return [v for v, bit in zip(self.order, bin(bits)[:1:-1], strict=False) if bit == "1"]

    def text(self, bits: int) -> str:
        if bits == self.everything > 1:
            return "all reachable" if self.scene.unreachable else "all"
        return self.scene.braces(self.members(bits), 30)

    def cell(self, u: int) -> str:
        return self.table.cell("dom", u)

    def put(self, u: int, bits: int) -> None:
        self.bits[u] = bits
        self.scene.script.set(self.cell(u), self.text(bits))

    def lit(self, bits: int) -> list[str]:
        if bits not in self.groups:
            self.groups[bits] = self.scene.script.group(*(f"v{v}" for v in self.members(bits)))
        return [self.groups[bits]]


def lesson(run: Run) -> Scene:
    dfs, idom = iterative(*run.arguments)
    scene = run.stage(dfs, ["entry", "idom"])
    sets = _Sets(scene)
    _tell_passes(scene, sets)
    _read_tree(scene, sets, idom)
    return scene


def _tell_passes(scene: Scene, sets: _Sets) -> None:
    script, names = scene.script, scene.names
    scene.number("entry", scene.dfs.preorder)
    phase = Phase(
        "sets",
        "Shrink the sets",
        "dom(u),",
        "the set of u’s dominators, is u together with whatever dominates all its "
        f"{scene.reachable('predecessors')}.",
        CODE,
        [
            scene.graph_view(Key("node", "witness", "in the set"), Key("note", "#9", "entry time")),
            View("sets", "Dominator sets"),
        ],
        ["values"],
    )
    script.pitfall("predecessors")
    script.begin(
        phase, f"Every set but the root’s starts full, and can only shrink.{scene.out_of_reach()}"
    )

    passes, met = 1, list[Intersected]()
    for event in scene.events:
        match event:
            case Intersected(edge, common):
                p, u = scene.graph.edges[edge]
                met.append(event)
                script.step(
                    f"edge.pass{passes}.e{edge}",
                    Detail.FULL,
                    "meet",
                    f"Edge {scene.edge_name(edge)}: dom({names[p]}) is {sets.text(sets.bits[p])}.",
                    f"Common to the predecessors so far: {sets.text(common)}.",
                    current=[*scene.here(u), f"e{edge}", sets.table.record(u)],
                    witness=sets.lit(common),
                    source=[sets.cell(p)],
                )
            case SetUpdated(u, old, new):
                _update(scene, sets, passes, met, u, old, new)
                met = []
            case PassEnded(changed):
                end_pass(scene, passes, changed, "sets")
                passes += changed


def _read_tree(scene: Scene, sets: _Sets, idom: Sequence[int]) -> None:
    script, names, tree = scene.script, scene.names, TreeTeller(scene, idom)
    tree.begin(
        READ, "In each set, it is the other member that DFS entered last.", name="Read the tree"
    )
    for u in sets.order[1:]:
        members = sets.members(sets.bits[u])
        say = f"dom({names[u]}) = {scene.braces(members)}"
        script.why(
            [sets.cell(u)],
            f"The lit vertices, and no others, are on every path from the root to {names[u]}.",
            f"{say}.",
            echo=True,
            current=[f"v{u}"],
            witness=sets.lit(sets.bits[u]),
        )
        tree.ask(u)
        tree.place(
            u,
            "latest",
            f"{say}, and apart from {names[u]} the latest of those is {names[idom[u]]}.",
        )
    tree.sum_up(f"That took {words.count(len(scene.events.of(PassEnded)), 'pass', 'passes')}.")


def _update(
    scene: Scene, sets: _Sets, number: int, met: list[Intersected], u: int, old: int, new: int
) -> None:
    common = met[-1].common
    name, before = scene.names[u], list(dict.fromkeys(scene.tails[u]))
    if len(before) == 1:
        why = (
            f"{name}’s only {scene.predecessor(u)} is {scene.names[before[0]]}, whose set is "
            f"{sets.text(sets.bits[before[0]])}"
        )
    else:
        why = (
            f"the sets of {name}’s {scene.predecessor(u)}s {scene.listing(before)} have "
            f"{sets.text(common)} in common"
        )
    sets.put(u, new)
    scene.script.step(
        f"set.pass{number}.v{u}",
        Detail.NORMAL if new == old else Detail.BRIEF,
        "set",
        f"Pass {number}: {why}.",
        f"With {name} itself, dom({name}) {'stays' if new == old else 'shrinks to'} "
        f"{sets.text(new)}.",
        current=[*scene.here(u), sets.table.record(u), *(f"e{edge}" for edge, _ in met)],
        witness=sets.lit(new),
        changed=[sets.cell(u)] if new != old else [],
        source=map(sets.cell, before),
    )
