"""The results of a certificate: measurements hold results, which hold tables and quantities."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from dcc.certificate.reading.nodes import (
    LOCAL,
    Attachment,
    Formula,
    Node,
    RichText,
    Words,
    children_of,
    local_name,
    parse_date,
)
from dcc.certificate.reading.parties import Equipment, Method, Software
from dcc.certificate.reading.values import Numeric
from dcc.errors import choose_from

if TYPE_CHECKING:
    from dcc.units.quantities import Quantity as PintQuantity

H = TypeVar("H", bound="Holder")

_AS_FOUND = ("beforeAdjustment", "beforeRepair")
_DIFFERENCE_TYPE = re.compile(
    r"(Error|Deviation|Correction|Difference|[_a-z][gG]uardBand|_(error|deviation|correction))$"
)
_DIFFERENCE_NAME = re.compile(
    r"((measurement|indication|temperature) )?(error|deviation|correction|difference)( of indication)?"
    r"|(mess|anzeige|temperatur)?(abweichung|differenz)|korrektion|erreur|écart|desviación|corrección"
)
_RESULT_TYPES = frozenset({"basic_measuredValue", "basic_measurementError"})
_LISTED = 12  # candidates in a message


class Holder(Node):
    """An element that may hold quantities, and say how and under which conditions they were obtained."""

    @cached_property
    def content(self) -> tuple[Node, ...]:
        """Tables, quantities, text, formulas and files, in the file's order. Foreign XML is a plain `Node`."""
        holders = self._children.get("data")
        if not holders and self._children.keys().isdisjoint(_CONTENT):
            return ()
        found = []
        for holder in holders or [self.element]:
            for element in children_of(holder):
                if kind := _CONTENT.get(LOCAL[element.tag]):
                    found.append(kind(element, self))
        return tuple(found)

    @cached_property
    def methods(self) -> tuple[Method, ...]:
        return self.views(Method, "usedMethods", "usedMethod")

    @cached_property
    def software(self) -> tuple[Software, ...]:
        return self.views(Software, "usedSoftware", "software")

    @cached_property
    def equipment(self) -> tuple[Equipment, ...]:
        return self.views(Equipment, "measuringEquipments", "measuringEquipment")

    @cached_property
    def conditions(self) -> tuple[Condition, ...]:
        return self.views(Condition, "influenceConditions", "influenceCondition")

    @cached_property
    def facts(self) -> tuple[Statement, ...]:
        """The element's own metaData."""
        return self.views(Statement, "measurementMetaData", "metaData")

    def fact(self, ref_type: str) -> Statement | None:
        """The first metaData with this refType, here or else on what holds this element."""
        holders = [self, *(node for node in self.ancestors() if isinstance(node, Holder))]
        return next((fact for holder in holders for fact in holder.facts if ref_type in fact.ref_types), None)

    @cached_property
    def status(self) -> str:
        """beforeAdjustment, afterAdjustment, beforeRepair or afterRepair, from the nearest condition that says."""
        # A condition that holds a table of its own, such as the results as found, has the status of that table alone.
        general = (c for c in self.conditions if c.stated_status and not c.holds_results)
        own = next((condition.stated_status for condition in general), "")
        return own or (self.parent.status if isinstance(self.parent, Holder) else "")

    @property
    def as_found(self) -> bool:
        """Whether this describes the item before it was adjusted or repaired."""
        return self.status in _AS_FOUND

    @property
    def _inner(self) -> Sequence[Node]:
        return self.content

    @cached_property
    def tables(self) -> tuple[Table, ...]:
        """All tables in the data, nested ones too."""
        return tuple(node for node in self._data if isinstance(node, Table))

    @cached_property
    def quantities(self) -> tuple[Quantity, ...]:
        """All quantities in the data, nested ones too; not those of conditions and metaData."""
        return tuple([node for node in self._data if isinstance(node, Quantity)])

    @cached_property
    def _data(self) -> list[Holder]:
        found: list[Holder] = []
        for node in self._inner:
            if isinstance(node, Holder):
                found.append(node)
                if type(node) is not Quantity:
                    found += node._data
        return found

    def walk(self) -> Iterator[Holder]:
        """Every measurement, result, table, quantity, condition and statement below this element."""
        found: list[Holder] = []
        self._gather(found)
        return iter(found)

    def _gather(self, found: list[Holder]) -> None:
        plain = "influenceConditions" not in self._children and "measurementMetaData" not in self._children
        for node in self._inner if plain else (*self.conditions, *self._inner, *self.facts):
            if isinstance(node, Holder):
                found.append(node)
                node._gather(found)

    def find_all(self, key: str) -> list[Quantity]:
        """The quantities in the data with this refType, name or id; if there is none, those anywhere below."""
        found = [quantity for quantity in self.quantities if quantity.matches(key)]
        return found or [node for node in self.walk() if isinstance(node, Quantity) and node.matches(key)]

    def find(self, key: str) -> Quantity:
        """The one quantity with this refType, name or id. Rows of a budget and as-found values come second."""
        found = self.find_all(key)
        return self._only([q for q in found if not q.as_found and not q.in_budget] or found, key, self.quantities)

    def table(self, key: str) -> Table:
        """The one table with this refType, name or id."""
        return self._only([table for table in self.tables if table.matches(key)], key, self.tables)

    def _only(self, found: Sequence[H], key: str, known: Sequence[Holder]) -> H:
        if len(found) == 1:
            return found[0]
        if found:
            listed = "; ".join(f"{node.place} (line {node.line})" for node in found[:_LISTED])
            more = "; …" if len(found) > _LISTED else ""
            hint = "use a name, id or refType that only one of them has"
            raise self.error(f"'{key}' fits {len(found)} entries: {listed}{more}", hint)
        keys = dict.fromkeys(word for node in known for word in (*node.ref_types, str(node.name)) if word)
        raise self.error(f"nothing has the refType, name or id '{key}'", choose_from(key, keys) if keys else None)

    @property
    def place(self) -> str:
        """The names from the measurement down to here, for messages."""
        names = [str(node.name) for node in reversed([self, *self.ancestors()])]
        return " › ".join(dict.fromkeys(filter(None, names))) or " ".join(self.ref_types) or local_name(self.element)


class Statement(Holder):
    """A statement of the certificate, or a metaData of a measurement, table or quantity."""

    @cached_property
    def name(self) -> Words:
        return Words.of(self.children("name") or self.children("declaration", "name"))

    @cached_property
    def text(self) -> Words:
        return Words.of(self.children("declaration") or self.children("description"))

    @property
    def value(self) -> str:
        """The dcc:convention, which holds a fact's value for programs."""
        return self.string("convention")

    @property
    def norms(self) -> tuple[str, ...]:
        return self.strings("norm")

    @property
    def date(self) -> datetime.date | None:
        return parse_date(self.string("date"))

    @cached_property
    def verdicts(self) -> tuple[str, ...]:
        """As written: none, one for all rows, or one for each."""
        return tuple((self.string("conformity") or self.string("conformityXMLList")).split())


class Condition(Holder):
    @property
    def stated_status(self) -> str:
        return self.string("status") or self.string("state")

    @property
    def holds_results(self) -> bool:
        """Whether its data are a second set of results, and not a condition under which the others were obtained."""
        return any(
            quantity.size > 1 or quantity.verdicts or _RESULT_TYPES.intersection(quantity.ref_types)
            for quantity in self.quantities
        )

    @cached_property
    def status(self) -> str:
        return self.stated_status


class Limits(NamedTuple):
    """Each is a quantity of the certificate, or None."""

    lower: Quantity | None
    upper: Quantity | None

    def __bool__(self) -> bool:
        return self.lower is not None or self.upper is not None


class Quantity(Numeric, Holder):
    """A dcc:quantity: one number or a column of them, or text in their place."""

    content = _inner = ()  # its si:list is no table

    @cached_property
    def text(self) -> Words:
        """What stands in place of a number."""
        return Words.of(self.children("noQuantity"))

    def labels(self, language: str = "en") -> list[str]:
        """The rows of a column of text, or the labels of the numbers."""
        if self.series:
            return self.series[0].labels
        lines = [line.strip() for line in self.text.text(language).splitlines()]
        return self.string("charsXMLList").split() or lines

    @cached_property
    def is_difference(self) -> bool:
        """Whether this is an error, a correction or a limit of one, so that 0.1 °C means 0.1 K."""
        if any(_DIFFERENCE_TYPE.search(ref_type) for ref_type in self.ref_types) or self.same_in_kelvin():
            return True
        if any("Limit" in ref_type for ref_type in self.ref_types) and (owner := self.within(Quantity)):
            return owner.is_difference
        return any(_DIFFERENCE_NAME.fullmatch(name.casefold()) for name in self.name.values())

    @property
    def in_budget(self) -> bool:
        return any("uncertainty_budget" in node.ref_types for node in self.ancestors())

    @cached_property
    def verdicts(self) -> tuple[str, ...]:
        """As written: none, one for all rows, or one for each."""
        return next((fact.verdicts for fact in self.facts if fact.verdicts), ())

    @property
    def decision_rule(self) -> str:
        rule = self.fact("basic_decisionRule")
        return rule.value if rule else ""

    @cached_property
    def tolerance(self) -> Limits:
        return self._limits("toleranceLimit")

    @cached_property
    def acceptance(self) -> Limits:
        return self._limits("acceptanceLimit")

    def _limits(self, stem: str) -> Limits:
        found: dict[str, Quantity] = {}
        for fact in self.facts:
            for quantity in fact.quantities:
                for ref_type in quantity.ref_types:
                    found.setdefault(ref_type.rpartition("_")[2], quantity)
        return Limits(found.get(f"{stem}Lower"), found.get(f"{stem}Upper"))


class Table(Holder):
    """A dcc:list: columns of equal length, scalars that belong together, or one nested table for each row."""

    @property
    def columns(self) -> tuple[Quantity, ...]:
        """The table's own quantities, without those of nested tables."""
        return tuple(node for node in self.content if isinstance(node, Quantity))

    def arrays(self, language: str = "en") -> dict[str, PintQuantity | list[str]]:
        """Each column by name: a pint array, or a list of text."""
        from dcc.certificate.reading.frames import arrays

        return arrays(self, language)

    def to_pandas(self, language: str = "en") -> Any:
        """A pandas frame with the columns of `dcc export`: values, units and uncertainties each in their own."""
        from dcc.certificate.reading.frames import frame

        return frame(self, language)


class Result(Holder):
    """A titled part of the results."""


class Measurement(Holder):
    """A dcc:measurementResult: results, with the methods, standards and conditions behind them."""

    @cached_property
    def results(self) -> tuple[Result, ...]:
        return self.views(Result, "results", "result")

    @property
    def _inner(self) -> Sequence[Node]:
        return self.results

    def result(self, key: str) -> Result:
        """The one result with this refType, name or id."""
        return self._only([result for result in self.results if result.matches(key)], key, self.results)


_CONTENT: dict[str, type[Node]] = {
    "list": Table, "quantity": Quantity, "text": RichText, "formula": Formula, "byteData": Attachment, "xml": Node,
}  # fmt: skip
