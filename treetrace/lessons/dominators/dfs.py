"""Phase 1: DFS order."""

from collections import deque

from algorithms.dfs import Entered, Finished, NonTreeEdge
from algorithms.graph import NONE, EdgeOrder
from treetrace import words
from treetrace.lessons.dominators.scene import BLANK, Scene
from treetrace.lessons.script import Detail, Field, Key, Phase, Question, Table, View
from treetrace.lessons.sentence import ANSWER, plain

CODE = """
e[v] = none, for every v
time = 0
dfs(root)
dfs(u):
  time += 1; e[u] = time; push u    @enter
  for each edge u → v:
    if e[v] is none:
      parent[v] = u; dfs(v)         @tree
    elif v is on the stack: back    @back
    elif e[v] > e[u]: forward       @forward
    else: cross                     @cross
  pop u                             @pop
"""
LEGEND = [
    *(Key("edge", kind, kind) for kind in ("tree", "back", "forward", "cross")),
    Key("edge", "", "untried"),
    Key("node", "open", "on stack"),
    Key("node", "done", "done"),
    Key("note", "#9", "entry time"),
]


class _Stack:
    """The stack pane: a record for each depth, with the edges its vertex has yet to try."""

    def __init__(self, scene: Scene, tries: EdgeOrder) -> None:
        self.scene = scene
        fields = [
            Field("vertex", "vertex", names=True),
            Field("untried", "edges left to try", spoils=True),
        ]
        depths = range(max(scene.dfs.depth) + 1)
        self.table = scene.script.table(Table("stack", "DFS stack", fields, depths))
        out_edges = scene.graph.out_edges_in(tries)
        self.untried = [deque(edge for edge, _ in edges) for edges in out_edges]
        for depth in depths:
            scene.script.set(self.table.record(depth), "vacant")

    def record(self, v: int) -> str:
        return self.table.record(self.scene.dfs.depth[v])

    def show(self, v: int) -> None:
        scene, depth = self.scene, self.scene.dfs.depth[v]
        heads = [f"→ {scene.short[scene.graph.edges[edge][1]]}" for edge in self.untried[v]]
        text = ", ".join(heads) if len(", ".join(heads)) < 34 else words.listing(heads, 26)
        scene.script.set(self.record(v), "")
        scene.script.set(self.table.cell("vertex", depth), scene.graph.names[v])
        scene.script.set(self.table.cell("untried", depth), text or BLANK)

    def tried(self, v: int) -> None:
        self.untried[v].popleft()
        self.show(v)

    def pop(self, v: int) -> None:
        self.scene.script.set(self.record(v), "vacant")
        for field in self.table.fields:
            self.scene.script.set(self.table.cell(field.id, self.scene.dfs.depth[v]), "")


def tell_dfs(scene: Scene, tries: EdgeOrder) -> None:
    script, names, stack = scene.script, scene.names, _Stack(scene, tries)
    for edges in stack.untried:
        scene.turns |= {edge: str(turn) for turn, edge in enumerate(edges, 1) if len(edges) > 1}
    phase = Phase(
        "dfs",
        "DFS order",
        "The entry time e(u)",
        f"is u’s place in a depth-first search that tries edges {words.EDGE_ORDERS[tries]}. "
        "“Earlier” means a smaller e.",
        CODE,
        [scene.graph_view(*LEGEND), View("stack", "DFS stack, growing downward")],
        ["values"],
    )
    for v in scene.dfs.preorder[1:]:
        script.set(scene.table.record(v), "coming")
    for v in scene.dfs.preorder:
        script.set(f"v{v}", "unseen")
    plan = f"The goal: for each vertex, what every path from {names[scene.root]} must pass."
    script.begin(phase, plan + scene.out_of_reach(), current=[f"v{scene.root}"])

    returned = False  # a vertex was popped since the last edge
    for event in scene.events:
        match event:
            case Entered(v, edge):
                if edge != NONE:
                    stack.tried(scene.dfs.parent[v])
                _enter(scene, stack, v, edge, returned)
                returned = False
            case NonTreeEdge(edge, kind):
                stack.tried(scene.graph.edges[edge][0])
                _classify(scene, stack, edge, kind, returned)
                returned = False
            case Finished(u):
                _pop(scene, stack, u)
                returned = True
    _sum_up(scene)


def _opening(scene: Scene, edge: int, returned: bool) -> str:
    back_at = f"Back at {scene.names[scene.graph.edges[edge][0]]}, edge" if returned else "Edge"
    return f"{back_at} {scene.edge_name(edge)}:"


def _enter(scene: Scene, stack: _Stack, v: int, edge: int, returned: bool) -> None:
    script, name, time = scene.script, scene.names[v], str(scene.dfs.entry[v])
    script.set(scene.table.record(v), "")
    stack.show(v)
    script.set(f"v{v}", "open")
    script.set(scene.cell("entry", v), time)
    scene.note("entry", v, f"#{time}")
    depth, so = scene.dfs.depth[v], f"e({name}) = {scene.time(v)}."
    script.why(
        [scene.cell("entry", v), *([f"e{edge}"] if edge != NONE else [])],
        f"The search came to {name} down the lit tree path, after the green vertices."
        if depth
        else f"The search starts at the root, {name}.",
        so,
        echo=True,
        current=[f"v{v}"],
        witness=[scene.tree_paths.above(v, depth)],
        first=[scene.earlier(v)],
    )
    current = [f"v{v}", scene.table.record(v), stack.record(v)]
    if edge == NONE:
        line, say = "enter", f"The root {name} is entered first, and goes on the stack."
    else:
        if scene.has_blind_picture and len(set(scene.heads[scene.dfs.parent[v]])) > 1:
            _ask_next(scene, v)
        script.set(f"e{edge}", "tree")
        current.append(f"e{edge}")
        line = "tree"
        say = (
            f"{_opening(scene, edge, returned)} {name} has not been entered yet, "
            f"so this is a tree edge and {name} goes on the stack."
        )
    changed = [scene.cell("entry", v)]
    script.step(f"enter.v{v}", Detail.BRIEF, line, say, so, current=current, changed=changed)


def _ask_next(scene: Scene, v: int) -> None:
    parent, entry = scene.dfs.parent[v], scene.dfs.entry
    top = scene.names[parent]
    waiting = (f"v{w}" for w in scene.heads[parent] if entry[w] > entry[v])
    wrong = [
        (scene.earlier(v), f"{ANSWER} has been entered already."),
        (
            scene.script.group(*waiting),
            f"{top} has an edge to {ANSWER}, but tries another one first.",
        ),
    ]
    otherwise = (
        f"The search goes on from the top of the stack, {top}, which has no edge to {ANSWER}."
    )
    question = Question(
        "Which vertex is entered next?",
        [scene.graph.names[v]],
        [],
        "Take the top of the stack, and its edges as they are numbered. Which is the first that "
        "leads to a new vertex?",
        otherwise,
        wrong,
        proof={"current": [f"v{v}", f"e{scene.tree_edge[v]}"]},
    )
    scene.script.ask(question)


def _classify(scene: Scene, stack: _Stack, edge: int, kind: str, returned: bool) -> None:
    u, v = scene.graph.edges[edge]
    tail, head = scene.names[u], scene.names[v]
    sources = [scene.cell("entry", u), scene.cell("entry", v)]
    if kind == "back":
        sources = [stack.table.cell("vertex", scene.dfs.depth[v])]
        why = f"{head} is still on the stack, "
        why += "as with any self-loop" if u == v else f"so it is an ancestor of {tail}"
    elif kind == "forward":
        why = f"{head} is finished and was entered after {tail} {scene.times(v, u)}"
        why += f", so it is a descendant of {tail}"
    else:
        why = f"{head} is finished and was entered before {tail} {scene.times(v, u)}"
        why += ", so it lies in an earlier branch"
    scene.script.set(f"e{edge}", kind)
    scene.script.step(
        f"edge.e{edge}",
        Detail.NORMAL,
        kind,
        f"{_opening(scene, edge, returned)} {why}.",
        f"This is a {kind} edge.",
        current=[f"v{u}", f"e{edge}", scene.table.record(u), stack.record(u)],
        source=sources,
    )


def _pop(scene: Scene, stack: _Stack, u: int) -> None:
    stack.pop(u)
    scene.script.set(f"v{u}", "done")
    parent = scene.dfs.parent[u]
    back = (
        [] if parent == NONE else [f"v{parent}", scene.table.record(parent), stack.record(parent)]
    )
    scene.script.step(
        f"finish.v{u}",
        Detail.FULL,
        "pop",
        f"{scene.names[u]} has no edge left to try, so it is finished and leaves the stack.",
        f"The search is back at {scene.names[parent]}." if back else "The stack is empty.",
        current=back,
    )


def _sum_up(scene: Scene) -> None:
    lost, reached = scene.unreachable, len(scene.dfs.preorder)
    say = f"Every edge within reach is tried, and the search has entered {words.vertices(reached)}."
    if lost:
        has, its = ("has", "its") if len(lost) == 1 else ("have", "their")
        so = f"{scene.listing(lost)}, out of reach, {has} no dominators; {its} edges are ignored."
    else:
        so = f"The DFS order is {', '.join(scene.names[v] for v in scene.dfs.preorder)}."
        if len(plain(so)) > 100:
            so = "The table lists them in DFS order."
    scene.script.step("end", Detail.BRIEF, "", say, so)
