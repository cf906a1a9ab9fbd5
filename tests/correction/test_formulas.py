"""A certificate's own equations. Expected values are from IEC 60751, closed forms, or dcclib's evaluator."""

import made_up
import numpy as np
import pytest
from made_up import listed, real, table
from pytest import approx
from support import TABLES, drafted

import dcc
from dcc.errors import InputError
from dcc.units.quantities import quantity

OHM, CELSIUS, KELVIN, VOLT, ONE = r"\ohm", r"\degreecelsius", r"\kelvin", r"\volt", r"\one"
# IEC 60751, table A.1.
PT100 = {-100: 60.26, -50: 80.31, 0: 100.00, 100: 138.51, 200: 175.86, 400: 247.09}


def op(name, *operands):
    def operand(each):
        if not isinstance(each, str):
            return f"<cn>{each}</cn>"
        return each if each.startswith("<") else f'<ci xref="{each}">{each}</ci>'

    return f"<apply><{name}/>{''.join(map(operand, operands))}</apply>"


def formula(body, name="y", xml_id="f"):
    declared = f'<declare type="fn"><ci>{name}</ci><lambda><bvar><ci xref="x">x</ci></bvar>{body}</lambda></declare>'
    math = f'<math xmlns="http://www.w3.org/1998/Math/MathML" id="{xml_id}">{declared}</math>'
    return f"<dcc:formula><dcc:mathml>{math}</dcc:mathml></dcc:formula>"


def number(xml_id, value, unit, expanded=None):
    return f'<dcc:quantity id="{xml_id}">{real(value, unit, expanded, label=xml_id)}</dcc:quantity>'


def samples(inputs, input_unit, outputs=None, output_unit=None, title=""):
    found = f'<dcc:quantity id="x" refType="basic_formulaInputQuantity">{listed(inputs, input_unit)}</dcc:quantity>'
    if outputs:
        found += f'<dcc:quantity refId="f">{made_up.name(title)}{listed(outputs, output_unit)}</dcc:quantity>'
    return found


def points(references, unit, indications, shown_in, expanded):
    reference = made_up.quantity("", listed(references, unit), "basic_referenceValue")
    return table(
        "Points", reference, made_up.quantity("", listed(indications, shown_in, expanded), "basic_measuredValue")
    )


def applied(data, value, unit, **keys):
    stated = made_up.quantity("Mass", real(1, r"\gram", 0.1))  # a certificate without any U is not valid
    return dcc.correct(made_up.certificate(*data, stated), quantity(value, unit), **keys)


def platinum(a=3.9083e-3, c=(0, -4.183e-12)):
    further = [made_up.quantity("", real(each, r"\kelvin\tothe{-4}", label="c")) for each in c]
    stated = number("R_0", 0.1, r"\kilo\ohm"), number("A", a, r"\kelvin\tothe{-1}"), number("B", -5.775e-7, ONE)
    return table("Coefficients", *stated, *further)


@pytest.mark.parametrize("name", ["dcclib_formula", "dcc_gp_temperatur_resistance_v12"])
def test_ptbs_resistance_thermometer(name, shared, tmp_path):
    certificate = shared / f"certificates/{name}.xml"
    result = dcc.correct(certificate, quantity(119.44265, "Ω"), uncertainty="1 mΩ")
    slope = 100.0225 * (0.0039155 - 2 * 6.469e-7 * 50)
    assert result.values.m_as("°C") == approx(50, abs=5e-5) and result.corrections is None
    assert result.expanded.m_as("K") == approx(np.hypot(0.0047, 0.002) / slope, rel=0.01)
    forwards = dcc.correct(certificate, quantity(50, "°C"))
    assert (forwards.values.m_as("Ω"), forwards.expanded.m_as("Ω")) == approx((119.4426435, 0.0047), abs=3e-5)
    with pytest.raises(InputError, match="outside the calibrated range"):
        dcc.correct(certificate, quantity(138.5, "Ω"))
    (tmp_path / "r.csv").write_text("R [Ω]\n119.44265\n", encoding="utf-8")
    lines = dcc.correct(certificate, tmp_path / "r.csv").content.decode("utf-8-sig").splitlines()
    assert lines == ["R [Ω],corrected [°C],U [K],k", "119.44265,50.000,0.012,2.0"]


def test_against_dcclibs_evaluator(shared):
    """Its extractor would download PTB's schema, so the evaluator is given the formula and the coefficients."""
    from dcclib.extraction.formulae.mathml_sympy_converter import convert_mathml_node

    path = shared / "certificates/dcclib_formula.xml"
    peer = convert_mathml_node(next(dcc.read(path).root.iter("{*}declare")))
    temperatures = np.random.default_rng(1).uniform(0, 59, 8).tolist()
    results = peer.evaluate({"R0": 100.0225, "A": 0.0039155, "B": -6.469e-7, "T": temperatures})
    ohms = [float(result.output) for result in results]
    assert dcc.correct(path, quantity(temperatures, "°C")).values.m_as("Ω") == approx(ohms, rel=1e-12)
    assert dcc.correct(path, quantity(ohms, "Ω")).values.m_as("°C") == approx(temperatures, abs=1e-9)


def test_coefficients_by_their_symbols_on_both_sides_of_zero():
    result = applied([platinum()], list(PT100.values()), "Ω")
    assert result.values.m_as("°C") == approx(list(PT100), abs=0.015)  # the table has two decimals
    assert np.isnan(result.expanded.magnitude).all() and any("does not say in which range" in n for n in result.notes)
    with pytest.raises(InputError, match="outside the calibrated range"):  # without C, there is no curve below zero
        applied([platinum(c=())], 80.31, "Ω")


TABLE = points("0 100 200 400", CELSIUS, "100.0000 138.5055 175.8560 247.0920", OHM, "0.004")
AT_150 = 100 * (1 + 3.9083e-3 * 150 - 5.775e-7 * 150**2)


def test_a_table_that_contradicts_the_coefficients_is_used_instead():
    result = applied([TABLE, platinum(a=3.85e-3)], AT_150, "Ω")
    assert result.values.m_as("°C") == approx(150, abs=1e-6)
    assert any("the table contradicts it" in note for note in result.notes)
    for keys, reading in (({"formula": 1}, (AT_150, "Ω")), ({}, (150, "°C"))):
        with pytest.raises(InputError, match="contradicts"):
            applied([TABLE, platinum(a=3.85e-3)], *reading, **keys)


def test_a_thermistors_table_alone_covers_the_truth():
    kelvin = np.arange(273.15, 354, 20)
    between = kelvin[:-1] + 10

    def ohms(t):
        return 10e3 * np.exp(3900 * (1 / t - 1 / 298.15))

    data = points(" ".join(map(str, kelvin)), KELVIN, " ".join(f"{r:.2f}" for r in ohms(kelvin)), OHM, "0.5")
    result = applied([data], ohms(between), "Ω")
    assert np.all(np.abs(result.values.m_as("K") - between) <= result.expanded.m_as("K"))


def test_steinhart_hart_goes_forwards_with_the_numbers_as_written():
    log = op("ln", "x")
    body = op("divide", 1, op("plus", "a", op("times", "b", log), op("times", "c", op("power", log, 3))))
    data = [formula(body), number("a", 1.129148e-3, ONE), number("b", 2.34125e-4, ONE), number("c", 8.76741e-8, ONE)]
    data.append(samples("1000 10000 30000", OHM, "360.32 298.15 274.82", KELVIN))
    ln = np.log(5000)
    expected = 1 / (1.129148e-3 + 2.34125e-4 * ln + 8.76741e-8 * ln**3)
    assert applied(data, 5, "kΩ").values.m_as("K") == approx(expected, rel=1e-12)
    assert applied(data, expected - 273.15, "°C").values.m_as("Ω") == approx(5000, rel=1e-9)
    with pytest.raises(InputError, match="does not give the sample values"):
        applied([each.replace("298.15", "299.15") for each in data], 5, "kΩ")


def test_units_of_coefficients_count_and_their_uncertainties_add():
    body = op("plus", "a", op("times", "b", "x"))
    data = [
        formula(body),
        number("a", 4000, r"\micro\ampere", 2),
        number("b", 16, r"\milli\ampere\mega\pascal\tothe{-1}", 0.004),
    ]
    result = applied([*data, samples("0 1000", r"\kilo\pascal")], 12, "mA")
    assert (result.values.m_as("kPa"), result.expanded.m_as("kPa")) == approx((500, (0.002 + 0.002) / 0.016))
    assert any("nothing in the certificate confirms" in note for note in result.notes)


SHOWN = points("0 5 10", VOLT, "0.000 5.125 10.500", VOLT, "0.002")
SQUARE = op("times", "b", op("power", "x", 2))


def test_the_table_shows_what_a_formula_in_one_unit_means():
    per_volt = r"\volt\tothe{-1}"
    inverted = [formula(op("plus", "x", SQUARE)), number("b", 0.005, per_volt), samples("0 10", VOLT)]
    result = applied([SHOWN, *inverted], 2.53125, "V")
    assert (result.values.magnitude, result.expanded.magnitude) == approx((2.5, 0.002))
    with pytest.raises(InputError, match="--readings-are inputs or --readings-are outputs"):
        applied(inverted, 2.53125, "V")
    assert applied(inverted, 2.53125, "V", readings_are="outputs").values.magnitude == approx(2.5)
    assert applied(inverted, 2.5, "V", readings_are="inputs").values.magnitude == approx(2.53125)
    with pytest.raises(InputError, match="contradicts"):
        applied([SHOWN, *inverted], 2.5, "V", readings_are="inputs")
    named = [formula(SQUARE), number("b", 0.005, per_volt), samples("0 10", VOLT, "0 0.5", VOLT, "Correction")]
    assert applied(named, 2, "V").values.magnitude == approx(2.02)


def test_the_formula_of_an_uncertainty_corrects_nothing():
    data = [formula(op("times", "b", "x"), "U"), number("b", 1e-4, ONE), samples("0 10", VOLT, "0 0.001", VOLT, "U")]
    result = applied([points("0 10", VOLT, "0.000 10.001", VOLT, "0.002"), *data], 5, "V")
    assert result.notes[0].endswith("basic_referenceValue")


def test_pieces_and_other_operations():
    below = f"<piece>{op('minus', op('root', op('minus', 'x')))}{op('lt', 'x', 0)}</piece>"
    above = op("log", "<logbase><cn>2</cn></logbase>", op("plus", "x", '<cn type="e-notation">10<sep/>-1</cn>'))
    data = [formula(f"<piecewise>{below}<otherwise>{above}</otherwise></piecewise>")]
    data.append(samples("-9 7", VOLT, "-3 3", r"\ampere"))
    assert applied(data, [-4, 3], "V").values.m_as("A") == approx([-2, 2])
    assert applied(data, [-2, 2], "A").values.m_as("V") == approx([-4, 3])


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (op("factorial", "x"), "the operation <factorial> is not known"),
        ("<apply><csymbol>__import__</csymbol><ci>x</ci></apply>", "<__import__> is not known"),
        (op("divide", "x"), "<divide> cannot take 1 operands"),
        (op("plus", "x", "<ci>q</ci>"), "its 'q' is not a single number"),
        (op("plus", "x", "<cn>1,5</cn>"), "'1,5' is not a real number"),
        (op("plus", *["x"] * 1000), "past the limit of 1000 elements"),
        (op("times", "x", "x"), "cannot be inverted"),
    ],
    ids=range(7),
)
def test_what_cannot_be_evaluated_is_named(body, message):
    with pytest.raises(InputError, match=message):
        applied([formula(body), samples("-2 2", VOLT, "4 4", r"\ampere")], 1, "A")


def fitted(folder, errors, keys):
    lines = [
        f"{10 * at},{10 * at + error + noise:.3f}" for at, error in enumerate(errors) for noise in (-0.001, 0, 0.001)
    ]
    job = f'procedure = "comparison"\nreadings = "r.csv"\nbudget = [{{ name = "R", U = "10 mK", k = 2 }}]\n{keys}'
    return drafted(folder, job, {"r.csv": "\n".join(["reference [°C],indication [°C]", *lines])})[0]


def test_a_curve_that_misses_its_table_is_not_used(tmp_path):
    errors = [0.004 * t - 0.00002 * t**2 for t in range(0, 201, 10)]
    xml = fitted(tmp_path, errors, "curve = { degree = 1 }").xml
    readings = quantity(np.arange(0, 201, 10) + np.array(errors), "°C")
    result = dcc.correct(xml, readings)
    assert np.all(np.abs(result.values.magnitude - np.arange(0, 201, 10)) <= result.expanded.magnitude)
    assert "Fitted curve" in dcc.correct(fitted(tmp_path, errors, "curve = { degree = 2 }"), readings).notes[0]


def test_a_line_through_a_parabola_as_release_0_1_0_issued_it():
    result = dcc.correct(TABLES / "misfit.xml", quantity(0, "°C"))
    assert result.values.magnitude == approx(0, abs=1e-9)
    assert any("the table contradicts it" in note for note in result.notes)
