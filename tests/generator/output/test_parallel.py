"""Work that is spread over forked workers survives their failure, and leaves none behind."""

import multiprocessing
import os
import signal
import subprocess
import sys

import pytest

from epp_gen import parallel

pytestmark = [
    pytest.mark.skipif(sys.platform != "linux", reason="workers are forked only on Linux"),
    pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning"),
]


@pytest.fixture(autouse=True)
def two_workers(monkeypatch):
    monkeypatch.setattr(parallel, "_workers", lambda: 2)
    yield
    assert multiprocessing.active_children() == []


def test_results_come_in_order_from_other_processes():
    results = list(parallel.in_parallel(lambda job: (job, os.getpid()), range(20)))
    assert [job for job, _ in results] == list(range(20))
    assert os.getpid() not in {pid for _, pid in results}


@pytest.mark.parametrize("fatal", [{3}, {0, 1}, set(range(9))])
def test_the_jobs_of_killed_workers_are_still_done(fatal):
    parent = os.getpid()

    def work(job):
        if job in fatal and os.getpid() != parent:
            os.kill(os.getpid(), signal.SIGKILL)
        return -job

    assert list(parallel.in_parallel(work, range(9))) == [-job for job in range(9)]


def test_an_error_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        list(parallel.in_parallel(lambda job: 1 / job, [2, 1, 0, 3]))


@pytest.mark.parametrize(
    "stop, status",
    [
        ("os.register_at_fork(after_in_parent=lambda: os.killpg(0, signal.SIGINT))", 130),
        ("work = lambda job: os.killpg(0, signal.SIGINT)", 130),
        ("work = lambda job, parent=os.getpid(): os.kill(parent, signal.SIGTERM)", -signal.SIGTERM),
    ],
)
def test_a_stopped_run_ends_quietly_with_its_workers(stop, status):
    code = f"""
import os, signal
from epp_gen import parallel
signal.signal(signal.SIGINT, signal.default_int_handler)
parallel._workers, work = lambda: 2, str
{stop}
try:
    list(parallel.in_parallel(work, range(1)))
except KeyboardInterrupt:
    raise SystemExit(130)
"""
    # The output ends only when every worker has gone, since they hold it open.
    command = [sys.executable, "-c", code]
    done = subprocess.run(command, capture_output=True, start_new_session=True, timeout=60)
    assert (done.returncode, done.stderr) == (status, b"")
