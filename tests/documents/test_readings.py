"""What users keep is a text. It must give the graph that it gave, whatever the readers learn."""

import json

import pytest

from tests.helpers.texts import FROZEN, edges
from treetrace.documents import saved
from treetrace.documents.saved import Document, Saved


def outcome(reading):
    graph = reading.graph
    weights = (weight if weight is None else str(weight) for weight in graph.weights)
    return {
        "vertices": list(graph.names),
        "edges": [[*ends, weight] for ends, weight in zip(graph.edges, weights, strict=True)],
        "directed": reading.directed,
        "root": reading.root_vertex(),
    }


@pytest.mark.parametrize(("version", "frozen"), [(1, "v1"), (2, "v1"), (3, "v3")])
def test_a_kept_text_gives_the_graph_that_it_gave(version, frozen):
    """Each sample was read by the release that made the version. A link names the format."""
    for sample in json.loads((FROZEN / f"{frozen}-readings.json").read_bytes()):
        text, named = sample.pop("text"), sample.pop("format")
        for format in {None, named}:
            kept = Saved.from_data(
                {"treetrace": version, "graph": {"text": text, "format": format}}
            )
            reading = kept.document.read()
            assert (kept.document.text, outcome(reading)) == (text, sample)
            again = saved.from_link(saved.to_link(Saved(kept.document.pinned(reading))))
            assert again.document.read().graph == reading.graph, text


def test_the_old_rules_are_kept_only_where_they_differ():
    def opened(text):
        return Saved.from_data({"treetrace": 2, "graph": {"text": text}}).document

    assert opened("a b\nb c") == Document("a b\nb c")
    assert opened("graph /* refused then */ { a -- b }").as_then is None
    assert opened("3 2\n1 2\n2 3\n4 3\n1 2\n1 3\n3 4").read().notes == (saved.AS_THEN,)


@pytest.mark.parametrize(
    ("text", "format", "gave"),
    [
        ("{'A': [('B', 1)], 'E': [('A', 2)], 'B': []}", "list", "A>2"),
        ("4\n2 1 1 4", "contest", "2>1=1 3 4"),
        ("4 2 3\n1 2 3\n1 2 5\n4 2 1", "contest", "1>2=3 1>2=5 3 4"),
        ("Input\nOutput\n1 2", "edges", "1>2 Input Output"),
    ],
)
def test_a_link_keeps_its_graph_where_detection_has_learned_better(text, format, gave):
    kept = Saved.from_data({"treetrace": 3, "graph": {"text": text, "format": format}})
    assert edges(kept.document.read()) == gave
