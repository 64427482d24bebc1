"""The iterative method: sets that shrink pass by pass, and the tree read from them."""

from collections.abc import Sequence

from algorithms.dominators.iterative import Intersected, PassEnded, SetUpdated
from treetrace import words
from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.dominators.tree import TreeTeller
from treetrace.lessons.script import Detail, Field, Key, Phase, Table, View

CODE = {
    "root": "dom[root] = {root}",
    "all": "every other dom[u] = all",
    "repeat": "repeat until nothing changes:",
    "loop": "  for u in DFS order:",
    "init": "    s = all",
    "meet": "    for each p → u: s = s ∩ dom[p]",
    "set": "    dom[u] = s ∪ {u}",
}
READ = {"loop": "for u in DFS order:", "latest": "  idom[u] = latest in dom[u] − {u}"}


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
    scene.script.step(Detail.BRIEF, "repeat", say, so)


class _Sets:
    def __init__(self, scene: Scene) -> None:
        self.scene, self.order = scene, scene.dfs.preorder
        self.everything = (1 << len(self.order)) - 1
        fields = [Field("u", "u", names=True), Field("dom", "dom(u)")]
        self.table = scene.script.table(Table("sets", "Dominator sets", fields, self.order))
        self.bits: dict[int, int] = {}
        for u in self.order:
            scene.script.set(self.table.cell("u", u), scene.graph.names[u])
            self.put(u, 1 if u == scene.root else self.everything)

    def members(self, bits: int) -> list[int]:
        return [v for v, bit in zip(self.order, bin(bits)[:1:-1], strict=False) if bit == "1"]

    def text(self, bits: int) -> str:
        return "all" if bits == self.everything > 1 else self.scene.braces(self.members(bits), 30)

    def cell(self, u: int) -> str:
        return self.table.cell("dom", u)

    def put(self, u: int, bits: int) -> None:
        self.bits[u] = bits
        self.scene.script.set(self.cell(u), self.text(bits))

    def lit(self, bits: int) -> list[str]:
        return (
            []
            if bits == self.everything
            else [self.scene.script.group(*(f"v{v}" for v in self.members(bits)))]
        )


def tell_iterative(scene: Scene, idom: Sequence[int]) -> None:
    script, names, sets = scene.script, scene.names, _Sets(scene)
    scene.number("entry", scene.dfs.preorder)
    phase = Phase(
        "Shrink the sets",
        "dom(u),",
        "the set of u’s dominators, is u together with whatever dominates all its predecessors.",
        CODE,
        [scene.graph_view(Key("node", "witness", "in the set")), View("sets", "Dominator sets")],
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

    tree = TreeTeller(scene, idom)
    tree.begin(
        READ, "In each set, it is the other member that DFS entered last.", name="Read the tree"
    )
    for u in sets.order[1:]:
        members = sets.members(sets.bits[u])
        say = f"dom({names[u]}) = {scene.braces(members)}"
        script.why(
            [sets.cell(u)],
            f"Every path to {names[u]} passes the lit vertices, and no other.",
            f"{say}.",
            current=[f"v{u}"],
            witness=sets.lit(sets.bits[u]),
        )
        tree.ask(u)
        tree.place(
            u,
            "latest",
            f"{say}, and apart from {names[u]} the latest of those is {names[idom[u]]}.",
        )
    tree.sum_up(f"That took {words.count(passes, 'pass', 'passes')}.")


def _update(
    scene: Scene, sets: _Sets, number: int, met: list[Intersected], u: int, old: int, new: int
) -> None:
    common = met[-1].common
    name, before = scene.names[u], list(dict.fromkeys(scene.tails[u]))
    if len(before) == 1:
        why = (
            f"{name}’s only predecessor is {scene.names[before[0]]}, whose set is "
            f"{sets.text(sets.bits[before[0]])}"
        )
    else:
        why = (
            f"the sets of {name}’s predecessors {scene.listing(before)} have {sets.text(common)} "
            "in common"
        )
    sets.put(u, new)
    scene.script.step(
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
