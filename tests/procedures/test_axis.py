import csv

import numpy as np
import pytest
from simulators.machine import laser_keys, write_csv, write_job

import dcc
from dcc.errors import InputError
from dcc.files.tables import TableOptions, read_table
from dcc.job.running import run
from dcc.procedures.axis.directions import negative_travel
from dcc.procedures.axis.parameters import parameters
from dcc.procedures.axis.readings import read_readings
from dcc.procedures.axis.runs import statistics

TARGETS, UP, DOWN = [0, 100, 200, 400], [0, 4, 10, 6], [1, 6, 13, 4]
S = np.sqrt(0.025)


def issued(folder, **keys):
    draft = run(write_job(folder, laser_keys(folder, TARGETS, UP, DOWN, **keys)))
    return dcc.read(draft.xml), draft.warnings


def test_a_measured_axis(shared):
    """The `recomputed` column for the runs of ecmc_cfg_tool."""
    folder = shared / "reference/machines"
    expected = {
        r["quantity"]: float(r["recomputed_mm"]) for r in csv.DictReader((folder / "iso230_2_ecmc_results.csv").open())
    }
    for name, header in (("deviation", "deviation_mm"), ("reference", "reference_mm")):
        columns = {"target": ("target_mm", "mm"), name: (header, "mm")}
        readings = read_readings(read_table(folder / "iso230_2_ecmc_runs.csv", TableOptions(columns=columns)))
        runs = statistics(readings, negative_travel(readings, None))
        found = {key: form.value(runs) * 1e3 for key, form in parameters(runs).items()}
        found |= {"B_mean": found["meanB"], "R_unidirectional": max(found["RUp"], found["RDown"])}
        # The file's readings are rounded to 0.01 µm, and A and R hold four standard deviations.
        assert {key: found[key] for key in expected} == pytest.approx(expected, abs=2e-5)


def test_parameters_by_hand(tmp_path):
    certificate, warnings = issued(tmp_path, conformity={"B": {"upper": "2 µm", "rule": "simple"}})
    expected = {"A": 13 + 4 * S, "B": 3, "E": 13, "M": 11, "R": 3 + 4 * S, "meanB": -1, "EUp": 10, "RDown": 4 * S}
    assert {k: certificate.find(f"axis_{k}").values.magnitude for k in expected} == pytest.approx(expected, abs=0.006)
    np.testing.assert_allclose(certificate.find("axis_reversal").values.magnitude, [-1, -2, -3, 2])
    np.testing.assert_allclose(certificate.find("axis_bandUpperUp").values.magnitude, np.add(UP, 2 * S), atol=0.006)
    assert certificate.verdict == "fail" and not warnings
    assert dcc.validate(certificate, strict=True).valid


def test_uncertainties_in_closed_form(tmp_path):
    certificate, _ = issued(tmp_path, budget=[{"name": "Laser", "u": "1 µm/m"}])
    mean = S**2 / 5
    expected = {
        "B": np.sqrt(2 * mean),  # the laser cancels at one target
        "E": np.sqrt(2 * mean + 0.2**2),  # its extremes are 200 mm apart
        "RUp": 4 * S / np.sqrt(8),
        "meanUp": np.sqrt(mean + (np.array(TARGETS) / 1e3) ** 2),
    }
    for key, u in expected.items():
        np.testing.assert_allclose(certificate.find(f"axis_{key}").standard.magnitude, u, rtol=0.03)


def test_a_warm_axis_moves_too_far(tmp_path):
    certificate, _ = issued(tmp_path, temperature={"value": "22 °C", "u": "0.1 K"}, expansion="10e-6 /K")
    found = certificate.find("axis_meanUp")
    np.testing.assert_allclose(found.values.magnitude, np.subtract(UP, 0.02 * np.array(TARGETS)), atol=0.01)
    assert found.standard.magnitude[-1] == pytest.approx(np.sqrt(0.4**2 + 0.05**2 + S**2 / 5), rel=0.02)


def test_a_rotary_axis_with_few_runs_and_no_budget(tmp_path):
    rows = [[way, angle, angle / 90 + 2 * (way == "-") + d] for way in "+-" for angle in (0, 90, 180) for d in (-1, 1)]
    write_csv(tmp_path / "c.csv", "direction,target [°],deviation [arcsec]", rows)
    draft = run(write_job(tmp_path, {"procedure": "axis", "axis": "C", "readings": "c.csv"}))
    assert dcc.read(draft.xml).find("axis_E").values.m_as("arcsecond") == 4
    assert "5 runs" in draft.warnings[0] and "leave out the laser" in draft.warnings[1]
    with pytest.raises(InputError, match="rotary axis"):
        dcc.compensate(draft.xml, format="linuxcnc")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("3,-,200,", "3,-,200.1,", r"runs.csv:24: cell C24 \(target\): this target has 0 of the 2"),
        ("3,-,200,", "3,sideways,200,", "'sideways' is not a direction"),
        ("3,-,200,13", "3,-,200,n/a", "cell D24"),
        ("[µm]", "[m]", "over a quarter of the travel"),
    ],
)
def test_bad_readings_are_named(old, new, message, tmp_path):
    job, file = write_job(tmp_path, laser_keys(tmp_path, TARGETS, UP, DOWN)), tmp_path / "runs.csv"
    file.write_text(file.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=message):
        run(job)


def test_a_slip_is_pointed_out(tmp_path):
    job, file = write_job(tmp_path, laser_keys(tmp_path, TARGETS, UP, DOWN)), tmp_path / "runs.csv"
    file.write_text(file.read_text(encoding="utf-8").replace("3,-,200,13", "3,-,200,31"), encoding="utf-8")
    (warning,) = run(job).warnings
    assert "runs.csv:24: this run is far from the others" in warning
