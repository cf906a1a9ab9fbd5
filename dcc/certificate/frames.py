"""A table as pint arrays or as a pandas frame."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from dcc.certificate.data import Table


def arrays(table: Table, language: str) -> dict[str, Any]:
    return {c.name.text(language): c.values if c.series else c.labels(language) for c in table.columns}


def frame(table: Table, language: str) -> Any:
    import pandas

    return pandas.DataFrame({name: getattr(c, "magnitude", c) for name, c in arrays(table, language).items()})
