"""The Problems page: a statement with its input and output, or the stepped solution."""

import hashlib
from functools import partial

import streamlit as st

from treetrace import problems
from treetrace.errors import InputError
from treetrace.lessons.problems import problem_lesson
from treetrace.lessons.script import TooLargeError
from treetrace.paths import load_toml
from treetrace.problems import writing
from treetrace.problems.cases import Case
from treetrace.ui import worker
from treetrace.ui.chooser import select
from treetrace.ui.frame import frame, plain
from treetrace.ui.player import Offer, form, play
from treetrace.ui.problem_input import ProblemInput
from treetrace.ui.sharing import share_problem
from treetrace.ui.state import visit

_SHOWN = 1500  # characters of output
_ASKS = {
    "disjoint-pairs": (
        ["One pair"],
        form("pair", "Look at a pair", ("x", "x", "vertex"), ("y", "y", "vertex")),
    ),
    "graph-and-queries": (
        ["Time backwards", "Take the maxima"],
        form(
            "add",
            "Add a query: 1 takes, 2 deletes",
            ("type", "type", "text"),
            ("v", "v or edge", "text"),
        ),
    ),
    "swapping-cities": (
        ["Climb", "The swap"],
        form("add", "Add a query", ("x", "x", "vertex"), ("y", "y", "vertex")),
    ),
    "werewolf": (
        ["Two trees", "Sweep", "The walk"],
        form(
            "add",
            "Add a query",
            ("s", "s", "vertex"),
            ("e", "e", "vertex"),
            ("l", "l", "text"),
            ("r", "r", "text"),
        ),
    ),
}


def problems_page() -> None:
    tools, known = frame("Problems"), load_toml("problems")
    options = visit().options.setdefault("problems", {})
    linked = visit().take_link("problems")
    with tools:
        titles = {
            name: f"{problem['title']} ({problem['tree']})" for name, problem in known.items()
        }

        def picked(name: str) -> None:
            options.update(problem=name, view="statement", query="")

        name = select("Problem", titles, options.get("problem"), picked, width=300)
        given = ProblemInput(name, options)
        if example := known[name]["examples"].get(linked.get("example")):
            given.show_example(example)
    if options.get("view") == "steps":
        try:
            with tools:
                case = given.small_case()
                index = _choose_query(name, case, options)
                st.button("Statement and input", on_click=options.update, kwargs={"view": ""})
            _steps(name, given, case, index)
            return
        except InputError as error:
            options["view"] = ""
            if isinstance(error, TooLargeError):
                given.note(f"{error} The output is below.")
            st.rerun()
    _statement(name, given)


def _statement(name: str, given: ProblemInput) -> None:
    problem = load_toml("problems")[name]
    left, middle, right = st.container(key="body").columns([5, 4, 4], gap="medium")
    with left:
        st.header(problem["title"], anchor=False)
        st.markdown(
            f"{problem['statement']}\n\n**Input.** {problem['input']}\n\n**Output.** "
            f"{problem['output']}\n\nSource: {problem['source']}."
        )
    with middle:
        given.show()
    with right:
        st.markdown("**Output**")
        try:
            output = _solved(name, given)
        except InputError as error:
            st.error(plain(str(error)))
            return
        st.code(
            output[:_SHOWN] + "…" * (len(output) > _SHOWN),
            language=None,
            height=200,
            wrap_lines=True,
        )
        if given.is_small():
            st.button(
                "Step through the solution →",
                type="primary",
                on_click=given.options.update,
                kwargs={"view": "steps"},
            )
        else:
            st.markdown("This input is too large to step through.")
        st.download_button("Download the output", output, f"{name}.out", on_click="ignore")


def _solved(name: str, given: ProblemInput) -> str:
    job = partial(problems.solve, name, given.data())
    if given.is_short():
        return job()
    key = name, hashlib.sha256(given.data()).digest()
    if st.session_state.get("solved", (None,))[0] != key:
        progress = st.empty()
        try:
            with st.spinner("Solving"):
                outcome: str | InputError = worker.run(job, progress.text)
        except InputError as error:
            if error.line is None:  # the server's fault, which another try may not meet
                raise
            outcome = error
        progress.empty()
        st.session_state["solved"] = key, outcome
    kept: str | InputError = st.session_state["solved"][1]
    if isinstance(kept, InputError):
        raise kept
    return kept


def _query_title(name: str, query: tuple[int, ...]) -> str:
    if name == "graph-and-queries":
        return f"{'take ' if query[0] == 1 else 'delete #'}{query[1] + 1}"
    return ", ".join(
        f"{id}={value}" for (id, *_), value in zip(_ASKS[name][1]["fields"], query, strict=True)
    )


def _choose_query(name: str, case: Case, options: dict[str, str]) -> int:
    titles = {
        str(i): f"Query {i + 1}: {_query_title(name, q)}" for i, q in enumerate(case.queries[:2000])
    }
    if not titles:
        return 0
    return int(
        select(
            "Query",
            titles,
            options.get("query"),
            lambda i: _watch(name, options, int(i), case.queries[int(i)][0] == 2),
            width=250,
        )
    )


def _watch(name: str, options: dict[str, str], index: int, deletes: bool) -> None:
    options["query"] = str(index)
    if name == "graph-and-queries":  # one lesson holds all its queries
        end = " deletes" if deletes else ","
        visit().open_at("problems", find=f"uery {index + 1}{end}", phase="Time backwards")
    else:
        visit().open_at("problems", phase=_ASKS[name][0][0])


def _steps(name: str, given: ProblemInput, case: Case, index: int) -> None:
    options, watched = given.options, tuple[int, ...]()
    if name == "disjoint-pairs":
        pair = options.get("pair", "").split()
        if len(pair) == 2 and set(pair) <= set(case.graph.names):
            watched = tuple(map(case.graph.names.index, pair))
    elif case.queries and name != "graph-and-queries":
        watched = case.queries[index]

    def on_ask(fields: dict[str, str]) -> None:
        typed = [fields.get(id, "").strip() for id, _, _ in _ASKS[name][1]["fields"]]
        if name == "disjoint-pairs":
            if not set(typed) <= set(case.graph.names):
                raise InputError(f"The vertices are 1 to {len(case.graph)}.")
            options["pair"] = " ".join(typed)
            visit().open_at("problems", phase="One pair")
            return
        text = writing.write(name, case, extra_query=" ".join(typed))
        try:
            problems.read(name, text.encode())
        except InputError as error:
            raise InputError(error.cause) from None
        given.put(text.encode())
        _watch(name, options, len(case.queries), typed[0] == "2")

    offer = Offer(share=share_problem(given.shared()), on_ask=on_ask)
    if name in _ASKS:
        offer.ask = {"phases": _ASKS[name][0], "forms": [_ASKS[name][1]], "fields": {}}
    play("problems", partial(problem_lesson, name, case, watched), offer)
