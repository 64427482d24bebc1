"""Phase 1: sort the edges."""

from itertools import groupby

from treetrace import words
from treetrace.lessons.kruskal.scene import Scene
from treetrace.lessons.script import Detail, Phase


def tell_sort(scene: Scene) -> None:
    script, table, graph = scene.script, scene.edges, scene.graph
    first, last = ("lightest", "heaviest") if scene.order == "min" else ("heaviest", "lightest")
    phase = Phase(
        "Sort edges",
        "Kruskal’s order",
        f"takes the edges from the {first} to the {last}. Edges of equal weight keep their input "
        "order.",
        {
            "leaves": "every vertex is a leaf",
            "sort": f"sort edges, {first} first",
            "ties": "  ties keep input order",
        },
        scene.views([]),
        ["edges"],
    )
    scene.list_edges(range(len(graph.edges)))
    if not graph.edges:
        script.begin(phase, "This graph has no edges, so there is nothing to sort.")
        return
    plan = "The table shows them as they were given."
    if bare := graph.weights.count(None):
        who = (
            "No weights were given, so each edge"
            if bare == len(graph.edges)
            else "An edge with no weight"
        )
        plan = f"{who} weighs its position in the input."
    script.begin(phase, plan)

    edges = scene.tree.sorted
    scene.list_edges(edges)
    script.step(
        Detail.BRIEF,
        "sort",
        f"Sorted with the {first} first, the weights run from {scene.weight(edges[0])} to "
        f"{scene.weight(edges[-1])}.",
        f"Edge {scene.edge_name(edges[0])} will be taken first.",
        current=[f"e{edges[0]}", table.record(0)],
        filled=[table.cell("weight", place) for place in table.records],
    )

    runs = (list(run) for _, run in groupby(table.records, lambda i: scene.weights[edges[i]]))
    if ties := [run for run in runs if len(run) > 1]:
        tied = [edges[place] for place in ties[0]]
        script.step(
            Detail.NORMAL,
            "ties",
            f"Edges {words.listing([scene.edge_name(edge) for edge in tied])} have the same "
            f"weight, {scene.weight(tied[0])}. Another order among them could give another tree.",
            f"They keep their input order{', as do all other ties' if ties[1:] else ''}.",
            current=[*(f"e{edge}" for edge in tied), *map(table.record, ties[0])],
            source=[table.cell("weight", place) for place in ties[0]],
        )
