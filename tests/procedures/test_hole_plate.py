"""Expected values are the true errors of simulated machines, unless a test names another source."""

import re
import shutil
import tomllib

import numpy as np
import pytest
from simulators.machine import (
    ARCSECOND,
    NAMES,
    NODES,
    SIX,
    Calibration,
    Machine,
    rim,
    stated_unit,
    write_csv,
    write_job,
)

import dcc
from dcc.errors import InputError
from dcc.job.running import run

THREE = {name: SIX[name] for name in ("xy-low", "xz-front", "yz-left")}


def calibration(seed=1, chain="XYZ", zero=(), **keys):
    rng = np.random.default_rng(seed)
    return Calibration(Machine.random(rng, chain, zero=zero), rng, **keys)


def issued(measured, folder, **changes):
    draft = run(measured.write(folder, **changes))
    return dcc.read(draft.xml), draft.warnings


def stated(certificate):
    return [name for name in NAMES if certificate.find_all(f"cmm_{name}")]


def misses(certificate, machine):
    """Each stated value's distance from the truth, over its U."""
    found = []
    for name in stated(certificate):
        result = certificate.find(f"cmm_{name}")
        off = np.atleast_1d(result.values.magnitude - machine.errors[name] * stated_unit(name))
        expanded = np.atleast_1d(result.expanded.magnitude)
        assert not off[expanded == 0].any()
        found += list(np.abs(off[expanded > 0]) / expanded[expanded > 0])
    return np.array(found)


def assert_right(certificate, machine, count=21):
    assert len(stated(certificate)) == count
    assert misses(certificate, machine).max() < 2.3  # 4.5 standard uncertainties


def fact(certificate, ref_type):
    return certificate.measurements[0].fact(ref_type)


def test_the_case_and_the_papers_budget(shared):
    draft = run(shared / "cases/hole-plate/job.toml")
    certificate = dcc.read(draft.xml)
    expected = tomllib.loads((shared / "cases/hole-plate/expected.toml").read_text(encoding="utf-8"))
    for name in NAMES:
        found = certificate.find(f"cmm_{name}").values.magnitude
        np.testing.assert_allclose(found, expected[f"cmm_{name}"]["value"], atol=0.17, rtol=0)
    assert not draft.warnings
    # Table 2 of Lin and Hsieh, with the degrees of freedom that follow from its own rows.
    budget = certificate.result("cmm_uncertainty")
    assert budget.find("uncertainty_combined").values.magnitude == pytest.approx(0.52, abs=0.005)
    assert budget.find("Effective degrees of freedom").values.magnitude == pytest.approx(202, abs=8)
    assert budget.find("cmm_lengthCoverageFactor").values.magnitude == 1.97
    assert budget.find("cmm_lengthUncertainty").values.magnitude == 1.02


def test_stated_uncertainty_covers_about_95_percent(tmp_path):
    ratios = []
    for seed in range(20):
        measured = calibration(seed, ("XYZ", "YXZ")[seed % 2], honest=True, runs=1 + seed % 3, warmth=seed / 10 - 1)
        certificate, warnings = issued(measured, tmp_path)
        assert not warnings
        ratios += list(misses(certificate, measured.machine))
    assert len(ratios) == 20 * 201
    assert 0.93 < np.mean(np.array(ratios) <= 1) < 0.975


def test_conventions_and_volumetric_error(plate_xml, machine):
    certificate = dcc.read(plate_xml)
    values = [fact(certificate, f"cmm_{name}").value for name in ("signConvention", "chain", "compensation")]
    assert values == ["actual-minus-commanded", "XYZ", "off"]
    points = np.stack(np.meshgrid(NODES, NODES, NODES), axis=-1).reshape(-1, 3)
    true, found = np.linalg.norm(machine.tip(points) - points, axis=1).max(), certificate.find("cmm_volumetricError")
    assert abs(found.values.magnitude - true * 1e3) < found.expanded.magnitude < 0.05 * true * 1e3
    assert dcc.validate(plate_xml, strict=True).valid


def test_a_warm_machine_is_reduced_to_20_degrees(tmp_path):
    measured = calibration(warmth=3.0)  # 18 µm over the plate
    scales = {"expansion": "11e-6 /K"}
    assert_right(issued(measured, tmp_path, machine=scales)[0], measured.machine)
    # A plate of the same steel that is as warm hides it: the scales then seem to be 18 µm too long.
    certificate, _ = issued(measured, tmp_path, machine=scales, plate={"expansion": "11e-6 /K"})
    shift = certificate.find("cmm_EXX").values.magnitude[-1] - measured.machine.errors["EXX"][-1] * 1e3
    assert shift == pytest.approx(550 * 11e-3 * 3, abs=0.6)


def test_each_setup_may_have_its_own_temperature(tmp_path):
    cool, warm = calibration(warmth=0.0), calibration(warmth=2.0)
    cool.rows = [b if b[0] == "xy-high" else a for a, b in zip(cool.rows, warm.rows, strict=True)]
    own = {"xy-high": {"stylus": ["0 mm", "0 mm", "-80 mm"], "temperature": "22 °C"}}
    assert_right(issued(cool, tmp_path, setups=own)[0], cool.machine)


def test_other_plates_nodes_and_overlapping_placements(tmp_path):
    rng = np.random.default_rng(4)
    nodes = (np.arange(100, 901, 100.0), np.arange(-300, 101, 50.0), np.array([-400.0, -300, -100, 0]))
    across = {"xy": (-400, 0), "xz": (-250, 50), "yz": (200, 800)}
    setups = {name: (plane, across[plane][i % 2], tip) for i, (name, (plane, _, tip)) in enumerate(SIX.items())}
    setups |= {f"{n}-{x}": (*s, np.array([x, 0, 0])) for n, s in setups.items() if n[0] == "x" for x in (200, 400)}
    measured = Calibration(Machine.random(rng, nodes=nodes), rng, setups, rim(400, 400), misalignment=3e-4)
    measured.stated[:, 0] *= -1  # the plate lies face down
    assert_right(issued(measured, tmp_path)[0], measured.machine)


def test_probed_points_and_a_misprobed_one(tmp_path):
    measured = calibration(points=4, runs=3)
    measured.rows[50][4] += 0.02
    certificate, warnings = issued(measured, tmp_path)
    assert_right(certificate, measured.machine)
    assert len(warnings) == 1 and "hole 13 of xy-low, run 1: its probed points" in warnings[0]


def test_backlash_cancels_between_directions(tmp_path):
    measured = calibration(backlash=4e-3, runs=3)  # two runs forward and one back: a plain mean would be off
    certificate, warnings = issued(measured, tmp_path)
    assert_right(certificate, measured.machine)
    assert not warnings
    np.testing.assert_allclose(certificate.find("cmm_reversal").values.magnitude, 4.5, atol=0.5)


def test_backlash_is_no_outlier_where_directions_are_not_given(tmp_path):
    measured = calibration(backlash=4e-3, runs=3)
    measured.rows = [[*row[:2], "+", *row[3:]] for row in measured.rows]
    assert not issued(measured, tmp_path)[1]


def _null_space_verdict(setups):
    """The errors that no invisible change of the machine touches, by finite differences of the exact transforms."""
    still = Machine({name: 0.0 if "0" in name else np.zeros(12) for name in NAMES})
    unknowns = [(name, node) for name in NAMES for node in ([None] if "0" in name else range(1, 12))]
    rows = []
    for place, (plane, across, stylus) in enumerate(setups.values()):
        u, v = ("xyz".index(letter) for letter in plane)
        carriage = rim() @ np.eye(3)[[u, v]] + across * np.eye(3)[3 - u - v]
        columns = []
        for name, node in unknowns:
            step = 1e-6 / (550 if name[1] in "ABC" else 1)
            moved = Machine(still.errors | {name: step if node is None else step * np.eye(12)[node]})
            columns.append((moved.tip(carriage, stylus) - carriage - stylus)[:, [u, v]].ravel() / 1e-6)
        pose = np.zeros((88, 3 * len(setups)))
        pose[:, 3 * place : 3 * place + 3] = np.c_[
            np.tile(np.eye(2), (44, 1)), (rim()[:, ::-1] * (-1, 1)).ravel() / 550
        ]
        rows.append(np.c_[np.array(columns).T, pose])
    for name in (name for name in NAMES if name[1] in "XYZ" and name[1] != name[2]):
        slope = [(NODES[node] - 275) / 275 if own == name else 0 for own, node in unknowns]
        rows.append(np.r_[slope, np.zeros(3 * len(setups))][None])
    _, sizes, directions = np.linalg.svd(np.vstack(rows))
    touched = np.abs(directions[np.sum(sizes > 1e-4) :]).max(axis=0) > 1e-4
    return [name for name in NAMES if not any(touched[i] for i, (own, _) in enumerate(unknowns) if own == name)]


def test_one_placement_per_plane_determines_six_errors(tmp_path):
    measured = calibration(setups=THREE, misalignment=3e-4)
    certificate, (warning,) = issued(measured, tmp_path)
    assert stated(certificate) == _null_space_verdict(THREE) == ["EXX", "EBX", "ECX", "EYY", "EAY", "ECY"]
    assert_right(certificate, measured.machine, 6)
    missing = [name for name in NAMES if name not in stated(certificate)]
    assert fact(certificate, "cmm_undetermined").value.split() == missing and ", ".join(missing) in warning
    assert not certificate.find_all("cmm_volumetricError")


@pytest.mark.parametrize("chain", ["ZYX"])
def test_the_suggested_placements_determine_the_rest(chain, tmp_path):
    measured = calibration(chain=chain)
    certificate, (warning,) = issued(measured, tmp_path)
    assert 0 < len(stated(certificate)) < 21 and misses(certificate, measured.machine).max() < 2.3
    more = {}
    for plane, *triples in re.findall(r"the (\w\w) plane .*? position \((.*?)\) mm .*? offset of \((.*?)\)", warning):
        corner, stylus = ([float(x) for x in triple.split(",")] for triple in triples)
        more[f"more-{len(more)}"] = (plane.lower(), sum(corner), stylus)
    again = calibration(chain=chain, setups=SIX | more)
    assert_right(issued(again, tmp_path)[0], again.machine)


def test_assumptions_make_up_for_placements(tmp_path):
    zero = ["EAX", "EBY", "EAZ", "EBZ", "ECZ"]
    measured = calibration(setups=THREE, zero=zero)
    certificate, warnings = issued(measured, tmp_path, assume_zero=zero)
    assert_right(certificate, measured.machine, 16)
    assert fact(certificate, "cmm_assumedZero").value.split() == zero and not warnings


def _swap(rows):
    for row in rows:
        row[3] = 15 - row[3] if row[0] == "xz-back" and row[3] in (7, 8) else row[3]


def _shift(setup, hole, column, size, runs=(1, 2, 3)):
    def change(rows):
        for row in rows:
            row[column] += size * (row[0] == setup and row[3] == hole and row[1] in runs)

    return change


@pytest.mark.parametrize(
    ("change", "named"),
    [
        (_swap, ["hole 8 of xz-back, run 1, 2, 3: .* Is it hole 7", "hole 7 of xz-back.* Is it hole 8"]),
        (_shift("yz-left", 20, 3, 1, [2]), ["hole 21 of yz-left, run 2: .* Is it hole 20"]),
        (_shift("xy-low", 7, 4, 0.004, [1]), ["hole 7 of xy-low, run 1, 3: it disagrees with the other runs"]),
        (
            _shift("xy-low", 7, 4, 0.004, [2]),
            ["hole 7 of xy-low: it disagrees with the other holes"],
        ),  # the one run back
        (_shift("xz-front", 30, 6, 0.003), ["hole 30 of xz-front: it disagrees with the other holes"]),
        # Here the hole across the plate explains the residuals just as well, but would leave a spike in EYX.
        (_shift("xy-high", 5, 5, 0.02), ["hole 5 of xy-high: it disagrees with the other holes"]),
    ],
)
def test_a_bad_hole_is_named_and_left_out(change, named, tmp_path):
    measured = calibration(runs=3)
    change(measured.rows)
    certificate, warnings = issued(measured, tmp_path)
    assert len(warnings) == len(named) and all(map(re.search, named, warnings))
    assert named[0][1:12] in str(fact(certificate, "cmm_leftOut").text)
    assert_right(certificate, measured.machine)


def test_a_wrong_entry_of_the_plate_is_named(tmp_path):
    measured = calibration()
    measured.stated[6, 0] += 0.01
    certificate, (warning,) = issued(measured, tmp_path)
    assert "hole 7 in all setups" in warning
    assert_right(certificate, measured.machine)


def test_a_plate_that_is_worse_than_stated_raises_the_uncertainty(tmp_path):
    measured = calibration()
    measured.stated += measured.rng.normal(0, 1.5e-3, measured.stated.shape)
    certificate, (warning,) = issued(measured, tmp_path)
    assert float(re.search(r"further ([0-9.]+) µm", warning)[1]) == pytest.approx(1.5, abs=0.4)
    assert_right(certificate, measured.machine)


def test_the_plate_from_its_own_certificate(tmp_path):
    measured = calibration()
    rows = [[i + 1, u, 0.00048, v, 0.00048] for i, (u, v) in enumerate(measured.stated.tolist())][::-1]
    write_csv(tmp_path / "holes.csv", "hole,x [mm],U(x) [mm],y [mm],U(y) [mm]", rows)
    of_plate = run(write_job(tmp_path, {"procedure": "table", "results": "holes.csv", "coverage": {"k": 2}}))
    (tmp_path / "plate.xml").write_bytes(of_plate.xml)
    linked = {"holes": None, "uncertainty": None, "certificate": "plate.xml", "quantities": {"u": "x", "v": "y"}}
    certificate, from_table = issued(measured, tmp_path, plate=linked)[0], issued(measured, tmp_path)[0]
    assert dcc.read(of_plate.xml).sha256.encode() in certificate.xml
    for part in ("values", "expanded"):  # U = 0.48 µm for each coordinate is 0.68 µm for a distance
        ours, theirs = (getattr(c.find("cmm_EYY"), part).magnitude for c in (certificate, from_table))
        np.testing.assert_allclose(ours, theirs, atol=0.011)


def test_en_against_a_laser_off_the_axis_an_autocollimator_and_a_square(tmp_path):
    measured = calibration()
    errors, positions = measured.machine.errors, np.array([100.0, 225, 400, 550])
    line = np.column_stack([positions, np.full(4, 500), np.full(4, 400)])
    laser = (measured.machine.tip(line) - line)[:, 0] * 1e3 + 7
    write_csv(tmp_path / "laser.csv", "position [mm],error [µm]", np.c_[positions, laser].tolist())
    write_csv(tmp_path / "pitch.csv", "position [mm],error [µrad]", np.c_[NODES, errors["EBX"] * 1e6].tolist())
    arcsecond, through = {"U": "1 arcsec", "k": 2}, ["0 mm", "500 mm", "400 mm"]
    others = [
        {"error": "EXX", "results": "laser.csv", "through": through, "uncertainty": {"U": "0.1 µm", "k": 2}},
        {"error": "EBX", "results": "pitch.csv", "uncertainty": arcsecond},
        {"error": "EC0Y", "value": f"{errors['EC0Y'] / ARCSECOND + 2} arcsec", "uncertainty": arcsecond},
    ]
    certificate, (warning,) = issued(measured, tmp_path, comparisons=[k | {"instrument": "Other"} for k in others])
    by_laser, by_pitch, by_square = (found.values.magnitude for found in certificate.find_all("cmm_En"))
    assert np.abs(by_laser).max() < 1 and np.abs(by_pitch).max() < 0.4
    own = certificate.find("cmm_EC0Y")
    difference = own.values.magnitude - errors["EC0Y"] / ARCSECOND - 2
    assert by_square[0] == pytest.approx(difference / np.hypot(1, own.expanded.magnitude), abs=0.015)
    assert "EC0Y disagrees" in warning


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"nodes": {"start": "0 mm", "stop": "550 mm", "step": "25 mm"}}, "no hole is near 25, 75"),
        ({"nodes": {"start": "0 mm", "stop": "550 mm", "step": "60 mm"}}, "do not end at 'stop'"),
        ({"nodes": {"start": "0 mm", "stop": "400 mm", "step": "50 mm"}}, "to 550.0 mm in X, but the nodes"),
        ({"setups": {"xy-low": None}}, r"readings.csv:2: cell A2 \(setup\): the job has no setup 'xy-low'"),
        ({"setups": {"extra": {"stylus": ["0 mm"] * 3}}}, "no row of this setup"),
        ({"temperature": "0.15 K"}, "more than 25 K from 20 °C"),
        ({"machine": {"expansion": "11 /K"}}, "no scale or standard expands"),
        ({"machine": {"chain": "XYY"}}, "not a chain"),
        ({"plate": {"uncertainty": None}}, "the plate has no uncertainty"),
        ({"assume_zero": ["EQX"]}, "not one of the 21"),
    ],
)
def test_refusals(changes, message, tmp_path):
    with pytest.raises(InputError, match=message):
        issued(calibration(runs=1), tmp_path, **changes)


def test_a_plate_in_the_wrong_unit_is_refused(tmp_path):
    measured = calibration(runs=1)
    measured.stated /= 25.4
    with pytest.raises(InputError, match="do not fit the plate"):
        issued(measured, tmp_path)


def test_a_missing_hole_and_readings_in_other_units(shared, tmp_path):
    shutil.copytree(shared / "cases/hole-plate", tmp_path / "job", copy_function=shutil.copyfile)
    shutil.copyfile(shared / "cases/lab.toml", tmp_path / "lab.toml")
    rows = [line.split(",") for line in (tmp_path / "job/readings.csv").read_text().splitlines()[1:]]
    kept = [[*row[:3], *(float(x) * 1e3 for x in row[3:])] for row in rows if (row[0], row[2]) != ("xy-low", "17")]
    write_csv(tmp_path / "job/readings.csv", "Setup,Run,Hole,X (um),Y (um),Z (um)", kept[::-1])
    expected = tomllib.loads((tmp_path / "job/expected.toml").read_text(encoding="utf-8"))
    certificate = dcc.read(run(tmp_path / "job/job.toml").xml)
    for name in NAMES:
        found = certificate.find(f"cmm_{name}").values.magnitude
        np.testing.assert_allclose(found, expected[f"cmm_{name}"]["value"], atol=0.3, rtol=0)
