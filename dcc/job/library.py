"""A laboratory's folder of procedures, and the blank workbook of each."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

from dcc.doubts import gathering
from dcc.errors import DccError, InputError, Key, choose_from
from dcc.files.names import files_below
from dcc.files.source import read_bytes
from dcc.files.tables import Sheet, read_table
from dcc.files.tables.layout import MAX_TABLE_BYTES
from dcc.job.discover import TEMPLATE_SUFFIX, glance_at_workbook
from dcc.job.job_file import leaves, value_at
from dcc.job.loading import load, parse_file
from dcc.job.workbook.questions import first_text, is_asked
from dcc.job.workbook.tables import FormColumn, columns_of, named_columns, table_files
from dcc.procedures import registry
from dcc.settings.context import JobContext


@dataclass(frozen=True)
class ListedProcedure:
    file: str  # from the folder, with /
    measurements: tuple[str, ...] = ()
    fault: str | None = None

    @property
    def title(self) -> str:
        path = PurePosixPath(self.file)
        return path.parent.name if path.stem in ("job", "procedure") and path.parent.name else path.stem


def procedures_in(folder: Path) -> list[ListedProcedure]:
    """The job files with measurements and no id. One that cannot be read is listed with its fault."""
    listed = []
    for path in files_below(folder, "*.[tT][oO][mM][lL]"):
        file = path.relative_to(folder).as_posix()
        if not _is_inside(path, folder):
            continue
        try:
            data = _keys_of(path, folder)
        except InputError as error:
            listed.append(ListedProcedure(file, fault=str(error)))
            continue
        identity, measurements = value_at(data, ("certificate", "id")), data.get("measurements")
        if isinstance(measurements, list) and (identity is None or is_asked(identity)):
            names = (first_text(value_at(measurement, ("name",))) for measurement in measurements)
            listed.append(ListedProcedure(file, tuple(filter(None, names))))
    return listed


def blank_workbook(folder: Path, file: str) -> tuple[ListedProcedure, bytes]:
    """The laboratory's own blank, which lies beside the procedure under its name; else one made from the procedure."""
    from dcc.job.workbook.writing import WorkbookForm, template_as_workbook, workbook_bytes

    listed = {procedure.file: procedure for procedure in procedures_in(folder)}
    if file not in listed:
        raise InputError(f"there is no procedure '{file}'", hint=choose_from(file, listed))
    path = folder / file
    for own in (path.with_suffix(TEMPLATE_SUFFIX), path.with_suffix(".xlsx")):
        if own.is_file() and _is_inside(own, folder):
            glance = glance_at_workbook(own)
            if glance.extends and not glance.has_id:
                return listed[file], template_as_workbook(read_bytes(own, MAX_TABLE_BYTES, "workbook"))
    keys = _keys_of(path, folder)
    return listed[file], workbook_bytes(WorkbookForm(file, keys, dict(_tables(keys, path, folder))), blank=True)


def _is_inside(path: Path, folder: Path) -> bool:
    return path.resolve().is_relative_to(folder.resolve())


def _context(path: Path, folder: Path) -> JobContext:
    return JobContext(path.parent, confine_to=folder, procedures=folder)


def _keys_of(path: Path, folder: Path) -> dict[str, Any]:
    with gathering():  # whoever issues with it is told
        return load(path, _context(path, folder)).data


def _tables(procedure: Mapping[str, Any], path: Path, folder: Path) -> Iterator[tuple[str, list[FormColumn]]]:
    """With the columns of the procedure's sample file if there is one; else with those that it is known to need."""
    for key, file in table_files(procedure):
        measurement = value_at(procedure, key[:2])
        try:
            columns = columns_of(read_table(_context(path, folder).resolve(file)), measurement)
        except InputError:
            columns = _needed_columns(measurement, key)
        yield PurePosixPath(file.replace("\\", "/")).stem, columns
    for key, sheet in leaves(procedure.get("measurements"), ("measurements",)):
        if key[-1] == "sheet" and value_at(procedure, (*key[:-1], "file")) is None:
            yield str(sheet), _needed_columns(value_at(procedure, key[:2]), key[:-1])


def _needed_columns(measurement: Mapping[str, Any], key: Key) -> list[FormColumn]:
    sample = _starters_table(str(measurement.get("procedure")), key[2:])
    usual = [column.name for column in sample.columns] if sample else []
    named = list(named_columns(measurement))
    if "points" in measurement:
        usual = [name for name in usual if name != "point"]
    return [FormColumn(name, [None] * 10) for name in dict.fromkeys([*named, *usual])]


def _starters_table(procedure: str, key: Key) -> Sheet | None:
    with suppress(DccError):
        if starter := registry.find(procedure).starter:
            files = {table[2:]: file for table, file in table_files(parse_file(starter / "job.toml").data)}
            return read_table(starter / files[key]) if key in files else None
    return None
