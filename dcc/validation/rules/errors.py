"""Errors of indication.

The columns are those of the reader's table model, which is imported only where a glance does not settle a table.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from dcc.validation.context import RuleContext
from dcc.validation.registry import Problem, declare, rule
from dcc.validation.screening import doubtful_tables

declare(
    __name__,
    "error-sign",
    "warning",
    """A column that is only named as a difference, a deviation or a correction has the opposite sign to the usual one.

    An error is the indication minus the reference value (VIM 2.16), and a correction is the opposite.""",
)
declare(
    __name__,
    "error-doubtful",
    "warning",
    """A column seems meant as the difference of two others, and is not.

    It is that difference in most rows, or its name suggests it, or it is off by several U unless a round number
    beside it was rounded.""",
)
declare(
    __name__,
    "prefix-slip",
    "warning",
    """A prefix seems to have slipped.

    A reading is a thousand times its reference or a thousandth of it, an error is as large as the values that it is
    of, or the air pressure is usual only in another unit.""",
)


@rule("error-arithmetic", "error")
def error_arithmetic(context: RuleContext) -> Iterator[Problem]:
    """An error is not the measured value minus the reference value, or a correction is not the opposite.

    The columns may stand in any layout. Where there is no reference value, the nominal value takes its place, with
    either sign; it may be that of the item. The rounding of a whole number excuses no more than twice U."""
    for columns, table in doubtful_tables(context):
        from dcc.validation.differences import Levels
        from dcc.validation.slips import slipped_prefixes, with_the_items_nominal, wrong_differences

        levels = Levels(context, with_the_items_nominal(columns, table))
        yield from wrong_differences(context, levels, table)
        yield from slipped_prefixes(context, levels)


@rule("item-nominal", "error")
def item_nominal(context: RuleContext) -> Iterator[Problem]:
    """The results of a weight, a gauge block or another material measure are over a tenth off its nominal value."""
    if not context.elements("itemQuantity"):
        return
    from dcc.validation.slips import off_nominal

    by_piece = defaultdict(list)
    for table in context.certificate.result_tables:
        by_piece[table.item].append(table)
    for tables in by_piece.values():
        yield from off_nominal(context, tables)
