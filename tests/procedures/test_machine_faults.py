"""Plates and axes beyond the plain case. The expected values are those that the readings were made from."""

import numpy as np
import pytest
from scenarios.axis import SCENARIOS as AXES
from simulators.machine import SIX, Calibration, Machine, plate_certificate, stated_unit

import dcc
from dcc.job.running import run


def issued(path):
    draft = run(path)
    return dcc.read(draft.xml), draft.warnings


@pytest.fixture
def stored(shared):
    return lambda name: issued(shared / "faults/engines" / name / "job.toml")


@pytest.mark.parametrize(("low", "high"), [(-300, 850), (0, 900), (-400, 300)])
def test_a_plate_beyond_the_nodes_keeps_its_lever_arm(low, high, tmp_path):
    rng = np.random.default_rng(4)
    machine = Machine.random(rng, size=3)
    setups = {"low": ("xy", low, (0, 0, -80)), "high": ("xy", high, (0, 0, -80))}
    certificate, _ = issued(Calibration(machine, rng, setups, noise=5e-5).write(tmp_path))
    for name, within in (("EBX", 0.1), ("EXX", 0.25)):
        true = machine.errors[name] * stated_unit(name)
        np.testing.assert_allclose(certificate.find(f"cmm_{name}").values.magnitude, true, atol=within)


def test_stored_plate_beyond_the_nodes(stored):
    certificate, _ = stored("plate-beyond-nodes")
    for name, true in (("cmm_EBX", -3.89), ("cmm_EXX", 0.08)):
        found = certificate.find(name)
        assert found.values.magnitude[-1] == pytest.approx(true, abs=found.expanded.magnitude[-1])
        assert found.expanded.magnitude[-1] < 0.3


@pytest.mark.parametrize("best_known", [(0, 0), (550, 550), (550, 0)])
def test_the_scale_of_a_plates_certificate_does_not_average_out(best_known, machine, tmp_path):
    calibration = Calibration(machine, np.random.default_rng(1), noise=2e-5, warmth=0)
    expanded = np.hypot(0.05e-3, 2e-6 * (calibration.holes - best_known))
    (tmp_path / "plate.xml").write_text(plate_certificate(calibration.stated, expanded), "utf-8")
    plate = {"certificate": "plate.xml", "holes": None, "uncertainty": None}
    certificate, _ = issued(calibration.write(tmp_path, plate=plate, temperature={"value": "20 °C", "u": "1 mK"}))
    for name in ("cmm_EXX", "cmm_EYY", "cmm_EZZ"):
        assert certificate.find(name).expanded.m_as("µm")[-1] == pytest.approx(2e-3 * 550, rel=0.06)


def test_stored_plate_certificate(stored):
    certificate, _ = stored("plate-certificate")
    assert certificate.find("cmm_EYY").expanded.m_as("µm")[-1] == pytest.approx(0.9, abs=0.05)


def test_three_nodes_leave_straightness_exactly_zero_at_both_ends(machine, tmp_path):
    nodes = {"start": "0 mm", "stop": "550 mm", "step": "275 mm"}
    certificate, warnings = issued(Calibration(machine, np.random.default_rng(1), SIX).write(tmp_path, nodes=nodes))
    found = certificate.find("cmm_EYX")
    assert found.values.magnitude[-1] == found.expanded.magnitude[-1] == 0
    assert any("holes lie between the nodes of X, Y, Z" in text for text in warnings)


def test_the_volumetric_error_of_a_perfect_machine_is_zero_within_u(tmp_path):
    """Noise alone makes the largest error of all nodes too large."""
    covered = []
    for rng in map(np.random.default_rng, range(4)):
        calibration = Calibration(Machine.random(rng, size=0), rng, noise=1e-3, honest=True)
        found = issued(calibration.write(tmp_path))[0].find("cmm_volumetricError")
        covered.append(found.values <= found.expanded)
    assert sum(covered) >= 3


def test_stored_negative_travel(stored):
    certificate, warnings = stored("negative-travel")
    found = certificate.find("axis_mean")
    np.testing.assert_allclose(found.values.m_as("µm"), 0, atol=0.1)
    assert certificate.find("axis_position").values.magnitude[found.expanded.magnitude.argmin()] == 0
    assert not warnings


def test_stored_forward_runs_towards_minus(stored):
    certificate, (warning,) = stored("forward-backwards")
    trims = np.loadtxt(dcc.compensate(certificate, format="linuxcnc").files["z.comp"].splitlines())
    np.testing.assert_allclose(trims[:, 1:] * 1e3, [[5, -5]] * 5, atol=0.15)  # each pushes the way that it travels
    assert "taken as the negative direction" in warning


def test_stored_u_of_m(stored):
    found = stored("small-u-of-m")[0].find("axis_M")
    low, high = (end.m_as("µm") for end in found.interval)
    assert low < 3.7 and high == pytest.approx(7.2, abs=0.15)  # an independent Monte Carlo gives 3.7 to 7.2 µm


def test_the_reversal_error_is_known_no_better_than_its_row_of_the_table(tmp_path):
    """With this seed one target scatters three times as much as the others, and decides B."""
    certificate, _ = issued(AXES[0].job(63, tmp_path).path)
    table = certificate.find("axis_reversal")
    assert certificate.find("axis_B").expanded >= table.expanded[np.abs(table.values.magnitude).argmax()]
