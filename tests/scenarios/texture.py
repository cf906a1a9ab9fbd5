"""Surfaces whose parameters follow by direct convolution, before noise, tilt and bow are added. Lengths are in µm."""

import numpy as np
from scenarios._drawing import listed, one_of, spread
from scipy import ndimage
from simulators.harness import DrawnJob, Scenario, Truth
from simulators.microscope import Scan, csv, turned, x3p
from support import write_job


def _low_pass(z, cutoff):
    """ISO 16610-21, with the cut-off in points."""
    return ndimage.gaussian_filter(z, cutoff * np.sqrt(np.log(2) / 2) / np.pi, mode="reflect", truncate=6)


def _levelled(z):
    design = np.column_stack([np.ones(z.size), *(axis.ravel() for axis in np.indices(z.shape))])
    return z - (design @ np.linalg.lstsq(design, z.ravel(), rcond=None)[0]).reshape(z.shape)


def _limited(z, s_filter, l_filter):
    z = _levelled(z)
    z = _levelled(_low_pass(z, s_filter)) if s_filter else z
    return z - _low_pass(z, l_filter)


def _heights(z):
    z = z - z.mean()
    q = z.std()
    return {"a": np.abs(z).mean(), "q": q, "sk": np.mean(z**3) / q**3, "ku": np.mean(z**4) / q**4}


def _texture(rng, shape, period):
    """Its kind, and its heights with a standard deviation of 1."""
    kind = one_of(rng, "sine", "triangle", "turned", "random")
    y, x = np.indices(shape if len(shape) == 2 else (1, *shape))
    degrees = one_of(rng, 0, rng.uniform(0, 180)) if len(shape) == 2 else 0
    phase = (turned(x, y, degrees)[0].reshape(shape) / period + rng.random()) % 1
    z = {
        "sine": np.cos(2 * np.pi * phase),
        "triangle": np.abs(phase - 0.5),
        "turned": (phase - 0.5) ** 2,
        "random": _low_pass(rng.normal(size=shape), period),
    }[kind]
    return kind, (z - z.mean()) / z.std()


def _disturbed(rng, z, size, *, bowed=True):
    """The readings, and the keys that tell of the instrument; with a few words on both."""
    u_scale, noise = spread(rng, 1e-3, 2e-2), spread(rng, 0.001, 0.05)
    sag = bowed * one_of(rng, 0, 0, 0, spread(rng, 0.1, 30))  # in standard deviations of the texture
    places = [axis / max(z.shape) - 0.5 for axis in np.indices(z.shape)]
    form = sum(rng.uniform(-1, 1) * size * place + 4 * sag * size * place**2 for place in places)
    readings = (z + form) / rng.normal(1, u_scale) + rng.normal(0, noise * size, z.shape)
    keys = f'z_coefficient = {{ value = 1, u = {u_scale:.5f} }}\nz_repeatability = "{noise * size:.4g} µm"\n'
    keys += "monte_carlo = { trials = 400 }\n"
    return readings, keys, f"noise {noise:.3f}, sag {sag:.1f}, u {u_scale:.3f}"


def _truths(true):
    return [Truth(f"texture_{name}", each, "" if name[1:] in ("sk", "ku") else "µm") for name, each in true.items()]


def _roughness(z, length, lengths):
    start = (len(z) - length * lengths) // 2
    parts = z[start : start + length * lengths].reshape(lengths, length)
    heights, q = np.ptp(parts, axis=1), np.sqrt(np.mean(parts**2))
    moments = {"Ra": np.abs(parts).mean(), "Rq": q, "Rsk": np.mean(parts**3) / q**3, "Rku": np.mean(parts**4) / q**4}
    return moments | {"Rz": heights.mean(), "Rz1max": heights.max(), "Rt": np.ptp(parts)}


def profiles(rng, folder):
    cutoff, length, lengths = one_of(rng, 250, 800, 2500), int(one_of(rng, 400, 640)), int(one_of(rng, 3, 5))
    step, size, period = cutoff / length, spread(rng, 0.05, 5), length / rng.uniform(2.5, 12)
    kind, z = _texture(rng, (length * (lengths + 1),), period)
    s_filter, filtered = one_of(rng, 0, 8), rng.random() < 0.25
    true = _roughness(_limited(size * z, s_filter, length), length, lengths)
    readings, keys, about = _disturbed(rng, size * z, size, bowed=not filtered)

    u_lateral = spread(rng, 2e-4, 5e-3)
    keys += f'l_filter = "{cutoff} µm"\nx_coefficient = {{ value = 1, u = {u_lateral:.5f} }}\n'
    if s_filter:
        keys += f's_filter = "{s_filter * step} µm"\n'
    if filtered:  # it keeps the evaluation length only, and its noise is no longer independent from point to point
        readings = _limited(readings, s_filter, length)[length // 2 : -length // 2]
        keys += "filtered = true\n"
    if kind != "random":
        true["RSm"] = period * step * rng.normal(1, u_lateral)
    x = step * np.arange(len(readings)) + rng.uniform(0, 1000)
    table = csv("x [µm],z [nm]", x.round(one_of(rng, 1, 4)), 1000 * readings)
    keys = f'procedure = "texture"\nsurface = "p.csv"\nreport = {listed(true)}\n{keys}'
    about = f"({kind}, S-filter {s_filter}, {'filtered, ' * filtered}{about})"
    return DrawnJob(write_job(folder, keys, {"p.csv": table}), _truths(true), about)


def maps(rng, folder):
    step, size, cutoff = spread(rng, 0.3, 3), spread(rng, 0.02, 3), one_of(rng, 48, 96)
    kind, z = _texture(rng, (96, 112), rng.uniform(12, 30))
    s_filter = one_of(rng, 0, 8, 8)
    limited = _limited(size * z, s_filter, cutoff)
    true = {f"S{name}": each for name, each in _heights(limited).items()}
    true |= {"Sp": limited.max() - limited.mean(), "Sv": limited.mean() - limited.min(), "Sz": np.ptp(limited)}
    readings, keys, about = _disturbed(rng, size * z, size)
    keys = f'procedure = "texture"\nsurface = "m.x3p"\nl_filter = "{cutoff * step} µm"\n{keys}'
    if s_filter:
        keys += f's_filter = "{s_filter * step} µm"\n'
    files = {"m.x3p": x3p(Scan(readings * 1e-6, step * 1e-6, step * 1e-6))}
    return DrawnJob(write_job(folder, keys, files), _truths(true), f"({kind}, S-filter {s_filter}, {about})")


SCENARIOS = [
    Scenario("texture", "profiles, raw or filtered; bow, noise, rounded x", profiles, 6, 300, least_counted=0.5),
    Scenario("texture", "maps with any lay; bow, noise", maps, quick=6, full=300, least_counted=0.5),
]
