import pytest

from treetrace.drawing.shapes import Node


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        ("Node0x34b0e20", ["Node0x34b0e20"]),
        ("v_SearchResult REQTAG:UC01 2.2.2", ["v_SearchResult", "REQTAG:UC01 2.2.2"]),
        ("someOtherBoughtBooksList", ["someOther", "BoughtBooksList"]),
        ("x" * 24, ["x" * 12] * 2),
    ],
)
def test_a_long_name_breaks_between_its_words(name, lines):
    assert Node("id", name).label.split("\n") == lines
