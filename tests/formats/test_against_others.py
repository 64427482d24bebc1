"""Seeded inputs, written by other programs or read by them too."""

import csv
import io
import json
import shutil
import subprocess
from collections import Counter
from decimal import Decimal
from random import Random

import networkx as nx
import pytest

from tests.helpers.texts import read, triples

CELLS = [
    *"ab1é東#;,%'\"|(){}[]=",
    " // ",
    "->",
    "y = (a)",
    "\n",
    "\n# x",
    "set()",
    "graph [",
    "```",
]
SEEDS = range(150)


def cell(rng):
    return "".join(rng.choices(CELLS, k=rng.randint(1, 3)))


def names(rng, count=5):
    """Apart even when their white space is tidied."""
    found = {" ".join(name.split()): name for name in (cell(rng) for _ in range(3 * count))}
    return [name for tidy, name in found.items() if tidy][:count]


def tidied(edges):
    return [(" ".join(str(u).split()), " ".join(str(v).split()), w) for u, v, w in edges]


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
def test_what_the_csv_module_writes(separator, quoting):
    for seed in SEEDS:
        rng = Random(seed)
        pool, titles = names(rng), ["source", "target", "weight", "note"]
        edges = [(*rng.choices(pool, k=2), rng.randint(-5, 99)) for _ in range(rng.randint(1, 6))]
        rng.shuffle(titles)
        writer = csv.DictWriter(out := io.StringIO(), titles, delimiter=separator, quoting=quoting)
        writer.writeheader()
        for u, v, weight in edges:
            writer.writerow({"source": u, "target": v, "weight": weight, "note": cell(rng)})
        assert triples(read(out.getvalue())) == tidied(edges), out.getvalue()


@pytest.mark.parametrize("write", [json.dumps, lambda x: json.dumps(x, indent=1), repr])
def test_what_json_and_python_write(write):
    for seed in SEEDS:
        rng = Random(seed)
        pool = names(rng)
        edges = [(*rng.choices(pool, k=2), rng.randint(2, 99)) for _ in range(rng.randint(4, 6))]
        links = [{"source": u, "target": v, "weight": weight} for u, v, weight in edges]
        for value in (edges, links, {"nodes": [{"id": v} for v in pool], "links": links}):
            assert triples(read(write(value))) == tidied(edges), write(value)


def test_an_object_of_neighbours_whatever_the_vertices_are_called():
    pools = ["ABCDEFG", "sevntw", ["Edgeware", "links", "graph", "root", "roads", "times"]]
    for seed in SEEDS:
        rng = Random(seed)
        G = nx.gnm_random_graph(6, rng.randint(5, 12), seed, directed=True)
        G = nx.relabel_nodes(G, dict(enumerate(rng.sample(rng.choice(pools), 6))))
        nx.set_edge_attributes(G, {edge: rng.randint(2, 9) for edge in G.edges}, "weight")
        pairs = {u: [(v, G[u][v]["weight"]) for v in G[u]] for u in G}
        for value in (pairs, {u: dict(pairs[u]) for u in G}, nx.to_dict_of_dicts(G)):
            assert triples(read(f"graph = {value}")) == list(G.edges(data="weight")), value
        assert triples(read(repr(nx.to_dict_of_lists(G)))) == [(*e, None) for e in G.edges]


def test_a_grid_as_networkx_lists_it():
    G = nx.grid_2d_graph(2, 3)
    graph = read(repr(nx.to_dict_of_lists(G))).graph
    assert (len(graph), len(graph.edges), graph.unweighted()) == (6, 14, 14)


WRITERS = {
    "edgelist": lambda G: "\n".join(nx.generate_edgelist(G)),
    "weighted": lambda G: "\n".join(nx.generate_edgelist(G, data=["weight"])),
    "gml": lambda G: "\n".join(nx.generate_gml(G)),
    "graphml": lambda G: "\n".join(nx.generate_graphml(G)),
    "gexf": lambda G: "\n".join(nx.generate_gexf(G)),
    "pajek": lambda G: "\n".join(nx.generate_pajek(G)),
    "node-link": lambda G: json.dumps(nx.node_link_data(G, edges="edges")),
    "cytoscape": lambda G: json.dumps(nx.cytoscape_data(G)),
    "view": lambda G: repr(G.edges(data=True)),
    "dicts": lambda G: repr(nx.to_dict_of_dicts(G)),
}


@pytest.mark.parametrize("kind", [*WRITERS, "adjlist"])
def test_what_networkx_writes(kind):
    for seed in range(60):
        rng = Random(seed)
        G = nx.gnm_random_graph(rng.randint(5, 9), rng.randint(8, 16), seed, directed=True)
        G = nx.relabel_nodes(G, rng.choice([str, "v{}".format, "é{}".format]))
        if kind == "adjlist":
            text = "\n".join(nx.generate_adjlist(G))
        else:
            for _, _, data in G.edges(data=True):
                data["weight"] = rng.choice([rng.randint(2, 99), rng.randint(1, 999) / 8])
            text = WRITERS[kind](G)
        right = [(u, v, w and Decimal(str(w))) for u, v, w in G.edges(data="weight")]
        assert Counter(triples(read(text))) == Counter(right), text


def dot_statements(rng, arrow, depth=0):
    def gap():
        return rng.choice([" ", " ", "\n", " /* -> { */ ", " // a -> z\n", "\n# b\n"])

    def end():
        if depth < 2 and rng.random() < 0.25:
            name = rng.choice(["", "subgraph", "subgraph s", "subgraph t", "subgraph cluster_u"])
            return f"{name} {{{dot_statements(rng, arrow, depth + 1)}}}"
        return rng.choice(["a", "b", "c:n", '"d e"', '"a"', "<b>", "1.5", "-2", '"c" + "d"', "É"])

    def statement():
        weight = rng.randint(1, 9)
        if rng.random() < 0.15:
            return f"edge [weight={weight}]"
        ends = [end() for _ in range(rng.randint(1, 3))]
        own = ["", "", f"[weight={weight}]", f'[label=<<i>x &gt; y</i>>, weight="{weight}"][a=b]']
        return f"{gap()}{arrow}{gap()}".join(ends) + " " + rng.choice(own) * (len(ends) > 1)

    return "".join(f"{statement()};{gap()}" for _ in range(rng.randint(1, 4)))


@pytest.mark.skipif(not shutil.which("gvpr"), reason="Graphviz is not installed")
def test_dot_as_graphviz_reads_it():
    lister = 'N { printf("%s\\n", name) } E { printf("%s|%s|%s\\n", tail.name, head.name, aget($, "weight")) }'
    for seed in SEEDS:
        rng = Random(seed)
        kind, arrow = rng.choice([("digraph", "->"), ("graph", "--")])
        head = f"{rng.choice(['', 'strict ', '/* c */ STRICT '])}{kind}{rng.choice(['', ' /* x */ G'])}"
        text = f"{head} {{ z; {dot_statements(rng, arrow)} }}"
        done = subprocess.run(
            ["gvpr", "-q", lister], input=text, capture_output=True, encoding="utf-8", check=True
        )
        rows = [line.split("|") for line in done.stdout.splitlines()]
        ends = tuple if kind == "digraph" else frozenset
        right = Counter((ends(row[:2]), int(row[2]) if row[2] else None) for row in rows if row[1:])
        reading = read(text)
        assert set(reading.graph.names) == {row[0] for row in rows if not row[1:]}, text
        assert Counter((ends((u, v)), w) for u, v, w in triples(reading)) == right, text
