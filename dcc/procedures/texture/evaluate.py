"""Surface texture parameters with their uncertainties (Wang et al., Sensors 2019, 19, 527).

The equation numbers in this package are that paper's.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError, choose_from
from dcc.geometry.surfaces.texture import Texture, is_length
from dcc.procedures.texture.inputs import Evaluator, HeightScale, metres
from dcc.procedures.texture.settings import NAMES, TextureKeys
from dcc.procedures.texture.simulation import HeightNoise, corrected, matching_noise, with_trials
from dcc.settings.base import blame
from dcc.text import Text, phrase
from dcc.uncertainty.montecarlo import MonteCarlo, Simulation
from dcc.units.quantities import Array

_MANY_GAPS = 0.1
_STEPS_IN_A_CUTOFF = 3


@dataclass(frozen=True)
class Term:
    """One input's standard uncertainty in each parameter."""

    name: Text
    u: Array


@dataclass(frozen=True)
class MeasuredTexture:
    """`values` are the corrected parameters with those `names`, in SI units."""

    texture: Texture | None  # None if the job gives the parameters themselves
    instrument: HeightScale
    names: list[str]
    values: Array
    terms: list[Term]
    monte_carlo: MonteCarlo
    simulation: Simulation
    height_noise: HeightNoise | None
    instrument_noise: float
    ra_bias: float | None

    @property
    def beyond_range(self) -> bool:
        return self.texture is not None and bool(self.texture.values[-1] > self.instrument.height_range)


def _reported(keys: TextureKeys, found: dict[str, float]) -> list[str]:
    for key, names in (("report", keys.report or []), ("conformity", keys.conformity)):
        for name in names:
            if name not in found or name not in (keys.report or found):
                raise InputError(
                    f"{name} is not among this surface's parameters", hint=choose_from(name, found), key=key
                )
    return [name for name in NAMES if name in (keys.report or found)]


def _height_noise(
    keys: TextureKeys, texture: Texture, names: list[str], repeatability: Array, run: MonteCarlo
) -> HeightNoise | None:
    chosen = [texture.chain.names.index(name) for name in names]
    sigma = metres(keys.z_repeatability)
    if sigma is None and repeatability.any():
        sigma = matching_noise(texture, chosen, repeatability, run.seed)
    return HeightNoise.simulated(texture, chosen, sigma, run) if sigma else None


def _check_filters(keys: TextureKeys, texture: Texture) -> None:
    """Warn where the sampling, the field or the gaps do not suit the evaluation."""
    grid = texture.grid
    if (gaps := float(np.isnan(grid.z).mean())) > _MANY_GAPS:
        warn(f"{gaps:.0%} of the points were not measured; gaps favour steep places, so this may bias the result")
    if 0 < (metres(keys.s_filter) or 0) < _STEPS_IN_A_CUTOFF * max(grid.dx, grid.dy) * (1 - 1e-6):
        warn(f"the S-filter's cut-off spans fewer than {_STEPS_IN_A_CUTOFF} points, so it is hardly Gaussian")
    if not grid.is_profile and (metres(keys.l_filter) or 0) > 1.02 * min(grid.size):
        warn("the L-filter's cut-off is longer than the field, so the edge rule decides what it removes")
    if not grid.is_profile and keys.sampling_lengths:
        warn("'sampling_lengths' is for a profile, and has no effect on a map")


def _check_uncertainties(measured: MeasuredTexture) -> None:
    """Warn of what the uncertainties leave out."""
    names, u = np.array(measured.names), measured.simulation.u
    if not u.any():
        hint = "give at least 'instrument', or z_coefficient = { value = 1, half_width = 0.03 }"
        raise InputError("no input has an uncertainty, and a certificate needs one", hint=hint)
    if measured.height_noise and (shifted := names[np.abs(measured.height_noise.shift) > u]).size:
        warn(f"noise on the heights shifts {', '.join(shifted)} by more than the standard uncertainty")
    if (exact := names[u == 0]).size:
        warn(f"no input gives {', '.join(exact)} an uncertainty; give 'repeatability', or 'z_repeatability'")


def _check_instrument(keys: TextureKeys, measured: MeasuredTexture) -> None:
    instrument = measured.instrument
    if not instrument.coefficient.si_u:
        warn("give 'instrument', or 'z_coefficient' with its uncertainty, for a traceable result")
    if measured.beyond_range:
        warn(f"the heights span more than the calibrated {instrument.height_range * 1e6:g} µm")
    if instrument.microscope and keys.surface:
        for doubt in instrument.microscope.other_objective(keys.surface):
            warn(doubt)


def evaluate(keys: TextureKeys) -> MeasuredTexture:
    """The parameters as read, their correction by C, and Monte Carlo over equation 11."""
    instrument, monte_carlo = HeightScale.of(keys), with_trials(keys.monte_carlo)
    evaluator, coefficient = Evaluator(keys, instrument), instrument.coefficient
    with blame("surface"):
        texture = evaluator.texture(keys.surface) if keys.surface else None
    found = texture.parameters if texture else keys.parameters or {}
    names = _reported(keys, found)
    readings = np.array([found[name] for name in names])
    is_height = np.array([is_length(name) for name in names])
    gain = np.where(is_height, coefficient.si_value, 1.0)

    repeatability, light, tilt = (evaluator.spread(key, names) for key in ("repeatability", "light", "tilt"))
    height_noise = _height_noise(keys, texture, names, repeatability, monte_carlo) if texture else None
    if height_noise:
        # Independent noise averages out of Sa as no real drift does. What it leaves unexplained must not be lost.
        repeatability = np.sqrt(np.maximum(repeatability**2 - height_noise.u**2, 0))
    instrument_noise = evaluator.noise()
    as_read = [
        Term(phrase("Repeatability"), repeatability / keys.repeats**0.5),
        Term(phrase("Noise"), np.where(is_height, instrument_noise, 0.0)),
        Term(phrase("Light"), light / keys.repeats**0.5),
        Term(phrase("Tilt"), tilt / keys.repeats**0.5),
    ]
    bias = instrument.ra_bias(found["Ra"] * coefficient.si_value, metres(keys.l_filter)) if "Ra" in names else None
    if bias:
        is_ra = np.array(names) == "Ra"
        readings = readings - np.where(is_ra, bias.si_value, 0.0) / gain
        as_read.append(Term(phrase("Bias"), np.where(is_ra, bias.si_u, 0.0) / gain))

    additive = np.linalg.norm([term.u for term in as_read], axis=0)
    with blame("z_coefficient"):
        simulation = corrected(readings, is_height, coefficient, additive, height_noise, monte_carlo)
    terms = [Term("C", np.where(is_height, readings * coefficient.si_u, 0.0))]
    terms += [Term(term.name, gain * term.u) for term in as_read]
    if height_noise:
        terms.append(Term(phrase("Heights"), gain * height_noise.u))
    measured = MeasuredTexture(
        texture=texture,
        instrument=instrument,
        names=names,
        values=readings * gain,
        terms=terms,
        monte_carlo=monte_carlo,
        simulation=simulation,
        height_noise=height_noise,
        instrument_noise=instrument_noise,
        ra_bias=bias.si_value if bias else None,
    )
    _check_uncertainties(measured)
    _check_instrument(keys, measured)
    if texture:
        _check_filters(keys, texture)
    return measured
