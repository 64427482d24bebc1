import os
from functools import partial

import pytest

from tests.helpers.graphs import random_graph
from treetrace import formats
from treetrace.errors import InputError
from treetrace.ui import resident, worker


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


def test_work_on_a_large_graph_goes_to_one_process_that_stays_or_is_replaced():
    small, large = random_graph(13, 21), random_graph(100, 200)
    assert resident.run(os.getpid, small) == os.getpid()
    first = resident.run(os.getpid, large)
    with pytest.raises(InputError, match=r"^Line 2: The weight"):
        resident.run(partial(formats.read, b"a b 1\nb c x"), large)
    assert resident.run(os.getpid, large) == first != os.getpid()
    with pytest.raises(InputError, match="stopped unexpectedly"):
        resident.run(partial(os._exit, 9), large)
    assert resident.run(os.getpid, large) not in (first, os.getpid())
