"""The measurements, columns and results that a name or a number stands for."""

from __future__ import annotations

from collections.abc import Sequence

from dcc.certificate.reading.data import Measurement
from dcc.certificate.reading.model.columns import Column, Origin
from dcc.certificate.reading.model.selections import MOST_LISTED
from dcc.certificate.reading.model.tables import Measurand, ResultTable
from dcc.certificate.reading.reader import Certificate
from dcc.errors import InputError, choose_from


def chosen_measurements(certificate: Certificate, key: str | int | None) -> Sequence[Measurement]:
    """All of them, or the one with this number (from 1), name, id or refType."""
    measurements = certificate.measurements
    if key is None:
        return measurements
    found = [m for number, m in enumerate(measurements, 1) if str(key) == str(number) or m.matches(str(key))]
    if len(found) != 1:
        shown = "; ".join(f"{number}: {m.name}" for number, m in enumerate(measurements, 1))
        message = f"'{key}' names {len(found)} of the measurements"
        raise InputError(message, hint=f"give its number ({shown})", path=certificate.path)
    return found


def tables_of(*measurements: Measurement) -> list[ResultTable]:
    certificates = [(each, each.parent) for each in measurements if isinstance(each.parent, Certificate)]
    return [table for each, certificate in certificates for table in certificate.table_model.of(each)]


def named_columns(among: Sequence[ResultTable], key: str) -> list[tuple[ResultTable, Column]]:
    """The columns with this refType, name or id, which may follow that of their table or result and a slash."""
    columns = [(table, c) for table in among for c in table.columns if not c.is_text and c.origin is Origin.DATA]
    found = [(table, column) for table, column in columns if column.matches(key)]
    cuts = [at for at, character in enumerate(key) if character == "/"]
    for outer, inner in ((key[:at].strip(), key[at + 1 :].strip()) for at in cuts):
        found = found or [(table, column) for table, column in columns if column.matches(inner) and table.within(outer)]
    return found


def current_columns(among: Sequence[ResultTable], key: str) -> list[tuple[ResultTable, Column]]:
    """Those of `named_columns` that still describe the item. There is at least one."""
    named = named_columns(among, key)
    if found := [(table, column) for table, column in named if not Measurand(table, column).superseded]:
        return found
    path = among[0].holder.path if among else None
    if named:
        raise InputError(f"'{key}' is from before an adjustment", hint="choose a result from after it", path=path)
    known = dict.fromkeys(word for table in among for c in table.data for word in (c.name, *c.ref_types) if word)
    raise InputError(f"no result has the refType, name or id '{key}'", hint=choose_from(key, known), path=path)


def pick(among: Sequence[ResultTable], key: str) -> tuple[ResultTable, Column]:
    """The one such column."""
    found = current_columns(among, key)
    if len(found) > 1:
        shown = "; ".join(f"{column.first.place} (line {column.first.line})" for _, column in found[:MOST_LISTED])
        hint = "put the name of its table or result and a slash before it, or choose with --measurement"
        raise InputError(f"'{key}' fits {len(found)} quantities: {shown}", hint=hint, path=among[0].holder.path)
    return found[0]


def means_any_error(key: str) -> bool:
    return key.partition("_")[2] == "measurementError"


def measurands_named(among: Sequence[Measurand], key: str) -> list[Measurand]:
    """Failing those that are called so, the refType of an error finds the errors, however they are stated."""
    found = [each for each in among if each.matches(key)]
    if found or not means_any_error(key):
        return found
    return [each for each in among if each.error is not None and each.error.level and not each.table.is_side_test]


def number_of(measurement: Measurement) -> int:
    assert isinstance(measurement.parent, Certificate)
    return measurement.parent.measurements.index(measurement) + 1
