"""What the certificate states of a texture: its parameters, their uncertainty, and how it was evaluated."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from dcc.errors import InputError
from dcc.geometry.surfaces.texture import PRIMARY, Texture, is_length
from dcc.procedures.common import plots
from dcc.procedures.common.budgets import monte_carlo_method
from dcc.procedures.common.surfaces import correlations, micrometres
from dcc.procedures.texture.evaluate import InputContribution, MeasuredTexture, evaluate
from dcc.procedures.texture.settings import TextureKeys
from dcc.procedures.texture.simulation import HeightNoise
from dcc.results import Covariance, Fact, Item, Labels, Method, Note, Outcome, Result, Table, Value
from dcc.settings.base import blame
from dcc.text import Text, joined, phrase
from dcc.uncertainty.budget import correlation
from dcc.uncertainty.coverage import Uncertainty
from dcc.units.quantities import Array, from_si, quantity, unit_of

_FORMS = {
    "none": phrase("the mean height"),
    "line": phrase("least-squares line"),
    "plane": phrase("least-squares plane"),
    "quadratic": phrase("polynomial of the second degree"),
    "circle": phrase("least-squares circle"),
    "sphere": phrase("least-squares sphere"),
    "cylinder": phrase("least-squares cylinder"),
}
_IN_A_PROFILE = {"plane": "line", "sphere": "circle", "cylinder": "circle"}
_IN_A_MAP = {"line": "plane"}


def _unit(name: str) -> str:
    return "µm" if is_length(name) else ""


def _without_uncertainty(name: str, number: float, ref_type: str) -> Value:
    """To five decimals, or to five digits if it is small. Skewness may be zero."""
    stated, places = from_si(number, _unit(name)), 5
    if not name.endswith("sk"):
        places = max(5, 4 - math.floor(math.log10(abs(stated.magnitude))))
    return Value(name, stated, ref_type, decimals=places)


def _judged(keys: TextureKeys, name: str, value: Value) -> Value:
    if name not in keys.conformity:
        return value
    with blame("conformity", name):
        if not value.uncertainty:
            raise InputError("a verdict needs an uncertainty", hint="give the inputs of the uncertainty")
        return replace(value, conformity=keys.conformity[name].judge_value(value.quantity, value.uncertainty))


def _values(keys: TextureKeys, measured: MeasuredTexture) -> list[Value]:
    probability, simulation = keys.coverage.probability, measured.simulation
    with blame("monte_carlo"):
        lows, highs = simulation.interval(probability, shortest=keys.monte_carlo.shortest)
    values = []
    for name, number, u, low, high in zip(measured.names, measured.values, simulation.u, lows, highs, strict=True):
        unit, ref_type = _unit(name), f"texture_{name} basic_measuredValue"
        if not u:
            values.append(_judged(keys, name, _without_uncertainty(name, number, ref_type)))
            continue
        standard = from_si(u, unit)
        if keys.coverage.k:
            uncertainty = keys.coverage.expand(standard)
        else:
            uncertainty = Uncertainty.from_interval(standard, from_si(low, unit), from_si(high, unit), probability)
        values.append(_judged(keys, name, Value(name, from_si(number, unit), ref_type, uncertainty)))
    return values


def _informative(measured: MeasuredTexture) -> list[Value]:
    if measured.informative_rsm is None:
        return []
    about = phrase("For information only: the scale along the profile has no stated uncertainty.")
    return [Value("RSm", micrometres(measured.informative_rsm), "texture_RSm", significant=4, description=about)]


def _by_parameter(title: Text, names: list[str], terms: list[InputContribution]) -> list[Table]:
    """A table for the lengths and one for the pure numbers, since a column has one unit."""
    tables = []
    for unit, heading in (("µm", title), ("", phrase("{title}: skewness and kurtosis", title=title))):
        chosen = [i for i, name in enumerate(names) if _unit(name) == unit]
        columns = [
            Value(term.name, from_si(term.u[chosen], unit), significant=2) for term in terms if term.u[chosen].any()
        ]
        if columns:
            labels = Labels(phrase("Parameter"), [names[i] for i in chosen])
            tables.append(Table(heading, [labels, *columns], "plot_none", indices=1))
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


def _uncertainty(values: list[Value], measured: MeasuredTexture) -> Result:
    """The contributions, the correlations, and the histogram of the first parameter."""
    names, simulation = measured.names, measured.simulation
    uncertain = [i for i in range(len(names)) if simulation.u[i]]
    # With the R parameters, the matrix would be too wide to read if it held the P parameters too.
    chosen = [i for i in uncertain if names[i] not in PRIMARY] or uncertain
    items: list[Item] = [*_by_parameter(phrase("Contributions to the standard uncertainty"), names, measured.terms)]
    if len(chosen) > 1:
        symbols = [names[i] for i in chosen]
        matrix = simulation.correlation[np.ix_(chosen, chosen)]
        items.append(correlations(symbols, symbols, matrix, "texture_correlation", symbols))
        items += _covariance([values[i] for i in chosen], simulation.covariance[np.ix_(chosen, chosen)])
    name, samples = names[chosen[0]], simulation.samples[:, chosen[0]]
    items.append(plots.histogram(phrase("Distribution of the trials"), name, samples, _unit(name)))
    return Result(phrase("Uncertainty"), items)


def _height_noise(noise: HeightNoise, names: list[str]) -> Result:
    use = phrase("The shift that the simulated noise caused is neither added nor corrected.")
    if noise.u_shift.any():
        use = phrase(
            "It is not corrected, so the shift that the simulated noise caused counts as a standard uncertainty, "
            "for peaks and valleys 1.5 times."
        )
    about = joined(phrase("Noise raises peaks and deepens valleys. The readings hold such a shift already."), use)
    name = phrase("Standard deviation of one height")
    sigma = Value(name, micrometres(noise.sigma), "texture_heightNoise", significant=2)
    effects = [InputContribution(phrase("Scatter"), noise.u), InputContribution(phrase("Shift"), noise.shift)]
    tables = _by_parameter(phrase("Effect of the noise"), names, effects)
    return Result(phrase("Noise on the heights"), [sigma, *tables], description=about)


def _method(keys: TextureKeys, texture: Texture | None) -> Method:
    parts = [
        phrase("Readings are multiplied by the height axis's coefficient C, which cancels in skewness and kurtosis.")
    ]
    norms: list[str] = []
    if texture:
        profile = texture.grid.is_profile
        norms = ["ISO 21920-2:2021"] if profile else ["ISO 25178-2:2021"]
        if keys.filtered is True:
            parts.append(phrase("The instrument has applied the filters."))
        elif keys.filtered:
            parts.append(phrase("The instrument has applied the S-filter."))
        if texture.operator.s_filter or (texture.operator.l_filter and not texture.operator.filtered):
            norms.append("ISO 16610-21:2011" if profile else "ISO 16610-61:2015")
            parts.append(phrase("The filters are Gaussian. At the edges, the surface without its form is mirrored."))
        if texture.chain.bounds:
            parts.append(
                phrase(
                    "Rz1max is the largest Rz of one sampling length. RSm is the mean width of the profile elements "
                    "whose peak reaches 10 % of Rp and whose valley reaches 10 % of Rv."
                )
            )
        if texture.chain.measured is not None:
            parts.append(phrase("Points that were not measured have no weight, in the filters or in the parameters."))
    formula = r"S = C \, (S_m + \delta_{noise} + \delta_{light} + \delta_{tilt})"
    return Method(
        phrase("Evaluation of surface texture"), joined(*parts), "texture_method", norms=norms, formulas=[formula]
    )


def _form_removed(keys: TextureKeys, texture: Texture | None) -> Note:
    if texture and texture.operator.keeps_zero:
        return Note(
            phrase("Form removed"), phrase("none: heights count from the instrument's mean line"), "texture_form"
        )
    form: str = keys.form_removed
    if texture:
        form = (_IN_A_PROFILE if texture.grid.is_profile else _IN_A_MAP).get(form, form)
    return Note(phrase("Form removed"), _FORMS[form], "texture_form")


def _sampling(texture: Texture) -> list[Value]:
    grid, values = texture.grid, []
    axes = [("x", grid.size[0], grid.dx)]
    if not grid.is_profile:
        axes.append(("y", grid.size[1], grid.dy))
    for axis, size, step in axes:
        values.append(Value(phrase("Length in {axis}", axis=axis), from_si(size, "mm"), significant=4))
        values.append(Value(phrase("Sampling in {axis}", axis=axis), micrometres(step), significant=4))
    if bounds := texture.chain.bounds:
        count = quantity(len(bounds) - 1)
        values.append(Value(phrase("Sampling lengths evaluated"), count, "texture_samplingLengths"))
    values.append(Value(phrase("Points not measured"), quantity(np.isnan(grid.z).sum()), "texture_unmeasured"))
    return values


def _evaluation(keys: TextureKeys, measured: MeasuredTexture) -> Result:
    texture = measured.texture
    items: list[Item] = []
    if texture or "form" in keys.model_fields_set:
        items.append(_form_removed(keys, texture))
    absent = phrase("no filter") if texture else phrase("not stated")
    for name, cutoff, ref_type in (
        (phrase("Cut-off of the S-filter"), keys.s_filter, "texture_sFilter"),
        (phrase("Cut-off of the L-filter"), keys.l_filter, "texture_lFilter"),
    ):
        items.append(Note(name, absent, ref_type) if cutoff is None else Value(name, cutoff, ref_type))
    if texture:
        items += _sampling(texture)
    if keys.noise:
        noise = micrometres(measured.instrument_noise)
        items.append(Value(phrase("Noise of the instrument"), noise, "texture_noise", significant=2))
    return Result(phrase("Evaluation"), items)


def _facts(measured: MeasuredTexture) -> list[Fact]:
    facts = []
    if measured.ra_bias is not None:
        words = phrase(
            "Ra, and no other parameter, is corrected for the instrument's bias of {bias:.3f} µm.",
            bias=measured.ra_bias * 1e6,
        )
        facts.append(Fact(phrase("Bias"), words, "texture_bias", "corrected"))
    if not measured.instrument.coefficient.si_u:
        words = phrase("The uncertainties do not cover the scale of the instrument's height axis.")
        facts.append(Fact(phrase("Traceability"), words, "texture_traceability", "none"))
    if measured.beyond_range:
        words = phrase("The points span more than the calibrated range of the instrument.")
        facts.append(Fact(phrase("Calibrated range"), words, "texture_range", "exceeded"))
    return facts


def run(keys: TextureKeys) -> Outcome:
    measured = evaluate(keys)
    values = _values(keys, measured)
    results = [Result(phrase("Texture parameters"), [*values, *_informative(measured)]), _uncertainty(values, measured)]
    if measured.height_noise:
        results.append(_height_noise(measured.height_noise, measured.names))
    results.append(_evaluation(keys, measured))
    propagation = monte_carlo_method(measured.monte_carlo, measured.simulation.trials, several=True)
    methods = [_method(keys, measured.texture), propagation]
    return Outcome(phrase("Surface texture"), results, methods, facts=_facts(measured))
