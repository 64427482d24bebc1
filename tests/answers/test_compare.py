import pytest
from hypothesis import given

from tests.helpers.graphs import graphs, parse
from treetrace.answers import compare
from treetrace.answers.methods import METHODS


def test_cooper_is_quadratic_on_the_chain_and_lengauer_tarjan_is_not():
    small, large = (compare.count_all(compare.two_way_chain(n), 0) for n in (40, 80))
    ratio = {method: large[method].total / small[method].total for method in METHODS}
    assert ratio["cooper"] > 3.7 and ratio["lengauer-tarjan"] < 2.2


@given(graphs())
def test_every_method_has_a_cost_for_each_of_its_events(graph):
    assert all(work.finished for work in compare.count_all(graph, 0).values())


def test_an_event_with_no_cost_is_not_counted_as_free(monkeypatch):
    method = METHODS["cooper"]
    monkeypatch.setitem(METHODS, "cooper", method._replace(costs=METHODS["removal"].costs))
    with pytest.raises(KeyError, match="PredecessorTaken"):
        compare.count("cooper", parse("ab"), 0)
