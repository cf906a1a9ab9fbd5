"""The worked examples of JCGM 100, annex H, and of JCGM 101, section 9, each run as a user's job.

The figures are those that the test suites of GTC and suncal, and unilker/uncertainty, attribute to the standards.
Where more digits are asked for than were published, they were computed with GTC 1.5.2, or by others' Monte Carlo.
"""

import math

import numpy as np
import pytest
from pytest import approx
from support import drafted

import dcc
from dcc.job.running import run
from dcc.procedures.model import PROCEDURE
from dcc.procedures.model.evaluate import set_up
from dcc.settings.points import Points
from dcc.uncertainty.coverage import coverage_factor
from dcc.uncertainty.propagation import propagate, second_order_variance

MILLION = {"trials": 10**6}


class Evaluated:
    def __init__(self, equation, inputs, probability, **more):
        keys = {"outputs": {"y": equation}, "inputs": inputs, "coverage": {"probability": probability}}
        self.settings = PROCEDURE.settings.parse(keys | more)
        self.problem = set_up(self.settings, Points.single())
        self.first = propagate(self.problem.equations, self.problem.inputs)
        self.linear_y, self.budget = self.first.values[0, 0], self.first.at(0).budgets[0]
        self.outcome = PROCEDURE.run(self.settings)
        result = self.outcome.results[0].items[0]
        self.y, self.uncertainty = result.quantity.magnitude, result.uncertainty
        self.u = self.uncertainty.standard.magnitude
        self.interval = [end.magnitude for end in self.uncertainty.interval or ()]

    @property
    def second_order(self):
        return math.sqrt(self.budget.u**2 + second_order_variance(self.problem.equations, self.first)[0, 0])

    @property
    def linear_interval(self):
        half = self.budget.u * coverage_factor(self.settings.coverage.probability, self.budget.dof)
        return [self.linear_y - half, self.linear_y + half]

    @property
    def validation(self):
        return self.outcome.facts[0].value


END_GAUGE = "l_s + d0 + d1 + d2 - l_s*(d_alpha*(theta + Delta) + alpha_s*d_theta)"
END_GAUGE_INPUTS = {  # in nm, °C and 1/°C
    "l_s": {"value": 50000623, "u": 25, "dof": 18},
    "d0": {"value": 215, "u": 5.8, "dof": 24},
    "d1": {"value": 0, "u": 3.9, "dof": 5},
    "d2": {"value": 0, "u": 6.7, "dof": 8},
    "alpha_s": {"value": 11.5e-6, "half_width": 2e-6},
    "d_alpha": {"value": 0, "half_width": 1e-6, "dof": 50},
    "d_theta": {"value": 0, "half_width": 0.05, "dof": 2},
    "theta": {"value": -0.1, "u": 0.2},
    "Delta": {"value": 0, "half_width": 0.5, "distribution": "arcsine"},
}


def test_h1_end_gauge():
    found = Evaluated(END_GAUGE, END_GAUGE_INPUTS, 0.99)
    assert found.y == approx(50000838, abs=1e-6)
    assert (found.u, found.budget.dof) == approx((31.6639, 16.752), rel=1e-4)
    components = {c.name: abs(c.component) for c in found.budget.contributions if c.component}
    expected = {"l_s": 25, "d_theta": 16.599, "d2": 6.7, "d0": 5.8, "d1": 3.9, "d_alpha": 2.88679}
    assert components == approx(expected, rel=1e-4)
    difference = Evaluated("d0 + d1 + d2", {name: END_GAUGE_INPUTS[name] for name in ("d0", "d1", "d2")}, 0.99)
    assert (difference.u, difference.budget.dof) == approx((9.7, 25.4), abs=0.05)


def test_h1_takes_k_at_16_degrees_of_freedom():
    found = Evaluated(END_GAUGE, END_GAUGE_INPUTS, 0.99, coverage={"probability": 0.99, "truncate": True})
    assert (found.uncertainty.k, found.uncertainty.expanded.magnitude) == approx((2.92, 92.48), abs=0.005)


def test_h1_7_second_order_terms():
    assert round(Evaluated(END_GAUGE, END_GAUGE_INPUTS, 0.99, second_order=True).u) == 34


def test_h2_resistance_and_reactance_from_simultaneous_readings(tmp_path):
    measurement = """
        procedure = "model"
        simultaneous = ["V", "I", "phi"]
        outputs.R = { equation = "V/I*cos(phi)", unit = "Ω" }
        outputs.X = { equation = "V/I*sin(phi)", unit = "Ω" }
        outputs.Z = { equation = "V/I", unit = "Ω" }
        inputs.V.readings = ["5.007 V", "4.994 V", "5.005 V", "4.990 V", "4.999 V"]
        inputs.I.readings = ["19.663 mA", "19.639 mA", "19.640 mA", "19.685 mA", "19.678 mA"]
        inputs.phi.readings = ["1.0456 rad", "1.0438 rad", "1.0468 rad", "1.0428 rad", "1.0433 rad"]
    """
    certificate, _ = drafted(tmp_path, measurement)
    covariance = certificate.find("uncertainty_covariance").covariance
    assert [value.magnitude for value in covariance.values] == approx([127.732, 219.847, 254.260], abs=1e-3)
    assert np.sqrt(np.diag(covariance.matrix)) == approx([0.07107, 0.29558, 0.23634], abs=1e-5)
    assert covariance.correlation[np.triu_indices(3, 1)] == approx([-0.588, -0.485, 0.993], abs=1e-3)
    assert certificate.find("model_R").k == approx(2.87, abs=0.005)  # JCGM 100, table G.2, at 4 degrees of freedom


def test_h2_from_the_rounded_inputs_and_correlations():
    inputs = {
        "V": {"value": 4.999, "u": 3.2e-3},
        "I": {"value": 19.661e-3, "u": 9.5e-6},
        "phi": {"value": 1.04446, "u": 7.5e-4},
    }
    pairs = {("V", "I"): -0.36, ("V", "phi"): 0.86, ("I", "phi"): -0.65}
    correlations = [{"between": list(pair), "r": r} for pair, r in pairs.items()]
    found = Evaluated("V/I*cos(phi)", inputs, 0.95, correlations=correlations)
    assert (found.y, found.u) == approx((127.732, 0.070), abs=5e-4)


def test_h3_calibration_line_of_a_thermometer(tmp_path):
    readings = [21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511]
    observed = [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160]
    rows = [f"{t + b:.3f},{t}" for t, b in zip(readings, observed, strict=True)]
    measurement = 'procedure = "comparison"\nreadings = "r.csv"\ncurve = { degree = 1, origin = "20 °C" }'
    certificate, _ = drafted(tmp_path, measurement, {"r.csv": "\n".join(["reference [°C],indication [°C]", *rows])})
    curve = certificate.find("curve_coefficients").covariance
    corrections = -np.array([value.magnitude for value in curve.values])  # the standard fits corrections
    assert corrections == approx([-0.171204, 0.0021827], abs=1e-6)
    assert np.sqrt(np.diag(curve.matrix)) == approx([0.002878, 0.0006679], rel=2e-4)
    assert curve.correlation[0, 1] == approx(-0.9304, abs=1e-4)
    assert certificate.find("curve_scatter").values.magnitude == 0.0035
    assert certificate.find("curve_dof").values.magnitude == 9
    at_30 = np.array([1, 10])
    predicted = (at_30 @ corrections, math.sqrt(at_30 @ curve.matrix @ at_30))
    assert predicted == approx((-0.149377, 0.004139), abs=5e-6)


@pytest.mark.parametrize(
    ("form", "sizes", "by_monte_carlo", "to_first_order", "validation"),
    [
        ("u", [1, 1, 1, 1], 3.92, 3.92, "validated"),
        ("half_width", [1, 1, 1, 1], 3.88, 3.92, None),  # which misses by 0.04 of the 0.05 allowed
        ("half_width", [1, 1, 1, 10], 17.0, 19.9, "not-validated"),
    ],
)
def test_9_2_additive_model(form, sizes, by_monte_carlo, to_first_order, validation):
    factor, u = 1 if form == "u" else math.sqrt(3), math.hypot(*sizes)
    inputs = {f"X{i}": {"value": 0, form: size * factor} for i, size in enumerate(sizes, 1)}
    found = Evaluated("X1 + X2 + X3 + X4", inputs, 0.95, monte_carlo=MILLION | {"interval": "symmetric"})
    assert (found.y, found.u) == approx((0, u), abs=0.004 * u)
    assert found.interval == approx([-by_monte_carlo, by_monte_carlo], abs=0.01 * u)
    assert found.linear_interval == approx([-to_first_order, to_first_order], abs=0.002 * u)
    assert validation in (None, found.validation)


MASS = "(m_Rc + dm_Rc)*(1 + (rho_a - 1.2)*(1/rho_W - 1/rho_R)) - 100000"
MASS_INPUTS = {  # in mg and kg/m³
    "m_Rc": {"value": 100000, "u": 0.050},
    "dm_Rc": {"value": 1.234, "u": 0.020},
    "rho_a": {"value": 1.20, "half_width": 0.10},
    "rho_W": {"value": 8000, "half_width": 1000},
    "rho_R": {"value": 8000, "half_width": 50},
}


def test_9_3_mass_calibration():
    found = Evaluated(MASS, MASS_INPUTS, 0.95, monte_carlo=MILLION | {"digits": 1})
    assert (found.linear_y, found.budget.u) == approx((1.2340, 0.0539), abs=5e-5)
    assert found.linear_interval == approx([1.1285, 1.3395], abs=5e-5)
    assert found.second_order == approx(0.0750, abs=2e-4)
    assert (found.y, found.u) == approx((1.2340, 0.075484), abs=3e-4)
    assert np.ptp(found.interval) == approx(1.3825 - 1.0834, abs=1e-3)
    assert found.validation == "not-validated"


def test_9_3_without_monte_carlo_warns_that_first_order_is_not_enough():
    assert "raise u by 39%" in Evaluated(MASS, MASS_INPUTS, 0.95).outcome.warnings[0]


@pytest.mark.parametrize(
    ("x1", "r", "y", "u", "shortest", "first_order_u", "second_order_u"),
    [
        (0.0, 0.0, 50.0, 50.0, [0.0, 149.787], 0, 50),
        (0.010, 0.0, 150.0, 111.803, [0.0, 366.005], 100, 112),
        (0.050, 0.0, 2550.0, 502.494, [1593.570, 3548.570], 500, 502),
        (0.0, 0.9, 50.006, 67.278, [0.0, 185.095], 0, None),
        (0.010, 0.9, 150.021, 120.531, [12.630, 397.486], 100, None),
        (0.050, 0.9, 2550.08, 504.542, [1624.033, 3554.431], 500, None),
    ],
)
def test_9_4_comparison_loss(x1, r, y, u, shortest, first_order_u, second_order_u):
    inputs = {"X1": {"value": x1, "u": 0.005}, "X2": {"value": 0, "u": 0.005}}
    more = {"correlations": [{"between": ["X1", "X2"], "r": r}], "monte_carlo": MILLION}
    found = Evaluated("1e6 * (X1**2 + X2**2)", inputs, 0.95, **more)
    assert (found.y, found.u) == approx((y, u), abs=0.006 * u)
    assert np.ptp(found.interval) == approx(np.ptp(shortest), rel=0.01)
    assert found.interval == approx(shortest, abs=0.06 * u)
    assert found.budget.u == approx(first_order_u, abs=0.5)
    assert found.linear_interval == approx([1e6 * x1**2 + side * 1.96 * first_order_u for side in (-1, 1)], abs=0.5)
    if second_order_u:
        assert found.second_order == approx(second_order_u, abs=0.5)
    assert found.validation == "not-validated"


@pytest.mark.parametrize(
    "equation",
    [
        f"{END_GAUGE} - 50000000",
        "(l_s*(1 + alpha_s*(theta + Delta - d_theta)) + d0 + d1 + d2)/(1 + (alpha_s + d_alpha)*(theta + Delta)) - 5e7",
    ],
)
def test_9_5_gauge_block(equation):
    """Its limits known to within a tenth and a half of themselves have 50 and 2 degrees of freedom (G.4.2)."""
    rounded = {name: END_GAUGE_INPUTS[name] | {"u": u} for name, u in (("d0", 6), ("d1", 4), ("d2", 7))}
    found = Evaluated(equation, END_GAUGE_INPUTS | rounded, 0.99, monte_carlo=MILLION)
    assert (found.linear_y, found.budget.u) == approx((838, 32), abs=0.5)
    assert (found.y, found.u) == approx((838, 35.8), abs=0.15)
    assert np.ptp(found.interval) == approx(932 - 745, abs=1.5)


@pytest.mark.parametrize("name", ["thermometer", "end-gauge", "length-deviation"])
def test_the_shared_cases_pass_strict_validation(shared, name):
    draft = run(shared / "cases" / name / "job.toml")
    assert draft.warnings == ()
    assert dcc.validate(draft.xml, strict=True).valid
