"""dcc.compare"""

from __future__ import annotations

import json
from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from dcc.certificate.reading.reader import Certificate, Source, read
from dcc.comparing.comparison import Comparison, rows
from dcc.comparing.differences import differences
from dcc.comparing.drift import Drift, drifts, history
from dcc.errors import InputError
from dcc.files.atomic import write_files
from dcc.files.sheets import csv_bytes, xlsx_bytes
from dcc.uncertainty.inputs import Amount
from dcc.validation.accepting import doubted

__all__ = ["Comparison", "compare"]

MAX_CERTIFICATES = 200


def as_json(comparison: Comparison) -> str:
    return json.dumps(comparison.to_dict(), default=str, ensure_ascii=False)


def _content(comparison: Comparison, path: Path) -> bytes:
    match path.suffix.lower():
        case ".csv":
            return csv_bytes(rows(comparison))
        case ".xlsx":
            return xlsx_bytes({"Comparison": rows(comparison)})
        case ".json":
            return f"{as_json(comparison)}\n".encode()
        case ".pdf" | ".svg" as suffix:
            from dcc.comparing.chart import comparison_chart
            from dcc.rendering.outputs import chart_bytes

            return chart_bytes(comparison_chart(comparison), "pdf" if suffix == ".pdf" else "svg")
    hint = "end the name in .csv, .xlsx or .json for the table, or in .pdf or .svg for the plot"
    raise InputError(f"cannot write a '{path.suffix}' file", hint=hint, path=path)


def _compared(found: Sequence[Certificate], quantity: str | None, tolerance: str | None) -> Comparison:
    notes = [f"{each.path or each.id}: {warning}" for each in found for warning in doubted(each)]
    if len(found) == 2 and tolerance is None:
        if len(serials := {c.items[0].serial for c in found if c.items and c.items[0].serial}) > 1:
            notes.append(f"the items have different serial numbers: {', '.join(sorted(serials))}")
        changes, unmatched = differences(found[0], found[1], quantity)
        return Comparison(found, differences=changes, notes=notes + unmatched)
    amount = None if tolerance is None else Amount.parse(tolerance)
    if amount is not None and amount.negative:
        raise InputError(f"the tolerance {tolerance} is negative", hint="give its size, without a sign")
    ordered, remarks = history(found)
    entries = list(drifts(ordered, quantity, amount))
    notes += [*remarks, *dict.fromkeys(entry for entry in entries if isinstance(entry, str))]
    return Comparison(ordered, drifts=[entry for entry in entries if isinstance(entry, Drift)], notes=notes)


def compare(
    *certificates: Source,
    quantity: str | None = None,
    tolerance: str | None = None,
    output: str | PathLike[str] | Sequence[str | PathLike[str]] = (),
    force: bool = False,
) -> Comparison:
    """The differences and En of two certificates, or the drift of one instrument over more.

    `quantity` chooses results by refType, name or id. A `tolerance`, as in "0.2 K", replaces the latest certificate's,
    and makes a drift of two certificates too. Each `output` is a table (.csv, .xlsx, .json) or a plot (.pdf, .svg).
    """
    if not 2 <= len(certificates) <= MAX_CERTIFICATES:
        raise InputError(f"{len(certificates)} certificates cannot be compared", hint=f"give 2 to {MAX_CERTIFICATES}")
    comparison = _compared([read(certificate) for certificate in certificates], quantity, tolerance)
    if not comparison.differences and not comparison.drifts:
        named = f" named '{quantity}'" if quantity else ""
        hint = "results are paired by refType or name, by the kind of their unit, and by their points"
        raise InputError(f"the certificates have no result{named} in common", hint=hint)
    paths = map(Path, [output] if isinstance(output, str | PathLike) else output)
    write_files({path: _content(comparison, path) for path in paths}, force=force)
    return comparison
