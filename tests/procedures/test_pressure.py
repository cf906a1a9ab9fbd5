"""DKD-R 6-1. No published example was to be had: expected values are worked by hand from the guide's formulas."""

import math

import numpy as np
import pytest
from pytest import approx
from support import drafted

import dcc

JOB = """procedure = "pressure"
readings = "r.csv"
resolution = "0.1 kPa"
budget = [{ name = "Pressure balance", U = "0.01 % + 0.04 kPa", k = 2 }]
coverage = { k = 2 }
"""
# The second cycle starts 0.1 kPa high, and the third 0.1 kPa low.
SIX = [
    [0, 0.0, 0.1, 0.1, 0.3, -0.1, 0.0],
    [500, 500.2, 500.8, 500.4, 501.2, 500.6, 500.9],
    [1000, 1000.5, 1000.6, 1000.4, 1000.7, 1000.4, 1000.5],
]


def sheet(rows=SIX, series=6, unit="kPa", of=lambda kpa: kpa):
    header = ",".join(["reference [kPa]", *(f"M{number} [{unit}]" for number in range(1, series + 1))])
    lines = [",".join([str(row[0]), *(f"{of(each):.8g}" for each in row[1 : series + 1])]) for row in rows]
    return "\n".join([header, *lines]) + "\n"


def issued(folder, readings, more="", job=JOB):
    certificate, warnings = drafted(folder, job + more, {"r.csv": readings})
    error = certificate.result("gauge_errors").find("basic_measurementError")
    return certificate, error.magnitudes("kPa"), error.standard.m_as("kPa"), warnings


@pytest.mark.parametrize(
    ("series", "error", "widths"),
    [
        # At 500 kPa and counted from zero, the series are off by 0.2, 0.8, 0.3, 1.1, 0.7 and 1.0 kPa.
        (2, (0.2 + 0.8) / 2, {"zeroDeviation": 0.1, "hysteresis": 0.6}),
        (3, (0.25 + 0.8) / 2, {"zeroDeviation": 0.1, "hysteresis": 0.6, "repeatability": 0.1}),
        (4, (0.25 + 0.95) / 2, {"zeroDeviation": 0.2, "hysteresis": 0.7, "repeatability": 0.3}),
        (
            6,
            (0.4 + 2.9 / 3) / 2,
            {"zeroDeviation": 0.2, "hysteresis": 1.7 / 3, "repeatability": 0.3, "reproducibility": 0.5},
        ),
    ],
)
def test_each_sequence(tmp_path, series, error, widths):
    certificate, errors, u, warnings = issued(tmp_path, sheet(series=series))
    assert errors[1] == approx(error, abs=0.0051)
    assert u[1] == approx(math.sqrt(0.045**2 + (0.1**2 + sum(w**2 for w in widths.values())) / 12), abs=0.003)
    for name in ("zeroDeviation", "hysteresis", "repeatability", "reproducibility"):
        stated = [np.atleast_1d(q.magnitudes("kPa")) for q in certificate.find_all(f"gauge_{name}")]
        assert [each[len(each) // 2] for each in stated] == approx([widths[name]] if name in widths else [], abs=0.005)
    assert warnings == ()
    assert dcc.validate(certificate, strict=True).valid


def test_order_units_and_an_electrical_output_change_nothing(tmp_path):
    _, errors, u, _ = issued(tmp_path, sheet())
    _, turned, turned_u, _ = issued(tmp_path, sheet(SIX[::-1], unit="bar", of=lambda kpa: kpa / 100))
    assert (turned[::-1], turned_u[::-1]) == (approx(errors), approx(u))
    columns_turned = "\n".join(",".join(line.split(",")[::-1]) for line in sheet().splitlines())
    assert issued(tmp_path, columns_turned)[1] == approx(errors)
    for ends, slope in (('"4 mA", "20 mA"', 0.016), ('"20 mA", "4 mA"', -0.016)):
        line = f'characteristic = {{ input = ["0 bar", "10 bar"], output = [{ends}] }}'
        signal = sheet(unit="mA", of=lambda kpa, slope=slope: 12 + slope * (kpa - 500))
        _, converted, converted_u, warnings = issued(tmp_path, signal, line, JOB.replace('"0.1 kPa"', '"1.6 µA"'))
        assert (converted, converted_u, warnings) == (approx(errors), approx(u), ())


def test_an_offset_is_told_or_kept(tmp_path):
    _, errors, _, _ = issued(tmp_path, sheet(series=2))
    off = sheet(series=2, of=lambda kpa: kpa + 3)
    _, hidden, _, warnings = issued(tmp_path, off)
    assert hidden == approx(errors) and "off by 3 kPa at zero" in warnings[0]
    assert issued(tmp_path, off, "zeroed = true")[3] == ()
    assert issued(tmp_path, off, "zeroed = false")[1] == approx(errors + 3)


def test_a_barometer_has_no_zero(tmp_path):
    certificate, errors, _, _ = issued(tmp_path, sheet([[80, 80.3, 80.5], [110, 110.1, 110.1]], 2))
    assert errors == approx([0.4, 0.1]) and not certificate.find_all("gauge_zeroDeviation")


def test_a_compound_gauge_counts_from_its_zero_and_not_from_its_first_row(tmp_path):
    rows = [[-90, -89.5, -89.5], [0, 0.1, 0.1], [200, 200.1, 200.3]]
    assert issued(tmp_path, sheet(rows, 2), "zeroed = true")[1] == approx([0.4, 0, 0.1])


def test_correct_uses_the_errors_as_left(tmp_path):
    (tmp_path / "f.csv").write_text(sheet(of=lambda kpa: kpa * 1.01))
    limits = 'as_found = "f.csv"\nconformity = { tolerance = "0.2 % of span", rule = "simple" }'
    certificate, *_ = issued(tmp_path, sheet(), limits)
    (tmp_path / "x.csv").write_text("reading [kPa]\n500.68\n")
    assert dcc.correct(certificate, tmp_path / "x.csv").values.m_as("kPa") == approx([500.0], abs=0.01)
    assert certificate.verdict == "pass" and b"fail" in certificate.xml


def test_a_downward_series_in_the_order_of_reading_is_told(tmp_path):
    rows = [[0, 0, 1000.1], [500, 500, 500.2], [1000, 1000, 0.1]]
    assert any("downward series" in warning for warning in issued(tmp_path, sheet(rows, 2))[3])


@pytest.mark.parametrize(
    ("readings", "message"),
    [
        (sheet(series=1), "no sequence"),
        (sheet(series=5), "no sequence"),
        (sheet(series=3).replace("M2", "M4"), "M1, M3, M4"),
        (sheet([*SIX, SIX[0]]), "A5.*has a row already"),
        (sheet(unit="mA"), "add characteristic"),
        (sheet().replace("500.8", ""), "C3"),
        (sheet().replace("kPa", "mm"), "is no pressure"),
    ],
)
def test_what_cannot_be_evaluated_is_refused(tmp_path, readings, message):
    with pytest.raises(dcc.InputError, match=message):
        issued(tmp_path, readings)
