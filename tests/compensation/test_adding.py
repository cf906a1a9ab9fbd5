"""With --add, what is in force after loading is the old compensation plus the residual, exactly once.

The old files and then the new ones are loaded into a stand-in for the control, which shares no code with the product.
"""

import numpy as np
import pytest
from simulators import controls
from simulators.controls import Sinumerik
from simulators.machine import laser_keys, write_job

import dcc
from dcc.errors import InputError
from dcc.job.running import run

TARGETS, UP, DOWN = np.array([0, 100, 300, 500]), np.array([0, 2, -1, 3]), np.array([1, 4, 0, 6])
POINTS = np.random.default_rng(0).uniform(0, 500, (200, 3))
X = POINTS[:, 0]
MEAN = np.interp(X, TARGETS, (UP + DOWN) / 2e3)


@pytest.fixture(scope="module")
def residuals(tmp_path_factory):
    folder = tmp_path_factory.mktemp("residuals")
    return dcc.read(run(write_job(folder, laser_keys(folder, TARGETS, UP, DOWN, compensation="on"))).xml)


@pytest.fixture(scope="module")
def plate_residuals(plate_xml):
    return dcc.read(plate_xml.replace(b"<dcc:convention>off<", b"<dcc:convention>on<"))


@pytest.fixture
def added(residuals, tmp_path):
    """The result of adding to one file with this text."""

    def add(text, format, name="old.txt", certificate=residuals, **options):
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return dcc.compensate(certificate, format=format, add=tmp_path / name, **options)

    return add


def leadscrew(axis="X1", system=0, values=(0, 0.01, 0.03), step=250, first=0):
    points = "".join(f"$AA_ENC_COMP[{system},{n},{axis}]={value}\n" for n, value in enumerate(values))
    keys = {"STEP": step, "MIN": first, "MAX": first + step * (len(values) - 1)}
    return points + "".join(f"$AA_ENC_COMP_{key}[{system},{axis}]={value}\n" for key, value in keys.items())


def cross(index, output, source, values=(0, 0.01, 0.03), **more):
    points = "".join(f"$AN_CEC[{index},{n}]={value}\n" for n, value in enumerate(values))
    keys = {"INPUT_AXIS": f"({source})", "OUTPUT_AXIS": f"({output})", "STEP": 250, "MIN": 0, "MAX": 500} | more
    return points + "".join(f"$AN_CEC_{key}[{index}]={value}\n" for key, value in keys.items())


def gained(old, made, way=1, points=POINTS, **control):
    """What the control takes out after loading, beyond what it did before."""
    new = [content.decode() for name, content in made.files.items() if name.endswith(".INI")]
    return Sinumerik(old, *new, **control).taken_out(points, way) - Sinumerik(old, **control).taken_out(points, way)


@pytest.mark.parametrize(
    ("old", "control"),
    [
        (leadscrew() + cross(0, "Z1", "Y1"), {}),
        (cross(0, "X1", "X1").replace("[", " ["), {}),
        (leadscrew() + cross(4, "X1", "X1") + cross(1, "X1", "X1", DIRECTION=-1), {}),
        (leadscrew(system=1) + leadscrew(values=(0, 0, 0)), {"encoder": 1}),
        (leadscrew("AX1") + leadscrew("AX3") + cross(2, "AX3", "AX2"), {"axes": ("AX1", "AX2", "AX3")}),
        (leadscrew("MX") + leadscrew("C1", step=180) + "$AA_ENC_COMP_IS_MODULO[0,C1]=1", {"axes": ("MX", "MY", "MZ")}),
        ("METRIC\n" + "".join(f"N10 {line} '3a2f\n" for line in leadscrew(values=(0, "1EX-2", 0)).split()), {}),
        (leadscrew() + leadscrew("X2") + cross(7, "Z1", "Y1", STEP=0), {}),
    ],
    ids=["sag", "blanks", "one way", "scale", "AX1", "rotary", "archive", "gantry"],
)
def test_sinumerik_gains_the_residual_once(old, control, added):
    made = added(old, "sinumerik")
    for way in (1, -1):
        np.testing.assert_allclose(gained(old, made, way, **control), np.outer(MEAN, [1, 0, 0]), atol=2e-6)


@pytest.mark.parametrize("with_leadscrew", [False, True])
def test_two_one_way_tables_take_the_reversal(with_leadscrew, added):
    old = cross(3, "X1", "X1", DIRECTION=1) + cross(0, "X1", "X1", (0.004, 0.02, 0.031), DIRECTION=-1)
    old += leadscrew() if with_leadscrew else ""
    made = added(old, "sinumerik")
    for way, errors in ((1, UP), (-1, DOWN)):
        np.testing.assert_allclose(gained(old, made, way)[:, 0], np.interp(X, TARGETS, errors / 1e3), atol=3e-6)
    assert next(iter(made.after.values())).magnitude < 0.003


@pytest.mark.parametrize("seed", range(4))
def test_cross_tables_in_any_places(seed, added, plate_residuals):
    rng, names = np.random.default_rng(seed), ["X1", "Y1", "Z1"]
    old = "".join(
        cross(index, *rng.choice(names, 2), rng.normal(0, 0.01, 3).round(4), DIRECTION=rng.choice([0, 0, 0, 1]))
        for index in rng.permutation(8)[:5]
    )
    made = added(old, "sinumerik", certificate=plate_residuals)
    alone = dcc.compensate(plate_residuals, format="sinumerik", residuals=True)
    for way in (1, -1):
        np.testing.assert_allclose(gained(old, made, way), gained("", alone), atol=3e-6)


def test_multiplied_tables_stay_as_they_are(added, plate_residuals):
    old = cross(0, "Y1", "X1", MULT_BY_TABLE=2) + cross(1, "Z1", "X1", (1, 1, 1))
    made = added(old, "sinumerik", certificate=plate_residuals)
    before = Sinumerik(old).memory
    assert before.items() <= Sinumerik(old, made.files["NC_CEC.INI"].decode()).memory.items()
    assert any("$AN_CEC[0] cannot be carried over" in text for text in added(old, "linuxcnc").warnings)


@pytest.mark.parametrize(
    ("old", "options", "message"),
    [
        (leadscrew() + leadscrew(system=1), {}, "each of its two measuring systems"),
        (leadscrew("SCHLITTEN"), {}, "cannot tell which axis 'SCHLITTEN' is"),
        (leadscrew(step=10, values=(0, 0.0004, 0.001)), {}, "seems to be in inches"),
        (leadscrew(), {"inches": True}, "seems to be in millimetres"),
        ("INCH\n" + leadscrew(step=10), {}, "this file says INCH"),
        (leadscrew().replace("=0.01", "=R1*2"), {}, "is not a number"),
        (leadscrew().replace("$AA_ENC_COMP[0,1,X1]=0.01\n", ""), {}, "lacks its entry '1'"),
        (cross(0, "Z1", "Y1").replace("[0,1]", "[0.1]"), {}, "cannot read"),
    ],
)
def test_sinumerik_refusals(old, options, message, added):
    with pytest.raises(InputError, match=message):
        added(old, "sinumerik", **options)


@pytest.mark.parametrize(("first", "zero"), [(-500, 500), (-250, 250), (-100, 100), (200, -200)])
def test_a_table_at_another_zero(first, zero, added):
    old = leadscrew(first=first)
    assert any(f"about X={zero}mm" in text for text in added(old, "sinumerik").warnings)
    made = added(old, "sinumerik", zero=f"X={zero}mm")
    assert not any("measurement from" in text for text in made.warnings)
    np.testing.assert_allclose(gained(old, made, points=POINTS - zero)[:, 0], MEAN, atol=2e-6)


def test_a_table_in_inches(added):
    old = leadscrew(step=10, values=(0, 0.0004, 0.001))
    made = added(old, "sinumerik", inches=True)
    np.testing.assert_allclose(gained(old, made, points=POINTS / 25.4)[:, 0] * 25.4, MEAN, atol=5e-5)


LIST = """kopf.achs_nr 4
kopf.log_achs_name {name}
/* two lines
kw.ssfk.bilateral 1 */
kw.ssfk.unit 1 (0.1 um)
kw.ssfk.interval 2500000
kw.ssfk.kw_nr_max 3
kw.ssfk.table[0].pos 0
kw.ssfk.table[1].pos 100
kw.ssfk.table[2].pos 300
"""
CROSS_TABLE = "kw.crosscomp.master_ax_nr 2\nkw.crosscomp.table[1].correction 300\n"


def assert_sum(made, control, old=(0, 0.01, 0.03)):
    for way, errors in ((1, UP), (-1, DOWN)):
        expected = np.interp(X, np.linspace(0, 500, len(old)), old) + np.interp(X, TARGETS, errors / 1e3)
        np.testing.assert_allclose(-control(made.files, "X", X, way), expected, atol=5.1e-5)


def pairs(text):
    return {tuple(line.split()) for line in text.splitlines()}


@pytest.mark.parametrize("name", ["X", "X-ACHSE", "Achse_X", "x_axis", "X1"])
def test_twincat_keeps_the_rest_of_a_list(name, added):
    made = added(LIST.format(name=name) + CROSS_TABLE + "End\nkw.ssfk.unit 0\n", "twincat")
    assert_sum(made, controls.twincat)
    text = made.files["leadscrew_x.lis"].decode()
    assert pairs(f"{CROSS_TABLE}kopf.achs_nr 4\nkopf.log_achs_name {name}") <= pairs(text) and text.endswith("End\n")
    assert not made.warnings


def test_twincat_lists_by_number_and_without_a_leadscrew_table(added):
    with pytest.raises(InputError, match="cannot tell which axis 'Schlitten' is"):
        added(LIST.format(name="Schlitten"), "twincat")
    assert_sum(added(LIST.format(name="Schlitten"), "twincat", axis_numbers="4"), controls.twincat)
    made = added("kopf.log_achs_name X\n" + CROSS_TABLE, "twincat")
    assert_sum(made, controls.twincat, (0, 0))
    assert pairs(CROSS_TABLE) <= pairs(made.files["leadscrew_x.lis"].decode())
    lost = added(LIST.format(name="X") + CROSS_TABLE, "linuxcnc").warnings
    assert any("kw.crosscomp cannot be carried over" in text for text in lost)


def test_an_axis_is_added_beside_an_active_volumetric_file(added):
    old = "X EXX EYX\n0 0 0\n500 0.03 0.01\n"
    made = added(old, "twincat", "volumetric.csv")
    assert_sum(made, controls.twincat, (0, 0))
    assert made.files["volumetric.csv"].decode() == old


def test_a_machine_is_added_to_the_volumetric_file_alone(added, plate_residuals):
    old = "[C0Y]\nVALUE = 0.00001\n[EXX] // positioning\nGridpoints = {\n0 0\n550 0.011\n}\n"
    made = added(old, "twincat", certificate=plate_residuals)
    alone = controls.twincat_model(dcc.compensate(plate_residuals, format="twincat", residuals=True).files).errors
    both = controls.twincat_model(made.files).errors
    assert both["EC0Y"] - alone["EC0Y"] == pytest.approx(1e-5)
    np.testing.assert_allclose(both["EXX"] - alone["EXX"], np.arange(12) * 1e-3, atol=1e-7)
    assert not any(name.startswith("leadscrew") for name in made.files)


ROWS = "0 0 0\n250 -0.01 -0.01\n500 -0.03 -0.03\n"


@pytest.mark.parametrize("name", ["x.comp", "xcomp.dat", "X-axis.txt", "joint0.comp", "screw_v1.txt"])
def test_linuxcnc_files_of_any_name(name, added):
    assert_sum(added(ROWS, "linuxcnc", name), controls.linuxcnc)


def test_linuxcnc_tables_of_other_axes_are_left_alone(added):
    made = added(ROWS, "linuxcnc", "y_axis.comp")
    assert_sum(made, controls.linuxcnc, (0, 0))
    assert made.files["y_axis.comp"].decode() == ROWS
    assert any("no active table was given for EXX" in text for text in made.warnings)
    assert "STEPGEN_MAXACCEL" in made.files["README.txt"].decode()


@pytest.mark.parametrize(
    "content", [ROWS.encode("utf-8-sig"), ROWS.encode("utf-16"), f"# X\n{ROWS}", f"\n{ROWS}", ROWS.replace("\n", "\r")]
)
def test_a_table_that_linuxcnc_never_loaded(content, added):
    with pytest.raises(InputError, match=r"LinuxCNC (loads nothing|stops reading)"):
        added(content, "linuxcnc")


def test_fanuc_keeps_the_reference_point_and_the_detection_unit(residuals, added):
    machine = {"reference": "X=300mm", "detection_unit": "0.5 µm"}
    old = dcc.compensate(residuals, format="fanuc", series="30i", residuals=True, **machine).files
    made = added(old["pitch.txt"], "fanuc", series="30i")
    once, twice = (controls.fanuc(files, "X", TARGETS, unit=5e-4, home=300) for files in (old, made.files))
    np.testing.assert_allclose(twice, 2 * once, atol=1e-9)
    moved = added(old["pitch.txt"], "fanuc", series="30i", reference="X=0")
    assert any("check --reference" in text for text in moved.warnings)


@pytest.fixture
def stored(shared):
    folder = shared / "faults/engines/add"

    def add(name, format):
        return dcc.compensate(folder / "residuals.xml", format=format, add=folder / name)

    add.folder = folder
    return add


@pytest.mark.parametrize("name", ["active", "cec-blank.ini", "cec-both.ini", "scale.ini"])
def test_stored_sinumerik_files(name, stored):
    path, certificate = stored.folder / name, dcc.read(stored.folder / "residuals.xml")
    old = "".join(file.read_text() for file in (sorted(path.iterdir()) if path.is_dir() else [path]))
    targets = certificate.find("axis_position").values.m_as("mm")
    for way, column in ((1, "axis_meanUp"), (-1, "axis_meanDown")):
        residual = certificate.find(column if name == "cec-both.ini" else "axis_mean").values.m_as("mm")
        found = gained(old, stored(name, "sinumerik"), way, encoder=int(name == "scale.ini"))
        # The uneven targets are resampled in even steps, which cuts the corners.
        np.testing.assert_allclose(found, np.outer(np.interp(X, targets, residual), [1, 0, 0]), atol=6e-5)


def test_stored_lists_and_a_byte_order_mark(stored):
    for name in ("achse.lis", "cross.lis"):
        made = stored(name, "twincat")
        assert controls.twincat(made.files, "X", 500) == pytest.approx(-0.02 - 0.0138)
    crosses = {pair for pair in pairs((stored.folder / "cross.lis").read_text()) if "crosscomp" in pair[0]}
    assert len(crosses) == 7 and crosses <= pairs(made.files["leadscrew_x.lis"].decode())
    with pytest.raises(InputError, match="byte-order mark"):
        stored("bom.txt", "linuxcnc")
