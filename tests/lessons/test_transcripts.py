import pytest

from tests.helpers.transcript import FOLDER, TRANSCRIPTS, transcript


@pytest.mark.parametrize("name", TRANSCRIPTS)
def test_a_lesson_says_what_its_transcript_does(name):
    """After a change of wording, run `python -m tests.helpers.transcript`, and read the diff."""
    kept = (FOLDER / f"{name}.txt").read_text(encoding="utf-8")
    assert transcript(name).splitlines() == kept.splitlines()
