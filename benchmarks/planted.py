"""Mistakes that learners make, planted in our own programs."""

from typing import NamedTuple

from treetrace.lessons.programs import text_of


class Planted(NamedTuple):
    name: str
    problem: str
    file: str
    right: str
    wrong: str

    def source(self) -> str:
        text = text_of(self.file)
        if self.right not in text:
            raise ValueError(f"{self.file} no longer has: {self.right}")
        return text.replace(self.right, self.wrong)


_LT = "dominator-tree", "lengauer_tarjan.cpp"
_ROADS = "new-roads-queries", "kruskal_tree.cpp"
_SWAP = "swapping-cities", "swapping_cities.cpp"

PLANTED = [
    Planted("sdom for idom", *_LT, "idom[u] = idom[rdom[u]]", "idom[u] = sdom[u]"),
    Planted("no last pass", *_LT, "idom[u] = idom[rdom[u]]", "idom[u] = rdom[u]"),
    Planted("sdom of rdom", *_LT, "idom[u] = idom[rdom[u]]", "idom[u] = sdom[rdom[u]]"),
    Planted("unreachable used", *_LT, "if (!entry[v]) continue;", ""),
    Planted("names compared", *_LT, "entry[sdom[x]] < entry[sdom[u]]", "sdom[x] < sdom[u]"),
    Planted("best not updated", *_LT, "best[v] = better(best[v], find(p))", "find(p)"),
    Planted("no find", *_LT, "int x = find(v)", "int x = v"),
    Planted("out-edges", *_LT, "v : predecessors[u]", "v : successors[u]"),
    Planted("root 0", *_LT, "build_dominator_tree(n, s)", "build_dominator_tree(n, 0)"),
    Planted("no visited check", *_LT, "if (entry[v]) continue;", "if (v == u) continue;"),
    Planted("no compression", *_LT, "linked[v] = linked[p];", ""),
    Planted("bucket kept", *_LT, "bucket[parent[u]].clear();", ""),
    Planted(
        "path too long",
        "dominator-tree",
        "rdom.cpp",
        "- depth[sdom[u]]",
        "- depth[sdom[u]] + (sdom[u] != u && depth[sdom[u]] > 0)",
    ),
    Planted(
        "best not updated, Python",
        "dominator-tree",
        "lengauer_tarjan.py",
        "best[v] = better(best[v], find(p))",
        "find(p)",
    ),
    Planted(
        "recursion limit",
        "dominator-tree",
        "lengauer_tarjan.py",
        "sys.setrecursionlimit(10**6)",
        "",
    ),
    Planted(
        "not sorted",
        "critical-cities",
        "critical_cities.cpp",
        "sort(cities.begin()",
        "reverse(cities.begin()",
    ),
    Planted("overflow", "disjoint-pairs", "disjoint_pairs.cpp", "long long", "int"),
    Planted(
        "unreachable counted",
        "disjoint-pairs",
        "disjoint_pairs.cpp",
        "pairs(preorder.size())",
        "pairs(n)",
    ),
    Planted("no peeling", "cycle-intersection", "cycle_intersection.cpp", "  peel(n);", ""),
    Planted(
        "large into small",
        "cycle-intersection",
        "cycle_intersection.cpp",
        "before[u].size() > before[v].size()",
        "false",
    ),
    Planted("a = b", *_ROADS, "if (u == v) return 0;", ""),
    Planted(
        "one tree",
        *_ROADS,
        "if (parent[t] == NONE) number_leaves(t)",
        "if (t == nodes - 1) number_leaves(t)",
    ),
    Planted("ends for roots", *_ROADS, "new_node(w, {a, b})", "new_node(w, {u, v})"),
    Planted("too few levels", *_ROADS, "(1 << up.size()) < nodes", "up.size() < 17"),
    Planted("plain DSU", *_ROADS, "dsu[v] = find(dsu[v]);", "return find(dsu[v]);"),
    Planted("cycles only", *_SWAP, "|| cycle || junction", "|| cycle"),
    Planted("not inherited", *_SWAP, "inherited || cycle", "cycle"),
    Planted("strict limit", "werewolf", "werewolf.cpp", "weight[a] <= limit", "weight[a] < limit"),
    Planted(
        "not cleared", "graph-and-queries", "graph_and_queries.cpp", "maxima.set(position, 0);", ""
    ),
]
