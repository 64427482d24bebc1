"""The Kruskal tree, and its queries. O((N + M + Q) log M).

Solves "New Roads Queries", CSES 2101.
Choose PyPy where the judge has it.
"""

import sys
import threading
from collections.abc import Callable

NONE = -1
dsu: list[int] = []
parent: list[int] = []
weight: list[int] = []
children: list[tuple[int, ...]] = []
first: list[int] = []
last: list[int] = []
leaves: list[int] = []
up: list[list[int]] = []


def find(v: int) -> int:
    if dsu[v] != v:
        dsu[v] = find(dsu[v])
    return dsu[v]


def new_node(w: int, *below: int) -> None:
    """Vertices are nodes 0 to n - 1. A new node is a root."""
    t = len(dsu)
    dsu.append(t)
    parent.append(NONE)
    weight.append(w)
    children.append(below)
    for c in below:
        dsu[c] = parent[c] = t


def build(n: int, edges: list[tuple[int, int, int]]) -> None:
    for _ in range(n):
        new_node(0)
    edges.sort(key=lambda edge: edge[2])  # ties keep their order
    for u, v, w in edges:
        a, b = find(u), find(v)
        if a == b:
            continue
        new_node(w, a, b)


def number_leaves(t: int) -> None:
    """The leaves under t have positions first[t] to last[t]."""
    first[t] = len(leaves) + 1
    if not children[t]:
        leaves.append(t)
    for c in children[t]:
        number_leaves(c)
    last[t] = len(leaves)


def prepare() -> None:
    """up[k][t] is 2^k steps above t, or NONE."""
    first[:] = last[:] = [0] * len(parent)
    for t, above in enumerate(parent):
        if above == NONE:
            number_leaves(t)
    row = parent
    while max(row) != NONE:
        up.append(row)
        row = [NONE if t == NONE else row[t] for t in row]


def climb(t: int, allowed: Callable[[int], bool]) -> int:
    """The highest ancestor of t that is allowed, or t."""
    for row in reversed(up):
        a = row[t]
        if a == NONE:
            continue
        if allowed(a):
            t = a
    return t


def lca(u: int, v: int) -> int:
    """For vertices u != v. NONE if they are not connected."""
    at = first[v]
    below = climb(u, lambda a: not first[a] <= at <= last[a])
    return parent[below]


def bottleneck(u: int, v: int) -> int:
    if u == v:
        return 0
    t = lca(u, v)
    if t == NONE:
        return -1
    return weight[t]


def count_reachable(v: int, limit: int) -> int:
    """How many vertices v reaches by weights up to the limit.
    This judge does not ask it, but many do."""
    t = climb(v, lambda a: weight[a] <= limit)
    return last[t] - first[t] + 1


def main() -> None:
    n, m, q, *ends = map(int, sys.stdin.buffer.read().split())
    pairs = [
        (ends[2 * i] - 1, ends[2 * i + 1] - 1)
        for i in range(m + q)
    ]
    build(n, [(*pairs[i], i + 1) for i in range(m)])
    prepare()
    print("\n".join(str(bottleneck(a, b)) for a, b in pairs[m:]))


# The recursion goes up to N deep, so it needs a large stack.
sys.setrecursionlimit(10**6)
threading.stack_size(250 * 2**20)
threading.Thread(target=main).start()
