"""Every sign is checked by moving a simulated machine through a stand-in for its control."""

import hashlib
import io
import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import made_up
import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator
from simulators import controls
from simulators.machine import HEAD, NODES, SIX, Calibration, Machine, laser_keys, write_job

import dcc
from dcc.errors import CertificateError, InputError
from dcc.job.running import run
from dcc.units.quantities import quantity

TARGETS, UP, DOWN = np.array([0, 100, 200, 400]), np.array([0, 4, 10, 6]), np.array([1, 6, 13, 4])
LEADSCREWS = {name: getattr(controls, name) for name in ("linuxcnc", "sinumerik", "twincat", "fanuc")}
POINTS = np.random.default_rng(0).uniform(0, 550, (500, 3))
CORNERS = np.stack(np.meshgrid(NODES, NODES, NODES), axis=-1).reshape(-1, 3)


def laser(folder, up=UP, down=DOWN, targets=TARGETS, head=HEAD, **keys):
    return run(write_job(folder, laser_keys(folder, targets, up, down, **keys), head=head)).xml


@pytest.fixture(scope="module")
def axis_xml(tmp_path_factory):
    return laser(tmp_path_factory.mktemp("axis"))


def largest(errors):
    return np.linalg.norm(errors, axis=1).max() * 1e3


@pytest.mark.parametrize(("seed", "chain"), [(1, "XYZ"), (2, "YXZ"), (3, "ZYX")])
def test_closed_loop_with_the_full_model(seed, chain, tmp_path):
    rng = np.random.default_rng(seed)
    machine, stylus = Machine.random(rng, chain, size=2), np.array([30.0, -60, -100])
    setups = SIX | ({"a": ("yz", 0, (-150, 0, 0)), "b": ("xy", 0, (0, 0, -230))} if chain == "ZYX" else {})
    xml = run(Calibration(machine, rng, setups, honest=True).write(tmp_path)).xml
    before = largest(machine.tip(POINTS, stylus) - POINTS - stylus)
    for name, model in (("twincat", controls.twincat_model), ("json", controls.json_model)):
        believed = model(dcc.compensate(xml, format=name).files)
        commanded = believed.display(POINTS + stylus, stylus) - stylus
        assert largest(machine.tip(commanded, stylus) - POINTS - stylus) < before / 10
    grid = dcc.compensate(xml, format="csv", grid=True, stylus="30,-60,-100mm").files["grid.csv"]
    rows = np.loadtxt(io.BytesIO(grid), delimiter=",", skiprows=1)
    error = RegularGridInterpolator([np.unique(c) for c in rows.T[:3]], rows[:, 3:].reshape(12, 12, 12, 3))
    assert largest(machine.tip(POINTS - error(POINTS + stylus), stylus) - POINTS - stylus) < before / 10


@pytest.mark.parametrize("name", LEADSCREWS)
def test_leadscrew_tables_do_what_the_note_predicts(name, plate_xml, machine):
    made = dcc.compensate(plate_xml, format=name)
    added = np.column_stack([LEADSCREWS[name](made.files, axis, CORNERS[:, i]) for i, axis in enumerate("XYZ")])
    for i, axis in enumerate("XYZ"):
        line = np.outer(NODES, np.eye(3)[i])
        left = machine.tip(line + np.outer(LEADSCREWS[name](made.files, axis, NODES), np.eye(3)[i])) - line
        assert np.abs(left[:, i]).max() < 1e-3 < np.abs(machine.errors[f"E{axis}{axis}"]).max() / 2
    predicted = [after.magnitude for after in made.after.values()]
    assert made.before.magnitude == pytest.approx(largest(machine.tip(CORNERS) - CORNERS), abs=0.7)
    assert predicted[0] == pytest.approx(largest(machine.tip(CORNERS + added) - CORNERS), abs=0.7)
    note = " ".join(made.files["README.txt"].decode().split())
    assert hashlib.sha256(plate_xml).hexdigest() in note and "Certificate: T-1" in note and "EAX, EBX, ECX" in note
    assert f"Before: {made.before.magnitude:.2f}" in note and f"{predicted[0]:.2f}" in note
    assert ("Unconfirmed" in note) == any("unconfirmed" in text for text in made.warnings) == (name != "linuxcnc")


def test_cross_tables_take_out_straightness_and_squareness(tmp_path):
    rng = np.random.default_rng(5)
    machine = Machine.random(rng, size=4, zero=[f"E{turn}{axis}" for turn in "ABC" for axis in "XYZ"])
    xml, zero = run(Calibration(machine, rng, noise=5e-5).write(tmp_path)).xml, np.array([550, 100, 300])
    files = dcc.compensate(xml, format="sinumerik", zero="550mm,100mm,300mm").files
    added = np.column_stack([controls.sinumerik(files, axis, (POINTS - zero)[:, i]) for i, axis in enumerate("XYZ")])
    added += controls.sinumerik_cross(files, POINTS - zero)
    assert largest(machine.tip(POINTS + added) - POINTS) < largest(machine.tip(POINTS) - POINTS) / 20


def test_machine_zero_moves_the_lines_of_the_angular_errors(plate_xml):
    zero = np.array([550, 275, 500])
    plain, moved = (dcc.compensate(plate_xml, format="twincat", zero=z) for z in (None, "X=550mm,Y=27.5cm,Z=0.5m"))
    here, there = controls.twincat_model(plain.files), controls.twincat_model(moved.files)
    np.testing.assert_allclose(there.tip(POINTS - zero) + zero, here.tip(POINTS), atol=1e-5, rtol=0)
    shown = controls.twincat(moved.files, "X", NODES - 550)
    np.testing.assert_array_equal(shown, controls.twincat(plain.files, "X", NODES))
    assert moved.after["volumetric.csv"].magnitude < 0.001


def test_linuxcnc_files_are_rows_only(axis_xml, tmp_path, cli):
    (tmp_path / "a.xml").write_bytes(axis_xml)
    call = ("compensate", tmp_path / "a.xml", "--format", "linuxcnc", "-o", tmp_path / "out")
    assert cli(*call).status == 0
    assert (tmp_path / "out/x.comp").read_bytes() == (
        b"0.000000 0.000000 -0.001000\n100.000000 -0.004000 -0.006000\n"
        b"200.000000 -0.010000 -0.013000\n400.000000 -0.006000 -0.004000\n"
    )
    assert "[JOINT_0]\nCOMP_FILE = x.comp\nCOMP_FILE_TYPE = 1\n" in (tmp_path / "out/compensation.ini").read_text()
    assert "exists already" in cli(*call).err and cli(*call, "--force").status == 0


@pytest.mark.parametrize("name", LEADSCREWS)
def test_reference_and_resampling(name, axis_xml):
    fine = {"detection_unit": "0.1 µm", "series": "30i"} if name == "fanuc" else {}
    files = dcc.compensate(axis_xml, format=name, step="25 mm", zero="X=400mm", reference="X=-200mm", **fine).files
    control = {"unit": 1e-4, "home": -200} if fine else {}
    for way, errors in ((1, UP), (-1, DOWN)):
        held = errors if name in ("linuxcnc", "twincat") else (UP + DOWN) / 2
        found = LEADSCREWS[name](files, "X", TARGETS - 400, way, **control)
        np.testing.assert_allclose(found * 1e3, -(held - 11.5), atol=1e-6)


def test_a_step_that_overshoots_keeps_the_end_right(axis_xml):
    files = dcc.compensate(axis_xml, format="sinumerik", step="90 mm").files
    assert controls.sinumerik(files, "X", 400) == pytest.approx(-0.005)


@pytest.mark.parametrize("name", ["linuxcnc", "sinumerik"])
def test_inches(name, plate_xml):
    metric, imperial = (dcc.compensate(plate_xml, format=name, inches=inches).files for inches in (False, True))
    found = LEADSCREWS[name](imperial, "Y", NODES / 25.4) * 25.4
    np.testing.assert_allclose(found, LEADSCREWS[name](metric, "Y", NODES), atol=2e-7)


def test_fanuc_rounding_does_not_accumulate(tmp_path):
    targets = np.arange(0, 1001, 25)
    files = dcc.compensate(laser(tmp_path, targets * 0.016, targets * 0.016, targets), format="fanuc").files
    # Each interval has 0.4 of an increment, which rounded by itself is nothing.
    np.testing.assert_allclose(controls.fanuc(files, "X", targets) * 1e3, -targets * 0.016, atol=0.5)


def test_names_and_numbers(plate_xml):
    files = dcc.compensate(plate_xml, format="sinumerik", axis_names="MX,MY,MZ").files
    assert b"[0,11,MZ]=" in files["AX_EEC.INI"] and b"_OUTPUT_AXIS[0]=(MY)" in files["NC_CEC.INI"]
    files = dcc.compensate(plate_xml, format="linuxcnc", axis_names={"Z": "W"}, axis_numbers="0,1,3").files
    assert b"[JOINT_3]\nCOMP_FILE = w.comp" in files["compensation.ini"]


@pytest.mark.parametrize("name", [*LEADSCREWS, "csv", "json"])
def test_residuals_are_added_to_the_active_table(name, axis_xml, tmp_path):
    fine = {"detection_unit": "0.1 µm", "series": "30i"} if name == "fanuc" else {}
    dcc.compensate(axis_xml, tmp_path / "old", format=name, **fine)
    residuals = laser(tmp_path, [0, 1, -2], [0, 1, -2], [0, 150, 400], compensation="on")
    with pytest.raises(InputError, match="residuals, not a new table"):
        dcc.compensate(residuals, format=name, **fine)
    made = dcc.compensate(residuals, format="linuxcnc", add=tmp_path / "old")
    old = {"sinumerik": (UP + DOWN) / 2, "fanuc": (UP + DOWN) / 2 - 0.5}.get(name, DOWN)
    x, rounding = np.arange(0, 401, 50), 0.0501 if fine else 1e-3  # half an increment, or a nanometre
    expected = np.interp(x, TARGETS, old) + np.interp(x, [0, 150, 400], [0, 1, -2])
    np.testing.assert_allclose(controls.linuxcnc(made.files, "X", x, -1) * 1e3, -expected, atol=rounding)
    assert next(iter(made.after.values())).magnitude < 1e-3
    with pytest.raises(InputError, match="would correct twice"):
        dcc.compensate(axis_xml, format="linuxcnc", add=tmp_path / "old")


def test_adding_to_a_volumetric_file_and_to_cross_tables(plate_xml, tmp_path):
    again = plate_xml.replace(b"<dcc:convention>off<", b"<dcc:convention>on<")
    once = dcc.compensate(plate_xml, tmp_path / "t", format="twincat").files
    with pytest.raises(InputError, match=r"both leadscrew_x.lis and volumetric.csv hold EXX"):
        dcc.compensate(again, format="twincat", add=tmp_path / "t")
    twice = dcc.compensate(again, format="twincat", add=tmp_path / "t/volumetric.csv").files
    for name, values in controls.twincat_model(once).errors.items():
        np.testing.assert_allclose(controls.twincat_model(twice).errors[name], 2 * values, atol=2e-10)
    once = dcc.compensate(plate_xml, tmp_path / "s", format="sinumerik").files
    twice = dcc.compensate(again, format="sinumerik", add=tmp_path / "s").files
    np.testing.assert_allclose(
        *(n * controls.sinumerik_cross(f, POINTS) for n, f in ((2, once), (1, twice))), atol=3e-6
    )


def test_active_linuxcnc_tables_as_linuxcnc_reads_them(tmp_path):
    residuals, old = laser(tmp_path, [0, 0], [0, 0], [0, 100], compensation="on"), tmp_path / "screw.txt"
    old.write_text("0 0 0\n100 100.010 100.030 type 0\n# the end\n")
    files = dcc.compensate(residuals, format="linuxcnc", add=old).files
    assert files["x.comp"].endswith(b"100.000000 -0.010000 -0.030000\n")
    old.write_text("0 0 0\n50 0 0\n\n100 0.01 0.01\n")
    with pytest.raises(InputError, match=r"screw.txt:3: LinuxCNC stops reading here"):
        dcc.compensate(residuals, format="linuxcnc", add=old)


def test_an_active_table_from_a_spreadsheet(tmp_path):
    residuals, old = laser(tmp_path, [0, 1], [0, 1], [0, 100], compensation="on"), tmp_path / "old.csv"
    old.write_text("Table of May\nexx (µm);Position (mm)\n0;0\n2,5;100\n", encoding="cp1252")
    assert controls.linuxcnc(dcc.compensate(residuals, format="linuxcnc", add=old).files, "X", 100) == -0.0035


def foreign(title="Positionsabweichung", unit=made_up.MICROMETRE, more=""):
    positions = made_up.quantity("Sollposition", made_up.listed("0.2 0.1 0"), "basic_nominalValue")
    errors = made_up.quantity(title, made_up.listed("7 -4 0", unit, "0.5"), "maker_deviation")
    return made_up.certificate(made_up.table("Z", positions, errors, more))


def test_another_laboratorys_columns():
    with pytest.raises(InputError, match="--position and --error: 'Sollposition', 'Positionsabweichung'"):
        dcc.compensate(foreign(), format="linuxcnc")
    made = dcc.compensate(foreign(), format="linuxcnc", position="sollposition", error="maker_deviation", axis="Z")
    np.testing.assert_allclose(controls.linuxcnc(made.files, "Z", [0, 100, 200]), [0, 0.004, -0.007])
    assert "taken as actual minus commanded" in made.warnings[0]
    keys = {"format": "linuxcnc", "position": "basic_nominalValue", "error": "Korrektur"}
    with pytest.raises(InputError, match="seems to be a correction"):
        dcc.compensate(foreign("Korrektur"), **keys)
    files = dcc.compensate(foreign("Korrektur"), sign="commanded-minus-actual", **keys).files
    assert controls.linuxcnc(files, "X", 200) == 0.007


def test_micrometres_as_millimetres_are_implausible():
    keys = {"format": "csv", "position": "Sollposition", "error": "maker_deviation"}
    with pytest.raises(InputError, match="EXX would move the machine by 7 mm, which is implausible"):
        dcc.compensate(foreign(unit=r"\milli\metre"), **keys)
    with pytest.raises(InputError, match="changes by 11% of the travel"):
        dcc.compensate(foreign(unit=r"\milli\metre"), max_correction="10 mm", **keys)
    with pytest.raises(CertificateError, match="not in a unit such as m"):
        dcc.compensate(foreign(unit=r"\kelvin"), **keys)


def test_an_invalid_certificate_is_refused(axis_xml, tmp_path, cli):
    (tmp_path / "a.xml").write_bytes(axis_xml.replace(b">0.00 4.00 10.00 6.00<", b">0.00 4.00 10.00<", 1))
    ran = cli("compensate", tmp_path / "a.xml", "--format", "csv", "-o", tmp_path / "out")
    assert ran.status == 1 and "not valid" in ran.err and not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("linuxcnc", {"step": "1.5 mm"}, "268 rows, past the 256 of LinuxCNC.*\n.*--step 1.6mm"),
        ("sinumerik", {"step": "2 mm"}, "201 rows, past the 200"),
        ("twincat", {"step": "0.25 mm"}, "1601 rows, past the 1500"),
        ("fanuc", {"step": "0.25 mm"}, "past the 1024"),
        ("fanuc", {"detection_unit": "0.1 µm"}, "increment of -45 at 0 mm, past the -7 to 7"),
        ("csv", {"step": "1 nm"}, "past the limit of 10,000"),
        ("csv", {"grid": True}, "a grid needs errors of X, Y and Z"),
        ("twincat", {"inches": True}, "--inches does not apply"),
        ("csv", {"zero": "X=100"}, "--zero: a number without a unit"),
        ("csv", {"zero": "Y=100mm"}, "not in the certificate"),
        ("csv", {"step": "-5 mm"}, "not a length above zero"),
        ("sinumerik", {"axis_names": "X1]=9"}, "--axis-names"),
        ("heidenhain", {}, "unknown format"),
    ],
)
def test_refusals(name, options, message, axis_xml):
    with pytest.raises(InputError, match=message):
        dcc.compensate(axis_xml, format=name, **options)


def test_several_axes_and_several_measurements(tmp_path):
    keys = [
        laser_keys(tmp_path, TARGETS, UP * n, DOWN * n, f"{n}.csv", axis=a) for n, a in ((1, "X"), (2, "Z"), (3, "Z"))
    ]
    made = dcc.compensate(run(write_job(tmp_path, *keys[:2])).xml, format="linuxcnc")
    assert controls.linuxcnc(made.files, "Z", 200) == -0.02 and "y.comp" not in made.files
    assert made.before.magnitude == pytest.approx(np.hypot(13, 26))
    xml = run(write_job(tmp_path, *keys)).xml
    with pytest.raises(InputError, match="several measurements are of the axis Z"):
        dcc.compensate(xml, format="linuxcnc")
    assert controls.linuxcnc(dcc.compensate(xml, format="linuxcnc", measurement=3).files, "Z", 200) == -0.03


def test_errors_that_were_not_determined_get_no_table(machine, tmp_path):
    three = {name: SIX[name] for name in ("xy-low", "xz-front", "yz-left")}
    xml = run(Calibration(machine, np.random.default_rng(1), three).write(tmp_path)).xml
    made = dcc.compensate(xml, format="linuxcnc")
    assert sorted(made.files) == ["README.txt", "compensation.ini", "x.comp", "y.comp"] and made.before is None
    assert any("EZZ" in warning for warning in made.warnings)
    with pytest.raises(InputError, match="a grid needs all errors"):
        dcc.compensate(xml, format="csv", grid=True)
    with pytest.raises(InputError, match="no point can be corrected"):
        dcc.correct(xml, quantity([100, 100, 100], "mm"))


@pytest.mark.parametrize("name", LEADSCREWS)
def test_a_certificates_id_stays_a_comment(name, axis_xml):
    xml = axis_xml.replace(b">T-1<", b">T\n$AA_ENC_COMP[0,0,X1]=9 % */<")
    for file, content in dcc.compensate(xml, format=name).files.items():
        assert b"\n$AA_ENC_COMP[0,0,X1]=9" not in content
        assert file == "README.txt" or (content.isascii() and b"=9" not in content)


@pytest.mark.skipif(not os.environ.get("DCC_TEST_LINUXCNC"), reason="set DCC_TEST_LINUXCNC=1, with linuxcnc-uspace")
def test_real_linuxcnc_moves_the_motor_against_the_error(axis_xml, shared):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        folder.chmod(0o755)
        shutil.copytree(shared / "tools/linuxcnc", folder / "probe")
        (folder / "x.comp").write_bytes(dcc.compensate(axis_xml, format="linuxcnc").files["x.comp"])
        user = {"user": "nobody", "group": "nogroup", "extra_groups": []} if os.getuid() == 0 else {}  # it refuses root
        call = ["/usr/bin/python3", folder / "probe/probe.py", folder / "x.comp", "1", "--", "100", "300", "400", "200"]
        done = subprocess.run(call, capture_output=True, text=True, env={"PATH": "/usr/bin:/bin"}, cwd=folder, **user)
    assert done.returncode == 0, done.stderr
    result = json.loads(done.stdout)
    assert len(result["moves"]) == 4 and not result["messages"]
    for move in result["moves"]:
        error = np.interp(move["x"], TARGETS, UP if move["dir"] == "+" else DOWN) / 1e3
        assert move["motor"] + error == pytest.approx(move["x"], abs=1e-4)
