"""The hole-plate solution against numpy's lstsq, and a million corrected points against numpy.interp.

    python benchmarks/machines.py [JOB]

JOB is a hole-plate job; by default the case in ../shared, or else the starter.
"""

from __future__ import annotations

import sys
import time
import tomllib
from collections.abc import Callable
from pathlib import Path

import numpy as np

import dcc
from dcc.geometry.machines.kinematics import FUNCTIONS, Kinematics
from dcc.procedures.hole_plate import PROCEDURE, inputs
from dcc.procedures.hole_plate.design import Unknowns
from dcc.procedures.hole_plate.screening import solve
from dcc.procedures.hole_plate.settings import HolePlate
from dcc.settings.context import JobContext, within
from dcc.units.quantities import quantity

CASE = Path(__file__).resolve().parents[2] / "shared/cases/hole-plate/job.toml"
POINTS = 1_000_000
AIM = 3


def race(title: str, ours: Callable[[], object], peer: Callable[[], object], peer_name: str, rounds: int) -> None:
    """The best of several rounds each, taken in turns so that both meet the same load."""
    best = [float("inf")] * 2
    for _ in range(rounds):
        for place, work in enumerate((ours, peer)):
            start = time.perf_counter()
            work()
            best[place] = min(best[place], time.perf_counter() - start)
    times = f"{best[0] * 1e3:.0f} ms against {best[1] * 1e3:.0f} ms"
    print(f"{title}: {best[0] / best[1]:.2f} × {peer_name} ({times}; aim: at most {AIM})")


def main(path: Path) -> None:
    keys = tomllib.loads(path.read_text(encoding="utf-8"))["measurements"][0]
    with within(JobContext(path.parent)):
        job = HolePlate.parse({key: value for key, value in keys.items() if key not in ("procedure", "name")})
    plate, rng = inputs.read_plate(job.plate), np.random.default_rng(1)
    readings, kinematics = inputs.read_readings(job, plate), Kinematics(job.machine.chain, job.nodes)

    def solved() -> None:
        """From the arrays of readings: screening, the fit, what it determines, and u at every node."""
        placements, _ = inputs.placements(job, plate, readings)
        solution = solve(Unknowns(kinematics, plate.length), plate, placements, inputs.influences(job))
        solution.uncertainty(slice(None))
        assert not solution.fit.design.undetermined

    # Only the two coordinates in the plate's plane count as measured. The columns are the errors and the poses.
    columns = Unknowns(kinematics, plate.length).basis.shape[1] + 3 * len(readings)
    matrix = rng.normal(size=(2 * len(job.readings), columns))
    right = rng.normal(size=len(matrix))
    race("solving", solved, lambda: np.linalg.lstsq(matrix, right), f"lstsq on {len(matrix)} × {columns}", 15)

    certificate = dcc.issue(path).xml
    points = np.column_stack([rng.uniform(nodes[0], nodes[-1], POINTS) for nodes in kinematics.nodes])
    coordinates = dict(zip("XYZ", np.ascontiguousarray(points.T), strict=True))
    tables = [(coordinates[name[2]], nodes := kinematics.nodes_of(name), np.sin(nodes)) for name in FUNCTIONS]
    stylus = np.array([0, 0, -0.08])
    shown = quantity((points + stylus) * 1e3, "mm")
    race(
        "a million points with uncertainty, reading and validating the XML",
        lambda: dcc.correct(certificate, shown, stylus=quantity(stylus, "m")),
        lambda: [np.interp(*table) for table in tables],
        "18 calls of interp",
        5,
    )


if __name__ == "__main__":
    if len(sys.argv) > 1 or CASE.exists():
        main(Path(sys.argv[1]) if len(sys.argv) > 1 else CASE)
    else:
        from tempfile import TemporaryDirectory

        with TemporaryDirectory() as folder:
            dcc.new(PROCEDURE.name, folder)
            main(Path(folder, "job.toml"))
