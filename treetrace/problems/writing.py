"""A case as judge input, and a user's own graph as a case."""

from algorithms.dfs import depth_first_search
from algorithms.graph import Graph, natural_key
from algorithms.kruskal.tree import edge_weights
from treetrace import words
from treetrace.formats.reading import Reading
from treetrace.problems.cases import BILLION, Case

FROM_ZERO = ("swapping-cities", "werewolf")
UNDIRECTED = ("graph-and-queries", *FROM_ZERO)


def query_text(problem: str, query: tuple[int, ...]) -> str:
    numbers = (query[0], query[1] + 1) if problem == "graph-and-queries" else query
    return " ".join(map(str, numbers))


def write(problem: str, case: Case, extra_query: str = "") -> str:
    graph, first = case.graph, int(problem not in FROM_ZERO)
    edges = [f"{u + first} {v + first}" for u, v in graph.edges]
    queries = [query_text(problem, query) for query in case.queries] + [extra_query] * bool(
        extra_query
    )
    counts = f"{len(graph)} {len(edges)}"
    if problem == "swapping-cities":
        roads = (f"{edge} {weight}" for edge, weight in zip(edges, graph.weights, strict=True))
        lines = [counts, *roads, str(len(queries)), *queries]
    elif problem in UNDIRECTED:
        values = [" ".join(map(str, case.values))] * bool(case.values)
        lines = [f"{counts} {len(queries)}", *values, *edges, *queries]
    else:
        lines = [counts, *edges]
    return "\n".join(lines) + "\n"


def from_graph(problem: str, reading: Reading) -> tuple[str, str]:
    """Judge input for a graph, with a query or two to start from, and what had to change."""
    graph, said = reading.as_undirected() if problem in UNDIRECTED else reading.as_directed()
    n, first, notes = len(graph), int(problem not in FROM_ZERO), [said]
    order = sorted(range(n), key=lambda v: natural_key(graph.names[v]))
    if problem not in UNDIRECTED:
        root = reading.root_vertex()
        dfs = depth_first_search(graph, root)
        order.sort(key=lambda v: v != root)
        if problem == "critical-cities" and not all(name.isdigit() for name in graph.names):
            order.sort(key=lambda v: v == dfs.postorder[0])  # the target: where DFS first ends
    number = {v: i for i, v in enumerate(order)}
    if renamed := [
        f"{graph.names[v]} = {i + first}"
        for v, i in number.items()
        if graph.names[v] != str(i + first)
    ]:
        notes.append(f"Vertices were numbered: {words.listing(renamed, 300)}.")

    edges, weights = [(number[u], number[v]) for u, v in graph.edges], edge_weights(graph)
    if problem == "swapping-cities":
        if not all(isinstance(weight, int) and 0 <= weight <= BILLION for weight in weights):
            rank = {weight: i for i, weight in enumerate(sorted(set(weights)), 1)}
            weights = [rank[weight] for weight in weights]
            notes.append("Weights were replaced by their ranks.")
        lightest_last = sorted(range(len(edges)), key=weights.__getitem__, reverse=True)
        kept = sorted(
            {frozenset(edges[i]): i for i in lightest_last if edges[i][0] != edges[i][1]}.values()
        )
        if len(kept) < len(edges):
            notes.append("Self-loops, and all but the lightest of parallel edges, were left out.")
        edges, weights = [edges[i] for i in kept], [weights[i] for i in kept]

    queries: dict[str, list[tuple[int, ...]]] = {
        "graph-and-queries": [(1, 0), *[(2, 0)] * bool(edges), (1, 0)],
        "swapping-cities": [(0, n - 1)] * (n > 1),
        "werewolf": [(n - 1, 0, n // 2, n // 2)],
    }
    if problem in queries:
        notes.append("The queries are ours; change them as you like.")
    values = range(1, n + 1) if problem == "graph-and-queries" else ()
    case = Case(Graph(graph.names, tuple(edges), tuple(weights)), queries.get(problem, ()), values)
    return write(problem, case), " ".join(filter(None, notes))
