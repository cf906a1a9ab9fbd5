"""Balances that are loaded a little off centre, with weights that are as far off as their certificate allows. In g."""

import numpy as np
from scenarios._drawing import one_of, spread
from simulators.harness import DrawnJob, Scenario, Truth
from support import write_job

LOADS = np.array([[0, 0, 0, 0], [1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 1, 1, 0], [0, 0, 0, 1], [1, 0, 0, 1]])


def balances(rng, folder):
    size, adjusted = one_of(rng, 1, 10, 100), bool(rng.integers(2))
    nominal, d = size * np.array([20.0, 50, 100, 200]), size * one_of(rng, 1e-4, 1e-3, 1e-2)
    mpe = nominal * one_of(rng, 1.6e-6, 5e-6, 5e-5)
    certified, expanded = nominal + mpe * rng.uniform(-0.5, 0.5, 4), mpe / 3
    # The weights share their standard, their history and the air.
    true = certified + expanded / 2 * rng.normal() + expanded * rng.uniform(-1, 1) + mpe / 4 * rng.uniform(-1, 1)
    air = 0 if adjusted else 1.5e-5 * rng.uniform(-1, 1)
    gain, tilt, noise = rng.normal(0, 2 * d / nominal[-1]), rng.normal(0, d / nominal[2], 2), d * spread(rng, 0.2, 3)

    def shown(mass, place):
        exact = mass * (1 + gain + air + tilt @ place) + rng.normal(0, noise) + d * rng.uniform(-0.5, 0.5) * (mass > 0)
        return f"{d * round(exact / d):.12g}"

    def table(header, rows):
        return "\n".join([header, *rows]) + "\n"

    names, corners = np.array(list("ABCD")), np.array([[0, 0], [1, 1], [1, -1], [-1, 1], [-1, -1]])
    loads = [
        f"{' + '.join(names[load > 0]) or 'none'},{shown(load @ true, rng.uniform(-0.5, 0.5, 2))}" for load in LOADS
    ]
    weights = [
        f"{name},{n:g},{c:.12g},{u:.5g},{m:.5g}"
        for name, n, c, u, m in zip(names, nominal, certified, expanded, mpe, strict=True)
    ]
    files = {
        "r.csv": table("weights,indication [g]", loads),
        "w.csv": table("weight,nominal [g],conventional mass [g],U [g],mpe [g]", weights),
        "s.csv": table(
            "indication [g],no", [f"{shown(true[2], corners[0])},{n}" for n in range(one_of(rng, 5, 6, 10))]
        ),
        "e.csv": table("indication [g],no", [f"{shown(true[2], place)},{n}" for n, place in enumerate(corners)]),
    }
    keys = f"""procedure = "balance"
resolution = "{d:g} g"
readings = "r.csv"
weights = "w.csv"
drift_factor = 1
adjusted = {str(adjusted).lower()}
repeatability = "s.csv"
eccentricity = "e.csv"
coverage = {{ truncate = true }}
"""
    truth = Truth("basic_measurementError", gain * (LOADS @ nominal), "g")
    return DrawnJob(write_job(folder, keys, files), [truth], f"(noise of {noise / d:.2f} digits)")


SCENARIOS = [
    Scenario("balance", "220 g to 22 kg; three classes of weights; adjusted or not", balances, quick=20, full=600)
]
