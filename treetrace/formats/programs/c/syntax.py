"""Small helps with tree-sitter's nodes."""

from collections.abc import Iterator

from tree_sitter import Node

from treetrace.errors import InputError


def line_of(node: Node) -> int:
    """One line is put before every text that is parsed, so rows count as lines do."""
    return max(node.start_point.row, 1)


def text_of(node: Node) -> str:
    return (node.text or b"").decode()


def field(node: Node, name: str) -> Node:
    """One that the grammar always gives."""
    if (found := node.child_by_field_name(name)) is None:
        raise InputError("This is not C that can be read.", line_of(node))
    return found


def parts(node: Node) -> list[Node]:
    return [child for child in node.named_children if child.type != "comment"]


def bare(node: Node) -> Node:
    """Without its brackets."""
    while node.type == "parenthesized_expression":
        node = parts(node)[0]
    return node


def operator(node: Node) -> str:
    found = node.child_by_field_name("operator")
    return found.type if found else ""


def walk(node: Node) -> Iterator[Node]:
    """In the order of the text, and without recursion."""
    stack = [node]
    while stack:
        yield (node := stack.pop())
        stack += reversed(node.children)


def declared(declarator: Node) -> tuple[Node | None, str]:
    """The name in a declarator, and what it is first of all: an array, a pointer, a function."""
    kind, node = "", declarator
    while node.type not in ("identifier", "type_identifier"):
        if node.type in ("array_declarator", "pointer_declarator", "function_declarator"):
            kind = node.type.partition("_")[0]
        inner = node.child_by_field_name("declarator") or next(iter(parts(node)), None)
        if inner is None or node.type.startswith("abstract"):
            return None, kind
        node = inner
    return node, kind
