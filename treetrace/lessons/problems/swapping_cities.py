"""Swapping cities: which nodes are switchable, the climb from the LCA, and the swap itself."""

from itertools import pairwise

from algorithms.graph import NONE
from algorithms.kruskal.queries import JumpTried
from algorithms.problems.swapping_cities import Judged, Solution, swap_moves, swapping_cities
from algorithms.search import undirected
from treetrace.lessons.given import NOTHING_GIVEN
from treetrace.lessons.kruskal.queries import JUMPS
from treetrace.lessons.kruskal.ranges import node_table
from treetrace.lessons.kruskal.scene import Scene
from treetrace.lessons.script import Detail, Events, Key, Phase, Question, Script, Worksheet
from treetrace.problems.cases import Case

SWITCHABLE = Key("node", "done", "switchable")
JUDGE = {
    "loop": "for each node t, in order:",
    "inherit": "  a child is switchable: yes",
    "cycle": "  its edge closes a cycle: yes",
    "junction": "  an end has degree 3: yes",
    "path": "  else a simple path: no",
}
CLIMB = {
    "lca": "t = lca(x, y)",
    "loop": "if t is not switchable:",
    "jump": "  jump while still not switchable",
    "up": "  t = parent[t]",
    "answer": "answer: the weight of t, or −1",
}


def lesson(case: Case, query: tuple[int, ...]) -> Script:
    graph, events = case.graph, Events()
    found = swapping_cities(graph, [query] if query else [], events)
    scene = Scene(graph, "min", found.tree, found.ranges, events, NOTHING_GIVEN, "Swapping cities")
    scene.picture.show_all()
    node_table(scene, "nodes", {"weight": "weight", "switchable": "switchable"})
    scene.script.worksheet = Worksheet(
        "Which nodes are switchable?", "graph", "tree", {"nodes": ["node", "weight"]}
    )
    _tell_switchable(scene)
    if query:
        _tell_climb(scene, found, *query)
        if found.nodes[0] != NONE:
            _tell_swap(scene, found.nodes[0], *query)
    else:
        scene.script.step(
            Detail.BRIEF, "", "Every node has been judged.", "This input has no query."
        )
    return scene.finish()


def _tell_switchable(scene: Scene) -> None:
    script, picture, names = scene.script, scene.picture, scene.names
    legend = [Key("edge", "merged", "in so far"), Key("node", "witness", "degree 3")]
    phase = Phase(
        "Switchable",
        "A node is switchable",
        "when its component is not a simple path. On a path the cars cannot pass; with a cycle, or "
        "a vertex of degree 3, they can.",
        JUDGE,
        scene.views(legend, SWITCHABLE),
        ["nodes"],
    )
    script.begin(phase, "The tree has a node for every edge, since any edge can change that.")
    for event in scene.events:
        if not isinstance(event, Judged):
            continue
        node, cycle, junction, inherited = event
        edge, name = scene.tree.edge[node], names[node]
        if inherited != NONE:
            line, why = "inherit", f"adds to {names[inherited]}, which is switchable already"
        elif cycle:
            line, why = "cycle", "closes a cycle, which the cars can drive around"
        elif junction != NONE:
            line, why = (
                "junction",
                f"gives {names[junction]} a third road, on which one car can wait",
            )
        else:
            line, why = "path", f"leaves {picture.leaves(node)} a simple path"
        can, cell = line != "path", f"nodes:switchable:{node}"
        say, so = (
            f"Edge {scene.edge_name(edge)} {why}.",
            f"{name} is {'' if can else 'not '}switchable.",
        )
        current = [f"e{edge}", f"t{node}", f"nodes:{node}"]
        script.ask(
            Question(
                f"Is {name} switchable?",
                ["Yes" if can else "No"],
                current,
                say,
                choices=["Yes", "No"],
            )
        )
        for id, value in (
            (f"e{edge}", "merged"),
            (f"t{node}", "done" * can),
            (cell, "yes" if can else "no"),
        ):
            script.set(id, value)
        marks = {"current": current, "witness": [f"v{junction}"] * (line == "junction")}
        script.why(
            [cell, f"t{node}", *picture.branches(node)],
            say,
            so,
            **marks,
            open=[scene.component[node]],
        )
        script.step(
            Detail.NORMAL if line == "inherit" else Detail.BRIEF,
            line,
            say,
            so,
            **marks,
            changed=[cell],
        )


def _tell_climb(scene: Scene, found: Solution, x: int, y: int) -> None:
    script, picture, names = scene.script, scene.picture, scene.names
    lca, node, a, b = found.lcas[0], found.nodes[0], names[x], names[y]
    phase = Phase(
        "Climb",
        "The answer",
        "is the weight of the lowest switchable node at or above the LCA of the two cities.",
        CLIMB,
        scene.views([Key("node", "witness", "the cars")], SWITCHABLE, JUMPS[0]),
        ["nodes"],
    )
    ends = [f"t{x}", f"t{y}", f"v{x}", f"v{y}"]
    script.begin(phase, f"The cars start at {a} and {b}.", witness=ends)
    if lca == NONE:
        script.step(
            Detail.BRIEF,
            "answer",
            f"No road leads from {a} to {b}.",
            "The answer is −1.",
            witness=ends,
        )
        return
    start, stop = found.ranges.start, found.ranges.stop
    if node != NONE:
        above = [t for t in found.tree.edge if t >= lca and start[t] <= start[lca] < stop[t]]
        tied = [
            scene.full_names[t]
            for t in above
            if t >= node and picture.weight(t) == picture.weight(node)
        ]
        wrong = [
            (
                f"t{t}",
                "{x} is not switchable."
                if t < node
                else "{x} would do, but a lower node does too.",
            )
            for t in above
        ]
        script.ask(
            Question(
                "Which node answers this query?",
                tied,
                ends,
                f"At {{x}}, {a} and {b} are not connected.",
                wrong,
            )
        )
    script.step(
        Detail.BRIEF,
        "lca",
        f"{a} and {b} first become connected at {picture.called(lca)}.",
        f"That is their LCA, and it is {'' if found.switchable[lca] else 'not '}switchable.",
        current=[f"t{lca}", f"nodes:{lca}"],
        witness=ends,
    )
    lower = [
        t
        for t in found.tree.edge
        if t < lca and found.switchable[t] and start[lca] <= start[t] < stop[lca]
    ]
    if (
        cheaper := [t for t in lower if any(start[t] <= start[car] < stop[t] for car in (x, y))]
        or lower
    ):
        say = (
            f"{picture.called(cheaper[0])} is switchable and lower, but its component is only "
            f"{picture.leaves(cheaper[0])}: there, {a} and {b} are not yet connected."
        )
        marks = {
            "current": [f"t{cheaper[0]}"],
            "witness": ends,
            "open": [scene.component[cheaper[0]]],
        }
    else:
        say, marks = (
            f"Under {names[lca]}, no component holds both {a} and {b}, switchable or not.",
            {"current": [f"t{lca}"], "witness": ends},
        )
    script.step(Detail.BRIEF, "lca", say, "A node below the LCA will not do.", **marks)

    arcs: list[str] = []
    if not found.switchable[lca]:
        jumps = [event for event in scene.events if isinstance(event, JumpTried)]
        second_climb = jumps[len(jumps) // 2 :]  # the first found the LCA
        arcs = picture.tell_climb(
            second_climb, 0, lambda _, go: f"which is {'not ' * go}switchable", witness=ends
        )
    if node == NONE:
        script.step(
            Detail.BRIEF,
            "answer",
            "Even with every road, this component is a simple path.",
            "The answer is −1.",
            witness=ends,
            jump=arcs,
        )
    else:
        script.step(
            Detail.BRIEF,
            "answer",
            f"{names[node]} is the lowest switchable node at or above the LCA.",
            f"The answer is {picture.weight(node)}.",
            current=[f"t{node}", f"nodes:{node}"],
            witness=ends,
            jump=arcs,
            source=[f"nodes:weight:{node}"],
        )


def _tell_swap(scene: Scene, node: int, x: int, y: int) -> None:
    script, graph, names, limit = scene.script, scene.graph, scene.names, scene.picture.weight(node)
    usable = {edge for t, edge in scene.tree.edge.items() if t <= node}
    moves = swap_moves(graph, undirected(graph, usable.__contains__), x, y)
    road = {frozenset(ends): edge for edge, ends in enumerate(graph.edges)}
    for edge in set(range(len(graph.edges))) - usable:
        script.set(f"e{edge}", "faint")
    scene.graph_notes["car"] = "car A"

    def park(places: tuple[int, int]) -> dict[str, list[str]]:
        for place, car in zip(places, "AB", strict=True):
            script.set(f"v{place}.car", f"car {car}")
        return {"first": [f"v{places[0]}"], "second": [f"v{places[1]}"], "open": [f"t{node}"]}

    legend = [
        Key("node", "first", "car A"),
        Key("node", "second", "car B"),
        Key("edge", "faint", "not needed"),
    ]
    phase = Phase(
        "The swap",
        "A swap",
        "moves one car at a time along a road, never to the city where the other stands.",
        {"move": "one car drives; the other waits"},
        scene.views(legend, SWITCHABLE),
        ["nodes"],
    )
    script.begin(phase, f"Here is one on roads of at most {limit}.", **park(moves[0]))
    for before, after in pairwise(moves):
        car = int(before[0] == after[0])
        edge = road[frozenset((before[car], after[car]))]
        script.set(f"v{before[car]}.car", "")
        script.step(
            Detail.BRIEF,
            "move",
            f"Car {'BA'[car]} waits at {names[after[1 - car]]}, and the road "
            f"{scene.edge_name(edge)} weighs {scene.weight(edge)}.",
            f"Car {'AB'[car]} drives to {names[after[car]]}.",
            current=[f"e{edge}"],
            **park(after),
        )
    script.step(
        Detail.BRIEF,
        "",
        f"After {len(moves) - 1} moves the cars have changed places, and never met.",
        f"The answer for {names[x]} and {names[y]} is {limit}.",
        **park(moves[-1]),
    )
