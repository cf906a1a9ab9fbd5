"""The form that is still in a surface after the form removal, such as a bow under a least-squares plane.

An L-filter cannot take it out near the edges, where the mirrored surface has a crease. It is sought in orthogonal
polynomials whose weight fades towards the edges, since an unweighted fit takes a periodic texture's ends for a bow.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from dcc.geometry.fitting.outliers import Mask, robust_sigma
from dcc.geometry.surfaces.form import Polynomial
from dcc.units.quantities import Array

_FORM_DEGREE = 4
_GAUGE_DEGREE = 14  # the terms between the two degrees show what the texture alone puts into a term
_SIGNIFICANT = 6  # times that
_LEAST_POINTS = 3 * _GAUGE_DEGREE


def _polynomials(count: int) -> tuple[Array, Array]:
    """As points × degrees: their values, and the weights that give their coefficients. Few points get a constant."""
    place = (np.arange(count) + 0.5) / count * 2 - 1
    root_weight = (1 - place**2)[:, None]
    plain = np.polynomial.legendre.legvander(place, _GAUGE_DEGREE if count >= _LEAST_POINTS else 0)
    orthonormal = np.linalg.qr(root_weight * plain)[0]
    return orthonormal / root_weight, orthonormal * root_weight


def _filled(z: Array, measured: Mask) -> Array:
    """With the least-squares quadratic in the gaps, whose rims would otherwise hide the form."""
    rest = z.copy()
    quadratic = Polynomial(z.shape, 2, measured).remove(rest)
    y, x = (np.vander(np.linspace(-1, 1, count), 3, increasing=True) for count in z.shape)
    return np.asarray(rest + y @ quadratic @ x.T)


@dataclass(frozen=True)
class ResidualForm:
    """Heights on the surface's grid, zero where it was not measured."""

    clear: Array | None  # the polynomial that stands out from the texture
    possible_bows: list[Array]  # the terms of the second degree that do not, each as large as the texture could hide


def residual_form(z: Array, measured: Mask | None, lowest_degree: int) -> ResidualForm:
    """`z` is zero where not measured. Terms below `lowest_degree` were removed already, and are no sign of a form."""
    (along_y, weights_y), (along_x, weights_x) = (_polynomials(count) for count in z.shape)
    coefficients = weights_y.T @ (z if measured is None else _filled(z, measured)) @ weights_x
    in_y, in_x = np.indices(coefficients.shape)
    degree = in_y + in_x
    of_texture = np.full(coefficients.shape, np.inf)
    # A texture with a lay fills the terms of one direction only, so each direction has its own gauge.
    for family in ((in_y == 0), (in_x == 0), (in_y > 0) & (in_x > 0)):
        gauge = coefficients[family & (degree > _FORM_DEGREE) & (degree <= _GAUGE_DEGREE)]
        if gauge.size:
            of_texture[family] = robust_sigma(gauge)
    is_clear = (np.abs(coefficients) > _SIGNIFICANT * of_texture) & (degree >= lowest_degree) & (degree <= _FORM_DEGREE)

    def heights(terms: Array) -> Array:
        form = along_y @ terms @ along_x.T
        return np.asarray(form if measured is None else form * measured)

    possible_bows = []
    for row, column in np.argwhere((degree == 2) & ~is_clear):
        found, term = coefficients[row, column], np.zeros(coefficients.shape)
        term[row, column] = np.copysign(np.hypot(found, of_texture[row, column]), found)
        possible_bows.append(heights(term))
    return ResidualForm(heights(np.where(is_clear, coefficients, 0.0)) if is_clear.any() else None, possible_bows)
