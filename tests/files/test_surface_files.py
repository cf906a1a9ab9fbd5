import io
import re
import struct
import zipfile

import numpy as np
import pytest
import sdfio
import x3pio
from pytest import approx
from simulators.microscope import plu, x3p

from dcc.errors import InputError
from dcc.files.surfaces import SurfaceOptions, iso, read_surface, text
from dcc.files.surfaces.reading import parse_surface
from dcc.files.tables import TableOptions
from dcc.geometry.surfaces.maps import HeightMap
from dcc.units import parse_unit

MICROMETRES = SurfaceOptions(parse_unit("µm"))
Z = np.array([[0.5, 1.25, 2.0, 3.5], [10.0, np.nan, 12.0, 13.0], [20.0, 21.0, 22.0, -23.75]])
GRID = HeightMap(Z * 1e-6, 1.5e-6, 2e-6)
ROWS = [(1.5 * i, 2.0 * j, Z[j, i]) for j in range(3) for i in range(4)]


def written(header="", delimiter=" ", mark=".", missing="NaN", rows=ROWS, end="\n"):
    lines = ["|".join(f"{x:.2f}" for x in row).replace("nan", missing).replace(".", mark) for row in rows]
    return (header + end.join(lines) + end).replace("|", delimiter)


def assert_is_the_grid(surface):
    found = surface.height_map()
    assert (found.dx, found.dy) == approx((1.5e-6, 2e-6), rel=1e-6, abs=0)
    assert found.z * 1e6 == approx(Z, nan_ok=True)


def test_the_real_files_give_their_published_figures(shared):
    def read(name):
        return read_surface(shared / "reference/surfaces" / name).height_map()

    sensofar = read("plu-1.plu")
    assert (sensofar.z.shape, sensofar.dx * 1e6, np.ptp(sensofar.z) * 1e6) == (
        (576, 768),
        approx(1.66),
        approx(10.0, abs=0.05),
    )
    assert np.isnan(read("KautschukInfiniteFocus.x3p").z).sum() == 5296
    # The 15 valid integers of sample 4 have a mean of 792 mm, and its offset is −0.5 m. Sample 1 has them as floats.
    assert np.nanmean(read("ISO5436-sample4_bin.x3p").z) == approx(0.292)
    assert read("ISO5436-sample4_bin.x3p").z == approx(read("ISO5436-sample1.x3p").z, abs=1e-3, nan_ok=True)
    assert read("sdf-1.sdf").z[1, :2] * 1e6 == approx([0.99874, 0.99748])
    assert (read("sphere-cap.csv").z.shape, np.isnan(read("sphere-cap.csv").z).sum()) == ((88, 117), 417)


def test_real_xyz_files_are_placed_by_their_coordinates(shared):
    for name in ("xyz-1.txt", "xyz-1-different-order.txt"):
        z = read_surface(shared / "reference/surfaces" / name, MICROMETRES).height_map().z
        assert np.argwhere(z > 1.5e-6).tolist() == [[1, 1], [2, 1]]


@pytest.mark.parametrize("fast", [False, True])
@pytest.mark.parametrize(
    "content",
    [
        written().encode(),
        written(rows=ROWS[::-1], end="\r\n").encode("utf-16"),
        written(rows=sorted(ROWS), missing="No data", delimiter="\t").encode("utf-8-sig"),
        written("12\n", ";", ",", missing="").encode(),
        written("# exported\n\n", ", ", missing="***").encode(),
        written(delimiter="\t", mark=",", missing="").encode(),
        written(delimiter=",", missing="", end=",\n").encode(),
        written(rows=[row for row in ROWS if row[2] == row[2]]).replace("-", "−").encode(),
        written("x [µm]|y [µm]|z [µm]\n", ",", missing="").encode("cp1252"),
        written("Sample 7\nX (um)|Y (um)|Z (um)\n", ";", ",").encode(),
        written("# x y z\n").encode(),
        ('"' + written(delimiter='","', end='"\n"')[:-1]).encode(),
        written("#made by hand\n", end="  # a point\n").encode(),
        written("# field: x 6 um, y 6 um\n").encode(),
        written("z / µm|x / µm|y / µm\n", "\t", rows=[(z, x, y) for x, y, z in ROWS]).encode(),
    ],
)
def test_text_as_people_save_it_gives_one_map(content, fast, monkeypatch):
    monkeypatch.setattr(text, "_LONG_TABLE", 60 if fast else 10**6)
    assert_is_the_grid(parse_surface(content, "map.txt", MICROMETRES))


def test_each_column_keeps_its_own_unit():
    rows = [(x, y, z * 1e3) for x, y, z in ROWS]
    nanometres = SurfaceOptions(parse_unit("µm"), parse_unit("nm"))
    assert_is_the_grid(parse_surface(written(rows=rows).encode(), "a.xyz", nanometres))
    for header in ("x [µm]|y [µm]|z [nm]\n", "# Lateral units: um\n# Value units: nm\n"):
        assert_is_the_grid(parse_surface(written(header, rows=rows).encode(), "a.xyz", SurfaceOptions()))


def test_three_decimals_after_a_comma_need_a_word():
    content = b"1,000;1,000;1,500\n2,000;1,000;2,500\n3,000;1,000;3,500\n"
    with pytest.raises(InputError, match="what the comma"):
        parse_surface(content, "a.xyz", MICROMETRES)
    options = SurfaceOptions(parse_unit("µm"), table=TableOptions(decimal=","))
    assert parse_surface(content, "a.xyz", options).heights * 1e6 == approx([1.5, 2.5, 3.5])


def test_plu_has_rows_in_y_gaps_an_origin_and_layers():
    content = plu([Z + 1, Z], 1.5, 2.0, origin=(100, -200))
    surface = parse_surface(content, "a.plu", SurfaceOptions(layer=2))
    assert_is_the_grid(surface)
    assert surface.points()[-1] * 1e6 == approx([104.5, -196, -23.75])
    with pytest.raises(InputError, match="has 2 layers"):
        parse_surface(content, "a.plu", SurfaceOptions())


def edited(content, edit):
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result, "w") as target:
        for name in [name for name in source.namelist() if "md5" not in name]:
            target.writestr(name, edit(source.read(name)) if name == "main.xml" else source.read(name))
    return result.getvalue()


def with_increment(axis, number):
    pattern = rf"(?s)(<{axis}>.*?<Increment>)[^<]*".encode()
    return edited(x3p(GRID, 0.25), lambda xml: re.sub(pattern, rb"\g<1>" + number, xml))


def test_an_x3p_axis_that_runs_backwards_is_turned_round():
    found = parse_surface(with_increment("CY", b"-2e-6"), "a.x3p", SurfaceOptions()).height_map()
    assert found.z * 1e6 == approx(Z[::-1], nan_ok=True)
    assert found.y * 1e6 == approx([-4, -2, 0])


def test_an_x3p_rotation_and_offset_place_the_points():
    quarter = x3pio.Placement([[0, -1, 0], [1, 0, 0], [0, 0, 1]], [1e-3, 2e-3, 3e-3])
    file = x3pio.Surface.from_array(GRID.z, x_scale=1.5e-6, y_scale=2e-6).with_placement(quarter)
    surface = parse_surface(file.dumps(), "a.x3p", SurfaceOptions())
    assert_is_the_grid(surface)
    again = parse_surface(iso.x3p_bytes(surface), "b.x3p", SurfaceOptions())
    assert again.placed(again.points())[-1] * 1e6 == approx([1000 - 4, 2000 + 4.5, 3000 - 23.75])


def sdf(form=sdfio.FileFormat.BINARY):
    return sdfio.SdfFile.from_array(GRID.z, x_scale=1.5e-6, y_scale=2e-6).dumps(format=form)


@pytest.mark.parametrize(
    "content", [sdf(), sdf(sdfio.FileFormat.ASCII), sdf(sdfio.FileFormat.ASCII).decode().encode("utf-16"), x3p(GRID)]
)
def test_the_format_is_told_from_the_content(content):
    assert_is_the_grid(parse_surface(content, "map.dat", SurfaceOptions()))


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.xyz", written().encode(), "no unit"),
        ("a.csv", written("x,y,z\n", ",").encode(), "no unit"),
        ("a.x3p", with_increment("CX", b""), "no unit or scale"),
        ("a.x3p", with_increment("CZ", b"1"), "no unit for its heights"),
        ("a.plu", plu([Z], 0, 0), "no unit or scale"),
        ("a.plu", plu([Z], 1, 1)[:-12], "truncated"),
        ("a.plu", plu([Z], 1, 1)[:300], "truncated"),
        ("a.plu", plu([Z], 1, 1)[:500] + struct.pack("<II", 2**32 - 1, 2**32 - 1), "do not fit"),
        ("a.plu", plu([Z], 1, 1, kind=1), "not a PLU file of a topography"),
        ("a.plu", plu([Z * np.nan], 1, 1), "no point was measured"),
        ("a.x3p", x3p(GRID)[:-40], "cut short"),
        ("a.sdf", sdf()[:-20], "truncated"),
        ("a.sdf", sdf(sdfio.FileFormat.ASCII)[:-60], "truncated"),
        ("a.sdf", b"", "empty"),
        ("a.bin", bytes(range(256)), "not a surface in a known format"),
    ],
)
def test_a_bad_file_is_refused_with_its_name_and_the_cause(name, content, cause):
    with pytest.raises(InputError, match=f"^{name}: .*{cause}"):
        parse_surface(content, name, SurfaceOptions())


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (written()[:-9], ":12: the file is truncated"),
        (written(rows=ROWS[:-2]), "truncated: its last row has 2 of 4"),
        (written("13\n"), "nor the number of points"),
        (written(missing="n/a"), ":6: z is 'n/a'"),
        (written(delimiter=",", missing="#DIV/0!"), ":6: z is '#DIV/0!'"),
        (written(delimiter=",").replace("0.00", "#DIV/0!", 1), ":1: x is '#DIV/0!'"),
        (written(delimiter=";").replace("\n3.00", "\n#NV", 1), ":3: x is '#NV'"),
        (written(missing="inf"), ":6: z is 'inf'"),
        (written(missing="3.4e38"), "past 10 km"),
        (written("x|y|z\n", ",", missing="#DIV/0!"), "cell C7"),
        (written("x [mm]|y [mm]|z [mm]\n", ","), "in mm, but the job says µm"),
        (written(rows=[(*row, 7) for row in ROWS]), "4 columns without names"),
        (written(rows=[*ROWS, ROWS[2]]), "repeat the x and y"),
        (written(rows=[(x**1.3, y, z) for x, y, z in ROWS]), "not evenly spaced in x"),
    ],
)
def test_doubtful_text_is_never_guessed_at(content, cause):
    with pytest.raises(InputError, match=cause):
        parse_surface(content.encode(), "a.xyz", MICROMETRES).height_map()


@pytest.mark.parametrize(("name", "limit"), [("a.x3p", "1,000 MB"), ("a.xyz", "400 MB")])
def test_a_file_of_4_gb_is_refused_unread(tmp_path, name, limit):
    with (tmp_path / name).open("wb") as sparse:
        sparse.truncate(4 * 10**9)
    with pytest.raises(InputError, match=f"{name}: 4,000 MB is past the limit of {limit}"):
        read_surface(tmp_path / name)


@pytest.mark.parametrize(
    ("member", "size", "limit"), [("bindata/data.bin", 3e9, "1,000 MB"), ("main.xml", 2e8, "100 MB")]
)
def test_a_packed_x3p_is_refused_by_the_size_that_it_declares(member, size, limit):
    content = bytearray(x3p(GRID))
    entry = content.index(member.encode(), content.index(b"PK\x01\x02")) - 46
    struct.pack_into("<I", content, entry + 24, int(size))
    with pytest.raises(InputError, match=f"a.x3p: .* past the limit of {limit}"):
        parse_surface(bytes(content), "a.x3p", SurfaceOptions())


@pytest.mark.parametrize(
    "content",
    [
        sdf()[:42] + struct.pack("<II", 20_000, 20_000) + sdf()[50:],
        sdf(sdfio.FileFormat.ASCII).replace(b"NumPoints = 4", b"NumPoints = 40000000"),
    ],
)
def test_an_sdf_of_too_many_points_is_refused_by_its_header(content):
    with pytest.raises(InputError, match="past the limit of 100,000,000"):
        parse_surface(content, "a.sdf", SurfaceOptions())


def test_an_x3p_of_too_many_points_is_refused_before_they_are_read():
    content = edited(x3p(GRID), lambda xml: xml.replace(b"<SizeX>4<", b"<SizeX>400000000<"))
    with pytest.raises(InputError, match="past the limit of 100,000,000"):
        parse_surface(content, "a.x3p", SurfaceOptions())
