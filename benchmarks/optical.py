"""Texture against surfalize, and the aperture's Monte Carlo against scipy: python benchmarks/optical.py

It takes about two minutes. --gaps adds the Monte Carlo of a map with unmeasured points.
"""

import argparse
import os
import resource
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import x3pio
from scipy.optimize import least_squares

import dcc
from dcc.geometry.fitting.circles import fitted_radii
from dcc.geometry.surfaces.maps import HeightMap
from dcc.geometry.surfaces.texture import AREAL, Operator, evaluate, is_length
from dcc.job.running import run
from dcc.procedures.aperture.simulation import EdgeModel, evenly
from dcc.uncertainty.montecarlo import MonteCarlo

POINTS, STEP, TRIALS = 2410, 0.332, 5000
CIRCLES, CIRCLES_BY_SCIPY = 100_000, 5000


def timed(work, repeats=1):
    """The median time, and the last result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return float(np.median(times)), result


def surface():
    """A tilted sine of Sa = 1 µm with noise, in µm."""
    x = np.arange(POINTS) * STEP
    noise = np.random.default_rng(1).normal(0, 0.02, (POINTS, POINTS))
    return np.pi / 2 * np.cos(2 * np.pi * x / 100) + 0.002 * x[:, None] + noise


def certificate(heights, trials):
    """The starter's job with this map, from the file to the XML."""
    with tempfile.TemporaryDirectory() as folder:
        job = dcc.new("texture", folder)
        x3pio.write(Path(folder, "surface.x3p"), heights * 1e-6, x_scale=STEP * 1e-6, y_scale=STEP * 1e-6)
        text = job.read_text(encoding="utf-8").replace("0.25 mm", "0.8 mm").replace("0.03 µm", "0.1 µm")
        job.write_text(text.replace("trials = 1000", f"trials = {trials}"), encoding="utf-8")
        seconds, draft = timed(lambda: run(job))
    assert f"{trials} Monte Carlo trials" in draft.xml.decode()
    return seconds


def texture(gaps):
    heights = surface()
    grid = HeightMap(heights * 1e-6, STEP * 1e-6, STEP * 1e-6)
    ours, found = timed(lambda: evaluate(grid, Operator(8e-6, "plane", 0.8e-3)).parameters, 3)
    simulation = certificate(heights, TRIALS)
    memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e9 if sys.platform == "darwin" else 1e6)

    from surfalize import Surface  # after the memory is read

    def by_surfalize():
        filtered = Surface(heights, STEP, STEP).level().filter("lowpass", 8).filter("highpass", 800)
        return {name: getattr(filtered, name)() for name in AREAL}

    peer, wanted = timed(by_surfalize)
    apart = max(abs(found[name] * (1e6 if is_length(name) else 1) - wanted[name]) for name in AREAL)
    print(f"{POINTS} × {POINTS} points; the seven parameters differ from surfalize's by at most {apart:.1e}")
    print(f"one evaluation: {ours:.2f} s, surfalize {peer:.1f} s: {peer / ours:.0f} times as fast (aim: 30)")
    print(f"{TRIALS} trials: {simulation:.0f} s, {simulation / peer:.1f} surfalize evaluations (aim: at most 10)")
    print(f"peak memory: {memory:.2f} GB (aim: under 2)")
    if gaps:
        heights[np.random.default_rng(2).random(heights.shape) < 0.01] = np.nan
        slow = certificate(heights, TRIALS)
        print(f"{TRIALS} trials with 1 % of gaps: {slow:.0f} s, {slow / peer:.1f} surfalize evaluations")


def aperture():
    model = EdgeModel(evenly(120), 3008.2, 0.5, 50_000, 0.25, 2.31, 1.0)  # in µm, which suits scipy's tolerances
    with dcc.using(workers=1):
        ours, _ = timed(lambda: MonteCarlo(CIRCLES).simulate(model), 3)
    x, y = model.points(np.random.default_rng(1), CIRCLES_BY_SCIPY)

    def distances(circle, x, y):
        return np.hypot(x - circle[0], y - circle[1]) - circle[2]

    start = [0, 0, model.diameter / 2]
    peer, radii = timed(lambda: [least_squares(distances, start, args=each).x[2] for each in zip(x, y, strict=True)])
    peer *= CIRCLES / CIRCLES_BY_SCIPY
    apart = np.abs(fitted_radii(x, y, model.angles, model.diameter / 2) - radii).max()
    print(f"120 edge points; the radii differ from scipy's by at most {apart:.1e} µm")
    print(
        f"{CIRCLES:,} trials on one core: {ours:.2f} s, a loop over least_squares {peer:.0f} s "
        f"(from {CIRCLES_BY_SCIPY} fits): {peer / ours:.0f} times as fast (aim: 50)"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gaps", action="store_true")
    gaps = parser.parse_args().gaps
    print(f"{os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}")
    aperture()
    texture(gaps)
