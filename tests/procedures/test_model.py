"""Expected values are closed forms."""

import contextlib
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from support import drafted

import dcc
from dcc.procedures.common.equations.terms import parse
from dcc.procedures.common.equations.typesetting import latex, plain
from dcc.procedures.model import PROCEDURE
from dcc.units.quantities import unit_of

INPUTS = {
    "x": {"value": "2 m", "u": "1 mm"},
    "y": {"value": "50 cm", "u": "1 mm"},
    "lambda": {"value": "633 nm", "u": "1 nm"},
    "a": {"value": "30 °", "u": "0.1 °"},
    "t": {"value": "25 °C", "u": "0.1 °C"},
    "t0": "20 °C",
    "T0": "293.15 K",
    "dt": {"value": "0.5 K", "u": "0.1 K"},
    "alpha": "1e-3 /K",
    "L": {"value": "3 dB", "u": "0.1 dB"},
}


def outcome(equation, unit=None, **more):
    output = {"equation": equation, **({"unit": unit} if unit else {})}
    return PROCEDURE.run(PROCEDURE.settings.parse({"inputs": INPUTS, "outputs": {"z": output}, **more}))


@pytest.mark.parametrize(
    ("equation", "unit", "value", "u", "stated_in"),
    [
        ("x + y", "mm", 2500, math.sqrt(2), "mm"),
        ("x - x + y", None, 0.5, 1e-3, "m"),
        ("-x^2", "m^2", -4, 4e-3, "m²"),
        ("2^3^2 * lambda", "µm", 512 * 0.633, 0.512, "µm"),
        ("abs(y - x)", "m", 1.5, math.sqrt(2) * 1e-3, "m"),
        ("hypot(x, y)", "m", math.hypot(2, 0.5), 1e-3, "m"),
        ("sin(a)", None, 0.5, math.cos(math.pi / 6) * math.radians(0.1), ""),
        ("atan2(y, x)", "°", math.degrees(math.atan(0.25)), math.degrees(1e-3 / math.hypot(2, 0.5)), "°"),
        ("y / x", "%", 25, 25 * math.hypot(1 / 500, 1 / 2000), "%"),
        ("t + dt", None, 25.5, math.sqrt(0.02), "°C"),
        ("(t + t0) / 2", "°C", 22.5, 0.05, "°C"),
        ("t", "K", 298.15, 0.1, "K"),
        ("t - t0", "°C", 5, 0.1, "K"),
        ("alpha * (t - T0)", None, 5e-3, 1e-4, ""),
        ("alpha * celsius(t)", None, 0.025, 1e-4, ""),
        ("alpha * kelvin(t)", None, 0.29815, 1e-4, ""),
        ("kelvin(T0 * x / y / 4)", "°C", 20, 293.15 * math.hypot(1 / 500, 1 / 2000), "°C"),
    ],
)
def test_values_units_and_uncertainties(equation, unit, value, u, stated_in):
    result = outcome(equation, unit).results[0].items[0]
    assert (result.quantity.magnitude, result.uncertainty.standard.magnitude) == approx((value, u))
    assert unit_of(result.quantity).symbol == stated_in


@pytest.mark.parametrize(
    ("equation", "unit", "message"),
    [
        ("x + dt", None, "x is in m, but dt is in K"),
        ("x + 1", None, "constant with a unit must be an input"),
        ("x * y", "m", "result is in m², not in m"),
        ("exp(x)", None, "needs a plain number"),
        ("10^(L / 20)", None, "needs a plain number"),
        ("alpha * t", None, "from 0 °C or from 0 K"),
        ("t + t0", "°C", "adds up 2 temperatures"),
        ("y / x / alpha", "°C", "a temperature or a difference"),
        ("x + lamda", None, "did you mean 'lambda'"),
        ("x(1 + a)", None, r"write x \* "),
        ("2 x", None, "not a complete expression"),
        ("1,5 * x", None, "decimal point"),
        ("x / 0", None, "no value"),
        ("x * 9^9^9", None, "not a finite number"),
        ("sqrt(y - x) * sqrt(x)", None, "no value"),
        ("(y / x - 1)^0.5", None, "no value"),
        ("t0", None, "would be zero"),
        ("__import__('os')", None, "cannot stand in an equation"),
        ("x.real", None, "cannot stand in an equation"),
        ("x" + " + x" * 600, None, "past the limit of 2000"),
        ("-" * 400 + "x", None, "past the limit of 150"),
        ("(" * 900 + "x" + ")" * 900, None, "not a complete expression"),
    ],
)
def test_an_equation_that_is_wrong_or_could_be_misread_is_refused(equation, unit, message):
    with pytest.raises(dcc.InputError, match=message):
        outcome(equation, unit)


def test_likely_slips_are_warned_of():
    unused, factor = outcome("100 * y / x", "%").warnings
    assert "lambda, a, t" in unused
    assert "factor 100" in factor


def test_contradicting_correlations_are_refused():
    pairs = [{"between": ["x", "y", "lambda"], "r": -0.9}]
    with pytest.raises(dcc.InputError, match="contradict"):
        outcome("x + y", correlations=pairs)


def test_monte_carlo_handles_a_kink_that_first_order_cannot():
    found = outcome("abs(x - 4 * y)", "mm", monte_carlo={"trials": 200_000})
    # The folded normal distribution.
    assert found.results[0].items[0].quantity.magnitude == approx(math.sqrt(17 * 2 / math.pi), rel=0.01)
    assert found.facts[0].value == "not-validated"


@pytest.mark.parametrize("more", ["", "monte_carlo = { trials = 20_000 }"])
def test_outputs_that_use_one_another_keep_their_correlation(tmp_path, more):
    job = f"""procedure = "model"
{more}
inputs = {{ a = {{ value = "20 °C", u = "0.3 K" }}, b = {{ value = "1 K", u = "0.4 K" }} }}
outputs.first = "a"
outputs.second = {{ equation = "first + b", conformity = {{ upper = "21.5 °C", rule = "non-binary" }} }}"""
    certificate, _ = drafted(tmp_path, job)
    assert dcc.validate(certificate, strict=True).valid
    assert certificate.find("uncertainty_covariance").covariance.correlation[0, 1] == approx(0.6, abs=0.02)
    assert certificate.find("model_second").magnitudes("°C") == approx(21, abs=0.02)
    assert certificate.verdict == "conditionalPass"


def test_the_cmc_widens_a_monte_carlo_interval(tmp_path):
    job = 'procedure = "model"\nmonte_carlo.trials = 50_000\ninputs.a = { value = "20 °C", half_width = "1 K" }\n'
    certificate, warnings = drafted(tmp_path, job + 'outputs.y = { equation = "a", cmc = "2.0 K" }\noutputs.z = "a"')
    assert [end.m_as("°C") for end in certificate.find("model_y").interval] == approx([18, 22], abs=0.11)
    assert warnings == ()


def test_an_equation_is_typeset():
    term = parse("l_s * (1 - alpha * dT) / sqrt(x^2) - -x", ["l_s", "alpha", "dT", "x"])
    expected = r"\frac{l_{s} \cdot \left( 1 - \alpha \cdot \mathrm{dT} \right)}{\sqrt{{x}^{2}}} - \left( -x \right)"
    assert latex(term) == expected


_EXPRESSIONS = st.recursive(
    st.sampled_from([*INPUTS, "2", "0", "0.5", "pi", "1e308"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/^"), inner)
        | st.builds(
            "{}({})".format, st.sampled_from(["-", "sqrt", "ln", "exp", "asin", "abs", "celsius", "tan"]), inner
        )
    ),
    max_leaves=6,
)


@settings(max_examples=200)
@given(_EXPRESSIONS)
def test_what_is_printed_is_what_was_computed_and_nothing_crashes(text):
    term = parse(text, INPUTS)
    assert parse(plain(term), INPUTS) == term
    with contextlib.suppress(dcc.InputError):
        assert math.isfinite(outcome(text).results[0].items[0].quantity.magnitude)
