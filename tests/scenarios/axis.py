"""Axes with known errors and scatter, measured with a laser and a thermometer that are off as their job says."""

from dataclasses import dataclass

import numpy as np
from scenarios._drawing import spread
from simulators.harness import DrawnJob, Scenario, Truth
from simulators.machine import write_csv, write_job


@dataclass(frozen=True)
class TrueAxis:
    """At 20 °C, in mm and µm, or in degrees and arcseconds. Row 0 is the positive direction."""

    targets: np.ndarray  # ascending
    mean: np.ndarray
    sigma: np.ndarray

    def truths(self, unit, drift=0.0):
        """The definitions of ISO 230-2, with the true means and standard deviations. Drift adds to the scatter."""
        (up, down), sigma = self.mean, np.hypot(self.sigma, drift)
        top, bottom, reversal = self.mean + 2 * sigma, self.mean - 2 * sigma, up - down
        parameters = {
            "A": top.max() - bottom.min(),
            "B": np.abs(reversal).max(),
            "E": np.ptp(self.mean),
            "M": np.ptp((up + down) / 2),
            "R": max((2 * sigma.sum(axis=0) + np.abs(reversal)).max(), 4 * sigma.max()),
            "meanB": reversal.mean(),
        }
        for way, name in enumerate(("Up", "Down")):
            parameters[f"A{name}"] = top[way].max() - bottom[way].min()
            parameters[f"E{name}"] = np.ptp(self.mean[way])
            parameters[f"R{name}"] = 4 * sigma[way].max()
        table = {"meanUp": up, "meanDown": down, "mean": (up + down) / 2, "reversal": reversal}
        return [[Truth(f"axis_{key}", value, unit) for key, value in part.items()] for part in (parameters, table)]


def true_axis(rng, targets):
    """From an axis that is perfect within its scatter to one whose errors are a hundred times that."""
    along, usual = (targets - targets[0]) / np.ptp(targets), spread(rng, 0.05, 1.5)
    shapes = [along, np.sin(np.pi * along), np.sin(rng.uniform(5, 30) * along), rng.normal(size=len(along)) / 2]
    size = usual * spread(rng, 0.05, 100)
    curve = size * sum(rng.normal() * shape * (rng.random() < 0.6) for shape in shapes)
    backlash = usual * spread(rng, 0.05, 20) * (1 + rng.choice([0, 0.3]) * rng.normal(size=len(along)))
    sigma = usual * np.exp(rng.choice([0, 0, 0.2, 0.5]) * rng.normal(size=(2, len(along))))
    return TrueAxis(targets, np.array([curve - backlash / 2, curve + backlash / 2]), sigma)


def linear_targets(rng):
    """The targets, the one that the test starts from, and the one at which the laser is set to zero."""
    count, travel = int(rng.choice([3, 5, 8, 11, 11, 21, 41])), float(rng.choice([100, 400, 1000, 2500]))
    targets = np.round(np.linspace(0, travel, count), 1)
    kind = rng.choice(["positive", "negative", "across zero", "offset"])
    targets = targets - {"positive": 0, "negative": travel, "across zero": targets[count // 2], "offset": -730}[kind]
    start = count - 1 if kind == "negative" or rng.random() < 0.2 else 0
    return targets.round(1), start, count // 2 if kind == "across zero" and rng.random() < 0.5 else start


def write_runs(rng, path, targets, start, readings, units):
    """`readings` is runs × directions × targets. The layout and the words for directions are drawn."""
    order = np.arange(len(targets))[:: 1 if start == 0 else -1]
    ways = (0, 1) if start == 0 else (1, 0)  # out and back
    signed = rng.random() < 0.6
    words = ["+-"[way] for way in ways] if signed else ["forward", "reverse"]
    if rng.random() < 0.3:
        cells = [(run, way, word) for run in range(len(readings)) for way, word in zip(ways, words, strict=True)]
        header = [f"target [{units[0]}]", *(f"run {run + 1} {word} [{units[1]}]" for run, _, word in cells)]
        write_csv(path, ",".join(header), [[targets[i], *(readings[r, w, i] for r, w, _ in cells)] for i in order])
    else:
        rows = [
            [run + 1, word, targets[i], readings[run, way, i]]
            for run in range(len(readings))
            for way, word, passed in zip(ways, words, (order, order[::-1]), strict=True)
            for i in passed
        ]
        write_csv(path, f"run,direction,target [{units[0]}],deviation [{units[1]}]", rows)


def measure(rng, folder, *, rotary=False, drifting=False, runs=(5, 5, 5, 10), coarse=False):
    if rotary:
        targets, start, datum = np.linspace(0, 360, rng.choice([5, 9, 13, 37])) - rng.choice([0, 180]), 0, 0
    else:
        targets, start, datum = linear_targets(rng)
    axis, count = true_axis(rng, targets), int(rng.choice(runs))
    usual, distance = float(np.median(axis.sigma)), targets - targets[datum]
    # The laser is set to zero on one approach, whose scatter stays in all readings as a constant.
    zero = axis.mean[0 if start == 0 else 1, datum] + rng.normal(0, usual)
    axis = TrueAxis(targets, axis.mean - zero, axis.sigma)

    units, u_constant = ("°", "arcsec") if rotary else ("mm", "µm"), round(spread(rng, 0.01, 0.2), 3)
    step = float(f"{usual * (spread(rng, 0.5, 3) if coarse else 0.03):.1g}")
    keys = {"procedure": "axis", "readings": "runs.csv", "resolution": f"{step} {units[1]}"}
    keys["budget"] = [{"name": "Reading", "u": f"{u_constant} {units[1]}"}]
    shown = axis.mean + rng.normal(0, u_constant / np.sqrt(2), len(targets))
    if not rotary:
        u_scale = round(spread(rng, 0.1, 1), 2)
        keys["budget"].append({"name": "Wavelength", "u": f"{u_scale} µm/m"})
        shown = shown + rng.normal(0, u_scale) * distance / 1000
    if not rotary and rng.random() < 0.7:
        read, u_read = round(rng.uniform(16, 26), 2), round(spread(rng, 0.02, 0.3), 3)
        keys["temperature"] = {"value": f"{read} °C", "u": f"{u_read} K"}
        keys["expansion"] = {"value": "11.5e-6 /K", "half_width": "1e-6 /K"}
        shown = shown + (11.5 + rng.uniform(-1, 1)) * (read + rng.normal(0, u_read) - 20) * distance / 1000

    readings = shown + axis.sigma * rng.normal(size=(count, 2, len(targets)))
    drift = 0.0
    if drifting:  # each pass has an offset and a stretch of its own
        offset, stretch = (
            usual * spread(rng, 0.2, 3),
            usual * spread(rng, 0.2, 3) * distance / np.ptp(targets),
        )
        readings += offset * rng.normal(size=(count, 2, 1)) + stretch * rng.normal(size=(count, 1, 1))
        drift = np.hypot(offset, stretch)
    write_runs(rng, folder / "runs.csv", targets, start, (np.round(readings / step) * step).round(6), units)
    about = f"({len(targets)} targets from {targets[start]:g}, datum {targets[datum]:g}, {count} runs, σ {usual:.2f})"
    return write_job(folder, keys), axis.truths("arcsecond" if rotary else "µm", drift), about


def _scenario(name, parts, quick, full, **keys):
    def draw(rng, folder):
        job, truths, about = measure(rng, folder, **keys)
        return DrawnJob(job, [truth for part in parts for truth in truths[part]], about)

    # Both warnings only say what was done, so these jobs are held to their U like the others.
    return Scenario("axis", name, draw, quick, full, routine="asks for 5 runs|forward runs go to lower targets")


PARAMETERS, TABLE = 0, 1
SCENARIOS = [
    _scenario("ISO parameters: travel of any sign, warm and cold, all layouts", [PARAMETERS], 12, 300),
    _scenario("the same jobs' deviations at the targets", [TABLE], 8, 300),
    _scenario("ISO parameters: 2 to 4 runs", [PARAMETERS], 6, 150, runs=(2, 3, 4)),
    _scenario("ISO parameters: runs that drift", [PARAMETERS], 6, 150, drifting=True),
    _scenario("ISO parameters: rotary axes, coarse readings", [PARAMETERS], 6, 150, rotary=True, coarse=True),
]
