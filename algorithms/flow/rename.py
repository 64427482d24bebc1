"""Renaming: each assignment makes a new version, and each read takes the nearest one above it."""

from collections import defaultdict
from typing import NamedTuple

from algorithms.dominators.tree import DominatorTree
from algorithms.events import Observer
from algorithms.flow.blocks import Flow
from algorithms.flow.code import Instruction, Name


class Phi(NamedTuple):
    target: Name
    arguments: dict[int, Name]  # for each edge in


class SsaBlock(NamedTuple):
    phis: list[Phi]
    code: list[Instruction]


class Entered(NamedTuple):
    block: int
    targets: list[Name]  # of its φs


class Renamed(NamedTuple):
    block: int
    at: int
    instruction: Instruction


class Passed(NamedTuple):
    edge: int
    arguments: list[Name]  # to the φs at its end


class Left(NamedTuple):
    block: int
    popped: list[Name]


def rename(
    flow: Flow, tree: DominatorTree, phis: list[list[str]], observe: Observer = None
) -> list[SsaBlock]:
    """The program in SSA form. An unreachable block stays as it was. O(its size)."""
    result = [
        SsaBlock([Phi(Name(x), {}) for x in variables], list(code))
        for variables, code in zip(phis, flow.blocks, strict=True)
    ]
    stack: dict[str, list[int]] = defaultdict(lambda: [0])  # version 0 is the value at the entry
    count: dict[str, int] = defaultdict(int)
    pushed: list[list[Name]] = [[] for _ in flow.blocks]

    def top(x: str) -> Name:
        return Name(x, stack[x][-1])

    def push(x: str, b: int) -> Name:
        count[x] += 1
        stack[x].append(count[x])
        pushed[b].append(top(x))
        return top(x)

    def enter(b: int) -> None:
        own, code = result[b]
        own[:] = [Phi(push(phi.target.variable, b), phi.arguments) for phi in own]
        if observe:
            observe(Entered(b, [phi.target for phi in own]))
        for i, old in enumerate(code):
            text = tuple(top(p.variable) if isinstance(p, Name) else p for p in old.text)
            code[i] = old._replace(text=text, target=old.target and push(old.target.variable, b))
            if observe:
                observe(Renamed(b, i, code[i]))
        for edge, y in flow.graph.out_edges[b]:
            for phi in result[y].phis:
                phi.arguments[edge] = top(phi.target.variable)
            if observe and result[y].phis:
                observe(Passed(edge, [phi.arguments[edge] for phi in result[y].phis]))

    def leave(b: int) -> None:
        for name in pushed[b]:
            stack[name.variable].pop()
        if observe:
            observe(Left(b, pushed[b]))

    # Down the dominator tree, with a list in place of recursion.
    children: list[list[int]] = [[] for _ in flow.blocks]
    for b in tree.dfs.preorder[1:]:
        children[tree.idom[b]].append(b)
    walk = [(enter, tree.dfs.preorder[0])]
    while walk:
        visit, b = walk.pop()
        visit(b)
        if visit is enter:
            walk += [(leave, b), *((enter, child) for child in reversed(children[b]))]
    return result
