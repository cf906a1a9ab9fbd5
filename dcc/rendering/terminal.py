"""The layout as lines of text. Tables that are wider than the terminal come in parts; no number is ever cut."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple

from rich.cells import cell_len, chop_cells

from dcc.rendering.blocks import (
    Block,
    Document,
    Entry,
    Grid,
    GridColumn,
    Heading,
    Math,
    Paragraph,
    Picture,
    distinct,
    whole_part,
)
from dcc.rendering.localise import LocalisedText
from dcc.rendering.symbols import as_typed
from dcc.text import phrase

_NARROWEST = 40
_GAP = "  "
_LONGEST_TEXT = 32  # in a table
_CODES = {"strong": "1", "note": "2", "title": "1;34", "good": "1;32", "doubtful": "1;33", "bad": "1;31"}


def _wrap(text: str, width: int) -> list[str]:
    lines: list[str] = []
    for paragraph in text.split("\n"):
        line = ""
        for word in paragraph.split(" "):
            for piece in chop_cells(word, width) if cell_len(word) > width else [word]:
                if line and cell_len(line) + 1 + cell_len(piece) > width:
                    lines.append(line)
                    line = ""
                line = f"{line} {piece}" if line else piece
        lines.append(line)
    return lines


def _lines(said: LocalisedText, width: int) -> list[str]:
    return [line for text in distinct(said) for line in _wrap(as_typed(text), width)]


def _padded(text: str, width: int) -> str:
    return text + " " * (width - cell_len(text))


class _Column(NamedTuple):
    width: int
    header: list[str]
    unit: str
    cells: list[list[str]]
    tones: Sequence[str]


def _column(column: GridColumn, headed: bool) -> _Column:
    left = max((len(whole_part(cell)) for cell in column.cells if isinstance(cell, str)), default=0)
    cells = [
        [" " * (left - len(whole_part(cell))) + cell]
        if isinstance(cell, str)
        else _lines(cell, _LONGEST_TEXT * (2 - headed))
        for cell in column.cells
    ]
    unit = " / ".join(filter(None, [column.symbol, column.unit]))
    words = [word for title in column.title for word in re.split("[ \n]", as_typed(title))] if headed else []
    longest = min(max(map(cell_len, words), default=0), _LONGEST_TEXT)
    third = min(max(map(cell_len, column.title)) // 3, _LONGEST_TEXT) if headed else 0
    width = max(1, longest, third, cell_len(unit), *(cell_len(line) for cell in cells for line in cell))
    return _Column(width, _lines(column.title, width) if headed else [], unit, cells, column.tones)


def _width(columns: Sequence[_Column]) -> int:
    return sum(column.width for column in columns) + len(_GAP) * (len(columns) - 1)


class _Writer:
    def __init__(self, document: Document, width: int, colour: bool) -> None:
        self.document, self.width, self.colour = document, max(width, _NARROWEST), colour
        self.label = min(28, self.width // 3)

    def styled(self, text: str, style: str) -> str:
        return f"\x1b[{_CODES[style]}m{text}\x1b[0m" if self.colour and style in _CODES and text.strip() else text

    def text(self, said: LocalisedText, style: str = "", width: int = 0) -> list[str]:
        return [self.styled(line, style) for line in _lines(said, width or self.width)]

    def blocks(self, blocks: Iterable[Block], width: int = 0) -> Iterator[str]:
        for block in blocks:
            if isinstance(block, Heading):
                numbered = (
                    f"{block.number} {block.text[0]}".strip(),
                    *(t for t in block.text[1:] if t != block.text[0]),
                )
                yield from ["", *self.text(numbered, "title" if block.level < 3 else "strong")]
                yield from [self.styled("─" * self.width, "title")] if block.level == 1 else []
            elif isinstance(block, Entry):
                yield from self.entry(block)
            elif isinstance(block, Grid):
                yield from self.grid(block)
            elif isinstance(block, Paragraph):
                yield from self.text(block.text, block.style, width)
            elif isinstance(block, Math):
                yield from self.text((block.equation.text,), width=width)

    def entry(self, entry: Entry) -> Iterator[str]:
        wide = (at for at, block in enumerate(entry.body) if not isinstance(block, Paragraph | Math | Picture))
        split = next(wide, len(entry.body))
        body = self.blocks(entry.body[:split], self.width - self.label)
        labels = _lines(entry.label, self.label - 2 if entry.body else self.width)
        for label, line in zip_longest(labels, body, fillvalue=""):
            yield self.styled(_padded(label, self.label), "strong") + line
        yield from self.blocks(entry.body[split:])

    def _parts(self, columns: Sequence[_Column], positions: Sequence[int]) -> list[list[_Column]]:
        """As many columns as fit, each time after those that say what row this is."""
        if _width([columns[at] for at in positions]) > self.width / 2:
            positions = positions[:1]
        indices = [columns[at] for at in positions]
        parts = [list(indices)]
        for column in (column for at, column in enumerate(columns) if at not in positions):
            if len(parts[-1]) > len(indices) and _width([*parts[-1], column]) > self.width:
                parts.append(list(indices))
            parts[-1].append(column)
        return parts

    def grid(self, grid: Grid) -> Iterator[str]:
        columns = [_column(column, grid.headed) for column in grid.columns]
        if _width(columns) > self.width and (halves := grid.by_unit()):
            others = replace(halves[1], columns=[replace(column, muted=False) for column in halves[1].columns])
            yield from [*self.grid(halves[0]), *self.grid(others)]
            return
        parts = [columns] if _width(columns) <= self.width else self._parts(columns, grid.indices)
        for part in parts:
            yield ""
            if grid.headed:
                yield from self.row(part, [column.header for column in part], ["strong"] * len(part))
                yield from self.row(part, [[column.unit] if column.unit else [] for column in part], [""] * len(part))
                yield _GAP.join("─" * column.width for column in part)
            for row in range(grid.rows):
                tones = [column.tones[row] if column.tones else "" for column in part]
                yield from self.row(part, [column.cells[row] for column in part], tones)
        yield ""

    def row(self, columns: Sequence[_Column], cells: Sequence[list[str]], styles: Sequence[str]) -> Iterator[str]:
        for line in zip_longest(*cells, fillvalue=""):
            parts = zip(line, columns, styles, strict=True)
            yield _GAP.join(self.styled(_padded(text, column.width), style) for text, column, style in parts)

    def cover(self) -> Iterator[str]:
        document, cover, localise = self.document, self.document.cover, self.document.localise
        yield from [*self.text(document.title, "title"), self.styled("═" * self.width, "title")]
        if any(document.notice):
            yield from self.text(document.notice, "bad")
            yield from [*(f"  {line}" for fault in document.faults for line in _wrap(fault, self.width - 2)), ""]
        entries = [Entry(label, (Paragraph((text,)),)) for label, text in cover.marks]
        entries.append(Entry(localise(phrase("Laboratory")), tuple(map(Paragraph, [cover.laboratory, *cover.address]))))
        people = tuple(Paragraph(localise.join(person)) for person in cover.signatories)
        entries += [*(entry for group in cover.entries for entry in group), *cover.statements]
        yield from self.blocks([*entries, Entry(cover.signatories_label, people)])
        if verdict := cover.verdict:
            label, text = (" / ".join(distinct(said)) for said in (verdict.label, verdict.text))
            yield from ["", self.styled(_padded(label + "  ", self.label), "strong") + self.styled(text, verdict.tone)]


def certificate_text(document: Document, width: int, *, colour: bool) -> str:
    writer = _Writer(document, width, colour)
    end = f" {' / '.join(distinct(document.end))} ".center(writer.width, "─")
    lines = [
        *writer.cover(),
        *writer.blocks(document.body),
        "",
        *writer.text(document.colophon, "note"),
        writer.styled(end, "title"),
    ]
    text = "\n".join(line.rstrip(" ") for line in lines).replace("\u00a0", " ")
    return re.sub(r"\n{3,}", "\n\n", text) + "\n"
