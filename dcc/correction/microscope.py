"""Apply a confocal microscope's certificate to a height map or to points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import numpy as np

from dcc.certificate.reading.data import Measurement
from dcc.certificate.reading.model.naming import pick, tables_of
from dcc.correction.readings import result_columns, table_bytes
from dcc.errors import InputError
from dcc.files.sheets import Cell, Header, csv_bytes, xlsx_bytes
from dcc.files.surfaces import Surface, SurfaceOptions, read_surface, vendors
from dcc.files.surfaces.iso import sdf_bytes, x3p_bytes
from dcc.files.tables import TableOptions, read_table
from dcc.geometry.surfaces.maps import HeightMap, gridded
from dcc.settings.context import Correlated
from dcc.settings.microscope import COVARIANCE, Microscope
from dcc.uncertainty.rounding import decimals_for
from dcc.units.quantities import Array, as_unit, si, unit_of

MAX_TABLE_POINTS = 1_000_000
_K = 2
_SPIKES = 0.01  # the share of heights at each end that does not count towards a map's range
_TABLES, _MAPS = (".csv", ".xlsx"), (".x3p", ".sdf")


def calibrations(measurements: Sequence[Measurement]) -> list[Measurement]:
    """Those that are of a microscope."""
    return [measurement for measurement in measurements if measurement.find_all(COVARIANCE)]


def output_suffix(readings: Path) -> str:
    """A map stays a map, in X3P if its own format cannot be written. Text and workbooks become a table."""
    suffix = readings.suffix.lower()
    if suffix == ".sdf":
        return suffix
    is_map = suffix in (".x3p", ".plu", ".smd") or vendors.by_suffix(suffix)
    if suffix == ".dat" and readings.is_file():  # Zygo's files share this ending with text
        with readings.open("rb") as file:
            is_map = vendors.by_signature(file.read(1000))
    return ".x3p" if is_map else ".csv"


def _current(among: Sequence[Measurement]) -> Measurement:
    """A certificate may hold a calibration for each objective, or one from before an adjustment."""
    current = [each for each in among if not each.superseded] or among
    if len(current) > 1:
        listed = "; ".join(f"'{each.name}'" for each in current)
        hint = "choose that of the objective with --measurement, by its name or its number"
        raise InputError(f"the certificate has several calibrations of the microscope: {listed}", hint=hint)
    return current[0]


def stated(certificate_id: str, among: Sequence[Measurement]) -> Microscope:
    """`among` are what `calibrations` found."""
    measurement = _current(among)
    tables, parameters = tables_of(measurement), measurement.find(COVARIANCE)
    if (covariance := parameters.covariance) is None:
        hint = "ask for a complete certificate"
        raise parameters.error("the microscope's parameters have no covariance matrix", hint)
    values = np.array([si(value) for value in covariance.values])
    correlated = Correlated(covariance.labels, values, covariance.si_matrix)
    return Microscope.stated(certificate_id, correlated, lambda name: float(pick(tables, name)[1].values("m")[0]))


def _range_notes(microscope: Microscope, points: Array, extrapolate: bool) -> list[str]:
    """The range limits what one field may span; where the stage stood does not matter."""
    extent = np.ptp(points, axis=0)
    extent[2] = np.quantile(points[:, 2], 1 - _SPIKES, method="higher") - np.quantile(
        points[:, 2], _SPIKES, method="lower"
    )
    beyond = microscope.beyond_range(extent)
    if beyond and not extrapolate:
        raise InputError(beyond[0], hint="crop them, or give --extrapolate, for which the certificate does not vouch")
    return [f"{note}; U does not cover extrapolating" for note in beyond]


def correct_points(microscope: Microscope, points: Array, *, extrapolate: bool) -> tuple[Array, Array]:
    """Points × 3 in metres, corrected; and their standard uncertainties."""
    if not np.isfinite(points).all():
        raise InputError("a coordinate is not a number", hint="leave out the points that were not measured")
    _range_notes(microscope, points, extrapolate)
    return points @ microscope.matrix, microscope.standard_uncertainty(points)


def _as_map(microscope: Microscope, surface: Surface, suffix: str) -> tuple[bytes, list[str]]:
    """The heights are never resampled, since that would smooth the texture."""
    try:
        grid = surface.content if isinstance(surface.content, HeightMap) else gridded(surface.content)
    except InputError:
        if suffix == ".sdf":
            raise
        content = surface.points() @ microscope.matrix
        return x3p_bytes(replace(surface, content=content, corrected_by=microscope.id)), []
    corrected = replace(surface, content=(scaled := microscope.scaled(grid)), corrected_by=microscope.id)
    shear = abs(microscope.parameters[2]) / 2 * max(grid.size)
    notes = [f"a grid cannot hold θ, which moves a point by up to {shear * 1e6:.2g} µm; a .csv output applies it"]
    if suffix == ".x3p":
        return x3p_bytes(corrected), notes
    if surface.placement or grid.x0 or grid.y0:
        notes.append("SDF has no place for the map's position; X3P keeps it")
    return sdf_bytes(scaled, microscope.id), notes


def _beside_the_readings(microscope: Microscope, surface: Surface, options: TableOptions, suffix: str) -> bytes | None:
    """A complete table of x, y and z keeps its columns, as with any other certificate. None for anything else."""
    if isinstance(surface.content, HeightMap) or surface.unmeasured:
        return None
    try:
        sheet = read_table(surface.path, options)
        scales = [unit_of(sheet.quantity(axis, "µm")).scale for axis in "xyz"]
    except InputError:
        return None
    points = surface.points()
    shifts, expanded = points @ microscope.matrix - points, _K * microscope.standard_uncertainty(points)
    added = [
        column
        for i, axis in enumerate("xyz")
        for column in result_columns(
            sheet, sheet.column(axis), shifts[:, i] / scales[i], expanded[:, i] / scales[i], f"{axis} "
        )
    ]
    return table_bytes(sheet, [*added, ("k", [_K] * len(points))], suffix)


def _as_points(microscope: Microscope, surface: Surface, suffix: str) -> bytes:
    points = surface.points()
    corrected, expanded = surface.placed(points @ microscope.matrix), _K * microscope.standard_uncertainty(points)
    if surface.placement:  # to first order, and as if the three coordinates were independent
        expanded = np.sqrt(expanded**2 @ (surface.placement[0] ** 2).T)
    places = max(0, decimals_for(expanded.min() * 1e6))
    formats = [f"{{:z.{max(4, places + 2)}f}}"] * 3 + [f"{{:.{places}f}}"] * 3  # roughness lies far below U
    header: list[Cell] = [Header(f"{axis}{part} [µm]") for part in ("", " U") for axis in "xyz"]
    numbers = (np.hstack([corrected, expanded]) * 1e6).tolist()
    rows: list[list[Cell]] = [[*header, Header("k")]]
    for row in numbers:
        rows.append([*(Decimal(form.format(number)) for form, number in zip(formats, row, strict=True)), _K])
    return xlsx_bytes({"Corrected": rows}) if suffix == ".xlsx" else csv_bytes(rows)


def correct_file(
    microscope: Microscope,
    readings: Path,
    output_name: str,
    *,
    extrapolate: bool,
    unit: str | None = None,
    table: TableOptions | None = None,
) -> tuple[bytes, list[str]]:
    """The corrected file, in the format that `output_name` ends in, and notes for the user."""
    suffix, table = Path(output_name).suffix.lower(), table or TableOptions()
    if suffix not in (*_TABLES, *_MAPS):
        raise InputError(
            f"cannot write a '{suffix}' file", hint="end the name in .x3p, .sdf, .csv or .xlsx", path=output_name
        )
    surface = read_surface(readings, SurfaceOptions(None if unit is None else as_unit(unit), table=table))
    surface.refuse_if_corrected()
    with surface.blamed():
        notes = _range_notes(microscope, surface.points(), extrapolate) + microscope.other_objective(surface)
    if suffix in _MAPS:
        with surface.blamed():
            content, more = _as_map(microscope, surface, suffix)
        expanded = _K * np.sqrt(microscope.point_variance[2] + microscope.covariance[3, 3] * microscope.range[2] ** 2)
        return content, [
            *notes,
            *more,
            f"within the calibrated range, a height has U ≤ {expanded * 1e6:.3g} µm (k = {_K})",
        ]
    if surface.heights.size - surface.unmeasured > MAX_TABLE_POINTS:
        message = f"a table of its points would be past the limit of {MAX_TABLE_POINTS:,} rows"
        raise InputError(message, hint="write a .x3p file", path=readings)
    if surface.unmeasured:
        notes.append(f"{surface.unmeasured:,} points were not measured, and are left out")
    return _beside_the_readings(microscope, surface, table, suffix) or _as_points(microscope, surface, suffix), notes
