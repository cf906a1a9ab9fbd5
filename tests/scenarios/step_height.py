"""Depth standards under an instrument whose height axis is off by a known factor. Lengths are in µm."""

import numpy as np
from scenarios._drawing import certified, listed, one_of, spread
from simulators.harness import DrawnJob, Scenario, Truth
from simulators.microscope import Microscope, groove, turned, x3p
from support import write_job


def _standard(rng, field, pixel):
    """Its kind, and its heights for a depth of 1 as a function of the place across the grooves."""
    kind = one_of(rng, "groove", "ridge", "round groove", "grating", "grating", "step", "three depths")
    width = spread(rng, 24 * pixel, field / 3.6)
    wall = rng.uniform(0.01, 0.15)
    at = rng.uniform(-1, 1) * (field / 2 - 1.6 * width)
    if kind == "step":
        at, side = rng.uniform(-0.25, 0.25) * field, one_of(rng, -1, 1)
        return kind, lambda x: np.clip(side * (x - at) / (wall * width), -0.5, 0.5)
    if kind == "grating":
        duty = rng.uniform(0.15, 0.85)
        period = min(field / 2.5, spread(rng, 16, 50) * pixel / min(duty, 1 - duty))
        cut = groove(1, duty * period, wall=wall * min(1, (1 - duty) / duty))
        return f"grating of duty {duty:.2f}", lambda x: cut((x - at) % period - period / 2, 0)
    if kind == "three depths":
        width = min(width, field / 8)
        apart = width * rng.uniform(1.6, 2.5)
        cuts = [groove(depth, width, wall=wall, at=place * apart) for place, depth in enumerate([2.5, 1, 0.4], -1)]
        return kind, lambda x: sum(cut(x, 0) for cut in cuts)
    cut = groove(-1 if kind == "ridge" else 1, width, wall=wall, at=at, round_bottom=kind == "round groove")
    return kind, lambda x: cut(x, 0)


def _calibration(rng, folder, shape, degrees):
    pixel, depth, relative_u = spread(rng, 0.1, 2), spread(rng, 0.02, 5), spread(rng, 5e-4, 1e-2)
    field, cz = pixel * max(shape), rng.uniform(-0.05, 0.05)
    kind, across = _standard(rng, field, pixel)
    sag = one_of(rng, 0, 0, spread(rng, 0.001, 0.5)) * one_of(rng, -1, 1)  # over the field, in depths
    noise, repeats = spread(rng, 0.001, 0.1), int(one_of(rng, 2, 3, 3, 5))
    flaws = one_of(rng, 0, 0.003)
    instrument = Microscope(
        cz=cz, shape=shape, pixel=pixel, noise=noise * depth, spikes=flaws, gaps=flaws, generator=rng
    )
    instrument.bow = 8 * sag * depth / field**2
    files = {}
    for number in range(repeats):
        as_met = depth * rng.normal(1, relative_u)  # another place along the groove, on another day
        scan = instrument.measure(lambda x, y, d=as_met: d * across(turned(x, y, degrees)[0]))
        files[f"{number}.x3p"] = x3p(scan)

    keys = f"""procedure = "step-height"
[[measurements.grooves]]
certified = {certified(rng, depth, relative_u)}
maps = {listed(files)}
bottom = "{"round" if kind == "round groove" else "flat"}"
form = "{"quadratic" if sag and rng.random() < 0.5 else "plane"}"
"""
    about = f"({kind}, {shape}, noise {noise:.3f}, sag {sag:.3f}, {repeats} repeats, u {relative_u:.4f})"
    return DrawnJob(write_job(folder, keys, files), [Truth("stepHeight_coefficient", [1 + cz], "")], about)


def profiles(rng, folder):
    return _calibration(rng, folder, (1, int(spread(rng, 300, 20_000))), 0)


def maps(rng, folder):
    return _calibration(rng, folder, (160, 160), one_of(rng, 0, 90, rng.uniform(0, 180), rng.uniform(0, 180)))


SCENARIOS = [
    Scenario("step-height", "profiles: grooves, ridges, steps, gratings; bow, noise, spikes", profiles, 16, 500),
    Scenario("step-height", "the same in maps, at any angle", maps, quick=4, full=150),
]
