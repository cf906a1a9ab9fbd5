"""Tables on pages: aligned decimals and a header on every page; wide ones in parts, long ones side by side."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, groupby

from dcc.rendering.blocks import Grid, GridColumn, distinct, whole_part
from dcc.rendering.drawing.shapes import Path, Shape, Text, box, pale, segment
from dcc.rendering.localise import LocalisedText, Localiser
from dcc.rendering.pdf.flow import Line, Pages, Style, Typesetter, beside, height_of, keep_with_next, piled, space
from dcc.text import Phrase, phrase

_SIZES = (8.8, 8.2, 7.6, 7.0)  # tried in turn until the table fits
_PAD = 4.0
_BETWEEN = 14  # blocks that stand side by side
_LONG = 30  # rows, from which they are set closer
_SHORTEST_BLOCK = 10
_MOST_BLOCKS = 4
_TALL = 14  # lines, from which a page may end inside a row


@dataclass
class _Column:
    source: GridColumn
    left: float  # of the decimal mark
    right: float
    least: float
    cells: float  # the width at which no cell wraps
    wished: float  # and at which the title does not
    width: float = 0


def _runs(columns: Sequence[_Column]) -> list[list[_Column]]:
    """Neighbours that share a title."""
    return [list(run) for _, run in groupby(columns, key=lambda column: column.source.title)]


def _inseparable(columns: Sequence[_Column], room: float) -> Iterator[list[_Column]]:
    """A quantity with its uncertainty and limits, if they fit together; else what shares a title; else one column."""
    quantities: list[list[_Column]] = []
    for column in columns:
        if column.source.leads or not quantities:
            quantities.append([])
        quantities[-1].append(column)
    for own in quantities:
        for run in [own] if _least(own) <= room else _runs(own):
            yield from [run] if _least(run) <= room else ([column] for column in run)


def _least(columns: Sequence[_Column]) -> float:
    return sum(column.least for column in columns)


def _side_by_side(columns: Sequence[_Column], room: float) -> list[list[_Column]]:
    """The columns in parts that each fit the room."""
    runs = list(_inseparable(columns, room))
    even = _least(columns) / math.ceil(_least(columns) / room)  # so that the last part is no stub
    parts: list[list[_Column]] = [[]]
    for run in runs:
        used, needed = _least(parts[-1]), _least(run)
        if not parts[-1] or (used + needed <= room and (used < even or run is runs[-1])):
            parts[-1] += run
        elif run is runs[-1] and run[0].source.leads and _least(parts[0]) + needed <= room:
            parts[0] += run  # rather than a table of its own
        else:
            parts.append(run)
    return parts


class _Table:
    def __init__(self, typesetter: Typesetter, grid: Grid, size: float, page_width: float) -> None:
        self.typesetter, self.fonts, self.colours = typesetter, typesetter.fonts, typesetter.colours
        self.grid, self.size, self.page_width = grid, size, page_width
        self.pad = _PAD * size / _SIZES[0]
        self.columns = [self._measure(column) for column in grid.columns]
        for run in _runs(self.columns) if grid.headed else ():
            titles = distinct(run[0].source.title)
            word = max((self.fonts.narrowest(title, size - 0.4, "bold") for title in titles), default=0)
            whole = max((self.fonts.width(title, size - 0.4, "bold") for title in titles), default=0)
            least = min(max(word, whole / 3.2), page_width / 4) + 2 * self.pad
            wished = min(whole, page_width / 4) + 2 * self.pad
            lacking = least - _least(run), wished - sum(column.wished for column in run)
            for column in run:
                column.least += max(lacking[0], 0) / len(run)
                column.cells = max(column.least, column.cells)
                column.wished = max(column.cells, column.wished + max(lacking[1], 0) / len(run))

    def _measure(self, column: GridColumn) -> _Column:
        width, size = self.fonts.width, self.size
        numbers = {cell for cell in column.cells if isinstance(cell, str)}
        left = max((width(whole, size) for whole in set(map(whole_part, numbers))), default=0)
        right = max((width(cell[len(whole_part(cell)) :], size) for cell in numbers), default=0)
        texts = {text for cell in column.cells if not isinstance(cell, str) for text in cell}
        weight = "bold" if column.tones else "regular"
        word = max((self.fonts.narrowest(text, size, weight) for text in texts), default=0)  # type: ignore[arg-type]
        whole = max((width(part, size, weight) for text in texts for part in text.split("\n")), default=0)  # type: ignore[arg-type]
        if column.tones:  # both languages on one line
            whole = max(width(" / ".join(distinct(cell)), size, "bold") for cell in {(*c,) for c in column.cells})
        unit = width(f"{column.symbol} / {column.unit}" if column.symbol else column.unit, size - 0.4)
        rigid = min(max(left + right, min(unit, 90)), self.page_width * 0.45)
        least = max(rigid, min(max(word, min(whole, 60)), self.page_width / 4))
        wished = max(least, min(whole, self.page_width * 0.6)) + 2 * self.pad
        return _Column(column, left, right, least + 2 * self.pad, wished, wished)

    @property
    def easy(self) -> float:
        """The width at which names wrap only if they are long."""
        return sum(max(column.least, min(column.cells, 120)) for column in self.columns)

    @property
    def least(self) -> float:
        return _least(self.columns)

    def _indices(self) -> list[_Column]:
        indices = [self.columns[at] for at in self.grid.indices]
        too_many = len(indices) == len(self.columns) or _least(indices) > self.page_width / 2
        return indices[:1] if too_many else indices

    def parts(self) -> Iterator[list[_Column]]:
        """As many columns as fit, each time after those that say what row this is."""
        if self.least <= self.page_width:
            yield self.columns
            return
        indices = self._indices()
        rest = [column for column in self.columns if not any(column is index for index in indices)]
        room = self.page_width - _least(indices)
        yield from ([*indices, *part] for part in _side_by_side(rest, room))

    def spread(self, columns: Sequence[_Column], width: float) -> None:
        """Share out the width: first to cells that would wrap, then to titles, then evenly."""
        for column in columns:
            column.width = column.least
        for goals in ([column.cells for column in columns], [column.wished for column in columns]):
            spare = max(width - sum(column.width for column in columns), 0)
            wanted = sum(goals) - sum(column.width for column in columns)
            for column, goal in zip(columns, goals, strict=True):
                column.width += (goal - column.width) * min(spare / wanted, 1) if wanted > 0 else 0
        spare = max(width - sum(column.width for column in columns), 0)
        if self.grid.headed:
            for column in columns:
                column.width += spare / len(columns)
        elif len(columns) > 1:  # a list of names and values, which stay near each other
            columns[0].width += min(max(width * 0.42 - columns[0].width, 0), spare)

    def _anchor(self, column: _Column, columns: Sequence[_Column]) -> str:
        words = not column.source.numeric and not column.source.tones
        return "start" if words and (column is columns[0] or not self.grid.headed or column.cells > 90) else "middle"

    def _title(self, title: LocalisedText, width: float, anchor: str) -> list[Line]:
        style = Style(self.size - 0.4, self.colours.text, "bold", anchor)
        return self.typesetter.stacked(title, width - 2 * self.pad, style)

    def _unit(self, column: _Column, x: float, y: float) -> Iterator[Shape]:
        source, size = column.source, self.size - 0.4
        colour = self.colours.muted if source.muted else self.colours.text
        unit = f"({source.unit})" if source.symbol and "·" in source.unit else source.unit
        after = f" / {unit}" if source.symbol and unit else unit
        start = self.fonts.width(source.symbol, size, "italic")
        whole = start + self.fonts.width(after, size)
        scale = min(1.0, (column.width - 2) / whole) if whole else 1
        x += (column.width - whole * scale) / 2
        yield Text(x, y, source.symbol, size * scale, colour, "italic")
        yield Text(x + start * scale, y, after, size * scale, colour)

    def header(self, columns: Sequence[_Column], width: float) -> list[Line]:
        if not self.grid.headed:
            return [self.typesetter.rule(width)]
        edges = dict(zip(map(id, columns), accumulate((column.width for column in columns), initial=0.0), strict=False))
        runs = _runs(columns)
        anchors = [self._anchor(run[0], columns) if len(run) == 1 else "middle" for run in runs]
        titles = [
            self._title(r[0].source.title, sum(c.width for c in r), a) for r, a in zip(runs, anchors, strict=True)
        ]
        tallest = max(map(height_of, titles))
        units = any(column.source.unit or column.source.symbol for column in columns)
        height = tallest + 6 + (self.size * 1.35 if units else 0)
        shapes: list[Shape] = [Path(box(0, 0, width, height), fill=self.colours.shade)]
        for run, title in zip(runs, titles, strict=True):
            x = edges[id(run[0])]
            shapes += piled(title, x + self.pad, 3)
            if len(run) > 1 and title:
                end = x + sum(column.width for column in run)
                shapes.append(
                    segment(x + self.pad, tallest + 3.6, end - self.pad, tallest + 3.6, self.colours.rule, 0.4)
                )
        shapes += [shape for column in columns for shape in self._unit(column, edges[id(column)], height - 4.5)]
        return [self.typesetter.rule(width, self.colours.accent, 0.8), Line(height, shapes, True)]

    def _cell(self, column: _Column, row: int, anchor: str) -> list[Line]:
        source, cell = column.source, column.source.cells[row]
        colour = self.colours.muted if source.muted else self.colours.text
        if isinstance(cell, str) and column.left + column.right <= column.width - 2 * self.pad + 0.01:
            mark = (column.width - column.left - column.right) / 2 + column.left - self.pad
            x = mark - self.fonts.width(whole_part(cell), self.size)
            return [Line(self.size * 1.3, [Text(x, self.size * 0.98, cell, self.size, colour)] if cell else ())]
        style = Style(self.size, colour, anchor=anchor)
        if source.tones and source.tones[row]:
            style = replace(style, colour=self.colours.of(source.tones[row]), weight="bold")
        said = (cell,) if isinstance(cell, str) else cell
        if len(texts := distinct(said)) == 2:  # both languages on one line, if there is room
            first = self.fonts.width(texts[0] + " ", self.size, style.weight)
            whole = first + self.fonts.width("/ " + texts[1], self.size, "italic")
            if column.source.tones and whole <= column.width - 2 * self.pad:
                x, y = (column.width - whole) / 2 - self.pad, self.size * 0.98
                second = Text(x + first, y, "/ " + texts[1], self.size, self.colours.muted, "italic")
                return [Line(style.leading, [Text(x, y, texts[0], self.size, style.colour, style.weight), second])]
        return self.typesetter.stacked(said, column.width - 2 * self.pad, style)

    def rows(self, columns: Sequence[_Column], width: float) -> Iterator[Line]:
        edges = list(accumulate((column.width for column in columns), initial=0.0))
        anchors = [self._anchor(column, columns) for column in columns]
        margin = 2.0 if self.grid.rows < _LONG else 0.6
        faint = pale(self.colours.rule, 0.35)
        for row in range(self.grid.rows):
            cells = zip(edges, columns, anchors, strict=False)
            lines = beside([(x + self.pad, self._cell(column, row, anchor)) for x, column, anchor in cells], _TALL)
            yield from lines[:-1]
            height = lines[-1].height + 2 * margin
            yield Line(height, [*piled(lines[-1:], 0, margin), segment(0, height, width, height, faint, 0.3)])


def _blocks(table: _Table, columns: Sequence[_Column], width: float) -> int:
    if table.grid.rows < 2 * _SHORTEST_BLOCK or not table.grid.headed:
        return 1
    needed = sum(max(column.least, min(column.wished, 52)) for column in columns)
    return max(1, min(int((width + _BETWEEN) / (needed + _BETWEEN)), _MOST_BLOCKS, table.grid.rows // _SHORTEST_BLOCK))


def _flow(
    pages: Pages, header: Sequence[Line], rows: Sequence[Line], blocks: int, step: float, end: Line, notes: float
) -> None:
    """Fill page after page. On each, the rows run down the first block and then down the next."""
    if height_of(header) > pages.height / 2:  # too tall to repeat
        pages.add(header)
        header = []
    whole = height_of([*header, end]) + height_of(rows) / blocks + notes
    if pages.room < (whole if whole < pages.height * 0.36 else height_of([*header, *rows[:4]])):
        pages.turn()
    at = 0
    while at < len(rows):
        room = pages.room - height_of(header) - end.height
        most = math.ceil((len(rows) - at) / blocks)
        shapes, deepest = list[Shape](), 0.0
        for block in range(blocks):
            first, used = at, 0.0
            while at < len(rows) and at - first < most and (at == first or used + rows[at].height <= room):
                used, at = used + rows[at].height, at + 1
            stranded = len(rows) - at == 1 or (at == len(rows) and used + notes > room)
            if blocks == 1 and stranded and at - first > 3:  # neither the last row nor the notes have a page alone
                at -= 2
            lines = [*header, *rows[first:at], end] if at > first else []
            shapes += piled(lines, block * step)
            deepest = max(deepest, height_of(lines))
        pages.add([Line(deepest, shapes)])
        if at < len(rows):
            pages.turn()


def _fitting(typesetter: Typesetter, grid: Grid, width: float, sizes: Sequence[float]) -> _Table | None:
    tables: list[_Table] = []
    for size in sizes:
        tables.append(table := _Table(typesetter, grid, size, width))
        if table.easy <= width and size != _SIZES[-1]:
            return table
    return next((table for table in tables[1:] if table.least <= width), None)


def set_grid(
    pages: Pages,
    typesetter: Typesetter,
    grid: Grid,
    localise: Localiser,
    notes: Sequence[Line] = (),
    reserve: float = 0,
) -> None:
    """A table and its notes. One that is too wide gives up its other units, then a size or two, then comes in parts.

    `reserve` is the height of what is to stay on the page of its last rows.
    """

    def introduce(words: Phrase) -> None:
        note = typesetter.parallel(localise(words), pages.width, Style(7.8, typesetter.colours.muted))
        pages.add([space(8), *keep_with_next(note), space(2, keep_with_next=True)])

    halves = grid.by_unit()
    table = _fitting(typesetter, grid, pages.width, _SIZES[:2] if halves else _SIZES)
    if table is None and halves:
        set_grid(pages, typesetter, halves[0], localise, notes, reserve)
        introduce(phrase("The same values in other units"))
        others = [replace(column, muted=False) for column in halves[1].columns]
        set_grid(pages, typesetter, replace(halves[1], columns=others), localise)
        return
    table = table or _Table(typesetter, grid, _SIZES[1], pages.width)
    for position, columns in enumerate(table.parts()):
        blocks = _blocks(table, columns, pages.width)
        width = (pages.width - _BETWEEN * (blocks - 1)) / blocks
        table.spread(columns, width)
        if position:
            introduce(phrase("Table continued"))
        end = typesetter.rule(width, typesetter.colours.accent if grid.headed else "", 0.5)
        header, rows = table.header(columns, width), list(table.rows(columns, width))
        _flow(pages, header, rows, blocks, width + _BETWEEN, end, reserve)
    pages.add(notes)
