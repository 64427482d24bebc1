"""Seeded inputs in the layouts that judges use, each with what a right reading gives."""

from dataclasses import dataclass, field
from itertools import product

HEADERS = ["n", "n m", "n m q", "n m s", "n/m", "n m/s", "n q"]
SAMPLES = [
    ("", ""),
    ("Input:\n", "Output:\n{}\n"),
    ("Sample Input 1\n", "\nSample Output 1\n{}\n"),
    ("Example\ninputCopy\n", "outputCopy\n{}\nNote\nIn the first test 1 2 is best.\n"),
    ("输入 #1\n复制\n", "输出 #1\n复制\n{}\n"),
    ("### 样例输入 #1\n\n```\n", "```\n\n### 样例输出 #1\n\n```\n{}\n```\n"),
]


@dataclass
class Judged:
    lines: list[tuple[str, str]] = field(default_factory=list)  # each with its mark
    vertices: list[str] = field(default_factory=list)
    edges: list[tuple[str, str, int | None]] = field(default_factory=list)
    values: dict[str, int] = field(default_factory=dict)
    root: str | None = None


def layouts():
    """(header, values, weights, queries, tests), but for those that cannot be told from edges."""
    every = product(
        HEADERS, (False, True), (0, 1, 2), ("", "counted", "bare"), ("", "T", "end", "0")
    )
    for header, values, weights, queries, tests in every:
        counted_above = "q" in header
        if (counted_above and queries != "bare") or (
            queries == "bare" and not counted_above and tests
        ):
            continue
        if queries == "bare" and not counted_above and not weights:
            continue  # "u v" after "u v"
        yield header, values, weights, queries, tests


def one_test(rng, layout, first):
    header, values, weights, queries, _ = layout
    n, q, made = rng.randint(5, 12), rng.randint(2, 5), Judged()
    made.vertices = names = [str(v + first) for v in range(n)]
    order = rng.sample(names, n)
    pairs = [(rng.choice(order[:i]), order[i]) for i in range(1, n)]
    while "m" in header and rng.random() < 0.7:
        pairs.append(tuple(rng.sample(names, 2)))
    rng.shuffle(pairs)
    made.root = rng.choice(names) if "s" in header else None
    numbers = {"n": n, "m": len(pairs), "q": q, "s": made.root}

    def line(mark, *items):
        made.lines.append((" ".join(map(str, items)), mark))

    for row in header.split("/"):
        line("header", *(numbers[letter] for letter in row.split()))
    if values:
        made.values = {name: rng.randint(0, 99) for name in names}
        line("values", *made.values.values())
    for u, v in pairs:
        costs = [rng.randint(1, 50) for _ in range(weights)]
        made.edges.append((u, v, costs[0] if costs else None))
        line("edge", u, v, *costs)
    if queries == "counted":
        line("query", q)
    width = 2 if queries == "bare" and "q" not in header else rng.choice((2, 3))
    for _ in range(q if queries else 0):
        line("query", *rng.sample(names, width))
    return made


def whole_input(rng, layout):
    """The text, and its tests."""
    kind, first = layout[-1], rng.randrange(2)
    count = {"": 1, "T": rng.randint(1, 3)}.get(kind, rng.randint(2, 3))
    tests = [one_test(rng, layout, first) for _ in range(count)]
    lines = [str(count)] * (kind == "T") + [text for test in tests for text, _ in test.lines]
    lines += [" ".join("0" for _ in layout[0].split("/")[0].split())] * (kind == "0")
    before, after = rng.choice(SAMPLES)
    return before + "\n".join(lines) + "\n" + after.format(
        rng.choice(["7", "2\n1 4", "YES"])
    ), tests
