"""Surface texture parameters with their uncertainties (Wang et al., Sensors 2019, 19, 527).

The equation numbers in this package are that paper's.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError, choose_from
from dcc.geometry.surfaces.elements import LEAST_ELEMENTS
from dcc.geometry.surfaces.form import LEAVING_BOW
from dcc.geometry.surfaces.texture import Texture, is_height
from dcc.procedures.texture.inputs import Evaluator, HeightScale, metres
from dcc.procedures.texture.settings import NAMES, TextureKeys
from dcc.procedures.texture.simulation import AxisCoefficient, HeightNoise, corrected, matching_noise, with_trials
from dcc.settings.base import blame
from dcc.text import Text, phrase
from dcc.uncertainty.inputs import Estimate
from dcc.uncertainty.montecarlo import MonteCarlo, Simulation
from dcc.units.quantities import Array, quantity

_MANY_GAPS = 0.1
_STEPS_IN_A_CUTOFF = 3
_FAIR_PART = 0.5  # of U
_MOSTLY = 0.9  # of u


@dataclass(frozen=True)
class InputContribution:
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
    terms: list[InputContribution]
    monte_carlo: MonteCarlo
    simulation: Simulation
    height_noise: HeightNoise | None
    instrument_noise: float
    ra_bias: float | None
    informative_rsm: float | None  # where nothing gives the scale along x an uncertainty

    @property
    def beyond_range(self) -> bool:
        return self.texture is not None and bool(self.texture.span > self.instrument.height_range)


def _found(keys: TextureKeys, texture: Texture | None) -> dict[str, float]:
    """The parameters as read. RSm needs a few elements, and those of a periodic profile must be whole."""
    if not texture:
        return dict(keys.parameters or {})
    found = texture.parameters
    if "RSm" not in found:
        return found
    elements = texture.chain.elements(texture.filtered()[0])
    is_asked_for = "RSm" in (keys.report or keys.conformity) or (keys.x_coefficient and not keys.report)
    if elements.count < LEAST_ELEMENTS:
        if "RSm" in (keys.report or keys.conformity):
            message = f"the profile has {elements.count} whole elements, and RSm needs {LEAST_ELEMENTS}"
            raise InputError(message, hint="measure a longer profile", key="report" if keys.report else "conformity")
        del found["RSm"]
    elif elements.irregular and is_asked_for:
        warn("noise or gaps split or join some elements of this periodic profile, which changes RSm; try an 's_filter'")
    elif elements.irregular:
        del found["RSm"]
    return found


def _reported(keys: TextureKeys, found: dict[str, float]) -> list[str]:
    for key, names in (("report", keys.report or []), ("conformity", keys.conformity)):
        for name in names:
            if name not in found or name not in (keys.report or found):
                hint = choose_from(name, found)
                raise InputError(f"{name} is not among this surface's parameters", hint=hint, key=key)
    return [name for name in NAMES if name in (keys.report or found)]


def _informative_rsm(
    keys: TextureKeys, x_coefficient: Estimate | None, names: list[str], found: dict[str, float]
) -> float | None:
    """RSm, if it can only be stated for information, since the scale along x has no uncertainty."""
    if "RSm" not in names or (x_coefficient and x_coefficient.si_u):
        return None
    if "RSm" in keys.conformity or names == ["RSm"]:
        hint = "add x_coefficient = { value = 1, u = … }, or a confocal microscope as 'instrument'"
        raise InputError("the uncertainty of RSm needs that of the scale along the profile", hint=hint)
    if keys.report or keys.parameters:
        warn("RSm is stated without an uncertainty; give 'x_coefficient', the scale along the profile")
    if x_coefficient and not keys.surface:  # a surface's sampling is corrected already
        return found["RSm"] * x_coefficient.si_value
    return found["RSm"]


def _scales(keys: TextureKeys, evaluator: Evaluator, names: list[str]) -> list[AxisCoefficient]:
    heights = AxisCoefficient("C", evaluator.instrument.coefficient, np.array([is_height(name) for name in names]))
    lateral = evaluator.x_coefficient
    if "RSm" not in names or lateral is None:
        return [heights]
    if keys.surface:  # its sampling is corrected already, for the filters' sake
        lateral = replace(lateral, value=quantity(1.0), u=quantity(lateral.si_u / lateral.si_value))
    return [heights, AxisCoefficient("C_x", lateral, np.array(names) == "RSm")]


def _form_left(keys: TextureKeys, texture: Texture, names: list[str], u_others: Array) -> Array:
    """The shifts that a bow or other form causes. They are not corrected, so they count as standard uncertainties."""
    chosen = [texture.chain.names.index(name) for name in names]
    clear, hidden = (np.where(u_others > 0, shifts[chosen], 0.0) for shifts in texture.form_shifts())
    if (moved := np.array(names)[clear > _FAIR_PART * 2 * u_others]).size:
        remedy = 'remove it with form = "quadratic"'
        if keys.filtered is True:
            remedy = "check that the instrument has filtered this surface"
        elif keys.form not in LEAVING_BOW:
            remedy = "crop the surface to a part of a simpler form"
        warn(
            "the surface has a bow or other form that the L-filter does not take out, which shifts "
            f"{', '.join(moved)} and enlarges U; {remedy}"
        )
    shifts = np.hypot(clear, hidden)
    return np.where(shifts > 0.1 * u_others, shifts, 0.0)  # less than that changes no digit of U


def _height_noise(
    keys: TextureKeys, texture: Texture, names: list[str], repeatability: Array, run: MonteCarlo
) -> HeightNoise | None:
    chosen = [texture.chain.names.index(name) for name in names]
    sigma = metres(keys.z_repeatability)
    if sigma is None and repeatability.any():
        # That is only the most noise that there could be, so the readings need not hold its shift.
        sigma = matching_noise(texture, chosen, repeatability, run.seed)
        return replace(HeightNoise.simulated(texture, chosen, sigma, run), u_shift=np.zeros(len(names)))
    return HeightNoise.simulated(texture, chosen, sigma, run) if sigma else None


def _check_filters(keys: TextureKeys, texture: Texture) -> None:
    """Warn where the sampling, the field or the gaps do not suit the evaluation."""
    grid = texture.grid
    if (gaps := float(np.isnan(grid.z).mean())) > _MANY_GAPS:
        warn(f"{gaps:.0%} of the points were not measured; gaps favour steep places, so this may bias the result")
    if spike := texture.spike:
        warn(
            f"a single point stands {spike * 1e6:.2g} µm clear of its neighbours, and counts as texture; "
            "if it is a spike of the instrument, mark it as not measured, or crop the surface"
        )
    if 0 < (texture.operator.s_filter or 0) < _STEPS_IN_A_CUTOFF * max(grid.dx, grid.dy) * (1 - 1e-6):
        warn(f"the S-filter's cut-off spans fewer than {_STEPS_IN_A_CUTOFF} points, so it is hardly Gaussian")
    if not (grid.is_profile or texture.operator.filtered) and (metres(keys.l_filter) or 0) > 1.02 * min(grid.size):
        warn("the L-filter's cut-off is longer than the field, so the edge rule decides what it removes")
    if not grid.is_profile and keys.sampling_lengths:
        warn("'sampling_lengths' is for a profile, and has no effect on a map")


def _check_uncertainties(measured: MeasuredTexture) -> None:
    """Warn of what the uncertainties leave out."""
    names, u = np.array(measured.names), measured.simulation.u
    if not u.any():
        hint = "give at least 'instrument', or z_coefficient = { value = 1, half_width = 0.03 }"
        raise InputError("no input has an uncertainty, and a certificate needs one", hint=hint)
    if noise := measured.height_noise:
        if (shifted := names[noise.u_shift > _MOSTLY * u]).size:
            warn(f"noise on the heights shifts {', '.join(shifted)}, and that makes up most of U; try an 's_filter'")
        elif (shifted := names[np.abs(noise.shift) > u]).size:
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


def _spreads(
    evaluator: Evaluator, texture: Texture | None, names: list[str], run: MonteCarlo
) -> tuple[list[InputContribution], HeightNoise | None]:
    """The terms of repeatability, light and tilt; and the noise on the heights that is given or that matches."""
    keys = evaluator.keys
    repeatability, light, tilt = (evaluator.spread(key, names) for key in ("repeatability", "light", "tilt"))
    height_noise = _height_noise(keys, texture, names, repeatability, run) if texture else None
    if height_noise:
        # Independent noise averages out of Sa as no real drift does. What it leaves unexplained must not be lost.
        repeatability = np.sqrt(np.maximum(repeatability**2 - height_noise.u**2, 0))
    terms = [
        InputContribution(phrase("Repeatability"), repeatability / keys.repeats**0.5),
        InputContribution(phrase("Noise"), np.array([evaluator.noise if is_height(name) else 0.0 for name in names])),
        InputContribution(phrase("Light"), light / keys.repeats**0.5),
        InputContribution(phrase("Tilt"), tilt / keys.repeats**0.5),
    ]
    if height_noise:
        terms.append(InputContribution(phrase("Shift by noise"), height_noise.u_shift))
    return terms, height_noise


def _combined(terms: list[InputContribution]) -> Array:
    return np.asarray(np.linalg.norm([term.u for term in terms], axis=0))


def _ra_bias(keys: TextureKeys, instrument: HeightScale, names: list[str], readings: Array) -> Estimate | None:
    if "Ra" not in names:
        return None
    return instrument.ra_bias(readings[names.index("Ra")] * instrument.coefficient.si_value, metres(keys.l_filter))


def _gain(scales: list[AxisCoefficient]) -> Array:
    """The factor that corrects each parameter."""
    return np.asarray(np.prod([np.where(each.applies, each.coefficient.si_value, 1.0) for each in scales], axis=0))


def _contributions(
    readings: Array, scales: list[AxisCoefficient], additive: list[InputContribution], noise: HeightNoise | None
) -> list[InputContribution]:
    """To the corrected parameters. The `additive` terms and the noise are those of the readings."""
    gain = _gain(scales)
    terms = [
        InputContribution(each.name, np.where(each.applies, readings * each.coefficient.si_u, 0.0)) for each in scales
    ]
    terms += [InputContribution(term.name, gain * term.u) for term in additive]
    if noise:
        terms.append(InputContribution(phrase("Scatter by noise"), gain * noise.u))
    return terms


def evaluate(keys: TextureKeys) -> MeasuredTexture:
    """The parameters as read, their correction by C, and Monte Carlo over equation 11."""
    instrument, monte_carlo = HeightScale.of(keys), with_trials(keys.monte_carlo)
    evaluator = Evaluator(keys, instrument)
    with blame("surface"):
        texture = evaluator.texture(keys.surface) if keys.surface else None
    found = _found(keys, texture)
    names = _reported(keys, found)
    informative_rsm = _informative_rsm(keys, evaluator.x_coefficient, names, found)
    if informative_rsm is not None:
        names.remove("RSm")
    readings, scales = np.array([found[name] for name in names]), _scales(keys, evaluator, names)
    gain = _gain(scales)

    additive, height_noise = _spreads(evaluator, texture, names, monte_carlo)
    if bias := _ra_bias(keys, instrument, names, readings):
        is_ra = np.array(names) == "Ra"
        readings = readings - np.where(is_ra, bias.si_value, 0.0) / gain
        additive.append(InputContribution(phrase("Bias"), np.where(is_ra, bias.si_u, 0.0) / gain))
    if texture:
        u_others = _combined(_contributions(readings, scales, additive, height_noise)) / gain
        additive.append(InputContribution(phrase("Form"), _form_left(keys, texture, names, u_others)))

    with blame("z_coefficient"):
        simulation = corrected(readings, scales, _combined(additive), height_noise, monte_carlo)
    measured = MeasuredTexture(
        texture=texture,
        instrument=instrument,
        names=names,
        values=readings * gain,
        terms=_contributions(readings, scales, additive, height_noise),
        monte_carlo=monte_carlo,
        simulation=simulation,
        height_noise=height_noise,
        instrument_noise=evaluator.noise,
        ra_bias=bias.si_value if bias else None,
        informative_rsm=informative_rsm,
    )
    _check_uncertainties(measured)
    _check_instrument(keys, measured)
    if texture:
        _check_filters(keys, texture)
    return measured
