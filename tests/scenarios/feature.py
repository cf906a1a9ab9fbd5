"""Elements of known size in any pose: probed by a coordinate measuring machine, or seen by a microscope. In µm."""

import numpy as np
from scenarios._drawing import lobes, one_of, spread
from scenarios.confocal import calibration_from_maps, drawn_bow, drawn_microscope
from scipy.spatial.transform import Rotation
from simulators.harness import DrawnJob, Scenario, Truth
from simulators.microscope import csv, sphere, turned, x3p
from support import write_job

from dcc.job.running import run


def _on_element(rng, geometry, count, reach, radius):
    """Points about the z axis, their normals, and an angle for each that places it on the form error."""
    turn = reach * (rng.permutation(count) + rng.random(count)) / count
    if geometry == "plane":
        points = np.column_stack([rng.uniform(-1, 1, (count, 2)) * [radius, radius / 3], np.zeros(count)])
        return points, np.tile([0.0, 0.0, 1.0], (count, 1)), turn
    if geometry == "sphere":
        from_pole, around = np.arccos(rng.uniform(np.cos(reach / 2), 1, count)), rng.uniform(0, 2 * np.pi, count)
        normals = np.column_stack([np.cos(around), np.sin(around), 1 / np.tan(from_pole)]) * np.sin(from_pole)[:, None]
        return radius * normals, normals, from_pole
    normals = np.column_stack([np.cos(turn), np.sin(turn), np.zeros(count)])
    along = rng.uniform(-1, 1, count) * radius * spread(rng, 0.3, 5) * (geometry == "cylinder")
    return radius * normals + np.outer(along, [0, 0, 1]), normals, turn


def probed(rng, folder):
    geometry = one_of(rng, "plane", "circle", "sphere", "cylinder")
    radius, count, noise = spread(rng, 1000, 100_000), int(spread(rng, 6, 2000)), spread(rng, 0.05, 2)
    reach = np.radians(one_of(rng, 360, rng.uniform(180, 360), rng.uniform(40, 180)))
    points, normals, angles = _on_element(rng, geometry, count, reach, radius)
    form = 0.0
    if geometry in ("circle", "cylinder") and count >= 50:  # fewer points cannot tell form from noise
        form = one_of(rng, 0, 0, noise * spread(rng, 0.1, 3))
    u_scale, u_probing = spread(rng, 1e-7, 1e-5), spread(rng, 0.01, 0.3)
    points += normals * (lobes(rng, form)(angles) + rng.normal(0, u_probing) * (geometry != "plane"))[:, None]
    points += rng.normal(0, noise, points.shape)
    if count >= 100:
        points[:2] += normals[:2] * noise * one_of(rng, 0, 100)  # dust
    pose = one_of(rng, Rotation.identity(), Rotation.random(random_state=rng))
    centre = rng.uniform(-2e5, 2e5, 3)
    readings = (pose.apply(points) + centre) * rng.normal(1, u_scale)

    keys = f'procedure = "feature"\ngeometry = "{geometry}"\npoints = "p.csv"\n'
    keys += f"scale = {{ value = 1, u = {u_scale:.3e} }}\n"
    truths = []
    if count < 15:
        keys += f'repeatability = "{noise:.4f} µm"\n'
    if geometry != "plane":
        keys += f'probing = {{ u = "{u_probing:.4f} µm" }}\n'
        truths.append(Truth("feature_radius", radius, "µm"))
    if geometry in ("circle", "sphere"):
        truths += [Truth(f"feature_{axis}", true, "µm") for axis, true in zip("xyz", centre, strict=True)]
    if geometry != "sphere":
        axis = pose.apply([0, 0, 1])
        axis *= np.sign(axis[np.abs(axis).argmax()])
        along = dict(zip("XYZ", axis, strict=True))  # a component of 1 is exact to first order, and has no U
        truths += [Truth(f"feature_direction{name}", true, "") for name, true in along.items() if true != 1]
    job = write_job(folder, keys, {"p.csv": csv("x [mm],y [mm],z [mm]", *readings.T / 1000, digits=7)})
    return DrawnJob(job, truths, f"({geometry}, {count} points, {np.degrees(reach):.0f}°, form {form / noise:.1f} σ)")


def under_a_microscope(rng, folder):
    """The microscope is calibrated first, as a laboratory would, and its certificate is an input."""
    instrument = drawn_microscope(rng)
    instrument.bow = drawn_bow(rng, instrument)
    calibration = run(calibration_from_maps(rng, folder / "microscope", instrument))
    radius = instrument.pixel * np.hypot(*instrument.shape) * spread(rng, 3, 30)
    geometry, degrees, side = one_of(rng, "sphere", "cylinder"), rng.uniform(0, 180), one_of(rng, -1, 1)
    ball = sphere(2 * radius)

    def surface(x, y):
        return side * (ball(x, y) if geometry == "sphere" else ball(turned(x, y, degrees)[0], 0))

    keys = f'procedure = "feature"\ngeometry = "{geometry}"\npoints = "m.x3p"\ninstrument = "c.xml"\n'
    keys += "monte_carlo = { trials = 10_000 }"
    job = write_job(folder, keys, {"m.x3p": x3p(instrument.measure(surface)), "c.xml": calibration.xml})
    return DrawnJob(job, [Truth("feature_radius", radius, "µm")], f"({geometry}, bow {instrument.bow:.1e})")


SCENARIOS = [
    Scenario("feature", "6 to 2000 points over 40° to 360°, in any pose; lobes, dust", probed, quick=16, full=500),
    Scenario("feature", "caps under a calibrated microscope", under_a_microscope, 2, 100, least_counted=0.5),
]
