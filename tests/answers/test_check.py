import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from algorithms.dominators.rdom import dominators
from algorithms.graph import NONE, Graph
from algorithms.kruskal.tree import kruskal_tree
from tests.helpers.graphs import graphs, parse
from treetrace.answers.check import check_dominators, check_kruskal
from treetrace.errors import InputError

fewer = settings(max_examples=60)


@fewer
@given(graphs(), st.sampled_from(["sdom", "idom"]), st.booleans(), st.booleans(), st.integers(0, 1))
def test_a_right_array_is_right_however_it_is_written(
    graph, kind, in_dfs_order, dfs_numbers, first
):
    found = dominators(graph, 0)
    entry, values = found.dfs.entry, getattr(found, kind)
    code = [time - 1 for time in entry] if dfs_numbers else range(len(graph))
    slots = found.dfs.preorder if in_dfs_order else range(len(graph))
    written = [code[values[v]] + first if v and entry[v] else first - 1 for v in slots]
    assert not check_dominators(kind, graph, 0, False, " ".join(map(str, written))).differences


@fewer
@given(graphs(weighted=True), st.integers(0, 1))
def test_right_kruskal_parents_are_right(graph, first):
    parents = [p + first if p != NONE else -1 for p in kruskal_tree(graph).parents()]
    assert not check_kruskal(graph, "min", False, str(parents)).differences


SMALL = parse("12 23 24 13 34")


@pytest.mark.parametrize(
    "answer",
    [
        "0 1 1 2",
        "idom = [-1, 0, 0, 1]",
        "2:1, 3:1, 4:2",
        "{'2': '1', '3': '1', '4': '2'}",
        "idom[2] = 1\nidom[3] = 1\nidom[4] = 2",
        "2 1\n3 1\n4 2",
        "1 1 2",
    ],
)
def test_sdom_given_for_idom_differs_at_one_vertex(answer):
    verdict = check_dominators("idom", SMALL, 0, False, answer)
    assert verdict.differences == [("idom(4)", "2", "1", "values:idom:3")]


@pytest.mark.parametrize(
    "answer", ["array([-1,  0,  0,  0])", "1 -> 2, 1 -> 3, 1 -> 4", "0 0 1 1 1 0 0 0"]
)
def test_arrays_as_programs_print_them(answer):
    assert not check_dominators("idom", SMALL, 0, False, answer).differences


def test_an_answer_for_another_order_is_told_so():
    assert (
        "by name"
        in check_dominators("preorder", parse("13 12 34 25"), 0, False, "1 2 5 3 4").outcome()
    )
    graph = Graph.of([("a", "b", 1), ("b", "c", 2)])
    assert "descending" in check_kruskal(graph, "min", False, "5 4 4 5 0").outcome()
    with pytest.raises(InputError, match="2 values, but 4 are expected"):
        check_dominators("idom", SMALL, 0, False, "1 1")
