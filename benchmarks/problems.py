"""`treetrace solve` at each judge's limits, as a whole process, beside a networkx yardstick."""

import sys
import tempfile
from pathlib import Path

from benchmarks.inputs import PROBLEM_INPUTS
from benchmarks.measure import python, treetrace

RUNS = 3
YARDSTICK = """
import sys, networkx as nx
numbers = iter(map(int, open(sys.argv[1]).read().split()[2 : 2 + 600_000]))
graph = nx.Graph()
graph.add_weighted_edges_from(zip(numbers, numbers, numbers))
nx.minimum_spanning_tree(graph)
"""

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "input"
        file.write_text(PROBLEM_INPUTS["swapping-cities", "random"]())
        yardstick = min(python("-c", YARDSTICK, str(file)).seconds for _ in range(RUNS))
        print(f"networkx builds and spans 100,000 vertices and 200,000 edges: {yardstick:.1f} s")
        for (problem, shape), make in PROBLEM_INPUTS.items():
            if problem in (sys.argv[1:] or [problem]):
                file.write_text(make())
                runs = sorted(treetrace("solve", problem, str(file)) for _ in range(RUNS))
                _, seconds, megabytes = runs[0]
                status, slowest = runs[-1].status, runs[-1].seconds
                figures = f"{seconds:4.1f} s  {seconds / yardstick:3.1f}×  {megabytes:3.0f} MB"
                figures += f"  (slowest of {RUNS}: {slowest:.1f} s)"
                print(f"{problem:19} {shape:7} {'FAILED' if status else figures}", flush=True)
