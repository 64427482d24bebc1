"""Lengauer and Tarjan's buckets, which find rdom during the sdom phase."""

from collections import defaultdict

from algorithms.dominators.rdom import RdomFound
from treetrace.lessons.dominators.evidence import explain_rdom, rdom_question
from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.dominators.sdom import SdomTeller
from treetrace.lessons.script import Detail

CODE = {
    "loop": "for u in reverse DFS order:",
    "start": "  sdom[u] = u",
    "edges": "  for each edge v → u:",
    "min": "    lower sdom[u] to sdom[find(v)]",
    "link": "  link(parent[u], u)",
    "wait": "  put u in bucket[sdom[u]]",
    "empty": "  take v from bucket[parent[u]]:",
    "rdom": "    rdom[v] = find(v)",
    "climb": "find(v): climb below v’s root,",
    "compress": "  compress, and return v’s best",
}


class BucketTeller(SdomTeller):
    title, code = "sdom and buckets", CODE

    def __init__(self, scene: Scene, sdom: list[int], rdom: list[int]) -> None:
        super().__init__(scene)
        self.sdom, self.rdom, self.linked = sdom, rdom, scene.root
        self.buckets: dict[int, list[int]] = defaultdict(list)

    def show(self, owner: int) -> str:
        cell, waiting = self.scene.cell("bucket", owner), self.buckets[owner]
        self.script.set(cell, self.scene.braces(waiting, 14) if waiting else "")
        return cell

    def link(self, u: int, sdom: int) -> None:
        super().link(u, sdom)
        self.linked = u
        name, owner = self.names[u], self.names[sdom]
        self.buckets[sdom].append(u)
        self.script.step(
            Detail.NORMAL,
            "wait",
            f"rdom({name}) needs every sdom on the tree path from just below {owner} to {name}, "
            f"which are all known once that path is linked under {owner}.",
            f"{name} waits in {owner}’s bucket.",
            current=self.here(),
            changed=[self.show(sdom)],
            source=[self.scene.cell("sdom", u)],
        )

    def climb(self, path: list[int]) -> None:
        if self.linked == self.u:  # so this find is for a bucket
            self.script.ask(rdom_question(self.scene, self.sdom, path[0], self.rdom[path[0]]))
        super().climb(path)

    def other(self, event: object) -> None:
        if not isinstance(event, RdomFound):
            return
        scene, (v, rdom) = self.scene, event
        owner, name = self.sdom[v], self.names[v]
        self.buckets[owner].remove(v)
        explain_rdom(scene, self.sdom, v, rdom)
        length = scene.dfs.depth[v] - scene.dfs.depth[owner]
        self.script.step(
            Detail.BRIEF,
            "rdom",
            f"{name} leaves {self.names[owner]}’s bucket: {self.names[owner]} is now its forest "
            f"root, so find({name}) covers just the tree path that rdom asks about.",
            f"rdom({name}) = find({name}) = {self.names[rdom]}, with no table of jumps.",
            current=[*scene.here(v), f"f{v}"],
            witness=[
                f"v{rdom}",
                f"f{rdom}",
                self.pointer(v, owner),
                scene.tree_paths.above(v, length),
            ],
            bypassed=self.bypassed,
            changed=[scene.put("rdom", v, rdom)],
            source=[self.show(owner), scene.cell("sdom", rdom)],
        )
