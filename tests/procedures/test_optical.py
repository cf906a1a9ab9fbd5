"""feature, step-height, texture and aperture. Expected values are the papers', closed forms, or scipy's."""

from contextlib import contextmanager

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import least_squares
from scipy.special import j1
from simulators.microscope import Microscope, csv, flat, groove, sine, sphere, x3p
from support import drafted, write_job

import dcc
from dcc.errors import InputError
from dcc.execution import using
from dcc.geometry.fitting.circles import contact_error, fitted_radii
from dcc.job.running import run
from dcc.procedures.aperture.simulation import EdgeModel, evenly

TEXTURE = 'procedure = "texture"\n'
APERTURE = """procedure = "aperture"
scale_error = { U = "0.6 µm", k = 2 }
repeatability = { U = "0.5 µm", k = 2 }
edge_detection = { u = "1 µm" }
"""
TABLE_4 = APERTURE + 'edge_roughness = { half_width = "4 µm" }\n'
SUMMARY = TABLE_4 + 'diameter = "3.0082 mm"\nn = 120\n'


def value(certificate, name, unit=""):
    return certificate.find(name).values.m_as(unit)


def u(certificate, name, unit=""):
    return certificate.find(name).standard.m_as(unit)


def quiet(shape, pixel=2.0, noise=0.0, **errors):
    return Microscope(shape=shape, pixel=pixel, noise=noise, spikes=0, gaps=0, **errors)


def ring(radii, angles=None):
    angles = evenly(len(radii)) if angles is None else angles
    return csv("x [mm],y [mm]", 40 + radii * np.cos(angles), 9 + radii * np.sin(angles), digits=7)


@pytest.mark.parametrize("procedure", ["confocal", "feature", "step-height", "texture", "aperture"])
def test_a_starter_issues_without_a_warning_and_is_strictly_valid(tmp_path, procedure):
    draft = run(dcc.new(procedure, tmp_path))
    assert (draft.warnings, dcc.validate(draft.xml, strict=True).valid) == ((), True)


def test_a_circle_has_the_closed_form_uncertainty_and_a_verdict(tmp_path):
    job = """procedure = "feature"
geometry = "circle"
points = "p.csv"
scale = { value = 1.0001, u = 1e-5 }
probing = { value = "-1 µm", u = "0.1 µm" }
nominal = "20 mm"
conformity = { rule = "simple", tolerance = "0.5 µm" }"""
    certificate, warnings = drafted(tmp_path, job, {"p.csv": ring(10 + 1e-3 * (-1) ** np.arange(40))})
    assert value(certificate, "feature_radius", "mm") == approx(10, abs=1e-5)
    assert u(certificate, "feature_radius", "µm") == approx(np.sqrt(1 / 37 + 0.1**2 + 0.1**2), rel=0.02)
    assert [value(certificate, f"feature_{axis}", "mm") for axis in "xy"] == approx([40.004, 9.0009], abs=1e-5)
    assert (certificate.find("feature_diameter").verdicts, warnings) == (("pass",), ())


@pytest.mark.parametrize(("geometry", "surface"), [("plane", flat), ("sphere", sphere(900))])
def test_a_map_is_corrected_by_the_linked_microscope(tmp_path, microscope, geometry, surface):
    heights = Microscope(0.006, 0.0004, -0.0012, 0.011, (96, 128)).measure(surface, 0)
    job = f'procedure = "feature"\ngeometry = "{geometry}"\npoints = "m.x3p"\ninstrument = "c.xml"'
    certificate, warnings = drafted(tmp_path, job, {"m.x3p": x3p(heights), "c.xml": microscope})
    if geometry == "sphere":
        assert abs(value(certificate, "feature_radius", "µm") - 450) < 2 * u(certificate, "feature_radius", "µm") < 1
    else:
        assert [value(certificate, f"feature_direction{axis}") for axis in "XYZ"] == approx([0, 0, 1], abs=5e-5)
    assert (value(certificate, "feature_rms", "µm"), warnings) == (approx(0.05, rel=0.04), ())


def test_few_points_keep_their_outliers_unless_told_but_a_gross_one_is_named(tmp_path):
    radii = 10 + 1e-3 * (-1) ** np.arange(24) + 0.1 * (np.arange(24) == 6)
    job, files = 'procedure = "feature"\ngeometry = "circle"\npoints = "p.csv"\n', {"p.csv": ring(radii)}
    certificate, warnings = drafted(tmp_path, job, files)
    assert value(certificate, "feature_radius", "mm") == approx(radii.mean(), abs=1e-3)
    assert "point 7 " in " ".join(warnings)
    certificate, _ = drafted(tmp_path, job + 'outliers = "remove"', files)
    assert (value(certificate, "feature_radius", "mm"), value(certificate, "feature_outliers")) == (
        approx(10, abs=1e-4),
        1,
    )


def test_a_form_error_and_a_missing_trace_are_pointed_out(tmp_path, shared):
    job = 'procedure = "feature"\ngeometry = "sphere"\npoints = "p.csv"'
    certificate, warnings = drafted(
        tmp_path, job, {"p.csv": (shared / "reference/surfaces/sphere-cap.csv").read_bytes()}
    )
    assert value(certificate, "feature_radius", "µm") == approx(500.36, abs=0.005)
    assert all(words in " ".join(warnings) for words in ("417 points have no height", "form error", "traceable"))


def test_a_circle_in_a_plane_of_constant_x_states_that_x_as_exact(tmp_path, shared):
    files = {"p.xyz": (shared / "reference/nist-fits/cir2d1.ds").read_bytes()}
    certificate, _ = drafted(
        tmp_path, 'procedure = "feature"\ngeometry = "circle"\npoints = { file = "p.xyz", unit = "mm" }', files
    )
    assert (value(certificate, "feature_x", "mm"), certificate.find("feature_x").standard) == (811.29801, None)
    assert value(certificate, "feature_diameter", "mm") == approx(
        26.58155, abs=u(certificate, "feature_diameter", "mm") / 5
    )


def test_parameters_that_share_their_only_uncertainty_are_fully_correlated(tmp_path):
    job = 'parameters = { Sa = "0.53 µm", Sq = "0.617 µm", Sz = "1.856 µm" }\nz_coefficient = { value = 1, u = 0.01 }'
    certificate, _ = drafted(tmp_path, TEXTURE + job)
    assert value(certificate, "texture_correlationSq") == approx([1, 1, 1])


def test_the_papers_grooves(cases):
    certificate = dcc.read(run(cases / "step-height/job.toml").xml)
    assert value(certificate, "stepHeight_coefficient") == approx([0.9994, 0.9952, 0.9980, 1.0002], abs=2.1e-4)
    assert u(certificate, "stepHeight_coefficient") == approx([0.0019, 0.0031, 0.0049, 0.0121], rel=0.06)
    assert value(certificate, "stepHeight_halfWidth") == 0.03


def test_grooves_calibrate_the_height_axis_for_a_texture(tmp_path):
    files = {f"{i}.x3p": x3p(Microscope(cz=0.012, shape=(40, 200)).measure(groove(6, 90, 4 * i))) for i in range(2)}
    job = 'procedure = "step-height"\n'
    job += 'grooves = [{ certified = { value = "6 µm", u = "6 nm" }, maps = ["0.x3p", "1.x3p"] }]'
    axis, _ = drafted(tmp_path / "axis", job, files)
    assert value(axis, "stepHeight_coefficient") == approx([1.012], abs=1e-3)
    job = TEXTURE + 'parameters = { Sa = "2 µm" }\ninstrument = "axis.xml"'
    found = drafted(tmp_path, job, {"axis.xml": axis.xml})[0].find("texture_Sa")
    assert found.standard.m_as("µm") == approx(0.04 / 3**0.5, rel=0.03)
    assert (found.interval[1] - found.interval[0]).m_as("µm") == approx(0.95 * 0.08, rel=0.03)  # a rectangle's


def test_the_papers_structured_surface_from_its_summary_figures(tmp_path):
    """Tables 2, 5, 6, 8 and 9 of Sensors 2019, 19, 527. The paper's u(Sku) of 0.058 wrongly holds the scale."""
    job = """
parameters = { Sa = "1106 nm", Sq = "1351 nm", Ssk = -0.04, Sku = 2.588, Sz = "10.43 µm", Sp = "4 µm", Sv = "6.4 µm" }
z_coefficient = { value = 1, half_width = 0.03 }
noise = { unaveraged = "0.0259 µm", averaged = "0.0244 µm", n = 15 }
light = { Sa = "7 nm", Sq = "7 nm", Ssk = 0.004, Sku = 0.003, Sz = "172 nm", Sp = "172 nm", Sv = "24 nm" }
tilt = { Sa = "24 nm", Sq = "26 nm", Ssk = 0.189, Sku = 0.036, Sz = "332 nm", Sp = "295 nm", Sv = "142 nm" }
monte_carlo = { trials = 100_000 }"""
    certificate, _ = drafted(tmp_path, TEXTURE + job)
    found = [certificate.find(f"texture_S{name}").standard.magnitude for name in ("a", "q", "sk", "ku", "p", "v", "z")]
    assert found == approx([0.033, 0.037, 0.19, 0.036, 0.35, 0.18, 0.41], rel=0.03)
    assert value(certificate, "texture_noise", "µm") == approx(0.009, abs=5e-5)
    assert value(certificate, "texture_correlationSa") == approx([1, 0.381, 0, 0, 0.124, 0.348, 0.257], abs=0.03)
    assert certificate.find("texture_covariance").covariance.si_matrix[0, 1] == approx(
        1.106e-6 * 1.351e-6 * 3e-4, rel=0.04, abs=0
    )
    assert [end.m_as("µm") for end in certificate.find("texture_Sa").interval] == approx([1.043, 1.170], abs=0.003)


@pytest.mark.parametrize(
    ("job", "files"),
    [
        (
            TEXTURE
            + 'surface = "m.x3p"\ns_filter = "20 µm"\nz_repeatability = "0.1 µm"\n'
            + "monte_carlo = { trials = 450, seed = 3 }",
            {"m.x3p": x3p(quiet((60, 80)).measure(sine(0.5, 40)))},
        ),
        (SUMMARY + "monte_carlo = { trials = 25_000, seed = 3 }", {}),
    ],
    ids=["texture", "aperture"],
)
def test_a_seed_gives_one_certificate_on_any_number_of_workers(tmp_path, job, files):
    path, done, issued = write_job(tmp_path, job, files), [], []

    @contextmanager
    def bar(description, total):
        yield done.append

    for workers in (1, 3):
        with using(workers=workers, progress=bar):
            issued.append(run(path).xml)
    assert issued[0] == issued[1] != run(write_job(tmp_path, job.replace("seed = 3", "seed = 4"))).xml
    assert len(done) > 2
    assert sum(done) in (2 * 450, 2 * 25_000)


def test_noise_and_repeatability_come_from_repeated_maps(tmp_path):
    instrument = quiet((50, 50), noise=0.04)
    files = {f"{i}.x3p": x3p(instrument.measure(sine(0.02, 25), 0)) for i in range(30)}
    maps = "{ maps = [" + ", ".join(f'"{name}"' for name in files) + "] }"
    job = (
        f'surface = "s.x3p"\nreport = ["Sq"]\nnoise = {maps}\nrepeatability = {maps}\nmonte_carlo = {{ trials = 500 }}'
    )
    certificate, _ = drafted(
        tmp_path, TEXTURE + job, files | {"s.x3p": x3p(quiet((50, 50)).measure(sine(0.02, 25), 0))}
    )
    assert value(certificate, "texture_noise", "µm") == approx(0.04, rel=0.02)
    assert value(certificate, "texture_heightNoise", "µm") == approx(0.04, rel=0.3)  # 30 maps fix s to 13 %


def test_repeatability_that_height_noise_cannot_explain_is_not_lost(tmp_path):
    job = 'surface = "s.x3p"\nreport = ["Sa", "Sq"]\nrepeatability = { Sa = "6 nm", Sq = "1 nm" }\n'
    job += "monte_carlo = { trials = 2000 }"
    certificate, _ = drafted(tmp_path, TEXTURE + job, {"s.x3p": x3p(quiet((40, 40)).measure(sine(1, 20)))})
    assert value(certificate, "texture_heightNoise", "nm") == approx(40, rel=0.15)  # u(Sq) = σ/√N
    assert (u(certificate, "texture_Sa", "nm"), u(certificate, "texture_Sq", "nm")) == approx((6, 1), rel=0.11)
    assert value(certificate, "texture_Sq", "µm") == approx(np.pi / 8**0.5, abs=1e-4)  # the noise adds no bias


def test_ra_is_corrected_for_the_microscopes_scale_and_bias(tmp_path, papers_microscope):
    """Equations 48 and 49 of Materials 2019, 12, 4137."""
    profile = quiet((1, 1000), 1.65).measure(sine(1, 50), 0)
    job = TEXTURE + 'surface = "p.csv"\nl_filter = "0.8 mm"\ninstrument = "c.xml"\nreport = ["Ra", "Rq"]'
    files = {"p.csv": csv("x [µm],z [µm]", profile.x * 1e6, profile.z[0] * 1e6), "c.xml": papers_microscope.xml}
    certificate, _ = drafted(tmp_path, job, files)
    assert value(certificate, "texture_Ra", "µm") == approx(1.0101 - 0.108, abs=0.011)
    assert u(certificate, "texture_Ra", "µm") == approx(np.linalg.norm([0.044, 0.061, 0.09]), abs=0.006)
    assert value(certificate, "texture_Rq", "µm") == approx(1.0101 * np.pi / 8**0.5, abs=0.006)


def test_the_papers_aperture(cases):
    certificate = dcc.read(run(cases / "aperture/job.toml").xml)
    published = {"diameter": 3008.2, "contactDiameter": 3008.2, "reproducibility": 0.85}
    assert {name: value(certificate, f"aperture_{name}", "µm") for name in published} == approx(published)
    assert certificate.find("aperture_diameter").expanded.m_as("µm") == approx(2.3)
    assert value(certificate, "aperture_relativeU") == approx(8e-4, abs=5e-5)
    assert certificate.measurements[0].fact("aperture_stability").value == "stable"


def test_the_papers_simulation_of_2_and_120_points(tmp_path):
    job = 'monte_carlo = { trials = 40_000 }\nscale_amplitude = "0.5 µm"\nscale_period = "50 mm"\n'
    job += "simulate_points = [2, 120]\n"
    certificate, _ = drafted(tmp_path, SUMMARY + job + "coverage = { probability = 0.95 }")
    assert value(certificate, "aperture_uByPoints", "µm") == approx([6.7, 2.1], abs=0.051)


def test_the_scale_error_follows_its_bessel_function():
    diameters = EdgeModel(evenly(60), 3e-3, 1e-6, 4e-3, 0, 0, 0)(np.random.default_rng(0), 20_000)
    assert diameters.std() == approx(2e-6 * j1(np.pi * 3 / 4), rel=0.02)


def test_the_circle_in_each_trial_is_scipys():
    angles = np.random.default_rng(0).uniform(0, 4.5, 25)
    x, y = EdgeModel(angles, 3.0, 0.01, 2, 0.01, 0.03, 0.01).points(np.random.default_rng(1), 10)
    tight = {"xtol": 1e-15, "ftol": 1e-15, "gtol": 1e-15}
    peer = [
        least_squares(lambda p, i=i: np.hypot(x[i] - p[0], y[i] - p[1]) - p[2], [0, 0, 1], **tight).x[2]
        for i in range(10)
    ]
    assert fitted_radii(x, y, angles, 1.5) == approx(peer, abs=1e-8)


def test_a_probe_rides_on_the_peaks():
    """Between two burrs the ball sinks along a parabola of curvature 1/r − 1/R, whose mean is a third of its depth."""
    angles, burrs = evenly(2000), np.arange(2000) % 20 == 0
    radii, half_gap = 1500 - 5 * burrs, 1500 * np.pi / 100
    sinking = half_gap**2 / 2 * (1 / 1000 - 1 / 1500) / 3
    found = contact_error(np.column_stack([radii * np.cos(angles), radii * np.sin(angles)]), 1000)
    assert found == approx(5 - 5 / 20 - sinking, abs=0.01)


@pytest.mark.parametrize(
    ("diameters", "verdict"),
    [
        ([3.0016, 3.0018, 3.0003, 3.0019, 3.0018, 3.0016], "scattered"),  # the paper's HUT-6
        ([3.0010, 3.0010, 3.0011, 3.0012, 3.0015, 3.0022], "drifting"),
    ],
)
def test_an_unstable_history_is_named(tmp_path, diameters, verdict):
    files = {"h.csv": csv("day,diameter [mm]", [0, 1, 14, 34, 77, 196], diameters)}
    certificate, warnings = drafted(tmp_path, SUMMARY + 'history = "h.csv"', files)
    assert certificate.measurements[0].fact("aperture_stability").value == verdict
    assert verdict in warnings[0]


def test_a_contact_measurement_is_compared_by_en(tmp_path):
    job = 'contact.diameter = { value = "3.0030 mm", u = "0.5 µm" }\n'
    job += 'contact.contact_error = { value = "1 µm", u = "0.3 µm" }'
    certificate, warnings = drafted(tmp_path, SUMMARY + job)
    assert value(certificate, "aperture_en") == approx(-3.2 / np.hypot(2.332, 2 * np.hypot(0.5, 0.6)), abs=0.006)
    assert "disagree" in warnings[0]


MAP = {"s.x3p": x3p(quiet((30, 30), noise=0.01).measure(flat))}
FEATURE = 'procedure = "feature"\npoints = "p.csv"\ngeometry = '
GROOVES = "certified [µm],U [µm],k,mean [µm],s [µm],n\n"


@pytest.mark.parametrize(
    ("job", "files", "cause"),
    [
        (FEATURE + '"circle"', {"p.csv": csv("x [mm],y [mm]", range(9), range(9))}, "p.csv: the points are collinear"),
        (FEATURE + '"circle"', {"p.csv": "x [mm],y [mm]\n1,0\n0,1\n-1,0\n0,-1\n"}, "the points fit exactly"),
        (FEATURE + '"circle"', {"p.csv": "x [mm],y [mm],height [mm]\n1,0,0\n"}, "no column 'z', but there is 'height"),
        (FEATURE + '"plane"', {"p.csv": ring(np.ones(9))}, "no column 'z'"),
        (
            TEXTURE + 'surface = "s.x3p"',
            {"s.x3p": x3p(quiet((9, 9), noise=1).measure(flat))},
            "no input has an uncertainty",
        ),
        (FEATURE + '"circle"', {"p.csv": ring(np.ones(3))}, "3 points fit exactly"),
        (
            FEATURE + '"sphere"',
            {"p.csv": csv("x [m],y [m],z [m]", *quiet((9, 9)).measure(flat).points().T, digits=9)},
            "too flat",
        ),
        (TEXTURE + 'surface = "s.x3p"\ns_filter = "2.5 µm"', MAP, "below the sampling"),
        (TEXTURE + 'surface = "s.x3p"\ncrop = "1 mm"', MAP, "cannot be cut"),
        (TEXTURE + 'surface = "s.x3p"\nlight = { Ra = "1 nm" }', MAP, "light: none of these parameters"),
        (TEXTURE + 'surface = "s.x3p"\nlight = { Sa = 0.007 }', MAP, "light.Sa: a number without a unit"),
        (TEXTURE + 'surface = "s.x3p"\ntilt = { SA = "1 nm" }', MAP, "did you mean 'Sa'"),
        (TEXTURE + 'surface = "s.x3p"\nz_coefficient = { half_width = 0.03 }', MAP, "a factor near 1"),
        (TEXTURE + 'surface = "s.x3p"\nmonte_carlo = { trials = 9_000_000 }', MAP, "past the limit of 2,000,000"),
        (TEXTURE + 'surface = "s.xyz"', {"s.xyz": "0 0 1\n0 1 2\n"}, "no unit"),
        (TEXTURE + 'surface = "s.x3p"', {"s.x3p": MAP["s.x3p"][:900]}, "cut short"),
        (TABLE_4 + 'points = "p.csv"', {"p.csv": ring(np.ones(9), np.linspace(0, 2, 9))}, "cover only 115°"),
        (
            TABLE_4 + 'points = "p.csv"\ncontact = { diameter = "2 mm", probe = "1 mm" }',
            {"p.csv": ring(np.ones(60))},
            "too few",
        ),
        (APERTURE + 'points = "p.csv"', {"p.csv": ring(np.ones(4))}, "do not show the edge's roughness"),
        (TABLE_4 + 'points = "p.csv"', {"p.csv": ring(np.ones(9)) + "40,\n"}, "the cell is empty"),
        (
            'procedure = "step-height"\nreadings = "g.csv"',
            {"g.csv": GROOVES + "2,0.01,2,2000,1,5\n"},
            "reads 1e.03 times",
        ),
        (
            'procedure = "step-height"\nreadings = "g.csv"',
            {"g.csv": GROOVES + "2,0.01,2,2,0.1,1\n"},
            "at least 2 readings",
        ),
    ],
)
def test_bad_input_names_its_cause(tmp_path, job, files, cause):
    with pytest.raises(InputError, match=cause):
        drafted(tmp_path, job, files)
