"""Certificates whose rows differ by more than their points. Expected values are read off their tables by hand."""

from datetime import date

import made_up
import pytest
from made_up import listed, quantity, table
from pytest import approx
from support import TABLES

import dcc
from dcc.errors import InputError

VOLT, HERTZ = r"\volt", r"\hertz"


def compared(*names, **keys):
    return dcc.compare(*(TABLES / f"{name}.xml" for name in names), **keys)


def errors(title, values, points="1 10", *more):
    error = quantity("Error", listed(values, VOLT, "0.01"), "basic_measurementError")
    return table(title, quantity("Reference", listed(points, VOLT), "basic_referenceValue"), *more, error)


def two(first, second, **keys):
    return dcc.compare(made_up.certificate(*first), made_up.certificate(*second), **keys)


def test_channels_are_paired_by_name():
    result = compared("channels-2026", "channels-2027")
    assert [(row.indices["Series"], row.en) for row in result.differences] == [("A", 0)] * 3 + [("B", 0)] * 3
    assert len(compared("channels-2026", "channels-2027", where="series=B").differences) == 3


def test_every_index_is_paired_and_printed(cli, tmp_path):
    result = compared("two-index-2024", "two-index-2025")
    assert [row.en for row in result.differences] == [0] * 5
    assert sum("only in the first" in note for note in result.notes) == 1
    ran = cli("compare", TABLES / "two-index-2024.xml", TABLES / "two-index-2025.xml", "-o", tmp_path / "o.csv")
    assert "Voltage" in ran.out and "50 Hz" in ran.out
    assert (tmp_path / "o.csv").read_text(encoding="utf-8-sig").splitlines()[0].endswith(",En,Voltage")


def test_weights_are_paired_by_their_markings():
    result = compared("weights", "weights-next-year")
    assert [(row.item, row.en) for row in result.differences] == [("dotted", 0), ("plain", 0)]
    assert [row.item for row in compared("weights", "weights-next-year", item="plain").differences] == ["plain"]
    with pytest.raises(InputError, match="use one of: 'dotted', 'plain'"):
        compared("weights", "weights-next-year", item="starred")


def test_errors_are_compared_and_not_indications():
    result = compared("marks-2024", "marks-2025")
    assert max(abs(row.en) for row in result.differences) == approx(14, abs=0.2)
    assert {row.first_expanded for row in compared("u-on-indication", "u-on-indication").differences} == {0.010}


def test_a_relative_tolerance():
    assert compared("drift-2024", "drift-2025", "drift-2026", tolerance="0.5 %").reaches == date(2026, 9, 1)
    notes = compared("drift-2024", "drift-2026", tolerance="0.2 K").notes
    assert any("the tolerance does not apply" in note for note in notes)


def test_an_adjustment_of_unknown_size_is_no_absence_of_drift():
    result = compared("adjusted-2026", "adjusted-2027", "adjusted-2028")
    assert {row.point: row.per_year for row in result.drifts} == approx({"0 °C": 0.4, "100 °C": 0.4}, abs=1e-3)
    assert any("50 °C" in note and "its drift is not known" in note for note in result.notes)


def test_a_missing_point_is_not_taken_from_another_table():
    second = [errors("AC", "0.3 0.4"), errors("DC", "0.1 0.5", "1 5")]
    result = two([errors("DC", "0.1 0.2")], second)
    assert [(row.point, row.difference) for row in result.differences] == [("1 V", 0)]


def test_an_index_that_only_one_has_must_be_chosen():
    frequencies = quantity("Frequency", listed("50 50 1000 1000", HERTZ))
    first, second = [errors("", "0.1 0.2")], [errors("", "0.1 0.2 0.3 0.4", "1 10 1 10", frequencies)]
    with pytest.raises(InputError, match='--where "Frequency=50 Hz"'):
        two(first, second)
    assert [row.difference for row in two(first, second, where="frequency=1 kHz").differences] == [0.2, 0.2]


def test_near_frequencies_are_different_ones():
    def at(hertz):
        sizes = quantity("Gain", listed("1 2 3", VOLT, "0.01"))
        return [table("", quantity("Frequency", listed(f"{hertz} 1000 20000", HERTZ), "basic_nominalValue"), sizes)]

    assert [row.point for row in two(at(50), at(60)).differences] == ["1000 Hz", "20000 Hz"]


def test_another_test_voltage_is_told():
    def at(volts):
        data = f"<dcc:data>{quantity('Test voltage', made_up.real(volts, VOLT))}</dcc:data>"
        condition = f"<dcc:influenceCondition>{made_up.name('Test voltage')}{data}</dcc:influenceCondition>"
        return made_up.certificate(quantity("Resistance", made_up.real(1e9, r"\ohm", 1e6)), conditions=condition)

    assert dcc.compare(at(10), at(1000)).notes == ["'Test voltage' is 10 V in one certificate, and 1000 V in the other"]


def test_a_weights_deviation_is_its_correction():
    def weight(title, ref_type):
        nominal = quantity("Nominal value", made_up.real(100, r"\gram"), "basic_nominalValue")
        stated = quantity(title, made_up.real(0.12, r"\milli\gram", 0.05), ref_type)
        return made_up.certificate(nominal, stated, item="Weight")

    result = dcc.compare(weight("Deviation", "basic_measurementError"), weight("Correction", ""))
    assert [(row.first, row.difference) for row in result.differences] == [(0.12, 0)]
