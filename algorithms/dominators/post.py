"""Post-dominators are the dominators of the reversed graph, from an exit."""

from algorithms.graph import Graph


class NoExitError(ValueError):
    """Every vertex has an edge out, so none can be taken for the exit."""


def sinks(graph: Graph) -> list[int]:
    tails = {u for u, _ in graph.edges}
    return [v for v in range(len(graph)) if v not in tails]


def reversed_from_exit(graph: Graph, exit: int | None = None) -> tuple[Graph, int]:
    """With no exit named, it is the only sink, or else a new last vertex after all sinks.

    >>> flipped, exit = reversed_from_exit(Graph.of([("a", "b", None), ("a", "c", None)]))
    >>> flipped.names[exit], flipped.edges
    ('exit', ((1, 0), (2, 0), (3, 1), (3, 2)))
    """
    if exit is not None:
        return graph.reversed(), exit
    ends = sinks(graph)
    if not ends:
        raise NoExitError
    graph, exit = with_exit(graph, ends)
    return graph.reversed(), exit


def with_exit(graph: Graph, ends: list[int]) -> tuple[Graph, int]:
    """The one end, or else a new last vertex with an edge from each."""
    if len(ends) == 1:
        return graph, ends[0]
    name = "exit"
    while name in graph.names:
        name += "′"
    edges = (*graph.edges, *((v, len(graph)) for v in ends))
    return Graph((*graph.names, name), edges, (None,) * len(edges)), len(graph)
