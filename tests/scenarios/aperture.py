"""Apertures with rough and lobed edges, on a machine that is as far off as the job says. Lengths are in µm."""

import numpy as np
from scenarios._drawing import lobes, one_of, spread
from simulators.harness import DrawnJob, Scenario, Truth
from simulators.microscope import csv
from support import write_job


def _angles(rng, count, placing):
    if placing == "even":
        return rng.uniform(0, 7) + np.linspace(0, 2 * np.pi, count, endpoint=False)
    if placing == "at random":
        return rng.uniform(0, 2 * np.pi, count)
    if placing == "part of the edge":
        return rng.uniform(0, 7) + np.linspace(0, np.radians(rng.uniform(190, 330)), count)
    if placing == "in laps":
        return np.tile(_angles(rng, max(8, count // 5), "even"), 5)
    crowd = rng.uniform(0, 7) + rng.uniform(0, 0.6, count)
    return np.concatenate([crowd, _angles(rng, 8, "even")])


def edges(rng, folder):
    diameter, count = spread(rng, 200, 20_000), int(spread(rng, 6, 720))
    placing = one_of(rng, "even", "even", "at random", "part of the edge", "crowded", "in laps")
    roughness, form = spread(rng, 0.05, 3), one_of(rng, 0, spread(rng, 0.05, 3))
    u_scale, u_point, u_detection = spread(rng, 0.03, 0.5), spread(rng, 0.05, 0.5), spread(rng, 0.03, 1)
    angles = _angles(rng, count, placing)
    places, at_place = np.unique(angles, return_inverse=True)
    radii = diameter / 2 + lobes(rng, form)(angles) + rng.normal(0, roughness, len(places))[at_place]
    radii += rng.normal(0, u_detection) / 2
    stretch = 1 + rng.normal(0, np.sqrt(2) * u_scale) / diameter  # an error at each end of the diameter
    points = stretch * radii * np.array([np.cos(angles), np.sin(angles)]) + rng.normal(0, u_point, (2, len(angles)))
    points += rng.uniform(-3e5, 3e5, (2, 1))

    keys = f"""procedure = "aperture"
points = "p.csv"
scale_error = {{ u = "{u_scale:.4f} µm" }}
repeatability = {{ u = "{u_point:.4f} µm" }}
edge_detection = {{ u = "{u_detection:.4f} µm" }}
"""
    if count < 12 or rng.random() < 0.5:
        keys += f'edge_roughness = {{ u = "{np.hypot(roughness, form):.4f} µm" }}'
    job = write_job(folder, keys, {"p.csv": csv("x [mm],y [mm]", *rng.permutation(points, axis=1) / 1000, digits=7)})
    area = np.pi * (diameter**2 / 4 + form**2 + roughness**2)
    truths = [Truth("aperture_diameter", diameter, "µm"), Truth("aperture_area", area, "µm^2")]
    return DrawnJob(job, truths, f"({len(angles)} points {placing}, roughness {roughness:.2f}, form {form:.2f})")


SCENARIOS = [
    Scenario("aperture", "6 to 720 points, even, crowded or in laps; rough and lobed edges", edges, quick=20, full=600)
]
