"""Links and files of version 1 name a step by its index or its words, and keep their event."""

import json
from urllib.parse import parse_qsl, urlsplit

import pytest

from tests.helpers.lessons import PAGES, open_example, open_lesson
from tests.helpers.texts import FROZEN
from treetrace.documents import saved
from treetrace.documents.locate import by_index, by_words
from treetrace.paths import load_toml

# For each lesson, a link and the steps that it had: today's id, then the words of that time.
LESSONS = json.loads((FROZEN / "v1-steps.json").read_text(encoding="utf-8"))
LINKS = [line.split(" | ") for line in (FROZEN / "v1-at.txt").read_text("utf-8").splitlines()]


def opened(frozen):
    kept = saved.from_link(frozen["g"])
    text = kept.document.text or kept.options[f"input {kept.options['problem']}"]
    return open_lesson(kept.lesson, text, **kept.options)


def follow(link):
    parts = urlsplit(link)
    options = dict(parse_qsl(parts.query))
    return open_example(PAGES[parts.path], **options), options


@pytest.mark.parametrize("frozen", LESSONS, ids=range(len(LESSONS)))
def test_every_index_opens_at_its_event(frozen):
    lesson = opened(frozen)
    said, events = lesson.said, [line.split(" | ")[0] for line in frozen["steps"]]
    assert [by_index(index, said, lesson.past) for index in range(len(events))] == events


def test_steps_that_are_added_dropped_or_reworded_move_no_link():
    lesson = opened(LESSONS[2])
    then = list(lesson.past.steps())
    later = {"dfs.new": "A new first step."} | dict.fromkeys(then[:5] + then[6:], "Other words.")
    assert [by_index(i, later, lesson.past) for i in (4, 5, 6)] == [then[4], then[6], then[6]]
    assert by_index(10**6, later, lesson.past) == then[-1]


@pytest.mark.parametrize(("link", "event"), LINKS)
def test_a_link_by_words_opens_at_its_event_however_it_is_worded_today(link, event):
    lesson, options = follow(link)
    assert by_words(options["at"], lesson.said, lesson.past) == event
    if "kind" not in options and "pair" not in options:
        assert by_words(options["at"], dict.fromkeys(lesson.said, ""), lesson.past) == event


def test_todays_words_are_found_on_any_graph():
    lesson = open_lesson("dominators", "a b\nb c", post="yes")
    assert by_words("Edge c → b", lesson.said, lesson.past) == "dfs.enter.v1"
    assert by_words("no such words", lesson.said, lesson.past) == ""


@pytest.mark.parametrize("note", load_toml("texts/pitfalls").values())
def test_a_note_is_shown_and_its_link_names_a_step(note):
    lesson, options = follow(note["link"])
    assert options["step"] in lesson.said
    assert any(step.get("pitfall") == note for step in lesson.script.steps)
