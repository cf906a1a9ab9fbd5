"""Surfaces that depart from what an evaluation assumes. Expected values are closed forms, or the simulation's own."""

import numpy as np
import pint
import pytest
from pytest import approx
from simulators.microscope import Microscope, Scan, csv, flat, groove, sine, sphere, turned, x3p
from support import drafted

import dcc
from dcc.errors import InputError
from dcc.geometry.fitting.fits import fit
from dcc.job.running import run


def stated(certificate, name, unit=""):
    """The value, and how far its coverage interval reaches."""
    found = certificate.find(name)
    reach = None if found.interval is None else np.max(found.interval[1] - found.interval[0]).m_as(unit) / 2
    return np.ravel(found.values.m_as(unit))[0], reach


@pytest.mark.parametrize(
    ("folder", "result", "unit", "true", "most_u", "told"),
    [
        ("engines/grating", "stepHeight_coefficient", "", 0.9804, 0.005, None),
        ("engines/narrow-lands", "stepHeight_coefficient", "", 1, 0.005, None),
        ("engines/bow", "stepHeight_coefficient", "", 1, 0.05, "has a bow"),
        ("engines/single-step", "stepHeight_coefficient", "", 1, 0.005, None),
        ("engines/narrow-groove", "stepHeight_coefficient", "", 1, 0.006, None),
        ("engines/sphere-form", "confocal_cz", "", 0, 0.05, "not a sphere"),
        ("engines/areal-bow", "texture_Sz", "µm", 0.2185, 0.3, "has a bow"),
        ("engines/rounded-x", "texture_unmeasured", "", 0, None, None),
        ("engines/three-points-short", "texture_samplingLengths", "", 4, None, "no input gives Rsk"),
        ("jobs/no-data-height", "texture_Sq", "µm", 0.707, 0.002, "-9999 µm"),
    ],
)
def test_the_inputs_that_release_0_1_got_wrong(shared, folder, result, unit, true, most_u, told):
    draft = run(shared / "faults" / folder / "job.toml")
    value, expanded = stated(dcc.read(draft.xml), result, unit)
    assert value == true if most_u is None else abs(value - true) <= expanded <= most_u
    assert told in draft.warnings[0] if told else not draft.warnings


def depths(tmp_path, surface, keys="", points=1500, **instrument):
    """Of three traces over a standard of 1 µm."""
    microscope = Microscope(**{"shape": (1, points), "pixel": 0.5, "noise": 0.003, "spikes": 0} | instrument)
    files = {f"{i}.x3p": x3p(microscope.measure(surface)) for i in range(3)}
    job = 'procedure = "step-height"\n[[measurements.grooves]]\ncertified = { value = "1 µm", u = "1 nm" }\n'
    return drafted(tmp_path, f'{job}maps = ["0.x3p", "1.x3p", "2.x3p"]\n{keys}', files)


def grating(period, duty, depth_at=lambda x: 1):
    cut = groove(1, duty * period, wall=0.02)
    return lambda x, y: depth_at(np.floor(x / period)) * cut(x % period - period / 2, y)


@pytest.mark.parametrize("duty", [0.15, 0.5, 0.85])
def test_every_groove_of_a_grating_counts_and_not_the_one_nearest_to_the_certificate(tmp_path, duty):
    surface = grating(60, duty, lambda number: 1.02 + 0.02 * (-1) ** number)
    certificate, warnings = depths(tmp_path, surface, points=1530)
    assert stated(certificate, "stepHeight_depth", "µm")[0] == approx(1.02, abs=0.001)
    assert stated(certificate, "stepHeight_grooves")[0] in (12, 13)  # the grooves, or the ridges between them
    assert not warnings


def test_a_fine_grating_is_not_taken_for_noise(tmp_path):
    certificate, _ = depths(tmp_path, grating(16, 0.5), points=5000, noise=0.1)
    assert stated(certificate, "stepHeight_depth", "µm")[0] == approx(1, abs=0.005)


def test_grooves_of_a_second_depth_are_left_out_and_named(tmp_path):
    certificate, warnings = depths(tmp_path, grating(90, 0.3, lambda number: np.where(number < 0, 1.01, 1.2)))
    assert stated(certificate, "stepHeight_depth", "µm")[0] == approx(1.01, abs=0.001)
    assert "and not those of 1.2" in warnings[0]


@pytest.mark.parametrize("side", [-1, 1])
def test_a_single_step_is_measured_and_called_so(tmp_path, side):
    certificate, warnings = depths(tmp_path, lambda x, y: 1.01 * (side * x > 80), bow=2e-6)
    assert (stated(certificate, "stepHeight_depth", "µm")[0], warnings) == (approx(1.01, abs=0.002), ())
    assert b"single step" in certificate.xml


@pytest.mark.parametrize("bow", [-1e-6, 1e-6])
def test_a_bow_below_the_noise_of_one_point_is_told_and_can_be_removed(tmp_path, bow):
    """The top zones lie from 5/6 W to 3/2 W and the bottom within W/6, so the depth is off by 25/36 · bow · W²."""
    surface, noisy = groove(1, 200, wall=0.01), {"points": 15_000, "pixel": 0.05, "noise": 0.05, "bow": bow}
    certificate, warnings = depths(tmp_path, surface, **noisy)
    coefficient, expanded = stated(certificate, "stepHeight_coefficient")
    assert 1 / coefficient == approx(1 + 25 / 36 * bow * 198**2, abs=0.004)
    assert abs(coefficient - 1) < expanded
    assert "has a bow" in warnings[0]
    certificate, warnings = depths(tmp_path, surface, 'form = "quadratic"', **noisy)
    assert (stated(certificate, "stepHeight_coefficient")[0], warnings) == (approx(1, abs=0.005), ())


def test_a_round_groove_that_is_declared_flat_is_told(tmp_path):
    assert 'bottom = "round"' in depths(tmp_path, groove(1, 200, round_bottom=True))[1][0]


CONFOCAL = """procedure = "confocal"
objective = "50×"
voxel = { width = "1.65 µm", height = "0.01 µm" }
range = { x = "211 µm", y = "158 µm", z = "12 µm" }
flatness.maps = "flat.x3p"
lateral.certified_pitch = { value = "10 µm", u = "0.0005 µm" }
lateral.readings = "pitches.csv"
vertical.certified_diameter = { value = "2000 µm", u = "0.1 µm" }
vertical.maps = ["0.x3p", "1.x3p"]
"""
PITCHES = "angle [°],pitch [µm],u [µm],repeatability [µm],nonlinearity [µm]\n"
PITCHES += "".join(f"{angle},10,0.0005,0.01,0.01\n" for angle in (0, 45, 90, 135))


def microscope_from(tmp_path, cap, keys="", bow=0.0):
    instrument = Microscope(shape=(96, 128), bow=bow)
    files = {f"{i}.x3p": x3p(instrument.measure(cap)) for i in range(2)}
    return drafted(
        tmp_path, CONFOCAL + keys, files | {"flat.x3p": x3p(instrument.measure(flat)), "pitches.csv": PITCHES}
    )


@pytest.mark.parametrize(
    "departure",
    [lambda x, y: 0.08 * (np.hypot(x, y) / 130) ** 4, lambda x, y: 0.03 * (x / 100) ** 2],
    ids=["aspheric", "astigmatic"],
)
def test_a_cap_that_is_not_a_sphere_is_told_though_noise_hides_that_in_each_point(tmp_path, departure):
    certificate, warnings = microscope_from(tmp_path, lambda x, y: sphere(2000)(x, y) + departure(x, y))
    cz, expanded = stated(certificate, "confocal_cz")
    assert 0.002 < abs(cz) < expanded
    assert "not a sphere" in warnings[0]


def test_a_bow_of_the_field_is_told_can_be_removed_and_is_in_a_later_radius(tmp_path):
    """It adds to the cap's curvature, which moves c_z by bow · R, and a later radius by bow · R²."""
    certificate, warnings = microscope_from(tmp_path, sphere(2000), bow=1e-5)
    assert stated(certificate, "confocal_cz") == approx((0.01, 0.02), abs=0.0015)
    assert "remove_bow" in warnings[0]
    certificate, warnings = microscope_from(tmp_path, sphere(2000), "vertical.remove_bow = true", bow=1e-5)
    assert (stated(certificate, "confocal_cz")[0], warnings) == (approx(0, abs=0.001), ())
    files = {"c.xml": certificate.xml, "m.x3p": x3p(Microscope(shape=(96, 128), bow=1e-5).measure(sphere(6000)))}
    job = 'procedure = "feature"\ngeometry = "sphere"\npoints = "m.x3p"\ninstrument = "c.xml"'
    assert stated(drafted(tmp_path, job, files)[0], "feature_radius", "µm") == approx((3093, 200), abs=20)


def test_diameters_give_c_z_under_a_large_error_of_the_lateral_scale(tmp_path):
    """Lengths read 3 % short, so by z = r²/2R a perfect height axis reads a diameter short by that factor squared."""
    pitches = PITCHES.replace(",10,", f",{10 / 1.03},")
    readings = "diameter [µm],rms [µm]\n" + "".join(f"{(2000 + off) / 1.03**2},0.05\n" for off in (-0.1, 0, 0.1))
    job = CONFOCAL.replace('flatness.maps = "flat.x3p"', 'flatness.rms = "0.05 µm"')
    job = job.replace('vertical.maps = ["0.x3p", "1.x3p"]', 'vertical.readings = "sphere.csv"')
    certificate, warnings = drafted(tmp_path, job, {"pitches.csv": pitches, "sphere.csv": readings})
    assert (stated(certificate, "confocal_cz")[0], warnings) == (approx(0, abs=2e-5), ())


def test_correcting_takes_the_calibration_of_the_chosen_objective(tmp_path):
    job = CONFOCAL.replace('flatness.maps = "flat.x3p"', 'flatness.rms = "0.05 µm"')
    job = job.replace('vertical.maps = ["0.x3p", "1.x3p"]', 'vertical.readings = "sphere.csv"')
    other = job.replace("2000 µm", "1960 µm")
    files = {"pitches.csv": PITCHES, "sphere.csv": "diameter [µm],rms [µm]\n1999.9,0.05\n2000.1,0.05\n"}
    certificate, _ = drafted(tmp_path, f'{job}name = "50×"\n[[measurements]]\n{other}name = "20×"', files)
    point = pint.Quantity([[0.0, 0, 9.8]], "µm")
    with pytest.raises(InputError, match="several calibrations of the microscope: '50×'; '20×'"):
        dcc.correct(certificate, point)
    heights = [dcc.correct(certificate, point, measurement=key).values.m_as("µm")[0, 2] for key in (1, "20×")]
    assert heights == approx([9.8, 9.8 * 2000 / 1960], abs=1e-3)


@pytest.mark.parametrize(("radius", "degrees"), [(220, 43), (2200, 14)])
def test_spikes_cost_a_shallow_cylinder_no_good_points(radius, degrees):
    instrument = Microscope(shape=(96, 128), pixel=0.47, noise=0.03, spikes=0.003, gaps=0)
    points = instrument.measure(lambda x, y: sphere(2 * radius)(turned(x, y, degrees)[0], 0)).points()
    found = fit("cylinder", points, robust=True)
    assert abs(found.radius - radius * 1e-6) < 3 * found.u_radius
    assert (~found.kept).sum() < 60  # 37 spikes and 6 points of the noise are to be expected


def test_lobes_on_a_long_arc_are_told(tmp_path):
    angles, noise = np.radians(np.linspace(0, 205, 400)), np.random.default_rng(0).normal(0, 1, 400)
    radii = 10_000 + 1.5 * np.cos(3 * angles) + noise
    files = {"p.csv": csv("x [µm],y [µm]", radii * np.cos(angles), radii * np.sin(angles))}
    job = 'procedure = "feature"\ngeometry = "circle"\npoints = "p.csv"\nprobing = { u = "0.1 µm" }'
    assert "moves the radius or the centre" in drafted(tmp_path, job, files)[1][0]


TEXTURE = 'procedure = "texture"\nz_coefficient = { value = 1, u = 0.002 }\nmonte_carlo = { trials = 400 }\n'
X = 0.5 * np.arange(9600)


def roughness(tmp_path, z, keys):
    files = {"p.x3p": x3p(Scan(z[None] * 1e-6, 0.5e-6, 0.5e-6))}
    return drafted(tmp_path, f'{TEXTURE}surface = "p.x3p"\nl_filter = "0.8 mm"\n{keys}', files)


def test_a_bowed_map_is_told_and_the_remedy_works(tmp_path):
    instrument = Microscope(shape=(100, 100), pixel=4, noise=0, spikes=0, gaps=0.01, bow=4e-5)
    job = TEXTURE + 'surface = "m.x3p"\nl_filter = "0.25 mm"\nreport = ["Sz"]\n'
    files = {"m.x3p": x3p(instrument.measure(sine(0.2 / np.pi, 24, 20)))}
    certificate, warnings = drafted(tmp_path, job, files)
    value, expanded = stated(certificate, "texture_Sz", "µm")
    assert 0.1 < value - 0.2 < expanded
    assert 'form = "quadratic"' in warnings[0]
    certificate, warnings = drafted(tmp_path, job + 'form = "quadratic"', files)
    assert (stated(certificate, "texture_Sz", "µm")[0], warnings) == (approx(0.2, abs=0.025), ())


def test_rsm_and_the_largest_rz_of_a_roughness_standard(tmp_path):
    z = np.sin(2 * np.pi * X / 80) * (1 + 0.5 * np.exp(-(((X - 2400) / 200) ** 4)))  # higher in one sampling length
    keys = 'report = ["Rz", "Rz1max", "RSm"]\nx_coefficient = { value = 1.01, u = 0.001 }'
    certificate, warnings = roughness(tmp_path, z, keys)
    assert [stated(certificate, f"texture_{name}", "µm")[0] for name in ("Rz", "Rz1max")] == approx([2.2, 3], abs=0.01)
    assert stated(certificate, "texture_RSm", "µm") == approx((80.8, 0.16), abs=0.03)
    assert not warnings


def test_rsm_ignores_ripples_and_needs_the_lateral_scale_for_a_verdict(tmp_path):
    z = np.sin(2 * np.pi * X / 100) + 0.06 * np.sin(2 * np.pi * X / 2.5)
    assert stated(roughness(tmp_path, z, "")[0], "texture_RSm", "µm") == (approx(100, abs=0.05), None)
    with pytest.raises(InputError, match="needs that of the scale along the profile"):
        roughness(tmp_path, z, 'conformity.RSm = { rule = "simple", upper = "110 µm" }')


@pytest.mark.parametrize(("offset", "form"), [(0, b"mean line"), (5, b"the mean height")])
def test_a_profile_that_the_instrument_has_filtered_is_not_filtered_again(tmp_path, offset, form):
    """At a wavelength of half the cut-off, a second filter would take 6 % off."""
    z = offset + np.sin(2 * np.pi * X[:8000] / 400)
    certificate, _ = roughness(tmp_path, z, "filtered = true")
    assert stated(certificate, "texture_Ra", "µm")[0] == approx(2 / np.pi, abs=1e-3)
    assert (stated(certificate, "texture_samplingLengths")[0], certificate.find_all("texture_Pa")) == (5, [])
    assert form in certificate.xml


def test_the_shift_that_noise_gives_the_peaks_is_in_their_u(tmp_path):
    z = np.sin(2 * np.pi * X / 80) + np.random.default_rng(0).normal(0, 0.02, len(X))
    certificate, warnings = roughness(tmp_path, z, 'report = ["Rz"]\nz_repeatability = "0.02 µm"')
    value, expanded = stated(certificate, "texture_Rz", "µm")
    assert 0.06 < value - 2 < expanded
    assert "noise on the heights shifts Rz" in warnings[0]


@pytest.mark.parametrize("height", [-8, 8])
def test_a_spike_that_would_pass_for_a_peak_is_told(tmp_path, height):
    z = np.sin(2 * np.pi * X / 80) + height * (X == 2000)
    assert "µm clear of its neighbours" in roughness(tmp_path, z, 'report = ["Rz"]')[1][0]


def aperture(tmp_path, angles, radii):
    job = 'procedure = "aperture"\npoints = "p.csv"\nscale_error = { u = "1 nm" }\nedge_detection = { u = "1 nm" }\n'
    files = {"p.csv": csv("x [µm],y [µm]", radii * np.cos(angles), radii * np.sin(angles))}
    certificate, warnings = drafted(tmp_path, job + 'repeatability = { u = "0.01 µm" }', files)
    return *stated(certificate, "aperture_diameter", "µm"), warnings


def test_points_that_crowd_on_the_long_axis_of_an_oval_are_told(tmp_path):
    angles = np.concatenate([np.linspace(0, 0.6, 200), np.linspace(3.1, 3.7, 200), np.arange(8) * np.pi / 4])
    diameter, expanded, warnings = aperture(tmp_path, angles, 1500 + 2 * np.cos(2 * angles - 0.6))
    assert 3 < diameter - 3000 < expanded
    assert "not evenly spaced" in warnings[0]


def test_further_laps_do_not_average_the_roughness(tmp_path):
    """With 40 places that are ±1 µm off, U = 2.07 · 2 µm / √37 = 0.68 µm (37 degrees of freedom)."""
    places = np.tile(np.arange(40), 10)
    found = aperture(tmp_path, places * np.pi / 20, 1500 + (-1.0) ** places)
    assert found == (approx(3000), approx(0.68, abs=0.005), ())
