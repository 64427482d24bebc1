"""A second process that stays ready, for work of a second or so on a large graph.

In the server's own process that work would hold up every other visitor, and a fresh process
(see worker.py) would take longer to start than the work does.
"""

import gc
import os
import pickle
import subprocess
import threading
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from typing import TypeVar, cast

from algorithms.graph import Graph
from treetrace.errors import InputError
from treetrace.ui import worker

T = TypeVar("T")
SMALL = 150  # vertices and edges together; so few are quicker done than sent
_turn = threading.Lock()
_children: list["subprocess.Popen[bytes]"] = []  # the one, once it is started


def start() -> None:
    """So that it has its imports done by the time it is needed."""
    if not _children and _turn.acquire(blocking=False):
        try:
            _child()
        finally:
            _turn.release()


def _child() -> "subprocess.Popen[bytes]":
    if not _children or _children[0].poll() is not None:
        _children[:] = [worker.spawn(__name__)]
    return _children[0]


def run(
    job: Callable[[], T], graph: Graph, seconds: float = worker.SECONDS, native: bool = False
) -> T:
    """`job` works on `graph`, and must pickle. If it calls `native` code, it never runs here."""
    if len(graph) + len(graph.edges) <= SMALL and not native:
        return job()
    with _turn:
        child = _child()
        assert child.stdin and child.stdout
        limit = threading.Timer(seconds, child.kill)
        limit.start()
        try:
            child.stdin.write(pickle.dumps(job))
            child.stdin.flush()
            result = pickle.load(child.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            child.kill()
            with suppress(OSError):
                child.communicate()
            raise InputError(worker.STOPPED) from None
        finally:
            limit.cancel()
    if isinstance(result, InputError):
        raise result
    return cast(T, result)


def _serve() -> None:
    gc.disable()  # a lesson is a great many small lists; they are collected between jobs
    if hasattr(os, "nice"):
        os.nice(10)
    for room in ("lessons.dominators.rdom", "lessons.kruskal", "documents.arrange"):
        import_module(f"treetrace.{room}")
    gc.freeze()
    with suppress(EOFError, BrokenPipeError, KeyboardInterrupt):  # the server has gone
        while True:
            worker.answer_one()
            gc.collect()


if __name__ == "__main__":
    _serve()
