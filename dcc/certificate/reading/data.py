"""The results of a certificate: measurements hold results, which hold tables and quantities."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, TypeVar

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
from dcc.meaning.roles import marked_role, named_role, stem_of
from dcc.meaning.words import AS_FOUND, AS_LEFT, says

if TYPE_CHECKING:
    from dcc.units.quantities import Quantity as PintQuantity

H = TypeVar("H", bound="Holder")

_AS_FOUND = ("beforeAdjustment", "beforeRepair")
_RESULT_TYPES = frozenset({"basic_measuredValue", "basic_measurementError"})
_LISTED = 12  # candidates in a message


class State(Enum):
    """Whether results are from before or after the laboratory worked on the item."""

    AS_FOUND = "as found"
    AS_LEFT = "as left"
    UNSTATED = ""

    def __bool__(self) -> bool:
        return self is not State.UNSTATED

    @classmethod
    def named(cls, names: Iterable[str]) -> State:
        """What names say, such as "Before adjustment". One that says both says nothing."""
        phrases = ((cls.AS_FOUND, AS_FOUND), (cls.AS_LEFT, AS_LEFT))
        said = {state for name in names for state, phrase in phrases if says(phrase, name)}
        return said.pop() if len(said) == 1 else cls.UNSTATED


class Whole(Protocol):
    """What a view asks of its certificate. The answers come from code that is built on the views."""

    def is_difference(self, quantity: Quantity) -> bool | None: ...

    def is_index(self, quantity: Quantity) -> bool: ...

    def is_superseded(self, holder: Holder) -> bool: ...

    def piece(self, ref_ids: Sequence[str]) -> Equipment | None: ...

    def table_arrays(self, table: Table, language: str) -> dict[str, PintQuantity | list[str]]: ...

    def table_frame(self, table: Table, language: str) -> Any: ...


class Holder(Node):
    """An element that may hold quantities, and say how and under which conditions they were obtained."""

    @property
    def _whole(self) -> Whole | None:
        """None for an element that is viewed by itself."""
        return self.parent._whole if isinstance(self.parent, Holder) else None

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

    @cached_property
    def state(self) -> State:
        """By `status`; failing that, by the nearest name that says."""
        if self.status:
            return State.AS_FOUND if self.as_found else State.AS_LEFT
        named = State.named(text for _, text in self.name.entries)
        return named or (self.parent.state if isinstance(self.parent, Holder) else State.UNSTATED)

    @property
    def superseded(self) -> bool:
        """Whether this no longer describes the item: it is from before an adjustment, or a final run followed."""
        whole = self._whole
        return self.as_found or (whole is not None and whole.is_superseded(self))

    @cached_property
    def item(self) -> Equipment | None:
        """The item, or the piece of a set, that the nearest refId points to."""
        of_data = [ref_id for data in self.children("data") for ref_id in data.get("refId", "").split()]
        own = self.item_with_id(*self.ref_ids, *of_data)
        return own or (self.parent.item if isinstance(self.parent, Holder) else None)

    def item_with_id(self, *ref_ids: str) -> Equipment | None:
        """The one item or sub-item with any of these ids."""
        whole = self._whole if ref_ids else None
        return whole.piece(ref_ids) if whole else None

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

    @property
    def has_circumstances(self) -> bool:
        """Whether it has conditions or metaData of its own. Most have none, and this is quicker to ask."""
        return "influenceConditions" in self._children or "measurementMetaData" in self._children

    def _gather(self, found: list[Holder]) -> None:
        for node in (*self.conditions, *self._inner, *self.facts) if self.has_circumstances else self._inner:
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
        return self._only([q for q in found if not q.superseded and not q.in_budget] or found, key, self.quantities)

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
        if marked_role(self.element.get("refType", "")).is_difference or self.same_in_kelvin():
            return True
        stems = [stem_of(ref_type) for ref_type in self.ref_types]
        if any(stem.endswith(("Error", "Deviation", "Difference", "uardBand")) for stem in stems):
            return True
        if any("Limit" in stem for stem in stems) and (owner := self.within(Quantity)):
            return owner.is_difference
        whole = self._whole
        in_its_table = whole.is_difference(self) if whole else None
        if in_its_table is not None:
            return in_its_table
        return any(named_role(name).is_difference for name in self.name.values())

    @cached_property
    def marked_index(self) -> int | None:
        """Which index of its table it is marked as, from 0."""
        marks = [ref_type.rpartition("ableIndex")[2] for ref_type in self.ref_types if "ableIndex" in ref_type]
        marks.append(self.element.get("index", ""))
        return next((int(mark) for mark in marks if mark.isdecimal() and len(mark) < 4), None)

    @property
    def is_index(self) -> bool:
        """Whether it tells the rows of its table apart, marked or not."""
        whole = self._whole
        return self.marked_index is not None or (whole is not None and whole.is_index(self))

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
        assert self._whole is not None
        return self._whole.table_arrays(self, language)

    def to_pandas(self, language: str = "en") -> Any:
        """A pandas frame with the columns of `dcc export`: values, units and uncertainties each in their own."""
        assert self._whole is not None
        return self._whole.table_frame(self, language)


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

    @cached_property
    def marked_run(self) -> str:
        """Either "initial" or "final", where it is marked as one of several runs. A single run is final."""
        stems = {stem_of(ref_type) for ref_type in self.ref_types}
        return next((run for run in ("final", "initial") if f"{run}Measurement" in stems), "")

    def result(self, key: str) -> Result:
        """The one result with this refType, name or id."""
        return self._only([result for result in self.results if result.matches(key)], key, self.results)


_CONTENT: dict[str, type[Node]] = {
    "list": Table, "quantity": Quantity, "text": RichText, "formula": Formula, "byteData": Attachment, "xml": Node,
}  # fmt: skip
