"""Expected values are closed forms, NIST's figures, or those of scipy and surfalize."""

import numpy as np
import pytest
from pytest import approx
from scipy import ndimage, stats

from dcc.errors import InputError
from dcc.files.surfaces import read_surface
from dcc.geometry.surfaces.filters import LowPass, sigma_in_steps
from dcc.geometry.surfaces.maps import HeightMap
from dcc.geometry.surfaces.texture import Operator, evaluate, is_length, mean_ra
from dcc.geometry.surfaces.texture_noise import BandLimitedNoise, PlainNoise, noise_model


def in_micrometres(texture):
    return {name: size * (1e6 if is_length(name) else 1) for name, size in texture.parameters.items()}


def grid(function, shape, step=1.0):
    y, x = (np.indices(shape) + 0.5) * step
    return HeightMap(function(x, y) * 1e-6, step * 1e-6, step * 1e-6)


@pytest.mark.parametrize("steps", [2.5, 4, 25, 200, 1000])
@pytest.mark.parametrize("lines", [1, 64])
def test_half_the_amplitude_passes_at_the_cutoff(steps, lines):
    wave = np.tile(np.cos(2 * np.pi * (np.arange(1000) + 0.5) / steps), (lines, 1))
    sigma = sigma_in_steps(steps * 1e-6, 1e-6)
    assert np.abs(LowPass(wave.shape, (None, sigma))(wave) - wave / 2).max() < 1e-9
    assert np.abs(LowPass(wave.T.shape, (sigma, None))(wave.T) - wave.T / 2).max() < 1e-9


@pytest.mark.parametrize("sigmas", [(0.9, 1.5), (3, 40), (30, 7), (400, 400)])
def test_every_way_of_filtering_is_the_mirrored_convolution(sigmas):
    z = np.random.default_rng(0).normal(size=(70, 500))
    assert np.abs(LowPass(z.shape, sigmas)(z) - ndimage.gaussian_filter(z, sigmas, truncate=8)).max() < 1e-9


@pytest.mark.parametrize(
    ("name", "published"),
    [
        ("edm", {"Pa": 0.46434, "Pq": 0.55994, "Psk": -0.13265, "Pku": 2.36461, "Pp": 1.39459, "Pv": 1.4677}),
        ("sine", {"Pa": 0.63663, "Pq": 0.70711, "Pku": 1.49998}),
    ],
)
def test_profiles_give_nists_figures(shared, name, published):
    found = in_micrometres(
        evaluate(read_surface(shared / f"reference/profiles/{name}.csv").height_map(), Operator(form="none"))
    )
    assert {key: found[key] for key in published} == approx(published, abs=5e-6)


def test_a_real_map_agrees_with_surfalize(shared):
    surfalize = pytest.importorskip("surfalize")
    heights = read_surface(shared / "reference/surfaces/plu-1.plu").height_map()
    peer = surfalize.Surface(heights.z * 1e6, heights.dx * 1e6, heights.dy * 1e6)
    peer = peer.level().filter("lowpass", 12).filter("highpass", 250)
    found = in_micrometres(evaluate(heights, Operator(12e-6, "plane", 250e-6)))
    # It cuts its weights off at 4 standard deviations, which leaves out 6e-5 of them.
    assert found == approx({name: getattr(peer, name)() for name in found}, rel=1e-3)


def test_an_egg_box_has_its_closed_form_parameters():
    def egg_box(x, y):
        return 2 * np.cos(2 * np.pi * x / 100) * np.cos(2 * np.pi * y / 150)

    squared = 100.0**-2 + 150.0**-2
    amplitude = 2 * 0.5 ** (20**2 * squared) * (1 - 0.5 ** (120**2 * squared))
    found = in_micrometres(evaluate(grid(egg_box, (300, 400)), Operator(20e-6, "plane", 120e-6)))
    wanted = np.array([4 / np.pi**2, 0.5, 0, 9 / 4 / amplitude, 1, 1, 2]) * amplitude
    assert list(found.values()) == approx(wanted, rel=1e-3, abs=1e-9)


def test_narrow_plateaus_skew_the_heights_upward():
    found = in_micrometres(evaluate(grid(lambda x, y: 1.0 * (x % 10 < 2), (20, 100)), Operator(form="none")))
    assert list(found.values()) == approx([0.32, 0.4, 1.5, 3.25, 0.8, 0.2, 1])  # a Bernoulli variable with p = 0.2


@pytest.mark.parametrize(
    ("form", "shape"),
    [
        ("plane", lambda x, y: (0.3 * x - 0.2 * y, np.hypot(1, np.hypot(0.3, 0.2)) + 0 * x)),
        ("quadratic", lambda x, y: (1e-5 * (x - 100) * (y - 100), 1)),
        ("sphere", lambda x, y: (z := np.sqrt(400**2 - (x - 90) ** 2 - (y - 100) ** 2), 400 / z)),
        ("sphere", lambda x, y: (z := -np.sqrt(400**2 - (x - 90) ** 2 - (y - 100) ** 2), -400 / z)),
        ("cylinder", lambda x, y: (z := np.sqrt(300**2 - (0.6 * x + 0.8 * y - 140) ** 2), 300 / z)),
    ],
)
def test_heights_count_along_the_normal_of_the_form(form, shape):
    def surface(x, y):
        z, secant = shape(x, y)
        return z + secant * 0.01 * (np.abs(x % 10 - 5) < 1)

    found = in_micrometres(evaluate(grid(surface, (200, 200)), Operator(form=form)))
    assert (found["Sq"], found["Ssk"]) == approx((0.004, 1.5), rel=2e-3)


def test_gaps_have_no_weight():
    heights = grid(lambda x, y: 50 + 0.01 * x + np.cos(2 * np.pi * x / 50), (120, 400))
    operator = Operator(8e-6, "plane", 200e-6)
    whole = evaluate(heights, operator).values
    heights.z[40:70] = np.nan  # the lay runs across the gap, so the rest is as it was
    assert evaluate(heights, operator).values == approx(whole, rel=1e-9, abs=1e-12)
    heights.z[np.random.default_rng(0).random(heights.z.shape) < 0.05] = np.nan
    assert evaluate(heights, operator).values[:2] == approx(whole[:2], rel=3e-3, abs=0)


def test_roughness_parameters_average_over_the_sampling_lengths():
    def profile(x, y):  # the amplitude is 1, 2, 3, 4 and 5 in the five sampling lengths, and 9 beside them
        section = (x - 400) // 800
        return np.where((section >= 0) & (section < 5), section + 1, 9) * np.cos(2 * np.pi * x / 20)

    found = in_micrometres(evaluate(grid(profile, (1, 48_000), 0.1), Operator(None, "line", 800e-6)))
    wanted = {"Ra": 6 / np.pi, "Rq": 5.5**0.5, "Rp": 3, "Rv": 3, "Rz": 6, "Rt": 10, "Pt": 18}
    assert {name: found[name] for name in wanted} == approx(wanted, rel=1e-3)


@pytest.mark.parametrize("axis", [0, 1])
def test_the_ra_of_a_map_is_taken_across_the_lay(axis):
    heights = grid(lambda *xy: np.cos(2 * np.pi * xy[axis] / 25) + 0.01 * xy[0], (300, 400))
    assert mean_ra(heights, None, 250e-6) * 1e6 == approx(2 / np.pi, rel=2e-3)


@pytest.mark.parametrize(
    ("shape", "operator", "cause"),
    [
        ((50, 50), Operator(1.5e-6), "below the sampling"),
        ((50, 50), Operator(8e-6, "plane", 8e-6), "nothing passes"),
        ((1, 500), Operator(l_filter=800e-6), "too short for 1 × 0.8 mm"),
        ((1, 2), Operator(), "nothing is left"),
        ((50, 50), Operator(form="sphere"), "too flat"),
    ],
)
def test_an_impossible_evaluation_names_its_cause(shape, operator, cause):
    with pytest.raises(InputError, match=cause):
        evaluate(grid(lambda x, y: 0.01 * np.cos(x * np.pi / 5 + 0.1), shape), operator)


@pytest.mark.parametrize(
    ("surface", "l_filter"),
    [
        (lambda x, y: 0.3 * np.sin(2 * np.pi * x / 40), 100e-6),  # many peaks of one height
        (lambda x, y: 1e-4 * np.cos(x / 9), 40e-6),  # all is noise
        (lambda x, y: ndimage.gaussian_filter(np.random.default_rng(0).normal(0, 3, x.shape), 2), None),
    ],
)
def test_the_short_cut_has_the_distributions_of_the_plain_method(surface, l_filter):
    """The plain method here is scipy's filters on noise at every point, and shares no code with the short cut."""
    heights, generator, trials = grid(surface, (72, 96)), np.random.default_rng(1), 1200
    model = noise_model(evaluate(heights, Operator(16e-6, "plane", l_filter)))
    assert type(model) is BandLimitedNoise
    basis = np.linalg.qr(np.column_stack([np.ones(72 * 96), *np.indices((72, 96)).reshape(2, -1)]))[0]

    def levelled(z):
        return z - (z.reshape(trials, -1) @ basis @ basis.T).reshape(z.shape)

    def smoothed(z, cutoff):
        down, across = (
            ndimage.gaussian_filter1d(np.eye(n), cutoff * 0.187390625, axis=0, truncate=6) for n in (72, 96)
        )
        return down @ z @ across.T

    z = levelled(smoothed(levelled(heights.z + generator.normal(0, 0.3e-6, (trials, 72, 96))), 16))
    z = (z - smoothed(z, l_filter * 1e6) if l_filter else z).reshape(trials, -1)
    shape = stats.skew(z, axis=1), stats.kurtosis(z, axis=1, fisher=False)
    plain = np.column_stack(
        [np.abs(z).mean(axis=1), z.std(axis=1), *shape, z.max(axis=1), -z.min(axis=1), np.ptp(z, axis=1)]
    )
    fast = model(generator, trials, 0.3e-6)
    assert stats.ks_2samp(fast, plain).pvalue.min() > 1e-3
    assert fast.std(axis=0) == approx(plain.std(axis=0), rel=0.1, abs=0)
    assert np.corrcoef(fast.T) == approx(np.corrcoef(plain.T), abs=0.12)


@pytest.mark.parametrize(
    ("amplitude", "gaps"),
    [
        (0.3, lambda x, y, luck: (luck < 0.1) | (np.abs(np.sin(2 * np.pi * x / 40)) < 0.5)),  # on the flanks
        (1e-4, lambda x, y, luck: (np.hypot(x - 50, y - 30) < 22) | (x > 90)),  # the noise peaks at the gaps' rims
        (0.02, lambda x, y, luck: (x > 41) & (luck > 0.004)),  # and in lone points, which no filter smooths
    ],
)
def test_the_short_cut_holds_beside_gaps(amplitude, gaps):
    heights = grid(lambda x, y: amplitude * np.sin(2 * np.pi * x / 40), (72, 96))
    heights.z[gaps(*np.indices((72, 96))[::-1], np.random.default_rng(0).random((72, 96)))] = np.nan
    texture = evaluate(heights, Operator(20e-6, "plane", 100e-6))
    assert type(noise_model(texture)) is BandLimitedNoise
    fast, plain = (model(texture)(np.random.default_rng(2), 1000, 0.3e-6) for model in (noise_model, PlainNoise))
    assert stats.ks_2samp(fast, plain).pvalue.min() > 1e-3
    assert fast.std(axis=0) == approx(plain.std(axis=0), rel=0.1, abs=0)


def test_a_map_with_gaps_gets_noise_on_its_measured_points_only():
    heights = grid(lambda x, y: 1e-5 * np.cos(x), (60, 60))
    heights.z[:30] = np.nan
    mean = noise_model(evaluate(heights, Operator()))(np.random.default_rng(0), 600, 1e-6).mean(axis=0)
    assert mean[:4] * [1e6, 1e6, 1, 1] == approx([(2 / np.pi) ** 0.5, 1, 0, 3], abs=0.03)  # those of a normal variable
