import numpy as np
import pytest
from scipy.optimize import least_squares
from scipy.spatial.transform import Rotation
from support import SHARED

from dcc.errors import InputError
from dcc.geometry.fitting.fits import fit, fit_circle

GEOMETRIES = {"cir": "circle", "cyl": "cylinder", "pla": "plane", "sph": "sphere"}


def test_all_47_nist_pairs_match_in_size_and_position(shared):
    files = sorted((SHARED / "reference/nist-fits").glob("*.ds"))
    assert len(files) == 47
    for file in files:
        geometry, wanted = GEOMETRIES[file.name[:3]], np.loadtxt(file.with_suffix(".fit"))
        found = fit(geometry, np.loadtxt(file, skiprows=1))
        assert found.centre == pytest.approx(wanted[:3], abs=1e-9, rel=0), file.name
        if geometry != "plane":
            assert 2 * found.radius == pytest.approx(wanted[-1], abs=1e-9, rel=0), file.name
        if geometry != "sphere":
            assert np.linalg.norm(np.cross(found.direction, wanted[3:6])) < 1e-9, file.name


def patch(geometry, generator, *, angle=0.3, length=1.0, count=300, noise=1e-4):
    """Points on an element of radius 2, turned and moved at random; with its centre and direction."""
    turn, along = generator.uniform(-angle, angle, count), generator.uniform(-length, length, count)
    tilt = generator.uniform(-angle, angle, count)
    local = {
        "plane": [turn, along, 0 * turn],
        "circle": [2 * np.cos(turn), 2 * np.sin(turn), 0 * turn],
        "cylinder": [2 * np.cos(turn), 2 * np.sin(turn), along],
        "sphere": [2 * np.cos(turn) * np.cos(tilt), 2 * np.sin(turn) * np.cos(tilt), 2 * np.sin(tilt)],
    }[geometry]
    rotation, centre = Rotation.random(None, generator), generator.uniform(-500, 500, 3)
    points = rotation.apply(np.transpose(local)) + centre
    return points + generator.normal(0, noise, points.shape), centre, rotation.apply([0, 0, 1])


@pytest.mark.parametrize(("angle", "length"), [(0.1, 0.2), (0.15, 5), (1, 0.05), (np.pi, 0.1), (np.pi, 2), (np.pi, 80)])
def test_a_cylinder_of_any_proportions_is_found_without_a_guess(angle, length):
    generator = np.random.default_rng(1)
    for _ in range(3):
        points, _, axis = patch("cylinder", generator, angle=angle, length=length)
        found = fit("cylinder", points)
        assert abs(found.radius - 2) < 4 * found.u_radius
        assert abs(found.direction @ axis) > 0.9999


@pytest.mark.parametrize("geometry", GEOMETRIES.values())
def test_a_tenth_of_gross_spikes_is_dropped(geometry):
    generator = np.random.default_rng(2)
    points, _, _ = patch(geometry, generator)
    clean = fit(geometry, points[30:])
    sizes = generator.uniform(0.05, 1.5, (30, 1))
    points[:30] += sizes * clean.pose.normals(points[:30])
    found = fit(geometry, points, robust=True)
    assert not found.kept[:30].any()
    assert found.kept[30:].mean() > 0.98
    assert abs(found.radius - clean.radius) <= clean.u_radius


@pytest.mark.parametrize("geometry", GEOMETRIES.values())
def test_the_covariance_matches_the_scatter_of_repeated_fits(geometry):
    generator = np.random.default_rng(3)
    points, _, _ = patch(geometry, generator, angle=0.8, count=60, noise=0)
    exact = fit(geometry, points)
    fits = [fit(geometry, points + generator.normal(0, 1e-3, points.shape), near=exact.pose) for _ in range(250)]
    # Sliding along a plane or an axis moves no surface, so the position counts only along the normals.
    normal = exact.pose.normals(points)[0]
    weights = np.array([[*normal, 0, 0, 0, 0], [0, 0, 0, *exact.pose.frame[0], 0], [0, 0, 0, 0, 0, 0, 1]])
    found = np.array([[*each.centre, *each.direction, each.radius] for each in fits]) @ weights.T
    stated = np.sqrt(np.diag(weights @ np.mean([each.covariance for each in fits], axis=0) @ weights.T))
    assert stated == pytest.approx(found.std(axis=0), rel=0.15, abs=1e-12)
    assert exact.cofactor * 1e-6 == pytest.approx(fits[0].cofactor * 1e-6, rel=0.1, abs=1e-8)


def test_a_rough_short_arc_agrees_with_scipy():
    generator = np.random.default_rng(4)
    turn = np.linspace(0, 1, 40)
    points = np.column_stack([np.cos(turn), np.sin(turn)]) + generator.normal(0, 0.01, (40, 2))
    peer = least_squares(lambda p: np.hypot(*(points - p[:2]).T) - p[2], [0, 0, 1], xtol=1e-15, ftol=1e-15, gtol=1e-15)
    found = fit_circle(points)
    assert [*found.centre, found.radius] == pytest.approx(peer.x, abs=1e-7)


def test_the_real_sphere_cap_gives_its_published_radii(shared):
    points = np.genfromtxt(shared / "reference/surfaces/sphere-cap.csv", delimiter=",", skip_header=1)
    points = points[np.isfinite(points[:, 2])]
    assert fit("sphere", points).radius == pytest.approx(500.44, abs=0.005)
    assert fit("sphere", points, robust=True).radius == pytest.approx(500.36, abs=0.005)


LINE = np.outer(np.arange(20.0), [0.1, 0.2, 0.3]) + 700
GRID = np.array([(x, y, 0.01 * x) for x in range(12) for y in range(12)], dtype=float)
NOISE = np.random.default_rng(5).normal(0, 1e-3, GRID.shape)


@pytest.mark.parametrize(
    ("geometry", "points", "cause"),
    [
        *((geometry, LINE, "collinear") for geometry in GEOMETRIES.values()),
        ("plane", LINE + NOISE[:20], "collinear"),
        ("circle", (LINE + NOISE[:20])[:, :2], "collinear"),
        ("circle", np.ones((9, 2)), "collinear"),
        ("sphere", GRID, "too flat"),
        ("sphere", GRID + NOISE, "too flat"),
        ("cylinder", GRID + NOISE, "too flat"),
        ("sphere", GRID[:3], "at least 4 points"),
        ("sphere", GRID[:, :2], "x, y and z"),
        ("plane", GRID * [1, 1, np.nan], "not a number"),
    ],
)
@pytest.mark.parametrize("robust", [False, True])
def test_points_that_define_nothing_are_refused_with_the_cause(geometry, points, cause, robust):
    with pytest.raises(InputError, match=cause):
        fit(geometry, points, robust=robust)
