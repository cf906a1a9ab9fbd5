"""A model over rows at 100 and at 1000 points, against a plain loop over GTC that computes the same.

    python benchmarks/model.py

dcc reads the sheet, checks the units, groups the repeats, propagates, and checks the second-order terms. The loop reads
the same file and propagates. Both end with U at each point, which must agree. Times are the least CPU time of 7 runs.
"""

import csv
import sys
import tempfile
import time
import tomllib
from itertools import groupby
from pathlib import Path

import numpy as np
from GTC import exp, reporting, type_a, ureal

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from support import write_job

from dcc.job.running import run
from dcc.procedures.model import PROCEDURE
from dcc.settings.context import JobContext, within

REPEATS = 5
MEASUREMENT = """
rows = "r.csv"
points = ["marking"]

[outputs]
rho_a = { equation = "air_density(t, p, h)", stated = false }
e = { equation = "e_s + d + m_0 * (rho_a - rho_0) * (1 / rho - 1 / rho_s)", unit = "mg" }

[inputs]
m_0 = { value = { column = "nominal" } }
e_s = { value = { column = "standard" }, U = { column = "standard U" }, k = 2 }
d = { readings = { column = "difference" } }
rho = { value = { column = "density" }, u = "70 kg/m³" }
rho_s = "8000 kg/m³"
rho_0 = "1.2 kg/m³"
t = { value = "21.3 °C", u = "0.2 K" }
p = { value = "962.0 hPa", u = "1 hPa" }
h = { value = "44 %", u = "3 % absolute" }
"""


def sheet(points):
    rng = np.random.default_rng(1)
    lines = ["marking,nominal [g],standard [mg],standard U [mg],density [kg/m³],difference [mg]"]
    for point in range(points):
        nominal = rng.choice([50, 100, 200, 500, 1000])
        steady = f"W{point},{nominal},{rng.normal(0, 0.1):.2f},{nominal / 2000},{rng.choice([7850, 7950])}"
        lines += [f"{steady},{difference:.3f}" for difference in rng.normal(rng.normal(0, 0.3), 0.02, REPEATS)]
    return "\n".join(lines)


def by_dcc(folder):
    with within(JobContext(folder, None)):
        outcome = PROCEDURE.run(PROCEDURE.settings.parse(tomllib.loads(MEASUREMENT)))
    return outcome.results[0].items[0].columns[-1].uncertainty.expanded.magnitude


def air_density(t, p, h):
    """CIPM-2007."""
    kelvins = t + 273.15
    saturation = exp(1.2378847e-5 * kelvins**2 - 1.9121316e-2 * kelvins + 33.93711047 - 6.3431645e3 / kelvins)
    x = h * (1.00062 + 3.14e-8 * p + 5.6e-7 * t**2) * saturation / p
    first = 1.58123e-6 - 2.9331e-8 * t + 1.1043e-10 * t**2 + (5.707e-6 - 2.051e-8 * t) * x
    first += (1.9898e-4 - 2.376e-6 * t) * x**2
    z = 1 - p / kelvins * first + (p / kelvins) ** 2 * (1.83e-11 - 0.765e-8 * x**2)
    return p * 28.96546e-3 / (z * 8.314472 * kelvins) * (1 - 0.3780 * x)


def by_gtc(folder):
    """The air is the same at every point, so it is computed once."""
    air, expanded = air_density(ureal(21.3, 0.2), ureal(96200, 100), ureal(0.44, 0.03)), []
    with (folder / "r.csv").open(encoding="utf-8") as file:
        for _, group in groupby(list(csv.reader(file))[1:], key=lambda row: row[0]):
            rows = [[float(cell) for cell in row[1:]] for row in group]
            nominal, standard, standard_u, density, _ = rows[0]
            difference = type_a.estimate([row[-1] for row in rows])
            buoyancy = 1000 * nominal * (air - 1.2) * (1 / ureal(density, 70) - 1 / 8000)
            error = ureal(standard, standard_u / 2) + difference + buoyancy
            expanded.append(reporting.k_factor(error.df, 95.45) * error.u)
    return np.array(expanded)


def least_times(*calls):
    """They take turns, so that a busy moment of the machine slows all of them alike."""
    times = np.empty((7, len(calls)))
    for turn, place in np.ndindex(times.shape):
        function, argument = calls[place]
        start = time.process_time()
        function(argument)
        times[turn, place] = time.process_time() - start
    return 1e3 * times.min(axis=0)


def main():
    print("| Points | dcc | Loop over GTC | dcc / GTC | dcc, on to the checked XML |\n|--:|--:|--:|--:|--:|")
    own = {}
    for points in (100, 1000):
        with tempfile.TemporaryDirectory() as name:
            keys = MEASUREMENT.replace("\n[", "\n[measurements.")
            job = write_job(Path(name), f'procedure = "model"{keys}', {"r.csv": sheet(points)})
            np.testing.assert_allclose(by_dcc(job.parent), by_gtc(job.parent), rtol=1e-4)
            ours, theirs, whole = least_times((by_dcc, job.parent), (by_gtc, job.parent), (run, job))
        own[points] = np.array([ours, whole])
        print(f"| {points} | {ours:.0f} ms | {theirs:.0f} ms | {ours / theirs:.2f} | {whole:.0f} ms |")
    growth = own[1000] / own[100]
    print(f"\nTen times the points take {growth[0]:.1f} times as long, and {growth[1]:.1f} times on to the XML.")


if __name__ == "__main__":
    main()
