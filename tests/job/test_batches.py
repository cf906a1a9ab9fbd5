"""Batches and Monte Carlo on worker processes, and on a real Dask scheduler with workers on loopback."""

import operator
import os
import time
from contextlib import nullcontext
from functools import partial

import numpy as np
import pytest
from support import PARTICULARS, write_job

import dcc
from dcc.execution import WorkerLostError, run_each, using
from dcc.uncertainty.montecarlo import MonteCarlo

MODEL = 'procedure = "model"\noutputs.y = "x^2"\ninputs.x = { value = "2 m", u = "1 cm" }\nmonte_carlo.trials = 50_000'


def jobs(folder, ids):
    for number, own in enumerate(ids):
        write_job(folder / f"job{number}", MODEL, None, PARTICULARS.replace('"EX-1"', own))
    return folder


def test_a_bad_job_or_a_repeated_id_costs_only_that_job(tmp_path, cli):
    ran = cli(
        "issue", jobs(tmp_path / "in", ['"A/1"', "7", '"B"', '"a 1"']), "-o", tmp_path / "out", "--force", "-j", 2
    )
    assert ran.status == 2
    assert [line.rpartition("/")[2] for line in ran.out.split()] == ["A_1.xml", "A_1.pdf", "B.xml", "B.pdf"]
    assert "job1/job.toml:10: certificate.id" in ran.err
    assert "job3/job.toml: the id a 1 gives the same file name" in ran.err
    assert ran.err.endswith("2 issued, 2 failed\n")
    assert dcc.read(tmp_path / "out/A_1.xml").id == "A/1"


def test_a_worker_that_dies_costs_only_its_item():
    # `os._exit(1)` ends the worker as abruptly as a lack of memory does.
    work = [partial(os._exit, 1) if n == 17 else partial(divmod, 100, n) for n in range(80)]
    with using(workers=2):
        found = list(run_each(operator.call, work, on_failure=lambda item, error: type(error)))
    expected = [divmod(100, n or 1) for n in range(80)]
    expected[0], expected[17] = ZeroDivisionError, WorkerLostError
    assert found == expected


def test_only_a_few_items_are_in_flight():
    taken = []
    with using(workers=2):
        answers = run_each(abs, (taken.append(n) or n for n in range(100_000)), on_failure=None)
        assert [next(answers) for _ in range(3)] == [0, 1, 2]
        answers.close()
    assert len(taken) < 100


@pytest.fixture
def cluster():
    from distributed import LocalCluster

    options = {"host": "127.0.0.1", "dashboard_address": None, "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}}
    with LocalCluster(n_workers=2, threads_per_worker=1, worker_dashboard_address="127.0.0.1:0", **options) as started:
        yield started


def test_a_cluster_gives_the_same_results_even_if_a_worker_is_lost(tmp_path, cli, cluster):
    address = cluster.scheduler_address
    batch = jobs(tmp_path / "in", ['"A"', '"B"'])
    assert cli("issue", batch, "-o", tmp_path / "here", "-j", 1).status == 0
    assert cli("issue", batch, "-o", tmp_path / "there", "--scheduler", address).status == 0
    assert cli("issue", batch / "job0", "-o", tmp_path / "trials", "--scheduler", address).status == 0
    for copy in [*(tmp_path / "there").iterdir(), *(tmp_path / "trials").iterdir()]:
        assert copy.read_bytes() == (tmp_path / "here" / copy.name).read_bytes()

    def draw(generator, trials):
        time.sleep(0.02)
        return np.column_stack([generator.normal(size=trials), np.full(trials, os.getpid())])

    with using(workers=1):
        expected = MonteCarlo(10_000).simulate(draw, block=100).samples[:, 0]
    victim = next(iter(cluster.workers.values())).pid
    done = []

    def advance(trials):
        done.append(trials)
        if sum(done) == 5000:
            os.kill(victim, 9)

    with using(scheduler=address, progress=lambda description, total: nullcontext(advance)):
        found = MonteCarlo(10_000).simulate(draw, block=100).samples
    assert victim in found[:5000, 1]
    assert victim not in found[6000:, 1]
    assert os.getpid() not in found[:, 1]
    assert np.array_equal(found[:, 0], expected)
