"""For each vertex, a path that shows its sdom."""

from typing import NamedTuple, Self

from algorithms.dominators.sdom import EdgeExamined
from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.paths import path_down


class Witness(NamedTuple):
    """A path from sdom(u) to u whose inner vertices are all later than u."""

    vertices: list[int]
    edges: str  # a group


class Witnesses(dict[int, Witness]):
    @classmethod
    def final(cls, scene: Scene) -> Self:
        found = cls()
        for event in scene.events.of(EdgeExamined):
            found.take(scene, event)
        return found

    def take(self, scene: Scene, event: EdgeExamined) -> None:
        """If the edge v → u lowered sdom(u): find(v)'s own path, down the tree to v, then to u."""
        if not event.taken:
            return
        (v, u), edge = scene.graph.edges[event.edge], f"e{event.edge}"
        if scene.dfs.entry[v] < scene.dfs.entry[u]:
            self[u] = Witness([v, u], scene.script.group(edge))
            return
        start, down = self[event.found], path_down(scene.dfs.parent, event.found, v)
        edges = scene.script.group(edge, scene.tree_paths.above(v, len(down)), start.edges)
        self[u] = Witness([*start.vertices, *down, u], edges)
