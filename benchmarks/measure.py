"""Time and peak memory of a whole process. Run benchmarks as `python -m benchmarks.NAME`."""

import gc
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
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


def best_of(times: int, work: Callable[[], object]) -> float:
    """The least seconds, which is the figure that a busy machine disturbs least."""
    seconds = []
    for _ in range(times):
        gc.collect()
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
    return min(seconds)


@contextmanager
def serving(*arguments: str) -> Iterator[tuple[int, int]]:
    """Run `python -m ARGUMENTS PORT` on this machine, and give the port and the process's id."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with subprocess.Popen(
        [sys.executable, "-m", *arguments, str(port)],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    ) as server:
        try:
            for _ in range(300):
                with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                    break
                time.sleep(0.1)
            yield port, server.pid
        finally:
            server.terminate()
