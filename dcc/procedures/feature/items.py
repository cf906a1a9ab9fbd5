"""A fitted element, its form and its residuals, as the items of a certificate."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from dcc.errors import InputError
from dcc.files.surfaces import Surface
from dcc.geometry.fitting.fits import Fit
from dcc.geometry.fitting.starts import principal_frame, sample
from dcc.procedures.common import plots
from dcc.procedures.common.surfaces import micrometres
from dcc.procedures.feature.settings import Feature
from dcc.procedures.feature.uncertainty import RADIUS
from dcc.results import Item, Table, Value
from dcc.settings.base import blame
from dcc.settings.microscope import Microscope
from dcc.text import Text, joined, phrase
from dcc.uncertainty.coverage import Coverage
from dcc.units.quantities import Array, from_si, quantity, si

_DIRECTION = range(3, 6)


@dataclass(frozen=True)
class StatedSize:
    """The outputs with their standard uncertainties. `unit` is that in which lengths are printed."""

    values: Array
    u: Array
    dof: Array
    coverage: Coverage
    unit: str

    def value(self, name: Text, which: int, ref_type: str, factor: float = 1.0) -> Value:
        unit = "" if which in _DIRECTION else self.unit
        number = from_si(factor * self.values[which], unit)
        if not self.u[which]:
            return Value(name, number, ref_type, decimals=9)
        return Value(
            name, number, ref_type, self.coverage.expand(from_si(factor * self.u[which], unit), self.dof[which])
        )


def element(settings: Feature, stated: StatedSize, in_plane: bool) -> list[Item]:
    """A circle that lies `in_plane` z = 0 has no z and no normal to state."""
    geometry, items = settings.geometry, list[Item]()
    if geometry != "plane":
        diameter = stated.value(phrase("Diameter"), RADIUS, "feature_diameter basic_measuredValue", 2)
        items += [stated.value(phrase("Radius"), RADIUS, "feature_radius"), _judged(settings, diameter)]
    where = phrase("Centre") if geometry in ("circle", "sphere") else phrase("Point nearest to the centroid")
    for i, axis in enumerate("xy" if in_plane else "xyz"):
        items.append(stated.value(joined(where, axis, separator=", "), i, f"feature_{axis}"))
    if geometry != "sphere" and not in_plane:
        name = phrase("Direction of the axis") if geometry == "cylinder" else phrase("Normal vector")
        for i, axis in zip(_DIRECTION, "xyz", strict=True):
            items.append(stated.value(joined(name, axis, separator=", "), i, f"feature_direction{axis.upper()}"))
    return items


def _judged(settings: Feature, value: Value) -> Value:
    if not settings.conformity:
        return value
    with blame("conformity"):
        if not value.uncertainty:
            raise InputError("a verdict needs an uncertainty", hint="give the 'instrument', or the 'repeatability'")
        verdict = settings.conformity.judge_value(value.quantity, value.uncertainty, nominal=settings.nominal)
    return replace(value, conformity=verdict)


def form(settings: Feature, surface: Surface, found: Fit, points: Array, microscope: Microscope | None) -> list[Item]:
    """Peak to valley is the difference of two points, each with the instrument's errors along its normal."""
    variance = si(settings.repeatability) ** 2 if settings.repeatability is not None else 0.0
    if microscope:
        shares = np.mean(found.pose.normals(sample(points)) ** 2, axis=0)
        variance = max(variance, float(shares @ microscope.point_variance))
    uncertainty = settings.coverage.expand(micrometres(math.sqrt(2 * variance))) if variance else None
    name = phrase("Form deviation, peak to valley")
    form = Value(name, micrometres(found.form), "feature_form", uncertainty, significant=None if variance else 3)
    return [
        _judged(settings, form) if settings.geometry == "plane" else form,
        Value(phrase("RMS residual"), micrometres(found.rms), "feature_rms", significant=3),
        Value(phrase("Points fitted"), quantity(len(points)), "feature_points"),
        Value(phrase("Outliers left out"), quantity((~found.kept).sum()), "feature_outliers"),
        Value(phrase("Points not measured"), quantity(surface.unmeasured), "feature_unmeasured"),
        _residual_plot(found, points),
    ]


def _residual_plot(found: Fit, points: Array) -> Table:
    """A cap is seen along the instrument's z, as it was measured; anything else is unrolled."""
    residuals, name = found.residuals[found.kept], phrase("Residuals of the fit")
    x, y, z = found.pose.local(points)
    if found.pose.geometry == "circle":
        towards = (points - found.pose.origin)[:, :2].T if abs(found.direction[2]) > 0.999 else (x, y)
        return plots.roundness(np.arctan2(towards[1], towards[0]), residuals)
    if abs(found.pose.normals(sample(points))[:, 2].mean()) > 0.8:
        return plots.residual_map(name, points[:, 0], points[:, 1], residuals)
    if found.pose.geometry == "plane":
        u, v, _ = principal_frame(points)[1] @ (points - found.pose.origin).T
        return plots.residual_map(name, u, v, residuals, ("u", "v"))
    around = found.radius * np.angle((x + 1j * y) * np.exp(-1j * np.angle(np.sum(x + 1j * y))))
    return plots.residual_map(name, around, z, residuals, (phrase("Around"), phrase("Along")))
