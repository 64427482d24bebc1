"""Evidence proves its claim, and questions have the right answers."""

from hypothesis import given, settings
from hypothesis import strategies as st

from algorithms.dominators.rdom import dominators
from algorithms.kruskal.tree import kruskal_tree
from tests.helpers.graphs import both_ways, dominator_sets, graphs, reached
from tests.helpers.replay import Replay, numbers, text_of
from treetrace.lessons.dominators import dominator_lesson
from treetrace.lessons.kruskal import kruskal_lesson

fewer = settings(max_examples=60)


def shown(replay, id, role, kind):
    evidence = replay.lesson["evidence"]
    return numbers(replay.marked(evidence[evidence[id].get("same", id)], role), kind)


@fewer
@given(graphs())
def test_the_evidence_for_sdom_rdom_and_idom(graph):
    (dfs, sdom, rdom, idom), replay = dominators(graph, 0), Replay(dominator_lesson(graph, 0))
    for u in dfs.preorder[1:]:
        lit = {
            row: [graph.edges[edge] for edge in shown(replay, f"values:{row}:{u}", "witness", "e")]
            for row in ("entry", "sdom", "rdom", "idom")
        }
        assert u in reached(lit["entry"], 0)
        assert u in reached(lit["sdom"], sdom[u], lambda v, u=u: dfs.entry[v] >= dfs.entry[u])
        path = reached(lit["rdom"], sdom[u]) - {sdom[u]}
        assert {u, rdom[u]} <= path and all(dfs.parent[v] == tail for tail, v in lit["rdom"])
        assert dfs.entry[sdom[rdom[u]]] == min(dfs.entry[sdom[v]] for v in path)
        if idom[u]:
            assert shown(replay, f"i{u}", "removed", "v") == [idom[u]]
            lost = set(dfs.preorder) - reached(graph.edges, 0, idom[u].__ne__) - {idom[u]}
            assert u in lost == set(shown(replay, f"i{u}", "cut", "v"))
        if idom[u] != sdom[u]:
            start = min((tail for tail, _ in lit["idom"]), key=dfs.entry.__getitem__)
            assert dfs.entry[start] < dfs.entry[sdom[u]]
            assert u in reached(lit["idom"], start, sdom[u].__ne__)


@fewer
@given(graphs())
def test_a_route_avoids_x_exactly_when_x_does_not_dominate(graph):
    routes, dom = dominator_lesson(graph, 0).routes, dominator_sets(graph, 0)
    for x in dom:
        for u in dom:
            at = u
            for _ in dom:
                if at not in (x, 0):
                    edge = (
                        routes["avoiding"].get(f"v{x}", {}).get(f"v{at}", routes["base"][f"v{at}"])
                    )
                    tail, head = graph.edges[int(edge[1:])]
                    assert head == at
                    at = tail
            assert at == (x if x in dom[u] else 0)


@fewer
@given(graphs(weighted=True), st.booleans())
def test_a_skipped_edge_shows_its_cycle_and_a_merge_its_component(graph, all_edges):
    replay, taken = Replay(kruskal_lesson(graph, "min", all_edges)), []
    for edge in kruskal_tree(graph).sorted:
        (u, v), before = graph.edges[edge], both_ways([graph.edges[e] for e in taken])
        if v in reached(before, u):
            cycle = shown(replay, f"e{edge}", "witness", "e")
            ends = [end for e in [*cycle, edge] for end in graph.edges[e]]
            assert set(cycle) <= set(taken) and all(ends.count(end) == 2 for end in ends)
        else:
            assert set(shown(replay, f"e{edge}", "first", "v")) == reached(before, u)
            assert set(shown(replay, f"e{edge}", "second", "v")) == reached(before, v)
        taken.append(edge)


@fewer
@given(graphs(), st.sampled_from(["rdom", "lengauer-tarjan"]))
def test_predict_passes_over_the_trivial_and_accepts_just_the_right_answers(graph, method):
    (dfs, sdom, rdom, idom), replay = (
        dominators(graph, 0),
        Replay(dominator_lesson(graph, 0, method=method)),
    )
    asked = [step["question"] for step in replay.lesson["steps"] if "question" in step]
    answers = {text_of(q["prompt"]): list(map(int, q["answers"])) for q in asked}
    for u in dfs.preorder[1:]:
        path = [u]
        while dfs.parent[path[-1]] != sdom[u]:
            path.append(dfs.parent[path[-1]])
        join = len({v for v, head in graph.edges if head == u != v and dfs.entry[v]}) > 1
        tied = [v for v in path if sdom[v] == sdom[rdom[u]]]
        assert answers.get(f"What is sdom({u})?") == ([sdom[u]] if join else None)
        assert answers.get(f"What is rdom({u})?") == (tied if path[1:] and sdom[u] else None)
        assert answers.get(f"What is idom({u})?") == ([idom[u]] if join else None)
