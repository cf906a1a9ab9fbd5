"""A certificate of any version as a typed, read-only, lazy view over its XML tree."""

from __future__ import annotations

import calendar
import datetime
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from os import PathLike, fspath
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias

from dcc.certificate.reading.data import Holder, Measurement, Quantity, Result, State, Statement, Table, Whole
from dcc.certificate.reading.embedded import attached_certificates, is_pdf
from dcc.certificate.reading.nodes import Attachment, Node, Words, by_name, parse_date
from dcc.certificate.reading.numbers import Series
from dcc.certificate.reading.parsing import DCC_2_1_0, MAX_CERTIFICATE_BYTES, Element, parse_certificate
from dcc.certificate.reading.parties import Contact, Equipment, Link, Signatory, Software
from dcc.certificate.reading.values import Numeric
from dcc.errors import InputError, choose_from
from dcc.files.source import check_size, read_bytes
from dcc.uncertainty.verdicts import worst

if TYPE_CHECKING:
    from dcc.certificate.reading.model.tables import ResultTable, TableModel


class HasCertificate(Protocol):
    """What `dcc.issue` returns."""

    @property
    def certificate(self) -> Certificate: ...


Source: TypeAlias = "str | PathLike[str] | bytes | Certificate | HasCertificate"

_SCHEMA_LOCATION = "{http://www.w3.org/2001/XMLSchema-instance}schemaLocation"
_LOCATED = re.compile(r"/dcc/v?([0-9]+\.[0-9]+\.[0-9]+[^/\s]*)/")
_PERIOD = re.compile(r"P(?:([0-9]{1,4})Y)?(?:([0-9]{1,5})M)?(?:([0-9]{1,6})D)?(?:T.*)?")
_OUTSIDE_RESULTS = ("{*}itemQuantity", "{*}measuringEquipmentQuantity", "{*}usedMethodQuantity")
_COORDINATES = ("{*}positionCoordinate1", "{*}positionCoordinate2", "{*}positionCoordinate3")


class Certificate(Holder):
    """A Digital Calibration Certificate. Get one from `read`."""

    def __init__(self, xml: bytes, path: str | None = None, *, pdf: bytes | None = None, attachment: str = "") -> None:
        super().__init__(parse_certificate(xml, path))
        self.path = path
        self.xml = xml  # byte for byte as read
        self.pdf = pdf  # the PDF that it was attached to
        self.attachment = attachment  # its name there
        # Methods, standards, conditions and metaData that hold for all measurements count as the certificate's own.
        if (shared := self.child("measurementResults")) is not None:
            self._children = by_name(shared) | self._children

    @property
    def root(self) -> Element:
        return self.element

    @cached_property
    def sha256(self) -> str:
        import hashlib

        return hashlib.sha256(self.xml).hexdigest()

    @property
    def located_version(self) -> str:
        """The version in the address of xsi:schemaLocation."""
        match = _LOCATED.search(self.element.get(_SCHEMA_LOCATION, ""))
        return match[1] if match else ""

    @cached_property
    def version(self) -> str:
        """The schema version, such as 3.3.0; "" if the file does not say."""
        stated = self.element.get("schemaVersion", "").strip() or self.located_version
        return stated or ("2.1.0" if DCC_2_1_0 in self.element.tag else "")

    @cached_property
    def administration(self) -> Node:
        """dcc:administrativeData, for what has no name of its own here."""
        return self.view(Node, "administrativeData") or Node(self.element.makeelement("absent"), self)

    @cached_property
    def core(self) -> Node:
        """dcc:coreData, for what has no name of its own here."""
        return self.administration.view(Node, "coreData") or Node(self.element.makeelement("absent"), self)

    @property
    def id(self) -> str:
        return self.core.string("uniqueIdentifier")

    @cached_property
    def name(self) -> Words:
        return Words()

    @property
    def languages(self) -> tuple[str, ...]:
        """The declared languages, the mandatory ones first."""
        codes = self.core.strings("mandatoryLangCodeISO639_1") + self.core.strings("usedLangCodeISO639_1")
        return tuple(dict.fromkeys(code.lower() for code in codes))

    @property
    def received(self) -> datetime.date | None:
        return parse_date(self.core.string("receiptDate"))

    @property
    def started(self) -> datetime.date | None:
        return parse_date(self.core.string("beginPerformanceDate"))

    @cached_property
    def finished(self) -> datetime.date | None:
        return parse_date(self.core.string("endPerformanceDate"))

    @cached_property
    def issued(self) -> datetime.date | None:
        return parse_date(self.core.string("issueDate"))

    @cached_property
    def recalibration(self) -> datetime.date | None:
        """When the next calibration is due: the earliest date stated, or period counted from `finished`."""
        stated = [*self.statements, *self.facts, *(fact for m in self.measurements for fact in m.facts)]
        due = [
            statement.date or _after(self.finished, statement.string("period"))
            for statement in stated
            if any(ref_type.startswith("basic_recalibration") for ref_type in statement.ref_types)
        ]
        return min(filter(None, due), default=None)

    @property
    def replaces(self) -> str:
        """The id of the certificate that this one amends or substitutes."""
        stated = self.core.string("reportAmendedSubstituted", "replacedUniqueIdentifier")
        # Before 3.3.0 there is no such element, and a previous report may be no more than last year's.
        words = " ".join(self.previous.ref_types).lower() if self.previous else ""
        return stated or (self.previous.id if self.previous and re.search("amend|substitut|replac", words) else "")

    @cached_property
    def previous(self) -> Link | None:
        return self.core.view(Link, "previousReport")

    @cached_property
    def laboratory(self) -> Contact | None:
        return self.administration.view(Contact, "calibrationLaboratory", "contact")

    @property
    def laboratory_code(self) -> str:
        return self.administration.string("calibrationLaboratory", "calibrationLaboratoryCode")

    @cached_property
    def customer(self) -> Contact | None:
        return self.administration.view(Contact, "customer")

    @cached_property
    def items(self) -> tuple[Equipment, ...]:
        return self.administration.views(Equipment, "items", "item")

    @cached_property
    def pieces(self) -> tuple[Equipment, ...]:
        """The items, each followed by its sub-items."""
        return tuple(_with_parts(self.items))

    @cached_property
    def signatories(self) -> tuple[Signatory, ...]:
        return self.administration.views(Signatory, "respPersons", "respPerson")

    @cached_property
    def statements(self) -> tuple[Statement, ...]:
        return tuple(Statement(e, self) for e in self.administration.children("statements", "statement"))

    @cached_property
    def dcc_software(self) -> tuple[Software, ...]:
        """What wrote the file."""
        return self.administration.views(Software, "dccSoftware", "software")

    @cached_property
    def measurements(self) -> tuple[Measurement, ...]:
        return self.views(Measurement, "measurementResults", "measurementResult")

    @property
    def _inner(self) -> Sequence[Node]:
        return self.measurements

    def walk(self) -> Iterator[Holder]:
        return iter(self._holders)

    @cached_property
    def _holders(self) -> list[Holder]:
        found: list[Holder] = []
        for statement in self.statements:
            found.append(statement)
            statement._gather(found)
        self._gather(found)
        return found

    @property
    def results(self) -> tuple[Result, ...]:
        return tuple(result for measurement in self.measurements for result in measurement.results)

    @cached_property
    def misplaced_results(self) -> tuple[Result, ...]:
        """Those that stand where no reader looks for them, such as inside a method."""
        in_place = {result.element for result in self.results}
        everywhere = (found for holder in self.children("measurementResults") for found in holder.iter("{*}result"))
        return tuple(Result(element, self) for element in everywhere if element not in in_place)

    @cached_property
    def table_model(self) -> TableModel:
        from dcc.certificate.reading.model.tables import TableModel

        return TableModel(self.measurements, self.pieces)

    @property
    def result_tables(self) -> Sequence[ResultTable]:
        """What the results mean, whatever their layout. Every use of a certificate's numbers starts from these."""
        return self.table_model.tables

    @cached_property
    def _whole(self) -> Whole:
        return _Whole(self)

    def result(self, key: str) -> Result:
        """The one result with this refType, name or id."""
        return self._only([result for result in self.results if result.matches(key)], key, self.results)

    @cached_property
    def verdict(self) -> str | None:
        """The worst verdict in the statements and results, or None. Superseded ones count only if they are all."""
        overall = {verdict for statement in (*self.statements, *self.facts) for verdict in statement.verdicts}
        judged = [holder for holder in self._data if holder.has_circumstances and _verdicts_on(holder)]
        could_matter = worst(overall) != worst(overall.union(*map(_verdicts_on, judged)))
        if could_matter and any(not quantity.as_found for quantity in self.quantities):
            judged = [holder for holder in judged if not holder.superseded]
        return worst(overall.union(*map(_verdicts_on, judged)))

    @cached_property
    def all_series(self) -> tuple[Series, ...]:
        """Every D-SI number in the file, wherever it stands."""
        numerics: list[Numeric] = [node for node in self.walk() if isinstance(node, Numeric)]
        numerics += [Numeric(e, self) for e in self.element.iter(*_OUTSIDE_RESULTS)]
        found = [s for n in numerics for s in (*n.series, n.relative_uncertainty) if s is not None]
        places = self.element.iter(*_COORDINATES)
        return (*found, *(Series(element, self) for element in places))

    @cached_property
    def attachments(self) -> tuple[Attachment, ...]:
        """Every file inside the XML, dcc:document among them."""
        holders = (name.getparent() for name in self.element.iter(self.element.tag.partition("}")[0] + "}fileName"))
        return tuple(Attachment(holder, self) for holder in holders if holder is not None)

    @property
    def signed(self) -> bool:
        """Whether there is a signature. `dcc.validate` says whether it is good."""
        return bool(self.children("Signature"))

    def __repr__(self) -> str:
        return f"<Certificate {self.id!r}, version {self.version or 'unknown'}>"


class _Whole:
    """Answers the views' questions about the certificate as a whole."""

    def __init__(self, certificate: Certificate) -> None:
        self.certificate = certificate

    def is_difference(self, quantity: Quantity) -> bool | None:
        column = self.certificate.table_model.column_of(quantity)
        return None if column is None else column.is_difference

    def is_index(self, quantity: Quantity) -> bool:
        place = self.certificate.table_model.place_of(quantity)
        return place is not None and any(index.column is place[1] for index in place[0].indices)

    def is_superseded(self, holder: Holder) -> bool:
        measurement = holder if isinstance(holder, Measurement) else holder.within(Measurement)
        if measurement is not None and measurement.marked_run == "initial":
            finals = [other for other in self.certificate.measurements if other.marked_run == "final"]
            if any(other.item in (measurement.item, None) or measurement.item is None for other in finals):
                return True
        return holder.state is State.AS_FOUND and self._measured_again

    @cached_property
    def _measured_again(self) -> bool:
        """Results that are only called "as found" hold, unless others follow: the item may never have been touched."""
        quantities = self.certificate.quantities
        found = {(q.ref_types, q.name.entries) for q in quantities if q.state is State.AS_FOUND}
        later = [q for q in quantities if q.state is not State.AS_FOUND and not q.in_budget]
        return any(q.state is State.AS_LEFT or (q.ref_types, q.name.entries) in found for q in later)

    @cached_property
    def _pieces(self) -> dict[str, Equipment]:
        return {piece.xml_id: piece for piece in self.certificate.pieces if piece.xml_id}

    def piece(self, ref_ids: Sequence[str]) -> Equipment | None:
        """The one piece that is meant. Of a set and its piece that is the piece; of several pieces, none."""
        named = {self._pieces[ref_id] for ref_id in ref_ids if ref_id in self._pieces}
        named -= {holder for piece in named for holder in piece.ancestors()}
        return named.pop() if len(named) == 1 else None

    def table_arrays(self, table: Table, language: str) -> dict[str, Any]:
        from dcc.certificate.reading.frames import arrays

        return arrays(table, language)

    def table_frame(self, table: Table, language: str) -> Any:
        from dcc.certificate.reading.frames import frame

        return frame(table, language)


def _verdicts_on(holder: Holder) -> set[str]:
    return {verdict for fact in holder.facts for verdict in fact.verdicts}


def _with_parts(items: Sequence[Equipment]) -> Iterator[Equipment]:
    for item in items:
        yield item
        yield from _with_parts(item.parts)


def discard(certificate: Certificate) -> None:
    """Untie the views of a certificate that nobody will use again. They are then freed at once, with their tree.

    Views and their parents hold each other, and the garbage collector takes a tenth of a validation to find that out.
    """
    for view in (*certificate.walk(), *certificate.all_series):
        view.parent = None
    for holder in (*certificate.items, *certificate.signatories, *certificate.measurements):
        vars(holder).clear()
    vars(certificate).clear()


def _after(start: datetime.date | None, period: str) -> datetime.date | None:
    match = _PERIOD.fullmatch(period)
    if start is None or not match or not any(match.groups()):
        return None
    years, months, days = (int(number or 0) for number in match.groups())
    year, month = divmod((start.year + years) * 12 + start.month - 1 + months, 12)
    try:
        day = min(start.day, calendar.monthrange(year, month + 1)[1])
        return datetime.date(year, month + 1, day) + datetime.timedelta(days)
    except (ValueError, OverflowError):
        return None


def read_all(source: Source, *, name: str | None = None) -> list[Certificate]:
    """Every certificate in a file: one for XML, and one or more for a PDF. `name` stands for bytes in messages."""
    if isinstance(source, Certificate):
        return [source]
    if not isinstance(source, str | PathLike | bytes | bytearray | memoryview):
        if not isinstance(made := getattr(source, "certificate", None), Certificate):
            raise InputError(f"a {type(source).__name__} is no certificate", hint="pass a path, bytes or a Certificate")
        return [made]
    if isinstance(source, bytes | bytearray | memoryview):
        data = bytes(source)
        check_size(len(data), MAX_CERTIFICATE_BYTES, "certificate", name)
    elif isinstance(source, str) and source.lstrip().startswith("<"):
        raise InputError("a string is taken as a path, and this one is XML", hint="pass bytes: text.encode()")
    else:
        data, name = read_bytes(source, MAX_CERTIFICATE_BYTES, "certificate"), name or fspath(source)
    if not is_pdf(data):
        return [Certificate(data, name)]
    return [Certificate(xml, name, pdf=data, attachment=key) for key, xml in attached_certificates(data, name).items()]


def read(source: Source, *, attachment: str | None = None) -> Certificate:
    """Read a DCC from XML, or from the PDF that it is attached to. It is not validated.

    If a PDF holds several, `attachment` picks one by its file name or its id.
    """
    found = read_all(source)
    names = [certificate.attachment or certificate.id for certificate in found]
    if attachment is not None:
        chosen = [certificate for certificate in found if attachment in (certificate.attachment, certificate.id)]
        if len(chosen) != 1:
            message = f"'{attachment}' names {len(chosen)} of the certificates here"
            raise InputError(message, hint=choose_from(attachment, names), path=found[0].path)
        return chosen[0]
    if len(found) > 1:
        hint = "take them out with `dcc export FILE -o FOLDER --attachments`, or pass attachment=NAME"
        raise InputError(f"this PDF holds {len(found)} certificates: {', '.join(names)}", hint=hint, path=found[0].path)
    return found[0]
