"""Which variable each name in a function means, and which variables stay in memory."""

from collections import ChainMap
from dataclasses import dataclass

from tree_sitter import Node

from treetrace import words
from treetrace.formats.programs.c.syntax import (
    bare,
    declared,
    field,
    line_of,
    operator,
    parts,
    text_of,
    walk,
)
from treetrace.formats.programs.function import in_memory

_STORED = {"static", "extern", "volatile", "_Atomic"}


@dataclass
class Variable:
    name: str  # unlike any other in the function
    in_memory: bool = False


class Names:
    def __init__(self, function: Node, root: Node, macros: set[str], is_bare: bool) -> None:
        """A bare body need not declare its variables. In a function, such a name is a global."""
        self.macros, self.is_bare = macros, is_bare
        self.of: dict[int, Variable] = {}  # by the id of an identifier
        self.declared: list[Variable] = []
        self.outside: dict[str, Variable] = {}
        self.assigned: set[str] = set()
        self.globals = {name for node in parts(root) for name in _variables_of(node)}
        self.constants = {text_of(field(n, "name")) for n in walk(root) if n.type == "enumerator"}
        self.taken = {text_of(node) for node in walk(function) if node.type == "identifier"}
        self.used: set[str] = set()
        self.scope = ChainMap[str, Variable | None]()

        for node in walk(field(function, "declarator")):
            if node.type == "parameter_declaration" and (
                given := node.child_by_field_name("declarator")
            ):
                is_own = (
                    node.parent
                    and node.parent.prev_named_sibling
                    and node.parent.prev_named_sibling.type == "identifier"
                )
                if is_own and (name := declared(given)[0]):
                    self.declare(name, _is_struct(node) and not declared(given)[1])
        self.declare_old_style(function)
        self.resolve(field(function, "body"))

    def declare_old_style(self, function: Node) -> None:
        """As in f(a, b) char *a; { … }, where b is an int."""
        for node in parts(function):
            if node.type == "declaration":
                for given in node.children_by_field_name("declarator"):
                    name, kind = declared(given)
                    if name:
                        self.declare(name, _is_struct(node) and not kind)
        for node in walk(field(function, "declarator")):
            listed = node.parent and node.parent.type == "parameter_list"
            if listed and node.type == "identifier" and text_of(node) not in self.scope:
                self.declare(node, False)

    def resolve(self, body: Node) -> None:
        stack: list[Node | None] = [body]
        while stack:
            if (node := stack.pop()) is None:
                self.scope = self.scope.parents
                continue
            if node.type in ("compound_statement", "for_statement"):
                self.scope = self.scope.new_child()
                stack.append(None)
            if node.type == "identifier":
                self.meet(node)
            elif not node.type.startswith(
                ("preproc", "parameter_list", "type_definition", "enum_spec")
            ):
                stack += reversed(node.named_children)

    def meet(self, node: Node) -> None:
        whole = node
        while (
            whole.parent
            and whole.parent.type.endswith("declarator")
            and declared(whole.parent)[0] == node
        ):
            whole = whole.parent
        if whole.parent and whole.parent.type == "declaration":
            kind = declared(whole)[1]
            if kind == "function":
                self.scope[text_of(node)] = None
            else:
                qualifiers = {
                    text_of(part)
                    for part in parts(whole.parent)
                    if part.type in ("storage_class_specifier", "type_qualifier")
                }
                stays = qualifiers & (
                    _STORED - {"volatile", "_Atomic"} if kind == "pointer" else _STORED
                )
                self.declare(
                    node, bool(stays) or kind == "array" or (not kind and _is_struct(whole.parent))
                )
            return

        while whole.parent and whole.parent.type == "parenthesized_expression":
            whole = whole.parent
        name, above = text_of(node), whole.parent or whole
        is_first = parts(above)[0] == whole
        if name in self.scope:
            variable = self.scope[name]
        elif name in self.macros | self.constants or (above.type == "call_expression" and is_first):
            variable = None
        else:
            variable = self.outside.setdefault(name, Variable(name, not self.is_bare))
            variable.in_memory |= above.type == "subscript_expression" and is_first
        if variable:
            self.of[node.id] = variable
            variable.in_memory |= (above.type, operator(above)) in (
                ("pointer_expression", "&"),
                ("field_expression", "."),
            )
            if is_first and above.type in ("assignment_expression", "update_expression"):
                self.assigned.add(variable.name)

    def declare(self, node: Node, stays: bool) -> None:
        name = given = text_of(node)
        if name in self.used or name in self.outside:
            name = f"{name}@{line_of(node)}"
        while name in self.used:
            name += "′"
        self.used |= {given, name}
        self.declared.append(variable := Variable(name, stays))
        self.of[node.id] = self.scope[given] = variable

    def variable(self, node: Node) -> str | None:
        """Its name, if the node is a variable that can have versions."""
        found = self.of.get(bare(node).id)
        return found.name if found and not found.in_memory else None

    def locals(self) -> set[str]:
        return {
            v.name.partition("@")[0]
            for v in (*self.declared, *self.outside.values())
            if not v.in_memory
        }

    def temporary(self) -> str:
        number = 1
        while f"t{number}" in self.taken:
            number += 1
        self.taken.add(f"t{number}")
        return f"t{number}"

    def notes(self) -> list[str]:
        known = self.globals | self.assigned
        outside = (v for v in self.outside.values() if self.is_bare or v.name in known)
        notes = in_memory(v.name for v in (*self.declared, *outside) if v.in_memory)
        if twins := [variable.name for variable in self.declared if "@" in variable.name]:
            notes.append(f"A second variable of one name carries its line: {words.listing(twins)}.")
        return notes


def _is_struct(declaration: Node) -> bool:
    return field(declaration, "type").type in ("struct_specifier", "union_specifier")


def _variables_of(node: Node) -> list[str]:
    declarators = node.children_by_field_name("declarator") if node.type == "declaration" else []
    return [
        text_of(name) for name, kind in map(declared, declarators) if name and kind != "function"
    ]
