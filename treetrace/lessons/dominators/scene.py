"""What the phases of a dominator lesson share: the graph pane, the table and the names."""

from collections.abc import Sequence

from algorithms.dfs import DfsTree, Entered, NonTreeEdge
from algorithms.graph import Graph
from treetrace import words
from treetrace.drawing.hang import hang
from treetrace.drawing.network import picture
from treetrace.drawing.shapes import Link, Node
from treetrace.lessons.given import LABEL, Given
from treetrace.lessons.paths import TreePaths
from treetrace.lessons.script import Field, Key, Script, Table, View

GRAPH_PANE, SIDE_PANE = 570 + 350j, 380 + 350j
BLANK = "–"


class Scene:
    def __init__(
        self,
        graph: Graph,
        dfs: DfsTree,
        events: Sequence[object],
        given: Given,
        rows: Sequence[str],
    ) -> None:
        self.graph, self.dfs, self.events = graph, dfs, events
        self.given = given
        self.labels = words.short_names(graph.names, LABEL)
        self.root = dfs.preorder[0]
        self.names = words.short_names(graph.names)  # for sentences
        self.unreachable = [v for v in range(len(graph)) if not dfs.entry[v]]
        self.script = Script("Dominator tree", shares=(GRAPH_PANE.real, SIDE_PANE.real))
        self.tree_edge = {e.vertex: e.edge for e in events if isinstance(e, Entered)}
        del self.tree_edge[self.root]
        self.other_edges = {e.edge for e in events if isinstance(e, NonTreeEdge)}
        self.tree_paths = TreePaths(self.script, dfs.parent, lambda v: [f"e{self.tree_edge[v]}"])
        self.arcs: dict[str, Link] = {}
        self.notes: list[dict[str, str]] = [{} for _ in graph.names]

        fields = [Field("vertex", "vertex", names=True), Field("entry", "entry time e")]
        fields += [Field(row, row, names=True) for row in rows]
        records = [*dfs.preorder, *self.unreachable]
        self.table = self.script.table(Table("values", "Values of each vertex", fields, records))
        for v in records:
            self.script.set(self.cell("vertex", v), graph.names[v])
        for v in [self.root, *self.unreachable]:
            for row in rows:
                self.script.set(self.cell(row, v), BLANK)
        for v in self.unreachable:
            self.script.set(self.cell("entry", v), BLANK)
            self.script.set(self.table.record(v), "unreachable")

    def cell(self, row: str, v: int) -> str:
        return self.table.cell(row, v)

    def put(self, row: str, v: int, vertex: int) -> str:
        """Write a vertex into the table, and return the cell."""
        self.script.set(self.cell(row, v), self.graph.names[vertex])
        return self.cell(row, v)

    def note(self, name: str, v: int, text: str) -> None:
        """Write beside a vertex of the graph."""
        self.notes[v][name] = max(self.notes[v].get(name, ""), text, key=len)
        self.script.set(f"v{v}.{name}", text)

    def tag(self, word: str, v: int) -> str:
        """A note such as "sdom R"; on two lines if the name is long."""
        name = self.names[v]
        return f"{word}\n{name}" if len(name) > 4 else f"{word} {name}"

    def arc(self, u: int, v: int) -> str:
        """An arrow that is no edge of the graph, seen only while it is marked."""
        id = f"a{u}-{v}"
        self.arcs[id] = Link(id, f"v{u}", f"v{v}", "hidden", passing=True)
        return id

    def reset_vertices(self) -> None:
        for v in self.dfs.preorder:
            self.script.set(f"v{v}", "")

    def edge_name(self, edge: int) -> str:
        u, v = self.graph.edges[edge]
        return f"{self.names[u]} → {self.names[v]}"

    def listing(self, vertices: Sequence[int]) -> str:
        return words.listing([self.names[v] for v in vertices])

    def route(self, vertices: Sequence[int]) -> str:
        return words.route([self.names[v] for v in vertices])

    def times(self, a: int, b: int) -> str:
        """Two entry times, compared: (entry 1 < 8)."""
        x, y = self.dfs.entry[a], self.dfs.entry[b]
        return f"(entry {x} {'<' if x < y else '>'} {y})"

    def graph_view(self, *legend: Key) -> View:
        legend = (*legend, Key("node", "current", "current"))
        grey = [Key("node", "unreachable", "unreachable")] if self.unreachable else []
        title = "Graph, as drawn" if self.given.positions else "Graph, hung from its DFS tree"
        return View("graph", title, [*legend, *grey])

    def node(self, prefix: str, v: int, role: str, notes: dict[str, str] | None = None) -> Node:
        name = self.graph.names[v]
        tooltip = self.given.tooltip(name, self.labels[v])
        return Node(f"{prefix}{v}", self.labels[v], name, role, notes=notes or {}, tooltip=tooltip)

    def side_tree(
        self, id: str, nodes: dict[int, Node], parent: Sequence[int], links: list[Link], gap: float
    ) -> None:
        """A tree on the reachable vertices, in the second pane."""
        order = self.dfs.preorder
        place = {v: i for i, v in enumerate(order)}
        above = [place.get(parent[v], parent[v]) for v in order]
        shown = [nodes[v] for v in order]
        at = hang(range(len(order)), above, [node.half for node in shown], SIDE_PANE - gap, gap)
        self.script.pictures[id] = picture(shown, links, at)

    def finish(self) -> Script:
        graph, entry = self.graph, self.dfs.entry
        nodes = [
            self.node("v", v, "unseen" if entry[v] else "unreachable", self.notes[v])
            for v in range(len(graph))
        ]
        halves = [node.half for node in nodes]
        drawn = self.given.places(graph, halves, GRAPH_PANE)
        at = drawn or hang(self.dfs.preorder, self.dfs.parent, halves, GRAPH_PANE, gap=44)

        def rank(edge: int) -> tuple[bool, float]:
            u, v = graph.edges[edge]
            return edge in self.other_edges or not entry[u], abs(at[u] - at[v])

        links = []
        for edge in sorted(range(len(graph.edges)), key=rank):
            u, v = graph.edges[edge]
            role = "" if entry[u] else "unreachable"
            links.append(Link(f"e{edge}", f"v{u}", f"v{v}", role, minor=rank(edge)[0]))
        self.script.pictures["graph"] = picture(
            nodes, [*links, *self.arcs.values()], at, fixed=bool(drawn)
        )
        return self.script
