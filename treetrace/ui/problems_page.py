"""The Problems page: a statement with its input and output, or the stepped solution."""

import hashlib
from collections.abc import Callable
from functools import partial
from itertools import groupby

import streamlit as st

from treetrace import problems
from treetrace.documents.locate import Past
from treetrace.documents.version1 import problems as problems_then
from treetrace.errors import InputError
from treetrace.lessons.limits import TooLargeError
from treetrace.lessons.problems import problem_lesson, watched_in
from treetrace.lessons.problems.story import input_picture
from treetrace.problems import PROBLEMS
from treetrace.problems.cases import Case
from treetrace.problems.record import Pair, Problem, Queries
from treetrace.ui import worker
from treetrace.ui.components import cached_lesson, show_still
from treetrace.ui.frame import frame, plain
from treetrace.ui.lists import select
from treetrace.ui.own_program import judge_output, offer_help
from treetrace.ui.player import Offer, form, play
from treetrace.ui.problem_input import ProblemInput
from treetrace.ui.sharing import share_problem
from treetrace.ui.state import visit

_SHOWN = 1500  # characters of output


def problems_page() -> None:
    tools, options = frame("Problems"), visit().options.setdefault("problems", {})
    with tools:
        titles = {name: f"{problem.title} ({problem.tree})" for name, problem in PROBLEMS.items()}

        def picked(name: str) -> None:
            options.update(problem=name, view="statement", query="")

        name = select("Problem", titles, options.get("problem"), picked, width=300)
        given = ProblemInput(name, options)
        if example := PROBLEMS[name].examples.get(visit().problem_example):
            given.show_example(example)
        visit().problem_example = ""
    if options.get("view") == "steps":
        try:
            with tools:
                case = given.small_case()
                _choose_query(PROBLEMS[name], case, options)
                st.button("Statement and input", on_click=options.update, kwargs={"view": ""})
            _steps(PROBLEMS[name], given, case)
            return
        except InputError as error:
            options["view"] = ""
            if isinstance(error, TooLargeError):
                given.note(f"{error} The output is below.")
            st.rerun()
    _statement(name, given, picked)


def _list(chosen: str, picked: Callable[[str], None]) -> None:
    """All the problems at a glance."""
    for tree, listed in groupby(PROBLEMS.values(), lambda problem: problem.tree):
        st.caption(tree)
        for problem in listed:
            st.button(
                f"**{problem.title}** {problem.question[0].upper()}{problem.question[1:]}",
                key=f"problem-{problem.name}",
                on_click=picked,
                args=[problem.name],
                type="secondary" if problem.name == chosen else "tertiary",
                width="stretch",
            )


def _draw(problem: Problem, given: ProblemInput) -> None:
    try:
        case = given.small_case()
    except InputError as error:  # the output says what is wrong with it
        too_large = isinstance(error, TooLargeError)
        st.caption("This input is too large to draw." if too_large else "There is nothing to draw.")
        return
    show_still(cached_lesson(partial(input_picture, problem.name, case), case.graph))


def _statement(name: str, given: ProblemInput, picked: Callable[[str], None]) -> None:
    problem = PROBLEMS[name]
    listed, story, middle, right = st.container(key="problem").columns([27, 46, 30, 27])
    with listed.container(key="problems", gap=None):
        _list(name, picked)
    with middle:
        given.show()
    with story:
        st.subheader(problem.title, anchor=False)
        st.markdown(f"{problem.statement} From {problem.source}.")
        _draw(problem, given)
        st.markdown(f"**Input.** {problem.input}  \n**Output.** {problem.output}")
    with right:
        _output(problem, given)
        offer_help(problem)


def _output(problem: Problem, given: ProblemInput) -> None:
    name = problem.name
    st.markdown("**Output**")
    try:
        output = _solved(name, given)
    except InputError as error:
        st.error(plain(str(error)))
        return
    st.container(key="output-shown").code(
        output[:_SHOWN] + "…" * (len(output) > _SHOWN),
        language=None,
        height=84,
        wrap_lines=True,
    )
    with st.container(horizontal=True, gap="xsmall"):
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
    judge_output(problem, given, output)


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


def _choose_query(problem: Problem, case: Case, options: dict[str, str]) -> None:
    asks = problem.asks
    if not isinstance(asks, Queries) or not case.queries:
        return

    def title(query: tuple[int, ...]) -> str:
        listed = (f"{label}={value}" for label, value in zip(asks.fields, query, strict=True))
        return asks.title(query) if asks.title else ", ".join(listed)

    titles = {str(i): f"Query {i + 1}: {title(q)}" for i, q in enumerate(case.queries[:2000])}
    if (far := options.get("query", "")).isdecimal() and int(far) < len(case.queries):
        titles[far] = f"Query {int(far) + 1}: {title(case.queries[int(far)])}"
    select("Query", titles, options.get("query"), lambda i: _watch(asks, options, int(i)), 250)


def _watch(asks: Queries, options: dict[str, str], index: int) -> None:
    options["query"] = str(index)
    visit().open_at("problems", step=asks.step.format(index) or asks.phases[0])


def _steps(problem: Problem, given: ProblemInput, case: Case) -> None:
    offer = Offer(share=share_problem(given.shared()))
    watched = watched_in(problem.name, case, given.options)
    match asks := problem.asks:
        case Pair(phase):
            looking = form("pair", "Look at a pair", ("x", "x", "vertex"), ("y", "y", "vertex"))
            offer.ask = {"phases": [phase], "forms": [looking], "fields": {}}
            offer.on_ask = partial(_look_at_pair, phase, given, case)
        case Queries(label, fields, phases):
            adding = form("add", label, *((name, name, kind) for name, kind in fields.items()))
            offer.ask = {"phases": phases, "forms": [adding], "fields": {}}
            offer.on_ask = partial(_add_query, problem, asks, given, case)
    past = Past(case.graph, partial(problems_then.steps, problem.name, case, watched))
    play("problems", partial(problem_lesson, problem.name, case, watched), past, offer)


def _look_at_pair(phase: str, given: ProblemInput, case: Case, fields: dict[str, str]) -> None:
    typed, names = [fields.get(name, "").strip() for name in "xy"], case.graph.names
    if not set(typed) <= set(names):
        raise InputError(f"The vertices are {names[0]} to {names[-1]}.")
    given.options["pair"] = " ".join(typed)
    visit().open_at("problems", step=phase)


def _add_query(
    problem: Problem, asks: Queries, given: ProblemInput, case: Case, fields: dict[str, str]
) -> None:
    text = problem.text(case, [fields.get(name, "").strip() for name in asks.fields]).encode()
    try:
        problems.read(problem.name, text)
    except InputError as error:
        raise InputError(error.cause) from None
    given.put(text)
    _watch(asks, given.options, len(case.queries))
