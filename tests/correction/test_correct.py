import csv
import io

import made_up
import numpy as np
import pytest
from made_up import listed, table
from simulators.machine import Calibration, Machine, laser_keys, write_csv, write_job

import dcc
from dcc.errors import CertificateError, InputError
from dcc.job.running import run
from dcc.units.quantities import quantity

VOLT = r"\volt"


@pytest.fixture
def typical(shared):
    return shared / "certificates/dcc_gp_temperature_typical_v12.xml"


def rows(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


def test_cmm_points_come_back_to_where_the_stylus_was(plate_xml, machine):
    stylus, carriage = np.array([0.0, 100, -80]), np.random.default_rng(2).uniform(0, 550, (400, 3))
    result = dcc.correct(plate_xml, quantity(carriage + stylus, "mm"), stylus=quantity(stylus, "mm"))
    true = machine.tip(carriage, stylus)
    assert np.abs(result.values.magnitude - true).max() < np.abs(carriage + stylus - true).max() / 20
    assert result.expanded.m_as("µm").max() < 2


def test_uncertainty_of_cmm_points_covers_the_truth(tmp_path):
    covered, stylus = [], np.array([0.0, 0, -80])
    for seed in range(5):
        rng = np.random.default_rng(seed)
        machine, carriage = Machine.random(rng), rng.integers(1, 12, (300, 3)) * 50.0
        xml = run(Calibration(machine, rng, honest=True).write(tmp_path)).xml
        result = dcc.correct(xml, quantity(carriage + stylus, "mm"), stylus="0,0,-80mm")
        covered.append(np.abs(result.values.magnitude - machine.tip(carriage, stylus)) <= result.expanded.magnitude)
    assert 0.9 < np.mean(covered) < 0.995


def test_cmm_file_in_mixed_units_and_its_range(plate_xml, machine, tmp_path):
    write_csv(tmp_path / "p.csv", "name,X [mm],Y [m],Z [µm]", [["=A1", 100, 0.2, 300000], ["b", 100, 0.2, 500000]])
    with pytest.raises(InputError, match=r"p.csv:3: cell D3 \(Z\): 500 is outside the calibrated range, -80 to 470 mm"):
        dcc.correct(plate_xml, tmp_path / "p.csv", stylus="0,0,-80 mm")
    first, second = rows(dcc.correct(plate_xml, tmp_path / "p.csv", stylus="0,0,-80 mm", extrapolate=True).content)
    found = [float(first[f"{name} corrected [{unit}]"]) for name, unit in (("X", "mm"), ("Y", "m"), ("Z", "µm"))]
    true = machine.tip(np.array([[100.0, 200, 380]]), (0, 0, -80))[0]
    np.testing.assert_allclose(np.multiply(found, [1, 1e3, 1e-3]), true, atol=7e-4, rtol=0)
    assert (first["name"], first["extrapolated"], second["extrapolated"]) == ("'=A1", "no", "yes")


def test_ptbs_thermometer_gives_its_reference_values_back(typical, tmp_path, cli):
    text = "Zeit;Anzeige [°C]\n10:00;33,17\n10:05;319,92\n10:10;137,635\n"
    (tmp_path / "r.csv").write_text(text, encoding="cp1252")
    assert cli("correct", typical, tmp_path / "r.csv", "-o", tmp_path / "o.csv").status == 0
    found = rows((tmp_path / "o.csv").read_bytes())
    assert [row["corrected [°C]"] for row in found] == ["33.098", "320.004", "137.537"]
    assert {row["U [K]"] for row in found} == {"0.061"}
    result = dcc.correct(typical, quantity(448.36, "K"), uncertainty="40 mK")
    assert result.values.magnitude == pytest.approx(448.253)
    assert result.expanded.magnitude == pytest.approx(2 * np.hypot(0.0305, 0.04))
    assert dcc.correct(typical, quantity(212.108, "°F")).values.m_as("°C") == pytest.approx(99.971)


def test_outside_the_range(typical):
    with pytest.raises(InputError, match=r"reading 2: 20 is outside the calibrated range, 33.17 to 319.92 °C"):
        dcc.correct(typical, quantity([100, 20], "°C"))
    with pytest.raises(InputError, match="not a number"):
        dcc.correct(typical, quantity([100, np.nan], "°C"), extrapolate=True)
    result = dcc.correct(typical, quantity([100.06, 33.17 - 66.89], "°C"), extrapolate=True)
    np.testing.assert_allclose(result.corrections.magnitude, [-0.089, -0.055])
    np.testing.assert_allclose(result.expanded.magnitude, [0.061, 3 * 0.061])
    assert list(result.extrapolated) == [False, True]


def test_results_as_found_are_not_used(shared):
    adjusted = shared / "certificates/dcc_gp_temperature_typical_adjustment_v12.xml"
    assert dcc.correct(adjusted, quantity(100.06, "°C")).values.magnitude == pytest.approx(99.971)


def test_a_fitted_curve_as_in_gum_h3(tmp_path):
    """JCGM 100, H.3: the correction at 30 °C is −0.1494 °C with u = 0.0041 °C."""
    shown = [21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511]
    b = [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160]
    write_csv(
        tmp_path / "r.csv",
        "reference [°C],indication [°C]",
        [[round(t + c, 3), t] for t, c in zip(shown, b, strict=True)],
    )
    keys = {
        "procedure": "comparison",
        "readings": "r.csv",
        "curve": {"degree": 1},
        "budget": [{"name": "R", "u": "0.1 mK"}],
    }
    xml = run(write_job(tmp_path, keys)).xml
    result = dcc.correct(xml, quantity(30, "°C"), extrapolate=True)
    assert result.corrections.magnitude == pytest.approx(-0.1494, abs=5e-5)
    assert result.standard.magnitude == pytest.approx(0.0041, abs=5e-5)
    assert dcc.correct(
        xml, quantity(shown[3], "°C"), error="basic_measurementError"
    ).corrections.magnitude == pytest.approx(b[3])


def test_an_axis_reading_gets_its_error_added(tmp_path):
    xml = run(write_job(tmp_path, laser_keys(tmp_path, [0, 100], [0, 4], [0, 8]))).xml
    result = dcc.correct(xml, quantity(100, "mm"))
    assert result.values.magnitude == pytest.approx(100.006, abs=1e-9)
    assert result.standard.m_as("µm") == pytest.approx(2, abs=0.01)  # half the reversal


def column(title, values, ref_type="", unit=VOLT, expanded=None):
    return made_up.quantity(title, listed(values, unit, expanded), ref_type)


def test_tables_of_other_shapes():
    def at_5_volts(*data, **keys):
        result = dcc.correct(made_up.certificate(*data), quantity(5.0, "V"), **keys)
        return result.values.magnitude, result.expanded.magnitude

    shown, reference = column("Shown", "0 10", "basic_measuredValue"), column("True", "0 8", "basic_referenceValue")
    error = column("Error", "0 2000", "basic_measurementError", r"\milli\volt", "100 300")
    assert at_5_volts(table("", shown, error)) == pytest.approx((4, 0.2))
    assert at_5_volts(table("", reference, error)) == pytest.approx((4, 0.2))
    unmarked = table("", column("Anzeige", "0 10"), column("Korrektion", "0 -2", expanded="0.1"))
    assert at_5_volts(unmarked, error="Korrektion", index="Anzeige") == pytest.approx((4, 0.1))
    relative = column("Relative error", "25 25", unit=r"\percent", expanded="1")
    assert at_5_volts(table("", reference, shown, relative), error="Relative error") == pytest.approx((4, 0.04))
    each_row = [
        table("", *(made_up.quantity("", made_up.real(x, VOLT, u), t) for x, u, t in cells))
        for cells in ([(v, None, "basic_measuredValue"), (v / 5, 0.1, "basic_measurementError")] for v in (0, 10))
    ]
    assert at_5_volts(*each_row) == pytest.approx((4, 0.1))
    # Up and down again: the mean of both, with their spread as a rectangular distribution.
    loop = column("Shown", "0 5 10 5.001 0", "basic_measuredValue")
    errors = column("Error", "0 0.1 0 0.3 0", "basic_measurementError", expanded="0.02")
    assert at_5_volts(table("", loop, errors)) == pytest.approx((4.8, 2 * np.hypot(0.01, 0.2 / 12**0.5)), abs=1e-4)
    other = made_up.quantity("Offset", made_up.real(1, VOLT, 0.1))
    value, expanded = at_5_volts(table("", shown, column("Error", "0 2", "basic_measurementError")), other)
    assert value == 4 and np.isnan(expanded)
    with pytest.raises(InputError, match="several results could correct"):
        at_5_volts(table("A", shown, error), table("B", reference, error))
    assert at_5_volts(table("A", shown, error), table("B", reference, error), error="B/Error")[0] == pytest.approx(4)
    assert at_5_volts(unmarked) == pytest.approx((4, 0.1))
    foreign = table("", column("Näyttämä", "0 10"), column("Poikkeama", "0 2", expanded="0.1"))
    assert at_5_volts(foreign, error="Poikkeama", index="Näyttämä") == pytest.approx((4, 0.1))
    with pytest.raises(InputError, match="marks no table of errors"):
        at_5_volts(foreign)
    with pytest.raises(CertificateError, match="not valid"):
        at_5_volts(table("", shown, column("Error", "0 1 2", "basic_measurementError", expanded="1 2")))


@pytest.mark.parametrize(
    ("text", "keys", "message"),
    [
        ("reading\n100\n", {}, "the readings have no unit"),
        ("reading [V]\n100\n", {}, "are in V, and the certificate is for °C"),
        ("a [°C],b [°C]\n100,101\n", {}, "cannot tell which of"),
        ("reading [°C]\n100\nn/a\n", {}, "cell A3"),
        ("reading [°C]\n100\n", {"stylus": "0,0,1mm"}, "--stylus applies only"),
        ("reading [°C]\n100\n", {"unit": "K"}, "is in °C"),
    ],
)
def test_unclear_readings(text, keys, message, typical, tmp_path):
    (tmp_path / "r.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=message):
        dcc.correct(typical, tmp_path / "r.csv", **keys)


def test_unit_and_column_by_option_into_a_workbook(typical, tmp_path):
    from python_calamine import CalamineWorkbook

    (tmp_path / "r.csv").write_text("a,b\n007,100.06\n", encoding="utf-8")
    dcc.correct(typical, tmp_path / "r.csv", tmp_path / "o.xlsx", column="b", unit="degC")
    found = CalamineWorkbook.from_path(tmp_path / "o.xlsx").get_sheet_by_index(0).to_python()
    assert found[1] == ["007", 100.06, 99.971, -0.089, 0.061, 2]
