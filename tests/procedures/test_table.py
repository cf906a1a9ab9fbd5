import pytest
from pytest import approx
from support import drafted

import dcc

JOB = 'procedure = "table"\nresults = "r.csv"\n'
K = "coverage = { k = 2 }\n"


def written(quantity, part="value"):
    return list(quantity.series[-1].field(part).tokens)


def test_numbers_keep_the_digits_of_the_sheet(tmp_path):
    sheet = "weight,nominal [g],mass [g],U [g]\n007,1,1.000020,0.000030\nTotal,2,1.99990,0.00010\n"
    certificate, warnings = drafted(tmp_path, JOB + K, {"r.csv": sheet})
    mass = certificate.find("table_mass")
    assert (written(mass), written(mass, "expanded"), mass.k[0]) == (
        ["1.000020", "1.99990"],
        ["0.000030", "0.00010"],
        2,
    )
    assert certificate.find("weight").labels() == ["007", "Total"]
    assert warnings == ()


def test_an_error_in_celsius_is_a_difference(tmp_path):
    sheet = "reference [°C],error [°C],U [mK]\n20.00,0.125,30\n"
    certificate, _ = drafted(tmp_path, JOB + K, {"r.csv": sheet})
    error = certificate.find("basic_measurementError")
    assert (error.unit.symbol, written(error), written(error, "expanded")) == ("K", ["0.125"], ["0.030"])
    assert certificate.find("basic_referenceValue").magnitudes("K") == approx([293.15])


def test_the_kelvin_twin_of_a_rounded_celsius_value_is_not_held_to_more_digits(tmp_path):
    sheet = "reference [°C],indication [°C],error [K],U [K]\n1390.0,1391.8,1.7,1.3\n"
    assert drafted(tmp_path, JOB + K, {"r.csv": sheet})[1] == ()
    with pytest.raises(dcc.InputError, match="error-arithmetic"):
        drafted(tmp_path, JOB + K, {"r.csv": sheet.replace("1.7", "1.6")})


def test_a_relative_u_and_tolerance_of_an_error_are_shares_of_the_reference(tmp_path):
    sheet = "reference [N],error [N],U(error) [%]\n100,0.21,0.12\n200,0.31,0.12\n"
    more = 'columns.error.conformity = { tolerance = "0.2 %", rule = "simple" }'
    error = drafted(tmp_path, JOB + K + more, {"r.csv": sheet})[0].find("basic_measurementError")
    assert (written(error, "expanded"), error.verdicts) == (["0.12", "0.24"], ("fail", "pass"))


def test_a_standard_uncertainty_is_expanded_and_rounded(tmp_path):
    sheet = "length [mm],u [µm],k\n10.00012345,0.1234,2.28\n"
    certificate, _ = drafted(tmp_path, JOB + "coverage = { probability = 0.9545 }", {"r.csv": sheet})
    length = certificate.find("length")
    assert (written(length), written(length, "expanded"), written(length, "k")) == (["10.00012"], ["0.00028"], ["2.28"])


@pytest.mark.parametrize(
    ("more", "sheet", "message"),
    [
        (K, "a [m],b [m]\n1,2\n", "no result has an uncertainty"),
        ("", "a [m],U [m]\n1,2\n", "without its coverage factor"),
        ("", "a [m],U [m],k\n1,2,2.9\n", "coverage probability of these k is not known"),
        (K, "a [m],U [m]\n1,0\n", "cell B2"),
        (K, "I [A],U [V]\n1,2\n", "if it is a result, rename it"),
        (K, "a [m],U [m],b\n1,1,2\n2,1,n/a\n", "cell C3"),
        (K + "columns.lenght.name = 'L'", "length [m],U [m]\n1,2\n", "did you mean 'length'"),
        (
            K,
            "reference [V],indication [V],error [V],U [V]\n1.000,1.010,-0.010,0.002\n",
            "the certificate would be wrong",
        ),
    ],
)
def test_a_sheet_that_could_mislead_is_refused(tmp_path, more, sheet, message):
    with pytest.raises(dcc.InputError, match=message):
        drafted(tmp_path, JOB + more, {"r.csv": sheet})
