"""What DOT labels say, and the basic blocks that compilers write in them."""

import html
import re
from typing import NamedTuple

from treetrace.formats.dot_syntax import Attributes, DotGraph, Html

_GCC = re.compile(r"fn_[0-9]+_basic_block_([0-9]+)")
_RUSTC = re.compile(r"(bb[0-9]+)(?:__\w+)?")
_LLVM = re.compile(r"Node0x[0-9a-fA-F]+")
_GO_SSA = re.compile(r"b[0-9]+")


class Block(NamedTuple):
    name: str
    code: str
    entry: bool = False  # known to be; otherwise a function's first block is its entry


def label_text(attributes: Attributes, id: str = "") -> str:
    label = attributes.get("label", "")
    if isinstance(label, Html):
        label = re.sub(r"<br\b[^>]*>|</tr>", "\n", label, flags=re.IGNORECASE)
        label = html.unescape(re.sub(r"<[^<>]*>", "", label))
    else:
        if "record" in attributes.get("shape", ""):
            label = re.sub(r"\|\{<s0>.*", "", label, flags=re.DOTALL)  # LLVM's row of exits
            label = re.sub(r"(\\.)|<\w*>|[{}]|(\|)", lambda m: m[1] or "\n" * bool(m[2]), label)
        escapes = {"l": "\n", "n": "\n", "r": "\n", "N": id}
        label = re.sub(r"\\(.)", lambda m: escapes.get(m[1], m[1]), label)
    return "\n".join(line.rstrip() for line in label.split("\n") if line.strip())


def blocks(graph: DotGraph) -> dict[str, Block] | None:
    """Each node as a basic block, if LLVM, GCC, rustc or Go wrote the graph."""
    found = {}
    for id, attributes in graph.nodes.items():
        text = label_text(attributes, id)
        title, _, code = text.partition("\n")
        if gcc := _GCC.fullmatch(id):
            name = {"0": "ENTRY", "1": "EXIT"}.get(gcc[1], f"bb {gcc[1]}")
            found[id] = Block(name, text if code else "", name == "ENTRY")
        elif (rustc := _RUSTC.fullmatch(id)) and isinstance(attributes.get("label"), Html):
            found[id] = Block(rustc[1], code, rustc[1] == "bb0")
        elif _LLVM.fullmatch(id):
            found[id] = Block(re.sub(r":(\s.*)?$", "", title.strip()) or id, code)
        elif _GO_SSA.fullmatch(id) and graph.top.attributes.get("id", "").startswith("g_graph"):
            found[id] = Block(id, attributes.get("tooltip") or code)
        elif graph.top.name == "CFG" and re.fullmatch("n[0-9]+", id):  # Go's go/cfg package
            found[id] = Block(title or id, code, id == "n0")
        else:
            return None
    return found


def function_name(attributes: Attributes, fallback: str) -> str:
    title = label_text(attributes).split("\n")[0] or fallback
    found = re.search(r"CFG for '(.*)' function|\bfn ([^(]+)\(|^(.+?) ?\(\)$", title)
    return found[found.lastindex or 1] if found else title.removeprefix("cluster_")
