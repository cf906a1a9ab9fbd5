"""Issuing from several threads, and clusters that fail. Each cluster is the test's own, on loopback."""

import os
import subprocess
import sys
import threading
import time
import warnings
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import ROOT

import dcc
from dcc.execution import run_blocks, run_each

LOOPBACK = {
    "host": "127.0.0.1",
    "dashboard_address": None,
    "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    "worker_dashboard_address": "127.0.0.1:0",
}
SIX_THREADS = """
import sys, threading
from concurrent.futures import ThreadPoolExecutor
import dcc

def issue(number, together=threading.Barrier(6)):
    together.wait()
    dcc.issue(sys.argv[1 + number % 2], f"out{number}")

list(ThreadPoolExecutor(6).map(issue, range(6)))
"""
JOBS = [ROOT / "examples/comparison/job.toml", ROOT / "examples/model/job.toml"]


@pytest.fixture(scope="module")
def alone():
    return [dcc.issue(job) for job in JOBS]


def written(folder, issued):
    return [(folder / f"{issued.id}.{kind}").read_bytes() for kind in ("xml", "pdf")] == [issued.xml, issued.pdf]


def test_six_threads_of_a_new_process_issue_the_same_bytes(tmp_path, alone):
    subprocess.run([sys.executable, "-c", SIX_THREADS, *JOBS], cwd=tmp_path, check=True)
    assert [written(tmp_path / f"out{number}", alone[number % 2]) for number in range(6)] == [True] * 6


def test_a_warning_of_the_callers_thread_is_no_fault_of_the_pdf(alone, monkeypatch):
    recording, strays = warnings.simplefilter, []

    def with_a_stray_warning(action, *rest, **options):
        recording(action, *rest, **options)
        if action == "always":  # pikepdf has begun to listen
            strays.append(threading.Thread(target=warnings.warn, args=["from elsewhere"]))
            strays[-1].start()
            strays[-1].join()

    monkeypatch.setattr(warnings, "simplefilter", with_a_stray_warning)
    with ThreadPoolExecutor(1) as thread:
        assert thread.submit(dcc.render, alone[0].xml).result() == alone[0].pdf
    assert strays


def test_a_batch_in_a_thread_does_not_fork():
    with ThreadPoolExecutor(1) as thread:
        found = thread.submit(lambda: list(run_each(lambda _: os.getpid(), range(3), on_failure=None))).result()
    assert found == [os.getpid()] * 3


def test_a_dask_worker_with_several_threads_issues_the_same_bytes(tmp_path, alone):
    from distributed import LocalCluster

    cluster = LocalCluster(n_workers=1, threads_per_worker=4, **LOOPBACK)
    with cluster, dcc.using(scheduler=cluster.scheduler_address):
        assert [type(answer) for _, answer in dcc.issue_all(JOBS, tmp_path)] == [dcc.Issued] * 2
    assert [written(tmp_path, issued) for issued in alone] == [True] * 2


@pytest.mark.parametrize("run", [run_blocks, lambda *work: run_each(*work, on_failure=None)], ids=["trials", "batch"])
@pytest.mark.parametrize(("lost", "message"), [("workers", "lost all its workers"), ("scheduler", "no longer answers")])
def test_a_cluster_that_can_do_no_more_is_reported(monkeypatch, run, lost, message):
    from distributed import LocalCluster

    cluster = LocalCluster(n_workers=1, threads_per_worker=1, processes=False, protocol="tcp://", **LOOPBACK)
    with cluster, dcc.using(scheduler=cluster.scheduler_address):
        monkeypatch.setattr("dcc.execution.CONNECT_SECONDS", 0.5)
        answers = run(time.sleep, [0.01] * 200)
        next(answers)
        cluster.scale(0) if lost == "workers" else cluster.close()
        with pytest.raises(dcc.DccError, match=message):
            list(answers)
