"""Expected values are worked out by hand from the closed forms of JCGM 100, or by numpy's polyfit."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from support import drafted

import dcc

READINGS = "reference [mm],indication [mm]\n10,10.003\n10,10.005\n10,10.004\n20,20.010\n20,20.008\n20,20.009\n"
JOB = 'procedure = "comparison"\nreadings = "r.csv"\nunit = "µm"\n'
STANDARD = '{ name = "Standard", U = "2 µm", k = 2 }'


def errors(folder, more, readings=READINGS, **files):
    certificate, warnings = drafted(folder, JOB + more, {"r.csv": readings, **files})
    assert dcc.validate(certificate, strict=True).valid
    return certificate.find("basic_measurementError"), warnings


def test_error_is_indication_minus_reference_with_type_a_from_the_differences(tmp_path):
    found, warnings = errors(tmp_path, f"budget = [{STANDARD}]")
    assert found.magnitudes("µm") == approx([4, 9])
    # u² = 1/3 + 1 µm², ν = 32, and t for 95.45 % is 2.08.
    assert found.k == approx(2.08)
    assert found.expanded.magnitude == approx([2.4, 2.4])
    assert warnings == ()


def test_a_drifting_bath_does_not_count_as_scatter(tmp_path):
    drifting = "point [mm],reference [mm],indication [mm]\n10,10.1,10.104\n10,10.2,10.204\n10,10.3,10.304\n"
    found, warnings = errors(tmp_path, f"budget = [{STANDARD}]", drifting)
    assert (*found.magnitudes("µm"), *found.expanded.magnitude) == approx((4, 2.0))
    assert "no 'resolution'" in warnings[0]


def test_repeats_may_stand_side_by_side(tmp_path):
    wide = "reference [mm],Indication 1 [mm],Indication 2 [mm],Indication 3 [µm]\n"
    wide += "10,10.003,10.005,10004\n20,20.010,20.008,20009\n"
    found, _ = errors(tmp_path, f"budget = [{STANDARD}]", wide)
    assert [*found.magnitudes("µm"), *found.expanded.magnitude] == approx([4, 9, 2.4, 2.4])


def test_series_are_kept_apart(tmp_path):
    readings = "reference [mm],series,indication [mm]\n10,up,10.002\n10,down,10.008\n10,Up,10.004\n10,down,10.006\n"
    assert errors(tmp_path, f"budget = [{STANDARD}]", readings)[0].magnitudes("µm") == approx([3, 7])


@pytest.mark.parametrize(
    ("row", "error", "u"),
    [
        ('value = "3 µm", u = "10 µm", applies_as = "correction"', [1, 6], [10, 10]),
        ('value = "3 µm", u = "10 µm", applies_as = "error"', [7, 12], [10, 10]),
        ('value = "3 µm", u = "10 µm", applies_as = "none"', [4, 9], [10, 10]),
        ('u = "0.1 %"', [4, 9], [10, 20]),
        ('u = "2 °C", sensitivity = "5 µm/K"', [4, 9], [10, 10]),
        ('u = "0.1 %", sensitivity = 2', [4, 9], [20, 40]),
        ('value = "2 K", u = "10 K", sensitivity = "1e-4 /K", applies_as = "correction"', [2, 5], [10, 20]),
    ],
)
def test_rows_of_the_budget(tmp_path, row, error, u):
    found, _ = errors(tmp_path, f'budget = [{{ name = "Row", {row} }}]')
    assert found.magnitudes("µm") == approx(error)
    assert found.standard.magnitude == approx(u, rel=0.01)


def test_u_is_never_below_the_cmc(tmp_path):
    found, _ = errors(tmp_path, f'budget = [{STANDARD}]\ncmc = "1.01 µm + 100 µm/m"')
    assert found.expanded.magnitude == approx([2.4, 3.1])
    assert found.fact("uncertainty_cmc")


def test_as_found_results_do_not_decide_the_verdict(tmp_path):
    more = f'budget = [{STANDARD}]\nas_found = "f.csv"\nconformity = {{ tolerance = "0.1 %", rule = "simple" }}'
    certificate, _ = drafted(tmp_path, JOB + more, {"r.csv": READINGS, "f.csv": READINGS.replace("20.0", "20.1")})
    assert dcc.validate(certificate, strict=True).valid
    found = {q.status: q.verdicts for q in certificate.walk() if "basic_measurementError" in q.ref_types}
    assert found == {"beforeAdjustment": ("pass", "fail"), "afterAdjustment": ("pass", "pass")}
    assert certificate.verdict == "pass"


def test_a_curve_matches_polyfit_and_keeps_the_common_uncertainty(tmp_path):
    x = np.arange(10.0, 100, 10)
    error = np.array([1, 4, 8, 15, 26, 35, 50, 63, 82.0])
    readings = "reference [mm],indication [mm]\n" + "".join(
        f"{a - e / 1000:.3f},{a}\n" for a, e in zip(x, error, strict=True)
    )
    more = f'budget = [{STANDARD}]\ncurve = {{ degree = 2, origin = "0 m" }}'
    curve = drafted(tmp_path, JOB + more, {"r.csv": readings})[0].find("curve_coefficients").covariance
    coefficients, covariance = np.polyfit(x, error, 2, cov=True)
    assert [value.magnitude for value in curve.values] == approx(coefficients[::-1], rel=1e-3)
    assert curve.matrix == approx(covariance[::-1, ::-1] + np.diag([1, 0, 0]), rel=1e-4)


def test_a_slip_of_the_pen_is_named(tmp_path):
    _, warnings = errors(tmp_path, f"budget = [{STANDARD}]", READINGS + "20,20.090\n")
    assert "r.csv:8: this reading is far from the others" in warnings[0]


@pytest.mark.parametrize(
    ("more", "readings", "message"),
    [
        ("", "reference [mm],indication [mm]\n1,1.1\n", "would be zero"),
        ("", "reference [bar],indication [mA]\n1,4\n", "not the same kind"),
        ("", "reference,indication [mm]\n1,4\n", "not the same kind"),
        ("", "reference [mm],width [mm]\n1,4\n", "no column 'indication'"),
        ('budget = [{ name = "A", u = "1 K" }]', READINGS, r"budget\[1\].u: 'K' is not the same kind"),
        ('budget = [{ name = "A", value = "1 µm", u = "1 µm" }]', READINGS, "applies_as"),
        ("curve = { degree = 1 }", READINGS, "needs 3 different points"),
        ('conformity = { tolerance = ["1 µm", "1 µm", "1 µm"], rule = "simple" }', READINGS, "3 entries for 2 points"),
    ],
)
def test_what_cannot_be_computed_is_refused(tmp_path, more, readings, message):
    with pytest.raises(dcc.InputError, match=message):
        errors(tmp_path, more, readings)


_TEMPERATURES = {"°C": (1, 0), "K": (1, 273.15), "°F": (1.8, 32), "mK": (1000, 273150)}


@settings(max_examples=25)
@given(
    st.lists(
        st.tuples(st.integers(-50_000, 400_000), st.integers(-500, 500)),
        min_size=1,
        max_size=4,
        unique_by=lambda p: p[0],
    ),
    st.tuples(*[st.sampled_from(list(_TEMPERATURES))] * 3),
)
def test_a_change_of_input_units_changes_no_result(tmp_path_factory, points, units):
    def cell(millidegrees, unit):
        return f"{millidegrees / 1000 * _TEMPERATURES[unit][0] + _TEMPERATURES[unit][1]:.5f}"

    readings = f"reference [{units[0]}],indication [{units[1]}]\n"
    readings += "".join(f"{cell(t, units[0])},{cell(t + e, units[1])}\n" for t, e in points)
    row = f'{{ name = "A", half_width = "{0.012 * _TEMPERATURES[units[2]][0]:.5f} {units[2]}" }}'
    job = f'procedure = "comparison"\nreadings = "r.csv"\nunit = "mK"\nbudget = [{row}]'
    found = drafted(tmp_path_factory.mktemp("units"), job, {"r.csv": readings})[0].find("basic_measurementError")
    assert found.magnitudes("mK").tolist() == [error for _, error in points]
    assert set(found.expanded.magnitude) == {round(2 * 12 / math.sqrt(3))}
