import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

from algorithms.kruskal.ranges import leaf_ranges
from algorithms.kruskal.tree import edge_weights, kruskal_tree
from tests.helpers.graphs import ORDERS, both_ways, graphs, numbered, reached


def leaves(tree, node):
    return [leaf for child in tree.children[node] for leaf in leaves(tree, child)] or [node]


@given(graphs(weighted=True), ORDERS, st.booleans())
def test_every_merge_meets_the_definition(graph, order, all_edges):
    weights, sign = edge_weights(graph), 1 if order == "min" else -1
    tree = kruskal_tree(graph, order, all_edges)
    top, taken, node = list(range(len(graph))), [], len(graph)
    for edge in sorted(range(len(weights)), key=lambda edge: (sign * weights[edge], edge)):
        u, v = graph.edges[edge]
        joins = v not in reached(both_ways(taken), u)
        taken.append((u, v))
        if joins or all_edges:
            assert tree.edge[node] == edge
            assert tree.children[node] == ((top[u], top[v]) if joins else (top[u],))
            for w in reached(both_ways(taken), u):
                top[w] = node
            node += 1
    assert len(tree.children) == node
    assert tree.roots == list(dict.fromkeys(top))


@given(graphs(weighted=True), ORDERS)
def test_merged_edges_weigh_what_networkx_spans(graph, order):
    weights, theirs = edge_weights(graph), nx.MultiGraph()
    theirs.add_weighted_edges_from((*ends, w) for ends, w in zip(graph.edges, weights, strict=True))
    span = nx.minimum_spanning_edges if order == "min" else nx.maximum_spanning_edges
    ours = [weights[edge] for edge in kruskal_tree(graph, order).edge.values()]
    assert sorted(ours) == sorted(data["weight"] for *_, data in span(theirs))


@given(graphs(weighted=True), ORDERS, st.booleans())
def test_a_range_holds_exactly_the_leaves_under_its_node(graph, order, all_edges):
    tree = kruskal_tree(graph, order, all_edges)
    ranges = leaf_ranges(tree)
    assert sorted(ranges.leaves) == list(range(len(graph)))
    for node in range(len(tree.children)):
        assert ranges.leaves[ranges.start[node] : ranges.stop[node]] == leaves(tree, node)


def test_a_long_chain_needs_no_recursion():
    n = 200_000
    tree = kruskal_tree(numbered(n, [(v, v + 1) for v in range(n - 1)]))
    assert tree.roots == [2 * n - 2]
    assert leaf_ranges(tree).leaves == list(range(n))
