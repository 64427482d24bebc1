"""How long `treetrace graph` takes to refuse input past the limits, and its peak memory."""

import tempfile
from collections.abc import Callable
from pathlib import Path

from benchmarks.measure import treetrace

OVER = 1_000_010


def _lines(line: str, count: int) -> str:
    return "".join(line.format(a=i % 999, b=i % 997, i=i, j=-i - 1) for i in range(count))


CASES: dict[str, Callable[[], str]] = {
    "26 MB": lambda: "1 2\n" * 6_800_000,
    "header of two billion": lambda: "2000000000 1\n1 2\n",
    "edge list, edges": lambda: _lines("{a} {b}\n", OVER),
    "edge list, one edge over": lambda: _lines("{a} {b}\n", 1_000_001),
    "edge list, vertices": lambda: _lines("a{i} b{i}\n", 250_010),
    "CSV, edges": lambda: "source,target\n" + _lines("{a},{b}\n", OVER),
    "adjacency list, edges": lambda: _lines("{i}: " + "1 2 3 4 5 6 7 8 9 10 " * 10 + "\n", 10_010),
    "matrix, edges": lambda: ("1 " * 1500 + "\n") * 1500,
    "JSON, edges": lambda: "[" + _lines("[{a},{b}],", OVER) + "[0,0]]",
    "JSON, vertices": lambda: "[" + _lines("[{i},{j}],", 250_010) + "[0,0]]",
    "DOT, edges": lambda: "digraph {" + _lines("{a}->{b};", OVER) + "}",
    "DOT, vertices": lambda: "digraph {" + _lines("{i};", 500_010) + "}",
    "GraphML, vertices": lambda: "<graphml>" + _lines('<node id="{i}"/>', 500_010) + "</graphml>",
    "Pajek, edges": lambda: "*Vertices 999\n*Arcs\n" + "1 2\n" * OVER,
}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "input"
        for name, make in CASES.items():
            file.write_text(make())
            run = min(treetrace("graph", str(file)) for _ in range(3))
            print(f"{name:26} status {run.status}  {run.seconds:5.2f} s  {run.megabytes:4.0f} MB")
