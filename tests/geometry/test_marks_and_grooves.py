"""Expected values are those that the simulation was given."""

import numpy as np
import pytest
from pytest import approx
from simulators.microscope import Microscope, flat, groove, stage_micrometer

from dcc.errors import InputError
from dcc.geometry.surfaces.grooves import find_groove
from dcc.geometry.surfaces.maps import HeightMap
from dcc.geometry.surfaces.marks import find_marks
from dcc.procedures.confocal.lateral import from_marks


def measured(surface, tilt=0.004, **microscope):
    return HeightMap(*Microscope(**microscope).measure(surface, tilt))


@pytest.mark.parametrize(
    ("degrees", "scale"),
    [
        (0, {}),
        (46.3, {"length": 2000}),
        (90, {"depth": -1}),  # raised lines
        (133, {"aside": 100, "marks": 31}),
        (178.5, {"width": 5}),
        (0, {"blur": 0.01, "width": 2.2}),  # these two cling to the pixels
        (90, {"blur": 0.01, "width": 1.7}),
    ],
)
def test_marks_give_their_angle_and_a_pitch_within_its_uncertainty(degrees, scale):
    marks = find_marks(measured(stage_micrometer(degrees, 9.98, **scale), cxy=0.009), 9.98e-6)
    found = from_marks(marks.angle, marks.numbers, marks.positions)
    u = np.hypot(found.u, marks.u_pixels)
    assert (found.degrees - degrees + 90) % 180 - 90 == approx(0, abs=0.2)
    assert abs(found.pitch - 9.98e-6 / 1.009) < 3 * u
    assert u / found.pitch < (4e-3 if "blur" in scale else 4e-4)


def test_each_marks_own_error_is_found():
    errors = np.random.default_rng(0).normal(0, 0.5, 101)
    marks = find_marks(measured(stage_micrometer(2, errors=errors, marks=41)), 10e-6)
    numbers = np.arange(-19, 20)
    wanted = errors[numbers] - np.polyval(np.polyfit(numbers, errors[numbers], 1), numbers)
    assert from_marks(marks.angle, marks.numbers, marks.positions).errors[1] * 1e6 == approx(wanted, abs=0.1)


@pytest.mark.parametrize(
    ("surface", "pitch", "cause"),
    [
        (flat, 10e-6, "no marks 10 µm apart"),
        (stage_micrometer(0), 14e-6, "no marks 14"),
        (flat, 4e-6, "below the sampling"),
    ],
)
def test_a_map_without_those_marks_is_refused(surface, pitch, cause):
    with pytest.raises(InputError, match=cause):
        find_marks(measured(surface), pitch)


def three(x, y):
    return groove(24, 40, at=-130)(x, y) + groove(7.5, 40)(x, y) + groove(2.4, 40, at=130)(x, y)


@pytest.mark.parametrize(
    ("surface", "depth", "bottom", "microscope"),
    [
        (groove(7.5, 120, 3), 7.5, "flat", {}),
        (groove(0.24, 25, 37), 0.24, "flat", {}),
        (groove(0.7, 100, 90), 0.7, "flat", {"noise": 0.2, "spikes": 0.02}),
        (groove(-2, 100, 135, at=30), 2, "flat", {}),
        (groove(5, 120, round_bottom=True), 5, "round", {}),
        (groove(2, 400, at=300, wall=0.02), 2, "flat", {}),  # one edge is outside the field, which leaves a step
        (three, 2.4, "flat", {}),
        (groove(3, 100, wall=1e-9), 3, "flat", {"noise": 0, "spikes": 0, "gaps": 0}),
        (groove(3, 100), 3, "flat", {"shape": (1, 2000), "pixel": 0.25, "noise": 0.02}),
    ],
)
def test_a_groove_is_found_at_any_angle(surface, depth, bottom, microscope):
    found = find_groove(measured(surface, 0.01, **microscope), depth * 1.05e-6, bottom)
    assert found.depth * 1e6 == approx(depth, abs=0.008)


def test_only_the_thirds_that_iso_5436_names_count():
    def worn(x, y):  # burrs beside the edges and a rounding in the corners, neither in the parts that are assessed
        return groove(2, 90, wall=1e-9)(x, y) + 0.4 * ((np.abs(x) > 17) & (np.abs(x) < 72))

    assert find_groove(measured(worn, noise=0.01), 2e-6).depth * 1e6 == approx(2, abs=0.002)


@pytest.mark.parametrize(
    ("surface", "cause"),
    [
        (flat, "no groove"),
        (groove(2, 500), "too little of"),
        (groove(5, 100), "the nearest groove is"),
    ],
)
def test_a_map_without_that_groove_is_refused(surface, cause):
    with pytest.raises(InputError, match=cause):
        find_groove(measured(surface), 2e-6)
