"""Lengauer and Tarjan's buckets, which find rdom during the sdom phase."""

from collections import defaultdict

from algorithms.dominators.lengauer_tarjan import lengauer_tarjan
from algorithms.dominators.rdom import RdomFound
from treetrace.lessons.dominators.dfs import tell_dfs
from treetrace.lessons.dominators.evidence import explain_rdom
from treetrace.lessons.dominators.idom import tell_rules
from treetrace.lessons.dominators.questions import ask_rdom
from treetrace.lessons.dominators.scene import Run, Scene
from treetrace.lessons.dominators.sdom import FIND, START, SdomTeller
from treetrace.lessons.script import Detail

BUCKETS = """\
  put u in bucket[sdom[u]]          @wait
  empty bucket[parent[u]]; for each v:
    rdom[v] = find(v)               @rdom
"""


def lesson(run: Run) -> Scene:
    found = lengauer_tarjan(*run.arguments)
    scene = run.stage(found.dfs, ["entry", "sdom", "bucket", "rdom", "idom"])
    tell_dfs(scene, run.tries)
    tell_rules(scene, found, _BucketTeller(scene, found.sdom).tell())
    return scene


class _BucketTeller(SdomTeller):
    title, code = "sdom and buckets", START + BUCKETS + FIND

    def __init__(self, scene: Scene, sdom: list[int]) -> None:
        super().__init__(scene)
        self.sdom = sdom
        self.buckets: dict[int, list[int]] = defaultdict(list)

    def hear(self, event: object) -> None:
        super().hear(event)
        if isinstance(event, RdomFound):
            ask_rdom(self.scene, self.sdom, *event)
            self.find(f"v{event.vertex}")
            self.release(*event)

    def show(self, owner: int) -> str:
        cell, waiting = self.scene.cell("bucket", owner), self.buckets[owner]
        self.script.set(cell, self.scene.braces(waiting, 14) if waiting else "")
        return cell

    def link(self, u: int, sdom: int) -> None:
        super().link(u, sdom)
        name, owner = self.names[u], self.names[sdom]
        self.buckets[sdom].append(u)
        self.script.step(
            f"wait.v{u}",
            Detail.NORMAL,
            "wait",
            f"rdom({name}) needs every sdom on the tree path from just below {owner} to {name}, "
            f"which are all known once that path is linked under {owner}.",
            f"{name} waits in {owner}’s bucket.",
            current=self.here(),
            changed=[self.show(sdom)],
            source=[self.scene.cell("sdom", u)],
        )

    def release(self, v: int, rdom: int) -> None:
        scene, owner, name = self.scene, self.sdom[v], self.names[v]
        self.buckets[owner].remove(v)
        explain_rdom(scene, self.sdom, v, rdom)
        length = scene.dfs.depth[v] - scene.dfs.depth[owner]
        self.script.step(
            f"rdom.v{v}",
            Detail.BRIEF,
            "rdom",
            f"{name} leaves {self.names[owner]}’s bucket: {self.names[owner]} is now its forest "
            f"root, so find({name}) covers just the tree path that rdom asks about.",
            f"rdom({name}) = find({name}) = {self.names[rdom]}, with no table of jumps.",
            current=[*scene.here(v), f"f{v}"],
            open=[
                f"v{rdom}",
                f"f{rdom}",
                self.pointer(v, owner),
                scene.tree_paths.above(v, length),
            ],
            bypassed=self.bypassed,
            changed=[scene.put("rdom", v, rdom)],
            source=[self.show(owner), scene.cell("sdom", rdom)],
        )
