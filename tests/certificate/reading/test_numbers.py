"""Each D-SI form gives the numbers that stand in its XML. Derived ones are worked out by hand in the test."""

import numpy as np
import pytest
from made_up import ERRORS, EVERY_FORM, MICROMETRE, certificate, listed, quantity, real, si, table, text

import dcc

approx = pytest.approx


def form(name):
    return dcc.read(EVERY_FORM).find(name)


def one(content, ref_type="", name="x"):
    return dcc.read(certificate(quantity(name, content, ref_type))).quantities[0]


def test_a_real_number_keeps_its_digits_and_gives_quantities():
    found = form("real")
    assert found.series[0].field("value").tokens == ["1.50E-03"]
    assert found.values.m_as("mm") == approx(1.5)
    assert (found.expanded.m_as("µm"), found.standard.m_as("µm"), found.k, found.probability) == approx(
        (20, 10, 2, 0.95)
    )
    assert [end.m_as("mm") for end in found.interval] == approx([1.48, 1.52])


def test_the_newer_forms_of_uncertainty():
    assert form("expanded").standard.m_as("ohm") == approx(3 / 2.5)
    assert form("standard").standard.m_as("m/s**2") == approx(0.017)
    assert form("standard").expanded is None


def test_a_coverage_interval_need_not_be_symmetric():
    assert [end.m_as("Pa") for end in form("interval").interval] == [6.61, 7.52]
    assert form("interval").standard.m_as("Pa") == 0.24


def test_the_uncertainty_of_a_constant_is_a_standard_one():
    assert form("constant").standard.magnitude == 1.5e-15
    assert form("constant").expanded is None


def test_a_hybrid_gives_the_member_that_is_written_in_the_unit_asked_for():
    assert form("hybrid").magnitudes("°C").tolist() == [20.12]
    assert form("hybrid").magnitudes("K").tolist() == [293.27]


def test_complex_numbers():
    assert form("complex").values.m_as("V") == 3.1 - 4.7j
    assert form("polar").values.m_as("V") == approx(2.2j)
    assert form("complex list").values.m_as("V").tolist() == [31.5 - 33.5j, 32.5 + 34.5j]
    assert form("complex").covariance.matrix.tolist() == [[0.0004, 0.0001], [0.0001, 0.0009]]
    with pytest.raises(dcc.CertificateError, match="no single uncertainty"):
        _ = form("complex").standard


def test_one_uncertainty_applies_to_every_row():
    assert form("list").expanded.m_as("N").tolist() == [0.55] * 3


def test_a_row_overrides_the_unit_and_uncertainty_of_its_list():
    assert form("rows").values.m_as("g") == approx([21.4, 2.25])
    assert form("rows").expanded.m_as("g") == approx([0.44, 0.066])


def test_a_covariance_is_converted_to_the_units_of_its_values():
    covariance = form("correlated").covariance
    assert covariance.labels == ("offset", "leak")
    assert covariance.matrix == approx(np.array([[0.04, -0.003], [-0.003, 0.0009]]))
    assert covariance.si_matrix[0, 1] == approx(-3e-6)
    assert covariance.correlation[0, 1] == approx(-0.003 / (0.2 * 0.03))


def test_several_lists_in_one_quantity_are_not_run_together():
    assert [series.numbers().tolist() for series in form("nested").series] == [[41.1, 42.2], [51.1, 52.2, 53.3]]
    with pytest.raises(dcc.CertificateError, match="2 lists"):
        _ = form("nested").values


def test_an_error_in_degrees_celsius_is_a_difference():
    celsius = real("0.10", r"\degreecelsius", "0.02")
    assert one(celsius, "basic_measurementError").values.m_as("K") == approx(0.1)
    assert one(celsius, "basic_measuredValue").values.m_as("K") == approx(273.25)
    assert one(celsius, "basic_measuredValue").expanded.m_as("K") == approx(0.02)


def test_a_misspelt_unit_is_read_where_its_meaning_is_plain():
    assert one(real("20", r"\degreeCelsius")).magnitudes("K") == approx([293.15])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (real("1,5"), "'1,5' is not a number"),
        (real("1_000"), "is not a number"),
        (real("１２"), "is not a number"),
        (real(""), "is not a number"),
        (real("1", r"\furlong"), "cannot tell which unit"),
        (real("1", ""), "a unit is missing"),
        (listed(""), "has no value"),
        (listed("1 2 3", r"\metre \metre"), "2 entries in <unitXMLList> for 3 values"),
        (listed("1 2", r"\metre \second"), "cannot be given in"),
        (text("ten"), "holds no number"),
    ],
)
def test_what_is_no_clear_number_is_an_error_with_its_line(content, message):
    with pytest.raises(dcc.CertificateError, match=message) as raised:
        _ = one(content).values
    assert raised.value.faults[0].line == certificate("HERE").split(b"\n").index(b"HERE") + 1


def test_too_few_uncertainties_are_not_spread_over_the_rows():
    with pytest.raises(dcc.CertificateError, match="2 entries in <uncertaintyXMLList> for 3 values"):
        _ = one(listed("1 2 3", expanded="0.1 0.2")).expanded


def test_a_table_is_pint_arrays():
    errors = dcc.read(certificate(ERRORS)).table("Errors")
    assert errors.arrays()["Error"].m_as("nm") == approx([0, -1500, 12250, 3100])
    assert list(errors.arrays("de")) == ["Ort", "Abweichung"]
    assert errors.find("basic_measurementError").tolerance.upper.values.m_as("µm") == [5]


def test_a_list_for_each_row_and_columns_of_one_name_are_arrays_too():
    rows = [table(name, quantity("L", real(a)), quantity("d", real(b, MICROMETRE))) for name, a, b in ("A12", "B34")]
    twins = table("Twins", quantity("x", listed("1 2")), quantity("x", listed("3 4")), quantity("k", listed("7")))
    read = dcc.read(certificate(table("Rows", *rows), text("between").replace("noQuantity", "text"), twins))
    arrays = read.table("Rows").arrays()
    assert (arrays["name"], arrays["L"].m_as("m").tolist(), arrays["d"].m_as("µm").tolist()) == (
        ["A", "B"],
        [1, 3],
        [2, 4],
    )
    assert {name: each.magnitude.tolist() for name, each in read.table("Twins").arrays().items()} == {
        "x": [1, 2], "x #2": [3, 4], "k": [7, 7],
    }  # fmt: skip


def test_a_table_is_a_pandas_frame():
    frame = dcc.read(certificate(ERRORS)).table("Errors").to_pandas()
    assert frame["Error"].tolist() == [0, -1.5, 12.25, 3.1]
    assert frame["Error U"].tolist() == [0.21, 0.22, 0.23, 0.3]
    assert (frame["Error unit"][0], frame["Error verdict"][2]) == ("µm", "fail")


def test_columns_of_unequal_length_are_no_table():
    uneven = table("T", quantity("a", listed("1 2 3")), quantity("b", listed("1 2")))
    with pytest.raises(dcc.CertificateError, match="equal length"):
        dcc.read(certificate(uneven)).table("T").arrays()


def test_members_of_a_hybrid_that_differ_in_length_are_no_array():
    hybrid = si("hybrid", listed("1 2 3"), listed("1000 2000 3000 4000", r"\milli\metre"))
    with pytest.raises(dcc.CertificateError, match="unequal length"):
        dcc.read(certificate(table("T", quantity("a", hybrid)))).table("T").arrays()


def test_one_temperature_for_all_rows_is_an_array():
    columns = table("T", quantity("x", listed("1 2")), quantity("t", listed("20", r"\degreecelsius")))
    assert dcc.read(certificate(columns)).table("T").arrays()["t"].m_as("K") == approx([293.15] * 2)


@pytest.mark.parametrize("part", ["k", "expanded", "standard", "interval"])
def test_an_uncertainty_without_its_value_is_an_error(part):
    hybrid = si("hybrid", real("1"), real("9", expanded="0.1").replace("<si:value>9</si:value>", ""))
    with pytest.raises(dcc.CertificateError, match="without its value"):
        getattr(one(hybrid), part)


def test_a_label_and_a_time_are_kept():
    series = one(si("real", label="R 0", value="1", unit=r"\one", dateTime="2026-01-01T10:00:00")).series[0]
    assert (series.labels, series.field("time").tokens) == (["R 0"], ["2026-01-01T10:00:00"])
