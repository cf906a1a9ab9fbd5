"""Fill in a procedure from the sheet Job. Each row sets one key, and leaves those beside it as they are."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from dcc.doubts import warn
from dcc.errors import Fault, InputError, Key, dotted
from dcc.job.job_file import ADDED_UP, JobFile, Place, leaves, marked, value_at
from dcc.job.workbook.job_sheet import JobRow, JobSheet, spelt
from dcc.job.workbook.questions import REQUIRED, is_asked
from dcc.job.workbook.values import value_of

_PER_CERTIFICATE = ("certificate", "customer", "item", "conditions")


def fill(job: JobFile, sheet: JobSheet, folder: Path) -> None:
    rows = [_after_inherited_statements(row, job) for row in sheet.rows if row.key != ("extends",)]
    filled = sorted((row for row in rows if row.value), key=_order)
    _warn_of_another_certificates_keys(job, rows)
    _drop_lists_given_anew(job, filled)
    faults = []
    for row in filled:
        procedure = value_at(job.data, (*row.key[:2], "procedure"))
        try:
            _set(job.data, row.key, marked(value_of(row.value, row.key, procedure), folder, {}))
        except InputError as error:
            faults.append(sheet.fault(row, error.faults[0].message, error.faults[0].hint))
        _note_place(job, row.key, Place(sheet.label, row.line, "B"))
    empty = [row for row in rows if not row.value and value_at(job.data, row.key) is None]
    job.empty_cells = {row.key: Place(sheet.label, row.line, "B") for row in empty}
    if faults := faults + list(_unanswered(job, sheet, [fault.key for fault in faults])):
        raise InputError.of(faults)


def _after_inherited_statements(row: JobRow, job: JobFile) -> JobRow:
    inherited = job.data.get(ADDED_UP)
    match row.key:
        case (table, int(index), *rest) if table == ADDED_UP and isinstance(inherited, list):
            return replace(row, key=(table, index + len(inherited), *rest))
        case (table,) if table == ADDED_UP and row.value:
            raise InputError(f"cell B{row.line}: give each statement a row", hint="as in statements[1].text")
    return row


def _order(row: JobRow) -> list[tuple[int, str]]:
    """Lists from their start, and a measurement's procedure before the keys that depend on it."""
    return [(part, "") if isinstance(part, int) else (-(part == "procedure"), "") for part in row.key]


def _warn_of_another_certificates_keys(job: JobFile, rows: list[JobRow]) -> None:
    identity = value_at(job.data, ("certificate", "id"))
    if identity is None or is_asked(identity):
        return
    given = {row.key[:2] for row in rows if row.value}
    keys = [key[:2] for key, _ in leaves(job.data) if key[0] in _PER_CERTIFICATE and key[:2] not in given]
    if taken := dict.fromkeys(map(dotted, keys)):
        warn(f"the workbook extends the job of certificate {identity}, and takes these from it: {', '.join(taken)}")


def _drop_lists_given_anew(job: JobFile, filled: list[JobRow]) -> None:
    """Three readings in the workbook must not be joined by the last two of five in the procedure."""
    for key in {row.key[:-1] for row in filled if isinstance(row.key[-1], int)} - {(ADDED_UP,)}:
        entries = value_at(job.data, key)
        if isinstance(entries, list) and not any(is_asked(entry) or isinstance(entry, dict) for entry in entries):
            entries.clear()


def _set(data: Any, key: Key, value: Any) -> None:
    for depth, part in enumerate(key):
        if isinstance(part, int) != isinstance(data, list) or not isinstance(data, list | dict):
            found = "a list" if isinstance(data, list) else "a table" if isinstance(data, dict) else "one value"
            raise InputError(f"{dotted(key[:depth])} is {found}, so it has no such part", hint="correct the key")
        present = value_at(data, (part,))
        if depth == len(key) - 1:
            _refuse_losing_keys(present, value, key)
            _put(data, key, value)
        elif present is None or is_asked(present):
            _put(data, key[: depth + 1], [] if isinstance(key[depth + 1], int) else {})
        data = value_at(data, (part,))


def _put(data: Any, key: Key, value: Any) -> None:
    part = key[-1]
    if isinstance(part, str) or part < len(data):
        data[part] = value
    elif part == len(data):
        data.append(value)
    else:
        raise InputError(f"there is no {dotted((*key[:-1], len(data)))} before it", hint="leave no gap in a list")


def _refuse_losing_keys(present: Any, value: Any, key: Key) -> None:
    """A bare temperature in place of { value, U, k } would lose its uncertainty."""
    if isinstance(present, list) and isinstance(value, list) and any(map(is_asked, present[len(value) :])):
        raise InputError(f"the procedure asks for {len(present)} entries, not {len(value)}", hint="give them all")
    if not isinstance(present, dict) or isinstance(value, dict) or key[0] not in ("measurements", "conditions"):
        return
    is_text = key[-1] in ("name", "description", "text")
    kept = [name for name, entry in present.items() if not is_asked(entry) and name not in ("min", "max", "value")]
    if kept and not is_text and not {"file", "sheet"} & set(present):
        hint = f"give one part of it, as in {spelt((*key, 'value' if 'value' in present else kept[0]))}"
        raise InputError(f"this would drop the procedure's {', '.join(kept)}", hint=hint)


def _note_place(job: JobFile, key: Key, cell: Place) -> None:
    """A fault of the whole temperature lies with the cell of its value; one of the whole measurement does not."""
    for inherited in [other for other in job.places if other[: len(key)] == key]:
        del job.places[inherited]
    job.places[key] = cell
    for length in range(3 if key[0] == "measurements" else 2, len(key)):
        job.places[key[:length]] = cell
    if key[0] in _PER_CERTIFICATE:
        job.places[key[:1]] = Place(cell.path)


def _unanswered(job: JobFile, sheet: JobSheet, refused: list[Key]) -> Iterator[Fault]:
    """What the procedure asks for with "?", and what every certificate needs."""
    asked = [key for key, value in leaves(job.data) if is_asked(value)]
    needed = [key for key in REQUIRED if value_at(job.data, key) is None]
    for key in needed + asked:
        if any(other[: len(key)] == key or key[: len(other)] == other for other in refused):
            continue
        if row := next((row for row in sheet.rows if row.key[: len(key)] == key), None):
            yield sheet.fault(row, "the cell is empty" if not row.value else "this is still a question", "fill it in")
        else:
            yield Fault("this is missing", f"add a row with {spelt(key)} in column A", sheet.label, key=key)
