"""Each format as people and tools write it."""

import io
import json

import networkx as nx
import openpyxl
import pytest

from tests.graphs import outside_cases
from treetrace import formats
from treetrace.errors import InputError
from treetrace.results import dominator_result
from treetrace.words import weight_text


def read(text, *options):
    return formats.read(text if isinstance(text, bytes) else text.encode(), *options)


def edges(reading):
    """As "a>b b>c=2 lone"."""
    graph, names = reading.graph, reading.graph.names
    mark = "~" if reading.directed is False else ">"
    found = [
        f"{names[u]}{mark}{names[v]}" + ("" if w is None else f"={weight_text(w)}")
        for (u, v), w in zip(graph.edges, graph.weights, strict=True)
    ]
    return " ".join(found + [names[v] for v in graph.isolated()])


READINGS = {
    # Edge lists
    "a\tb\nb c\nc,d": "a>b b>c c>d",
    "a,b,1\nb, c, 2\nz": "a>b=1 b>c=2 z",
    "New York\tRoom 101\nRoom 101\tb": "New York>Room 101 Room 101>b",
    "a b\t5\nb c\t6": "a>b=5 b>c=6",
    "a b 1,5\nb c 2": "a>b=1.5 b>c=2",
    "a;b;1,500\nb;c;−2": "a>b=1.500 b>c=-2",
    "(1, 2)\n(2, 3)": "1>2 2>3",
    "a b;\nb c;": "a>b b>c",
    "f(x,y) g(x,y)": "f(x,y)>g(x,y)",
    "a b {'weight': 3}\nb c {'weight': 0.5, 'x': 1}": "a>b=3 b>c=0.5",
    "u v\nv w": "u>v v>w",
    "start end\na start": "start>end a>start",
    "%1 %2\n% a remark": "%1>%2",
    "x-1 x-2\nx-2 y-1": "x-1>x-2 x-2>y-1",
    "My graph\n1 2\n2 3\n3 1": "1>2 2>3 3>1",
    "# Undirected graph\n# Nodes: 3 Edges: 3\n3\t2\n1\t2\n1\t3": "3~2 1~2 1~3",
    # Arrows
    "a->b\nb → c → d\ne <- d": "a>b b>c c>d d>e",
    "a--b 3\nb -- c: 4\nc - d (5)": "a~b=3 b~c=4 c~d=5",
    "1→2 2→3 3→1": "1>2 2>3 3>1",
    "a -> b; b -> c, c -> a": "a>b b>c c>a",
    "bb 2 -> bb 3\nbb 3 -> bb 4": "bb 2>bb 3 bb 3>bb 4",
    "Boston -> New York 5": "Boston>New York=5",
    "1 -> 2 5\n1 -> 3 7": "1>2=5 1>3=7",
    "1 -> 2, 3, 4\n2 -> 3": "1>2 1>3 1>4 2>3",
    'a -> b\nb -- c\n"x->y" a': "a>b b>c c>b x->y>a",
    "1-2\n2-3": "1~2 2~3",
    # Adjacency
    "a: b c\nb: c\nc:": "a>b a>c b>c",
    "1: [2, 3]\n2: []": "1>2 1>3",
    "A: B(2), C (3)\nB: (C, 1)": "A>B=2 A>C=3 B>C=1",
    "a b c d\nb c\nc\nd a": "a>b a>c a>d b>c d>a",
    "p;q\nq;r;s\nt\nu;p;r;s": "p>q q>r q>s u>p u>r u>s t",
    # Matrices
    "0 1 0\n0 0 1\n1 0 0": "0>1 1>2 2>0",
    "1 2 5\n2 3 6\n3 1 7": "1>2=5 2>3=6 3>1=7",
    "4\n0 2 0 0\n2 0 3 0\n0 3 0 0\n0 0 0 0": "0~1=2 1~2=3 3",
    ",a,b,c\na,,2,\nb,,,3\nc,,,": "a>b=2 b>c=3",
    "  1 2 3\n1 0 1 0\n2 0 0 1\n3 0 0 0": "1>2 2>3",
    "a b c\n0 0 inf\n0 0 4\ninf 4 0": "a~b=0 b~c=4",
    # Tables
    "Roads\n\nWEIGHT;To;From;note\n1,5;b;a;x\n;;;\n2;c;b;": "a>b=1.5 b>c=2",
    "Source,Target,Type\nC#,F#,Undirected": "C#~F#",
    "sep=;\nfrom;to;km\na;b;3": "a>b=3",
    "| from | to |\n|---|---|\n| a | b |": "a>b",
    "von,nach,Länge\na,b,3": "a>b=3",
    "u v w\n1 2 3": "1>2=3",
    "from,to,weight\n1,2,3\n2,3,4\n1,3,5": "1>2=3 2>3=4 1>3=5",
    "p,q,r\n1,2,3\n2,3,4\n1,3,5": "1>2=3 2>3=4 1>3=5",
    "a|b|3\nb|c|4": "a>b=3 b>c=4",
    # As textbooks, judges and notes have them
    "- 5 3 1\n5 - 2 4\n3 2 - 1\n1 4 1 -": "0~1=5 0~2=3 0~3=1 1~2=2 1~3=4 2~3=1",
    "3 3\n0 1 0\n0 0 1\n1 0 0": "0>1 1>2 2>0",
    "A -> B C D\nB -> C": "A>B A>C A>D B>C",
    "A-B: 5\nB-C: 3": "A~B=5 B~C=3",
    "a b: 5\nb c: 3": "a>b=5 b>c=3",
    "A: B 5, C 3\nB: C 1": "A>B=5 A>C=3 B>C=1",
    "a:\n  - b\n  - c\nb:\n  - c": "a>b a>c b>c",
    "a --5-- b\nb --6-- c": "a~b=5 b~c=6",
    "- a -> b // loop\n2) b -> c": "a>b b>c",
    "a to b\nb to c": "a>b b>c",
    "A-B, B-C, C-A": "A~B B~C C~A",
    "1，2\n2，3": "1>2 2>3",
    "undirected\nroot: b\na b": "a~b",
    "A[Start] --> B[Go]\nB -->|yes| C": "A>B B>C",
    "Input:\n4 2\n1 2\n2 3\nOutput:\n5": "1>2 2>3 4",
    "1\n4 2\n1 2\n2 3": "1>2 2>3 4",
    # Literals
    "V = {1,2,3,4}\nE = {(1,2),(2,3)}": "1>2 2>3 4",
    "const g = {A: ['B','C'], B: set()};": "A>B A>C",
    "[[0 1 0]\n [1 0 1]\n [0 1 0]]": "0~1 1~2",
    "[0 1 0; 1 0 1; 0 1 0]": "0~1 1~2",
    "[(7,'A','B'),(5,'A','D')]": "A~B=7 A~D=5",
    "[[1,2],[2,3]]": "1>2 2>3",
    "edges = [('a', 'b', 0.10), ('b', 'c', -1),]  # mine": "a~b=0.10 b~c=-1",
    "Input: n = 4, edges = [[0,1],[1,2]], queries = [[0,2]]": "0>1 1>2 3",
    "vector<vector<int>> e = {{1, 2}, {2, 3}};": "1>2 2>3",
    "graph = [[1,2],[3],[3],[]]": "0>1 0>2 1>3 2>3",
    "{'a': ['b', 'c'], 'b': {'c': 2}, 'c': []}": "a>b a>c b>c=2",
    "[[0,1,1],[1,0,0],[1,0,0]]": "0~1 0~2",
    '[{"from": "a", "to": "b", "weight": 1e2}]': "a>b=100",
    '{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]}': "b>a",
    # Formats with a syntax
    "c hi\np edge 3 1\ne 1 2": "1~2 3",
    '*Vertices 3\n1 "a b"\n*Arcs\n1 2 -1 c Red\n*Edgeslist\n2 3': "a b>2=-1 2>3 3>2",
    'graph [ directed 1 node [ id 1 label "a&amp;" ] node [ id 2 ] edge [ source 2 target 1 ] ]': "2>a&",
    'digraph { b -> c; b:p -> {a "x y"} -> c /* */ ; a -> b [style=invis] }': "b>c b>a b>x y a>c x y>c",
    "strict graph { subgraph { a -- b [weight=2] } b -- a }": "a~b=2",
    'digraph { 0 [label=x]; 1 [label=y]; 0 -> 1 [label="7"] }': "x>y=7",
    "graph LR; A[x] -->|2| B & C{y}; C -. no .-> A\nA ~~~ D\nstyle A fill:#f00": "A>B=2 A>C=2 C>A D",
    "flowchart\n subgraph s\n a-1 --- b((x)):::k\n end": "a-1~b",
    "Here:\n```dot\ndigraph { a\u00a0-> b }\n```\nBye": "a>b",
}


@pytest.mark.parametrize("text", READINGS)
def test_reads(text):
    reading = read(text)
    assert edges(reading) == READINGS[text]
    # Saved graphs name the format that was detected, so naming it must change nothing.
    if not any("left out as" in note for note in reading.notes):
        assert read(text, reading.format).graph == reading.graph


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a b 1,200\nb c 5", "Line 1: .*could be 1200 or 1.200"),
        ("a;b;1,5\nb;c;1.200", "Line 2: .*has a point"),
        ("from,to,weight\na,b,1,5", "Line 2: There are 4 cells"),
        ("from,to,weight\na,b,1\nTotal,,1", "Line 3: The column “to” is empty"),
        ("0 1 1 0\n1 0 1\n1 1 0 1\n0 0 1 0", "Line 2: A matrix must be square"),
        ("g.addEdge(0, 1);", "program code"),
        ("source,target", "no edge below"),
        ('a,b\n"c,d', "Line 2: A quotation mark"),
        ("a -> b\nb ->", "Line 2: .*no vertex after"),
        ("a -> b NaN", "not a finite number"),
        ("[[1, 2, NaN]]", "Edge 1: .*not a finite number"),
        ("[[1, 2],\n[2, 3", "Line 2: .*cut off"),
        ("[(__import__('os').getcwd(), 2)]", "Only plain values"),
        ("digraph {\na -> b", "Line 2: .*cut off"),
        ("digraph {\na -- b }", "Line 2: Edges are written"),
        ("<graphml><graph>\n<node id='a'/>", "Line 2: .*cut off"),
        ("graph [\nnode [ id 1", "Line 2: .*cut off"),
        ("graph TD\nA[open --> B", "Line 2"),
        ("p sp 2 1\na 1 3 5", "Line 2: .*from 1 to 2"),
        (b"", "no graph"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\1\0", "binary"),
        (b"PK\x03\x04 and no more", "damaged or cut off"),
    ],
)
def test_refuses(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("p sp 2 5\na 1 2 1", "promises 5 edges, but the file has 1"),
        ("# Nodes: 9 Edges: 1\n1 2", "promises 9 vertices"),
        ("3 5\n1 2 7\n2 3 8", "would promise 5 edges"),
        ("a b 1\nb c", "Only some edges have weights"),
        ("010\n001\n100", "No edge was found"),
        ("C# F#", "the # starts a comment"),
        ("é b".encode("cp1252"), "code page cp1252"),
    ],
)
def test_notes(text, note):
    assert note in " ".join(read(text).notes)


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_however_it_was_saved(encoding, ending):
    text = ending.join(["from;to;weight", "", "Café;Zürich;–1,5", ""])
    assert edges(read(text.encode(encoding))) == "Café>Zürich=-1.5"


def test_a_cyrillic_code_page():
    assert edges(read("Москва Казань\nКазань Самара".encode("cp1251"))).startswith("Москва>Казань")


@pytest.mark.parametrize(
    "write",
    [
        nx.generate_gml,
        nx.generate_graphml,
        nx.generate_gexf,
        nx.generate_pajek,
        nx.generate_edgelist,
    ],
)
def test_what_networkx_writes(write):
    graph = nx.DiGraph([("é", "b", {"weight": 1.5}), ("b", "c", {"weight": -2.5})])
    assert edges(read("\n".join(write(graph)))) == "é>b=1.5 b>c=-2.5"


def test_yed_labels_and_positions():
    node = (
        '<node id="n{}"><data key="d"><y:ShapeNode><y:Geometry x="{}" y="0" width="20" height="10"/>'
        "<y:NodeLabel>{}</y:NodeLabel></y:ShapeNode></data></node>"
    )
    nodes = node.format(0, 0, "Start") + node.format(1, 90, "Two\nlines")
    reading = read(f'<graphml><graph>{nodes}<edge source="n0" target="n1"/></graph></graphml>')
    assert edges(reading) == "Start>Two lines"
    assert reading.positions == {"Start": 10 + 5j, "Two lines": 100 + 5j}


def test_a_workbook():
    book = openpyxl.Workbook()
    book.active.append(["About this file"])
    sheet = book.create_sheet("Edges")
    for row in (["Title"], [], [None, "Target", "Source", "Weight"], [None, 2, 1, 0.1 + 0.2]):
        sheet.append(row)
    book.save(file := io.BytesIO())
    reading = read(file.getvalue())
    assert (edges(reading), reading.parts) == ("1>2=0.3", ("Edges", "Sheet"))


GCC = r"""digraph "a.c" { subgraph "cluster_NAME" { label="NAME ()";
  fn_N_basic_block_2 [shape=record,label="{\<bb\ 2\>:\l\
|if\ (a\ \<\ b)\l}"];
  fn_N_basic_block_0 [label="ENTRY"]; fn_N_basic_block_1 [label="EXIT"];
  fn_N_basic_block_0:s -> fn_N_basic_block_2:n [weight=100];
  fn_N_basic_block_2:s -> fn_N_basic_block_1:n [weight=10];
  fn_N_basic_block_0:s -> fn_N_basic_block_1:n [style="invis"]; } }
"""


def test_gcc_functions():
    text = "".join(GCC.replace("NAME", f).replace("_N_", f"_{i}_") for i, f in enumerate("fg"))
    reading = read(text, None, "g")
    assert (edges(reading), reading.root) == ("ENTRY>bb 2 bb 2>EXIT", "ENTRY")
    assert (reading.parts, reading.details) == (("f", "g"), {"bb 2": "<bb 2>:\nif (a < b)"})
    assert "invisible" in reading.notes[0]
    assert len(read(text, None, None, True).graph) == 6
    with pytest.raises(InputError, match=r"no function “h”\. The file has f and g"):
        read(text, None, "h")


@pytest.mark.parametrize(
    ("text", "expected", "code"),
    [
        (
            r'digraph { Node0x1 [shape=record,label="{entry:\l  br i1 %c\l|{<s0>T|<s1>F}}"];'
            r'Node0x1:s0 -> Node0x2; Node0x2 [shape=record,label="{for.cond:    \l  ret\l}"] }',
            "entry>for.cond",
            "  br i1 %c",
        ),
        (
            "digraph { bb0__0_3 [label=<<table><tr><td>0</td></tr><tr><td>_1 = &amp;a</td></tr>"
            '</table>>]; bb1__0_3 [label=<1>]; bb0__0_3 -> bb1__0_3 [label="0"] }',
            "bb0>bb1",
            "_1 = &a",
        ),
        (
            r'digraph "" { id="g_graph_x"; b3 [label="b3\nIf",tooltip="If v1"]; b1 [label="b1\nRet"];'
            'b3 -> b1 [label=" 0 "]; edge[constraint=false,arrowhead=dot]; b1 -> b3 }',
            "b3>b1",
            "If v1",
        ),
    ],
    ids=["llvm", "rustc", "go"],
)
def test_blocks_take_their_names_and_the_entry_is_the_root(text, expected, code):
    reading = read(text)
    assert edges(reading) == expected
    assert (reading.root, reading.details[reading.root]) == (expected.split(">")[0], code)


@pytest.mark.parametrize("path", outside_cases("files/*"))
def test_published_files(path):
    listed = json.loads((path.parents[1] / "files.json").read_text(encoding="utf-8"))
    case = next(case for case in listed if case["file"] == path.name)
    reading = formats.read(path.read_bytes(), whole=True)
    found = len(reading.graph), len(reading.graph.edges), reading.directed is not False
    assert found == (case["vertices"], case["edges"], case["directed"])
    assert len(reading.parts) == case.get("parts", 0)
    if path.name == "gcc-nested-loops.dot":
        assert (
            dominator_result(reading.graph, reading.root_vertex()).data["idom"]["EXIT"] == "bb 15"
        )
