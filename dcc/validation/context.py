"""A certificate under examination, with what several rules need found once."""

from __future__ import annotations

import datetime
import math
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from lxml import etree

from dcc.certificate import schemas
from dcc.certificate.reading.data import Condition, Holder, Measurement, Quantity, Statement, Table
from dcc.certificate.reading.model.entries import real_members, written
from dcc.certificate.reading.nodes import Node, text_of
from dcc.certificate.reading.numbers import Part, Series, parse_number
from dcc.certificate.reading.parsing import Element
from dcc.certificate.reading.parties import Link
from dcc.certificate.reading.reader import Certificate
from dcc.certificate.reading.values import Numeric
from dcc.certificate.schemas.grammar import NAMESPACES
from dcc.meaning.roles import Role, marked_role, named_role, names_a_difference, stem_of
from dcc.meaning.words import Term, terms_of
from dcc.validation.digits import WrittenNumbers
from dcc.validation.links import Hash, hash_of

if TYPE_CHECKING:
    from dcc.certificate.reading.model.columns import Column
    from dcc.certificate.signatures.standing import SignatureVerdict
    from dcc.validation.policy import Policy

_SIGNATURE = f"{{{NAMESPACES['ds']}}}Signature"


class Options(NamedTuple):
    """How to judge. It travels to the workers, so it holds contents and no paths."""

    strict: bool = False
    policy: Policy | None = None
    trust: tuple[bytes, ...] = ()  # certificates, in DER
    on: datetime.date | None = None  # the day of the check; by default today

    @property
    def day(self) -> datetime.date:
        return self.on or datetime.date.today()

    @property
    def moment(self) -> datetime.datetime:
        """Now, or noon of another day."""
        if self.day == datetime.date.today():
            return datetime.datetime.now(datetime.UTC)
        return datetime.datetime.combine(self.day, datetime.time(12), datetime.UTC)


@lru_cache(maxsize=1024)
def _stems(ref_types: str) -> tuple[str, ...]:
    return tuple(stem_of(ref_type).lower() for ref_type in ref_types.split())


def stems(element: Element) -> tuple[str, ...]:
    """An element's refTypes in small letters and without their namespaces, which drift."""
    return _stems(element.get("refType", ""))


def marked(quantity: Node) -> Role:
    """The role that its refType gives it."""
    return marked_role(quantity.element.get("refType", ""))


def labels(node: Node) -> list[str]:
    """All that it is called: by its refTypes, and in every language."""
    return [*map(stem_of, node.ref_types), *node.name.values()]


def may_be_difference(node: Node) -> bool:
    """Whether anything in its refTypes or names says that this is a change of something, and not its level."""
    return any(names_a_difference(label) or Term.FACTOR in terms_of(label) for label in labels(node))


def title(node: Node) -> str:
    """What to call a quantity or table in a message."""
    name = " ".join(str(node.name).split())[:60] or " ".join(node.ref_types)[:60]
    return f"'{name}'" if name else "this table" if isinstance(node, Table) else "this quantity"


def _is_plain(values: list[float], units: list[str]) -> bool:
    return len(units) == 1 and min(values) >= 0 and math.isfinite(sum(values))


class RuleContext:
    def __init__(self, certificate: Certificate, options: Options) -> None:
        self.certificate, self.options = certificate, options
        self.root = certificate.root
        self.schema = schemas.find(certificate.version)
        self.namespace = self.root.tag.partition("}")[0] + "}"
        self.statements: list[Statement] = []
        self.conditions: list[Condition] = []
        self.tables: list[Table] = []
        self.quantities: list[Quantity] = []
        self.groups: dict[Holder, list[Quantity]] = {}  # the quantities that stand side by side
        self.results: set[Node] = set()  # all that is part of a result itself, not of its conditions or metaData
        self.leaves: list[Element] = []  # the DCC's own elements that hold nothing but text
        self._sort()
        self._index()
        self.series = certificate.all_series
        self.numerics: dict[Numeric, list[WrittenNumbers]] = {}  # with the real values of each member that can be read
        self._written: defaultdict[Part, dict[Series, WrittenNumbers | None]] = defaultdict(dict)
        self._cells: dict[Quantity, list[WrittenNumbers]] = {}
        # Most rules concern few of the series. Sorting them once spares each rule a pass over thousands.
        self.lists: list[Series] = []
        self.uncertain: list[Series] = []
        self.not_plain: list[Series] = []  # all but real values of one known unit that are finite and not negative
        self.by_unit: defaultdict[str, list[Series]] = defaultdict(list)  # the plain ones, by their unit as written
        self._read()
        self.hybrids = [quantity for quantity in self.numerics if len(quantity.members) > 1]
        self.ref_types = " ".join(dict.fromkeys(self.attributes("refType").values()))  # each once, as one text
        self._all_stems = self.ref_types.lower()

    def mentions(self, *words: str) -> bool:
        """Whether any refType in the certificate has one of these, given in small letters, within it."""
        return any(word in self._all_stems for word in words)

    def _read(self) -> None:
        known = self._written["value"]
        for series in self.series:
            quantity, fields = series.parent, series.fields
            values = known[series] = WrittenNumbers.of(series)
            if not series.scalar:
                self.lists.append(series)
            if "expanded" in fields or "standard" in fields:
                self.uncertain.append(series)
            is_real = values is not None and not series.is_complex
            if values and is_real and not series.regions and _is_plain(values.values, fields["unit"].tokens):
                self.by_unit[fields["unit"].tokens[0]].append(series)
            else:
                self.not_plain.append(series)
            if isinstance(quantity, Numeric):
                members = self.numerics.setdefault(quantity, [])
                if values and is_real and (series,) in quantity.members:
                    members.append(values)

    def _sort(self) -> None:
        groups, results = self.groups, self.results
        for node in self.certificate.walk():
            parent: Any = node.parent
            if type(node) is Quantity:
                self.quantities.append(node)
                groups.setdefault(parent, []).append(node)
            elif type(node) is Table:
                self.tables.append(node)
            elif type(node) is Statement:
                self.statements.append(node)
                continue
            elif type(node) is Condition:
                self.conditions.append(node)
                continue
            if parent in results or type(node) is Measurement:
                results.add(node)

    def _index(self) -> None:
        by_tag: defaultdict[object, list[Element]] = defaultdict(list)
        attributes: defaultdict[object, dict[Element, Any]] = defaultdict(dict)
        leaves = self.leaves
        for element in self.root.iter(f"{self.namespace}*"):
            by_tag[element.tag].append(element)
            if not len(element):
                leaves.append(element)
            for name, text in element.items():
                attributes[name][element] = text
        commented = dict.fromkeys(note.getparent() for note in self.root.iter(etree.Comment))
        self.leaves += [e for e in commented if e is not None and e.tag in by_tag and e.find("*") is None]
        self._by_tag, self._attributes = by_tag, attributes

    def elements(self, *names: str) -> list[Element]:
        """All elements of the DCC's own namespace with one of these names, name by name."""
        found: list[Element] = []
        for name in names:
            found += self._by_tag.get(self.namespace + name, ())
        return found

    def attributes(self, name: str) -> dict[Element, str]:
        """The DCC's own elements that have this attribute, each with its value."""
        return self._attributes[name]

    def role(self, quantity: Numeric) -> Role:
        """As the table model has it, which is built only if the refType does not tell. Outside it, by a plain name."""
        if role := marked(quantity):
            return role
        if isinstance(quantity, Quantity) and (column := self.column_of(quantity)):
            return column.role
        names = () if quantity.ref_types else quantity.name.values()
        return next(filter(None, (named_role(name, plain=True) for name in names)), Role.NONE)

    def column_of(self, quantity: Quantity) -> Column | None:
        return self.certificate.table_model.column_of(quantity) if quantity in self.results else None

    def beside(self, quantity: Numeric) -> list[Quantity]:
        """The quantities among which it stands."""
        return self.groups.get(quantity.parent, []) if isinstance(quantity.parent, Holder) else []

    def with_role(self, quantities: Sequence[Quantity], *roles: Role) -> list[Quantity]:
        """Those with the first of these roles that any has."""
        for role in roles:
            found = [quantity for quantity in quantities if marked(quantity) is role]
            if found := found or [quantity for quantity in quantities if self.role(quantity) is role]:
                return found
        return []

    def written(self, series: Series, part: Part = "value") -> WrittenNumbers | None:
        known = self._written[part]
        if series not in known:
            known[series] = WrittenNumbers.of(series, part)
        return known[series]

    def members(self, quantity: Numeric, part: Part = "value") -> list[WrittenNumbers]:
        """The real values, or another part, of each member of a hybrid that can be read."""
        values = self.numerics.get(quantity, [])
        return values if part == "value" else [found for each in values if (found := self.written(each.series, part))]

    def cell(self, quantity: Quantity) -> list[WrittenNumbers]:
        """The members as the table model reads them: what is no number is NaN, and does not spoil its list."""
        if quantity not in self._cells:
            self._cells[quantity] = [
                self.written(series) or WrittenNumbers(series, series.field("value"), written(series), units)
                for series, units in real_members(quantity)
            ]
        return self._cells[quantity]

    def first(self, quantity: Numeric | None, part: Part = "value") -> WrittenNumbers | None:
        if quantity is None:
            return None
        found = (part == "value" and self.numerics.get(quantity)) or self.members(quantity, part)
        return found[0] if found else None

    @cached_property
    def signatures(self) -> list[SignatureVerdict]:
        """Those on the XML, then those on the PDF that holds it. Cryptography is imported only if there are any."""
        verdicts, pdf = [], self.certificate.pdf
        if next(self.root.iter(_SIGNATURE), None) is not None:
            from dcc.certificate.signatures.verifying import verify

            verdicts += verify(self.certificate, self.options.trust, self.options.moment)
        if pdf is not None and b"/ByteRange" in pdf:
            from dcc.certificate.signatures.pades import verify_pdf

            verdicts += verify_pdf(pdf, self.options.trust, self.options.moment)
        return verdicts

    @cached_property
    def referred_to(self) -> set[str]:
        return {ref_id for text in self.attributes("refId").values() for ref_id in text.split()}

    @cached_property
    def with_odd_values(self) -> list[Numeric]:
        """The quantities that have a series which is not plain."""
        return list(dict.fromkeys(each.parent for each in self.not_plain if isinstance(each.parent, Numeric)))

    @cached_property
    def contents(self) -> dict[Element, str]:
        """Every name and paragraph, with its text."""
        return {element: text_of(element) for element in self.elements("content")}

    @cached_property
    def texts(self) -> set[str]:
        """The same, each once. In a long certificate, most are the same few names."""
        return set(self.contents.values())

    @cached_property
    def coverage_factors(self) -> set[float]:
        """All that the results have."""
        fields = (series.field("k") for series in self.uncertain if series.parent in self.results)
        written = {token for field in fields for token in field.tokens}
        return {k for k in map(parse_number, written) if k is not None and k > 0}

    @cached_property
    def due_statements(self) -> list[Statement]:
        """Those that say when the item, or a standard, is to be calibrated again."""
        return [each for each in self.statements if "recalibration" in each.element.get("refType", "").lower()]

    @cached_property
    def verdicts(self) -> set[str]:
        """Every verdict that is stated anywhere."""
        return {verdict for statement in self.statements for verdict in statement.verdicts}

    @cached_property
    def languages(self) -> dict[str, Element]:
        """The languages of the texts, each with the first text in it."""
        tags = self.attributes("lang")
        return dict(zip(reversed(tags.values()), reversed(tags), strict=True))

    @cached_property
    def hashes(self) -> dict[Element, Hash]:
        """By the element that holds the digest."""
        links = map(Link, self.elements("certificate", "previousReport", "linkedReport"))
        return {(link.children("value") or [link.element])[0]: claim for link in links if (claim := hash_of(link))}
