"""EURAMET cg-18, version 4.0: its example H1, and cases worked by hand from its section 7.1."""

import math

import pytest
from pytest import approx
from support import drafted

import dcc

JOB = """procedure = "balance"
resolution = "0.1 mg"
readings = "r.csv"
weights = "w.csv"
drift_factor = 1.25
adjusted = false
repeatability = ["100.0006 g", "100.0003 g", "100.0005 g", "100.0004 g", "100.0005 g"]
eccentricity = ["100.0006 g", "100.0004 g", "100.0005 g", "100.0007 g", "100.0005 g"]
coverage = { truncate = true }
"""
READINGS = "weights,indication [g]\nnone,0.0000\nW100,100.0006\nW200 + W20,220.0014\n"
WEIGHTS = """weight,nominal [g],conventional mass [g],U [mg],mpe [mg]
W20,20,20.0000,0.024,0.08
W100,100,99.9999,0.050,0.16
W200,200,200.0001,0.100,0.30
"""
# At 220 g, in mg²: s², d²/12 twice, and the eccentricity.
OF_THE_INDICATION = 0.013 + 2 * 0.1**2 / 12 + (220 * 0.2 / 200) ** 2 / 3


def issued(folder, job=JOB, readings=READINGS, weights=WEIGHTS):
    certificate, warnings = drafted(folder, job, {"r.csv": readings, "w.csv": weights})
    return certificate, certificate.result("balance_errors").find("basic_measurementError"), warnings


def test_example_h1_of_the_guide(tmp_path):
    """Published: U = 0.34 mg with k = 2.87 at zero, and U = 3.94 mg at 220 g, which is 3.9 in two digits."""
    certificate, error, warnings = issued(tmp_path)
    assert error.magnitudes("mg") == approx([0, 0.7, 1.3])
    assert error.expanded.m_as("mg")[[0, 2]] == approx([0.34, 3.9])
    assert error.k[[0, 2]] == approx([2.87, 2.0])
    assert certificate.find("uncertainty_combined").magnitudes("mg")[[0, 2]] == approx([0.118, 1.97])
    assert certificate.find("balance_standardDeviation").magnitudes("mg") == approx(0.11)
    assert certificate.find("balance_offCentreMaximum").magnitudes("mg") == approx(0.2)
    assert b"0.0000 100.0006 220.0014" in certificate.xml
    assert warnings == () and dcc.validate(certificate, strict=True).valid


def combined(certificate):
    return certificate.find("uncertainty_combined").magnitudes("mg")[-1]


def test_after_an_adjustment_only_the_weights_density_is_left_of_buoyancy(tmp_path):
    certificate, _, _ = issued(tmp_path, JOB.replace("false", "true"))
    of_the_weights = (0.124 / 2) ** 2 + (1.25 * 0.124) ** 2 / 3 + (0.38 / 4) ** 2 / 3
    assert combined(certificate) == approx(math.sqrt(OF_THE_INDICATION + of_the_weights), abs=5e-4)


def test_weights_that_are_known_by_their_class(tmp_path):
    job = JOB.replace("false", "true").replace("drift_factor = 1.25", "")
    certificate, error, _ = issued(
        tmp_path, job, weights="weight,nominal [g],mpe [mg]\nW20,20,0.08\nW100,100,0.16\nW200,200,0.30"
    )
    assert error.magnitudes("mg") == approx([0, 0.6, 1.4])
    assert combined(certificate) == approx(math.sqrt(OF_THE_INDICATION + (2 + 1 / 16) * 0.38**2 / 3), abs=5e-4)


def test_a_balance_with_two_intervals(tmp_path):
    readings = "weights,indication [g],d [mg]\nnone,0.0000,0.1\nW200 + W20,220.001,1\n"
    certificate, _, _ = issued(tmp_path, JOB.replace('"0.1 mg"', '{ column = "d" }'), readings)
    at_zero, under_load = (certificate.find(f"Resolution {where}") for where in ("at zero", "under load"))
    assert at_zero.magnitudes("mg") == approx([0.1 / math.sqrt(12)] * 2, rel=2e-3)
    assert under_load.magnitudes("mg") == approx([0, 1 / math.sqrt(12)], rel=2e-3)


def test_order_units_and_tables_in_place_of_lists_change_nothing(tmp_path):
    _, error, _ = issued(tmp_path)
    (tmp_path / "s.csv").write_text("indication [mg]\n100000.5\n100000.4\n100000.5\n100000.3\n100000.6\n")
    job = "\n".join('repeatability = "s.csv"' if "repeat" in line else line for line in JOB.splitlines())
    readings = "indication [kg],weights\n0.2200014,w20+W200\n0.1000006,W100\n0.0000000,none\n"
    header, *rows = WEIGHTS.splitlines()
    _, turned, _ = issued(tmp_path, job, readings, "\n".join([header, *rows[::-1]]))
    assert turned.magnitudes("mg")[::-1] == approx(error.magnitudes("mg"))
    assert turned.expanded.m_as("mg")[::-1] == approx(error.expanded.m_as("mg"))


def test_correct_takes_the_errors_and_not_a_side_test(tmp_path):
    certificate, _, _ = issued(tmp_path)
    (tmp_path / "x.csv").write_text("reading [g]\n100.0006\n")
    assert dcc.correct(certificate, tmp_path / "x.csv").values.m_as("g") == approx([99.9999], abs=1e-6)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"readings": READINGS.replace("W200 + W20", "W200")}, "r.csv:4: the indication is far from the load"),
        ({"weights": WEIGHTS.replace("U [mg]", "U [g]")}, "beyond its mpe"),
        ({"job": JOB.replace('"100.0003 g", "100.0005 g", ', "")}, "3 weighings"),
    ],
)
def test_doubts_are_told(tmp_path, changes, message):
    assert any(message in warning for warning in issued(tmp_path, **changes)[2])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"readings": READINGS.replace("W100", "W10")}, "A3.*there is no weight 'W10'"),
        ({"readings": READINGS.replace("W200 + W20", "W100 + W100")}, "on the pan twice"),
        ({"readings": READINGS.replace("none", "")}, "A2"),
        ({"readings": READINGS.replace(" [g]", "")}, "unit"),
        ({"weights": WEIGHTS.replace("W20,", "W100,")}, "another weight has this name"),
        ({"weights": WEIGHTS.replace("conventional mass", "certified")}, "add a column 'conventional mass'"),
        ({"job": JOB.replace("drift_factor = 1.25", "")}, "add drift_factor"),
        ({"job": JOB.replace("adjusted = false", "")}, "adjusted"),
        ({"job": JOB.replace("100.0003 g", "100.0003 mm")}, r"repeatability\[2\]"),
        ({"job": JOB.replace('eccentricity = ["100.0006 g"', 'eccentricity = ["0 g"')}, "under load"),
    ],
)
def test_what_cannot_be_evaluated_is_refused(tmp_path, changes, message):
    with pytest.raises(dcc.InputError, match=message):
        issued(tmp_path, **changes)
