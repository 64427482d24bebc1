"""What each `treetrace` command does. Slow imports wait until a command needs them."""

import argparse
import os
import re
import shlex
import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from algorithms.graph import Graph
from treetrace import formats, problems, words
from treetrace.answers import check as checks
from treetrace.answers import results
from treetrace.documents import saved
from treetrace.errors import InputError
from treetrace.formats.limits import MAX_BYTES
from treetrace.formats.reading import Reading
from treetrace.formats.roots import better_root
from treetrace.formats.text import plain_text

if TYPE_CHECKING:
    from treetrace.answers.query import Query


def serve(options: argparse.Namespace) -> None:
    from treetrace.cli import server  # the other commands start without Streamlit

    server.serve(options.host, options.port, browser=not options.no_browser)


def show_graph(options: argparse.Namespace) -> None:
    reading = _read(options, whole=True)
    if not (reading.parts and reading.part is None) and reading.directed is not False:
        reading = reading.noting(*_offer_root(reading))
    for name in problems.fitting(reading):
        _note(f"This has the shape of a problem: treetrace solve {name} answers it.")
    _show(results.graph_result(reading), options)


def _offer_root(reading: Reading) -> list[str]:
    better = better_root(reading, reading.root_vertex())
    notes = [f"{better.note} --root {shlex.quote(better.root)} starts there."] if better else []
    _note(*notes)
    return notes


def _rooted(reading: Reading, root: str | None, post: bool = False) -> tuple[Graph, int]:
    """The graph to find dominators in, and its root."""
    graph, converted = reading.as_directed()
    _note(converted)
    if not post:
        if root is None:
            _offer_root(reading)
        return graph, reading.root_vertex(root)
    named = None if root is None else reading.root_vertex(root)
    flipped, exit = results.from_exit(graph, named, "Name one with --root.")
    if exit == len(graph):
        _note(f"There is no single sink, so “{flipped.names[exit]}” was added after all sinks.")
    return flipped, exit


def dominators(options: argparse.Namespace) -> None:
    graph, root = _rooted(_read(options), options.root, options.post)
    how = options.method, options.frontier, options.post
    _show(results.dominator_result(graph, root, options.tries or "input", *how), options)


def loops(options: argparse.Namespace) -> None:
    from treetrace.answers.flow import loops_result

    _show(loops_result(*_rooted(_read(options), options.root)), options)


def ssa(options: argparse.Namespace) -> None:
    from treetrace.answers.flow import ssa_result

    _show(ssa_result(_read(options).function, options.form == "pruned"), options)


def kruskal(options: argparse.Namespace) -> None:
    reading = _read(options)
    graph, converted = reading.as_undirected()
    _note(converted, results.positions_note(graph))
    if (query := _query(reading, options)) is None:
        _show(results.kruskal_result(graph, options.order, options.all_edges), options)
        return
    from treetrace.answers.query import query_result

    _show(query_result(graph, options.order, options.all_edges, query), options)


def _query(reading: Reading, options: argparse.Namespace) -> "Query | None":
    limited = options.within is not None or options.first is not None
    if (options.reachable is not None) != limited or (options.bottleneck and limited):
        raise InputError(
            "Ask one thing: --bottleneck U V, or --reachable V with --within or --first."
        )
    if not options.bottleneck and not limited:
        return None
    from treetrace.answers.query import read_query  # it imports NumPy

    asked = {"values": options.values}
    if options.values.startswith("@"):
        asked["values"] = plain_text(_bytes(options.values[1:]))
    if options.bottleneck:
        asked |= {"kind": "bottleneck", "u": options.bottleneck[0], "v": options.bottleneck[1]}
    elif options.first is None:
        asked |= {"kind": "within", "u": options.reachable, "limit": options.within}
    else:
        asked |= {"kind": "first", "u": options.reachable, "limit": options.first}
    return read_query(reading.graph, asked, reading.values)


def solve(options: argparse.Namespace) -> None:
    sys.stdout.write(problems.solve(options.problem, _bytes(options.file)))


def check(options: argparse.Namespace) -> int:
    reading, answer = _read(options), options.answer
    if answer == "-" or os.path.isfile(answer):  # noqa: PTH113 (Path raises on a long name)
        answer = plain_text(_bytes(answer))
    elif re.fullmatch(r"\S+\.(txt|out|ans|csv)", answer) and answer not in reading.graph.names:
        raise InputError(f"There is no file {answer}.")
    pin = checks.Pin(options.reading, options.first_number)
    if options.kind in ("parents", "leaves"):
        _note(results.positions_note(reading.graph))
        how = options.order, options.all_edges
        verdict = checks.check_kruskal(reading.graph, *how, answer, pin, options.kind)
    else:
        graph, root = _rooted(reading, options.root, options.post)
        verdict = checks.check_dominators(
            options.kind, graph, root, options.tries or "input", answer, pin, not options.tries
        )
    data: dict[str, object] = {
        "read_as": verdict.read_as,
        "right_for": verdict.right_for,
        "differences": [
            {"value": d.slot, "yours": d.given, "right": d.right} for d in verdict.differences
        ],
        "outcome": verdict.outcome(),
        "mistakes": verdict.mistakes,
        "as": verdict.reading,
        "from": verdict.first,
        "yours": [cell.yours for cell in verdict.cells],
        "right": [cell.right for cell in verdict.cells],
    }
    shown = [cell for cell in verdict.cells if cell.wrong or len(verdict.cells) <= 40]
    rows = [[*cell[:3], "<-" * cell.wrong] for cell in shown] if verdict.differences else []
    summary = f"{verdict.outcome()}\n{verdict.read_as}"
    summary += "" if options.reading else " --as and --from choose another reading."
    _show(
        results.Result(summary, ["place", "yours", "right", ""] * bool(rows), rows, data), options
    )
    return int(bool(verdict.differences))


def stress(options: argparse.Namespace) -> int:
    from treetrace.cli.stress import stress  # the other commands start without multiprocessing

    return stress(options)


def export(options: argparse.Namespace) -> None:
    if options.lesson == "course":
        _export_course(options)
    elif options.file is None:
        raise InputError("Name the FILE to make the lesson from.")
    else:
        _export_lesson(options)


def _export_course(options: argparse.Namespace) -> None:
    from treetrace.course import build, format
    from treetrace.publishing.export import site_of

    course = format.from_file(_bytes(options.file)) if options.file else format.ours()
    _write_into(options.output, {"index.html": site_of(build.build(course))})


def worksheets(options: argparse.Namespace) -> None:
    from treetrace.publishing.worksheets import worksheets

    _write_into(options.output, worksheets(options.tree, options.count, options.seed))


def _write_into(folder: str, files: dict[str, str]) -> None:
    try:
        Path(folder).mkdir(parents=True, exist_ok=True)
        for name, text in files.items():
            Path(folder, name).write_bytes(text.encode())
    except OSError as error:
        raise InputError(f"Cannot write into the folder {folder}: {error.strerror}.") from None
    _note(f"Wrote {words.listing(list(files))} in {folder}.")


def _export_lesson(options: argparse.Namespace) -> None:
    # These import pyvis and NumPy.
    from treetrace.lessons.dominators import dominator_lesson
    from treetrace.lessons.flow import USES, flow_lesson
    from treetrace.lessons.given import Given
    from treetrace.lessons.kruskal import kruskal_lesson
    from treetrace.lessons.problems import problem_lesson
    from treetrace.publishing.export import to_html

    if options.lesson in problems.PROBLEMS:
        case = problems.read(options.lesson, _bytes(options.file))
        if not 1 <= options.query <= max(len(case.queries), 1):
            raise InputError(
                f"There is no query {options.query}: the input has {len(case.queries)}."
            )
        watched = case.queries[options.query - 1] if case.queries else ()
        script = problem_lesson(options.lesson, case, watched)
    elif options.lesson == "kruskal":
        reading = _read(options)
        _note(results.positions_note(reading.graph))
        given = Given({}, reading.details)
        script = kruskal_lesson(
            reading.graph, options.order, options.all_edges, given, _query(reading, options)
        )
    elif options.method in USES:
        reading = _read(options)
        how = Given.of(reading), options.form == "pruned"
        script = flow_lesson(options.method, *_rooted(reading, options.root), *how)
    else:
        reading = _read(options)
        graph, root = _rooted(reading, options.root, options.post)
        method = "frontier" if options.frontier else options.method
        script = dominator_lesson(
            graph, root, options.tries or "input", Given.of(reading), method, options.post
        )
    try:
        Path(options.output).write_text(to_html(script), encoding="utf-8")
    except OSError as error:
        raise InputError(f"Cannot write {options.output}: {error.strerror}.") from None


def _bytes(file: str) -> bytes:
    """One byte past the limit is enough to refuse the rest."""
    if file == "-":
        return sys.stdin.buffer.read(MAX_BYTES + 1)
    try:
        with Path(file).open("rb") as stream:
            return stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {file}: {error.strerror}.") from None


def _read(options: argparse.Namespace, whole: bool = False) -> Reading:
    data = _bytes(options.file)
    if kept := saved.from_file(data):
        document = replace(kept.document, part=options.part or kept.document.part)
        reading = document.read()
    else:
        reading = formats.read(data, options.format, options.part, whole, options.encoding)
    _note(*reading.notes)
    if reading.code_page:
        _note("If names look wrong, --encoding chooses another.")
    if reading.other_format and not options.format:
        _note(f"--format {reading.other_format} reads it the other way.")
    if reading.parts and not options.part:
        _note("--part NAME chooses one.")
    return reading if options.directed is None else replace(reading, directed=options.directed)


def _note(*notes: str) -> None:
    for note in filter(None, notes):
        print(f"note: {note}", file=sys.stderr)


def _show(result: results.Result, options: argparse.Namespace) -> None:
    print(results.to_json(result.data) if options.json else results.to_text(result))
