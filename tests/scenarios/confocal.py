"""Microscopes with known errors, and standards that are as far off as their certificates allow. Lengths are in µm."""

import numpy as np
from scenarios._drawing import certified, listed, one_of, spread
from simulators.harness import DrawnJob, Scenario, Truth
from simulators.microscope import Microscope, csv, flat, sphere, stage_micrometer, x3p
from support import write_job

ANGLES = np.array([0, 45, 90, 135])


def drawn_microscope(rng, shape=(96, 128)):
    errors = rng.uniform(-1, 1, 4) * [0.02, 0.003, 0.003, 0.04]
    return Microscope(*errors, shape, spread(rng, 0.3, 1.7), noise=spread(rng, 0.005, 0.08), generator=rng)


def _head(rng, instrument, pitch, diameter, height):
    depth, width = instrument.pixel * np.array(instrument.shape)
    return f"""procedure = "confocal"
objective = "simulated"
voxel = {{ width = "{instrument.pixel:.4f} µm", height = "0.01 µm" }}
range = {{ x = "{width:.0f} µm", y = "{depth:.0f} µm", z = "{height:.3f} µm" }}
lateral.certified_pitch = {certified(rng, pitch, spread(rng, 2e-5, 5e-4))}
vertical.certified_diameter = {certified(rng, diameter, spread(rng, 5e-5, 1e-3))}
"""


def _truths(instrument):
    cxy, a, theta, cz = instrument.cxy, instrument.a, instrument.theta, instrument.cz
    true = {"cxy": cxy, "a": a, "theta": theta, "cz": cz, "alphaX": 1 + cxy + a, "alphaY": 1 + cxy - a}
    return [Truth(f"confocal_{name}", value, "rad" if name == "theta" else "") for name, value in true.items()]


def _as_read(instrument, degrees):
    """The length that it reads for a true length of 1 at that angle."""
    along_x, along_y = 1 + instrument.cxy + instrument.a, 1 + instrument.cxy - instrument.a
    matrix = [[along_x, instrument.theta / 2], [instrument.theta / 2, along_y]]
    return np.linalg.norm(np.linalg.solve(matrix, [np.cos(np.radians(degrees)), np.sin(np.radians(degrees))]))


def _roughness_table(rng, instrument, bias):
    """Standards that one laboratory calibrated, so that their certified values are off together."""
    true, repeats = rng.uniform(0.15, 1.8, rng.integers(2, 6)), int(one_of(rng, 3, 5, 10))
    u = true * spread(rng, 0.005, 0.05)
    readings = (true + bias) / (1 + instrument.cz) + rng.normal(0, spread(rng, 0.003, 0.05), (repeats, len(true)))
    columns = true + u * rng.normal(), u, readings.mean(axis=0), readings.std(axis=0, ddof=1)
    rows = (f"R{i},{','.join(f'{x:.5f}' for x in row)},{repeats}\n" for i, row in enumerate(zip(*columns, strict=True)))
    return "standard,certified [µm],u [µm],mean [µm],s [µm],n\n" + "".join(rows)


def from_tables(rng, folder):
    instrument, pitch, diameter = drawn_microscope(rng), 10.0, spread(rng, 500, 5000)
    marks, lines = np.arange(int(spread(rng, 10, 100))), int(one_of(rng, 1, 3))
    of_marks, of_readings = spread(rng, 0.003, 0.2), spread(rng, 0.003, 0.2)
    engraved = pitch * marks + rng.normal(0, of_marks, len(marks))  # the same marks are measured at every angle
    rows = [
        (degrees, line, mark, place * _as_read(instrument, degrees) + rng.normal(0, of_readings))
        for degrees in (ANGLES + rng.uniform(-10, 10, 4)).round(1)
        for line in range(lines)
        for mark, place in zip(marks, engraved, strict=True)
    ]
    shallow_cap = diameter * (1 + instrument.cz) / (1 + instrument.cxy) ** 2  # from z = r²/2R
    diameters = shallow_cap * rng.normal(1, spread(rng, 1e-4, 2e-3), int(one_of(rng, 6, 10)))
    files = {
        "marks.csv": csv("angle [°],line,mark,position [µm]", *np.transpose(rows)),
        "sphere.csv": csv("diameter [µm],rms [µm]", diameters, np.full(len(diameters), 0.05)),
    }
    keys = _head(rng, instrument, pitch, diameter, 50)
    keys += 'flatness.rms = "0.05 µm"\nlateral.marks = "marks.csv"\nvertical.readings = "sphere.csv"'
    bias = rng.uniform(-0.02, 0.1)
    keys += '\nroughness = { readings = "ra.csv", sampling_length = "0.8 mm", noise = "0.02 µm" }'
    files["ra.csv"] = _roughness_table(rng, instrument, bias)
    truths = [*_truths(instrument), Truth("confocal_roughnessBias", bias, "µm")]
    about = f"({len(marks)} marks off by {of_marks:.3f}, read to {of_readings:.3f}; c_xy {instrument.cxy:.4f})"
    return DrawnJob(write_job(folder, keys, files), truths, about)


def calibration_from_maps(rng, folder, instrument, asphericity=0.0):
    """`asphericity` is what the instrument adds at the corner of the field, as a share of the cap's height there."""
    corner = instrument.pixel * np.hypot(*instrument.shape) / 2
    pitch, diameter = instrument.pixel * rng.uniform(4.5, 7), corner * spread(rng, 3.5, 20)
    height, errors = corner**2 / diameter, rng.normal(0, pitch * spread(rng, 3e-4, 5e-3), 101)
    flats = {"flat.x3p": flat}
    shape = {"width": pitch * rng.uniform(0.25, 0.4), "blur": instrument.pixel * 0.8, "length": 30 * instrument.pixel}
    scales = {
        f"scale{angle}.x3p": stage_micrometer(angle + rng.uniform(-8, 8), pitch, errors=errors, **shape)
        for angle in ANGLES
    }

    def cap(x0, y0):
        ball = sphere(diameter, x0, y0)
        return lambda x, y: ball(x, y) + asphericity * height * (np.hypot(x - x0, y - y0) / corner) ** 4

    caps = {f"cap{i}.x3p": cap(*rng.uniform(-0.1, 0.1, 2) * corner) for i in range(one_of(rng, 2, 3))}
    files = {name: x3p(instrument.measure(surface)) for name, surface in (flats | scales | caps).items()}
    keys = _head(rng, instrument, pitch, diameter, 1.9 * height)
    keys += f"flatness.maps = {listed(flats)}\nlateral.maps = {listed(scales)}\nvertical.maps = {listed(caps)}\n"
    if instrument.bow and rng.random() < 0.5:
        keys += "vertical.remove_bow = true"
    return write_job(folder, keys, files)


def drawn_bow(rng, instrument):
    """A sag of 1 to 100 nm at the corner of the field, or none."""
    corner = instrument.pixel * np.hypot(*instrument.shape) / 2
    return one_of(rng, 0, 0, 0, 0, -1, 1) * 2 * spread(rng, 0.001, 0.1) / corner**2


def from_maps(rng, folder):
    instrument = drawn_microscope(rng)
    instrument.bow = drawn_bow(rng, instrument)
    asphericity = one_of(rng, 0, 0, 0, 0, -1, 1) * spread(rng, 1e-4, 1e-2)
    job = calibration_from_maps(rng, folder, instrument, asphericity)
    about = f"(noise {instrument.noise:.3f}, bow {instrument.bow:.1e}, asphericity {asphericity:.1e})"
    return DrawnJob(job, _truths(instrument), about)


SCENARIOS = [
    Scenario("confocal", "tables of uneven marks, diameters and roughness", from_tables, 8, 300),
    Scenario("confocal", "maps; a bowed field, caps that are not spheres", from_maps, 3, 150, least_counted=0.6),
]
