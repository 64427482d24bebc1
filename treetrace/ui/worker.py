"""Run long work in another process, so that one visitor cannot stall the rest.

A plain subprocess, since multiprocessing would run Streamlit's page script again in the child.
"""

import gc
import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from typing import TypeVar, cast

from treetrace.errors import InputError

T = TypeVar("T")
SECONDS = 120
STOPPED = "The work stopped unexpectedly, perhaps for lack of memory."
_turn = threading.Lock()  # one job at a time keeps the memory within a small server's


def run(
    job: Callable[[], T],
    waiting: Callable[[str], object] = lambda _: None,
    seconds: float = SECONDS,
) -> T:
    """`job` must pickle. `waiting` hears how it goes, and may raise to abandon it."""
    deadline = time.monotonic() + SECONDS
    while not _turn.acquire(timeout=0.25):
        if time.monotonic() > deadline:
            raise InputError("The server is busy with other large jobs. Try again in a minute.")
        waiting("Waiting for another large job to finish…")
    try:
        return _run(job, waiting, seconds)
    finally:
        _turn.release()


def spawn(module: str) -> "subprocess.Popen[bytes]":
    pipe, home = subprocess.PIPE, Path(__file__).resolve().parents[2]
    return subprocess.Popen([sys.executable, "-m", module], stdin=pipe, stdout=pipe, cwd=home)


def _run(job: Callable[[], T], waiting: Callable[[str], object], seconds: float) -> T:
    started = time.monotonic()
    with spawn(__name__) as child, ThreadPoolExecutor(1) as thread:
        reply = thread.submit(child.communicate, pickle.dumps(job))
        try:
            while not wait([reply], timeout=0.25).done:
                if (spent := time.monotonic() - started) > seconds:
                    raise InputError(f"The work was stopped at the limit of {seconds:g} seconds.")
                waiting(f"Working… {spent:.0f} s")
        finally:
            child.kill()
    if child.returncode:
        raise InputError(STOPPED)
    result = pickle.loads(reply.result()[0])
    if isinstance(result, InputError):
        raise result
    return cast(T, result)


def _serve() -> None:
    gc.disable()  # a short process that makes millions of tuples and no cycles
    if hasattr(os, "nice"):
        os.nice(19)
    answer_one()


def answer_one() -> None:
    """In the child: do the next job that comes in, and send back its result or its InputError."""
    try:
        result = pickle.load(sys.stdin.buffer)()
    except InputError as error:
        result = error
    pickle.dump(result, sys.stdout.buffer)
    sys.stdout.flush()


if __name__ == "__main__":
    _serve()
