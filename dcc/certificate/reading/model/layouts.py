"""The columns that belong together, however the certificate nests them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile

from dcc.certificate.reading.data import Condition, Holder, Measurement, Quantity, State, Table
from dcc.certificate.reading.model.columns import GAP, Column, Origin
from dcc.certificate.reading.model.entries import real_members
from dcc.certificate.reading.nesting import are_columns, unfolded
from dcc.certificate.reading.nodes import Words
from dcc.certificate.reading.parties import Equipment
from dcc.meaning.roles import Role, marked_role, named_role
from dcc.meaning.words import words_of
from dcc.units import symbol

_LONGEST_CYCLE = 40  # single values that may make up one row, where no list holds the row


@dataclass(frozen=True)
class RawTable:
    """Columns of one length, of which nothing has been decided yet."""

    holder: Holder
    columns: tuple[Column, ...]
    item: Equipment | None = None
    state: State = State.UNSTATED  # where its rows said so

    @property
    def size(self) -> int:
        return self.columns[0].size

    @property
    def data(self) -> list[Column]:
        return [column for column in self.columns if column.origin is Origin.DATA]

    def with_more(self, columns: Iterable[Column]) -> RawTable:
        """With those of the columns that have an entry for each row, or one for all."""
        fitting = [c if c.size == self.size else c.taken([0] * self.size) for c in columns if c.size in (1, self.size)]
        return replace(self, columns=(*self.columns, *fitting)) if fitting else self

    def taken(self, rows: Sequence[int]) -> RawTable:
        return replace(self, columns=tuple(column.taken(rows) for column in self.columns))


def grids_of(measurement: Measurement, pieces: Sequence[Equipment]) -> list[RawTable]:
    """Those of the results, and of the conditions that hold results as found. Budgets are left out."""
    of_results = _side_by_side(measurement, [(result, _grids(result)) for result in measurement.results])
    as_found = [condition for condition in measurement.conditions if _holds_results_as_found(condition)]
    outer = [holder for holder in (measurement, *measurement.ancestors()) if isinstance(holder, Holder)]
    circumstances = [column for holder in outer for column in _circumstances(holder)]
    found = [grid.with_more(circumstances) for grid in (*of_results, *(g for c in as_found for g in _grids(c)))]
    found = [part for grid in found for part in _by_kind(grid)]
    found = [part for grid in found for part in _by_state(grid)]
    return [_with_its_nominal_value(part) for grid in found for part in _by_piece(grid, pieces)]


def _holds_results_as_found(condition: Condition) -> bool:
    return condition.as_found and condition.holds_results


# Quantities as columns


def _column(quantity: Quantity, rows: int, origin: Origin = Origin.DATA) -> Column | None:
    """`rows` is how many lines make a text a column. None for what is neither real numbers nor short text."""
    column = Column((quantity,), quantity.name, quantity.ref_types, origin)
    if real_members(quantity):
        return column
    words = _text_entries(quantity, rows)
    return replace(column, words=words) if words else None


def _text_entries(quantity: Quantity, rows: int) -> list[Words]:
    if quantity.series:  # in a unit of unknown size, which can still tell rows apart
        series = quantity.series[0]
        if series.uncertain or series.is_complex:
            return []
        values, units = series.field("value").tokens, series.field("unit")
        return [Words([("", f"{value} {symbol(units.token(row))}".strip())]) for row, value in enumerate(values)]
    if chars := quantity.string("charsXMLList").split():
        return [Words([("", entry)]) for entry in chars]
    lines = {language: [line.strip() for line in text.splitlines()] for language, text in quantity.text.items()}
    if lines and all(len(each) == rows for each in lines.values()):
        return [Words((language, each[row]) for language, each in lines.items()) for row in range(rows)]
    return [quantity.text] if quantity.text else []


def _circumstances(holder: Holder, rows: int = 1) -> Iterator[Column]:
    """What a holder's conditions and metaData state, without limits and verdicts."""
    owner = holder if isinstance(holder, Quantity) else None
    conditions = [each for each in holder.conditions if not _holds_results_as_found(each)]
    for part in (*conditions, *(fact for fact in holder.facts if not fact.verdicts)):
        origin = Origin.CONDITION if isinstance(part, Condition) else Origin.BESIDE
        for quantity in part.quantities:
            column = _column(quantity, rows, origin)
            if column is None or column.is_auxiliary:
                continue
            if len(part.quantities) == 1:  # it goes by the name of what holds it too
                outer = part.name or Words.of(part.children("declaration"))
                title = Words([*quantity.name.entries, *(outer.entries if not quantity.name else ())])
                column = replace(column, title=title, ref_types=(*quantity.ref_types, *part.ref_types))
            yield replace(column, owner=owner)


def _row_labels(columns: Sequence[Column]) -> list[Column]:
    for column in columns:
        labels = column.first.series[0].labels if column.first.series else []
        if column.order is None and len(labels) == column.size > 1 and any(labels):
            words = [Words([("", label)]) for label in labels]
            return [Column(column.cells, Words([("", "label")]), (), Origin.LABELS, words=words)]
    return []


def _grid(holder: Holder, columns: Sequence[Column]) -> RawTable:
    size = columns[0].size
    grid = RawTable(holder, tuple(columns), holder.item).with_more(_row_labels(columns))
    return grid.with_more(each for column in columns for each in _circumstances(column.first, size))


# One holder's own quantities


def _grids(holder: Holder, *, is_row: bool = False) -> list[RawTable]:
    if "uncertainty_budget" in holder.ref_types:
        return []
    quantities = [node for node in holder.content if isinstance(node, Quantity)]
    longest = max((quantity.size for quantity in quantities), default=1)
    columns = _unfolded([column for quantity in quantities if (column := _column(quantity, longest))])
    singles = [column for column in columns if column.size == 1]
    # Such as the frequency at which all the rows beside it were measured.
    beside = [replace(column, origin=Origin.BESIDE) for column in singles if not _is_result(column)]
    found = [grid.with_more(beside) for grid in (*_of_lists(holder, columns), *_of_nested(holder))]
    found += _of_singles(holder, singles, is_row=is_row)
    found.sort(key=lambda grid: grid.columns[0].first.line or 0)
    if isinstance(holder, Condition):
        return found
    return [grid.with_more(_circumstances(holder, grid.size)) for grid in found]


def _is_result(column: Column) -> bool:
    role = marked_role(" ".join(column.ref_types)) or named_role(str(column.title))
    if role in (Role.NOMINAL, Role.REFERENCE):
        return False
    return bool(role) or column.has_uncertainty or column.is_auxiliary


def _unfolded(columns: Sequence[Column]) -> list[Column]:
    axes = sorted((c for c in columns if c.marked_index is not None), key=lambda axis: axis.marked_index or 0)
    orders = unfolded([axis.size for axis in axes], [column.size for column in columns if column not in axes])
    in_full = {axis: axis.taken(order) for axis, order in zip(axes, orders, strict=False)}
    return [in_full.get(column, column) for column in columns]


def _of_lists(holder: Holder, columns: Sequence[Column]) -> Iterator[RawTable]:
    by_length: dict[Hashable, list[Column]] = {}
    for column in columns:
        stands_alone = not isinstance(holder, Table) and any(series.region for series in column.first.series)
        if column.size > 1:
            by_length.setdefault(column if stands_alone else column.size, []).append(column)
    for together in by_length.values():
        if not all(column.is_text for column in together):
            yield _grid(holder, together)


def _of_singles(holder: Holder, singles: Sequence[Column], *, is_row: bool) -> list[RawTable]:
    by_piece: dict[Equipment | None, list[Column]] = {}
    for column in singles:
        by_piece.setdefault(column.first.item, []).append(column)
    found = []
    for piece, columns in by_piece.items():
        if all(column.is_text for column in columns) and not is_row:
            continue
        width = len(columns) if is_row else _cycle(columns)
        rows = [replace(_grid(holder, columns[at : at + width]), item=piece) for at in range(0, len(columns), width)]
        found.append(_stacked(holder, rows) if len(rows) > 1 else rows[0])
    return found


def _cycle(singles: Sequence[Column]) -> int:
    """After how many single values the same names come again."""
    keys = [(column.title.entries, column.ref_types, column.symbol, _kind(column)) for column in singles]
    widths = (width for width in range(1, min(len(keys), _LONGEST_CYCLE)) if len(keys) % width == 0)
    return next((width for width in widths if keys[width:] == keys[:-width]), len(keys))


def _kind(column: Column) -> Hashable:
    return None if column.is_text else column.unit.kind


# Lists within lists


def _of_nested(holder: Holder) -> list[RawTable]:
    lists = [node for node in holder.content if isinstance(node, Table) and "uncertainty_budget" not in node.ref_types]
    if not lists:
        return []
    if not are_columns(lists):
        return _side_by_side(holder, [(each, _grids(each, is_row=len(lists) > 1)) for each in lists])
    columns = [column for each in lists for column in _as_one_column(each)]
    holds_them = lists[0] if len(lists) == 1 else holder
    return [RawTable(holds_them, tuple(columns), holds_them.item)] if columns else []


def _as_one_column(values: Table) -> list[Column]:
    """A list of like single values, and the columns of their conditions."""
    cells = [column for quantity in values.columns if (column := _column(quantity, 1))]
    if len(cells) < len(values.columns):
        return []
    column, *conditions = _stacked(values, [_grid(values, [cell]) for cell in cells]).columns
    title, ref_types = column.title or values.name, column.ref_types or values.ref_types
    return [replace(column, title=title, ref_types=ref_types), *conditions]


def _side_by_side(holder: Holder, parts: Sequence[tuple[Holder, list[RawTable]]]) -> list[RawTable]:
    """The grids of sibling lists or results. Those that are one row each of the same columns become one."""
    groups: list[list[tuple[Holder, RawTable]]] = []
    open_groups: dict[Hashable, list[tuple[set[Hashable], list[tuple[Holder, RawTable]]]]] = {}
    for part, grids in parts:
        if len(grids) != 1 or not _could_be_a_row(part, grids[0]):
            groups += [[(part, grid)] for grid in grids]
            continue
        grid = grids[0]
        keys = set(_keyed(grid.data))
        alike = open_groups.setdefault((grid.item, grid.holder.state), [])
        group = next((group for known, group in alike[-_LONGEST_CYCLE:] if _same_columns(known, keys)), None)
        if group is None:
            groups.append(group := [])
            alike.append((keys, group))
        group.append((part, grid))
    return [group[0][1] if len(group) == 1 else _named_rows(holder, group) for group in groups]


def _could_be_a_row(part: Holder, grid: RawTable) -> bool:
    if grid.size > 1:
        return False
    if len(grid.data) > 1:
        return True
    return isinstance(part, Table) and bool(grid.data[0].title or grid.data[0].ref_types)


def _same_columns(first: set[Hashable], second: set[Hashable]) -> bool:
    """A row may lack a column that the others have."""
    return first == second or (len(first & second) >= 2 and (first <= second or second <= first))


def _named_rows(holder: Holder, rows: Sequence[tuple[Holder, RawTable]]) -> RawTable:
    grid = _stacked(holder, [row for _, row in rows])
    names = [part.name or row.holder.name for part, row in rows]
    if not any(names):
        return grid
    return grid.with_more([Column(grid.columns[0].cells, Words([("", "row")]), (), Origin.LABELS, words=names)])


def _keyed(columns: Sequence[Column]) -> dict[Hashable, Column]:
    """Each column of a row by what finds it in the other rows. "Error at 10 V" is found as "Error at"."""

    def short(column: Column) -> Hashable:
        words = tuple(takewhile(lambda word: not word.isdigit(), words_of(str(column.title))))
        return column.origin, column.ref_types, words, _kind(column)

    shared = Counter(map(short, columns))
    seen: Counter[Hashable] = Counter()
    keyed: dict[Hashable, Column] = {}
    for column in columns:
        key = (short(column), str(column.title) if shared[short(column)] > 1 else "")
        seen[key] += 1
        keyed[key, seen[key]] = column
    return keyed


def _stacked(holder: Holder, rows: Sequence[RawTable]) -> RawTable:
    keyed = [_keyed(row.columns) for row in rows]
    columns = []
    for key in dict.fromkeys(key for row in keyed for key in row):
        present = {at: row[key] for at, row in enumerate(keyed) if key in row}
        first = next(iter(present.values()))
        entries = {at: entry for entry, at in enumerate(present)}
        order = None if len(present) == len(rows) else [entries.get(at, GAP) for at in range(len(rows))]
        words = [column.texts()[0] for column in present.values()] if first.is_text else None
        cells = tuple(column.first for column in present.values())
        columns.append(replace(first, cells=cells, order=order, words=words))
    return RawTable(holder, tuple(columns), rows[0].item)


# One list that holds several tables


def _split(grid: RawTable, keys: Sequence[Hashable]) -> dict[Hashable, RawTable]:
    rows: dict[Hashable, list[int]] = {}
    for row, key in enumerate(keys):
        rows.setdefault(key, []).append(row)
    return {key: grid if len(rows) == 1 else grid.taken(own) for key, own in rows.items()}


def _by_kind(grid: RawTable) -> Iterable[RawTable]:
    """A list may have a unit for each row, and so hold volts and ohms."""
    mixed = []
    for column in grid.data:
        units = real_members(column.first)[0][1] if not column.is_text and len(column.cells) == 1 else []
        if len({unit.kind for unit in units}) > 1 and not any(series.region for series in column.first.series):
            mixed.append([units[entry].kind for entry in column.order or range(column.size)])
    return _split(grid, list(zip(*mixed, strict=True))).values() if mixed else [grid]


def _by_state(grid: RawTable) -> list[RawTable]:
    for column in grid.columns:
        if column.is_text and grid.size > 1:
            states = [State.named(words.values()) for words in column.texts()]
            if State.AS_FOUND in states and len(set(states)) > 1:
                rest = replace(grid, columns=tuple(other for other in grid.columns if other is not column))
                parts = _split(rest, [state or State.AS_LEFT for state in states])
                return [replace(part, state=State(state)) for state, part in parts.items()]
    return [grid]


def _parts_by_ref_id(grid: RawTable, leaves: Sequence[Equipment]) -> list[RawTable]:
    """Where a refId has an entry for each row."""
    by_id = {piece.xml_id: piece for piece in leaves}
    for ref_ids in (*(column.first.ref_ids for column in grid.data), grid.holder.ref_ids):
        if len(ref_ids) == grid.size > 1 and all(ref_id in by_id for ref_id in ref_ids):
            return [replace(part, item=by_id[str(ref_id)]) for ref_id, part in _split(grid, ref_ids).items()]
    return []


def _parts_by_marking(grid: RawTable, by_text: dict[str, Equipment]) -> list[RawTable]:
    """Where a column of text names a piece in each row."""
    for column in grid.columns:
        texts = [str(words).casefold() for words in column.texts()] if column.is_text else []
        if texts and all(text in by_text for text in texts):
            return [replace(part, item=by_text[str(text)]) for text, part in _split(grid, texts).items()]
    return []


def _by_piece(grid: RawTable, pieces: Sequence[Equipment]) -> list[RawTable]:
    """A part for each piece of a set, where each row is of another; else the grid with the piece that it is of."""
    leaves = [piece for piece in pieces if not piece.parts]
    if grid.item in leaves or len(leaves) < 2:
        return [grid]
    by_text = _by_unique_name(leaves)
    if parts := _parts_by_ref_id(grid, leaves) or _parts_by_marking(grid, by_text):
        return parts
    return [replace(grid, item=_implied_piece(grid, leaves, by_text) or grid.item)]


def _by_unique_name(pieces: Sequence[Equipment]) -> dict[str, Equipment]:
    called = [(text, piece) for piece in pieces for text in _names_of(piece)]
    counts = Counter(text for text, _ in called)
    return {text: piece for text, piece in called if counts[text] == 1}


def _names_of(piece: Equipment) -> set[str]:
    texts = (piece.xml_id, *piece.name.values(), *(each.value for each in piece.identifications))
    return {text.casefold() for text in texts if text}


def _implied_piece(grid: RawTable, pieces: Sequence[Equipment], by_text: dict[str, Equipment]) -> Equipment | None:
    """Without a refId: the piece that the results are named after, or the only one of their nominal value."""
    for holder in (grid.holder, *grid.holder.ancestors()):
        for name in holder.name.values():
            if name.casefold() in by_text:
                return by_text[name.casefold()]
    stated = [c for c in grid.columns if not c.is_text and marked_role(" ".join(c.ref_types)) is Role.NOMINAL]
    if len(stated) != 1 or grid.size > 1:
        return None
    value, unit = stated[0].numbers()[0], stated[0].unit
    nominals = [(piece, nominal) for piece in pieces if (nominal := nominal_value(piece))]
    alike = [piece for piece, each in nominals if each.unit.same_kind(unit) and math.isclose(each.numbers()[0], value)]
    return alike[0] if len(alike) == 1 else None


def nominal_value(piece: Equipment) -> Column | None:
    for quantity in piece.views(Quantity, "itemQuantities", "itemQuantity"):
        role = marked_role(" ".join(quantity.ref_types)) or named_role(str(quantity.name))
        if role is Role.NOMINAL and quantity.size == 1 and real_members(quantity):
            return Column((quantity,), quantity.name, quantity.ref_types or ("basic_nominalValue",), Origin.BESIDE)
    return None


def _with_its_nominal_value(grid: RawTable) -> RawTable:
    """The results of a gauge block do not repeat its nominal length."""
    nominal = nominal_value(grid.item) if grid.item else None
    if nominal is None:
        return grid
    alike = [column for column in grid.columns if _kind(column) == _kind(nominal)]
    is_stated = any(marked_role(" ".join(column.ref_types)) is Role.NOMINAL for column in alike)
    return grid.with_more([nominal]) if alike and not is_stated else grid
