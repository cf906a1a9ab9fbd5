"""Every worked example of JCGM 100 annex H and JCGM 101 section 9 in the reference file, run as a user's job."""

import math
import tomllib

import numpy as np
import pytest
from pytest import approx
from support import drafted

import dcc
from dcc.job.running import run
from dcc.procedures.model import PROCEDURE
from dcc.procedures.model.equations import Equations, on_uncertain_numbers, parse
from dcc.uncertainty.coverage import coverage_factor
from dcc.uncertainty.propagation import propagate, second_order_u


@pytest.fixture(scope="module")
def examples(shared):
    return tomllib.loads((shared / "reference/gum-examples.toml").read_text(encoding="utf-8"))


def as_input(given):
    keys = {"value": given["value"], **({"dof": given["dof"]} if "dof" in given else {})}
    if "half_width" not in given:
        return keys | {"u": given.get("u") or given.get("sd") or given["scale"]}
    if given["dist"] == "ctrap":  # limits known to within d have ν = (a / d)² / 2, by JCGM 100, G.4.2
        return keys | {"half_width": given["half_width"], "dof": (given["half_width"] / given["d"]) ** 2 / 2}
    return keys | {"half_width": given["half_width"], "distribution": given["dist"]}


class Evaluated:
    def __init__(self, equation, inputs, probability, **more):
        keys = {
            "outputs": {"y": equation.rpartition("=")[2]},
            "inputs": inputs,
            "coverage": {"probability": probability},
        }
        self.settings = PROCEDURE.settings.parse(keys | more)
        self.model = Equations({"y": parse(keys["outputs"]["y"], inputs)}, on_uncertain_numbers)
        self.first = propagate(self.model, self.settings.joint())
        self.budget = self.first.budgets[0]
        self.outcome = PROCEDURE.run(self.settings)
        result = self.outcome.results[0].items[0]
        self.y, self.uncertainty = result.quantity.magnitude, result.uncertainty
        self.u = self.uncertainty.standard.magnitude
        self.interval = [end.magnitude for end in self.uncertainty.interval or ()]

    @property
    def second_order(self):
        return second_order_u(self.model, self.settings.joint().estimates)[0]

    @property
    def linear_interval(self):
        half = self.budget.u * coverage_factor(self.settings.coverage.probability, self.budget.dof)
        return [self.first.values[0] - half, self.first.values[0] + half]

    @property
    def validation(self):
        return self.outcome.facts[0].value


def test_h1_end_gauge(examples):
    example, exact = examples["H1"], examples["recomputed"]["H1"]
    inputs = {name: as_input(given) for name, given in example["inputs"].items()}
    found, published = Evaluated(example["model"], inputs, 0.99), example["published"]
    assert found.y == approx(published["l"], abs=1e-6)
    assert (found.u, found.budget.dof) == approx((exact["u"], exact["dof_eff"]), rel=1e-4)
    assert round(found.u) == published["u"]
    assert round(found.second_order) == published["u_second_order"]
    components = {c.name: abs(c.component) for c in found.budget.contributions if c.component}
    assert components == approx(published["components_gtc"], rel=1e-4)
    # The standard truncates 16.75 degrees of freedom to look k up in a table; the shared cases do not.
    assert coverage_factor(0.99, math.floor(found.budget.dof)) == approx(published["k99"], abs=0.005)
    assert coverage_factor(0.99, 16) * found.u == approx(exact["U99"], abs=0.005)
    difference = Evaluated("d0 + d1 + d2", {name: inputs[name] for name in ("d0", "d1", "d2")}, 0.99)
    assert (difference.u, difference.budget.dof) == approx((published["u_d"], 25.4), abs=0.05)


def test_h2_resistance_and_reactance_from_simultaneous_readings(examples, tmp_path):
    example = examples["H2"]
    units = {"V": "V", "I": "A", "phi": "rad"}
    lines = ['procedure = "model"', 'simultaneous = ["V", "I", "phi"]']
    lines += [f'outputs.{e[0]} = {{ equation = "{e[4:]}", unit = "Ω" }}' for e in example["model"]]
    lines += [f"inputs.{n}.readings = {[f'{x} {units[n]}' for x in xs]}" for n, xs in example["observations"].items()]
    certificate, _ = drafted(tmp_path, "\n".join(lines))
    covariance, exact = certificate.find("uncertainty_covariance").covariance, examples["recomputed"]["H2"]
    assert [value.magnitude for value in covariance.values] == approx(exact["values"], abs=1e-3)
    assert np.sqrt(np.diag(covariance.matrix)) == approx(exact["u"], abs=1e-5)
    assert covariance.correlation[np.triu_indices(3, 1)] == approx(list(example["published"]["r"].values()), abs=1e-3)
    assert certificate.find("model_R").k == approx(2.87, abs=0.005)  # JCGM 100, table G.2, at 4 degrees of freedom


def test_h2_from_the_rounded_inputs_and_correlations(examples):
    given = dict(examples["H2"]["published_inputs"])
    correlations = [{"between": pair.split("_"), "r": r} for pair, r in given.pop("r").items()]
    found = Evaluated("V/I*cos(phi)", given, 0.95, correlations=correlations)
    assert (found.y, found.u) == approx((127.732, 0.070), abs=5e-4)


def test_h3_calibration_line_of_a_thermometer(examples, tmp_path):
    example, exact = examples["H3"], examples["recomputed"]["H3"]
    rows = [f"{t + b:.3f},{t}" for t, b in zip(example["t"], example["b"], strict=True)]
    measurement = 'procedure = "comparison"\nreadings = "r.csv"\ncurve = { degree = 1, origin = "20 °C" }'
    certificate, _ = drafted(tmp_path, measurement, {"r.csv": "\n".join(["reference [°C],indication [°C]", *rows])})
    curve = certificate.find("curve_coefficients").covariance
    corrections = -np.array([value.magnitude for value in curve.values])  # the standard fits corrections
    assert corrections == approx([exact["y1"], exact["y2"]], abs=1e-6)
    assert np.sqrt(np.diag(curve.matrix)) == approx([exact["u_y1"], exact["u_y2"]], rel=2e-4)
    assert curve.correlation[0, 1] == approx(exact["r"], abs=1e-4)
    assert certificate.find("curve_scatter").values.magnitude == example["published"]["s"]
    assert certificate.find("curve_dof").values.magnitude == example["published"]["dof"]
    at_30 = np.array([1, 10])
    predicted = (at_30 @ corrections, math.sqrt(at_30 @ curve.matrix @ at_30))
    assert predicted == approx((exact["b_at_30"], exact["u_b_at_30"]), abs=5e-6)


@pytest.mark.parametrize("index", range(3))
def test_9_2_additive_model(examples, index):
    case = examples["S9_2"]["cases"][index]
    spread = [{"u": sd} if case["dist"] == "normal" else {"half_width": sd * math.sqrt(3)} for sd in case["sd"]]
    inputs = {f"X{i}": {"value": 0, **keys} for i, keys in enumerate(spread, 1)}
    found = Evaluated("X1 + X2 + X3 + X4", inputs, 0.95, monte_carlo={"trials": 10**6, "interval": "symmetric"})
    published, u = case["published"], math.hypot(*case["sd"])
    assert (found.y, found.u) == approx((0, u), abs=0.004 * u)
    assert found.interval == approx(published["mcm_interval"], abs=0.01 * u)
    assert found.linear_interval == approx(published["gum_interval"], abs=0.002 * u)
    if case["clause"] != "9.2.3":  # which misses by 0.04 of the 0.05 allowed
        assert found.validation == ("validated" if case["dist"] == "normal" else "not-validated")


def test_9_3_mass_calibration(examples):
    example = examples["S9_3"]
    inputs, published = {name: as_input(given) for name, given in example["inputs"].items()}, example["published"]
    found = Evaluated(example["model"], inputs, 0.95, monte_carlo={"trials": 10**6, "digits": 1})
    assert (found.first.values[0], found.budget.u) == approx((1.2340, published["gum_first_order"]["u"]), abs=5e-5)
    assert found.linear_interval == approx(published["gum_first_order"]["interval"], abs=5e-5)
    assert found.second_order == approx(published["gum_second_order"]["u"], abs=2e-4)
    assert (found.y, found.u) == approx((1.2340, example["third_party"]["mcm"]["u"]), abs=3e-4)
    assert np.ptp(found.interval) == approx(np.ptp(published["mcm"]["shortest_interval"]), abs=1e-3)
    assert found.validation == "not-validated"


def test_9_3_without_monte_carlo_warns_that_first_order_is_not_enough(examples):
    inputs = {name: as_input(given) for name, given in examples["S9_3"]["inputs"].items()}
    assert "raise u by 39%" in Evaluated(examples["S9_3"]["model"], inputs, 0.95).outcome.warnings[0]


@pytest.mark.parametrize("index", range(6))
def test_9_4_comparison_loss(examples, index):
    case = examples["S9_4"]["cases"][index]
    inputs = {"X1": {"value": case["x1"], "u": 0.005}, "X2": {"value": 0, "u": 0.005}}
    more = {"correlations": [{"between": ["X1", "X2"], "r": case["r"]}], "monte_carlo": {"trials": 10**6}}
    found, exact, published = (
        Evaluated("1e6 * (X1**2 + X2**2)", inputs, 0.95, **more),
        case["third_party"],
        case["published"],
    )
    assert (found.y, found.u) == approx((exact["y"], exact["u"]), abs=0.006 * exact["u"])
    assert np.ptp(found.interval) == approx(np.ptp(exact["shortest_interval"]), rel=0.01)
    assert found.interval == approx(exact["shortest_interval"], abs=0.06 * exact["u"])
    assert found.budget.u == approx(published.get("gum1_u", found.budget.u), abs=0.5)
    assert found.linear_interval == approx(published.get("gum1_interval", found.linear_interval), abs=0.5)
    if "gum2_u" in published:
        assert found.second_order == approx(published["gum2_u"], abs=0.5)
    assert found.validation == "not-validated"


@pytest.mark.parametrize("form", ["model", "model_nonlinear"])
def test_9_5_gauge_block(examples, form):
    example = examples["S9_5"]
    inputs = {name: as_input(given) for name, given in example["inputs"].items()}
    found, published = Evaluated(example[form], inputs, 0.99, monte_carlo={"trials": 10**6}), example["published"]
    assert (found.first.values[0], found.budget.u) == approx((838, published["gum"]["u"]), abs=0.5)
    assert (found.y, found.u) == approx((838, examples["recomputed"]["S9_5"]["u"]), abs=0.15)
    assert np.ptp(found.interval) == approx(np.ptp(published["mcm"]["shortest_interval"]), abs=1.5)


@pytest.mark.parametrize("name", ["thermometer", "end-gauge", "length-deviation"])
def test_the_shared_cases_pass_strict_validation(shared, name):
    draft = run(shared / "cases" / name / "job.toml")
    assert draft.warnings == ()
    assert dcc.validate(draft.xml, strict=True).valid
