"""A quick sample of every scenario of benchmarks/coverage.py, and proof that the harness can fail."""

import numpy as np
import pytest
from simulators.harness import DrawnJob, Scenario, Truth, scenarios, tally
from support import write_job


@pytest.mark.parametrize("scenario", scenarios(), ids=lambda scenario: f"{scenario.procedure}: {scenario.name}")
def test_u_covers_the_truth(scenario):
    found = tally(scenario, range(scenario.quick))
    assert not found.faults(), found.details()


def _copied_results(true_scatter, header="U [mm]"):
    """Results that are stated with u = 0.1 mm, and really scatter by `true_scatter`."""

    def draw(rng, folder):
        true = np.arange(1.0, 201)
        rows = "".join(f"{x},{x + rng.normal(0, true_scatter):.3f},0.2\n" for x in true)
        keys = 'procedure = "table"\nresults = "r.csv"\ncoverage = { k = 2 }'
        job = write_job(folder, keys, {"r.csv": f"point,length [mm],{header}\n{rows}"})
        return DrawnJob(job, [Truth("length", true * 1e3, "µm")])

    return tally(Scenario("table", "made up", draw, quick=3, full=3), range(3))


def test_the_harness_passes_an_honest_u_and_fails_a_small_one():
    honest, small = _copied_results(0.1), _copied_results(0.3)
    assert honest.within == pytest.approx(0.9545, abs=0.025) and not honest.faults()
    assert small.within == pytest.approx(0.495, abs=0.06)  # a normal distribution within ±2/3 σ
    assert "are within U" in small.faults()[0] and "U from the truth" in small.faults()[1]


def test_refusing_everything_does_not_pass():
    found = _copied_results(0.1, header="U [kg]")
    assert len(found.refused) == 3 and found.faults() == ["only 0 of 3 jobs were issued without a doubt"]
