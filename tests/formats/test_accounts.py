"""A reading accounts for every line, and says what it assumed."""

import json
import re

import pytest

from tests.helpers.texts import READINGS, edges, marks, read
from treetrace import formats
from treetrace.cli import main
from treetrace.errors import InputError
from treetrace.formats.roots import better_root


@pytest.mark.parametrize(
    ("text", "right"),
    [
        ("# c\nMy roads\n1 2\n\n2 3\n4", "comment, left out, edge, blank, edge, vertex"),
        ('source,target,x\na,b,"1\n# 2"\n# c\nb,c,', "header, edge, edge, comment, edge"),
        ("| from | to |\n|---|---|\n| a | b |", "header, header, edge"),
        (
            "digraph {\n/* a\nb */\na\na ->\nb\n}",
            "syntax, comment, comment, vertex, edge, edge, syntax",
        ),
        ("digraph { a -> b }\ndigraph {\nc -> d\n}", "edge, syntax, another part, syntax"),
        ("graph TD\n%% c\nA\nA --> B\nA ~~~ C", "header, comment, vertex, edge, left out"),
        ("3\n[7,8,9]\n[[0,1]]\n[[1,2]]\n5", "header, values, edge, query, left out"),
        ('{\n"nodes": [1],\n"links": [\n[1,2]]\n}', "syntax, vertex, edge, edge, syntax"),
        ("c hi\np sp 2 1\na 1 2 3", "comment, header, edge"),
        ("Here:\n```\na b\n```", "left out, left out, edge, left out"),
    ],
)
def test_marks(text, right):
    assert ", ".join(marks(read(text))) == right


@pytest.mark.parametrize("text", READINGS)
def test_no_line_goes_unmarked_and_none_is_left_out_in_silence(text):
    reading = read(text)
    assert [mark != "blank" for mark in marks(reading)] == [
        bool(x.strip()) for x in text.split("\n")
    ]
    assert reading.notes or "left out" not in marks(reading)


@pytest.mark.parametrize(
    "text", ["4 3\n1 2\n2 3", "4 2\n1 2\n2 3", "0 1\n1 2 3\n2 4\n3 4\n4", "0 1 0\n0 0 1\n1 0 0"]
)
def test_a_close_reading_is_offered_and_is_as_described(text):
    reading = read(text)
    other = read(text, reading.other_format)
    assert other.graph != reading.graph
    assert f"{formats.FORMATS[other.format]}, with {other.counts()}" in reading.other_note


@pytest.mark.parametrize(
    ("text", "advised"),
    [
        ("a b\nb c d e", "adjacency"),
        ("a b 1\nb c x", None),
        ("how are you today", None),
        ("A B 5km\nB C 6km", None),
    ],
)
def test_a_format_is_advised_only_if_it_works(text, advised):
    with pytest.raises(InputError) as caught:
        read(text)
    assert caught.value.format == advised
    assert re.findall("choose the format “(.*)”", str(caught.value)) == [advised] * bool(advised)
    assert not advised or read(text, advised).graph.edges


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a b\nb (c", "Line 2: “\\(c” looks like syntax"),
        ("1 2\n...\n9 10", "Line 2: “...” looks like syntax"),
        ("fn main() {\n  return 0;\n}", "program code"),
        ("b0,b1,skip\nb1,b2,y = (a)", "Line 1: The weight “skip”"),
    ],
)
def test_syntax_is_no_name(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


GRAPHML = (
    '<graphml><graph><edge source="a" target="b"><data key="{}">7</data></edge></graph></graphml>'
)
WITH_A_NUMBER = [
    "graph {{ a -- b [{}=7] }}",
    "graph [ node [ id a ] node [ id b ] edge [ source a target b {} 7 ] ]",
    GRAPHML,
    '<gexf><graph><edge source="a" target="b"><attvalue for="{}" value="7"/></edge></graph></gexf>',
    '[{{"source": "a", "target": "b", "{}": 7}}]',
    "source,target,{},x\na,b,7,y",
]


@pytest.mark.parametrize("template", WITH_A_NUMBER)
def test_a_number_on_an_edge_is_its_weight_or_gets_a_note(template):
    for key in ("weight", "cost", "label"):
        assert read(template.format(key)).graph.weights == (7,)
    unused = read(template.format("year"))
    assert unused.graph.weights == (None,) and "“year”" in " ".join(unused.notes)


@pytest.mark.parametrize(
    "text",
    [
        'digraph { 2 [label="x = 1"]; 1 [label="Node Type: ENTRY_POINT 0"]; 2 -> 3; 1 -> 2 }',
        'digraph { Node0x2 [label="5:"]; Node0x1 [label="2: 1"]; Node0x1 -> Node0x2 }',
        'digraph "void f()" { 1 [label="i = 0"]; 0 [label="r := this"]; 0 -> 1 -> 2 }',
        "flowchart TD\nb --> c\n1[Entry] --> b",
    ],
)
def test_the_entry_is_the_root_wherever_it_stands(text):
    reading = read(text)
    assert reading.root_vertex() not in {v for _, v in reading.graph.edges}


def test_a_root_that_reaches_much_more_is_offered_and_not_taken():
    reading = read("c d\nb c\na b\nb a\nb e")
    assert reading.graph.names[reading.root_vertex()] == "c"
    assert (
        better_root(reading, 0).note == "The root “c” reaches 2 of the 5 vertices; “b” reaches all."
    )
    assert better_root(reading, reading.graph.names.index("a")) is None


@pytest.mark.parametrize(
    ("page", "text"),
    [
        ("cp1252", "Zürich Köln\nKöln Gießen"),
        ("cp1250", "Plzeň Třebíč\nTřebíč Brno"),
        ("cp1251", "А Б\nБ В"),
        ("cp1253", "Αθήνα Πάτρα\nΠάτρα Βόλος"),
        ("cp1254", "İzmir Muğla\nMuğla Eskişehir"),
        ("gbk", "北京 上海\n上海 武汉"),
        ("cp950", "台北 高雄\n高雄 花蓮"),
        ("cp932", "東京 大阪\n大阪 はじめ"),
        ("cp949", "서울 부산\n대구 인천"),
    ],
)
def test_the_likeliest_code_page(page, text):
    reading = read(text.encode(page))
    assert (reading.code_page, reading.graph) == (page, read(text).graph)


def test_names_are_normalised_alike():
    loose = "e\u0301\u00a0x"
    escaped = loose.encode("ascii", "xmlcharrefreplace").decode()
    for text in (
        f'"{loose}" a\na "é x"',
        json.dumps([[loose, "a"], ["a", "é x"]]),
        f'<graphml><edge source="{escaped}" target="a"/><edge source="a" target="é x"/></graphml>',
    ):
        reading = read(text)
        assert (edges(reading), reading.root_vertex(loose)) == ("é x>a a>é x", 0)


def test_the_command_line_has_each_way_out(tmp_path, capsys):
    def run(data, command, *flags):
        (file := tmp_path / "graph").write_bytes(data)
        main([command, str(file), *flags])
        return "".join(capsys.readouterr())

    hungarian = "Győr Pécs".encode("cp1250")
    assert "--encoding" in run(hungarian, "graph")
    assert "Győr" in run(hungarian, "graph", "--encoding", "windows-1250")
    assert "There is no encoding “hex”" in run(hungarian, "graph", "--encoding", "hex")
    assert "Line 1: The file cannot be in" in run(hungarian, "graph", "--encoding", "utf-8")
    assert "--root a starts there" in run(b"c d\na b\nb c\nb e", "dominators")
    assert "weighs its position" in run(b"a b", "kruskal")
    valued = b"4 2\n10 20 30 40\n1 2 5\n2 3 6"
    assert "sum 30" in run(valued, "kruskal", "--reachable", "1", "--within", "5")
    assert "solve critical-cities" in run(b"3 2\n1 2\n2 3", "graph")
