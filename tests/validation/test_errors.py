"""Errors against their indications and references, in any layout and under any names. Sums are worked by hand."""

import pytest
from sample_dcc import CELSIUS, METRE, K, certificate, condition, dcc, hybrid, marked, name, quantity, real

from dcc import validate

V, MV, MM, UM = "\\volt", "\\milli\\volt", "\\milli\\metre", "\\micro\\metre"
REFERENCES, READINGS = "1.0001 2.0003 3.0002 4.0004 5.0001", "1.0041 2.0073 3.0112 4.0154 5.0191"
ERRORS, ONE_WRONG = "0.0040 0.0070 0.0110 0.0150 0.0190", "0.0040 0.0070 0.0101 0.0150 0.0190"
OPPOSITE = " ".join(f"-{each}" for each in ERRORS.split())
U = "0.0004"
MARKED = ("referenceValue", "measuredValue", "measurementError")


def column(called, numbers):
    """By a refType if it begins with a small letter, and else by a name."""
    return quantity(called, numbers) if called[:1].islower() else quantity("", numbers, title=called)


def findings(*content, edits=()):
    xml = certificate(*edits, results="".join(content), overall=None)
    return [finding for finding in validate(xml).findings if finding.severity != "note"]


def rules(*content, **options):
    return [finding.rule for finding in findings(*content, **options)]


def table(names=MARKED, errors=ERRORS, references=REFERENCES, readings=READINGS, U=U, units=(V, V, V), more=""):
    numbers = real(references, units[0]), real(readings, units[1]), real(errors, units[2], U)
    return marked("list", "", *map(column, names, numbers), more)


def in_rows(names, errors):
    rows = zip(errors.split(), REFERENCES.split(), READINGS.split(), strict=True)
    return marked("list", "", *(table(names, *row) for row in rows))


def in_lists_of_values(names, errors):
    columns = zip(names, (REFERENCES, READINGS, errors), (None, None, U), strict=True)
    lists = (
        marked("list", f"basic_{called}" if called[:1].islower() else "", "" if called[:1].islower() else name(called),
               *(quantity("", real(value, V, size)) for value in values.split()))
        for called, values, size in columns
    )  # fmt: skip
    return marked("list", "", *lists)


def in_reverse(names, errors):
    numbers = real(errors, V, U), real(READINGS, V), real(REFERENCES, V)
    return marked("list", "", *map(column, reversed(names), numbers))


@pytest.mark.parametrize("layout", [table, in_rows, in_lists_of_values, in_reverse])
@pytest.mark.parametrize(
    ("names", "rule"),
    [
        (MARKED, "error-arithmetic"),
        (("referenceValue", "measuredValue", "deviation"), "error-arithmetic"),
        (("Valeur de référence", "Valeur lue", "Écart"), "error-arithmetic"),
        (("Richtiger Wert", "Anzeige", "Abweichung"), "error-arithmetic"),
        (("Input", "Indicated value", "Difference"), "error-doubtful"),
        (("Input", "Output", "Error"), "error-doubtful"),
        (("Standard", "Reading", "Result"), "error-doubtful"),
        (("標準値", "指示値", "器差"), "error-doubtful"),
    ],
)
def test_one_wrong_row(layout, names, rule):
    assert rules(layout(names, ERRORS)) == []
    (finding,) = findings(layout(names, ONE_WRONG))
    assert finding.rule == rule and "is 0.0101 V, but 3.0112 V − 3.0002 V = 0.0110 V" in finding.message
    assert "0.0101" in finding.source


@pytest.mark.parametrize(
    ("last", "expected"),
    [
        ("measurementError", ["error-arithmetic"]),
        ("Error of indication", ["error-arithmetic"]),
        ("Deviation", ["error-sign"]),
        ("Differenz", ["error-sign"]),
        ("Correction", []),
        ("Reference minus reading", []),
        ("補正値", []),
    ],
)
def test_the_opposite_sign(last, expected):
    assert rules(table((*MARKED[:2], last), OPPOSITE)) == expected


@pytest.mark.parametrize(
    ("references", "readings", "errors", "size", "expected"),
    [
        ("10 20", "10.42 20.45", "0.42 0.45", "0.05", []),
        ("10 20", "10.42 20.45", "0.39 0.50", "0.05", []),  # within U, as when 10.03 is shown as 10
        ("10 20", "10.42 20.45", "0.42 0.25", "0.05", ["error-arithmetic"]),  # by 4 U
        ("10.0 20.0", "10.0420 20.0450", "0.0420 0.0250", "0.0020", ["error-doubtful"]),  # 20.02 may be shown as 20.0
        ("10.2 20.3", "10 21", "0.1 0.3", "0.6", []),  # a display of whole numbers, and the mean of its readings
    ],
)
def test_round_numbers(references, readings, errors, size, expected):
    assert rules(table(MARKED, errors, references, readings, size)) == expected


def test_a_whole_number_in_a_hybrid():
    reference = quantity("referenceValue", hybrid(real("293.15 323.15", K), real("20 50", CELSIUS)))
    rest = quantity("measuredValue", real("20.42 50.45", CELSIUS)) + quantity(MARKED[2], real("0.02 0.45", K, "0.05"))
    assert rules(marked("list", "", reference, rest)) == ["error-arithmetic"]


def test_an_instrument_at_a_nominal_value_may_have_had_another_reference():
    names = ("nominalValue", "Indication", "measurementError")
    assert rules(table(names, "0.02 0.05", "10 20", "10.42 20.45", "0.05")) == ["error-doubtful"]


def test_other_columns_are_no_errors_of_indication():
    other = real("0.0010 0.0030 0.0020 0.0010 0.0000", V)
    for called in ("Hysteresis", "Linearity error", "Error", "Drift", "Tolerance"):
        assert rules(table(more=column(called, other))) == []


def test_the_error_of_a_mean():
    second = column("Reading 2", real("1.0061 2.0093 3.0132 4.0174 5.0211", V))
    names = ("Reference", "Reading 1", "Error")
    assert rules(table(names, "0.0050 0.0080 0.0120 0.0160 0.0200", more=second)) == []
    assert rules(table(names, "0.0050 0.0080 0.0210 0.0160 0.0200", more=second)) == ["error-arithmetic"]


def test_a_second_channel():
    reading = column("Reading 2", real("1.0061 2.0093 3.0132 4.0174 5.0211", V))

    def channels(errors):
        return table(("Reference", "Reading 1", "Error 1"), more=reading + column("Error 2", real(errors, V, U)))

    assert rules(channels("0.0060 0.0090 0.0130 0.0170 0.0210")) == []
    (finding,) = findings(channels("0.0060 0.0090 0.0310 0.0170 0.0210"))
    assert "'Error 2' in row 3" in finding.message and "'Reading 2' minus" in finding.hint


def test_a_relative_error():
    percent = (V, V, "\\percent")
    assert rules(table(errors="0.40 0.35 0.37 0.37 0.38", U="0.02", units=percent)) == []
    assert rules(table(errors="0.08 0.14 0.22 0.30 0.38", U="0.02", units=percent)) == []  # of 5 V
    (finding,) = findings(table(errors="0.40 0.35 0.73 0.37 0.38", U="0.02", units=percent))
    assert finding.rule == "error-arithmetic" and "0.37 %" in finding.message


def test_what_is_no_number_hides_no_other_row():
    found = findings(table(errors=ONE_WRONG, readings=READINGS.replace("1.0041", "1,0e")))
    assert [finding.rule for finding in found] == ["schema-value", "error-arithmetic"]


def test_errors_in_a_condition():
    check = condition("", "Check", *map(column, MARKED, (real("1.00", V), real("1.10", V), real("0.20", V))))
    assert rules(table(), edits=("</dcc:influenceConditions>", f"{check}</dcc:influenceConditions>")) == [
        "error-arithmetic"
    ]


@pytest.mark.parametrize("units", [(V, V, MV), (V, MV, V), (MV, V, V)])
def test_a_prefix_that_slipped_is_one_finding(units):
    (finding,) = findings(table(units=units))
    assert finding.rule == "error-arithmetic" and "check the prefixes" in finding.hint


@pytest.mark.parametrize(
    ("second", "edits", "expected"),
    [
        (("measuredValue", READINGS, V), (), []),
        (("measuredValue", "1004.1 2007.3 3011.2 4015.4 5019.1", MV), (), []),
        (("measuredValue", READINGS, MV), (), ["prefix-slip"]),
        (("measuredValue", READINGS, MV), (">Thermometer<", ">Voltage divider<"), []),
        (("measuredValue", READINGS.replace("3.0112", "3011.2"), V), (), ["prefix-slip"]),
        (("measurementError", "4.0 7.0 11.0 15.0 19.0", MV), (), []),
        (("measurementError", "4.0 7.0 11.0 15.0 19.0", V), (), ["prefix-slip"]),
    ],
)
def test_a_prefix_without_a_sum_to_show_it(second, edits, expected):
    called, values, unit = second
    size = "0.0004" if values.startswith("1.0") else "0.4"
    content = marked("list", "", column(MARKED[0], real(REFERENCES, V)), column(called, real(values, unit, size)))
    assert [rule for rule in rules(content, edits=edits) if rule != "uncertainty-digits"] == expected


def piece(called, value, unit):
    nominal = marked("itemQuantity", "basic_nominalValue", real(value, unit))
    return ">Thermometer<", f">{called}<", "</dcc:item>", f"{dcc(itemQuantities=nominal)}</dcc:item>"


@pytest.mark.parametrize(
    ("item", "results", "expected"),
    [
        (("Gauge block", "50", MM), [("measuredValue", "0.05000011", METRE)], []),
        (("Gauge block", "50", MM), [("measuredValue", "0.02000011", METRE)], ["item-nominal"]),
        (("Gauge block", "50", UM), [("measuredValue", "0.05000011", METRE)], ["item-nominal"]),
        (("Gauge block", "50", MM), [("measuredValue", "0.05000011", METRE), ("deviation", "0.11", UM)], []),
        (("Gauge block", "50", MM), [("measuredValue", "0.05000011", METRE), ("deviation", "0.41", UM)],
         ["error-arithmetic"]),
        (("Calliper", "150", MM), [("measuredValue", "0.05000011", METRE)], []),
    ],
)  # fmt: skip
def test_results_against_the_nominal_value_of_the_item(item, results, expected):
    stated = (
        quantity(called, real(value, unit, "0.08" if unit == UM else "0.00000008")) for called, value, unit in results
    )
    assert rules(*stated, edits=piece(*item)) == expected


@pytest.mark.parametrize(
    ("references", "readings", "with_readings", "expected"),
    [
        ("1.00 2.00 3.00", "1.02 2.00 3.03", True, ["uncertainty-zero"]),
        ("-1.00 0.00 1.00", "-0.98 0.00 1.03", True, ["uncertainty-zero"]),
        ("1.00 2.00 3.00", "", False, ["uncertainty-zero"]),
        ("-1.00 0.00 1.00", "", False, []),  # the datum of a scale
    ],
)
def test_an_error_of_zero_without_uncertainty(references, readings, with_readings, expected):
    shown = column(MARKED[1], real(readings, V)) if with_readings else ""
    error = column(MARKED[2], real("0.02 0.00 0.03", V, "0.05 0 0.05"))
    assert rules(marked("list", "", column(MARKED[0], real(references, V)), shown, error)) == expected


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (column("measuredValue", real("45.12", V, "2e3")), ["uncertainty-size"]),
        (column("measuredValue", real("0.01", V, "0.25")), []),
        (column("measurementError", real("0.01", V, "0.25")), []),
        (table(U="4e4"), ["uncertainty-size"]),
        (table(errors="0.0001 0.0001", references="1.0000 2.0000", readings="1.0001 2.0001", U="0.0050"), []),
    ],
    ids=range(5),
)
def test_an_uncertainty_beyond_its_value(content, expected):
    assert rules(content) == expected


@pytest.mark.parametrize(
    ("value", "unit", "expected"),
    [("1013", "\\hecto\\pascal", []), ("1013", "\\pascal", ["prefix-slip"]),
     ("1013", "\\kilo\\pascal", ["prefix-slip"]), ("650", "\\hecto\\pascal", [])],
)  # fmt: skip
def test_air_pressure(value, unit, expected):
    air = condition("basic_ambientPressure", "Air", quantity("", real(value, unit)))
    assert rules(table(), edits=("</dcc:influenceConditions>", f"{air}</dcc:influenceConditions>")) == expected
