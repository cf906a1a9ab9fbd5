"""Certificates in which several results could answer. Expected values are read off their tables by hand."""

import csv
import io

import made_up
import numpy as np
import pytest
from made_up import listed, table
from pytest import approx
from support import ROOT, TABLES

import dcc
from dcc.errors import CertificateError, InputError
from dcc.units.quantities import quantity

VOLT = r"\volt"


def corrected(name, value, unit, **keys):
    result = dcc.correct(TABLES / f"{name}.xml" if isinstance(name, str) else name, quantity(value, unit), **keys)
    return result.values.magnitude, result.expanded.magnitude


def from_file(certificate, text, folder, **keys):
    (folder / "r.csv").write_text(text, encoding="utf-8")
    result = dcc.correct(certificate, folder / "r.csv", **keys)
    return list(csv.DictReader(io.StringIO(result.content.decode("utf-8-sig")))), result.notes


def column(title, values, ref_type="", unit=VOLT, expanded=None):
    return made_up.quantity(title, listed(values, unit, expanded), ref_type)


@pytest.mark.parametrize("name", ["long-table", "flat-table"])
def test_frequencies_are_never_mixed(name):
    with pytest.raises(InputError, match='--where "Frequency=50 Hz"; --where "Frequency=1000 Hz"'):
        corrected(name, 10.05, "V")
    for where in ({"frequency": "50 Hz"}, "Frequenz=0.05 kHz", {"f": quantity(50, "Hz")}):
        assert corrected(name, 10.05, "V", where=where)[0] == approx(10.049, abs=1e-5)
    with pytest.raises(InputError, match=r"no result at frequency = 400 Hz\n  fix: use one of: 50 Hz; 1000 Hz"):
        corrected(name, 5, "V", where={"frequency": "400 Hz"})


def test_a_reading_just_beyond_the_last_point_is_marked():
    result = dcc.correct(TABLES / "long-table.xml", quantity([10, 10.05], "V"), where="frequency=50 Hz")
    assert list(result.extrapolated) == [False, True]
    for reading in (10.2, 0.85):
        with pytest.raises(InputError, match="outside the calibrated range"):
            corrected("long-table", reading, "V", where="frequency=50 Hz")


def test_an_index_comes_from_a_column_of_the_readings(tmp_path):
    certificate = TABLES / "long-table.xml"
    rows, notes = from_file(certificate, "Frequency [kHz],reading [V]\n100,10.09\n0.05,10.001\n100,1.009\n", tmp_path)
    assert [row["corrected [V]"] for row in rows] == ["10.00000", "10.00000", "1.00000"]
    assert "the column 'Frequency [kHz]' chooses the results row by row" in notes
    rows, _ = from_file(certificate, "x,u [V]\n1 kHz,10.002\n50 Hz,10.001\n", tmp_path, where="frequency=column:x")
    assert [row["correction [V]"] for row in rows] == ["-0.00200", "-0.00100"]
    with pytest.raises(InputError, match=r"r.csv:3: .*no result at frequency = 60 Hz"):
        from_file(certificate, "frequency [Hz],reading [V]\n50,5\n60,5\n", tmp_path)
    where = {"frequency": quantity([1, 100], "kHz")}
    assert corrected("long-table", [10.002, 10.09], "V", where=where)[0] == approx([10, 10])


def test_up_and_down_give_their_mean_and_their_spread(tmp_path):
    result = dcc.correct(TABLES / "up-and-down.xml", quantity(210, "kPa"))
    assert (result.values.magnitude, result.standard.magnitude) == approx(
        (209.5, np.hypot(0.025 / result.k, 1 / 12**0.5))
    )
    assert corrected("up-and-down", 210, "kPa", where="direction=down") == approx((209, 0.025))
    rows, _ = from_file(TABLES / "up-and-down.xml", "direction,p [kPa]\nrising,210\nabwärts,210\n", tmp_path)
    assert [row["corrected [kPa]"] for row in rows] == ["210.000", "209.000"]


def test_directions_that_stop_at_different_points():
    ways = made_up.quantity("Direction", "<dcc:charsXMLList>up up up down down down</dcc:charsXMLList>")
    shown = column("Shown", "0 4 10 10 7 0", "basic_measuredValue")
    errors = column("Error", "0 0 0 0.2 0.2 0.2", "basic_measurementError", expanded="0.002")
    for reading in (4, 5.5, 7):
        found = corrected(made_up.certificate(table("", ways, shown, errors)), reading, "V")
        assert found == approx((reading - 0.1, 2 * np.hypot(0.001, 0.2 / 12**0.5)))


def test_channels(tmp_path):
    with pytest.raises(InputError, match='--where "channel=1"; --where "channel=2"'):
        corrected("two-channels", 50, "°C")
    for keys in ({"where": "channel=2"}, {"error": "Error 2"}, {"error": "Reading 2"}):
        assert corrected("two-channels", 50, "°C", **keys)[0] == approx(50.8)
    with pytest.raises(InputError, match='--where "Series=A"; --where "Series=B"'):
        corrected("channels-2026", 50, "°C")
    assert corrected("channels-2026", 50, "°C", where="series=B")[0] == approx(50.3)
    result = dcc.correct(TABLES / "channels-2026.xml", quantity(50, "°C"), where="series=any")
    assert (result.values.magnitude, result.standard.magnitude) == approx(
        (50, np.hypot(0.024 / result.k, 0.6 / 12**0.5))
    )
    rows, _ = from_file(TABLES / "two-channels.xml", "channel,T [°C]\n2,50\n1,50\n", tmp_path)
    assert [row["corrected [°C]"] for row in rows] == ["50.800", "49.900"]


@pytest.mark.parametrize(
    ("name", "keys", "reading", "unit", "value", "expanded"),
    [
        ("marks-2024", {}, 100, "kPa", 99.98, 0.010),
        ("flow", {}, 5.07, "m/s", 5.02, 0.15),
        ("gp-error", {}, 20.2, "°C", 20, 0.05),
        ("balance", {}, 100.0001, "g", 100, 0.00024),
        ("u-on-indication", {}, 100.02, "kPa", 100, 0.010),
        ("ratio-error", {}, 1.5, "mV/V", 1.5 / 1.001, 0.00015 / 1.001),
        ("compensation", {"error": "Compensation"}, 20.2, "mm", 20, 0.05),
        ("korrektur", {}, 20.2, "°C", 20, 0.05),
        ("spelling-in-room", {}, 20.1, "°C", None, None),
    ],
)
def test_errors_are_found_in_any_form(name, keys, reading, unit, value, expanded):
    if value is None:
        notes = dcc.correct(TABLES / f"{name}.xml", quantity(reading, unit)).notes
        assert any("no result is in doubt" in note and "degreeCelsius" in note for note in notes)
    else:
        assert corrected(name, reading, unit, **keys) == approx((value, expanded), rel=1e-9)


def test_a_misspelt_unit_of_a_result_is_refused():
    xml = (TABLES / "spelling-in-room.xml").read_bytes().replace(rb"\degreecelsius", rb"\degreeCelsius")
    with pytest.raises(CertificateError, match="not valid"):
        corrected(xml, 20.1, "°C")


def test_an_error_in_celsius_is_a_difference():
    assert dcc.read(TABLES / "korrektur.xml").find("Korrektur").values.m_as("K") == approx(0.2)


def test_the_final_run_counts():
    certificate = dcc.read(TABLES / "balance-two.xml")
    assert certificate.verdict == "pass"
    assert "Last run" in dcc.correct(certificate, quantity(100, "g")).notes[0]


def test_a_scale_is_no_instrument():
    with pytest.raises(InputError, match=r"--readings-are indications .* --readings-are nominal"):
        corrected("line-scale", 100, "mm")
    assert corrected("line-scale", 100, "mm", readings_are="nominal") == approx((100.005, 0.0004))
    assert corrected("line-scale", 100.005, "mm", readings_are="indications")[0] == approx(100, abs=1e-9)


def test_pieces_of_a_set(tmp_path):
    assert corrected("gauges", [50, 20], "mm")[0] == approx([49.99993, 20.00011], abs=1e-9)
    with pytest.raises(InputError, match='--item "dotted"; --item "plain"'):
        corrected("weights", 200, "g")
    assert corrected("weights", 200, "g", item="plain") == approx((199.99995, 0.0001), abs=1e-9)
    rows, _ = from_file(TABLES / "weights.xml", "marking,mass [g]\nplain,200\ndotted,200\n", tmp_path)
    assert [row["corrected [g]"] for row in rows] == ["199.99995", "200.00012"]
    with pytest.raises(InputError, match=r"only 20 mm\n.*one point says nothing"):
        corrected("gauges", 50, "mm", item="M20", extrapolate=True)
    with pytest.raises(InputError, match="several results"):
        corrected("gauges", 30, "mm")


def test_a_column_of_units_counts(tmp_path):
    errors = column("Error", "0 0.2", "basic_measurementError", expanded="0.00002")
    certificate = made_up.certificate(table("", column("Shown", "0 20", "basic_measuredValue"), errors))
    for keys in ({}, {"unit": "V"}):
        result = dcc.correct(certificate, ROOT / "tests/inputs/logs/dmm.csv", **keys)
        assert result.values.m_as("V") == approx(np.array([12.034, 4.512, 0.00835]) * 0.99)


@pytest.mark.parametrize("name", ["bath.lvm", "logger-c.csv", "toa5.dat"])
def test_the_files_of_loggers(name):
    result = dcc.correct(TABLES / "gp-error.xml", ROOT / "tests/inputs/logs" / name)
    assert result.values.m_as("°C")[0] == approx(21.34 - 0.2, abs=2e-3)


def test_the_command_takes_the_choices(tmp_path, cli):
    (tmp_path / "r.csv").write_text("reading [V]\n10.05\n", encoding="utf-8")
    call = ("correct", TABLES / "long-table.xml", tmp_path / "r.csv", "-o", tmp_path / "o.csv")
    assert cli(*call).status == 2
    ran = cli(*call, "--where", "frequency=50 Hz")
    assert ran.status == 0 and "Frequency = 50 Hz" in ran.err
    assert "10.04900" in (tmp_path / "o.csv").read_text(encoding="utf-8")
