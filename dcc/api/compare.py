"""dcc.compare"""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

from dcc.certificate.reading.model.narrowing import as_text, parse_where
from dcc.certificate.reading.reader import Certificate, Source, read
from dcc.comparing.comparison import Comparison, rows
from dcc.comparing.differences import differences
from dcc.comparing.drift import different_serials, drifts, history
from dcc.comparing.results import Wanted
from dcc.doubts import gathering, warn
from dcc.errors import InputError
from dcc.files.atomic import write_files
from dcc.files.sheets import csv_bytes, xlsx_bytes
from dcc.meaning.amounts import Amount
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


def _compared(found: Sequence[Certificate], wanted: Wanted, tolerance: str | None) -> Comparison:
    for each in found:
        for doubt in doubted(each):
            warn(f"{each.path or each.id}: {doubt}")
    if len(found) == 2 and tolerance is None:
        if serials := different_serials(found):
            warn(f"the items have different serial numbers: {', '.join(serials)}")
        return Comparison(found, differences=differences(found[0], found[1], wanted))
    amount = None if tolerance is None else Amount.parse(tolerance)
    if amount is not None and amount.negative:
        raise InputError(f"the tolerance {tolerance} is negative", hint="give its size, without a sign")
    ordered = history(found)
    return Comparison(ordered, drifts=drifts(ordered, wanted, amount))


def compare(
    *certificates: Source,
    quantity: str | None = None,
    where: Mapping[str, object] | Iterable[str] | str | None = None,
    item: str | None = None,
    tolerance: str | None = None,
    output: str | PathLike[str] | Sequence[str | PathLike[str]] = (),
    force: bool = False,
) -> Comparison:
    """The differences and En of two certificates, or the drift of one instrument over more.

    `quantity` chooses results by refType, name or id, `where` by their indices, and `item` by their piece.
    A `tolerance`, as in "0.2 K", replaces the latest certificate's, and makes a drift of two certificates too.
    Each `output` is a table (.csv, .xlsx, .json) or a plot (.pdf, .svg).
    """
    if not 2 <= len(certificates) <= MAX_CERTIFICATES:
        raise InputError(f"{len(certificates)} certificates cannot be compared", hint=f"give 2 to {MAX_CERTIFICATES}")
    wanted = Wanted(quantity, {name: as_text(value) for name, value in parse_where(where).items()}, item)
    with gathering() as notes:
        comparison = _compared([read(certificate) for certificate in certificates], wanted, tolerance)
    comparison = replace(comparison, notes=notes)
    paths = map(Path, [output] if isinstance(output, str | PathLike) else output)
    write_files({path: _content(comparison, path) for path in paths}, force=force)
    return comparison
