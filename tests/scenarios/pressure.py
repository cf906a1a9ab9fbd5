"""Gauges with gain, curvature, hysteresis and noise, against a reference that is as far off as the job says. In kPa."""

import numpy as np
from scenarios._drawing import one_of, spread
from simulators.harness import DrawnJob, Scenario, Truth
from support import write_job


def gauges(rng, folder):
    span, count = spread(rng, 10, 1e5), one_of(rng, 2, 3, 4, 6)
    shares = np.linspace(0, 1, one_of(rng, 6, 11)) - one_of(rng, 0, 0, 0.2, 1)  # of the span; some go below zero
    reference = np.round(span * shares, 3)
    step = 10.0 ** np.floor(np.log10(span * spread(rng, 1e-5, 1e-3)))
    u_gain, noise, loop = spread(rng, 1e-5, 3e-4), step * spread(rng, 0.05, 1), span * spread(rng, 1e-6, 1e-3)
    true_error = span * 1e-3 * (rng.normal() * shares + rng.normal() * shares**2)
    applied = reference * (1 + rng.normal(0, u_gain))
    half_loop = 2 * loop * (shares - shares.min()) * (shares.max() - shares)
    series = []
    for number in range(count):
        shown = applied + true_error + (half_loop if number % 2 else -half_loop) + rng.normal(0, noise, len(shares))
        series.append(step * np.round(shown / step))

    header = ",".join(["reference [kPa]", *(f"M{number + 1} [kPa]" for number in range(count))])
    order = rng.permutation(len(shares))
    rows = "\n".join(",".join(f"{cell:.10g}" for cell in row) for row in np.array([reference, *series]).T[order])
    keys = f"""procedure = "pressure"
readings = "r.csv"
resolution = "{step:g} kPa"
zeroed = true
budget = [{{ name = "Reference", u = "{u_gain * 1e6:.4g} ppm of reference" }}]
"""
    job = write_job(folder, keys, {"r.csv": f"{header}\n{rows}\n"})
    about = f"({count} series, noise of {noise / step:.2f} digits)"
    return DrawnJob(job, [Truth("basic_measurementError", true_error[order], "kPa")], about)


SCENARIOS = [Scenario("pressure", "sequences A to C; vacuum and across zero; hysteresis", gauges, quick=20, full=600)]
