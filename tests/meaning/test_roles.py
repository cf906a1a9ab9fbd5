"""What a column is, from its refType, its numbers and its name."""

import pytest

from dcc.meaning.roles import Role, direction_of, marked_role, named_role, role_by_numbers, scale_named
from dcc.meaning.temperature import Scale

MARKS = {
    Role.REFERENCE: "basic_referenceValue, basic_tableIndex0 basic_referenceValue",
    Role.NOMINAL: "basic_nominalValue, nominalValue, length_nominalLength, basic_calibrationValue",
    Role.INDICATION: "basic_measuredValue, basic_indicationValue, measurementValue",
    Role.ERROR: "gp_measurementError, basic_deviation, length_deviationFromNominalLength, x_errorOfIndication",
    Role.CORRECTION: "table_correction, x_measurementCorrection",
    Role.NONE: "basic_referenceTemperature, basic_referencedValue, math_standardDeviation, curve_fittedError, "
    "length_upperDeviationFo, basic_toleranceLimitLower, basic_mean",
}
NAMES = {
    Role.REFERENCE: "Reference, Valeur de référence, Bezugswert, Reading of the reference, Anzeige Normal",
    Role.NOMINAL: "Nennwert, Set point, Calibration point, Valor nominal",
    Role.INDICATION: "Reading after correction, Anzeigewert, Lectura, Indicated measured value probe, Istwert",
    Role.ERROR: "Error 2, Messabweichung, Erreur d'indication, Deviation from nominal, Écart, Relative error [%]",
    Role.CORRECTION: "Korrektur, Corrección, Compensation, Value of the correction, Correction of the indication",
    Role.NONE: "Standard deviation, Fehlergrenze, Maximum permissible error, Correction factor, Écart-type, "
    "Uncertainty of the error, Frequency, Drift of the reference, Temperature after correction",
}


def cases(by_answer):
    return [(text, answer) for answer, texts in by_answer.items() for text in texts.split(", ")]


@pytest.mark.parametrize(("ref_types", "role"), cases(MARKS))
def test_ref_types(ref_types, role):
    assert marked_role(ref_types) is role


@pytest.mark.parametrize(("name", "role"), cases(NAMES))
def test_names(name, role):
    assert named_role(name) is role


def test_a_plain_name_says_nothing_else():
    assert named_role("Error of indication 2", plain=True) is Role.ERROR
    assert named_role("Form error", plain=True) is Role.NONE


SCALES = {
    Scale.LEVEL: "reading after correction, corrected value, ice point, ambient temperature, Istwert",
    Scale.DIFFERENCE: "offset, temperature drift, Korrektur, hysteresis, stability, ΔT, dérive de température",
    None: "x, Lämpö",
}


@pytest.mark.parametrize(("name", "scale"), cases(SCALES))
def test_the_head_of_a_name_gives_its_scale(name, scale):
    assert scale_named(name) is scale


def test_numbers():
    shown, true, slack = [10.2, 20.3], [10.0, 20.0], [0.015, 0.015]
    assert role_by_numbers([0.2, 0.31], shown, true, slack) is Role.ERROR
    assert role_by_numbers([-0.2, -0.3], shown, true, slack) is Role.CORRECTION
    assert role_by_numbers([0.2, -0.3], shown, true, slack) is Role.NONE
    assert role_by_numbers([0.0, 0.0], true, true, slack) is Role.NONE
    assert role_by_numbers([0.01, 0.01], shown, true, [0.5, 0.5]) is Role.NONE  # coarse digits are no evidence


def test_directions():
    labels = ["M1 up", "abwärts", "↑", "A", "up and down"]
    assert list(map(direction_of, labels)) == ["up", "down", "up", "", ""]
