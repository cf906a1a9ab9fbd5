"""Machines of exact transforms, measured with a plate and a thermometer that are off as their job says."""

from dataclasses import dataclass

import numpy as np
import pint
from scipy.spatial.transform import Rotation
from simulators.harness import DrawnJob, Scenario, Truth
from simulators.machine import NAMES, Machine, plate_certificate, rim, stated_unit, write_csv, write_job

import dcc


def smooth_machine(rng, chain, nodes, size):
    """Its errors go on beyond the nodes and curve between them, but have the certificate's datums at the nodes."""
    fine = tuple(np.union1d(np.arange(own[0] - 400, own[-1] + 401, 2.0), own) for own in nodes)
    errors = {name: 2 * rng.normal() * size / stated_unit(name) for name in NAMES if "0" in name}
    for name in (name for name in NAMES if "0" not in name):
        x, own = fine["XYZ".index(name[2])], nodes["XYZ".index(name[2])]
        along = (x - own[0]) / np.ptp(own)
        waves = [rng.normal() * np.sin(k * np.pi * along + rng.uniform(0, 7)) / k**2 for k in (1, 2, 3)]
        curve = rng.normal() * along + sum(waves)
        if name[1] in "XYZ" and name[1] != name[2]:
            curve = curve - np.polyval(np.polyfit(own, np.interp(own, x, curve), 1), x)
        errors[name] = (curve - np.interp(own[0], x, curve)) * size / stated_unit(name)
    return Machine(errors, chain, fine)


@dataclass(frozen=True)
class TruePlate:
    stated: np.ndarray  # mm
    true: np.ndarray
    keys: dict


def calibrated_plate(rng, folder, holes):
    """With an error of each hole and one of scale, given by the job's own key or by the plate's certificate."""
    stated = np.round(holes + rng.normal(0, 0.004, holes.shape), 5)
    u_hole, u_scale = rng.choice([0.05e-3, 0.1e-3, 0.25e-3]), rng.choice([0, 0.3e-6, 1e-6])
    true = stated * (1 + rng.normal(0, u_scale)) + rng.normal(0, u_hole, holes.shape)
    if rng.random() < 0.5:
        (folder / "plate.xml").write_text(plate_certificate(stated, 2 * np.hypot(u_hole, u_scale * stated)), "utf-8")
        return TruePlate(stated, true, {"certificate": "plate.xml"})
    write_csv(folder / "plate.csv", "hole,u [mm],v [mm]", [[i + 1, *hole] for i, hole in enumerate(stated.tolist())])
    # The key is for a distance, and its parts add linearly: they are chosen to be right at 0 and over the whole side.
    side, constant = np.ptp(holes), np.sqrt(2) * u_hole
    growth = (np.hypot(constant, u_scale * side) - constant) / side
    amount = f"{constant * 1e3:.4f} µm + {growth * 1e6:.4f} µm/m"
    return TruePlate(stated, true, {"holes": "plate.csv", "uncertainty": {"u": amount}})


def placements(rng, nodes, side, beyond):
    """Two for each plane. Each has the two axes of the plane, the carriage's position at its middle, and the stylus."""
    for u, v, normal in ((0, 1, 2), (0, 2, 1), (1, 2, 0)):
        for high in (False, True):
            middle = np.array([own[0] + side / 2 for own in nodes])
            outwards = rng.uniform(0, 300) if beyond else -rng.uniform(0, 0.2) * side
            middle[normal] = nodes[normal][-1] + outwards if high else nodes[normal][0] - outwards
            stylus = np.eye(3)[normal] * (-80 if normal == 2 else -150 if high else 150)
            yield (u, v), middle, stylus
            for long in (axis for axis in (u, v) if np.ptp(nodes[axis]) > side):  # moved on, and overlapping
                yield (u, v), middle + np.eye(3)[long] * (np.ptp(nodes[long]) - side), stylus


def measure(rng, folder, *, beyond=False, between=False, size=(0.5, 3)):
    pitch, steps = float(rng.choice([50, 80])), int(rng.choice([4, 6, 8] if between else [4, 5, 6, 8]))
    side, node_step = pitch * steps, pitch * (2 if between else 1)
    grid = np.array([(u, v) for u in range(steps + 1) for v in range(steps + 1)]) * pitch
    plate = calibrated_plate(rng, folder, grid if steps < 6 and rng.random() < 0.5 else rim(side, side, pitch))
    travels = [side + rng.choice([0, 0, 2 * pitch]), side, side]
    nodes = tuple(np.arange(0, t + 1, node_step) + rng.choice([0, 0, -t, -t / 2, 100]) for t in travels)
    machine = smooth_machine(rng, str(rng.choice(["XYZ", "YXZ"])), nodes, rng.uniform(*size))

    read = round(rng.uniform(18, 23), 2)
    warmth, of_plate = read + rng.normal(0, 0.04) - 20, float(rng.choice([0, 8e-6, 11.5e-6]))
    strain = (11e-6 + rng.uniform(-0.3e-6, 0.3e-6)) * warmth
    warm_plate = (plate.true - side / 2) * (1 + (of_plate + rng.uniform(-0.1e-6, 0.1e-6)) * warmth)
    runs, noise, step = int(rng.integers(1, 5)), rng.choice([0.05e-3, 0.2e-3, 0.5e-3]), rng.choice([0.01e-3, 0.1e-3])
    rows, setups = [], {}
    for number, (plane, middle, stylus) in enumerate(placements(rng, nodes, side, beyond)):
        quarter_turns = Rotation.from_rotvec([0, 0, rng.integers(4) * np.pi / 2]).as_matrix()[:2, :2]
        askew = Rotation.from_rotvec(rng.normal(0, rng.choice([5e-5, 1e-3]), 3)).as_matrix()
        directions = np.diag([1, rng.choice([1, -1])]) @ quarter_turns @ np.eye(3)[list(plane)] @ askew
        shown = machine.display(warm_plate @ directions + middle + stylus, stylus, strain)
        setups[f"s{number}"] = {"stylus": [f"{x + 0:g} mm" for x in stylus]}
        for run in range(runs):
            readings = (np.round((shown + rng.normal(0, noise, shown.shape)) / step) * step).round(5)
            rows += [[f"s{number}", run + 1, hole + 1, *xyz] for hole, xyz in enumerate(readings.tolist())]
    write_csv(folder / "readings.csv", "setup,run,hole,x [mm],y [mm],z [mm]", rows)

    scales = {"value": "11e-6 /K", "half_width": "0.3e-6 /K"}
    keys = {
        "procedure": "hole-plate",
        "readings": "readings.csv",
        "nodes": {axis: {"at": [f"{x} mm" for x in own]} for axis, own in zip("xyz", nodes, strict=True)},
        "temperature": {"value": f"{read} °C", "u": "0.04 K"},
        "plate": plate.keys | {"expansion": {"value": f"{of_plate} /K", "half_width": "0.1e-6 /K"}},
        "machine": {"chain": machine.chain, "resolution": f"{step} mm", "expansion": scales},
        "setups": setups,
    }
    about = (
        f"({machine.chain}, {len(plate.true)} holes, {runs} runs, noise {noise * 1e3:g} µm, {next(iter(plate.keys))})"
    )
    return write_job(folder, keys), machine, nodes, about


def error_truths(machine, nodes):
    for name in NAMES:
        axis, value = "XYZ".index(name[-1]), machine.errors[name] * stated_unit(name)
        at_nodes = value if "0" in name else np.interp(nodes[axis], machine.nodes[axis], value)
        yield Truth(f"cmm_{name}", at_nodes, "arcsecond" if name[1] in "ABC" else "µm", optional=True)


def corrected_points(machine, nodes):
    """Where the tip really is, at readings between the nodes and with a stylus of its own."""
    rng = np.random.default_rng(0)
    stylus = rng.uniform(-100, 100, 3)
    carriage = np.column_stack([rng.uniform(own[0], own[-1], 20) for own in nodes])

    def read(certificate):
        found = dcc.correct(certificate, pint.Quantity(carriage + stylus, "mm"), stylus=[f"{x} mm" for x in stylus])
        return found.values.m_as("mm").ravel(), found.expanded.m_as("mm").ravel()

    yield Truth("corrected points", machine.tip(carriage, stylus).ravel(), "mm", read=read)


def volumetric_truth(machine, nodes):
    points = np.stack(np.meshgrid(*nodes), axis=-1).reshape(-1, 3)
    yield Truth("cmm_volumetricError", np.linalg.norm(machine.tip(points) - points, axis=1).max(), "mm")


def _scenario(name, truths, quick, full, **keys):
    def draw(rng, folder):
        job, machine, nodes, about = measure(rng, folder, **keys)
        return DrawnJob(job, list(truths(machine, nodes)), about)

    # With these warnings errors are left out or U is raised. What is stated is held to its U all the same.
    routine = "do not determine|were raised to match|is included in the uncertainties|lie between the nodes"
    return Scenario("hole-plate", name, draw, quick, full, routine)


SCENARIOS = [
    _scenario("21 errors: travel of any sign, plates turned, overlapping, warm", error_truths, 5, 200),
    _scenario("21 errors: plates beyond the nodes", error_truths, 4, 100, beyond=True),
    _scenario("21 errors: holes between the nodes", error_truths, 4, 100, between=True),
    _scenario("volumetric error, down to a perfect machine", volumetric_truth, 5, 200, size=(0, 0.5)),
    _scenario("points that `dcc correct` corrects with the certificate", corrected_points, 3, 150),
]
