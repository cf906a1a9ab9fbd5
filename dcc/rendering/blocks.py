"""The layout: what a certificate says, in order, with nothing yet decided about fonts or pages."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal, TypeAlias

from dcc.rendering.localise import LocalisedText, Localiser

if TYPE_CHECKING:
    from dcc.rendering.charts import Chart
    from dcc.rendering.formulas import SetFormula
    from dcc.rendering.images import Raster

_WHOLE_PART = re.compile(r"[−+±]?[0-9]+")


def distinct(said: LocalisedText) -> LocalisedText:
    """Without the languages that would only repeat another."""
    return tuple(dict.fromkeys(text for text in said if text))


def whole_part(number: str) -> str:
    """What stands left of the point on which a column of numbers is aligned."""
    match = _WHOLE_PART.match(number)
    return match[0] if match else ""


@dataclass(frozen=True)
class Heading:
    level: int
    text: LocalisedText
    number: str = ""


@dataclass(frozen=True)
class Paragraph:
    """A "legend" belongs to the table above it. There and in a "quantity", a lone U, u, k or p before = is a symbol."""

    text: LocalisedText
    style: Literal["body", "strong", "quantity", "legend", "note"] = "body"


@dataclass(frozen=True)
class Entry:
    """A label, and beside it what is said under that label."""

    label: LocalisedText
    body: tuple[Block, ...]


@dataclass(frozen=True)
class GridColumn:
    """Neighbours with the same title share it. A cell is a number, or text in each language."""

    title: LocalisedText
    symbol: str  # under the title, such as U
    unit: str
    cells: Sequence[str | LocalisedText]
    muted: bool = False
    tones: Sequence[str] = ()  # of verdicts, for each row
    leads: bool = True  # false for a further column of the same quantity
    is_index: bool = False  # it says which row this is

    @property
    def numeric(self) -> bool:
        return any(isinstance(cell, str) and cell for cell in self.cells)


@dataclass(frozen=True, eq=False)
class Grid:
    columns: Sequence[GridColumn]
    headed: bool = True

    @property
    def rows(self) -> int:
        return len(self.columns[0].cells)

    @property
    def indices(self) -> list[int]:
        """The positions of the columns that each part of a wide table repeats."""
        return [at for at, column in enumerate(self.columns) if column.is_index and not column.muted] or [0]

    def by_unit(self) -> tuple[Grid, Grid] | None:
        """For where it is too wide: without the columns that repeat others in another unit, and those alone."""
        twins = [column for column in self.columns if column.muted]
        if len(twins) < 2 or not self.headed:
            return None
        firsts = [column for column in self.columns if not column.muted]
        return Grid(firsts), Grid([*(replace(self.columns[at], is_index=True) for at in self.indices), *twins])


@dataclass(frozen=True)
class Plot:
    chart: Chart
    caption: LocalisedText


@dataclass(frozen=True)
class Picture:
    raster: Raster
    name: str


@dataclass(frozen=True)
class Math:
    equation: SetFormula


Block: TypeAlias = Heading | Paragraph | Entry | Grid | Plot | Picture | Math


@dataclass(frozen=True)
class Verdict:
    label: LocalisedText
    text: LocalisedText
    tone: str


@dataclass(frozen=True)
class Cover:
    laboratory: LocalisedText
    address: Sequence[LocalisedText]
    logo: Raster | None
    marks: Sequence[tuple[LocalisedText, str]]  # the id, and what else identifies the certificate
    entries: Sequence[Sequence[Entry]]  # in groups
    verdict: Verdict | None
    statements: Sequence[Entry]
    signatories: Sequence[tuple[LocalisedText, LocalisedText]]  # name and role
    signatories_label: LocalisedText


@dataclass(frozen=True)
class Original:
    """The XML that goes with the pages."""

    name: str
    xml: bytes
    sha256: str
    note: LocalisedText


@dataclass(frozen=True)
class Document:
    localise: Localiser
    id: str
    title: LocalisedText
    date: datetime.date | None
    notice: LocalisedText
    faults: Sequence[str]
    cover: Cover
    body: Sequence[Block]
    colophon: LocalisedText  # the software and the format
    end: LocalisedText
    original: Original | None
