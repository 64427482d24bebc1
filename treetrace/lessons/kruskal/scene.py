"""What the phases of a Kruskal lesson share: the two pictures, the edge table and the names."""

from collections.abc import Sequence
from dataclasses import replace

from algorithms.graph import Graph
from algorithms.kruskal.ranges import LeafRanges
from algorithms.kruskal.tree import KruskalTree, Order, edge_weights
from treetrace import words
from treetrace.drawing.dendrogram import dendrogram
from treetrace.drawing.network import picture
from treetrace.drawing.shapes import Link, Node
from treetrace.drawing.spread import spread
from treetrace.lessons.given import LABEL, Given
from treetrace.lessons.script import Field, Key, Script, Table, View
from treetrace.results import node_names

WIDTH, HEIGHT = 950, 350  # of the two pictures together


class Scene:
    def __init__(
        self,
        graph: Graph,
        order: Order,
        tree: KruskalTree,
        ranges: LeafRanges,
        events: Sequence[object],
        given: Given,
    ) -> None:
        self.given = given
        self.graph, self.order, self.events = graph, order, events
        self.tree, self.ranges = tree, ranges
        self.weights = edge_weights(graph)
        self.full_names = node_names(graph, len(tree.children))
        self.names = words.short_names(self.full_names)  # for sentences
        tree_width = WIDTH * (0.5 if len(graph) <= 12 else 0.54)
        self.script = Script("Kruskal tree", shares=(WIDTH - tree_width, tree_width))
        self.notes: dict[int, dict[str, str]] = {}

        # Everything that stands for a node's component, in both pictures.
        self.component = [self.script.group(f"v{v}", f"t{v}") for v in range(len(graph))]
        for node in tree.edge:
            below = (self.component[child] for child in tree.children[node])
            self.component.append(self.script.group(f"t{node}", *below))

        mentions: dict[str, list[str]] = {}
        for edge, ends in enumerate(graph.edges):
            mentions[self.edge_name(edge)] = [graph.names[v] for v in ends]
        fields = [
            Field("edge", "edge", True),
            Field("weight", "weight"),
            Field("outcome", "outcome"),
        ]
        places = range(len(graph.edges))
        self.edges = self.script.table(Table("edges", "Edges", fields, places, mentions))

    def edge_name(self, edge: int) -> str:
        u, v = (self.names[end] for end in self.graph.edges[edge])
        return f"{u}–{v}" if (u + v).isalnum() else f"{u} – {v}"

    def weight(self, edge: int) -> str:
        return words.weight_text(self.weights[edge])

    def leaves(self, node: int) -> str:
        """The vertices under a node: {a, b, c}."""
        under = self.ranges.leaves[self.ranges.start[node] : self.ranges.stop[node]]
        return words.braces([self.names[leaf] for leaf in under])

    def note(self, name: str, node: int, text: str) -> None:
        """Write beside a node of the tree."""
        notes = self.notes.setdefault(node, {})
        notes[name] = max(notes.get(name, ""), text, key=len)
        self.script.set(f"t{node}.{name}", text)

    def views(self, graph_legend: Sequence[Key], *tree_legend: Key) -> list[View]:
        shapes = [Key("node", "", "vertex"), Key("node", "square", "edge and its weight")]
        return [
            View("graph", "Graph", graph_legend),
            View("tree", "Kruskal tree", [*shapes, *tree_legend]),
        ]

    def finish(self) -> Script:
        graph, tree = self.graph, self.tree
        graph_pane, tree_pane = (complex(share, HEIGHT) for share in self.script.shares)

        labels = zip(graph.names, words.short_names(graph.names, LABEL), strict=True)
        vertices = [
            Node(f"v{v}", label, name, tooltip=self.given.tooltip(name, label))
            for v, (name, label) in enumerate(labels)
        ]
        links = [
            Link(f"e{edge}", f"v{u}", f"v{v}", arrow=False, label=self.weight(edge), minor=True)
            for edge, (u, v) in enumerate(graph.edges)
        ]
        halves = [vertex.half for vertex in vertices]
        drawn = self.given.places(graph, halves, graph_pane)
        at = drawn or spread(graph.edges, halves, graph_pane)
        self.script.pictures["graph"] = picture(vertices, links, at, fixed=bool(drawn))

        nodes = [
            replace(vertex, id=f"t{v}", notes=self.notes.get(v, {}))
            for v, vertex in enumerate(vertices)
        ]
        nodes += [
            Node(f"t{t}", self.weight(edge), self.full_names[t], "hidden", True, self.notes[t])
            for t, edge in tree.edge.items()
        ]
        branches = [
            Link(f"b{child}", f"t{node}", f"t{child}", "hidden", arrow=False)
            for node in tree.edge
            for child in tree.children[node]
        ]
        at = dendrogram(tree.children, self.ranges.leaves, [n.half for n in nodes], tree_pane)
        self.script.pictures["tree"] = picture(nodes, branches, at)
        return self.script
