import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from dcc.errors import InputError
from dcc.execution import using
from dcc.settings.uncertain import UncertainKeys
from dcc.uncertainty.conformity import decide, en
from dcc.uncertainty.coverage import Coverage, coverage_factor, implied_dof, region_factor
from dcc.uncertainty.montecarlo import MAX_TRIALS, MonteCarlo
from dcc.uncertainty.rounding import decimals_for, round_uncertainty, round_value, written
from dcc.units.quantities import quantity


@pytest.mark.parametrize(
    ("keys", "value", "u", "dof"),
    [  # closed forms of JCGM 100, 4.2 and 4.3, in SI units
        ({"u": "2 mm"}, 0, 2e-3, math.inf),
        ({"value": "1 m", "U": "3 mm", "k": 2, "dof": 9}, 1, 1.5e-3, 9),
        ({"half_width": "3 K"}, 0, math.sqrt(3), math.inf),
        ({"half_width": "6 K", "distribution": "triangular"}, 0, math.sqrt(6), math.inf),
        ({"half_width": "2 K", "distribution": "arcsine"}, 0, math.sqrt(2), math.inf),
        ({"resolution": "12 V"}, 0, math.sqrt(12), math.inf),
        ({"s": "6 g", "n": 9}, 0, 2e-3, 8),
        ({"readings": ["1 m", "200 cm", "3 m"]}, 2, 1 / math.sqrt(3), 2),
        ({"value": "200 V", "u": "0.1 %"}, 200, 0.2, math.inf),
        ({"value": "-500 mm", "u": "0.2 µm + 2 µm/m"}, -0.5, 1.2e-6, math.inf),
        ({"value": "20 °C", "u": "0.1 °C"}, 293.15, 0.1, math.inf),
        ({"value": "68 °F", "u": "0.9 °F"}, 293.15, 0.5, math.inf),
        ({"value": "50 %", "u": "2 % of value"}, 0.5, 0.01, math.inf),
    ],
)
def test_each_form_of_an_uncertain_input(keys, value, u, dof):
    estimate = UncertainKeys.parse(keys).estimate()
    assert (estimate.si_value, estimate.si_u, estimate.dof) == approx((value, u, dof))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"U": "1 mm"}, "needs 'k'"),
        ({"u": "1 mm", "k": 2}, "goes only with 'U'"),
        ({"u": "1 mm", "half_width": "1 mm"}, "both"),
        ({"u": "-1 mm"}, "negative"),
        ({"u": 1e308}, "too large"),
        ({"value": "1 mm", "u": "1 K"}, "not the same kind"),
        ({"value": "0 V", "u": "1 %"}, "relative uncertainty of zero"),
        ({"value": "1,5 mm"}, "cannot tell which number"),
        ({"value": "-300 °C"}, "absolute zero"),
        ({"u": "1 mm", "dof": math.nan}, "not allowed"),
    ],
)
def test_an_input_that_makes_no_sense_is_refused(keys, message):
    with pytest.raises(InputError, match=message):
        UncertainKeys.parse(keys).estimate()


def test_coverage_factors_match_table_g2_of_the_gum():
    assert coverage_factor(0.9545, [1, 2, 5, 10, 50, math.inf]) == approx(
        [13.97, 4.53, 2.65, 2.28, 2.05, 2.0], abs=0.005
    )
    assert implied_dof(2.28, 0.9545) == approx(10, abs=0.2)
    assert implied_dof(2, 0.95) == math.inf
    assert region_factor(0.95, 2) == approx(2.45, abs=0.005)  # JCGM 102, table 1


def test_a_fixed_k_states_the_probability_that_it_really_covers():
    # With one degree of freedom, t is Cauchy's distribution.
    assert Coverage.fixed(2).expand(quantity(1), 1).probability == approx(2 * math.atan(2) / math.pi)


@pytest.mark.parametrize(
    ("value", "expanded", "expected"),
    [
        (1.23456, 0.0996, ("1.23", "0.10")),
        (10.0, 0.0125, ("10.000", "0.013")),
        (50000838.4, 1234, ("50000800", "1200")),
        (-0.0004, 0.02, ("0.000", "0.020")),
        (2.675, 0.11, ("2.68", "0.11")),
    ],
)
def test_u_has_two_digits_and_the_value_matches(value, expanded, expected):
    assert (written(round_value(value, decimals_for(expanded))), written(round_uncertainty(expanded))) == expected


@given(st.floats(-1e12, 1e12), st.floats(1e-9, 1e9))
def test_rounding_moves_a_value_by_at_most_half_a_digit(value, expanded):
    shown = float(written(round_value(value, decimals_for(expanded))))
    assert abs(shown - value) <= 0.5001 * 10.0 ** -decimals_for(expanded) + 1e-14 * abs(value)
    assert float(written(round_uncertainty(expanded))) == approx(expanded, rel=0.05)


@pytest.mark.parametrize(
    ("rule", "expected"),
    [  # ILAC G8:2019, 4.2.1 to 4.2.3, for limits of ±10 and U = 2
        ("simple", "pass pass pass pass fail fail fail"),
        ("guard-band", "pass pass fail fail fail fail fail"),
        ("non-binary", "pass pass conditionalPass conditionalPass conditionalFail conditionalFail fail"),
    ],
)
@pytest.mark.parametrize("sign", [1, -1])
def test_decision_rules(rule, expected, sign):
    errors = quantity(sign * np.array([0, 8, 8.1, 10, 10.1, 12, 12.1]), "µm")
    found = decide(errors, quantity(2000, "nm"), lower=quantity(-0.01, "mm"), upper=quantity(10, "µm"), rule=rule)
    assert " ".join(found.verdicts) == expected


def test_en_has_the_sum_of_squares_under_the_root():
    assert en(quantity(20.5, "°C"), quantity(0.3, "K"), quantity(293.15, "K"), quantity(400, "mK")) == approx(1)


def _normal_and_square(generator, trials):
    x = generator.standard_normal(trials)
    return np.column_stack([x, x**2 + 5])


def test_monte_carlo_gives_the_same_trials_on_any_number_of_workers():
    runs = []
    for workers in (1, 3):
        with using(workers=workers):
            runs.append(MonteCarlo(seed=7).simulate(_normal_and_square))
    assert np.array_equal(runs[0].samples, runs[1].samples)
    assert not np.array_equal(runs[0].samples[:100], MonteCarlo(100, seed=8).simulate(_normal_and_square).samples)


def test_adaptive_monte_carlo_stops_when_the_digits_asked_for_are_right():
    rough, fine = (MonteCarlo(digits=digits, shortest=False).simulate(_normal_and_square) for digits in (1, 2))
    assert rough.stable
    assert rough.trials < fine.trials < MAX_TRIALS
    assert fine.u == approx([1, math.sqrt(2)], abs=0.01)  # χ² with one degree of freedom has variance 2
    low, high = fine.interval(0.95)
    assert (low[1], high[1]) == approx((5, 5 + 3.841), abs=0.05)


def test_a_trial_without_a_result_is_not_dropped():
    with pytest.raises(InputError, match="gave no finite result"):
        MonteCarlo(1000).simulate(lambda generator, trials: np.sqrt(generator.normal(1, 1, trials)))
