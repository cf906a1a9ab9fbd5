"""Small things that scenarios draw alike."""

import numpy as np


def spread(rng, low, high):
    """Evenly on a logarithmic scale."""
    return float(np.exp(rng.uniform(np.log(low), np.log(high))))


def one_of(rng, *choices):
    return choices[rng.integers(len(choices))]


def certified(rng, true, relative_u):
    """A length in µm as its certificate states it: off by as much as the uncertainty allows."""
    u = true * relative_u
    return f'{{ value = "{true + rng.normal(0, u):.9g} µm", u = "{u:.4g} µm" }}'


def lobes(rng, rms, orders=(2, 3, 4, 5)):
    """A form error as a function of the angle. Its mean all round is zero."""
    amplitudes, phases = rng.normal(size=len(orders)) / orders, rng.uniform(0, 2 * np.pi, len(orders))
    amplitudes *= rms * np.sqrt(2) / np.linalg.norm(amplitudes)
    return lambda angles: np.cos(np.multiply.outer(angles, orders) + phases) @ amplitudes


def listed(names):
    return "[" + ", ".join(f'"{name}"' for name in names) + "]"


def sheet(header, *columns):
    """The files of a job whose readings are r.csv."""
    return {"r.csv": "\n".join([header, *(",".join(f"{x:.12g}" for x in row) for row in zip(*columns, strict=True))])}
