"""Phase 5: a question about the graph becomes a question about one node."""

from algorithms.graph import NONE
from algorithms.kruskal.queries import JumpTried, totals
from treetrace import words
from treetrace.answers import query as queries
from treetrace.answers.query import Answer, Query
from treetrace.lessons.kruskal.ranges import leaf_table, node_table
from treetrace.lessons.kruskal.scene import Scene
from treetrace.lessons.script import Detail, Key, Phase, Question

LCA = {
    "start": "t = u",
    "loop": "for k in …, 4, 2, 1:",
    "jump": "  if v not under up[k][t]: jump",
    "lca": "lca = parent[t]",
    "answer": "answer: the weight of lca",
}
REACH = {
    "start": "t = v",
    "loop": "for k in …, 4, 2, 1:",
    "jump": "  if up[k][t] is within: jump",
    "range": "answer: the leaves under t",
    "totals": "count, sum, max: stored at t",
}
JUMPS = [Key("edge", "jump", "jump"), Key("edge", "bypassed", "not taken")]


def default_query(scene: Scene) -> Query:
    """A bottleneck with a long climb: from the deepest leaf to the far side of its tree."""
    tree, parent, depth = scene.tree, scene.tree.parents(), [0] * len(scene.tree.children)
    for node in reversed(range(len(depth))):
        depth[node] = 0 if parent[node] == NONE else depth[parent[node]] + 1
    u = max(range(len(scene.graph)), key=depth.__getitem__)
    others = next(under for root in tree.roots if u in (under := scene.picture.under(root)))
    return Query("bottleneck", u, others[-1] if 2 * others.index(u) < len(others) else others[0])


def tell_query(scene: Scene, query: Query) -> None:
    events: list[object] = []
    found = queries.answer(scene.graph, scene.order, scene.tree, scene.ranges, query, events.append)
    jumps = [event for event in events if isinstance(event, JumpTried)]
    if query.kind == "bottleneck":
        _bottleneck(scene, query, found, jumps)
    else:
        _reachable(scene, query, found, jumps)


def _question(
    scene: Scene, node: int, prompt: str, show: list[str], too_low: str, too_high: str
) -> Question:
    picture, parent, above = scene.picture, scene.tree.parents(), []
    t = parent[node]
    while t != NONE:
        above.append(t)
        t = parent[t]
    wrong = [(scene.script.group(*map(picture.id, above)), too_high)]
    return Question(prompt, [scene.full_names[node]], show, too_low, wrong)


def _bottleneck(scene: Scene, query: Query, found: Answer, jumps: list[JumpTried]) -> None:
    script, picture, lca = scene.script, scene.picture, found.node
    u, v = scene.names[query.u], scene.names[query.v]
    best = "least possible heaviest" if scene.order == "min" else "greatest possible lightest"
    legend = [
        Key("node", "witness", "u and v"),
        Key("edge", "witness", "path"),
        Key("edge", "current", "deciding edge"),
    ]
    phase = Phase(
        "Queries",
        "The bottleneck",
        f"of two vertices is the {best} edge of a path between them. It is the weight of their "
        "LCA, found by binary lifting.",
        LCA,
        scene.views(legend, *JUMPS),
        ["leaves", "nodes"],
    )
    ends = [f"t{query.u}", f"t{query.v}", f"v{query.u}", f"v{query.v}"]
    script.begin(phase, f"What is the bottleneck of {u} and {v}?", witness=ends)
    if found.path is None:
        say = f"{u} and {v} are in different trees, so no path joins them."
        if query.u == query.v:
            say = f"Both ends are {u}, and the path from a vertex to itself has no edge."
        script.step(Detail.BRIEF, "answer", say, "There is no bottleneck.", witness=ends)
        return

    prompt = f"Which node gives the bottleneck of {u} and {v}?"
    question = _question(
        scene,
        lca,
        prompt,
        ends,
        f"{{x}} is not above both {u} and {v}.",
        "{x} is above both, but they were connected before it.",
    )
    # A node above the LCA with the same weight gives the same answer.
    edge, start, stop = scene.tree.edge[lca], scene.ranges.start, scene.ranges.stop
    tied = [
        scene.full_names[t]
        for t, other in scene.tree.edge.items()
        if t >= lca
        and scene.weights[other] == scene.weights[edge]
        and start[t] <= start[lca] < stop[t]
    ]
    script.ask(question._replace(answers=tied))
    place = start[query.v] + 1
    script.step(
        Detail.NORMAL,
        "start",
        f"{v} is at position {place}, so a node is above {v} if its range holds {place}.",
        f"Climb from {u} as high as possible without getting above {v}.",
        current=[f"t{query.u}"],
        witness=ends,
        source=[f"leaves:position:{query.v}"],
    )
    arcs = picture.tell_climb(
        jumps,
        0,
        lambda t, go: f"whose range {picture.span(t)} {'leaves out' if go else 'holds'} {v}",
        witness=ends,
    )
    script.step(
        Detail.BRIEF,
        "lca",
        f"The climb can go no higher, so the next node up, {scene.names[lca]}, is the lowest "
        "above both.",
        f"The LCA is {picture.called(lca)}.",
        current=[f"t{lca}", *picture.branches(lca), f"nodes:{lca}"],
        jump=arcs,
        witness=ends,
    )
    route = words.route([scene.names[stop] for stop in found.path.vertices]).replace(" → ", "–")
    script.step(
        Detail.BRIEF,
        "answer",
        f"The path {route} uses nothing {'heavier' if scene.order == 'min' else 'lighter'} than "
        f"the edge {scene.edge_name(edge)}, and before that edge {u} and {v} were apart.",
        f"Their bottleneck is {scene.weight(edge)}.",
        current=[f"e{edge}", f"t{lca}", f"nodes:{lca}"],
        witness=[*ends, *(f"e{i}" for i in found.path.edges)],
        source=[f"nodes:weight:{lca}"],
    )


def _reachable(scene: Scene, query: Query, found: Answer, jumps: list[JumpTried]) -> None:
    script, picture, node, name = scene.script, scene.picture, found.node, scene.names[query.u]
    sums, limit = totals(scene.tree, query.values), queries.limit_text(query, scene.order)
    leaves, nodes = (
        leaf_table(scene, "worth", "value"),
        node_table(scene, "totals", {"range": "leaf range", "totals": "count, sum, max"}),
    )
    for leaf in leaves.records:
        script.set(leaves.cell("value", leaf), words.weight_text(query.values[leaf]))
    for t in nodes.records:
        script.set(nodes.cell("range", t), picture.span(t))
        script.set(nodes.cell("totals", t), ", ".join(map(words.weight_text, sums[t])))
    rank = {edge: place for place, edge in enumerate(scene.tree.sorted, 1)}
    for edge, place in rank.items():
        weight = scene.weights[edge]
        beyond = (
            place > query.limit
            if query.kind == "first"
            else weight != query.limit and (weight > query.limit) == (scene.order == "min")
        )
        if beyond:
            script.set(f"e{edge}", "faint")
    legend = [Key("node", "first", "reachable"), Key("edge", "faint", "beyond the limit")]
    phase = Phase(
        "Queries",
        "What v can reach",
        "within a limit is the leaf range of its highest ancestor within that limit, found by "
        "binary lifting.",
        REACH,
        scene.views(legend, *JUMPS),
        ["worth", "totals"],
    )
    start, line = [f"t{query.u}", f"v{query.u}"], [picture.level(found.nodes_made)]
    script.begin(phase, f"We ask what {name} reaches with {limit}.", witness=start)
    script.ask(
        _question(
            scene,
            node,
            f"Which node holds all that {name} reaches with {limit}?",
            start,
            f"{name} reaches something that is not under {{x}}.",
            "{x} is beyond the limit.",
        )
    )

    def verdict(t: int, go: bool) -> str:
        which = f"made by edge number {rank[scene.tree.edge[t]]}, " if query.kind == "first" else ""
        return f"{which}which is {'within' if go else 'beyond'} the limit"

    arcs = picture.tell_climb(jumps, 0, verdict, witness=start, level=line)
    marks = {
        "current": [f"t{node}"],
        "witness": start,
        "jump": arcs,
        "first": [scene.component[node]],
        "level": line,
    }
    if node == query.u:
        nothing = found.nodes_made == len(scene.graph)
        say = (
            "No edge that joins anything is within the limit."
            if nothing
            else f"No edge at {name} is within the limit."
        )
        so, cell = f"{name} reaches only itself.", leaves.cell("value", node)
    else:
        say = (
            f"{scene.names[node]} is the highest node above {name} within the limit, and its "
            f"leaves are at {picture.span(node)}."
        )
        so, cell = f"{name} reaches {picture.leaves(node)}.", nodes.cell("totals", node)
    script.step(
        Detail.BRIEF,
        "range",
        say,
        so,
        **marks,
        filled=[leaves.cell("value", leaf) for leaf in picture.under(node)],
    )
    script.step(
        Detail.BRIEF,
        "totals",
        "Each node keeps the count, sum and maximum of the values under it, made from its "
        "children’s.",
        f"Here: {queries.totals_text(sums[node])}.",
        **marks,
        source=[cell],
    )
