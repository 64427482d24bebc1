"""Each format as people and tools write it."""

import io
import json

import openpyxl
import pytest

from tests.helpers.graphs import outside_cases
from tests.helpers.texts import GCC, READINGS, edges, read
from treetrace import formats
from treetrace.answers.results import dominator_result
from treetrace.errors import InputError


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
        ("3 5\n1 2 7\n2 3 8", "promises 5 edges, but the lines below it give 2"),
        ("a b 1\nb c", "Only some edges have weights"),
        ("010\n001\n100", "No edge was found"),
        ("AB 4\nBC 5\nAC 7", "number on each line was read as a vertex"),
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
