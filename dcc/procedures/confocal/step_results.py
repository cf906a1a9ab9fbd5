"""What the certificate states of each step: the optical flat, the stage micrometer, the sphere and roughness."""

from __future__ import annotations

import math

import numpy as np

from dcc.procedures.common.plots import plotted, residual_map
from dcc.procedures.common.surfaces import BY_CERTIFIED, CERTIFIED_INDEX, micrometres
from dcc.procedures.confocal.lateral import Lateral, ScaleReading
from dcc.procedures.confocal.roughness import Biases, Roughness
from dcc.procedures.confocal.vertical import FittedMap, Flatness, Vertical
from dcc.results import Item, Labels, Result, Table, Value
from dcc.text import phrase
from dcc.uncertainty.coverage import Coverage
from dcc.units.quantities import from_si, quantity

_MOST_PLOTTED = 40


def _numbered(count: int) -> Value:
    return Value(phrase("Measurement"), quantity(np.arange(count) + 1))


def _residuals(first: FittedMap) -> Table:
    x, y, _ = first.points.T
    return residual_map(phrase("Residuals of the first measurement"), x, y, first.residuals)


def optical_flat(flatness: Flatness) -> Result:
    columns = [_numbered(len(flatness.rms)), Value(phrase("RMS residual"), micrometres(flatness.rms), significant=3)]
    plots = []
    if flatness.maps:
        forms = micrometres([each.element.form for each in flatness.maps])
        columns.append(Value(phrase("Peak to valley"), forms, significant=3))
        plots.append(_residuals(flatness.maps[0]))
    table = Table(phrase("Deviation from a plane"), columns, "plot_none", indices=1)
    return Result(phrase("Optical flat"), [table, *plots])


def _mark_errors(readings: list[ScaleReading]) -> list[Table]:
    """One table for all angles; of a long scale, every few marks."""
    tables = [each.errors for each in readings if each.errors is not None]
    if not tables:
        return []
    shared = np.array(sorted(set.intersection(*({*numbers} for numbers, _ in tables))))
    shared = shared[:: math.ceil(len(shared) / _MOST_PLOTTED)]
    columns = [Value(phrase("Mark"), quantity(shared), "confocal_mark")]
    for each, (numbers, errors) in zip(readings, tables, strict=True):
        name = phrase("At {angle:.0f}°", angle=round(each.degrees))
        columns.append(plotted(name, errors[np.isin(numbers, shared)], "µm", "confocal_markError", digits=2))
    title = phrase("Non-linearity: the marks' errors against a constant pitch")
    return [Table(title, columns, "plot_lines plot_only", indices=1)]


def stage_micrometer(lateral: Lateral, coverage: Coverage) -> Result:
    rows = [
        (each.degrees, each.pitch, each.u, each.dof, each.repeatability, each.nonlinearity)
        for each in lateral.positions
    ]
    angle, pitch, u, dof, repeatability, nonlinearity = np.array(rows).T
    uncertainty = coverage.expand(micrometres(u), dof) if u.all() else None
    columns = [
        Value(phrase("Angle"), quantity(angle, "°"), "confocal_angle", decimals=1),
        Value(phrase("Mean pitch"), micrometres(pitch), "confocal_pitch plot_y", uncertainty),
        Value(phrase("Repeatability"), micrometres(repeatability), significant=2),
        Value(phrase("Non-linearity"), micrometres(nonlinearity), significant=2),
    ]
    pitches = Table(phrase("Pitch as read, at each angle"), columns, "plot_points", indices=1)
    return Result(phrase("Stage micrometer"), [pitches, *_mark_errors(lateral.positions)])


def sphere(vertical: Vertical) -> Result:
    columns: list[Value | Labels] = [_numbered(len(vertical.rms))]
    if vertical.illumination:
        columns.append(Labels(phrase("Illumination"), vertical.illumination))
    columns += [
        Value(phrase("Diameter as read"), from_si(vertical.diameters, "mm"), "confocal_sphereDiameter", significant=5),
        Value(phrase("RMS residual"), micrometres(vertical.rms), significant=3),
    ]
    items: list[Item] = [Table(phrase("Fits to the cap"), columns, "plot_none", indices=1)]
    if vertical.u_form:
        name = phrase("Contribution of the cap's form to u(c_z)")
        items.append(Value(name, quantity(vertical.u_form), "confocal_sphereForm", significant=2))
    if vertical.u_bow:
        name = phrase("Contribution of the field's bow to u(c_z)")
        items.append(Value(name, quantity(vertical.u_bow), "confocal_sphereBow", significant=2))
    if vertical.first_map:
        items.append(_residuals(vertical.first_map))
    about = phrase("The bow that the optical flat shows was taken off the maps.") if vertical.bow_removed else None
    return Result(phrase("Sphere"), items, description=about)


def _biases(standards: Biases, coverage: Coverage) -> Table:
    found = standards.readings
    uncertainty = coverage.expand(micrometres(standards.u), standards.dof)
    uses = [phrase("in the mean") if used else phrase("informative") for used in standards.used]
    columns: list[Value | Labels] = [
        Labels(phrase("Roughness standard"), found.names),
        Value(phrase("Certified Ra"), micrometres(found.certified), f"confocal_certifiedRa {CERTIFIED_INDEX}"),
        Value(phrase("Ra as read"), micrometres(found.mean), "confocal_readRa", significant=3),
        Value("s", micrometres(found.s), significant=2),
        Value("n", quantity(found.n)),
        Value(phrase("Bias"), micrometres(standards.bias), "confocal_standardBias plot_y", uncertainty),
        Labels(phrase("Use"), uses),
    ]
    about = phrase("A standard whose Ra needs a longer sampling length is informative only.")
    return Table(phrase("Bias against Ra"), columns, BY_CERTIFIED, description=None if standards.used.all() else about)


def roughness_standards(roughness: Roughness, coverage: Coverage) -> Result:
    uncertainty = coverage.expand(micrometres(roughness.u_bias), roughness.dof)
    sizes = [
        (phrase("Variation of the bias, u(δb)"), roughness.variation, "confocal_roughnessBiasVariation"),
        (phrase("Repeatability of Ra"), roughness.repeatability, "confocal_roughnessRepeatability"),
        (phrase("Noise, as the Ra of a flat"), roughness.noise, "confocal_roughnessNoise"),
    ]
    values = [
        Value(phrase("Mean bias of Ra"), micrometres(roughness.bias), "confocal_roughnessBias", uncertainty),
        *(Value(name, micrometres(size), ref_type, significant=2) for name, size, ref_type in sizes),
        Value(phrase("Sampling length"), from_si(roughness.sampling_length, "mm"), "confocal_samplingLength"),
        Value(phrase("Smallest Ra covered"), micrometres(roughness.range[0]), "confocal_roughnessMin"),
        Value(phrase("Largest Ra covered"), micrometres(roughness.range[1]), "confocal_roughnessMax"),
    ]
    return Result(phrase("Roughness"), [*values, _biases(roughness.standards, coverage)])
