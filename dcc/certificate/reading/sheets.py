"""The data of a result as rectangular sheets, however the file arranges them. Pages and exports share these."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import Literal

from dcc.certificate.reading.cells import (
    SHORT_TEXT,
    ColumnGroup,
    DigitColumn,
    Title,
    group_of,
    listed_columns,
    stacked,
    stated_beside,
    text_rows,
    title_beside,
    title_of,
)
from dcc.certificate.reading.data import Condition, Holder, Quantity, Statement, Table
from dcc.certificate.reading.nesting import are_columns, unfolded
from dcc.certificate.reading.nodes import Node, Words
from dcc.certificate.reading.numbers import Region, Series
from dcc.certificate.reading.parsing import Element
from dcc.certificate.reading.parties import Equipment
from dcc.text import Phrase, languages, phrase, translate


@dataclass(frozen=True)
class Arrangement:
    """`kind` is "series" for a row per point, "values" for a row per quantity, or "matrix" for a covariance."""

    kind: Literal["series", "values", "matrix"]
    groups: Sequence[ColumnGroup]
    tables: Sequence[Table] = ()  # the nested tables that it took apart

    @cached_property
    def rows(self) -> int:
        return max((group.rows for group in self.groups), default=0)

    @property
    def cells(self) -> int:
        """With entries that apply to every row written out."""
        return self.rows * sum(len(group.columns) for group in self.groups)


def _words(title: Title) -> Words:
    if isinstance(title, Phrase):
        return Words((language, translate(title, language)) for language in languages())
    return title if isinstance(title, Words) else Words([("", title)] if title else [])


def _names(title: Title, nodes: Sequence[Node]) -> list[ColumnGroup]:
    names = [_words(title_of(node)) for node in nodes]
    return [ColumnGroup(title, [DigitColumn("value", names)])] if any(names) else []


def _items(pieces: Sequence[Equipment | None]) -> list[ColumnGroup]:
    """A column that says which piece each row is of, where the rows are of several."""
    if len(set(pieces)) < 2:
        return []
    return [ColumnGroup(phrase("Item"), [DigitColumn("value", [_words(p.designation if p else "") for p in pieces])])]


def _values(quantities: Sequence[Quantity]) -> Arrangement:
    names = [*_items([quantity.item for quantity in quantities]), *_names(phrase("Quantity"), quantities)]
    return Arrangement("values", [*names, stacked(phrase("Value"), quantities, titled=True)])


def _length(quantity: Quantity) -> int:
    """The number of rows. Surplus uncertainties or units count, so that none is left out."""
    counts = [len(entries.tokens) for series in quantity.series for entries in series.fields.values()]
    relative = quantity.relative_uncertainty
    return max([*counts, relative.size if relative else 0, len(quantity.string("charsXMLList").split()), 1])


def _has_matrix(quantity: Quantity) -> bool:
    return any(series.regions for series in quantity.series)


def _is_single(node: Node) -> bool:
    return isinstance(node, Quantity) and _length(node) == 1


def _is_prose(quantity: Quantity) -> bool:
    if quantity.series or quantity.children("charsXMLList") or quantity.children("relativeUncertainty"):
        return False
    rich = quantity.children("noQuantity", "formula") or quantity.children("noQuantity", "file")
    return bool(rich) or not quantity.text or any(len(text) > SHORT_TEXT for text in quantity.text.values())


def _are_alike_lists(tables: Sequence[Table]) -> bool:
    """Whether each holds the same number of single values, and nothing else."""
    if not all(table.content and all(map(_is_single, table.content)) for table in tables):
        return False
    has_matrix = any(_has_matrix(quantity) for table in tables for quantity in table.columns)
    return len({len(table.columns) for table in tables}) == 1 and not has_matrix


def _are_rows(tables: Sequence[Table]) -> bool:
    """Whether the lists have the same titles, as the rows of one table do."""
    titles = [[quantity.name.entries or quantity.ref_types for quantity in table.columns] for table in tables]
    are_repeated_readings = len(titles[0]) > 1 and all(len(set(row)) == 1 and row[0] for row in titles)
    is_a_lone_list = len(tables) == 1 and not tables[0].columns[0].in_budget
    return all(row == titles[0] for row in titles) and not are_repeated_readings and not is_a_lone_list


def _nested(tables: Sequence[Table]) -> Arrangement | None:
    """Lists of single values, each of which is one row, or else one column, of the same table."""
    if not _are_alike_lists(tables):
        return None
    if are_columns(tables):
        columns = [stacked(t.name or title_of(t.columns[0]), t.columns) for t in tables]
        return Arrangement("series", columns, tables)
    if not _are_rows(tables):
        return None
    rows = [table.columns for table in tables]
    heading = phrase("Input quantity") if rows[0][0].in_budget else ""
    names = _names(heading, tables) if any(table.name for table in tables) else []
    groups = [stacked(title_of(column[0]), column) for column in zip(*rows, strict=True)]
    return Arrangement("series", [*_items([table.item for table in tables]), *names, *groups], tables)


def _place(quantity: Quantity, length: int, longest: int, holder: Holder) -> tuple[str, int]:
    """How it is shown, and what it shares with those that are shown with it."""
    apart = _has_matrix(quantity) and (length == 1 or longest > length or not isinstance(holder, Table))
    if apart or len(quantity.series) > len(quantity.members):
        return "alone", id(quantity)
    if length > 1:
        return "series", length
    if longest > 1 and not quantity.series and text_rows(quantity, longest):
        return "series", longest
    if longest > 1 and quantity.series and not quantity.series[0].scalar:
        return "series", longest  # a list of one applies to every row
    return ("prose", 0) if _is_prose(quantity) else ("values", 0)


def _of_quantities(holder: Holder, quantities: Sequence[Quantity]) -> Iterator[Arrangement | Node]:
    axes = _flat_axes(quantities)
    lengths = [len(axes[quantity]) if quantity in axes else _length(quantity) for quantity in quantities]
    longest = max(lengths)
    places = [_place(quantity, length, longest, holder) for quantity, length in zip(quantities, lengths, strict=True)]
    done = set()
    for (kind, rows), run in groupby(zip(places, quantities, strict=True), key=lambda pair: pair[0]):
        members = [quantity for _, quantity in run]
        if kind == "prose":
            yield from members
        elif kind == "values":
            yield _values(members)
        elif kind == "alone":
            yield Arrangement("series", [group_of(members[0])])
        elif rows not in done:  # columns of one length belong together, even with a single value between them
            done.add(rows)
            together = [quantity for at, quantity in zip(places, quantities, strict=True) if at == (kind, rows)]
            groups = [_in_order(group_of(quantity, rows), axes.get(quantity)) for quantity in together]
            pieces = _items(_pieces_of_rows(holder, together, rows))
            yield Arrangement("series", [*pieces, *groups, *(_of_rows(holder, rows) if rows == longest else ())])


def _pieces_of_rows(holder: Holder, quantities: Sequence[Quantity], rows: int) -> list[Equipment | None]:
    """A refId may have an entry for each row."""
    listing = next((node for node in (*quantities, holder) if len(node.ref_ids) == rows), None)
    return [listing.item_with_id(ref_id) for ref_id in listing.ref_ids] if listing else []


def _flat_axes(quantities: Sequence[Quantity]) -> dict[Quantity, list[int]]:
    """For each axis of a flat table, which of its values each row has."""
    axes = sorted((q for q in quantities if q.marked_index is not None), key=lambda axis: axis.marked_index or 0)
    others = [_length(quantity) for quantity in quantities if quantity not in axes]
    return dict(zip(axes, unfolded([_length(axis) for axis in axes], others), strict=False))


def _in_order(group: ColumnGroup, order: Sequence[int] | None) -> ColumnGroup:
    if order is None:
        return group
    columns = [
        replace(
            column, cells=[column.cell(at) for at in order], units=column.units and [column.unit(at) for at in order]
        )
        for column in group.columns
    ]
    return replace(group, columns=columns)


def _of_rows(holder: Holder, rows: int) -> Iterator[ColumnGroup]:
    """What a table says of each of its rows."""
    for part, quantity in stated_beside(holder) if isinstance(holder, Table) else ():
        if _length(quantity) == rows and len(quantity.series) == len(quantity.members):
            title, said = title_beside(part, quantity)
            group = group_of(quantity, rows)
            yield replace(group, title=title, covered=group.covered | set(said))
    covered: set[Element] = set()
    columns = list(listed_columns(holder, rows, covered)) if isinstance(holder, Table) else []
    times = holder.string("dateTimeXMLList").split()
    if len(times) == rows:
        columns.insert(0, DigitColumn("time", times))
        covered.update(holder.children("dateTimeXMLList"))
    if columns:
        yield ColumnGroup("", columns, covered=covered)


def arrange(holder: Holder) -> Iterator[Arrangement | Node]:
    """A holder's content in order: sheets, and as they are the tables, text, formulas and files between them."""
    for kind, run in groupby(holder.content, key=type):
        nodes = list(run)
        if kind is Quantity:
            yield from _of_quantities(holder, [node for node in nodes if isinstance(node, Quantity)])
        elif kind is Table and (sheet := _nested([node for node in nodes if isinstance(node, Table)])):
            yield sheet
        else:
            yield from nodes


def regions_in(sheet: Arrangement) -> Iterator[tuple[Quantity, Series, Region]]:
    for group in sheet.groups:
        for quantity in group.quantities:
            yield from ((quantity, series, region) for series in quantity.series for region in series.regions)


def matrix_sheet(series: Series, region: Region) -> Arrangement:
    """A covariance matrix as written. Of many 2 × 2 matrices in one, each is a row."""
    if region.bivariate:
        cells = [(f"({i}, {j})", cell) for j, col in enumerate(region.columns, 1) for i, cell in enumerate(col, 1)]
        return Arrangement(
            "matrix", [ColumnGroup(at, [DigitColumn("value", c.value.split(), c.unit.split())]) for at, c in cells]
        )
    size = max([len(region.columns), *map(len, region.columns)])
    fits = region is series.region and len(series.labels) == size and all(series.labels)
    labels = series.labels if fits else [str(position) for position in range(1, size + 1)]
    groups = [
        ColumnGroup(label, [DigitColumn("value", [cell.value for cell in column], [cell.unit for cell in column])])
        for label, column in zip(labels, region.columns, strict=False)
    ]
    return Arrangement(
        "matrix", [ColumnGroup("", [DigitColumn("value", [_words(label) for label in labels])]), *groups]
    )


def all_sheets(holder: Holder) -> Iterator[tuple[Holder, Arrangement]]:
    """Every sheet in a holder's data, with the table or quantity that it comes from."""
    for part in arrange(holder):
        if isinstance(part, Arrangement):
            yield holder, part
            yield from ((quantity, matrix_sheet(series, region)) for quantity, series, region in regions_in(part))
        elif isinstance(part, Table):
            yield from all_sheets(part)
        elif isinstance(part, Quantity) and part.text:
            yield holder, _values([part])


def further_sheets(holder: Holder) -> Iterator[tuple[Holder, Arrangement]]:
    """The quantities of the conditions and metaData in and below a holder that none of its sheets has a column for."""
    shown = {element for _, sheet in all_sheets(holder) for group in sheet.groups for element in group.covered}
    for part in holder.walk():
        if isinstance(part, Statement | Condition):
            left = [quantity for quantity in part.quantities if quantity.element not in shown]
            for each in _of_quantities(part, left) if left else ():
                sheet = each if isinstance(each, Arrangement) else _values([q for q in left if q is each])
                shown.update(element for group in sheet.groups for element in group.covered)
                yield part, sheet
