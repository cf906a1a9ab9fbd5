"""The tables that a procedure reads, as sheets: with sample readings, or with only what is planned beforehand."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from dcc.errors import Key
from dcc.files.sheets import Cell
from dcc.files.tables import Sheet
from dcc.files.tables.columns import folded
from dcc.job.job_file import leaves
from dcc.settings.fields import listed

# These tables describe the laboratory's standards, so they stay with the procedure.
_OF_THE_STANDARDS = ("holes", "weights")
# These columns say what is to be measured, and hold no reading.
_PLAN = {"point", "nominal", "standard", "target", "position", "load", "weights"}
_PLAN |= {"run", "series", "direction", "setup", "hole"}
_NUMBER = re.compile(r"[-+]?(0|[1-9][0-9]{0,8})(\.[0-9]{1,12})?")
_DAY = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")


@dataclass(frozen=True)
class FormColumn:
    header: str
    cells: list[Cell]  # samples, from which the format of the cells follows too
    planned: bool = False  # the blank has these cells as well


def table_files(procedure: Mapping[str, Any]) -> Iterator[tuple[Key, str]]:
    """The key and the file of each table that differs from one calibration to the next."""
    for key, value in leaves(procedure.get("measurements"), ("measurements",)):
        if isinstance(value, str) and value.lower().endswith(".csv"):
            table = key[:-1] if key[-1] == "file" else key
            if table[-1] not in _OF_THE_STANDARDS:
                yield table, value


def named_columns(measurement: Mapping[str, Any]) -> dict[str, bool]:
    """The columns that a measurement names, and whether each is planned, as a range or a tolerance is."""
    computed = measurement.get("columns") or {}
    named: dict[str, bool] = {}
    for key in ("tables", "points", "items"):  # the pieces of a set are marked as each customer likes
        names = [name for name in listed(measurement.get(key)) if isinstance(name, str)]
        named |= {name: key != "items" for name in names if not name.lower().endswith(".csv")}
    for path, name in leaves(measurement):
        if path[-1] == "column" and len(path) > 1 and isinstance(name, str) and name not in computed:
            named.setdefault(name, path[-2] not in ("value", "readings"))
    return named


def columns_of(sample: Sheet, measurement: Mapping[str, Any]) -> list[FormColumn]:
    planned = {folded(name) for name, is_planned in named_columns(measurement).items() if is_planned} | _PLAN
    columns = []
    for column in sample.columns:
        header = column.header if (column.unit or "") in column.header else f"{column.name} [{column.unit}]"
        name, cells = folded(column.name), sample.cells(column)
        is_planned = name in planned or (name == "reference" and not sample.has("point") and _were_set(cells))
        columns.append(FormColumn(header, list(map(_cell, cells)), is_planned))
    return columns


def _were_set(references: list[str]) -> bool:
    """Gauge blocks of 30.000 and 41.300 mm are chosen. A reference that is read does not always end in 0."""
    return len(set(references)) > 3 and all(reference.endswith("0") for reference in references)


def _cell(text: str) -> Cell:
    if _NUMBER.fullmatch(text) and len(text) <= 15:
        return Decimal(text)
    return date.fromisoformat(text) if _DAY.fullmatch(text) else text or None
