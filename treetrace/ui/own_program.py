"""On the Problems page, help with the visitor's own program. The server never runs it."""

from functools import cache, partial

import streamlit as st

from treetrace import problems
from treetrace.answers.mistakes import told
from treetrace.errors import InputError
from treetrace.lessons.programs import programs
from treetrace.problems.archive import zipped_tests
from treetrace.problems.outputs import fitting_mistakes, judge
from treetrace.problems.record import Problem, Wrong
from treetrace.ui import worker
from treetrace.ui.frame import plain
from treetrace.ui.problem_input import ProblemInput
from treetrace.ui.state import visit


def offer_help(problem: Problem) -> None:
    st.markdown("**Rejected?** On your machine, this finds an input that breaks your program:")
    st.code(f"treetrace stress {problem.name} my.cpp", language=None, wrap_lines=True)
    with st.container(horizontal=True, gap="xsmall"):
        name, tests = f"{problem.name}-tests.zip", partial(_zipped, problem.name)
        told = "Inputs with their answers, if you cannot install Treetrace. It may take a minute."
        st.download_button(
            "Download tests", tests, name, "application/zip", help=told, on_click="ignore"
        )
        for program in programs(problem.program):
            with st.popover(f"{program.language} solution"):
                st.download_button(
                    f"Download {program.file}", program.text, program.file, on_click="ignore"
                )
                st.code(program.text, language="cpp" if program.language == "C++" else "python")


@cache
def _zipped(problem: str) -> bytes:
    return worker.run(partial(zipped_tests, problem))


def _judged(name: str, data: bytes, right: str, output: str) -> Wrong | None:
    problem, case = problems.PROBLEMS[name], problems.read(name, data)
    wrong = judge(problem, case, right, output)
    mistake = told(fitting_mistakes(problem, case, right, output)) if wrong else ""
    return wrong and wrong._replace(text=f"{wrong.text} {mistake}".strip())


def judge_output(problem: Problem, given: ProblemInput, right: str) -> None:
    key = f"output {problem.name}"
    with st.form("my output", border=False):
        typed = st.text_area("**My output**", visit().outputs.get(key, ""), 68, key=key)
        if not st.form_submit_button("Check my output"):
            return
    visit().outputs = {key: typed}
    job = partial(_judged, problem.name, given.data(), right, typed.replace("−", "-"))
    try:
        wrong = job() if given.is_short() else worker.run(job)
    except InputError as error:
        st.error(plain(str(error)))
        return
    if wrong is None:
        st.success("The judge would accept it.")
    elif wrong.step and given.is_small():
        given.options.update(view="steps", query=str(wrong.query))
        visit().open_at("problems", step=wrong.step, note=wrong.text)
        st.rerun()
    else:
        st.error(plain(wrong.text))
