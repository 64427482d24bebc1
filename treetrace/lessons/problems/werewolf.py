"""Werewolf: two trees, two leaf ranges, a rectangle, the sweep, and the walk."""

from algorithms.problems.werewolf import Counted, PointAdded, Solution, werewolf
from algorithms.search import path_to, search, undirected
from treetrace import words
from treetrace.drawing.plot import PITCH, plot
from treetrace.lessons.given import NOTHING_GIVEN
from treetrace.lessons.kruskal.pictures import SHAPES, TreePicture, draw_graph, vertex_nodes
from treetrace.lessons.script import (
    Detail,
    Events,
    Field,
    Key,
    Phase,
    Question,
    Script,
    Table,
    View,
    Worksheet,
)
from treetrace.problems.cases import Case

TREES = {
    "trees": "human tree: min(x, y), descending",
    "wolf tree": "wolf tree: max(x, y), ascending",
    "human": "climb from s while weight ≥ l",
    "wolf": "climb from e while weight ≤ r",
}
SWEEP = {
    "loop": "for x from left to right:",
    "add": "  add the point at x (Fenwick)",
    "open": "  left side: a = count in range",
    "close": "  right side: b = count in range",
    "answer": "answer: b − a > 0",
}
FORMS = [Key("node", "first", "human"), Key("node", "second", "wolf")]


def lesson(case: Case, query: tuple[int, ...]) -> Script:
    query = query or (0, 0, 0, len(case.graph) - 1)
    events = Events()
    teller = _Teller(case, query, werewolf(case.graph, [query], events))
    teller.trees()
    teller.sweep(events)
    teller.walk()
    return teller.finish()


class _Teller:
    """Vertex v is "v{v}" in the graph, "h{v}" and "w{v}" in the trees, and "p{v}" as a point."""

    def __init__(self, case: Case, query: tuple[int, ...], found: Solution) -> None:
        self.graph, self.query, self.found = case.graph, query, found
        self.script = script = Script("Werewolf", shares=(475, 475))
        self.human, self.wolf = (
            TreePicture(script, *side[:3], p) for side, p in zip(found[1:], "hw", strict=True)
        )
        self.top, self.bottom = found.human.nodes[0], found.wolf.nodes[0]
        self.x, self.y = found.human.ranges.start, found.wolf.ranges.start
        self.shapes: dict[str, list[float]] = {}
        fields = [
            Field("vertex", "vertex", True),
            Field("x", "x: human tree"),
            Field("y", "y: wolf tree"),
        ]
        self.table = script.table(
            Table("points", "Each vertex’s place among the leaves", fields, range(len(self.graph)))
        )
        for v, name in enumerate(self.graph.names):
            for field, text in (("vertex", name), ("x", self.x[v] + 1), ("y", self.y[v] + 1)):
                script.set(self.table.cell(field, v), str(text))
        self.human.show_all()
        self.wolf.show_all()
        self.both = [
            v
            for v in self.human.under(self.top)
            if self.y[self.bottom] <= self.y[v] < found.wolf.ranges.stop[self.bottom]
        ]

    def trees(self) -> None:
        s, e, low, high = self.query
        views = [
            View("human", "Human tree: an edge weighs its lower end", [*SHAPES, FORMS[0]]),
            View("wolf", "Wolf tree: an edge weighs its higher end", [*SHAPES, FORMS[1]]),
        ]
        phase = Phase(
            "Two trees",
            "Each form",
            "may use an edge only if it may stand on both ends. So what it can reach is a leaf "
            "range in a Kruskal tree of its own.",
            TREES,
            views,
            ["points"],
        )
        self.script.begin(
            phase,
            f"The query is s = {s}, e = {e}, l = {low}, r = {high}.",
            current=[f"h{s}", f"w{e}"],
        )
        marks: dict[str, list[str]] = {}
        sides = [
            ("human", self.human, self.top, s, f"≥ {low}", "x", "first"),
            ("wolf", self.wolf, self.bottom, e, f"≤ {high}", "y", "second"),
        ]
        for form, tree, node, start, rule, axis, role in sides:
            if node == start:
                say = f"No node above {start} in the {form} tree weighs {rule}."
            else:
                say = f"The highest node above {start} that weighs {rule} is {tree.called(node)}."
            so = f"The {form} side is {tree.leaves(node)}, at {axis} = {tree.span(node)}."
            self.script.ask(
                Question(
                    f"Which node holds all that the {form} reaches from {start}?",
                    [tree.full_names[node]],
                    [tree.id(start)],
                    f"{{x}} is not the highest node above {start} that weighs {rule}.",
                )
            )
            marks[role] = [tree.component[node]]
            self.script.why(
                [tree.id(node)], say, so, current=[tree.id(node)], **{role: marks[role]}
            )
            self.script.step(
                Detail.BRIEF,
                form,
                say,
                so,
                current=[tree.id(node)],
                **marks,
                source=[self.table.cell(axis, v) for v in tree.under(node)],
            )

    def line(self, x: int) -> str:
        """The sweep line, with x points to its left."""
        at = (x - 0.5) * PITCH
        self.shapes[f"sweep{x}"] = [at, -(len(self.graph) - 0.5) * PITCH, at, PITCH / 2]
        return f"sweep{x}"

    def sweep(self, events: Events) -> None:
        script, human, wolf = self.script, self.human, self.wolf
        left, right = self.x[self.top], human.ranges.stop[self.top]
        low, high = self.y[self.bottom], wolf.ranges.stop[self.bottom]
        self.shapes["query"] = [
            PITCH * edge for edge in (left - 0.5, 0.5 - high, right - 0.5, 0.5 - low)
        ]
        legend = [
            Key("node", "done", "added"),
            Key("edge", "area", "query"),
            Key("edge", "level", "sweep"),
        ]
        self.plot = View("plot", "The vertices as points: x across, y up", legend)
        phase = Phase(
            "Sweep",
            "A vertex is a point",
            "(x, y), and the query is a rectangle. A point inside it is a vertex that both forms "
            "can reach.",
            SWEEP,
            [View("graph", "Graph", [*FORMS, Key("node", "open", "both")]), self.plot],
            ["points"],
        )
        self.sides = {
            "open": [f"v{v}" for v in self.both],
            "first": [human.component[self.top]],
            "second": [wolf.component[self.bottom]],
            "area": ["query"],
        }
        script.begin(
            phase, "One sweep can serve all the queries; we follow just this one.", **self.sides
        )
        counts, rows = [], wolf.span(self.bottom)
        for event in events:
            match event:
                case PointAdded(v):
                    script.set(f"p{v}", "done")
                    script.step(
                        Detail.NORMAL,
                        "add",
                        f"The line passes vertex {v}, at x = {self.x[v] + 1}.",
                        f"The Fenwick tree counts one more at y = {self.y[v] + 1}.",
                        current=[f"p{v}", self.table.record(v)],
                        level=[self.line(self.x[v] + 1)],
                        **self.sides,
                    )
                case Counted(_, closing, points):
                    counts.append(points)
                    side, letter = ("right", "b") if closing else ("left", "a")
                    script.step(
                        Detail.BRIEF,
                        "close" if closing else "open",
                        f"The line is at the rectangle’s {side} side, and has passed "
                        f"{words.count(points, 'point')} with y in {rows}.",
                        f"{letter} = {points}.",
                        look=[f"p{human.ranges.leaves[right - 1 if closing else left]}"],
                        level=[self.line(right if closing else left)],
                        **self.sides,
                    )
        inside = words.listing([str(v) for v in self.both])
        script.step(
            Detail.BRIEF,
            "answer",
            f"b − a = {counts[1]} − {counts[0]} = {counts[1] - counts[0]}.",
            f"Inside the rectangle: {inside}." if inside else "The rectangle is empty.",
            current=[f"p{v}" for v in self.both],
            **self.sides,
        )

    def walk(self) -> None:
        script, graph, (s, e, low, high) = self.script, self.graph, self.query
        code = {
            "human": "as a human, on vertices ≥ l",
            "change": "change, at a vertex in [l, r]",
            "wolf": "as a wolf, on vertices ≤ r",
        }
        legend = [
            Key("edge", "merged", "as a human"),
            Key("edge", "witness", "as a wolf"),
            Key("node", "current", "here"),
        ]
        phase = Phase(
            "The walk",
            "The change of form",
            "can happen at any vertex inside the rectangle, and at no other.",
            code,
            [View("graph", "Graph", legend), self.plot],
            ["points"],
        )
        if not self.found.answers[0]:
            why = "No vertex is within reach of both forms"
            if s < low or e > high:
                why = f"A human may not stand on {s}" if s < low else f"A wolf may not stand on {e}"
            script.begin(phase, f"{why}, so the answer is 0.", **self.sides)
            return
        change = self.both[0]
        script.begin(
            phase, f"We change at {change}.", current=[f"v{change}", f"p{change}"], area=["query"]
        )
        trails: dict[str, list[str]] = {"merged": [], "witness": [], "area": ["query"]}
        legs = [
            ("human", "merged", s, change, range(low, len(graph)), f"≥ {low}"),
            ("wolf", "witness", change, e, range(high + 1), f"≤ {high}"),
        ]
        for form, role, start, end, allowed, rule in legs:
            if form == "wolf":
                script.step(
                    Detail.BRIEF,
                    "change",
                    f"{change} is in [{low}, {high}], so both forms may stand on it.",
                    "The human becomes a wolf.",
                    current=[f"v{change}", f"p{change}"],
                    **trails,
                )
            usable = {i for i, (u, v) in enumerate(graph.edges) if u in allowed and v in allowed}
            path = path_to(graph, search(undirected(graph, usable.__contains__), start), end)
            for edge, v in zip(path.edges, path.vertices[1:], strict=True):
                trails[role] = [script.group(f"e{edge}", *trails[role])]
                script.step(
                    Detail.BRIEF,
                    form,
                    f"{v} {rule}, so a {form} may stand there.",
                    f"The {form} walks to {v}.",
                    current=[f"v{v}", self.table.record(v)],
                    **trails,
                )
        script.step(
            Detail.BRIEF,
            "",
            f"The walk leads from {s} to {e}, with one change, at {change}.",
            "The answer is 1.",
            current=[f"v{change}", f"p{change}"],
            **trails,
        )

    def finish(self) -> Script:
        script, graph = self.script, self.graph
        draw_graph(script, graph, NOTHING_GIVEN, [""] * len(graph.edges))
        self.human.draw("human", NOTHING_GIVEN, script.shares[0])
        self.wolf.draw("wolf", NOTHING_GIVEN, script.shares[1])
        points = list(zip(self.x, self.y, strict=True))[: len(graph)]
        script.pictures["plot"] = plot(vertex_nodes(graph, NOTHING_GIVEN, "p"), points, self.shapes)
        script.worksheet = Worksheet(
            "Build both trees, and give each vertex’s place in them.",
            "graph",
            "human",
            {"points": ["vertex"]},
        )
        return script
