"""One quantity as columns of the digits written: values, uncertainties, limits and verdicts, each in its own."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeAlias

from dcc.certificate.reading.data import Holder, Quantity, Statement
from dcc.certificate.reading.nodes import Node, Words, text_of
from dcc.certificate.reading.numbers import Series
from dcc.certificate.reading.parsing import Element
from dcc.text import Phrase, joined, phrase, translate

Title: TypeAlias = Words | Phrase | str
Cell: TypeAlias = str | Words  # an entry as written, or text for people

# The order of a quantity's columns.
PARTS = (
    "label", "value", "imaginary", "phase", "expanded", "standard", "low", "high", "k", "probability", "distribution",
    "time", "kind", "digit", "valid", "verdict",
)  # fmt: skip
IN_UNIT = frozenset({"value", "imaginary", "expanded", "standard", "low", "high"})
SHORT_TEXT = 40  # characters that still sit well among numbers
NUMBERS = IN_UNIT | {"phase", "k", "probability", "digit"}

_REF_TYPES = {
    "referenceValue": phrase("Reference value"),
    "nominalValue": phrase("Nominal value"),
    "measuredValue": phrase("Measured value"),
    "calibrationValue": phrase("Calibration point"),
    "measurementError": phrase("Measurement error"),
    "conformity": phrase("Conformity"),
    "decisionRule": phrase("Decision rule"),
    "toleranceLimitLower": phrase("Lower tolerance limit"),
    "toleranceLimitUpper": phrase("Upper tolerance limit"),
    "acceptanceLimitLower": phrase("Lower acceptance limit"),
    "acceptanceLimitUpper": phrase("Upper acceptance limit"),
    "validityRange": phrase("Range of validity"),
    "recalibration": phrase("Recalibration"),
    "isInCMC": phrase("Calibration and measurement capabilities"),
}


def say(title: Title, language: str) -> str:
    return title.text(language) if isinstance(title, Words) else translate(title, language)


def _as_field(title: Title) -> Phrase | str | dict[str, str]:
    if not isinstance(title, Words):
        return title
    return {"en": title.text("en")} | {language: title.text(language) for language in title if language}


def qualified(title: Title, addition: Title) -> Title:
    if not title or not addition:
        return title or addition
    return joined(_as_field(title), _as_field(addition), separator=" – ")


def spelt_out(identifier: str) -> str:
    """referenceValue as "Reference value"."""
    words = re.sub(r"(?<=[a-z0-9])([A-Z])(?=[a-z])", lambda match: " " + match[1].lower(), identifier)
    return words[:1].upper() + words[1:]


def title_of(node: Node) -> Title:
    """A node's name, or else the label of its one number, or else what its refType says."""
    if node.name:
        return node.name
    if isinstance(node, Quantity) and node.series and node.series[0].scalar and any(node.series[0].labels):
        return node.series[0].labels[0]
    ends = [ref_type.rpartition("_")[2].rpartition("/")[2] for ref_type in node.ref_types if ref_type[:5] != "plot_"]
    if not ends and isinstance(node, Quantity) and node.within(Statement) and len(node.ref_ids) == 1:
        target = node.referred(node.ref_ids[0])  # a method, say, whose setting this gives
        return target.name if target else ""
    return next((_REF_TYPES[end] for end in ends if end in _REF_TYPES), spelt_out(ends[0]) if ends else "")


@dataclass(frozen=True)
class DigitColumn:
    """`cells` and `units` have one entry for all rows, or one for each; a faulty file may have any number."""

    part: str
    cells: Sequence[Cell]
    units: Sequence[str] = ()  # D-SI, as written
    member: int = 0  # of a hybrid
    role: str = ""  # empty for the quantity itself; else the refType or name of a limit or other companion
    title: Title = ""  # of that companion

    def cell(self, row: int) -> Cell:
        return self.cells[0] if len(self.cells) == 1 else self.cells[row] if row < len(self.cells) else ""

    def unit(self, row: int) -> str:
        return self.units[0] if len(self.units) == 1 else self.units[row] if row < len(self.units) else ""

    @property
    def key(self) -> tuple[str, str, int]:
        return self.role, self.part, self.member


@dataclass
class ColumnGroup:
    """The columns of one quantity, or of several single values one below the other."""

    title: Title
    columns: list[DigitColumn]
    quantities: Sequence[Quantity] = ()
    covered: set[Element] = field(default_factory=set)  # the elements whose entries the columns hold

    @property
    def rows(self) -> int:
        return max((max(len(column.cells), len(column.units)) for column in self.columns), default=0)

    def has(self, ref_type: str) -> bool:
        return bool(self.quantities) and ref_type in self.quantities[0].ref_types

    def own(self, part: str) -> list[DigitColumn]:
        return [column for column in self.columns if column.part == part and not column.role]


def for_people(quantity: Quantity) -> Sequence[tuple[Series, ...]]:
    """A hybrid leads with SI base units for machines. What the laboratory works in follows, and here comes first."""
    members = quantity.members
    unit = members[0][0].unit if len(members) > 1 else None
    leads_with_si = unit is not None and unit.known and unit.scale == 1 and not unit.offset
    return (*members[1:], members[0]) if leads_with_si else members


def _series_columns(series: Series, member: int, role: str = "", title: Title = "") -> Iterator[DigitColumn]:
    for part, entries in series.fields.items():
        if part in PARTS:
            units = series.field("unit" if part in IN_UNIT else "phase_unit").tokens
            yield DigitColumn(
                part, entries.tokens, units if part in IN_UNIT or part == "phase" else (), member, role, title
            )
    if not series.field("value") and series.field("unit"):
        yield DigitColumn("value", [""], series.field("unit").tokens, member, role, title)


def _number_columns(quantity: Quantity) -> Iterator[DigitColumn]:
    for member, several in enumerate(for_people(quantity)):
        for position, series in enumerate(several, 1):
            own = (f"series {position}", series.title or f"({position})") if len(several) > 1 else ("", "")
            yield from _series_columns(series, member, *own)


def text_rows(quantity: Quantity, rows: int) -> list[Cell] | None:
    """The entries of a column of text, if it has that many in every language."""
    if chars := quantity.string("charsXMLList").split():
        return [Words([("", entry)]) for entry in chars]
    lines = {tag: [line.strip() for line in text.splitlines()] for tag, text in quantity.text.items()}
    if not lines or any(len(each) != rows for each in lines.values()):
        return None
    return [Words((tag, each[row]) for tag, each in lines.items()) for row in range(rows)]


def listed_columns(holder: Holder, rows: int, covered: set[Element]) -> Iterator[DigitColumn]:
    """What a quantity's or a table's metaData say of each row."""
    seen = set()
    for position, fact in enumerate(holder.facts):
        for name, part in (("conformity", "verdict"), ("conformityXMLList", "verdict"), ("validXMLList", "valid")):
            element = fact.child(name)
            entries = text_of(element).split()
            wanted = (1, rows) if isinstance(holder, Quantity) else (rows,)
            if element is not None and len(entries) in wanted:
                covered.add(element)
                first = part == "verdict" and part not in seen
                seen.add(part)
                role = "" if first else f"{part} {position}"
                yield DigitColumn(part, entries, role=role, title="" if first else title_of(fact))


def stated_beside(holder: Holder) -> Iterator[tuple[Holder, Quantity]]:
    """The quantities of a holder's metaData and conditions, each with the one that holds it."""
    for part in (*holder.facts, *(each for each in holder.conditions if not each.as_found)):
        # They may be wrapped in a list, as long as that has no name which would then be parted from them.
        for other in part.quantities if not any(table.name for table in part.tables) else part.content:
            if isinstance(other, Quantity) and not any(series.regions for series in other.series):
                yield part, other


def title_beside(part: Holder, quantity: Quantity) -> tuple[Title, list[Element]]:
    """The title of such a quantity, and the further elements that this has then said."""
    # An unnamed quantity goes by the few words that its metaData declares.
    declared = part.text if isinstance(part, Statement) and len(part.quantities) == 1 else Words()
    if declared and not quantity.name and all(len(text) <= SHORT_TEXT for text in declared.values()):
        return declared, part.children("declaration", "content")
    return title_of(quantity) or title_of(part) or phrase("Value"), []


def _companions(quantity: Quantity, rows: int, covered: set[Element]) -> Iterator[DigitColumn]:
    """Limits, conditions, and whatever else is stated of each row."""
    roles: set[str] = set()
    for part, other in stated_beside(quantity):
        title, said = title_beside(part, other)
        role = " ".join(other.ref_types) or say(title, "en")
        plain = len(other.series) == len(other.members) > 0 and other.relative_uncertainty is None
        if other.size in (1, rows) and role not in roles and plain:
            roles.add(role)
            covered.update([other.element, *said])
            yield from (replace(column, role=role, title=title) for column in _number_columns(other))


def _ordered(columns: Sequence[DigitColumn]) -> list[DigitColumn]:
    """A quantity's own columns, then each companion's, then the verdict."""
    roles = {role: at for at, role in enumerate(dict.fromkeys(["", *(column.role for column in columns)]))}
    return sorted(columns, key=lambda c: (c.part == "verdict", roles[c.role], PARTS.index(c.part), c.member))


def group_of(quantity: Quantity, rows: int = 1, *, titled: bool = True) -> ColumnGroup:
    """`rows` is how many lines make a text a column. If the title is shown, a label that is the title is not."""
    covered = {quantity.element}
    columns = list(_number_columns(quantity))
    if not columns:
        columns = [DigitColumn("value", text_rows(quantity, rows) or [quantity.text])]
    if (relative := quantity.relative_uncertainty) is not None:
        columns += _series_columns(relative, 0, "relative", phrase("Relative uncertainty"))
    size = quantity.size if quantity.series else len(columns[0].cells)
    columns += [*_companions(quantity, size, covered), *listed_columns(quantity, size, covered)]
    # The members of a hybrid often repeat what has no unit.
    distinct: list[DigitColumn] = []
    for column in _ordered(columns):
        same = (c for c in distinct if (c.role, c.part) == (column.role, column.part) and c.cells == column.cells)
        if column.units or not any(same):
            distinct.append(column)
    title = title_of(quantity)
    columns = [c for c in distinct if not (titled and c.part == "label" and list(c.cells) == [title])]
    return ColumnGroup(title, columns, [quantity], covered)


def stacked(title: Title, quantities: Sequence[Quantity], *, titled: bool = False) -> ColumnGroup:
    """Single values, one below the other. `titled` says that a column of their titles stands beside them."""
    groups = [group_of(quantity, titled=titled) for quantity in quantities]
    names: dict[tuple[str, str, int], DigitColumn] = {}
    rows = []
    for group in groups:
        row = {}
        for column in group.columns:
            # Companions share a column only if they share its title too.
            differs = names.setdefault(column.key, column).title != column.title
            own = replace(column, role=f"{column.role} {say(column.title, 'en')}") if differs else column
            row[own.key] = own
        rows.append(row)
    columns = []
    for key, kind in {key: column for row in rows for key, column in row.items()}.items():
        found = [row.get(key) for row in rows]
        units = [column.unit(0) if column else "" for column in found]
        cells = [column.cell(0) if column else "" for column in found]
        columns.append(replace(kind, cells=cells, units=units if any(units) else ()))
    return ColumnGroup(title, _ordered(columns), quantities, {element for group in groups for element in group.covered})
