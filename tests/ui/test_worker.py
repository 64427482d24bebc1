import os
from functools import partial

import pytest

from treetrace import formats
from treetrace.errors import InputError
from treetrace.ui import worker


def test_a_job_runs_elsewhere_and_its_error_keeps_its_line():
    assert worker.run(os.getpid) != os.getpid()
    with pytest.raises(InputError, match=r"^Line 2: The weight") as caught:
        worker.run(partial(formats.read, b"a b 1\nb c x"))
    assert caught.value.line == 2


def test_a_worker_that_dies_or_overruns_gives_a_message_and_the_next_job_runs():
    with pytest.raises(InputError, match="stopped unexpectedly"):
        worker.run(partial(os._exit, 9))
    with pytest.raises(InputError, match="limit of 0 seconds"):
        worker.run(partial(sum, range(10**15)), seconds=0)
    assert worker.run(partial(sum, [1, 2])) == 3
