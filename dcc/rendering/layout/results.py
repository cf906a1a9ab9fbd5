"""Results as tables and plots, each with what the certificate remarks on it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from dcc.certificate.reading.cells import SHORT_TEXT, ColumnGroup, Title, group_of, title_of
from dcc.certificate.reading.data import Condition, Holder, Quantity, Table
from dcc.certificate.reading.nodes import Attachment, Formula, Node, RichText, local_name
from dcc.certificate.reading.numbers import Region
from dcc.certificate.reading.sheets import Arrangement, arrange, matrix_sheet, regions_in
from dcc.errors import InputError
from dcc.rendering.blocks import Block, Entry, Heading, Paragraph
from dcc.rendering.layout.abridging import abridged
from dcc.rendering.layout.details import Details
from dcc.rendering.layout.grids import recite, table_of
from dcc.rendering.layout.pieces import piece_of
from dcc.rendering.layout.plotting import plot_of
from dcc.rendering.layout.rules import DecisionRules, is_rule
from dcc.rendering.localise import LocalisedText, percent, with_unit
from dcc.text import phrase

MAX_CELLS = 2_000_000  # counting what applies to every row once for each

CONTEXT = ("usedMethods", "usedSoftware", "measuringEquipments", "influenceConditions", "measurementMetaData")
_CONTENT = ("data", "list", "quantity", "text", "formula", "byteData", "xml")
_LONG = 30  # rows, from which the plot comes before its table
_MOST_NAMED = 12  # quantities or rows that a remark lists


class Composer(Details):
    _cells = 0

    @cached_property
    def rules(self) -> DecisionRules:
        return DecisionRules(self.certificate)

    def data(self, holder: Holder) -> Iterator[Block]:
        for part in arrange(holder):
            if isinstance(part, Arrangement) and all(q.element in self.said for g in part.groups for q in g.quantities):
                for quantity in (quantity for group in part.groups for quantity in group.quantities):
                    rest = self.about(quantity)  # its numbers stand in a table
                    yield from self.under(title_of(quantity), rest) if rest else ()
            elif isinstance(part, Arrangement) and part.kind == "values":
                yield from (block for quantity in part.groups[-1].quantities for block in self.quantity(quantity))
            elif isinstance(part, Table):
                yield from self.line(part.name, style="strong")
                yield from self.data(part)
                yield from self.about(part, _CONTENT)
            else:
                yield from self._part(part, holder)

    def quantity(self, quantity: Quantity) -> list[Block]:
        """A quantity within running text."""
        if quantity.element in self.said:
            rest = self.about(quantity)
            return self.under(title_of(quantity), rest) if rest else []
        if not (quantity.series or quantity.children("charsXMLList") or quantity.children("relativeUncertainty")):
            return self.under(title_of(quantity), self.about(quantity))
        group = group_of(quantity)
        if group.rows > 1 or any(series.regions for series in quantity.series):
            return list(self.sheet(Arrangement("series", [group]), quantity))
        self.said |= group.covered
        condition = quantity.within(Condition)
        is_named_above = condition is not None and self.localise(condition.name) == self.localise(group.title)
        said = recite(self.localise, abridged(group, self.extent).columns)
        return [
            *self.line(said, "" if is_named_above else group.title, "quantity"),
            *self.about(quantity),
        ]

    def content(self, holder: Holder) -> Iterator[Block]:
        """A result or a table, across the page."""
        yield from (block for element in holder.children("description") for block in self.rich(Node(element, holder)))
        yield from () if piece_of(holder) and not isinstance(holder, Table) else self.references(holder)
        for part in arrange(holder):
            if isinstance(part, Table):
                title = self._table_title(part, holder)
                is_in_a_caption = self.for_programs.behind_a_picture(part)
                yield from [Heading(3, title)] if any(title) and not is_in_a_caption else []
                yield from self.content(part)
            elif isinstance(part, Quantity):
                yield self.entry(part)
            else:
                yield from self._part(part, holder)
        yield from self.remarks(holder)

    def _table_title(self, table: Table, holder: Holder) -> LocalisedText:
        own = self.localise(table.name)
        repeats = own == self.localise(holder.name) and table is holder.content[0]
        state = table.status if table.status != holder.status else ""
        status = self.localise.token(state)
        said_already = status[0].casefold() in own[0].casefold()
        return self.localise.bracketed("" if repeats else own, "" if said_already else status)

    def _part(self, part: Arrangement | Node, holder: Holder) -> Sequence[Block]:
        if isinstance(part, Arrangement):
            return list(self.sheet(part, holder))
        if isinstance(part, Formula):
            return [self.formula(part)]
        if isinstance(part, Attachment):
            return self.file(part)
        if isinstance(part, Quantity):
            return self.quantity(part)
        return self.rich(part) if isinstance(part, RichText) else self.about(part)

    def sheet(self, sheet: Arrangement, holder: Holder, title: Title | LocalisedText = "") -> Iterator[Block]:
        self._cells += sheet.cells
        if self._cells > MAX_CELLS:
            message = f"the tables are past the limit of {MAX_CELLS:,} cells for pages"
            raise InputError(message, hint="take the numbers out with `dcc export`", path=holder.path, line=holder.line)
        self.said.update(element for group in sheet.groups for element in group.covered)
        title = title or next((node.name for node in (holder, *holder.ancestors()) if node.name), "")
        model = self.certificate.table_model
        plot = None if _is_remark(holder) else plot_of(self.localise, sheet, holder.ref_types, title, model)
        plots = [plot] if plot else []
        if self.for_programs.behind_a_picture(holder):
            remark = phrase("The numbers behind this figure are in the XML.")
            captioned = [replace(plot, caption=self.localise.join([plot.caption, remark], ". ")) for plot in plots]
            yield from captioned or self.line(remark, style="note")
        elif sheet.rows >= _LONG:
            yield from [*plots, *self._tables(sheet)]
        else:
            yield from [*self._tables(sheet), *plots]
        yield from self._matrices(sheet)
        yield from self._remarks_on(sheet)

    def _abridged(self, group: ColumnGroup) -> ColumnGroup:
        if any(map(self.for_programs.is_bound, group.quantities)):  # its name is its symbol already
            group = replace(group, columns=[column for column in group.columns if column.part != "label"])
        return abridged(group, self.extent)

    def _tables(self, sheet: Arrangement) -> Iterator[Block]:
        shown = [group for group in sheet.groups if not any(map(self.for_programs.repeats_results, group.quantities))]
        sheet = replace(sheet, groups=[self._abridged(group) for group in shown])
        if len(sheet.groups) == 1 and any(regions_in(sheet)) and (name := sheet.groups[0].title):
            # Such a quantity is often named after its covariance, which would be a false title for its values.
            yield Heading(3, self.localise(name))
            yield from table_of(self.localise, replace(sheet, groups=[replace(sheet.groups[0], title="")]))
        elif sheet.rows:
            yield from table_of(self.localise, sheet)

    def _matrices(self, sheet: Arrangement) -> Iterator[Block]:
        for _, series, region in regions_in(sheet):
            if self.for_programs.applies:
                yield from self.line(phrase("The covariance matrix is in the XML."), style="note")
                continue
            yield Heading(3, self.localise(phrase("Covariance matrix")))
            if (matrix := matrix_sheet(series, region)).rows:
                yield from table_of(self.localise, matrix)
            yield from self._coverage(region)

    def _coverage(self, region: Region) -> list[Block]:
        rectangular = region.shape == "rectangular"
        shape = phrase("Rectangular coverage region") if rectangular else phrase("Ellipsoidal coverage region")
        factors = " ".join(map(self.localise.number, region.k.split()))
        shares = [
            with_unit(share, "%") if (share := percent(p, self.localise.mark)) else p
            for p in region.probability.split()
        ]
        distributions = self.localise.join(map(self.localise.token, region.distribution.split()))
        parts = [
            factors and f"k\u00a0=\u00a0{factors}",
            " ".join(shares) and f"p\u00a0=\u00a0{' '.join(shares)}",
            self.localise.labelled(phrase("Distribution"), distributions) if any(distributions) else "",
        ]
        return self.line(self.localise.join(parts, "; "), shape, "legend")

    def remarks(self, holder: Holder, label: Title | LocalisedText = "", place: object = None) -> Iterator[Entry]:
        """An entry for each method, standard, condition and metaData of a holder, and one for the rest."""
        skip = (*CONTEXT, *_CONTENT, "results", *(() if any(self.localise(label)) else ("description",)))
        rest = [
            block
            for block in self.about(holder, skip)
            if any(self.localise(label)) or block not in self.references(holder)
        ]
        if rest:
            yield Entry(self.localise(label), tuple(rest))
        for node in (*holder.methods, *holder.equipment, *holder.conditions, *holder.software, *holder.facts):
            if is_rule(node):
                yield from self._rule_of_a_result(node, place or holder)
            elif node.element not in self.said and ((entry := self.entry(node)).body or _says_by_name(node)):
                yield entry
        for element in holder.children("measuringEquipments"):
            node = Node(element, holder)
            if (rest := self.about(node, ("measuringEquipment",))) or node.name:
                yield Entry(self.localise(node.name), tuple(rest))

    def rule(self, node: Node) -> Entry:
        entry = self.entry(node)
        return replace(entry, label=self.localise.join([entry.label, self.rules.letter(node)], " "))

    def _rule_of_a_result(self, node: Node, place: object) -> Iterator[Entry]:
        """Where there is only one rule and a statement has it, a result need not say which it is."""
        label = self.localise.join([title_of(node), self.rules.letter(node)], " ")
        if self.rules.is_stated(node):
            if self.rules.letter(node):
                yield Entry(label, tuple(self.line(phrase("See the statements."))))
        elif self.rules.was_printed(node, place):
            yield Entry(label, tuple(self.line(phrase("As above."))))
        else:
            yield self.rule(node)

    def _remarks_on(self, sheet: Arrangement) -> Iterator[Block]:
        """What several quantities remark alike is said once, with the names of those that it holds for."""
        places = self._remarks_and_places(sheet)
        described: dict[tuple[Block, ...], list[LocalisedText]] = {}  # the same description of several quantities
        for entry, names in places.items():
            if names == [entry.label]:
                described.setdefault(entry.body, []).append(entry.label)
        for entry, names in places.items():
            if names != [entry.label]:
                yield self._with_scope(entry, names, sheet)
            elif entry.body in described:
                yield self._description(described.pop(entry.body), entry.body)

    def _remarks_and_places(self, sheet: Arrangement) -> dict[Entry, list[LocalisedText]]:
        places: dict[Entry, list[LocalisedText]] = {}
        for group in sheet.groups:
            rows: dict[Entry, list[int]] = {}
            for row, quantity in enumerate(group.quantities):
                own = self.localise(title_of(quantity))
                for entry in self.remarks(quantity, own if any(own) else phrase("Value"), sheet):
                    rows.setdefault(entry, []).append(row)
            for entry, found in rows.items():
                places.setdefault(entry, []).extend(self._places(sheet, group, found))
        for row, table in enumerate(sheet.tables, 1):
            name = self.localise(table.name or phrase("Row {row}", row=row))
            for entry in self.remarks(table, name):
                places.setdefault(entry, []).append(name)
        return places

    def _description(self, names: Sequence[LocalisedText], body: tuple[Block, ...]) -> Block:
        """A few words on some columns are a line of the table's legend."""
        label, first = self.localise.join(names), body[0]
        if len(body) == 1 and isinstance(first, Paragraph) and len(first.text[0]) <= SHORT_TEXT:
            return Paragraph(self.localise.join([label, first.text], " – "), "legend")
        return Entry(label, body)

    def _with_scope(self, entry: Entry, names: Sequence[LocalisedText], sheet: Arrangement) -> Entry:
        """With the quantities that it applies to, unless that is evident."""
        listed = self.localise.join([*names[:_MOST_NAMED], *(["…"] if names[_MOST_NAMED:] else [])])
        if not any(entry.label):
            return Entry(listed, entry.body)
        judged: list[LocalisedText] = []
        for group in sheet.groups:
            judged += self._places(sheet, group, [row for row, q in enumerate(group.quantities) if q.verdicts])
        counts = [len(group.quantities) for group in sheet.groups if group.quantities]
        is_alone = sum(counts) == 1 if sheet.kind == "values" else len(counts) == 1
        if is_alone or (names == judged and entry.label[0].startswith(self._judging)):
            return entry
        return Entry(entry.label, (*entry.body, *self.line(listed, phrase("Applies to"), "note")))

    @property
    def _judging(self) -> tuple[str, ...]:
        return self.localise(phrase("Conformity"))[0], self.localise(phrase("Decision rule"))[0]

    def _places(self, sheet: Arrangement, group: ColumnGroup, rows: Sequence[int]) -> list[LocalisedText]:
        if sheet.kind == "values":
            return [self.localise(title_of(group.quantities[row]) or phrase("Row {row}", row=row + 1)) for row in rows]
        if len(rows) == len(group.quantities):
            return [self.localise(group.title)] if rows else []
        return [self.localise.bracketed(group.title, phrase("Row {row}", row=row + 1)) for row in rows]

    def condition(self, condition: Condition) -> Iterator[Block]:
        """One that holds a whole table, such as the results as found, is set like a result."""
        if not condition.holds_results:
            yield self.entry(condition)
            return
        status = self.localise.token(self.take(condition, "status") or self.take(condition, "state"))
        yield Heading(
            3, self.localise.bracketed(condition.name, status if status != self.localise(condition.name) else "")
        )
        yield from self.content(condition)


def _is_remark(holder: Holder) -> bool:
    """Columns in a metaData have no index of their own: they go with the rows of another table."""
    return any(local_name(node.element) == "metaData" for node in holder.ancestors())


def _says_by_name(node: Node) -> bool:
    """A method or a standard may be no more than its name. A metaData whose content stands in a table is done."""
    return bool(node.name) and (local_name(node.element) != "metaData" or not node.children("data"))
