"""Expected values are the paper's (Materials 2019, 12, 4137), closed forms, or those that a simulation was given."""

import hashlib
import re

import numpy as np
import pytest
from pytest import approx
from simulators.microscope import Microscope, csv, flat, sine, sphere, stage_micrometer, x3p
from support import drafted

import dcc
from dcc.errors import InputError
from dcc.files.surfaces import read_surface
from dcc.geometry.fitting.fits import fit
from dcc.job.running import run
from dcc.procedures.feature.uncertainty import FeatureModel, response, root
from dcc.settings import microscope as model

HEAD = """procedure = "confocal"
objective = "10×"
voxel = { width = "1.65 µm", height = "0.1 µm" }
range = { x = "530 µm", y = "400 µm", z = "60 µm" }
lateral.certified_pitch = { value = "10 µm", u = "0.0005 µm" }
vertical.certified_diameter = { value = "2000 µm", u = "0.1 µm" }
"""
SUMMARY = 'flatness.rms = "0.1 µm"\nvertical.readings = "sphere.csv"\n'
SPHERE = {"sphere.csv": "diameter [mm],rms [µm]\n2.001,0.1\n1.999,0.1\n"}
PITCHES = "angle [°],pitch [µm],u [µm],repeatability [µm],nonlinearity [µm]\n"


def stated(certificate, name, unit=""):
    found = certificate.find(name)
    return found.values.m_as(unit), None if found.standard is None else found.standard.m_as(unit)


def parameters(certificate):
    covariance = certificate.find("confocal_parameters").covariance
    return np.array([value.magnitude for value in covariance.values]), np.sqrt(np.diag(covariance.si_matrix))


def test_the_papers_figures(papers_microscope):
    values, u = parameters(papers_microscope)
    assert values == approx([0.00883, -0.000040, -0.000798, 0.0101], rel=6e-3)
    assert u == approx([0.00050, 0.000036, 0.000074, 0.0014], rel=0.03)
    assert stated(papers_microscope, "confocal_correlationCxyCz")[0] == approx(0.72, abs=0.011)
    assert stated(papers_microscope, "confocal_alphaX")[0] == approx(1.00879, abs=6e-5)
    assert stated(papers_microscope, "confocal_standardBias", "µm")[0] == approx(
        [0.25, 0.08, 0.04, 0.06, 0.11, 0.09], abs=0.006
    )
    published = {"Bias": 0.11, "BiasVariation": 0.06, "Repeatability": 0.07}
    assert {key: stated(papers_microscope, f"confocal_roughness{key}", "µm")[0] for key in published} == approx(
        published, abs=0.005
    )
    assert stated(papers_microscope, "confocal_roughnessU", "µm")[0].max() == approx(0.25)


def test_the_stated_bounds_hold_over_the_whole_range(papers_microscope):
    bounds = re.findall(r"U \\le ([0-9.]+) [^<+]*(?:\+ ([0-9.]+))?", papers_microscope.xml.decode())
    length, height = np.linspace(0, np.hypot(1270, 952)), np.linspace(0, 100)
    relative = 0.000506**2 + 0.00004**2 / 3 + 0.000037**2 + (0.000798**2 / 3 + 0.000075**2) / 2
    equation_46 = 2 * np.sqrt(length**2 * relative + 0.654**2 + 0.371**2 + 1.65**2 / 12)
    equation_47 = 2 * np.sqrt((height * 0.00142) ** 2 + 0.535**2 + 0.94**2 + 2**2 / 12)
    for (constant, slope), size, expanded in zip(bounds[:2], (length, height), (equation_46, equation_47), strict=True):
        assert 0 <= np.min(float(constant) + float(slope or 0) * size - expanded) < 0.1


def test_a_simulated_microscope_is_recovered_from_its_maps_alone(tmp_path):
    truth = [0.012, -0.0007, 0.0015, -0.021]
    instrument = Microscope(*truth, (240, 320), noise=0.08, spikes=0.005)
    maps = {"flat.x3p": lambda x, y: 0.1 * 2**0.5 * np.cos(2 * np.pi * x / 66.8)}
    maps |= {f"scale{i}.x3p": stage_micrometer(angle) for i, angle in enumerate([134, 1.5, 88, 47])}
    maps |= {f"sphere{i}.x3p": sphere(2000, 10 * i, -5 * i) for i in range(3)}
    files = {name: x3p(instrument.measure(surface)) for name, surface in maps.items()}
    instrument.spikes, instrument.noise = 0, 0.002
    files |= {f"ra{i}.x3p": x3p(instrument.measure(sine(0.08, 25.38, 90 * i))) for i in range(2)}
    job = """flatness.maps = "flat.x3p"
lateral.maps = ["scale0.x3p", "scale1.x3p", "scale2.x3p", "scale3.x3p"]
vertical.maps = ["sphere0.x3p", "sphere1.x3p", "sphere2.x3p"]
roughness.sampling_length = "0.25 mm"
roughness.noise_maps = "quiet.x3p"
roughness.standards = [{ certified = { value = "0.07 µm", u = "2 nm" }, maps = ["ra0.x3p", "ra1.x3p"] }]"""
    certificate, warnings = drafted(tmp_path, HEAD + job, files | {"quiet.x3p": x3p(instrument.measure(flat))})
    values, u = parameters(certificate)
    assert np.all(np.abs(values - truth) < 2.5 * u)
    assert np.all(u < [1e-4, 1e-4, 5e-5, 2e-4])
    assert stated(certificate, "confocal_flatness", "µm")[0] == approx(np.hypot(0.1 / 0.979, 0.08), rel=0.02)
    assert stated(certificate, "confocal_repeatabilityZ", "µm")[0] == approx(0.08, rel=0.05)
    assert stated(certificate, "confocal_roughnessBias", "µm")[0] == approx(0.01, abs=5e-4)
    assert stated(certificate, "confocal_roughnessNoise", "µm")[0] == approx(0.002 * (2 / np.pi) ** 0.5, rel=0.05)
    assert not warnings


def test_mark_positions_give_the_pitch_and_its_scatter(tmp_path):
    errors, pitches = 0.1 * np.array([1, -1, 0, -1, 1]), {0: 9.9, 45: 9.95, 90: 10.0, 135: 9.95}
    rows = [
        (angle, line, mark, 7 * line + pitch * mark + errors[mark] + 0.02 * line * (-1) ** mark)
        for angle, pitch in pitches.items() for line in (-1, 1) for mark in range(5)
    ]  # fmt: skip
    files = {"m.csv": csv("angle [°],line,mark,position [µm]", *np.transpose(rows)), **SPHERE}
    certificate, _ = drafted(tmp_path, HEAD + SUMMARY + 'lateral.marks = "m.csv"', files)
    assert parameters(certificate)[0][:3] == approx([0.005038, 0.005051, 0], abs=1e-5)  # equations 13, 15 and 17
    assert stated(certificate, "confocal_nonlinearityXY", "µm")[0] == approx((0.04 / 3) ** 0.5, abs=5e-4)
    assert stated(certificate, "confocal_repeatabilityXY", "µm")[0] == approx(0.08 / 2**0.5, abs=5e-5)


@pytest.mark.parametrize(
    ("angles", "pitch", "sphere_rows", "cause"),
    [
        ((0, 45, 90), 10, "2,0.1\n2.001,0.1", r"lateral.readings: the angle 135° is missing; there are 0°, 45°, 90°"),
        ((0, 45, 90, 135), 100, "2,0.1\n2.001,0.1", "is 100 µm, not about 10 µm"),
        ((0, 45, 90, -45), 10, "1,0.1\n1.001,0.1", "that both are diameters"),
        ((0, 45, 90, 135), 10, "2,0.1", "one diameter shows no repeatability"),
    ],
)
def test_readings_that_calibrate_nothing_are_refused(tmp_path, angles, pitch, sphere_rows, cause):
    files = {"p.csv": PITCHES + "".join(f"{angle},{pitch},0.001,0.1,0.1\n" for angle in angles)}
    files["sphere.csv"] = f"diameter [mm],rms [µm]\n{sphere_rows}\n"
    with pytest.raises(InputError, match=cause):
        drafted(tmp_path, HEAD + SUMMARY + 'lateral.readings = "p.csv"', files)


def test_the_papers_cylinder_links_the_microscope_by_its_hash(cases, papers_microscope):
    (cases / "cylinder/confocal.xml").write_bytes(papers_microscope.xml)
    certificate = dcc.read(run(cases / "cylinder/job.toml").xml)
    radius, u = stated(certificate, "feature_radius", "µm")
    assert radius == approx(2790.7, abs=2)
    assert u == approx(2790.7 * 0.0039 / 3.9712, rel=0.05)  # c_xy cancels: what is left is the sphere's scatter
    assert stated(certificate, "feature_outliers")[0] >= 30
    assert (
        certificate.measurements[0].equipment[0].certificate.value == hashlib.sha256(papers_microscope.xml).hexdigest()
    )


def test_the_response_surface_follows_a_refit_in_each_trial():
    spread = np.array([5e-3, 1e-3, 2e-3, 1.4e-2])  # ten times the paper's, so that the second order shows
    covariance = np.outer(spread, spread) * (np.eye(4) + 0.7 * np.fliplr(np.diag([1, 0, 0, 1])))
    instrument = model.Microscope("", np.array([0.01, 0, 0, 0.02]), covariance, *np.zeros((4, 3)))
    readings = Microscope(shape=(20, 25), pixel=50, spikes=0).measure(sphere(4000)).points()
    found = fit("sphere", readings @ instrument.matrix)
    slope, bend = response(found, readings, instrument)
    trials = FeatureModel(slope, bend, np.zeros((7, 7)), [])(np.random.default_rng(0), 300)[:, 6]
    steps = np.random.default_rng(0).standard_normal((300, 4))

    refits = [
        fit("sphere", readings @ model.correction(instrument.parameters + root(covariance) @ step)) for step in steps
    ]
    exact = np.array([each.radius for each in refits]) - found.radius
    assert np.abs(trials - exact).max() < 0.01 * exact.std()
    assert exact.std() / found.radius == approx(np.sqrt([2, 0, 0, -1] @ covariance @ [2, 0, 0, -1]), rel=0.12)


def test_correct_applies_the_matrix_to_a_table_of_points(tmp_path, microscope, cli):
    (cxy, a, theta, cz), u = parameters(dcc.read(microscope))
    (tmp_path / "c.xml").write_bytes(microscope)
    (tmp_path / "p.csv").write_text("name,x [mm],y [µm],z [µm]\nA,0.20000,100.00,20.00\nB,0.00000,0.00,0.00\n", "utf-8")
    assert cli("correct", tmp_path / "c.xml", tmp_path / "p.csv", "-o", tmp_path / "q.csv").status == 0
    header, first, _ = (line.split(",") for line in (tmp_path / "q.csv").read_text("utf-8-sig").splitlines())
    row = dict(zip(header, first, strict=True))
    wanted = [200 * (1 + cxy + a) + 50 * theta, 100 * (1 + cxy - a) + 100 * theta, 20 * (1 + cz)]
    found = [float(row["x corrected [mm]"]) * 1e3, float(row["y corrected [µm]"]), float(row["z corrected [µm]"])]
    assert (row["name"], found) == ("A", approx(wanted, abs=0.006))
    sizes = [stated(dcc.read(microscope), f"confocal_{name}", "µm")[0] for name in ("flatness", "repeatabilityZ")]
    assert float(row["z U [µm]"]) == approx(2 * np.linalg.norm([*sizes, 0.2 / 12**0.5, 20 * u[3]]), abs=0.006)


@pytest.mark.parametrize("suffix", [".x3p", ".sdf", ".csv"])
def test_a_corrected_map_shows_the_true_sphere(tmp_path, microscope, suffix):
    instrument = Microscope(0.006, 0.0004, -0.0012, 0.011, (96, 128), noise=0.01, spikes=0)
    (tmp_path / "raw.x3p").write_bytes(x3p(instrument.measure(sphere(1000))))
    dcc.correct(microscope, tmp_path / "raw.x3p", tmp_path / f"out{suffix}")
    raw, corrected = (read_surface(tmp_path / name) for name in ("raw.x3p", f"out{suffix}"))
    assert fit("sphere", corrected.points()).radius * 1e6 == approx(500, abs=0.3)
    assert corrected.points()[-1] / raw.points()[-1] == approx([1.0064, 1.0056, 1.011], abs=1.5e-3)
    if suffix != ".csv":
        assert corrected.unmeasured == raw.unmeasured > 0
        with pytest.raises(InputError, match="corrected already, with EX-CONFOCAL-1"):
            dcc.correct(microscope, tmp_path / f"out{suffix}")


def test_a_map_beyond_the_calibrated_field_needs_leave_to_extrapolate(tmp_path, microscope):
    (tmp_path / "wide.x3p").write_bytes(x3p(Microscope(shape=(20, 100), pixel=4.0).measure(flat)))
    with pytest.raises(InputError, match="span 396 µm in x, and EX-CONFOCAL-1 covers 211 µm"):
        dcc.correct(microscope, tmp_path / "wide.x3p")
    notes = " ".join(dcc.correct(microscope, tmp_path / "wide.x3p", extrapolate=True).notes)
    assert "does not cover extrapolating" in notes
    assert "one objective only" in notes
