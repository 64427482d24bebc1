"""Time and peak memory of a whole process. Run benchmarks as `python -m benchmarks.NAME`."""

import subprocess
import sys
from typing import NamedTuple

# A child's peak counts that of the parent it was forked from, so a small process starts it.
_LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
done = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
unit = 2**20 if sys.platform == "darwin" else 2**10
print(done.returncode, time.perf_counter() - start, peak / unit)
"""


class Run(NamedTuple):
    status: int
    seconds: float
    megabytes: float


def python(*arguments: str) -> Run:
    command = [sys.executable, "-c", _LAUNCHER, sys.executable, *arguments]
    status, seconds, megabytes = subprocess.check_output(command).split()
    return Run(int(status), float(seconds), float(megabytes))


def treetrace(*arguments: str) -> Run:
    return python("-m", "treetrace", *arguments)
