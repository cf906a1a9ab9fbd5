"""A certificate under examination, with what several rules need found once."""

from __future__ import annotations

import datetime
import re
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from lxml import etree

from dcc.certificate import schemas
from dcc.certificate.data import Condition, Holder, Measurement, Quantity, Result, Statement, Table
from dcc.certificate.nodes import Node
from dcc.certificate.numbers import Part, Series
from dcc.certificate.parsing import Element
from dcc.certificate.parties import Link
from dcc.certificate.reader import Certificate
from dcc.certificate.values import Numeric
from dcc.validation.columns import Column
from dcc.validation.links import Hash, hash_of

if TYPE_CHECKING:
    from dcc.certificate.signatures.verifying import Verdict
    from dcc.validation.policy import Policy

# What a column is, by its refType without the namespace, or else by its whole name.
_ROLES = {
    "reference": "referencevalue, reference value, bezugswert, referenzwert",
    "nominal": "nominalvalue, nominal value, nennwert",
    "measured": "measuredvalue, measurementvalue, indicatedvalue, indicationvalue, measured value, indicated value, "
    "indication, messwert, anzeigewert",
    "error": "measurementerror, indicationerror, errorofindication, measurement error, error of indication, "
    "indication error, messabweichung",
    "correction": "correction, measurementcorrection, korrektion",
}
_ROLE_OF = {word: role for role, words in _ROLES.items() for word in words.split(", ")}
_A_CHANGE = re.compile(
    r"differ|delta|[Δδ]|devia|abweich|error|fehler|erreur|écart|desvia|corr|korr|drift|gradient|stabil|homogen|uniform"
    r"|offset|change|änderung|rise|hyster|varia|fluct|schwank|uncert|unsicher|resolution|auflösung|coeff|koeff|bias"
)


class Options(NamedTuple):
    """How to judge. It travels to the workers, so it holds contents and no paths."""

    strict: bool = False
    policy: Policy | None = None
    trust: tuple[bytes, ...] = ()  # certificates, in DER
    on: datetime.date | None = None  # the day of the check; by default today

    @property
    def day(self) -> datetime.date:
        return self.on or datetime.date.today()


@lru_cache(maxsize=1024)
def _words(ref_type: str) -> tuple[str, ...]:
    return tuple(word.rpartition("_")[2].lower() for word in ref_type.split())


def words(element: Element) -> tuple[str, ...]:
    """An element's refTypes in small letters and without their namespaces, which drift."""
    return _words(element.get("refType", ""))


def role(quantity: Numeric) -> str:
    """reference, nominal, measured, error, correction or nothing."""
    for word in words(quantity.element) or [name.casefold() for _, name in quantity.name.entries]:
        if word in _ROLE_OF:
            return _ROLE_OF[word]
    return ""


def may_be_difference(quantity: Node) -> bool:
    """Whether anything in its refTypes or names says that this is a change of something, and not its level."""
    return bool(_A_CHANGE.search(" ".join([*words(quantity.element), *quantity.name.values()]).lower()))


def title(node: Node) -> str:
    """What to call a quantity or table in a message."""
    name = " ".join(str(node.name).split())[:60] or " ".join(node.ref_types)[:60]
    return f"'{name}'" if name else "this table" if isinstance(node, Table) else "this quantity"


@lru_cache
def _search(namespace: str, attribute: str) -> Any:
    return etree.XPath(f"descendant::dcc:*/@{attribute}", namespaces={"dcc": namespace.strip("{}")})


class Group(NamedTuple):
    """Quantities that stand side by side: the columns of a table, or the data of a result, condition or statement."""

    holder: Holder
    quantities: list[Quantity]
    roles: dict[str, list[Quantity]]


class Subject:
    def __init__(self, certificate: Certificate, options: Options) -> None:
        self.certificate, self.options = certificate, options
        self.root = certificate.root
        self.schema = schemas.find(certificate.version)
        self.namespace = self.root.tag.partition("}")[0] + "}"
        self.signatures: list[Verdict] = []
        self.statements: list[Statement] = []
        self.conditions: list[Condition] = []
        self.tables: list[Table] = []
        self.quantities: list[Quantity] = []
        self.groups: dict[Holder, Group] = {}
        self.results: set[Holder] = set()  # all that is part of a result itself, not of its conditions or metaData
        for node in certificate.walk():
            self._sort(node)
        self.series = certificate.all_series
        self._attributes: dict[str, list[Any]] = {}
        self._columns: dict[tuple[Series, Part], Column | None] = {}

    def _sort(self, node: Holder) -> None:
        parent = node.parent
        if isinstance(node, Quantity) and isinstance(parent, Holder):
            self.quantities.append(node)
            group = self.groups.get(parent) or self.groups.setdefault(parent, Group(parent, [], {}))
            group.quantities.append(node)
            if known := role(node):
                group.roles.setdefault(known, []).append(node)
        elif isinstance(node, Table):
            self.tables.append(node)
        elif isinstance(node, Statement):
            self.statements.append(node)
            return
        elif isinstance(node, Condition):
            self.conditions.append(node)
            return
        if isinstance(node, Measurement | Result) or parent in self.results:
            self.results.add(node)

    def elements(self, *names: str) -> list[Element]:
        """All elements of the DCC's own namespace with one of these names."""
        return list(self.root.iter(*[self.namespace + name for name in names]))

    def group(self, quantity: Numeric) -> Group | None:
        return self.groups.get(quantity.parent) if isinstance(quantity.parent, Holder) else None

    def column(self, series: Series, part: Part = "value") -> Column | None:
        key = series, part
        if key not in self._columns:
            self._columns[key] = Column.of(series, part)
        return self._columns[key]

    def columns(self, quantity: Numeric, part: Part = "value") -> list[Column]:
        """The real values, or another part, of each member of a hybrid that can be read."""
        return [
            column
            for member in quantity.members
            if len(member) == 1 and not member[0].is_complex and (column := self.column(member[0], part))
        ]

    def first(self, quantity: Numeric | None, part: Part = "value") -> Column | None:
        found = self.columns(quantity, part) if quantity else None
        return found[0] if found else None

    @cached_property
    def numerics(self) -> list[Numeric]:
        """Every quantity with numbers, those that describe items and equipment too."""
        return list(dict.fromkeys(series.parent for series in self.series if isinstance(series.parent, Numeric)))

    @cached_property
    def uncertain(self) -> list[Series]:
        return [series for series in self.series if "expanded" in series.fields or "standard" in series.fields]

    @cached_property
    def contents(self) -> list[Element]:
        return self.elements("content")

    @cached_property
    def texts(self) -> dict[Element, list[str | None]]:
        """Each element that holds text, with the language of each of its paragraphs."""
        found: dict[Any, list[str | None]] = {}
        for content in self.contents:
            found.setdefault(content.getparent(), []).append(content.get("lang"))
        return found

    @cached_property
    def languages(self) -> dict[str, Element]:
        """The languages of the texts, each with the first text in it."""
        codes = dict.fromkeys(code for tags in self.texts.values() for code in tags if code is not None)
        return {code: next(c for c in self.contents if c.get("lang") == code) for code in codes}

    @cached_property
    def hashes(self) -> list[Hash]:
        links = self.elements("certificate", "previousReport", "linkedReport")
        return [claim for element in links if (claim := hash_of(Link(element)))]

    def attributes(self, name: str) -> list[Any]:
        """The values of this attribute on the DCC's own elements. Each knows its element by `getparent()`."""
        if name not in self._attributes:
            self._attributes[name] = _search(self.namespace, name)(self.root)
        return self._attributes[name]
