"""Under which settings each reading was taken: from the options, or row by row from the readings' own columns."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from dcc.certificate.reading.model.choosing import series_of
from dcc.certificate.reading.model.indices import Index, IndexKind
from dcc.certificate.reading.model.narrowing import as_text, at_value, is_called
from dcc.certificate.reading.model.selections import Selection
from dcc.correction.nodes import Indices
from dcc.correction.readings import named_column
from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.tables import Sheet
from dcc.files.tables.sheet import SheetColumn
from dcc.meaning.words import SETTINGS, Term, terms_of, words_of

FROM_COLUMN = "column:"
_ITEM = ""  # as the name of an index, which no other has


@dataclass(frozen=True)
class Case:
    """The readings that were taken alike."""

    rows: Indices
    where: Mapping[str, str]
    item: str | None
    is_of_rows: bool  # and not the same for all by an option


def cases_of(
    size: int, where: Mapping[str, object], item: object, sheet: Sheet | None, among: Sequence[Selection]
) -> list[Case]:
    """`sheet` has the columns beside the readings. One that is named after an index counts, unless `where` has that."""
    given = {**where, **({} if item is None else {_ITEM: item})}
    entries = {name: _entries(name, value, size, sheet) for name, value in given.items()}
    if sheet is not None:
        for name, column in _columns_of_indices(sheet, among, list(given)):
            warn(f"the column '{column.header}' chooses the results row by row")
            entries[name] = sheet.texts_with_units(column)
    fixed = {name: entry for name, entry in entries.items() if isinstance(entry, str)}
    varying = {name: entry for name, entry in entries.items() if not isinstance(entry, str)}
    groups: dict[tuple[str, ...], list[int]] = {} if varying else {(): list(range(size))}
    for row, values in enumerate(zip(*varying.values(), strict=True)):
        groups.setdefault(values, []).append(row)
    found = []
    for values, rows in groups.items():
        own = fixed | dict(zip(varying, values, strict=True))
        piece = own.pop(_ITEM, None)
        found.append(Case(np.array(rows), own, piece, bool(varying)))
    return found


def _entries(name: str, value: object, size: int, sheet: Sheet | None) -> str | list[str]:
    """One text for all readings, or one for each."""
    if isinstance(value, Mapping) and list(value) == ["column"]:  # as in a job
        value = f"{FROM_COLUMN}{value['column']}"
    if isinstance(value, str) and value.startswith(FROM_COLUMN):
        if sheet is None:
            raise InputError(f"'{value}' needs readings from a file", hint="give a list with a value for each reading")
        return sheet.texts_with_units(named_column(sheet, value.removeprefix(FROM_COLUMN).strip()))
    if np.ndim(getattr(value, "magnitude", 0)) == 0 and not isinstance(value, list | tuple | np.ndarray):
        return as_text(value)
    texts = [as_text(each) for each in value]  # type: ignore[attr-defined]
    if len(texts) != size:
        raise InputError(
            f"'{name or 'item'}' has {len(texts)} values for {size} readings", hint="give one, or one each"
        )
    return texts


def _called_by_any(indices: Sequence[Index], names: Sequence[str]) -> set[Index]:
    return {index for index in indices if any(is_called(index, name) for name in names if name != _ITEM)}


def _has_pieces(among: Sequence[Selection]) -> bool:
    return len({each.measurand.table.item for each in among} - {None}) > 1


def _columns_of_indices(
    sheet: Sheet, among: Sequence[Selection], given: Sequence[str]
) -> Iterator[tuple[str, SheetColumn]]:
    indices = [
        index for each in among for index in each.indices if index.kind in (IndexKind.SETTING, IndexKind.DIRECTION)
    ]
    settled = _called_by_any(indices, given)
    lacks_a_piece = _has_pieces(among) and _ITEM not in given
    for column in sheet.columns:
        called = [index for index in indices if is_called(index, column.name)]
        is_given = column.name.casefold() in map(str.casefold, given) or not settled.isdisjoint(called)
        if column.is_units or is_given:
            continue
        if lacks_a_piece and terms_of(column.name) == {Term.PIECE}:
            yield _ITEM, column
        elif called or _tells_titles_apart(sheet, column, among):
            yield column.name, column


def _tells_titles_apart(sheet: Sheet, column: SheetColumn, among: Sequence[Selection]) -> bool:
    """A column "function" beside tables called "DC voltage" and "AC voltage", or "channel" beside "Error 2"."""
    if len(words_of(column.name)) != 1 or terms_of(column.name).isdisjoint(SETTINGS) or len(series_of(among)) < 2:
        return False
    try:
        return bool(at_value(among, column.name, next(filter(None, sheet.texts_with_units(column)), "")))
    except InputError:
        return False
