"""Inputs that a problem's judge would allow."""

from collections import Counter
from collections.abc import Iterator
from itertools import count
from random import Random

from algorithms.dsu import Dsu
from algorithms.graph import Graph
from treetrace.problems.cases import Case
from treetrace.problems.outputs import judge
from treetrace.problems.record import Problem
from treetrace.problems.shapes import SHAPES, Edges

_USUAL = ["scatter", "tangle", "vine", "vine", "ladder"] * 3 + [*SHAPES]
_TRIES = 15  # times a factor, graphs in which to look for those that show the known mistakes


def graph_of(problem: Problem, n: int, edges: Edges) -> Graph:
    names = tuple(str(v + problem.first) for v in range(n))
    return Graph(names, tuple(edges), (None,) * len(edges))


def _distinct(problem: Problem, edges: Edges) -> Edges:
    seen = {edge if problem.directed else (min(edge), max(edge)): edge for edge in edges}
    return [(u, v) for u, v in seen.values() if u != v]


def is_legal(problem: Problem, case: Case) -> bool:
    tests, n, edges = problem.tests, len(case.graph), list(case.graph.edges)
    if n not in tests.n or len(edges) not in tests.m or len(case.queries) not in tests.q:
        return False
    if tests.simple and len(_distinct(problem, edges)) < len(edges):
        return False
    if tests.connected:
        dsu = Dsu(n)
        for u, v in edges:
            dsu.link(dsu.find(u), dsu.find(v))
        if len({*map(dsu.find, range(n))}) > 1:
            return False
    return tests.allows(case)


def _case(problem: Problem, n: int, edges: Edges, q: int, rng: Random) -> Case:
    edges = _distinct(problem, edges) if problem.tests.simple else edges
    return problem.tests.dress(graph_of(problem, n, edges[: problem.tests.m[-1]]), q, rng)


def of_size(problem: Problem, n: int, rng: Random) -> Case:
    n = max(n, problem.tests.n[0])
    while True:
        edges = SHAPES[rng.choice(_USUAL)](n, rng.randint(n - 1, 2 * n), rng)
        if rng.random() < 0.8:  # so that names say nothing of the order of the search
            kept = int(problem.directed)
            name = [*range(kept), *rng.sample(range(kept, n), n - kept)]
            edges = [(name[u], name[v]) for u, v in edges]
        if rng.random() < 0.5:
            rng.shuffle(edges)
        elif rng.random() < 0.5:  # head/next lists then search as others do without this
            edges.reverse()
        if is_legal(
            problem, case := _case(problem, n, edges, min(3 * n, problem.tests.q[-1]), rng)
        ):
            return case


def telling(problem: Problem, rng: Random) -> Iterator[Case]:
    """For each known mistake, a few small inputs that show it. A random one seldom does."""
    for n in range(3, 8):
        shown = Counter[str]()
        for _ in range(_TRIES * (n - 2) * (3 if problem.directed else 1)):
            case = of_size(problem, n, rng)
            right = problem.answer(case)
            wanted = (
                (c, " ".join(map(str, out))) for c, out in problem.mistakes(case) if shown[c] < 2
            )
            if causes := {cause for cause, output in wanted if judge(problem, case, right, output)}:
                shown.update(causes)
                yield case
                if problem.directed:  # a search by head/next lists needs the edges reversed
                    yield case._replace(graph=graph_of(problem, n, [*case.graph.edges[::-1]]))


def aimed_cases(problem: Problem, seed: int) -> Iterator[Case]:
    """The tiniest, and then those that show the known mistakes."""
    rng = Random(seed)
    for n in range(1, 6):
        yield from (of_size(problem, n, rng) for _ in range(2 * n))
    yield from telling(problem, rng)


def random_cases(problem: Problem, seed: int) -> Iterator[Case]:
    """Without end. Most are small, and now and then one is larger."""
    rng = Random(f"random {seed}")
    for i in count(1):
        n = rng.choice((20, 70, 300, 1100)) if i % 25 == 0 else rng.choice((5, 6, 7, 7, 7, 8, 12))
        yield of_size(problem, n, rng)


def largest_case(problem: Problem, shape: str, seed: int) -> Case:
    """At the judge's limits."""
    tests, rng = problem.tests, Random(seed)
    # With no edge to spare beyond a tree, a tangle would be no tangle.
    n = tests.n[-1] // (2 if shape == "tangle" and tests.m[-1] <= tests.n[-1] else 1)
    return _case(problem, n, SHAPES[shape](n, tests.m[-1], rng), tests.q[-1], rng)
