"""The first-order model against exact transforms, and against another program's numbers."""

import csv

import numpy as np
import pytest
from simulators.machine import Machine

from dcc.compensation.curves import Curve, Errors
from dcc.geometry.machines.covariance import pack, unpack
from dcc.geometry.machines.kinematics import CHAINS, ERRORS, FUNCTIONS, SQUARENESS, Kinematics, is_angle, lattice

NODES = (np.array([100.0, 180, 400, 700]), np.array([-300.0, 0, 250]), np.array([-400.0, -350, -100, -50, 0]))
STYLUS = np.array([40.0, 130, -240])


def in_si(machine):
    kinematics = Kinematics(machine.chain, tuple(nodes / 1e3 for nodes in machine.nodes))
    return kinematics, kinematics.vector({n: e * (1 if is_angle(n) else 1e-3) for n, e in machine.errors.items()})


def inside(rng, count):
    return np.column_stack([rng.uniform(nodes[0], nodes[-1], count) for nodes in NODES])


@pytest.mark.parametrize("chain", CHAINS)
def test_model_is_the_first_order_of_exact_transforms(chain):
    rng = np.random.default_rng(1)
    machine, points = Machine.random(rng, chain, NODES), inside(rng, 300)
    kinematics, values = in_si(machine)
    exact = (machine.tip(points, STYLUS) - points - STYLUS) / 1e3
    tables = Errors(
        {n: Curve.of(kinematics.nodes_of(n), values[kinematics.slots[n]]) for n in FUNCTIONS},
        {n: machine.errors[n] for n in SQUARENESS},
    )
    assert np.abs(exact).max() > 5e-6
    for found in (
        kinematics.error(values, points / 1e3, STYLUS / 1e3),
        (kinematics.jacobian(points / 1e3, STYLUS / 1e3) @ values).reshape(-1, 3),
        tables.at(chain, points / 1e3, STYLUS / 1e3),
    ):
        np.testing.assert_allclose(found, exact, atol=1e-9, rtol=0)  # second order: (10 µrad)² × 1 m, several times


def test_msl_grid(shared):
    """The deviations that MSL's ls_cmm_error_map computes for two chains and two probes."""
    folder = shared / "reference/machines"
    slopes = {row["iso_name"]: float(row["slope"]) for row in csv.DictReader((folder / "msl_grid_slopes.csv").open())}
    rows = list(csv.reader((folder / "msl_grid.csv").read_text().splitlines()))[1:]
    assert len(rows) == 108
    for layout, *cells in rows:
        kinematics = Kinematics("XYZ" if "X carries Y" in layout else "YXZ", (np.array([0.0, 1.0]),) * 3)
        values = kinematics.vector(
            {name: [0, slope * (1e3 if is_angle(name) else 1)] for name, slope in slopes.items()}
        )
        carriage, probe, expected = np.array(cells, dtype=float).reshape(3, 3) / 1e3
        np.testing.assert_allclose(kinematics.error(values, carriage[None], probe)[0], expected, atol=1e-9, rtol=0)


def test_largest_error_is_not_exceeded_between_nodes():
    rng = np.random.default_rng(2)
    machine = Machine.random(rng, "YXZ", NODES)
    kinematics, values = in_si(machine)
    size, where = kinematics.largest(values)
    points = np.vstack([inside(rng, 3000), where * 1e3])
    assert np.linalg.norm(machine.tip(points) - points, axis=1).max() == pytest.approx(size * 1e3, abs=1e-6)


def test_uncertainty_is_exact_at_nodes_and_a_bound_between_them():
    rng = np.random.default_rng(3)
    kinematics = Kinematics("ZXY", tuple(nodes / 1e3 for nodes in NODES))
    spread = rng.normal(0, 1e-7, (kinematics.size, 40))  # singular, as a real one is
    covariance = unpack(kinematics, ERRORS, pack(kinematics, ERRORS, spread @ spread.T))
    for points, at_nodes in ((lattice(kinematics.nodes), True), (inside(rng, 200) / 1e3, False)):
        direct = np.linalg.norm(kinematics.jacobian(points, STYLUS / 1e3) @ spread, axis=1).reshape(-1, 3)
        ratio = kinematics.uncertainty(covariance, points, STYLUS / 1e3) / direct
        assert ratio.min() > 0.9999
        assert (ratio.max() < 1.0001) == at_nodes


def test_straight_pieces_miss_a_parabola_by_its_sag():
    """x²/2 lies step²/8 below its chord in the middle, and 3/4 of that at a quarter. A yaw acts through its arm."""
    nodes = np.arange(5) * 0.1
    kinematics = Kinematics("XYZ", (nodes, nodes, nodes))
    values = kinematics.vector({"EZX": nodes**2 / 2, "ECX": nodes**2 / 2, "EYY": nodes})
    points = np.array([[0.15, 0.3, 0], [0.325, 0.13, 0.07], [0.2, 0.25, 0.15]])
    found = kinematics.interpolation_uncertainty(values, points, stylus=(0, 0.1, 0)) / (0.1**2 / 8)
    np.testing.assert_allclose(found, [[0.4, 0, 1], [0.75 * 0.23, 0, 0.75], [0, 0, 0]], atol=1e-9)
