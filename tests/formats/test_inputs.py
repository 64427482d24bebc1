"""Inputs in the shapes that other people's take, through `treetrace graph`.

In inputs.json, `note` and `refusal` are patterns, and `root` is a part of the name. `or_note` and
`or_refusal` say what would be honest if the facts could not be had.
"""

import json
import re
from pathlib import Path

import pytest

from treetrace.cli import main

FOLDER = Path(__file__).with_name("inputs")
CASES = json.loads(FOLDER.with_suffix(".json").read_text(encoding="utf-8"))
REFUSED = {"tikz.tex", "xlsx-text-thousands.xlsx", "xlsx-unsaved-formulas.xlsx", "one-end-only.tsv"}


@pytest.mark.parametrize("name", CASES)
def test_reads(name, capsys):
    right, status = CASES[name], main(["graph", str(FOLDER / name), "--json"])
    out, err = capsys.readouterr()
    if name in REFUSED:
        assert status == 2 and re.search(right.get("refusal") or right["or_refusal"], err)
        return
    got = json.loads(out)
    got |= {"edge_count": len(got["edges"]), "vertices": len(got["vertices"])}
    facts = right.keys() & {"edges", "edge_count", "vertices", "directed"}
    assert {key: got[key] for key in facts} == {key: right[key] for key in facts}
    assert right.get("root", "") in got["root"]
    assert re.search(right.get("note", ""), " ".join(got["notes"]), re.IGNORECASE)
