"""The steps of the problems' lessons in version 1."""

from collections.abc import Iterator
from itertools import dropwhile

from algorithms.graph import NONE
from algorithms.problems.critical_cities import critical_cities
from algorithms.problems.cycle_intersection import Contracted, Peeled, cycle_intersection
from algorithms.problems.disjoint_pairs import FdomFound, GroupRemoved, disjoint_pairs
from algorithms.problems.graph_and_queries import DELETE, graph_and_queries
from algorithms.problems.swapping_cities import LcasFound, swap_moves, swapping_cities
from algorithms.problems.werewolf import Answered, Counted, PointAdded, walk, werewolf
from algorithms.search import undirected
from treetrace.documents.version1.kruskal import jumps
from treetrace.problems.cases import Case
from treetrace.problems.record import Query

Steps = Iterator[str]


def steps(problem: str, case: Case, watched: Query = ()) -> Steps:
    """A problem that came later had none."""
    if listed := _PROBLEMS.get(problem):
        yield from listed(case, watched or next(iter(case.queries), ()), [])


def _critical_cities(case: Case, _: Query, events: list[object]) -> Steps:
    target = len(case.graph) - 1
    cities, tree = critical_cities(case.graph, 0, target)
    yield from ["path", *(f"path.city.v{v}" for v in reversed(cities)), "check"]
    yield from (f"check.city.v{v}" for v in tree.dfs.preorder if v not in (0, target))
    yield "check.end"


def _cycle_intersection(case: Case, _: Query, events: list[object]) -> Steps:
    split = cycle_intersection(case.graph, events.append).split
    peeled = (f"peel.sink.v{e.vertex}" for e in events if isinstance(e, Peeled))
    merged = (f"contract.merge.v{e.vertex}" for e in events if isinstance(e, Contracted))
    yield from ["peel", *peeled, "peel.end", "contract", *merged, "contract.end"]
    if split:
        chain = split.tree.dominators_of(len(case.graph))
        yield from ["split", *(f"split.dominator.v{v}" for v in chain[-2::-1]), "split.end"]


def _disjoint_pairs(case: Case, _: Query, events: list[object]) -> Steps:
    disjoint_pairs(case.graph, 0, events.append)
    yield from ["fdom", *(f"fdom.set.v{e.vertex}" for e in events if isinstance(e, FdomFound))]
    yield from ["count", *(f"count.group.v{e.fdom}" for e in events if isinstance(e, GroupRemoved))]
    yield from ["pair", "pair.verdict", "pair.end"]


def _graph_and_queries(case: Case, _: Query, events: list[object]) -> Steps:
    answers = iter(graph_and_queries(case.graph, case.values, case.queries).answers)
    yield from ["backward", "backward.kept"]
    yield from (f"backward.query.q{i}" for i in reversed(range(len(case.queries))))
    yield "maxima"
    for i, (kind, _subject) in enumerate(case.queries):
        yield f"maxima.query.q{i}"
        if kind != DELETE and next(answers):
            yield f"maxima.clear.q{i}"
    yield "maxima.end"


def _swapping_cities(case: Case, query: Query, events: list[object]) -> Steps:
    found = swapping_cities(case.graph, [query] if query else [], events.append)
    yield from ["switchable", *(f"switchable.node.t{node}" for node in found.tree.edge)]
    if not query:
        yield "switchable.end"
        return
    (lca,), (node,) = found.lcas, found.nodes
    yield "climb"
    if lca != NONE:
        yield from ["climb.lca", "climb.below"]
        if not found.switchable[lca]:
            yield from jumps("climb", dropwhile(lambda e: not isinstance(e, LcasFound), events))
    yield "climb.answer"
    if node != NONE:
        usable = {edge for t, edge in found.tree.edge.items() if t <= node}
        moves = swap_moves(case.graph, undirected(case.graph, usable.__contains__), *query)
        yield from ["swap", *(f"swap.move.v{a}.v{b}" for a, b in moves[1:]), "swap.end"]


def _werewolf(case: Case, query: Query, events: list[object]) -> Steps:
    query = query or (0, 0, 0, len(case.graph) - 1)
    found = werewolf(case.graph, [query], events.append)
    yield from ["trees", "trees.human", "trees.wolf"]
    if NONE in (*found.human.nodes, *found.wolf.nodes):
        yield "walk"  # the last step, which also stands for a sweep that was wrong to show
        return
    yield "sweep"
    for event in events:
        match event:
            case PointAdded(v):
                yield f"sweep.add.v{v}"
            case Counted(_, closing):
                yield "sweep.right" if closing else "sweep.left"
            case Answered(_, _, both):
                yield from ["sweep.answer", "walk"]
    if both:
        human, wolf = walk(case.graph, query, both[0])
        yield from [*(f"walk.human.v{v}" for v in human.vertices[1:]), "walk.change"]
        yield from [*(f"walk.wolf.v{v}" for v in wolf.vertices[1:]), "walk.end"]


_PROBLEMS = {
    "critical-cities": _critical_cities,
    "cycle-intersection": _cycle_intersection,
    "disjoint-pairs": _disjoint_pairs,
    "graph-and-queries": _graph_and_queries,
    "swapping-cities": _swapping_cities,
    "werewolf": _werewolf,
}
