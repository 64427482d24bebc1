"""The Kruskal tree by brute force, and what its lesson claims."""

from itertools import pairwise, permutations

from tests.helpers.graphs import both_ways, reached
from tests.helpers.truth.reader import World


class Merges(World):
    def __init__(self, graph, order="min", all_edges=False, query=None, prefix="t"):
        self.graph, self.order, self.query, self.prefix = graph, order, query, prefix
        self.claims, self.answers, self.n, self.all_edges = CLAIMS, ANSWERS, len(graph), all_edges
        self.w = [i if weight is None else weight for i, weight in enumerate(graph.weights, 1)]
        self.sign = 1 if order == "min" else -1
        self.sorted = sorted(range(len(self.w)), key=lambda edge: self.sign * self.w[edge])
        self.children, self.made, self.tops = [()] * self.n, {}, [list(range(self.n))]
        for k, edge in enumerate(self.sorted, 1):
            top, (u, v) = self.tops[-1].copy(), graph.edges[edge]
            if all_edges or self.joins(edge):
                self.made[edge] = len(self.children)
                self.children.append(tuple(dict.fromkeys((top[u], top[v]))))
                for member in self.component(u, k):
                    top[member] = self.made[edge]
            self.tops.append(top)
        self.maker = {node: edge for edge, node in self.made.items()}
        self.roots = list(dict.fromkeys(self.tops[-1]))
        self.row = [leaf for root in self.roots for leaf in self.under(root)]

    def number(self, kind, edge):
        return self.w[edge]

    def name(self, t):
        return self.graph.names[t] if t < self.n else f"{self.prefix}{t - self.n + 1}"

    def component(self, v, edges):
        """With that many of the sorted edges."""
        return reached(both_ways([self.graph.edges[e] for e in self.sorted[:edges]]), v)

    def before(self, edge, end):
        return self.component(self.graph.edges[edge][end], self.sorted.index(edge))

    def top_before(self, edge, v):
        return self.tops[self.sorted.index(edge)][v]

    def joins(self, edge):
        return self.before(edge, 0) != self.before(edge, 1)

    def under(self, t):
        return [leaf for child in self.children[t] for leaf in self.under(child)] or [t]

    def up(self, t):
        return [t, *next((self.up(p) for p, below in enumerate(self.children) if t in below), [])]

    def span(self, t):
        return self.row.index(self.under(t)[0]) + 1, self.row.index(self.under(t)[-1]) + 1

    def weight(self, t):
        return self.w[self.maker[t]]

    def within(self, limit):
        return sum(self.sign * weight <= self.sign * limit for weight in self.w)

    def lca(self, u, v):
        return next((t for t in self.up(u) if v in self.under(t)), None)

    def bottleneck(self, u, v):
        weights = (self.w[edge] for edge in self.sorted)
        return next(w for w in weights if v in self.component(u, self.within(w)))

    def clusters(self, edges):
        ends = [self.graph.edges[edge] for edge in edges]
        return {frozenset(reached(both_ways(ends[:k]), u)) for k, (u, _) in enumerate(ends, 1)}

    def order_matters(self, edge):
        run = [e for e in self.sorted if self.w[e] == self.w[edge]]
        start = self.sorted[: self.sorted.index(run[0])]
        orders = ([a, *run] for a, _ in permutations(run, 2))
        return any(self.clusters(start + other) != self.clusters(start + run) for other in orders)

    @property
    def edges_in(self):
        limit = self.query.limit
        return min(limit, len(self.w)) if self.query.kind == "first" else self.within(limit)

    @property
    def reach(self):
        return self.component(self.query.u, self.edges_in)

    def hear(self, phase, event="", *subjects):
        self.edge = next((int(s[1:]) for s in subjects if s[0] == "e"), None)

    def hear_why(self, id):
        self.edge = self.sorted[self.subject] if id.startswith("edges") else None


def _ask_bottleneck(g, u, v):
    g.u, g.v = u, v
    return g.query is None or (g.query.u, g.query.v) == (u, v)


def _ask_reach(g, u, q, w):
    g.u, g.asked = u, g.component(u, min(w, len(g.w)) if "first" in q else g.within(w))
    return [t for t in range(len(g.children)) if set(g.under(t)) == g.asked]


def _cycle(g, u, v):
    ends = [end for edge in [*g.lit_edges("witness"), (u, v)] for end in edge]
    earlier = g.lit("witness", "e") <= set(g.sorted[: g.sorted.index(g.edge)])
    return (u, v) == g.graph.edges[g.edge] and earlier and all(ends.count(x) == 2 for x in ends)


def _coloured(g, n):
    parts = {frozenset(g.component(v, g.within(g.w[g.edge]))) for v in range(g.n)}
    colours = [{g.cell(f"v{v}") for v in part} for part in parts if len(part) > 1]
    return n == len(parts) and [1] * len(set().union(*colours)) == list(map(len, colours))


def _totals(g, n, m, k):
    worth = [g.query.values[v] for v in g.reach]
    return (n, m, k) == (len(worth), sum(worth), max(worth))


# fmt: off
SHARED = {
    "{t} (weight {w})": lambda g, t, w: g.weight(t) == w,
    "A jump of {k} from {s} lands on {t}": lambda g, k, s, t: g.up(s)[k] == t,
    "A jump of {k} from {s} would pass the root. It is not taken": lambda g, k, s: len(g.up(s)) <= k,
    "{x} is in another tree": lambda g, x: g.up(x)[-1] != g.up(g.u)[-1],
}
SORT = {
    "from the [q:lightest|heaviest] to the": lambda g, q: (q == "lightest") == (g.order == "min"),
    "has no edges, so there is nothing to sort": lambda g: not g.w,
    "No weights were given": lambda g: set(g.graph.weights) == {None},
    "Sorted with the [q:lightest|heaviest] first, the weights run from {m} to {n}. Edge {e} will be taken first": lambda g, q, m, n, e: (q == "lightest") == (g.order == "min") and (e, m, n) == (g.sorted[0], g.w[e], g.w[g.sorted[-1]]),
    "Edges {E} have the same weight, {w}": lambda g, E, w: [e for e in g.sorted if g.w[e] == w][: len(E)] == E,
    "Another order among them could give another tree": lambda g: g.order_matters(min(g.lit("current", "e"))),
    "as do all other ties": lambda g: len({w for w in g.w if g.w.count(w) > 1}) > 1,
}
MERGE = {
    "Edge {e} (weight {w})": lambda g, e, w: g.w[e] == w,
    "Edge {e}: {v} points to itself in the DSU, so it is still a root. find({v}) = {v}": lambda g, e, v: v == g.graph.edges[e][g.at[-1] == "v"] == g.top_before(e, v),
    "Edge {e}: the DSU pointers lead {L}, and {t} points to itself. find({v}) = {t}": lambda g, e, L, t, v: v == g.graph.edges[e][g.at[-1] == "v"] == L[0] and t == L[-1] == g.top_before(e, v) and all(g.cell(f"dsu:parent:{a}") == g.name(b) for a, b in pairwise([*L, t])),
    "the next find from {s} skip {p}; the tree itself is never compressed. In the DSU, {s} now points to {t}": lambda g, s, p, t: g.cell(f"dsu:parent:{s}", True) == g.name(p) and p != t == g.top_before(g.edge, g.under(s)[0]),
    "is a self-loop, so it joins nothing new": lambda g: len(set(g.graph.edges[g.edge])) == 1,
    "would close a cycle: both ends have the root {t}, so both are already in {L}": lambda g, t, L: set(L) == g.before(g.edge, 0) == g.before(g.edge, 1) == g.lit("first") and t == g.top_before(g.edge, L[0]),
    "The edge is skipped": lambda g: g.edge not in g.made and g.cell(f"edges:outcome:{g.sorted.index(g.edge)}") == "skipped",
    "joins two components, {L} and {M}": lambda g, L, M: set(L) == g.before(g.edge, 0) == g.lit("first") and set(M) == g.before(g.edge, 1) == g.lit("second") and g.cell(f"e{g.edge}") == "merged",
    "A new node {t}, of weight {w}, becomes the parent of their roots, {a} and {b}": lambda g, t, w, a, b: (t, w, (a, b)) == (g.made[g.edge], g.w[g.edge], g.children[t]),
    "A new node {t}, of weight {w}, gets {a} as its only child": lambda g, t, w, a: (t, w, (a,)) == (g.made[g.edge], g.w[g.edge], g.children[t]),
    "The finds also shorten": lambda g: any(step["id"].startswith(f"merge.compress.e{g.edge}.") for step in g.reader.lesson["steps"]),
    "Those are the roots over {u} and over {v}": lambda g, u, v: g.joins(g.subject) and g.graph.edges[g.subject] == (u, v),
    "{u} and {v} are in one component already": lambda g, u, v: not g.joins(g.subject) and g.graph.edges[g.subject] == (u, v),
    "Edge {e}, of weight {w}, was the first to join {L} and {M}. {t} stands for that component, whose leaves are at {i}..{j}": lambda g, e, L, M, t, i, j: e == g.edge and set(L) == g.before(e, 0) == g.lit("first") and set(M) == g.before(e, 1) == g.lit("second") and t == g.made[e] and g.span(t) == (i, j),
    "The lit edges were all taken earlier, and join {u} to {v}": _cycle,
    "Edge {e} starts and ends at one vertex": lambda g, e: len(set(g.graph.edges[e])) == 1,
    "{e} would close this cycle, so it merges nothing": lambda g, e: e == g.edge and not g.joins(e),
}
RANGES = {
    "meets the leaf {v} after {n} other": lambda g, v, n: g.row[n] == v,
    "meets the leaf {v} before any other leaf": lambda g, v: g.row[0] == v,
    "It takes position {n}": lambda g, n: g.row[n - 1] == g.subject,
    "{v} is at [q:position |]{n}": lambda g, v, n: g.row[n - 1] == v,
    "Under {t}, [q:the leaf |]{a}": lambda g, t, a: t == g.subject and g.children[t][0] == a,
    "{t} covers {i}..{j}": lambda g, t, i, j: g.span(t) == (i, j),
    "which is the component {L}": lambda g, L: g.under(g.subject) == L and set(L) == g.lit("first"),
    "Its leaves are {L}": lambda g, L: g.under(g.subject) == L,
    "only the edges [q:up|down] to that weight": lambda g, q: (q == "up") == (g.order == "min"),
    "The threshold {w} lets in {k} of the {m} ": lambda g, w, k, m: (w, k, m) == (g.w[g.edge], g.within(w), len(g.w)),
    "{L} is now one component": lambda g, L: set(L) == g.component(L[0], g.within(g.w[g.edge])) != g.component(L[0], g.sorted.index(g.edge)),
    "no two components join": lambda g: not any(g.joins(e) for e in g.sorted if g.w[e] == g.w[g.edge]),
    "The line leaves {n} ": _coloured,
    "{n} [q:leaves|leaf] and {m} merge": lambda g, n, m: (n, m) == (g.n, sum(map(g.joins, g.sorted))),
    "with {n} [q:edges|edge] inside a component": lambda g, n: n == len(g.w) - sum(map(g.joins, g.sorted)),
    "make {n} node": lambda g, n: n == len(g.children),
    "(N + M = {n} + {m})": lambda g, n, m: (n, m, n + m) == (g.n, len(g.w), len(g.children)),
    "(2N − 1)": lambda g: len(g.children) == 2 * g.n - 1,
    " in one tree": lambda g: len(g.roots) == 1,
    "a forest of {n} trees": lambda g, n: len(g.roots) == n,
    "No two vertices are connected": lambda g: len(g.roots) == g.n,
    "{u} and {v} at {t}, so every path between them has an edge of weight {w} or [q:more|less]": lambda g, u, v, t, w, q: (t, w) == (g.lca(u, v), g.bottleneck(u, v)) and (q == "more") == (g.order == "min"),
}
QUERIES = {
    "is the [q:least possible heaviest|greatest possible lightest] edge": lambda g, q: ("least" in q) == (g.order == "min"),
    "What is the bottleneck of {u} and {v}?": _ask_bottleneck,
    "{u} and {v} are in different trees": lambda g, u, v: g.lca(u, v) is None,
    "Both ends are {u}": lambda g, u: g.u == g.v == u,
    "There is no bottleneck": lambda g: g.u == g.v or g.lca(g.u, g.v) is None,
    "so a node is above {v} if its range holds {n}. Climb from {u} as high as possible without getting above {v}": lambda g, u, v, n: (u, v) == (g.u, g.v) and g.row[n - 1] == v,
    "{t} (weight {w}), whose range {i}..{j} [q:leaves out|holds] {v}. It is [r:not |]taken": lambda g, t, i, j, q, v, r: g.span(t) == (i, j) and v == g.v and (v in g.under(t)) == (q == "holds") == bool(r),
    "the next node up, {t}, is the lowest above both. The LCA is {t}": lambda g, t: t == g.lca(g.u, g.v),
    "The path {L} uses nothing [q:heavier|lighter] than the edge {e}, and before that edge {u} and {v} were apart": lambda g, L, q, e, u, v: (L[0], L[-1]) == (u, v) and (q == "heavier") == (g.order == "min") and set(pairwise(L)) <= set(both_ways(g.lit_edges("witness"))) and g.lit("witness", "e") <= set(g.sorted[: g.sorted.index(e) + 1]) and v not in g.component(u, g.sorted.index(e)),
    "Their bottleneck is {w}": lambda g, w: w == g.bottleneck(g.u, g.v),
    "{x} is not above both {u} and {v}": lambda g, x, u, v: not {u, v} <= set(g.under(x)),
    "{x} is above both, but they were connected before it": lambda g, x: {g.u, g.v} <= set(g.under(x)) and g.weight(x) != g.bottleneck(g.u, g.v),
    "We ask what {u} reaches with ": lambda g, u: setattr(g, "u", u) or u == g.query.u,
    "with the first {n} edge": lambda g, n: (g.query.kind, g.query.limit) == ("first", n),
    "with weights [q:up|down] to {w}": lambda g, q, w: (g.query.kind, g.query.limit) == ("within", w) and (q == "up") == (g.order == "min"),
    "{t} (weight {w}), made by edge number {k}": lambda g, t, k: g.sorted[k - 1] == g.maker[t],
    "which is [q:within|beyond] the limit. It is [r:not |]taken": lambda g, q, r: (g.sorted.index(g.maker[int(g.reader.marks["bypassed" if r else "jump"][-1].split("-")[1])]) >= g.edges_in) == (q == "beyond") == bool(r),
    "No edge from {u} to another vertex is within the limit. {u} reaches only itself": lambda g, u: g.reach == {u},
    "{t} is the highest node above {u} within the limit, and its leaves are at {i}..{j}. {u} reaches {L}": lambda g, t, u, i, j, L: t == g.tops[g.edges_in][u] and g.span(t) == (i, j) and set(L) == g.reach == g.lit("first") and [e for e in g.sorted if g.cell(f"e{e}") == "faint"] == g.sorted[g.edges_in :],
    "count {n}, sum {m}, maximum {k}": _totals,
    "{x} also holds a vertex that {u} does not reach": lambda g, x: set(g.under(x)) - g.asked,
    "{u} reaches something that is not under {x}": lambda g, x: g.asked - set(g.under(x)),
}
ANSWERS = {
    "Edge {e} (weight {w}): which nodes become the children": lambda g, e: g.children[g.made[e]] if e in g.made else [],
    "What is the leaf range of {t}?": lambda g, t: "{}..{}".format(*g.span(t)),
    "Which node gives the bottleneck of {u} and {v}?": lambda g, u, v: [t for t in g.maker if {u, v} <= set(g.under(t)) and g.weight(t) == g.bottleneck(u, v)],
    "Which node holds just what {u} reaches with [q:weights up to|weights down to|the first] {w}": _ask_reach,
}
# fmt: on
CLAIMS = SHARED | SORT | MERGE | RANGES | QUERIES
