"""SMD, the SDF headers, instruments' own formats, rounded coordinates and marks for no data.

The made-up files hold known heights. The figures of the real ones are those on which other readers agree.
"""

import io
import struct
import sys
import zipfile

import numpy as np
import pytest
from pytest import approx
from simulators.microscope import csv

from dcc.doubts import gathering
from dcc.errors import InputError
from dcc.files.surfaces import SurfaceOptions, read_surface
from dcc.files.surfaces.reading import parse_surface
from dcc.geometry.surfaces.texture import Operator, evaluate

Z = np.array([[1, 2, 4, 7], [11, 16, 22, 29], [37, 46, 56, 67]])


def parsed(content, name="map.dat", **options):
    """The map, and the warnings that reading it gave."""
    with gathering() as doubts:
        data = content if isinstance(content, bytes) else content.encode()
        return parse_surface(data, name, SurfaceOptions(**options)).height_map(), doubts


def assert_is_z(content, rows=Z, name="map.dat"):
    found, doubts = parsed(content, name)
    assert (found.dx * 1e6, found.dy * 1e6, doubts) == (approx(1.5), approx(2), [])
    assert found.z * 1e9 == approx(rows, nan_ok=True)


def smd(axes, numbers, end="\r\n", feature="PRF"):
    lines = ["ISO 5436 - 1999\0made-up\0", f"{feature}\0 2 ISO5436\0", *axes, "\x03", "DATE 2 March 2026\0", "\x03"]
    records = "\r\n".join([*lines, *map(str, numbers), "\x03", ""])
    return (records + f"{sum(records.encode()) % 65535}\r\n\x03\r\n\x1a\r\n").replace("\r\n", end)


ALONG_X = "CX\0 I\0 4 um\0 1.0e0 D\0 1.5"
HEIGHTS = "CZ\0 A\0 4 nm\0 1.0e0 L\0"
PROFILE = smd([ALONG_X, HEIGHTS], Z[0])


@pytest.mark.parametrize(
    "content",
    [
        PROFILE,
        "\ufeff" + smd([ALONG_X, HEIGHTS], Z[0], end="\n"),
        smd(["CX I 4 mm 1 D 1.5e-3", "CZ A 4 um 1e-3 L"], Z[0]),
        smd([ALONG_X, "CZ R 4 nm 1 L"], [1, 1, 2, 3]),
        smd(["CX A 4 um 0.5 L", HEIGHTS], [0, 3, 6, 9, *Z[0]]),
    ],
)
def test_an_smd_profile_has_each_axis_in_its_own_unit(content):
    found, doubts = parsed(content)
    assert (found.dx * 1e6, found.z * 1e9, doubts) == (approx(1.5), approx(Z[:1]), [])


def test_an_smd_map_runs_along_x_first():
    assert_is_z(smd([ALONG_X, "CY I 3 um 1 D 2", "CZ A 12 nm 1 L"], Z.ravel(), feature="SUR"))


def test_an_edited_smd_file_fails_its_checksum():
    assert "checksum does not match" in parsed(PROFILE.replace("\n7\r", "\n8\r"))[1][0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (PROFILE[:-24], "truncated"),
        (smd([ALONG_X, HEIGHTS], Z[0, :3]), "announces 4 numbers, and it holds 3"),
        (smd([ALONG_X, HEIGHTS], [1, 2, "4,5", 7]), ":10: '4,5' is not a number"),
        (smd([ALONG_X[:-4], HEIGHTS], Z[0]), "does not describe an axis"),
        (smd(["PA I 4 um 1 D 1", HEIGHTS], Z[0]), "has the axes PA, CZ"),
        (smd(["CX I 4 rad 1 D 1", HEIGHTS], Z[0]), "not a unit of length"),
    ],
)
def test_a_bad_smd_file_names_its_cause(content, cause):
    with pytest.raises(InputError, match=cause):
        parsed(content)


@pytest.mark.parametrize(
    ("name", "lengths", "ra", "rz"), [("cos", 5, 0.63651, 1.99966), ("d_fine", 4, 0.12419, 0.85486)]
)
def test_nists_smd_files_give_the_figures_of_direct_convolution(shared, name, lengths, ra, rz):
    with gathering() as doubts:
        profile = read_surface(shared / f"reference/instruments/{name}.smd").height_map()
    found = evaluate(profile, Operator(2.5e-6, "line", 0.8e-3, lengths)).parameters
    assert (found["Ra"] * 1e6, found["Rz"] * 1e6, doubts) == (approx(ra, abs=2e-5), approx(rz, abs=2e-5), [])


def sdf_text(signature, data_type=6, between=" = ", more="", end="*\n*\n"):
    fields = {"ManufacID": "Müller", "CreateDate": "2.3.2026", "NumPoints": 4, "NumProfiles": 3}
    fields |= {"Xscale": 1.5e-6, "Yscale": 2e-6, "Zscale": 1e-9, "Compression": 0, "DataType": data_type}
    header = "".join(f"{name}{between}{value}\n" for name, value in fields.items())
    return f"{signature}\n{header}{more}*\n" + "".join(" ".join(map(str, row)) + "\n" for row in Z) + end


def sdf_binary(signature, data_type, dtype, z=Z):
    numbers = struct.pack("<HH4d3B", 4, 3, 1.5e-6, 2e-6, 1e-9, -1, 0, data_type, 0)
    return signature + b"made-up   " + b"0" * 24 + numbers + z.astype(dtype).tobytes()


@pytest.mark.parametrize(
    "content",
    [
        sdf_text("aISO-1.0", 3),
        sdf_text("aISO-1.0", 1, end=""),
        sdf_text("aNIST-1.0", 7).encode("cp1252"),
        sdf_text("aISO-2.0", between="\t", more="; a remark\n"),
        sdf_binary(b"bISO-1.0", 3, "<f4"),
        sdf_binary(b"bNIST-1.", 5, "<i2"),
    ],
)
def test_an_sdf_file_of_any_other_family_has_its_first_row_at_the_least_y(content):
    assert_is_z(content)


@pytest.mark.parametrize(
    "content",
    [
        sdf_text("aBCR-1.0"),
        sdf_text("aBCR-0.0", 3, more="NumDataSet = 1\nNanPresent = 0\n", end="*\n"),
        sdf_binary(b"bBCR-1.0", 1, "<u2"),
        sdf_binary(b"bBCR-0.0", 7, "<f8"),
    ],
)
def test_a_bcr_file_has_its_first_row_at_the_largest_y(content):
    assert_is_z(content, Z[::-1])


@pytest.mark.parametrize(
    ("name", "shape", "step", "deviation", "gaps"),
    [
        ("al3d-1.al3d", (296, 200), 0.438027, 7.68827, 0),
        ("sur-2.sur", (484, 563), 3.484, 0.0175179, 117),
        # Its header has the phase resolution 1, which is 32768 counts to a fringe. With 4096, all is 8 times as high.
        ("metropro-1.dat", (480, 640), 1.09825, 0.0752882, None),
        ("opdx-3.opdx", (1, 3001), 0.0166556, 0.00530751, 0),
    ],
)
def test_real_files_of_instruments_are_told_by_their_content(shared, name, shape, step, deviation, gaps):
    found, doubts = parsed((shared / "reference/instruments" / name).read_bytes(), "renamed.bin")
    assert (found.z.shape, doubts) == (shape, [])
    assert (found.dx * 1e6, np.nanstd(found.z) * 1e6) == approx((step, deviation), rel=5e-6)
    assert gaps in (None, np.isnan(found.z).sum())


def plux(*layers):
    general = "<DATE>2026-03-02 12:00:00</DATE><FOV_X>1.5</FOV_X><FOV_Y>2</FOV_Y>"
    general += "<IMAGE_SIZE_X>4</IMAGE_SIZE_X><IMAGE_SIZE_Y>3</IMAGE_SIZE_Y>"
    listed = "".join(f"<LAYER_{i}><FILENAME_Z>LAYER_{i}.raw</FILENAME_Z></LAYER_{i}>" for i in range(len(layers)))
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("index.xml", f"<xml><GENERAL>{general}</GENERAL>{listed}<INFO><SIZE>0</SIZE></INFO></xml>")
        for i, nanometres in enumerate(layers):
            archive.writestr(f"LAYER_{i}.raw", (nanometres / 1000).astype("<f4").tobytes())
    return file.getvalue()


def test_plux_has_rows_in_y_gaps_and_layers():
    holed = np.where(Z == 16, np.nan, Z)
    assert_is_z(plux(holed), holed, "a.plux")
    assert parsed(plux(Z, -Z), "a.plux", layer=2)[0].z * 1e9 == approx(-Z)
    with pytest.raises(InputError, match="2 layers of heights: 1 is 'Layer 0', 2 is"):
        parsed(plux(Z, -Z), "a.plux")


def test_gwyddion_keeps_its_unit():
    from SurfaceTopography import Topography

    file = io.BytesIO()
    Topography(Z.T.astype(float), (6000, 6000), unit="nm").to_gwy(file)
    assert_is_z(file.getvalue())
    with pytest.raises(InputError, match="this Gwyddion file is damaged or truncated"):
        parsed(file.getvalue()[:150])


NOT_TEXT = bytes([0, 0, 200, 201, 202, 203, 129]) * 9


@pytest.mark.parametrize(
    ("name", "start", "kind"),
    [
        ("a.plux", b"PK\x03\x04", "Sensofar PLUX"),
        ("a.sur", b"DIGITAL SURF", "Digital Surf"),
        ("a.OPDx", b"VCA DATA", "Bruker OPDx"),
        ("a.dat", b"\x88\x1b\x03\x71", "Zygo MetroPro"),
        ("a.datx", b"\x89HDF", "Zygo DATX"),
        ("a", b"AliconaImaging", "Alicona AL3D"),
        ("a.vk4", b"VK4_", "Keyence VK"),
        ("a.gwy", b"GWYP", "Gwyddion"),
    ],
)
def test_without_the_extra_the_format_and_the_extra_are_named(monkeypatch, name, start, kind):
    monkeypatch.setitem(sys.modules, "SurfaceTopography", None)
    with pytest.raises(InputError, match=rf"(?s)^{name}: .*the {kind} format.*dcc-metrology\[surfaces\]"):
        parsed(start + NOT_TEXT, name)


@pytest.mark.parametrize(("name", "cause"), [("a.nms", "NMS format is not read"), ("a.tmd", "not .* a known format")])
def test_other_binary_files_are_not_taken_for_text(name, cause):
    with pytest.raises(InputError, match=cause):
        parsed(NOT_TEXT, name)


def profile_text(x, z, form="{:.1f}", unit="µm"):
    return f"x [{unit}],z [µm]\n" + "".join(f"{form.format(a)},{b:.4f}\n" for a, b in zip(x, z, strict=True))


@pytest.mark.parametrize(
    ("step", "form", "unit", "metres"),
    [
        (0.15625, "{:.1f}", "µm", 1e-6),
        (0.111, "{:.1f}", "µm", 1e-6),
        (-0.25, "{:.1f}", "µm", 1e-6),
        (0.00037, "{:.4f}", "mm", 1e-3),
        (0.33333, "{:.4g}", "µm", 1e-6),
        (1.9685e-5, "{:.5f}", "in", 0.0254),
    ],
)
def test_rounded_x_leaves_no_gaps(step, form, unit, metres):
    index = np.arange(900)
    found, _ = parsed(profile_text((index + 7.3) * step, np.sin(index / 9), form, unit))
    assert (found.z.shape, np.isnan(found.z).sum()) == ((1, 900), 0)
    assert found.dx == approx(abs(step) * metres, rel=1e-4, abs=0)


@pytest.mark.parametrize("step", [0.1, 0.15625, 0.13, 0.37, 0.5])
@pytest.mark.parametrize("absent", [[450], [40, 41, 300, 700], list(range(200, 260)), [n * n for n in range(5, 30)]])
def test_real_gaps_stay_where_they_are_though_x_is_rounded(step, absent):
    index = np.delete(np.arange(900), absent)
    found, _ = parsed(profile_text(index * step, np.sin(index / 9)))
    assert np.flatnonzero(np.isnan(found.z)).tolist() == absent


def test_a_map_may_have_both_coordinates_rounded():
    row, column = np.indices((30, 40)).reshape(2, -1)
    found, _ = parsed(csv("x [µm],y [µm],z [µm]", column * 0.16, row * 0.27, np.sin(row + column), digits=1))
    assert (found.z.shape, np.isnan(found.z).sum()) == ((30, 40), 0)


def marked(marks, level=0.0):
    z = level + np.sin(np.arange(300) / 7)
    z[10 : 10 + len(marks)] = marks
    return profile_text(np.arange(300), z)


@pytest.mark.parametrize(
    ("marks", "level"),
    [([-9999], 0), ([-9.999], 0), ([-32768], 0), ([-123.4] * 2, 0), ([9999, -9999], 0), ([0] * 200, 50), ([1e6], 0)],
)
def test_a_mark_for_no_data_is_left_out_and_named(marks, level):
    found, doubts = parsed(marked(marks, level))
    assert (np.isnan(found.z).sum(), np.nanmax(np.abs(found.z * 1e6 - level))) == (len(marks), approx(1, abs=0.01))
    assert f'no_data = "{marks[0]:.7g} µm"' in " ".join(doubts)


def test_two_marks_on_one_side_are_both_found():
    assert np.isnan(parsed(marked([-999, -999, -9999, -9999]))[0].z).sum() == 4


@pytest.mark.parametrize("mark", [-9999, 3.4e38, 0.5])
def test_a_declared_mark_gets_no_warning(mark):
    found, doubts = parsed(marked([mark] * 3), no_data=mark * 1e-6)
    assert (np.isnan(found.z).sum(), doubts) == (3, [])


@pytest.mark.parametrize(
    "content", [marked([25.3, -17.2]), profile_text(range(40), [0] * 20 + [-9] * 20), marked([-2] * 50)]
)
def test_spikes_and_steps_are_no_marks(content):
    found, doubts = parsed(content)
    assert (np.isnan(found.z).sum(), doubts) == (0, [])
