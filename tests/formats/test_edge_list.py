from decimal import Decimal

import pytest

from treetrace import formats
from treetrace.errors import InputError


def read(text, format=None):
    return formats.read(text.encode(), format)


def edges(reading):
    return [" ".join(reading.graph.names[v] for v in ends) for ends in reading.graph.edges]


def test_names_weights_comments_and_lone_vertices():
    reading = read('# title\n東京 "New York" 1.50 # far\n\nlone\na"b\\ </b> 9007199254740993')
    assert reading.graph.names == ("東京", "New York", "lone", 'a"b\\', "</b>")
    assert reading.graph.weights == (Decimal("1.50"), 2**53 + 1)


@pytest.mark.parametrize(
    ("text", "names", "root"),
    [
        ("4 2\n1 2\n2 3", "1234", "1"),
        ("4 2\n1 0\n2 3", "0123", "0"),
        ("4 2 3\n1 2\n3 1", "1234", "3"),
        ("3 2\n1 2 7\n2 3 9", "123", "1"),
        ("2 0", "12", "1"),
    ],
)
def test_a_header_brings_its_vertices_and_root(text, names, root):
    reading = read(text)
    assert (reading.format, reading.graph.names) == ("contest", tuple(names))
    assert reading.graph.names[reading.root_vertex()] == root
    assert len(read(text, "edges").graph.edges) == len(reading.graph.edges) + 1


@pytest.mark.parametrize(
    "text",
    ["1 2\n2 3\n3 1", "3 2\n0 1\n1 3", "3 2 1\n1 2 5\n2 3 6", "3 2\na b\nb c", "3 2 9\n1 2\n2 3"],
)
def test_a_first_line_that_cannot_be_a_header_is_an_edge(text):
    reading = read(text)
    assert (len(reading.graph.edges), reading.format) == (3, "edges")


def test_a_header_with_a_wrong_count_is_named():
    reading = read("4 3\n1 2\n2 3")
    assert edges(reading) == ["4 3", "1 2", "2 3"]
    assert "3 edges, but the lines below it give 2" in reading.notes[0]
    assert edges(read("4 3\n1 2\n2 3", "contest")) == ["1 2", "2 3"]


@pytest.mark.parametrize(("text", "root"), [("10 9\n9 2", "2"), ("b a\na 1", "b"), ("0 -1", "-1")])
def test_the_default_root(text, root):
    reading = read(text)
    assert reading.graph.names[reading.root_vertex()] == root


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a b\n\nb c d e", "Line 3: .*found 4"),
        ("a b 1\nb c x", "Line 2: The weight “x” is not a number"),
        ("a b NaN", "Line 1: .*not a finite number"),
        ("# nothing", "no graph"),
        ("2000000000 1\n1 2", "Line 1: .*500,000 vertices"),
    ],
)
def test_bad_input_names_its_line_and_cause(text, message):
    with pytest.raises(InputError, match=message):
        read(text)
