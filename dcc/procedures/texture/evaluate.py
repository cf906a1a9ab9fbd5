"""Surface texture parameters with their uncertainties (Wang et al., Sensors 2019, 19, 527).

The equation numbers in this package are that paper's.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from dcc.errors import InputError, choose_from
from dcc.geometry.surfaces.texture import PRIMARY, Texture, is_length
from dcc.procedures.common import plots
from dcc.procedures.common.budgets import monte_carlo_method
from dcc.procedures.common.surfaces import micrometres
from dcc.procedures.texture import statements
from dcc.procedures.texture.inputs import Evaluator, Instrument, metres
from dcc.procedures.texture.settings import NAMES, TextureKeys
from dcc.procedures.texture.simulation import HeightNoise, corrected, matching_noise, with_trials
from dcc.results import Covariance, Fact, Item, Labels, Outcome, Result, Table, Value
from dcc.settings.base import blame
from dcc.text import Text, phrase
from dcc.uncertainty.budget import correlation
from dcc.uncertainty.coverage import Uncertainty
from dcc.uncertainty.montecarlo import MonteCarlo, Simulation
from dcc.units.quantities import Array, from_si, quantity, unit_of


def _unit(name: str) -> str:
    return "µm" if is_length(name) else ""


def _reported(keys: TextureKeys, found: dict[str, float]) -> list[str]:
    for key, names in (("report", keys.report or []), ("conformity", keys.conformity)):
        for name in names:
            if name not in found or name not in (keys.report or found):
                raise InputError(
                    f"{name} is not among this surface's parameters", hint=choose_from(name, found), key=key
                )
    return [name for name in NAMES if name in (keys.report or found)]


@dataclass(frozen=True)
class _Budget:
    """The independent, normal terms of each parameter, as read; and the effect of noise on the heights."""

    terms: list[tuple[Text, Array]]
    noise: HeightNoise | None

    @property
    def additive(self) -> Array:
        return np.asarray(np.linalg.norm([sizes for _, sizes in self.terms], axis=0))


def _budget(
    evaluator: Evaluator, texture: Texture | None, names: list[str], run: MonteCarlo, warnings: list[str]
) -> _Budget:
    keys, noise = evaluator.keys, None
    repeatability, light, tilt = (evaluator.spread(key, names, warnings) for key in ("repeatability", "light", "tilt"))
    if texture:
        chosen, sigma = [texture.chain.names.index(name) for name in names], metres(keys.z_repeatability)
        if sigma is None and repeatability.any():
            sigma = matching_noise(texture, chosen, repeatability, run.seed)
        if sigma:
            noise = HeightNoise.simulated(texture, chosen, sigma, run)
            # Independent noise averages out of Sa as no real drift does. What it leaves unexplained must not be lost.
            repeatability = np.sqrt(np.maximum(repeatability**2 - noise.u**2, 0))
    terms: list[tuple[Text, Array]] = [
        (phrase("Repeatability"), repeatability / keys.repeats**0.5),
        (phrase("Noise"), evaluator.noise() * np.array([is_length(name) for name in names])),
        (phrase("Light"), light / keys.repeats**0.5),
        (phrase("Tilt"), tilt / keys.repeats**0.5),
    ]
    return _Budget(terms, noise)


def _values(keys: TextureKeys, names: list[str], values: Array, simulation: Simulation) -> list[Value]:
    with blame("monte_carlo"):
        low, high = simulation.interval(keys.coverage.probability, shortest=keys.monte_carlo.shortest)
    stated = []
    for name, number, u, *ends in zip(names, values, simulation.u, low, high, strict=True):
        unit, uncertainty = _unit(name), None
        if u and keys.coverage.k:
            uncertainty = keys.coverage.expand(from_si(u, unit))
        elif u:
            interval = from_si(ends[0], unit), from_si(ends[1], unit)
            uncertainty = Uncertainty.from_interval(from_si(u, unit), *interval, keys.coverage.probability)
        digits = (
            None
            if u
            else 5
            if name.endswith("sk")
            else max(5, 4 - int(np.floor(np.log10(from_si(number, unit).magnitude))))
        )
        value = Value(name, from_si(number, unit), f"texture_{name} basic_measuredValue", uncertainty, decimals=digits)
        if limits := keys.conformity.get(name):
            with blame("conformity", name):
                if not uncertainty:
                    raise InputError("a verdict needs an uncertainty", hint="give the inputs of the uncertainty")
                value = replace(value, conformity=limits.judge_value(value.quantity, uncertainty))
        stated.append(value)
    return stated


def _contributions(names: list[str], rows: list[tuple[Text, Array]], name: Text) -> list[Table]:
    """A table for the lengths and one for the pure numbers, since a column has one unit."""
    tables = []
    for unit in ("µm", ""):
        chosen = [i for i, each in enumerate(names) if _unit(each) == unit]
        columns = [
            Value(title, from_si(sizes[chosen], unit), significant=2) for title, sizes in rows if sizes[chosen].any()
        ]
        if columns:
            tables.append(Table(name, [Labels(phrase("Parameter"), [names[i] for i in chosen]), *columns], "plot_none"))
    return tables


def _covariance(values: list[Value], matrix: Array) -> list[Covariance]:
    """None if some parameters follow from others, since a singular matrix spans no region."""
    if np.linalg.eigvalsh(correlation(matrix))[0] < 1e-6:
        return []
    scales = np.array([1 / unit_of(value.quantity).scale for value in values])
    bare = [Value(value.name, value.quantity, value.ref_type.split()[0]) for value in values]
    return [
        Covariance(
            phrase("Covariance of the parameters"), bare, matrix * np.outer(scales, scales), "texture_covariance"
        )
    ]


def _uncertainty(
    values: list[Value], names: list[str], simulation: Simulation, rows: list[tuple[Text, Array]]
) -> Result:
    uncertain = [i for i in range(len(names)) if simulation.u[i]]
    # With the R parameters, the matrix would be too wide to read if it held the P parameters too.
    chosen = [i for i in uncertain if names[i] not in PRIMARY] or uncertain
    items: list[Item] = [*_contributions(names, rows, phrase("Contributions to the standard uncertainty"))]
    if len(chosen) > 1:
        columns = [
            Value(names[i], quantity(simulation.correlation[chosen, i]), f"texture_correlation{names[i]}", decimals=3)
            for i in chosen
        ]
        labels = Labels(phrase("Parameter"), [names[i] for i in chosen])
        items.append(
            Table(phrase("Correlation of the parameters"), [labels, *columns], "texture_correlation plot_none")
        )
        items += _covariance([values[i] for i in chosen], simulation.covariance[np.ix_(chosen, chosen)])
    name, samples = names[chosen[0]], simulation.samples[:, chosen[0]]
    items.append(plots.histogram(phrase("Distribution of the trials"), name, samples, _unit(name)))
    return Result(phrase("Uncertainty"), items)


def _noise_result(noise: HeightNoise, names: list[str], u: Array, warnings: list[str]) -> Result:
    if shifted := [name for name, shift, limit in zip(names, noise.shift, u, strict=True) if abs(shift) > limit]:
        warnings.append(f"noise on the heights shifts {', '.join(shifted)} by more than the standard uncertainty")
    about = phrase(
        "Noise raises peaks and deepens valleys. The readings hold such a shift already, so the trials add only "
        "the scatter. The shift that the simulated noise caused is neither added nor corrected."
    )
    sigma = Value(
        phrase("Standard deviation of one height"), micrometres(noise.sigma), "texture_heightNoise", significant=2
    )
    tables = _contributions(
        names, [(phrase("Scatter"), noise.u), (phrase("Shift"), noise.shift)], phrase("Effect of the noise")
    )
    return Result(phrase("Noise on the heights"), [sigma, *tables], description=about)


def run(keys: TextureKeys) -> Outcome:
    instrument, monte_carlo, warnings = Instrument.of(keys), with_trials(keys.monte_carlo), list[str]()
    evaluator, coefficient, facts = Evaluator(keys, instrument), instrument.coefficient, list[Fact]()
    with blame("surface"):
        texture = evaluator.texture(keys.surface) if keys.surface else None
    found = texture.parameters if texture else keys.parameters or {}
    names = _reported(keys, found)
    readings, lengths = np.array([found[name] for name in names]), np.array([float(is_length(name)) for name in names])
    budget, gain = _budget(evaluator, texture, names, monte_carlo, warnings), coefficient.si_value**lengths
    is_ra = np.array([name == "Ra" for name in names])
    if is_ra.any() and (
        bias := instrument.ra_bias(found["Ra"] * coefficient.si_value, metres(keys.l_filter), warnings)
    ):
        readings = readings - is_ra * bias[0] / gain
        budget.terms.append((phrase("Bias"), is_ra * bias[1] / gain))
        facts.append(statements.bias_corrected(bias[0]))
    with blame("z_coefficient"):
        simulation = corrected(readings, lengths, coefficient, budget.additive, budget.noise, monte_carlo)
    if not simulation.u.any():
        hint = "give at least 'instrument', or z_coefficient = { value = 1, half_width = 0.03 }"
        raise InputError("no input has an uncertainty, and a certificate needs one", hint=hint)
    values = _values(keys, names, readings * gain, simulation)
    results, methods = [Result(phrase("Texture parameters"), values)], [statements.method(keys, texture)]
    rows = [("C", lengths * readings * coefficient.si_u), *((name, gain * sizes) for name, sizes in budget.terms)]
    rows += [(phrase("Heights"), gain * budget.noise.u)] if budget.noise else []
    results.append(_uncertainty(values, names, simulation, rows))
    methods.append(monte_carlo_method(monte_carlo, simulation.trials, several=True))
    if budget.noise:
        results.append(_noise_result(budget.noise, names, simulation.u, warnings))
    if exact := [name for name, u in zip(names, simulation.u, strict=True) if not u]:
        warnings.append(f"no input gives {', '.join(exact)} an uncertainty; give 'repeatability', or 'z_repeatability'")
    results.append(statements.evaluation(keys, texture, evaluator.noise() if keys.noise else None))
    more_facts, more_warnings = statements.reservations(keys, texture, instrument)
    return Outcome(
        phrase("Surface texture"), results, methods, facts=facts + more_facts, warnings=warnings + more_warnings
    )
