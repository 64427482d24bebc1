"""The phase that every method ends with: the dominator tree, growing beside the graph."""

from collections.abc import Iterable, Sequence

from treetrace import words
from treetrace.drawing.shapes import Link
from treetrace.lessons.dominators.evidence import explain_idoms
from treetrace.lessons.dominators.questions import idom_question, is_join
from treetrace.lessons.dominators.scene import Scene
from treetrace.lessons.script import Detail, Key, Phase, View

DONE = Key("node", "done", "done")


def tree_view(scene: Scene) -> View:
    title = "Post-dominator tree" if scene.post else "Dominator tree"
    parent = "idom" if scene.drawn[0] is scene.graph else "ipdom"
    return View("dominators", title, [Key("edge", "tree", f"{parent}(u) → u")])


class TreeTeller:
    """Vertex v is the node "d{v}", and "i{v}" is the edge above it."""

    def __init__(self, scene: Scene, idom: Sequence[int]) -> None:
        self.scene, self.script, self.idom = scene, scene.script, idom
        self.asides: dict[int, tuple[str, list[str]]] = {}

    def begin(self, code: str, plan: str, *legend: Key, name: str = "idom") -> None:
        phase = Phase(
            "idom",
            name,
            "idom(u),",
            "the immediate dominator, is the last vertex before u that every path from the root "
            "to u must pass. It is u’s parent in the dominator tree.",
            code,
            [
                self.scene.graph_view(*legend, Key("node", "witness", "idom"), DONE),
                tree_view(self.scene),
            ],
            ["values"],
        )
        self.scene.reset_vertices()
        self.script.set(f"d{self.scene.root}", "done")
        self.script.begin(phase, plan)

    def ask(self, u: int) -> None:
        if is_join(self.scene, u):
            self.script.ask(idom_question(self.scene, u, self.idom[u]))

    def place(
        self,
        u: int,
        line: str,
        say: str,
        so: str = "",
        lit: Iterable[str] = (),
        source: Iterable[str] = (),
        **marks: Iterable[str],
    ) -> None:
        scene, idom = self.scene, self.idom[u]
        for id, role in ((f"v{u}", "done"), (f"d{u}", "done"), (f"i{u}", "tree")):
            self.script.set(id, role)
        self.script.step(
            f"set.v{u}",
            Detail.BRIEF,
            line,
            say,
            so or f"idom({scene.names[u]}) = {scene.names[idom]}.",
            current=[*scene.here(u), f"d{u}", f"i{u}"],
            witness=[f"v{idom}", f"d{idom}", *lit],
            changed=[scene.put("idom", u, idom)],
            source=source,
            **marks,
        )

    def sum_up(self, so: str, source: Iterable[str] = ()) -> None:
        scene = self.scene
        size, root = words.vertices(len(scene.dfs.preorder)), scene.names[scene.root]
        way = (
            f"from a vertex to {root} must pass all its"
            if scene.post
            else f"from {root} to a vertex must pass all its"
        )
        say = (
            f"The {'post-' * scene.post}dominator tree is complete, with {size}: every path "
            f"{way} ancestors in this tree."
        )
        if scene.unreachable:
            why = f"Left out, with no path to {root}" if scene.post else "Unreachable, so left out"
            say += f" {why}: {scene.listing(scene.unreachable)}."
        scene.reset_vertices()
        self.draw()
        self.script.preface = ""  # this speaks of the graph as it was given
        self.script.step("end", Detail.BRIEF, "", say, so, source=source)

    def show_whole(self) -> None:
        """For a lesson that starts from the finished tree."""
        self.script.set(f"d{self.scene.root}", "")
        for u in self.scene.dfs.preorder[1:]:
            self.script.set(f"d{u}", "")
            self.script.set(f"i{u}", "tree")
            if self.scene.has("idom"):
                self.scene.put("idom", u, self.idom[u])

    def draw(self) -> None:
        scene, order = self.scene, self.scene.dfs.preorder
        nodes = {v: scene.node("d", v, "hidden") for v in order}
        links = [Link(f"i{u}", f"d{self.idom[u]}", f"d{u}", "hidden") for u in order[1:]]
        scene.side_tree("dominators", nodes, self.idom, links)
        explain_idoms(scene, self.idom, self.asides)
