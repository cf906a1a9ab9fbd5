"""How a surface was evaluated, and what limits the result."""

from __future__ import annotations

import numpy as np

from dcc.geometry.surfaces.texture import Texture
from dcc.procedures.common.surfaces import micrometres
from dcc.procedures.texture.inputs import Instrument, metres
from dcc.procedures.texture.settings import TextureKeys
from dcc.results import Fact, Item, Method, Note, Result, Value
from dcc.text import joined, phrase
from dcc.units.quantities import from_si, quantity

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
_MANY_GAPS = 0.1
_STEPS_IN_A_CUTOFF = 3


def method(keys: TextureKeys, texture: Texture | None) -> Method:
    parts = [
        phrase("Readings are multiplied by the height axis's coefficient C, which cancels in skewness and kurtosis.")
    ]
    norms: list[str] = []
    if texture:
        profile = texture.grid.is_profile
        norms = ["ISO 21920-2:2021"] if profile else ["ISO 25178-2:2021"]
        if keys.s_filter is not None or keys.l_filter is not None:
            norms.append("ISO 16610-21:2011" if profile else "ISO 16610-61:2015")
            parts.append(phrase("The filters are Gaussian. At the edges, the surface without its form is mirrored."))
        if texture.chain.measured is not None:
            parts.append(phrase("Points that were not measured have no weight, in the filters or in the parameters."))
    formula = r"S = C \, (S_m + \delta_{noise} + \delta_{light} + \delta_{tilt})"
    return Method(
        phrase("Evaluation of surface texture"), joined(*parts), "texture_method", norms=norms, formulas=[formula]
    )


def evaluation(keys: TextureKeys, texture: Texture | None, noise: float | None) -> Result:
    items: list[Item] = []
    if texture or "form" in keys.model_fields_set:
        form = _IN_A_PROFILE.get(keys.form, keys.form) if texture and texture.grid.is_profile else keys.form
        items.append(
            Note(
                phrase("Form removed"),
                _FORMS[form if texture is None or texture.grid.is_profile or form != "line" else "plane"],
                "texture_form",
            )
        )
    for name, cutoff, ref_type in (
        (phrase("Cut-off of the S-filter"), keys.s_filter, "texture_sFilter"),
        (phrase("Cut-off of the L-filter"), keys.l_filter, "texture_lFilter"),
    ):
        absent = phrase("no filter") if texture else phrase("not stated")
        items.append(Note(name, absent, ref_type) if cutoff is None else Value(name, cutoff, ref_type))
    if texture:
        grid, bounds = texture.grid, texture.chain.bounds
        for axis, size, step in list(zip("xy", grid.size, (grid.dx, grid.dy), strict=True))[
            : 1 if grid.is_profile else 2
        ]:
            items.append(Value(phrase("Length in {axis}", axis=axis), from_si(size, "mm"), significant=4))
            items.append(Value(phrase("Sampling in {axis}", axis=axis), micrometres(step), significant=4))
        if bounds:
            items.append(
                Value(phrase("Sampling lengths evaluated"), quantity(len(bounds) - 1), "texture_samplingLengths")
            )
        items.append(Value(phrase("Points not measured"), quantity(np.isnan(grid.z).sum()), "texture_unmeasured"))
    if noise is not None:
        items.append(Value(phrase("Noise of the instrument"), micrometres(noise), "texture_noise", significant=2))
    return Result(phrase("Evaluation"), items)


def bias_corrected(bias: float) -> Fact:
    words = phrase(
        "Ra, and no other parameter, is corrected for the instrument's bias of {bias:.3f} µm.", bias=bias * 1e6
    )
    return Fact(phrase("Bias"), words, "texture_bias", "corrected")


def reservations(keys: TextureKeys, texture: Texture | None, instrument: Instrument) -> tuple[list[Fact], list[str]]:
    facts, warnings = [], []
    if not instrument.coefficient.si_u:
        words = phrase("The uncertainties do not cover the scale of the instrument's height axis.")
        facts.append(Fact(phrase("Traceability"), words, "texture_traceability", "none"))
        warnings.append("give 'instrument', or 'z_coefficient' with its uncertainty, for a traceable result")
    if not texture or not keys.surface:
        return facts, warnings
    grid = texture.grid
    if (gaps := float(np.isnan(grid.z).mean())) > _MANY_GAPS:
        warnings.append(
            f"{gaps:.0%} of the points were not measured; gaps favour steep places, so this may bias the result"
        )
    if 0 < (metres(keys.s_filter) or 0) < _STEPS_IN_A_CUTOFF * max(grid.dx, grid.dy) * (1 - 1e-6):
        warnings.append(
            f"the S-filter's cut-off spans fewer than {_STEPS_IN_A_CUTOFF} points, so it is hardly Gaussian"
        )
    if not grid.is_profile and (metres(keys.l_filter) or 0) > 1.02 * min(grid.size):
        warnings.append("the L-filter's cut-off is longer than the field, so the edge rule decides what it removes")
    if not grid.is_profile and keys.sampling_lengths:
        warnings.append("'sampling_lengths' is for a profile, and has no effect on a map")
    if texture.values[-1] > instrument.height_range:
        words = phrase("The points span more than the calibrated range of the instrument.")
        facts.append(Fact(phrase("Calibrated range"), words, "texture_range", "exceeded"))
        warnings.append(f"the heights span more than the calibrated {instrument.height_range * 1e6:g} µm")
    return facts, warnings + (instrument.microscope.other_objective(keys.surface) if instrument.microscope else [])
