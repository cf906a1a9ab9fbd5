"""What ISO/IEC 17025, section 7.8, asks of a certificate."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from dcc.certificate.reading.data import Holder, Quantity
from dcc.certificate.reading.nodes import Node, text_of
from dcc.certificate.reading.parsing import Element
from dcc.certificate.schemas.grammar import ordinal
from dcc.validation.context import RuleContext, title
from dcc.validation.registry import Problem, rule

_TRACEABLE = re.compile(
    r"traceab|rückführ|rückgeführt|rueckfuehr|traçab|raccord|trazab|riferibil|cipm.mra"
    r"|(primary|national) standard|primärnormal|nationale. normal",
    re.IGNORECASE,
)
_ADDRESS = ("city", "street", "postOfficeBox", "further")


def _asked(clause: str) -> str:
    return f"add it; ISO/IEC 17025, {clause} asks for it"


def _name_of(holder: Element) -> Element:
    """The element where the name should be written."""
    content = holder.find(".//{*}name/{*}content")
    return holder if content is None else content


@rule("identity-missing", "error")
def identity_missing(context: RuleContext) -> Iterator[Problem]:
    """The certificate's id, or the name of the laboratory, the customer or the person who authorises it, is blank.

    The schema asks for these elements, but not that they hold anything (7.8.2.1 b, d, e and o)."""
    certificate = context.certificate
    if not certificate.id and (element := certificate.core.child("uniqueIdentifier")) is not None:
        yield Problem(element, "the certificate's id is blank", _asked("7.8.2.1 d"))
    for party, what, letter in ((certificate.laboratory, "laboratory", "b"), (certificate.customer, "customer", "e")):
        if party and not party.name:
            yield Problem(_name_of(party.element), f"the {what} has no name", _asked(f"7.8.2.1 {letter}"))
    if certificate.signatories and not any(signatory.name for signatory in certificate.signatories):
        yield Problem(_name_of(certificate.signatories[0].element), "no signatory has a name", _asked("7.8.2.1 o"))


@rule("item-unidentified", "error")
def item_unidentified(context: RuleContext) -> Iterator[Problem]:
    """An item has no name, or nothing that tells it from others of its kind (7.8.2.1 g)."""
    for item in context.certificate.items:
        if not item.name and not item.model and not item.description:
            yield Problem(_name_of(item.element), "the item has no name", _asked("7.8.2.1 g"))
            continue
        # An identification that is misplaced or absent is the schema's to report.
        values = item.element.findall(".//{*}identification/{*}value")
        if not any(map(text_of, values)) and (values or not context.schema):
            at = values[0] if values else item.element
            yield Problem(at, "the item has no serial number or other identification", _asked("7.8.2.1 g"))


@rule("address-missing", "warning")
def address_missing(context: RuleContext) -> Iterator[Problem]:
    """The laboratory has no address, or there is no way to reach the customer (7.8.2.1 b and e)."""
    laboratory, customer = context.certificate.laboratory, context.certificate.customer
    if laboratory and not any(laboratory.string("location", part) for part in _ADDRESS):
        yield Problem(laboratory.element, "the laboratory has no address", _asked("7.8.2.1 b"))
    if customer and not (
        any(customer.string("location", part) for part in _ADDRESS) or customer.email or customer.phone
    ):
        yield Problem(customer.element, "the customer has no address, e-mail or phone", _asked("7.8.2.1 e"))


@rule("issue-date-missing", "warning")
def issue_date_missing(context: RuleContext) -> Iterator[Problem]:
    """There is no date of issue (7.8.2.1 j), though the version, 3.2.0 or later, has a place for it."""
    certificate = context.certificate
    dated = certificate.core.child("issueDate") is not None or certificate.signed  # a signature may date it
    if not dated and context.schema and ordinal(certificate.version) >= (3, 2, 0):
        yield Problem(certificate.core.element, "there is no dcc:issueDate", _asked("7.8.2.1 j"))


def _lacking(context: RuleContext, has: Callable[[Holder], object]) -> Iterator[Quantity]:
    """Of each measurement, the first number for which neither it nor anything that holds it `has` something."""

    def covered(node: Node | None) -> bool:
        return isinstance(node, Holder) and (bool(has(node)) or covered(node.parent))

    for measurement in context.certificate.measurements:
        if not covered(measurement):
            yield from [q for q in measurement.quantities if q.series and not covered(q)][:1]


@rule("method-missing", "warning")
def method_missing(context: RuleContext) -> Iterator[Problem]:
    """No method is named for a result (7.8.2.1 f)."""
    for quantity in _lacking(context, lambda holder: holder.children("usedMethods", "usedMethod")):
        yield Problem(quantity.element, f"no method is named for {title(quantity)}", _asked("7.8.2.1 f"))


@rule("conditions-missing", "warning")
def conditions_missing(context: RuleContext) -> Iterator[Problem]:
    """No influence conditions are stated for a result (7.8.4.1 b)."""
    for quantity in _lacking(context, lambda holder: holder.conditions):
        yield Problem(quantity.element, f"no conditions are stated for {title(quantity)}", _asked("7.8.4.1 b"))


@rule("software-missing", "note")
def software_missing(context: RuleContext) -> Iterator[Problem]:
    """No software is named for a result."""
    for quantity in list(_lacking(context, lambda holder: holder.children("usedSoftware")))[:1]:
        yield Problem(
            quantity.element, f"no software is named for {title(quantity)}", "add dcc:usedSoftware, if any was used"
        )


@rule("traceability-missing", "warning")
def traceability_missing(context: RuleContext) -> Iterator[Problem]:
    """Nothing says how the results are traceable (7.8.4.1 c): no statement, and no standard that was used."""
    if context.elements("traceable", "certificate", "measuringEquipment"):
        return
    if not _TRACEABLE.search("\n".join([context.ref_types, *map(text_of, context.elements("content"))])):
        hint = "list the standards with their certificates; ISO/IEC 17025, 7.8.4.1 c asks for it"
        yield Problem(context.certificate.administration.element, "nothing says how the results are traceable", hint)


@rule("results-missing", "warning")
def results_missing(context: RuleContext) -> Iterator[Problem]:
    """The results hold no number that a program could read (7.8.2.1 m)."""
    measurements = context.certificate.measurements
    if measurements and not any(quantity.series for quantity in context.certificate.quantities):
        yield Problem(measurements[0].element, "the results hold no number", "give them as D-SI quantities")


@rule("amendment-id", "error")
def amendment_id(context: RuleContext) -> Iterator[Problem]:
    """A certificate says that it substitutes itself. A new one needs an id of its own (7.8.8.3)."""
    change = context.certificate.core.view(Node, "reportAmendedSubstituted")
    if (
        change
        and change.string("typeOfChange") == "substituted"
        and context.certificate.replaces == context.certificate.id
    ):
        message = f"the certificate '{context.certificate.id[:80]}' substitutes itself"
        yield Problem(change.child("replacedUniqueIdentifier"), message, "give the new certificate a new id")
