"""Version 1 of the link and the file named a step by its index, or by its words after `at=`.

The modules here list the steps that each lesson had then, in order, by today's ids. They describe
the past: whatever a lesson adds, drops or rewords, they stay as they are.
"""

import gzip
import hashlib
import json
from collections.abc import Sequence

from algorithms.graph import Graph
from treetrace.paths import ASSETS


def sentences(graph: Graph, steps: Sequence[str]) -> dict[str, str]:
    """What those steps said then, if this is an example with its default root."""
    known = json.loads(gzip.decompress((ASSETS / "texts" / "version1.json.gz").read_bytes()))
    said = known["lessons"].get(run_key(graph, steps), {})
    return {step: known["sentences"][number] for step, number in said.items()}


def run_key(graph: Graph, steps: Sequence[str]) -> str:
    fixed = [step for step in steps if not step.startswith("query")]
    return hashlib.sha256(json.dumps([graph.names, graph.edges, fixed]).encode()).hexdigest()[:12]
