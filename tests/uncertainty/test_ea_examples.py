"""The examples of EA-4/02 M:2022, supplement, as jobs.

The inputs and results are those that psyclops2/CalibrationUncertaintyTool and unilker/uncertainty attribute to the
guide, which was not at hand. u may differ by one in its last digit; docs/verification.md has both.
"""

import pytest
from pytest import approx
from support import drafted, evaluated

S2 = """
outputs.y = { equation = "m_S + d_D + dm + d_C + d_B", unit = "g" }
inputs.m_S = { value = "10000.005 g", U = "45 mg", k = 2 }
inputs.d_D = { half_width = "15 mg" }
inputs.dm = { value = "20 mg", s = "25 mg", n = 3, dof = 1e9 }
inputs.d_C = { half_width = "10 mg" }
inputs.d_B = { half_width = "10 mg" }
"""
S3 = """
outputs.y = { equation = "(R_S + d_D + d_TS) * r_C * r - d_TX", unit = "Ω" }
inputs.R_S = { value = "10000.053 Ω", U = "5 mΩ", k = 2 }
inputs.d_D = { value = "20 mΩ", half_width = "10 mΩ" }
inputs.d_TS = { half_width = "2.75 mΩ" }
inputs.d_TX = { half_width = "5.5 mΩ" }
inputs.r_C = { value = 1, half_width = 1e-6, distribution = "triangular" }
inputs.r = { readings = [1.0000104, 1.0000107, 1.0000106, 1.0000103, 1.0000105] }
"""
S4 = """
outputs.y = { equation = "l_S + d_D + dl + d_C - L * (alpha * dt + d_alpha * theta) - d_V", unit = "mm" }
inputs.l_S = { value = "50.000020 mm", U = "30 nm", k = 2 }
inputs.d_D = { half_width = "30 nm", distribution = "triangular" }
inputs.dl = { value = "-94 nm", u = "5.367 nm" }
inputs.d_C = { half_width = "32 nm" }
inputs.L = "50 mm"
inputs.alpha = "11.5e-6 /K"
inputs.dt = { half_width = "0.05 K" }
inputs.d_alpha = { half_width = "2e-6 /K", distribution = "triangular" }
inputs.theta = { half_width = "0.5 K" }
inputs.d_V = { half_width = "6.7 nm" }
"""
S6 = """
outputs.y = "(K_S + d_D) * M_Sr * M_Xc / (M_Sc * M_Xr) * p_Cr * p_Cc * p"
inputs.K_S = { value = 0.957, U = 0.011, k = 2 }
inputs.d_D = { value = -0.001, half_width = 0.002 }
inputs.M_Sr = { value = 1, half_width = 0.0008, distribution = "arcsine" }
inputs.M_Sc = { value = 1, half_width = 0.014, distribution = "arcsine" }
inputs.M_Xr = { value = 1, half_width = 0.0008, distribution = "arcsine" }
inputs.M_Xc = { value = 1, half_width = 0.0168, distribution = "arcsine" }
inputs.p_Cr = { value = 1, u = 0.00142 }
inputs.p_Cc = { value = 1, u = 0.000142 }
inputs.p = { readings = [0.9772, 0.9671, 0.9836] }
"""
S9 = """
outputs.y = { equation = "V_i - V_S + d_i - d_S", unit = "V" }
inputs.V_i = "100.1 V"
inputs.V_S = { value = "100 V", U = "0.002 V", k = 2 }
inputs.d_i = { resolution = "0.1 V" }
inputs.d_S = { half_width = "0.011 V" }
"""
S10 = """
outputs.y = { equation = "l_i - l_S + L * alpha * dt + d_i + d_M", unit = "mm" }
inputs.l_i = "150.10 mm"
inputs.l_S = { value = "150 mm", half_width = "0.8 µm" }
inputs.L = "150 mm"
inputs.alpha = "11.5e-6 /K"
inputs.dt = { half_width = "2 K" }
inputs.d_i = { resolution = "0.05 mm" }
inputs.d_M = { half_width = "50 µm" }
"""
S11 = """
outputs.y = { equation = "t_S + d_S + d_D - d_i + d_R + d_A + d_H + d_V", unit = "°C" }
inputs.t_S = { value = "180.1 °C", U = "30 mK", k = 2 }
inputs.d_S = { u = "10 mK" }
inputs.d_D = { half_width = "40 mK" }
inputs.d_i = { half_width = "50 mK" }
inputs.d_R = { half_width = "100 mK" }
inputs.d_A = { half_width = "250 mK" }
inputs.d_H = { half_width = "50 mK" }
inputs.d_V = { half_width = "30 mK" }
"""
MODEL = 'procedure = "model"\n'
K2, RECTANGLE, TRAPEZOID = (
    "coverage.k = 2",
    'coverage.distribution = "rectangular"',
    'coverage.distribution = "trapezoidal"',
)


def last_digit(published):
    return 10.0 ** -len(published.partition(".")[2])


@pytest.mark.parametrize(
    ("keys", "value", "u", "k", "expanded"),
    [
        pytest.param(S2 + K2, "10000.025", "0.0292", "2.00", None, id="S2"),  # published: 58 mg; the inputs give 58.5
        pytest.param(S3 + K2, "10000.178", "0.00833", "2.00", "0.017", id="S3"),
        pytest.param(f"{S4}{K2}\nsecond_order = true", "49.999926", "0.0000343", "2.00", "0.000069", id="S4"),
        pytest.param(S6 + K2, "0.933", "0.0162", "2.00", "0.032", id="S6"),
        pytest.param(S9 + RECTANGLE, "0.10", "0.030", "1.65", "0.05", id="S9"),
        pytest.param(S10 + TRAPEZOID, "0.10", "0.032", "1.83", "0.06", id="S10"),
        pytest.param(S11 + TRAPEZOID, "180.1", "0.164", "1.80", "0.3", id="S11"),  # published: k = 1.81
    ],
)
def test_the_published_result(tmp_path, keys, value, u, k, expanded):
    outcome = evaluated(tmp_path, MODEL + keys)
    result = outcome.results[0].items[0]
    assert result.quantity.magnitude == approx(float(value), abs=last_digit(value) / 2)
    assert result.uncertainty.standard.magnitude == approx(float(u), abs=last_digit(u))
    assert f"{result.uncertainty.k:.2f}" == k
    if expanded:
        assert result.uncertainty.expanded.magnitude == approx(float(expanded), abs=last_digit(expanded) / 2)
    assert outcome.warnings == []


def test_s4_without_its_second_order_term_is_told(tmp_path):
    assert ["changes the stated U" in text for text in evaluated(tmp_path, MODEL + S4).warnings] == [True]


def test_a_rectangle_is_called_neither_normal_nor_students(tmp_path):
    certificate, _ = drafted(tmp_path, MODEL + S9 + RECTANGLE)
    assert b">rectangular<" in certificate.xml.partition(b"model_y")[2].partition(b"</dcc:quantity>")[0]
    assert b"Student" not in certificate.xml


def test_a_rectangle_that_does_not_dominate_is_told(tmp_path):
    assert "do not dominate" in evaluated(tmp_path, MODEL + S2 + RECTANGLE).warnings[0]
