"""`treetrace solve` at each judge's limits, as a whole process, beside a networkx yardstick."""

import sys
import tempfile
from pathlib import Path

from benchmarks.inputs import PROBLEM_INPUTS
from benchmarks.measure import python, treetrace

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
        yardstick = python("-c", YARDSTICK, str(file)).seconds
        print(f"networkx builds and spans 100,000 vertices and 200,000 edges: {yardstick:.1f} s")
        for (problem, shape), make in PROBLEM_INPUTS.items():
            if problem in (sys.argv[1:] or [problem]):
                file.write_text(make())
                status, seconds, megabytes = treetrace("solve", problem, str(file))
                figures = f"{seconds:4.1f} s  {seconds / yardstick:3.1f}×  {megabytes:3.0f} MB"
                print(f"{problem:19} {shape:7} {'FAILED' if status else figures}", flush=True)
