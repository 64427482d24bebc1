"""The `treetrace` command."""

import argparse
import gc
import io
import os
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from treetrace import formats, results, saved
from treetrace.errors import InputError
from treetrace.formats.limits import MAX_BYTES
from treetrace.formats.reading import Reading


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    if not arguments or (arguments[0].startswith("-") and arguments[0] not in ("-h", "--help")):
        arguments.insert(0, "serve")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows pipe cannot encode every name
            stream.reconfigure(errors="backslashreplace")
    options = _parser().parse_args(arguments)
    if argv is None and options.run is not _serve:
        gc.disable()  # a short process that makes millions of tuples and no cycles
    try:
        options.run(options)
        sys.stdout.flush()
    except InputError as error:
        print(f"treetrace: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="treetrace",
        description="Dominator trees and the Kruskal reconstruction tree, step by step.",
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    serve = commands.add_parser("serve", help="open the app (the default)")
    serve.add_argument("--port", type=int, help="default: 8501, or the next free one")
    serve.add_argument("--host", default="127.0.0.1", help="0.0.0.0 lets other machines in")
    serve.add_argument("--no-browser", action="store_true", help="do not open a browser")
    serve.set_defaults(run=_serve)

    reads = argparse.ArgumentParser(add_help=False)
    reads.add_argument("file", metavar="FILE", help="a graph, or - for standard input")
    reads.add_argument(
        "--format",
        choices=[*formats.FORMATS, *formats.ALIASES],
        metavar="F",
        help=f"one of {', '.join(formats.FORMATS)}; default: from the content",
    )
    reads.add_argument("--part", metavar="NAME", help="the function or sheet; default: the first")
    reads.add_argument(
        "--directed", action=argparse.BooleanOptionalAction, help="whatever the file says"
    )
    reads.add_argument("--json", action="store_true", help="print JSON, not a table")

    graph = commands.add_parser("graph", parents=[reads], help="show how a file is read")
    graph.set_defaults(run=_graph)

    dominators = commands.add_parser("dominators", parents=[reads], help="print sdom, rdom, idom")
    dominators.add_argument("--root", help="default: the file's, the lowest number, or the first")
    dominators.add_argument("--method", choices=["rdom"], default="rdom")
    dominators.add_argument("--by-name", action="store_true", help="DFS tries edges by name")
    dominators.set_defaults(run=_dominators)

    kruskal = commands.add_parser("kruskal", parents=[reads], help="print the Kruskal tree")
    kruskal.add_argument("--order", choices=["min", "max"], default="min")
    kruskal.add_argument("--all-edges", action="store_true", help="a node for every edge")
    kruskal.set_defaults(run=_kruskal)
    return parser


def _serve(options: argparse.Namespace) -> None:
    from treetrace.serve import serve  # the other commands start without Streamlit

    serve(options.host, options.port, browser=not options.no_browser)


def _graph(options: argparse.Namespace) -> None:
    _show(results.graph_result(_read(options, whole=True)), options)


def _dominators(options: argparse.Namespace) -> None:
    reading = _read(options)
    root = reading.root_vertex(options.root)
    graph, converted = reading.as_directed()
    _note(converted)
    _show(results.dominator_result(graph, root, options.by_name), options)


def _kruskal(options: argparse.Namespace) -> None:
    graph, converted = _read(options).as_undirected()
    _note(converted)
    _show(results.kruskal_result(graph, options.order, options.all_edges), options)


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
        reading = formats.read(data, options.format, options.part, whole)
    _note(*reading.notes)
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
