"""What ISO/IEC 17025, section 7.8, asks of a certificate."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from dcc.certificate.reading.data import Holder, Quantity
from dcc.certificate.reading.nodes import Node, text_of
from dcc.certificate.reading.parsing import Element
from dcc.certificate.reading.parties import Contact, Method
from dcc.certificate.schemas.grammar import ordinal
from dcc.meaning.words import AS_FOUND, Term, says, terms_of
from dcc.validation.context import RuleContext, title
from dcc.validation.registry import Problem, rule

_TRACEABLE = re.compile(
    r"traceab|rückführ|rückgeführt|rueckfuehr|traçab|raccord|trazab|riferibil|cipm.mra"
    r"|(primary|national) standard|primärnormal|nationale. normal",
    re.IGNORECASE,
)
_CALIBRATION = re.compile(r"[ck]alibr|étalonn|taratura|compar|vergleich", re.IGNORECASE)
_ADDRESS = ("city", "street", "postOfficeBox", "further")


# What stands in a field to say that there is nothing to put there.
_VOID = re.compile(
    r"[\W_]*(n[./ ]?a|n[./ ]?d|k[. ]*a|s/n|nil|none|unknown|not (available|applicable|known|given|specified)"
    r"|keine?|ohne|unbekannt|entfällt|inconnue?|aucune?|sans|néant|desconocid[oa]|ningun[oa])?[\W_]*",
    re.IGNORECASE,
)


def _is_void(text: str) -> bool:
    return len(text) < 30 and bool(_VOID.fullmatch(text))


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


def _identities(context: RuleContext) -> Iterator[tuple[str, str, list[Element]]]:
    """What must be identified, the clause that asks for it, and the elements of which one must do so."""
    certificate = context.certificate
    yield "the certificate's id", "d", certificate.core.children("uniqueIdentifier")
    for party, what, letter in ((certificate.laboratory, "laboratory", "b"), (certificate.customer, "customer", "e")):
        yield f"the {what}'s name", letter, party.children("name", "content") if party else []
    yield (
        "the signatory's name",
        "o",
        [e for s in certificate.signatories for e in s.children("person", "name", "content")],
    )
    of_the_set = certificate.administration.children("items", "identifications", "identification", "value")
    for item in certificate.items:
        yield "the item's identification", "g", item.children("identifications", "identification", "value") + of_the_set


@rule("identity-void", "warning")
def identity_void(context: RuleContext) -> Iterator[Problem]:
    """Only "N/A", "-" or the like identifies the certificate, laboratory, customer, signatory or item."""
    for what, letter, elements in _identities(context):
        if all(_is_void(text_of(each)) for each in elements) and (written := list(filter(text_of, elements))):
            hint = "mark an item that has no serial number" if letter == "g" else "fill it in"
            message = f"{what} is only '{text_of(written[0])}'"
            yield Problem(written[0], message, f"{hint}; ISO/IEC 17025, 7.8.2.1 {letter} asks for it")


def _has_address(party: Contact) -> bool:
    return not all(_is_void(party.string("location", part)) for part in _ADDRESS)


@rule("address-missing", "warning")
def address_missing(context: RuleContext) -> Iterator[Problem]:
    """The laboratory has no address, or there is no way to reach the customer (7.8.2.1 b and e)."""
    laboratory, customer = context.certificate.laboratory, context.certificate.customer
    if laboratory and not _has_address(laboratory):
        yield Problem(laboratory.element, "the laboratory has no address", _asked("7.8.2.1 b"))
    if customer and not _has_address(customer) and _is_void(customer.email) and _is_void(customer.phone):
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

    for measurement in context.certificate.measurements:
        if not has(measurement) and not has(context.certificate):
            yield from islice(_uncovered(measurement.results, has), 1)


def _uncovered(nodes: Iterable[Node], has: Callable[[Holder], object]) -> Iterator[Quantity]:
    for node in nodes:
        if isinstance(node, Holder) and not has(node):
            if isinstance(node, Quantity) and node.series:
                yield node
            yield from _uncovered(node.content, has)


@rule("method-missing", "warning")
def method_missing(context: RuleContext) -> Iterator[Problem]:
    """No method is named for a result, or none but that of its uncertainty (7.8.2.1 f).

    The latter passes where a measurement standard is marked as such, which shows what the item was compared with."""
    for quantity in _lacking(context, lambda holder: not all(map(_is_of_uncertainty, holder.methods))):
        holders = [node for node in (quantity, *quantity.ancestors()) if isinstance(node, Holder)]
        if not any(holder.methods for holder in holders):
            yield Problem(quantity.element, f"no method is named for {title(quantity)}", _asked("7.8.2.1 f"))
        elif not any("basic_measurementStandard" in each.ref_types for holder in holders for each in holder.equipment):
            message = f"the only method named for {title(quantity)} is that of the uncertainty"
            yield Problem(
                quantity.element, message, "name the method of calibration; ISO/IEC 17025, 7.8.2.1 f asks for it"
            )


def _is_of_uncertainty(method: Method) -> bool:
    """Whether it is the paragraph on uncertainty, and does not speak of the calibration too."""
    if ref_types := method.element.get("refType"):
        return all(Term.UNCERTAINTY in terms_of(ref_type) for ref_type in ref_types.split())
    names = method.name.values()
    return any(Term.UNCERTAINTY in terms_of(name) for name in names) and not _CALIBRATION.search(" ".join(names))


@rule("as-found-missing", "warning")
def as_found_missing(context: RuleContext) -> Iterator[Problem]:
    """The item was adjusted or repaired, and nothing is said of its results before that (7.8.4.1 d).

    Without them, its owner cannot judge what was measured with it since the last calibration."""
    stated = {text_of(element): element for element in context.elements("status", "state")}
    after = next((status for status in stated if status.startswith("after")), None)
    if not after or any(status.startswith("before") for status in stated):
        return
    # A weighing instrument adjusts itself before its first run, as it does in use.
    if "NAWI_initialMeasurement" not in context.ref_types and not any(says(AS_FOUND, t) for t in context.texts):
        work = "a repair" if "Repair" in after else "an adjustment"
        hint = "add the results as found, or say why there are none; ISO/IEC 17025, 7.8.4.1 d asks for them"
        yield Problem(stated[after], f"there are results from after {work}, but none from before it", hint)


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
    if not _TRACEABLE.search("\n".join([context.ref_types, *context.texts])):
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
