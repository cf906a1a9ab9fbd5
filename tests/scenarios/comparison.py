"""Instruments against a standard, with and without a curve. Each cause of error is drawn as the budget states it."""

import numpy as np
import pint
from scenarios._drawing import one_of, sheet, spread
from simulators.harness import DrawnJob, Scenario, Truth
from support import write_job

import dcc

ERROR = "basic_measurementError"
A, B, C = 3.9083e-3, -5.775e-7, -4.183e-12  # IEC 60751


def _platinum(t, r0=100.0, a=A, b=B):
    return r0 * (1 + a * t + b * t**2 + C * (t - 100) * t**3 * (t < 0))


class Voltmeter:
    """On a calibrator whose gain and offset are off. Its own error is a polynomial in what it shows."""

    def __init__(self, rng, count, *, degree, repeats, through_zero=False):
        full = spread(rng, 0.1, 1000)
        low = one_of(rng, -full, -full, 0, full / 5, -full / 3)
        self.set = np.round(np.linspace(low, full, count), 4)
        gain, offset = spread(rng, 5e-6, 2e-4), one_of(rng, 0, full * spread(rng, 1e-6, 1e-4))
        noise, digit = full * spread(rng, 1e-6, 5e-5), 10.0 ** np.floor(np.log10(full * spread(rng, 1e-6, 1e-4)))
        terms = rng.normal(0, 3e-4 * full, degree + 1) * (np.arange(degree + 1) >= through_zero)
        self.error_at = lambda shown: np.polynomial.polynomial.polyval(shown / full, terms)
        applied = self.set * (1 + rng.normal(0, gain / 2)) + rng.normal(0, offset / 2)
        self.shown = applied + self.error_at(applied + self.error_at(applied))
        read = np.round((np.repeat(self.shown, repeats) + rng.normal(0, noise, count * repeats)) / digit) * digit
        self.files = sheet("reference [V],indication [V]", np.repeat(self.set, repeats), read)
        known_scatter = f'{{ name = "Noise", s = "{noise:.4g} V", n = 1, dof = 200 }},' if repeats == 1 else ""
        self.keys = f"""procedure = "comparison"
readings = "r.csv"
budget = [
  {{ name = "Calibrator", U = "{gain * 1e6:.4g} ppm + {offset:.4g} V", k = 2 }},
  {{ name = "Resolution", resolution = "{digit:g} V" }},
  {known_scatter}
]
"""
        self.about = f"({count} points from {low:.3g} to {full:.3g} V, {repeats} repeats, degree {degree})"


def points(rng, folder):
    meter = Voltmeter(rng, int(rng.integers(2, 9)), degree=2, repeats=one_of(rng, 1, 3, 5, 10))
    truth = Truth(ERROR, meter.error_at(meter.shown), "V")
    return DrawnJob(write_job(folder, meter.keys, meter.files), [truth], meter.about)


def polynomials(rng, folder):
    degree, through_zero, weighted = int(rng.integers(1, 4)), rng.random() < 0.25, rng.random() < 0.4
    count, repeats = degree + int(rng.integers(3, 12)), one_of(rng, 1, 3, 5)
    meter = Voltmeter(rng, count, degree=degree, repeats=repeats, through_zero=through_zero)
    curve = f"curve = {{ degree = {degree}, through_zero = {through_zero}, weighted = {weighted} }}".lower()
    between = rng.uniform(meter.shown[1], meter.shown[-2], 4)

    def corrected(certificate):
        found = dcc.correct(certificate, pint.Quantity(between, "V"))
        return found.values.m_as("V"), found.expanded.m_as("V")

    truths = [
        Truth("curve_fittedError", meter.error_at(meter.shown), "V"),
        Truth("corrected readings", between - meter.error_at(between), "V", read=corrected),
    ]
    return DrawnJob(write_job(folder, meter.keys + curve, meter.files), truths, f"{meter.about} {curve}")


def thermometers(rng, folder):
    low, high, count = one_of(rng, -80, -40, 0, 0), one_of(rng, 150, 250, 420), int(rng.integers(6, 11))
    t, repeats = np.linspace(low, high, count), one_of(rng, 3, 5)
    u_reference, u_bridge, noise = spread(rng, 3e-3, 2e-2), spread(rng, 5e-6, 5e-5), spread(rng, 2e-4, 3e-3)
    own = 100 + rng.normal(0, 0.03), A * (1 + rng.normal(0, 5e-4)), B * (1 + rng.normal(0, 5e-3))
    bath = np.repeat(t, repeats) + rng.normal(0, 0.02, count * repeats)
    resistance = _platinum(bath, *own) * (1 + rng.normal(0, u_bridge)) + rng.normal(0, noise, bath.size)
    read = np.repeat(t, repeats), np.round(bath + rng.normal(0, u_reference), 4), np.round(resistance, 5)
    keys = f"""procedure = "comparison"
readings = "r.csv"
characteristic = "Pt100"
budget = [
  {{ name = "Reference", u = "{u_reference:.4g} K" }},
  {{ name = "Bridge", u = "{u_bridge * 1e6:.4g} ppm of indication" }},
]
curve = {{ equation = "Callendar-Van Dusen" }}"""
    job = write_job(folder, keys, sheet("point [°C],reference [°C],indication [Ω]", *read))
    fine = np.linspace(-100, 450, 55_001)
    errors = np.interp(_platinum(t, *own), _platinum(fine), fine) - t
    between = rng.uniform(low + 1, high - 1, 5)

    def corrected(certificate):
        found = dcc.correct(certificate, pint.Quantity(_platinum(between, *own), "Ω"))
        return found.values.m_as("°C"), found.expanded.m_as("K")

    truths = [Truth(ERROR, errors, "K"), Truth("curve_fittedError", errors, "K")]
    truths.append(Truth("corrected readings", between, "°C", read=corrected))
    return DrawnJob(job, truths, f"({count} points from {low} to {high} °C, {repeats} repeats)")


def callipers(rng, folder):
    lengths, force = np.sort(rng.choice(np.arange(10, 1500), 5, replace=False)) / 10, spread(rng, 0.01, 0.08)
    digit, errors = one_of(rng, 0.01, 0.02, 0.05), rng.normal(0, 0.05, 5)
    grown = lengths * 11.5e-6 * rng.uniform(-1, 1)
    read = np.round((lengths + errors + grown + rng.uniform(-force, force, 5)) / digit) * digit
    keys = f"""procedure = "comparison"
readings = "r.csv"
budget = [
  {{ name = "Temperature", half_width = "1 K", sensitivity = "11.5e-6 /K" }},
  {{ name = "Resolution", resolution = "{digit} mm" }},
  {{ name = "Force", half_width = "{force:.5f} mm" }},
]
coverage = {{ distribution = "trapezoidal" }}"""
    job = write_job(folder, keys, sheet("reference [mm],indication [mm]", lengths, read))
    return DrawnJob(job, [Truth(ERROR, errors, "mm")], f"(digit {digit}, force {force:.3f})")


SCENARIOS = [
    Scenario("comparison", "1 to 10 repeats; ranges across zero; coarse displays", points, quick=25, full=1000),
    Scenario("comparison", "polynomials: weighted, through zero; corrected readings", polynomials, quick=20, full=1000),
    Scenario("comparison", "Pt100 with Callendar-Van Dusen, from −80 °C", thermometers, quick=12, full=500),
    Scenario("comparison", "k of a trapezoid", callipers, quick=20, full=600),
]
