"""The lessons on the queries and the problems."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.inputs import text
from tests.helpers.cases import deletions, from_one, journeys, roads
from tests.helpers.graphs import WEIGHTS, both_ways, graphs, reached
from tests.helpers.replay import Replay, numbers, text_of
from treetrace import problems
from treetrace.answers.query import KINDS, Query, query_result
from treetrace.errors import InputError
from treetrace.lessons.kruskal import kruskal_lesson
from treetrace.lessons.problems import problem_lesson

few = settings(max_examples=25)


def problem_replay(problem, given, watched=()):
    return Replay(problem_lesson(problem, problems.read(problem, given.encode()), watched)).check()


@settings(max_examples=60)
@given(
    graphs(8, weighted=True),
    st.sampled_from(["min", "max"]),
    st.booleans(),
    st.sampled_from(KINDS),
    st.data(),
)
def test_a_query_lights_its_answer(graph, order, all_edges, kind, data):
    u, v = (data.draw(st.integers(0, len(graph) - 1)) for _ in "uv")
    limit = data.draw(st.integers(0, 9) if kind == "first" else WEIGHTS)
    query = Query(kind, u, v, limit, (1,) * len(graph))
    replay = Replay(kruskal_lesson(graph, order, all_edges, query=query)).check()
    answer, step = query_result(graph, order, all_edges, query).data, replay.lesson["steps"][-2]
    if kind != "bottleneck":
        assert sorted(numbers(replay.marked(step, "first"), "v")) == sorted(
            map(int, answer["vertices"])
        )
    elif answer["path"]:
        assert v in reached(
            both_ways([graph.edges[e] for e in numbers(replay.marked(step, "witness"), "e")]), u
        )
    else:
        assert text_of(step["so"]) == "There is no bottleneck."


@settings(max_examples=60)
@given(graphs(weighted=True), st.booleans())
def test_the_threshold_colours_the_components(graph, all_edges):
    replay = Replay(kruskal_lesson(graph, "min", all_edges))
    for step in replay:
        if step["line"] == "parts":
            present = [
                ends for i, ends in enumerate(graph.edges) if replay.values[f"e{i}"] != "faint"
            ]
            parts = {frozenset(reached(both_ways(present), v)) for v in range(len(graph))}
            assert f"leaves {len(parts)} component" in text_of(step["so"])
            colours = [
                {replay.values.get(f"v{v}") for v in part} for part in parts if len(part) > 1
            ]
            assert all(len(c) == 1 for c in colours) and len(set().union(*colours)) == len(colours)


@pytest.mark.parametrize("problem", list(problems.PROBLEMS)[:3])
@settings(max_examples=50)
@given(graphs(7))
def test_a_dominator_problem_ends_with_the_judges_answer(problem, graph):
    given = text([(len(graph), len(graph.edges))], from_one(graph))
    try:
        answer = problems.solve(problem, given.encode()).split()[0]
    except InputError:
        with pytest.raises(InputError, match="promises"):
            problem_replay(problem, given)
        return
    assert f" {answer.replace('-', '−')}" in text_of(
        problem_replay(problem, given).lesson["steps"][-1]["so"]
    )


@few
@given(deletions())
def test_graph_and_queries_fills_in_the_answers(given):
    replay = problem_replay("graph-and-queries", text(*given)).to_end()
    answers = problems.solve("graph-and-queries", text(*given).encode()).split()
    assert list(filter(None, replay.row("queries", "answer"))) == answers


@settings(max_examples=50)
@given(roads().filter(lambda graph: len(graph) > 1))
def test_the_swap_that_is_shown_is_legal(graph):
    rows = [(*edge, w) for edge, w in zip(graph.edges, graph.weights, strict=True)]
    given = text([(len(graph), len(rows))], rows, [(1,), (0, 1)])
    answer, cars = int(problems.solve("swapping-cities", given.encode())), [0, 1]
    for step in problem_replay("swapping-cities", given):
        if step["line"] == "move":
            (edge,), now = (
                numbers(step["mark"]["current"], "e"),
                numbers(step["mark"]["open"] + step["mark"]["second"], "v"),
            )
            assert set(now) ^ set(cars) == set(graph.edges[edge]) and graph.weights[edge] <= answer
            cars = now
    assert cars == ([0, 1] if answer < 0 else [1, 0])


@settings(max_examples=60)
@given(journeys().filter(lambda given: given[2]))
def test_the_walk_that_is_shown_is_legal(given):
    (at, end, low, high), form = given[2][0], "human"
    steps = [
        step for step in problem_replay("werewolf", text(*given)) if step["id"].startswith("walk")
    ]
    if problems.solve("werewolf", text(*given).encode())[0] == "0":
        assert text_of(steps[-1]["so"]).endswith("the answer is 0.")
        return
    for step in steps[1:-1]:
        (v,) = numbers(step["mark"]["current"], "v")
        if step["line"] == "change":
            assert v == at and low <= v <= high
            form = "wolf"
        else:
            assert (at, v) in both_ways(given[1]) and step["line"] == form
            assert v >= low if form == "human" else v <= high
        at = v
    assert (at, form) == (end, "wolf")
