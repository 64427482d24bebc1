"""The dominator tree by Lengauer and Tarjan. O(M log N).

Solves "Dominator Tree" on Library Checker.
Choose PyPy where the judge has it.
"""

import sys
import threading

NONE = -1
numbers = map(int, sys.stdin.buffer.read().split())
n, m, root = next(numbers), next(numbers), next(numbers)
successors: list[list[int]] = [[] for _ in range(n)]
predecessors: list[list[int]] = [[] for _ in range(n)]
for _ in range(m):
    a, b = next(numbers), next(numbers)
    successors[a].append(b)
    predecessors[b].append(a)

preorder: list[int] = []
entry = [0] * n  # it stays 0 if the vertex is unreachable
parent, linked, idom = [NONE] * n, [NONE] * n, [NONE] * n
sdom, rdom, best = list(range(n)), list(range(n)), list(range(n))


def dfs(u: int) -> None:
    preorder.append(u)
    entry[u] = len(preorder)
    for v in successors[u]:
        if entry[v]:  # back, forward or cross
            continue
        parent[v] = u
        dfs(v)
    # u is finished


def better(a: int, b: int) -> int:
    """The one whose sdom is earlier; a, if they tie."""
    return b if entry[sdom[b]] < entry[sdom[a]] else a


def find(v: int) -> int:
    """The best vertex from v up to, not with, its root."""
    p = linked[v]
    if p == NONE:
        return v
    if linked[p] != NONE:
        best[v] = better(best[v], find(p))
        linked[v] = linked[p]
    return best[v]


def find_sdoms_and_rdoms() -> None:
    bucket: list[list[int]] = [[] for _ in range(n)]
    for u in reversed(preorder[1:]):
        for v in predecessors[u]:
            if not entry[v]:  # v is unreachable
                continue
            x = find(v)
            if entry[sdom[x]] < entry[sdom[u]]:
                sdom[u] = sdom[x]
        linked[u] = parent[u]
        bucket[sdom[u]].append(u)
        for v in bucket[parent[u]]:
            rdom[v] = find(v)
        bucket[parent[u]].clear()


def find_idoms() -> None:
    for u in preorder:
        if rdom[u] == u:
            idom[u] = sdom[u]
        else:
            idom[u] = idom[rdom[u]]


def main() -> None:
    dfs(root)
    find_sdoms_and_rdoms()
    find_idoms()
    print(*idom)


# The recursion goes up to N deep, so it needs a large stack.
sys.setrecursionlimit(10**6)
threading.stack_size(250 * 2**20)
threading.Thread(target=main).start()
