"""Curves keep the sign of effects common to all points, and test their fit."""

import numpy as np
import pint
import pytest
from pytest import approx
from scenarios._drawing import sheet
from support import drafted

import dcc
from dcc.job.running import run

JOB = 'procedure = "comparison"\nreadings = "r.csv"\ncoverage = { k = 2 }\n'
FLICKER = np.array([0, 1, -1])


def fitted(folder, keys, unit, references, errors, digit):
    shown = np.repeat(references + errors, 3) + np.tile(FLICKER * digit, len(references))
    return drafted(
        folder, JOB + keys, sheet(f"reference [{unit}],indication [{unit}]", np.repeat(references, 3), shown)
    )


def coefficients(certificate):
    return np.array([value.magnitude for value in certificate.find("curve_coefficients").covariance.values])


@pytest.mark.parametrize("order", [1, -1])
def test_a_gain_turns_its_sign_across_zero(tmp_path, order):
    """20 ppm of ±10 V is 200 µV, and of 0 V nothing."""
    keys = 'budget = [{ name = "Gain", U = "20 ppm", k = 2 }]\nresolution = "1 µV"\ncurve = { degree = 1 }'
    certificate, warnings = fitted(tmp_path, keys, "V", np.linspace(-10, 10, 5)[::order], 0, 1e-6)
    assert certificate.find("curve_fittedError").expanded.m_as("µV") == approx([200, 100, 0, 100, 200], abs=1)
    assert dcc.correct(certificate, pint.Quantity([-7.5, 7.5], "V")).expanded.m_as("µV") == approx(150, rel=0.02)
    assert warnings == ()


def test_a_line_through_a_parabola_is_told_and_its_u_reaches_the_table(tmp_path):
    t = np.linspace(0, 200, 21)
    errors = 0.2 - 2e-5 * (t - 100) ** 2
    keys = 'budget = [{ name = "Reference", U = "10 mK", k = 2 }]\nresolution = "1 mK"\ncurve = { degree = %d }'
    certificate, warnings = fitted(tmp_path, keys % 1, "°C", t, errors, 1e-3)
    curve = certificate.find("curve_fittedError")
    assert ["the curve does not fit" in text for text in warnings] == [True]
    assert np.all(np.abs(curve.values.m_as("K") - errors) <= curve.expanded.m_as("K") + 0.005)  # stated to 0.01 K
    assert fitted(tmp_path, keys % 2, "°C", t, errors, 1e-3)[1] == ()


def test_the_stored_jobs(shared):
    gain, misfit = (run(shared / "faults/engines" / name / "job.toml") for name in ("gain-across-zero", "misfit"))
    sizes = dcc.read(gain.xml).find("curve_fittedError").expanded.m_as("µV")
    assert sizes == approx([200, 100, 0, 100, 200], abs=1)
    assert "the curve does not fit" in misfit.warnings[0]
    corrected = dcc.correct(dcc.read(misfit.xml), pint.Quantity([0.0], "degC"))
    assert abs(corrected.values.magnitude[0]) <= corrected.expanded.magnitude[0]  # the table has no error at 0 °C


X = np.array([1.0, 2, 5, 10, 20, 50])
ERRORS = np.array([0.0012, 0.0019, 0.0053, 0.0096, 0.0210, 0.0480])


def test_a_weighted_line_is_numpys(tmp_path):
    keys = 'budget = [{ name = "Scatter", s = "0.1 %", n = 1, dof = 50 }]\ncurve = { weighted = true, origin = "0 V" }'
    certificate, _ = drafted(tmp_path, JOB + keys, sheet("reference [V],indication [V]", X, X + ERRORS))
    assert coefficients(certificate) == approx(np.polyfit(X + ERRORS, ERRORS, 1, w=1 / X)[::-1], rel=1e-3)


def test_a_line_through_zero_has_the_slope_of_the_closed_form(tmp_path):
    keys = 'budget = [{ name = "Standard", u = "2 mV" }]\ncurve = { through_zero = true }'
    certificate, _ = drafted(tmp_path, JOB + keys, sheet("reference [V],indication [V]", X, X + ERRORS))
    shown = X + ERRORS
    assert coefficients(certificate) == approx([0, shown @ ERRORS / (shown @ shown)], rel=1e-3)


@pytest.mark.parametrize(("lowest", "count"), [(0, 3), (-0.02, 3), (-100, 4)])
def test_callendar_van_dusen_gives_back_the_thermometers_own_coefficients(tmp_path, lowest, count):
    own, t = np.array([100.02, 3.911e-3, -5.81e-7, -4.3e-12]), np.linspace(lowest, 400, 11)

    def resistance(r0, a, b, c=0.0):
        return r0 * (1 + a * t + b * t**2 + c * (t - 100) * t**3 * (t < 0))

    keys = """characteristic = "Pt100"
        budget = [{ name = "Reference", U = "10 mK", k = 2 }]
        curve = { equation = "Callendar-Van Dusen" }"""
    certificate, _ = drafted(tmp_path, JOB + keys, sheet("reference [°C],indication [Ω]", t, resistance(*own)))
    stated = [each.values.magnitude for each in certificate.find_all("basic_formulaParameter")]
    assert stated == approx(own[:count], rel=1e-3)
    assert resistance(*stated) == approx(resistance(*own), abs=2e-4)  # a twentieth of U, with the digits as printed


def test_a_formula_points_to_its_coefficients(tmp_path):
    keys = 'budget = [{ name = "Standard", u = "2 mV" }]\ncurve = { degree = 2 }'
    root = drafted(tmp_path, JOB + keys, sheet("reference [V],indication [V]", X, X + ERRORS))[0].root
    formula = root.find(".//{*}formula[@refId]")
    symbols = [root.find(f".//*[@id='{name}']").findtext(".//{*}latex") for name in formula.get("refId").split()]
    assert symbols == ["x_0", "c_0", "c_1", "c_2"]
    assert formula.findtext("{*}latex") == "E(x) = c_0 + c_1 (x - x_0) + c_2 (x - x_0)^2"
