"""The `treetrace` command: its arguments, and its exit status."""

import argparse
import gc
import io
import os
import re
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from treetrace import formats, problems
from treetrace.answers import check
from treetrace.answers.methods import METHODS
from treetrace.cli import commands
from treetrace.errors import InputError

Parser = argparse.ArgumentParser
_ROOT = "default: the file's, the lowest number, or the first"


def main(argv: Sequence[str] | None = None) -> int:
    given = sys.argv[1:] if argv is None else list(argv)
    arguments = given[:]
    if not arguments or (arguments[0].startswith("-") and arguments[0] not in ("-h", "--help")):
        arguments.insert(0, "serve")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows pipe cannot encode every name
            stream.reconfigure(errors="backslashreplace")
    # An array such as -1,0,0 is no flag; argparse leaves alone whatever holds a space.
    arguments = [f" {word}" if re.match(r"-\d*,", word) else word for word in arguments]
    command: list[str] = []
    if arguments[0] == "stress" and "--" in arguments:  # what follows is the program's, not ours
        at = arguments.index("--")
        arguments, command = arguments[:at], given[at + 1 :]
    parser = _parser()
    options, rest = parser.parse_known_args(arguments, argparse.Namespace(command=command))
    if options.run is commands.stress and not any(word.startswith("-") for word in rest):
        options.program += rest  # argparse gives up on a file that comes after an option
    elif options.run is commands.export and options.file is None and _is_one_file(rest):
        (options.file,) = rest
    elif rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    if argv is None and options.run is not commands.serve:
        gc.disable()  # a short process that makes millions of tuples and no cycles
    try:
        status = options.run(options)
        sys.stdout.flush()
    except InputError as error:
        print(f"treetrace: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return int(status or 0)


def _is_one_file(words: Sequence[str]) -> bool:
    return len(words) == 1 and (words[0] == "-" or not words[0].startswith("-"))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="treetrace",
        description="Dominator trees and the Kruskal reconstruction tree, step by step.",
    )
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, run: Callable[[argparse.Namespace], object], help: str) -> Parser:
        added = subparsers.add_parser(name, help=help, description=help)
        added.set_defaults(run=run)
        return added

    serve = command("serve", commands.serve, "open the app (the default)")
    serve.add_argument("--port", type=int, help="default: 8501, or the next free one")
    serve.add_argument("--host", default="127.0.0.1", help="0.0.0.0 lets other machines in")
    serve.add_argument("--no-browser", action="store_true", help="do not open a browser")

    _reads(command("graph", commands.show_graph, "show how a file is read"))
    _method(_rooted(_reads(command("dominators", commands.dominators, "print the dominator tree"))))
    _query(_sorted(_reads(command("kruskal", commands.kruskal, "print or query the Kruskal tree"))))

    loops = _reads(command("loops", commands.loops, "print the natural loops"))
    loops.add_argument("--root", help=_ROOT)
    _form(_reads(command("ssa", commands.ssa, "print a program in SSA form")))

    solve = command("solve", commands.solve, "a judge's output from its input")
    solve.add_argument("problem", choices=problems.PROBLEMS)
    solve.add_argument("file", metavar="FILE", nargs="?", default="-")

    compare = command("check", commands.check, "compare your own array; exit with 1 if it differs")
    compare.add_argument("kind", choices=check.KINDS)
    _sorted(_rooted(_reads(compare)))
    compare.add_argument("answer", metavar="ANSWER", help="the array, its file, or -")
    told = "; ".join(f"{name}: {what.lower()}" for name, what in check.READINGS.items())
    compare.add_argument("--as", dest="reading", choices=check.READINGS, help=told)
    compare.add_argument(
        "--from", dest="first_number", type=int, choices=[0, 1], help="the first number"
    )

    stress = command("stress", commands.stress, "find an input on which your program fails")
    stress.usage = "treetrace stress PROBLEM [options] (FILE.cpp | FILE.py | -- COMMAND…)"
    stress.add_argument(
        "problem", metavar="PROBLEM", choices=problems.PROBLEMS, help=", ".join(problems.PROBLEMS)
    )
    stress.add_argument("program", metavar="FILE", nargs="*", help="a .cpp or .py file")
    stress.add_argument("--seconds", type=_seconds, default=20, help="to search for; default: 20")
    stress.add_argument("--time-limit", type=_seconds, metavar="S", help="for one run")
    stress.add_argument("--seed", type=int, default=1, metavar="N", help="for other inputs")
    stress.add_argument("--json", action="store_true", help="print JSON")
    stress.add_argument(
        "-o", "--output", type=Path, default=Path(), metavar="DIR", help="for a failure’s files"
    )

    export = command("export", commands.export, "write a lesson as one HTML file, or a course")
    export.add_argument("lesson", choices=["dominators", "kruskal", *problems.PROBLEMS, "course"])
    more = ("proofs", "blocks", "loops", "ssa", "control")
    _query(_sorted(_form(_method(_rooted(_reads(export, exports=True)), *more))))
    export.add_argument("--query", type=int, default=1, help="which of a problem's, from 1")
    export.add_argument("-o", "--output", required=True, metavar="OUT", help="a course’s is a DIR")

    sheets = command("worksheets", commands.worksheets, "write different sheets, and their keys")
    sheets.add_argument("tree", choices=["dominators", "kruskal"])
    sheets.add_argument("--count", type=int, default=1, metavar="N", help="default: 1")
    sheets.add_argument("--seed", type=int, default=1, metavar="S", help="for other sheets")
    sheets.add_argument("-o", "--output", required=True, metavar="DIR")
    return parser


def _seconds(text: str) -> float:
    if not re.fullmatch(r"[0-9]*\.?[0-9]+", text) or not float(text):
        raise argparse.ArgumentTypeError(f"“{text}” is not a number of seconds above 0")
    return float(text)


def _reads(parser: Parser, exports: bool = False) -> Parser:
    add, known = parser.add_argument, [*formats.FORMATS, *formats.ALIASES]
    told = (
        "a graph, or - for standard input" + "; a course needs none, or takes a lecture" * exports
    )
    add("file", metavar="FILE", nargs="?" if exports else None, help=told)
    add("--format", choices=known, metavar="F", help=f"one of {', '.join(formats.FORMATS)}")
    add("--part", metavar="NAME", help="the test, function or sheet; default: the first")
    add("--encoding", metavar="E", help="such as cp1250 or gbk; default: Unicode, or a guess")
    add("--directed", action=argparse.BooleanOptionalAction, help="whatever the file says")
    if not exports:
        add("--json", action="store_true", help="print JSON, not a table")
    return parser


def _rooted(parser: Parser) -> Parser:
    parser.add_argument("--root", help=_ROOT)
    order = parser.add_mutually_exclusive_group()
    for flag, tries, how in (
        ("--by-name", "name", "by name"),
        ("--last-first", "last", "last first"),
    ):
        told = f"DFS tries edges {how}"
        order.add_argument(flag, dest="tries", action="store_const", const=tries, help=told)
    parser.add_argument("--post", action="store_true", help="post-dominators; --root is the exit")
    return parser


def _method(parser: Parser, *more: str) -> Parser:
    parser.add_argument("--method", choices=[*METHODS, *more], default="rdom")
    parser.add_argument("--frontier", action="store_true", help="dominance frontiers")
    return parser


def _form(parser: Parser) -> Parser:
    told = "pruned leaves out each φ whose variable is not live"
    parser.add_argument("--form", choices=["minimal", "pruned"], default="minimal", help=told)
    return parser


def _sorted(parser: Parser) -> Parser:
    parser.add_argument("--order", choices=["min", "max"], default="min")
    parser.add_argument("--all-edges", action="store_true", help="a node for every edge")
    return parser


def _query(parser: Parser) -> None:
    parser.add_argument("--bottleneck", nargs=2, metavar=("U", "V"), help="ask for a bottleneck")
    parser.add_argument("--reachable", metavar="V", help="ask what V reaches, with a limit")
    limit = parser.add_mutually_exclusive_group()
    limit.add_argument("--within", metavar="W", help="weights up to W (with max: down to W)")
    limit.add_argument("--first", metavar="X", help="the first X edges in sorted order")
    parser.add_argument("--values", default="", help='of vertices: "a=3, b=5", or @FILE')
