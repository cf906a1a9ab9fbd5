"""The pieces of a set: how each is named, and their results as the rows of one table."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from itertools import groupby

from dcc.certificate.reading.cells import ColumnGroup, DigitColumn, stacked, title_of
from dcc.certificate.reading.data import Holder, Quantity, Result
from dcc.certificate.reading.nodes import Node, Words, local_name
from dcc.certificate.reading.parties import Equipment
from dcc.certificate.reading.sheets import Arrangement
from dcc.meaning.roles import Role, marked_role
from dcc.text import phrase


def piece_of(node: Node) -> Equipment | None:
    """The item or sub-item that a result or a measurement itself points to, and to nothing else."""
    return node.item_with_id(*node.ref_ids) if isinstance(node, Holder) and len(node.ref_ids) == 1 else None


def is_only_marked(piece: Equipment) -> bool:
    """Whether all that is said of it is its marking, and perhaps its nominal value."""
    parts = {local_name(child) for child in piece.element} - {""}
    identifications = [each.value for each in piece.identifications]
    quantities = piece.views(Quantity, "itemQuantities", "itemQuantity")
    is_marked = identifications == [piece.designation] and set(piece.name.values()) <= {piece.designation}
    is_nominal = len(quantities) <= 1 and all(marked_role(" ".join(q.ref_types)) is Role.NOMINAL for q in quantities)
    return parts <= {"name", "identifications", "itemQuantities"} and is_marked and is_nominal


def _shape(result: Result) -> Hashable:
    """What results must share to be the rows of one table."""
    singles = [node for node in result.content if isinstance(node, Quantity) and node.size <= 1]
    own_remarks = result.conditions or result.facts or result.methods or result.equipment or result.software
    if piece_of(result) is None or not singles or len(singles) < len(result.content) or own_remarks:
        return id(result)
    if any(series.regions for quantity in singles for series in quantity.series):
        return id(result)
    columns = tuple((tuple(quantity.name.entries), quantity.ref_types) for quantity in singles)
    return result.ref_types, tuple(result.description.entries), columns


def alike(results: Sequence[Result]) -> Iterator[list[Result]]:
    """Neighbours that say the same things, each of another piece; and every other result by itself."""
    for _, run in groupby(results, key=_shape):
        yield list(run)


def as_rows(results: Sequence[Result]) -> Arrangement:
    pieces = [piece for result in results if (piece := piece_of(result))]
    markings = [Words([("", piece.designation)]) for piece in pieces]
    groups = [ColumnGroup(phrase("Marking"), [DigitColumn("marking", markings)])]
    only_markings = all(set(r.name.values()) <= {p.designation} for r, p in zip(results, pieces, strict=True))
    if len({tuple(result.name.entries) for result in results}) > 1 and not only_markings:
        groups.append(ColumnGroup("", [DigitColumn("value", [result.name for result in results])]))
    columns = zip(*(result.quantities for result in results), strict=True)
    return Arrangement("series", [*groups, *(stacked(title_of(column[0]), column) for column in columns)])
