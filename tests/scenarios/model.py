"""Models over rows. Each input is drawn as the job states it, and the truth is computed here from the true inputs."""

import numpy as np
from scenarios._drawing import one_of, sheet, spread
from simulators.harness import DrawnJob, Scenario, Truth
from support import write_job


def gauge_blocks(rng, folder):
    """The product of two inputs that are both zero on average needs the second-order terms. Lengths are in nm."""
    lengths, repeats = np.sort(rng.choice(np.arange(1, 101), 4, replace=False)), one_of(rng, 3, 5, 10)
    u_standard, noise = np.hypot(10, 0.2 * lengths), spread(rng, 2, 20)
    dt, theta = spread(rng, 0.01, 0.1), spread(rng, 0.1, 2)
    deviations, standards = rng.normal(0, 100, (2, 4))
    thermal = 11.5e-6 * rng.uniform(-dt, dt) + rng.uniform(-2e-6, 2e-6) * rng.uniform(-theta, theta)
    read = np.repeat(deviations - standards + 1e6 * lengths * thermal, repeats) + rng.normal(0, noise, 4 * repeats)
    certified = standards + rng.normal(0, u_standard)
    columns = [np.repeat(each, repeats) for each in (lengths, certified.round(1), 2 * u_standard.round(2))]
    keys = f"""procedure = "model"
rows = "r.csv"
points = ["nominal"]
second_order = true
outputs.e = {{ equation = "e_s + d - L * (alpha * dt + d_alpha * theta)", unit = "nm" }}
[measurements.inputs]
L = {{ value = {{ column = "nominal" }} }}
e_s = {{ value = {{ column = "standard" }}, U = {{ column = "standard U" }}, k = 2 }}
d = {{ readings = {{ column = "difference" }} }}
alpha = "11.5e-6 /K"
dt = {{ half_width = "{dt:.4f} K" }}
d_alpha = {{ half_width = "2e-6 /K" }}
theta = {{ half_width = "{theta:.4f} K" }}"""
    files = sheet("nominal [mm],standard [nm],standard U [nm],difference [nm]", *columns, read.round(1))
    about = f"({repeats} repeats, noise {noise:.1f} nm, theta {theta:.2f} K)"
    return DrawnJob(write_job(folder, keys, files), [Truth("model_e", deviations, "nm")], about)


def resistors(rng, folder):
    """Voltage and current are read together, from a source that wanders, so their means are correlated."""
    ohms, repeats = np.sort([spread(rng, 1, 1e4) for _ in range(4)]), one_of(rng, 4, 6, 12)
    u_volts, u_amperes, noise, wander = (spread(rng, 1e-5, 1e-3) for _ in range(4))
    alpha, t = spread(rng, 1e-6, 4e-3), rng.uniform(15, 30)
    current = one_of(rng, -1e-3, 1e-3) * (1 + rng.normal(0, wander, 4 * repeats))
    volts = current * np.repeat(ohms, repeats) * (1 + alpha * (t - 23))
    volts *= 1 + rng.normal(0, u_volts) + rng.normal(0, noise, volts.size)
    amperes = current * (1 + rng.uniform(-u_amperes, u_amperes) + rng.normal(0, noise, volts.size))
    keys = f"""procedure = "model"
rows = "r.csv"
points = ["resistor"]
simultaneous = ["V", "I"]
outputs.R = {{ equation = "(V + d_V) / (I + d_I) / (1 + alpha * (t - t_0))", unit = "Ω" }}
[measurements.inputs]
V = {{ readings = {{ column = "voltage" }} }}
I = {{ readings = {{ column = "current" }} }}
d_V = {{ u = "{u_volts * 1e6:.4g} ppm of V" }}
d_I = {{ half_width = "{u_amperes * 100:.4g} % of I" }}
alpha = "{alpha!r} /K"
t = {{ value = "{t + rng.normal(0, 0.05):.4f} °C", u = "0.05 K" }}
t_0 = "23 °C\""""
    files = sheet("resistor,voltage [V],current [A]", np.repeat(np.arange(1, 5), repeats), volts, amperes)
    return DrawnJob(write_job(folder, keys, files), [Truth("model_R", ohms, "ohm")], f"({repeats} repeats)")


SCENARIOS = [
    Scenario("model", "over rows, with second-order terms and 3 to 10 repeats", gauge_blocks, quick=20, full=800),
    Scenario("model", "a quotient of simultaneous readings, of either sign", resistors, quick=20, full=800),
]
