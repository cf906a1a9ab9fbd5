"""How a table may be folded: into lists that are its rows or its columns, or along the axes of a flat table."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence

from dcc.certificate.reading.data import Quantity, Table
from dcc.certificate.reading.nodes import Node


def is_single(node: Node) -> bool:
    return isinstance(node, Quantity) and node.size <= 1 and len(node.string("charsXMLList").split()) <= 1


def kind_of(quantity: Quantity) -> Hashable:
    """The kind of quantity that its first unit stands for; None for text, or where the unit is unclear."""
    return next((series.unit.kind for series in quantity.series if series.unit and series.unit.known), None)


def _form(quantity: Quantity) -> Hashable:
    return kind_of(quantity), any(series.uncertain for series in quantity.series)


def _title(quantity: Quantity) -> Hashable:
    return quantity.name.entries or quantity.ref_types


def are_columns(lists: Sequence[Table]) -> bool:
    """Whether each list holds one thing at several points, rather than several things at one point."""
    if not all(each.content and all(map(is_single, each.content)) for each in lists):
        return False
    entries = [each.columns for each in lists]
    length = len(entries[0])
    if length < 2 or any(len(each) != length for each in entries):
        return False
    if any(len({(_title(quantity), _form(quantity)) for quantity in each}) > 1 for each in entries):
        return False
    lists_are_named, entries_are_named = any(each.name for each in lists), any(_title(each[0]) for each in entries)
    if lists_are_named or entries_are_named:
        return not (lists_are_named and entries_are_named)
    # Nothing has a name. Lists that differ in form are columns; and a table has more rows than columns.
    return len({_form(each[0]) for each in entries}) > 1 or length >= len(lists)


def unfolded(axes: Sequence[int], others: Sequence[int]) -> list[list[int]]:
    """For each axis of a flat table, which of its values each row has. Empty if these lengths make no flat table.

    Its axes hold each value once, and its other columns every combination, with the last axis running fastest.
    """
    rows = math.prod(axes)
    if len(axes) < 2 or rows not in others:
        return []
    orders, repeats = [], rows
    for length in axes:
        repeats //= length
        orders.append([row // repeats % length for row in range(rows)])
    return orders
