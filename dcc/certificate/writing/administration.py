"""`dcc:administrativeData`: who calibrated what, for whom, when and where, and the laboratory's statements."""

from __future__ import annotations

import tomllib
from collections.abc import Iterable, Sequence
from functools import cache

from dcc._version import NAME, __version__
from dcc.certificate.writing.writer import Element, Writer, add, add_given
from dcc.resources import SCHEMAS
from dcc.settings.administrative import AdministrativeData, CalibratedItem, Party, Standard
from dcc.text import Text, phrase

_NORM = "ISO/IEC 17025:2017"


def write_software(writer: Writer, parent: Element, others: Iterable[tuple[str, str]] = ()) -> None:
    for name, release in [(NAME, f"v{__version__}"), *others]:
        add(writer.titled(parent, "software", name), "release", release)


@cache
def _vocabulary() -> dict[str, dict[str, str]]:
    return tomllib.loads((SCHEMAS / "reftypes.toml").read_text(encoding="utf-8"))


def declare_namespaces(writer: Writer, parent: Element, root: Element) -> None:
    """Declare the namespace of every refType in the certificate, those of other packages' procedures too."""
    used = {word.partition("_")[0] for element in root.iter() for word in element.get("refType", "").split()}
    for namespace in sorted(used):
        entry = _vocabulary().get(namespace, {})
        element = writer.titled(parent, "refTypeDefinition", entry.get("name", namespace))
        add_given(element, namespace=namespace, link=entry.get("link", f"urn:dcc-metrology:reftypes:{namespace}"))


def _identifications(writer: Writer, parent: Element, *entries: tuple[str, str | None, Text, str]) -> None:
    given = [entry for entry in entries if entry[1]]
    holder = add(parent, "identifications") if given else parent
    for issuer, value, name, ref_type in given:
        element = add(holder, "identification", ref_type=ref_type)
        add_given(element, issuer=issuer, value=value)
        writer.name(element, name)


def write_core(writer: Writer, parent: Element, administrative: AdministrativeData) -> None:
    core, element = administrative.certificate, add(parent, "coreData")
    add(element, "countryCodeISO3166_1", administrative.laboratory.country)
    for language in core.languages:
        add(element, "usedLangCodeISO639_1", language)
    add_given(element, mandatoryLangCodeISO639_1=core.languages[0], uniqueIdentifier=core.id)
    _identifications(writer, element, ("customer", core.order, phrase("Order no."), "basic_orderNo"))
    add_given(element, receiptDate=core.received, beginPerformanceDate=core.started, endPerformanceDate=core.finished)
    add_given(element, performanceLocation=core.location, issueDate=core.issued)
    if core.amends:
        change = add(element, "reportAmendedSubstituted")
        add_given(change, typeOfChange=core.amends.kind, replacedUniqueIdentifier=core.amends.id)


def _make(writer: Writer, element: Element, thing: CalibratedItem | Standard, inventory: str | None = None) -> None:
    if thing.manufacturer:
        writer.titled(element, "manufacturer", thing.manufacturer)
    add_given(element, model=thing.model)
    serial = ("manufacturer", thing.serial, phrase("Serial no."), "basic_serialNo")
    _identifications(writer, element, serial, ("customer", inventory, phrase("Inventory no."), "basic_inventoryNo"))


def write_item(writer: Writer, parent: Element, item: CalibratedItem) -> None:
    _make(writer, writer.titled(add(parent, "items"), "item", item.name, about=item.description), item, item.inventory)


def write_standard(writer: Writer, parent: Element, standard: Standard) -> None:
    element = writer.titled(parent, "measuringEquipment", standard.name, "basic_measurementStandard")
    if standard.certificate_id:
        link = add(element, "certificate")
        writer.name(link, standard.issuer or phrase("Calibration certificate"), "referral")
        # "analogue" is how PTB's good practice marks a certificate that is not at hand as a file.
        procedure = "SHA256" if standard.sha256 else "analogue"
        add_given(link, referralID=standard.certificate_id, procedure=procedure, value=standard.sha256 or "analogue")
    _make(writer, element, standard)


def _contact(writer: Writer, parent: Element, tag: str, party: Party) -> None:
    element = writer.titled(parent, tag, party.name)
    add_given(element, eMail=party.email, phone=party.phone)
    location = add(element, "location")
    add_given(location, street=party.street, postCode=party.postcode, city=party.city, state=party.state)
    add(location, "countryCode", party.country)
    writer.text(location, "further", party.further)


def write_parties(writer: Writer, parent: Element, administrative: AdministrativeData) -> None:
    laboratory = add(parent, "calibrationLaboratory")
    add_given(laboratory, calibrationLaboratoryCode=administrative.laboratory.code)
    _contact(writer, laboratory, "contact", administrative.laboratory)
    persons = add(parent, "respPersons")
    for position, signatory in enumerate(administrative.signatories):
        element = add(persons, "respPerson")
        add_given(writer.titled(element, "person", signatory.name), eMail=signatory.email)
        add_given(element, role=signatory.role, mainSigner=None if position else "true")
    _contact(writer, parent, "customer", administrative.customer)


def write_statements(
    writer: Writer,
    parent: Element,
    administrative: AdministrativeData,
    standards: Sequence[Standard],
    verdict: str | None,
) -> None:
    holder, core = add(parent, "statements"), administrative.certificate

    def state(name: Text | None, text: Text | None, ref_type: str = "", **before: object) -> Element:
        """`before` are the children that the schema puts ahead of the declaration."""
        element = add(holder, "statement", ref_type=ref_type)
        if name:
            writer.name(element, name)
        add_given(element, **before)
        writer.text(element, "declaration", text)
        return element

    if core.amends:
        replaced = (
            phrase(
                "This certificate amends certificate {id}. Reason: {reason}",
                id=core.amends.id,
                reason=core.amends.reason,
            )
            if core.amends.kind == "amended"
            else phrase(
                "This certificate replaces certificate {id}. Reason: {reason}",
                id=core.amends.id,
                reason=core.amends.reason,
            )
        )
        state(phrase("Amendment"), replaced, "certificate_amendment", norm=_NORM, reference="7.8.8")
    if verdict:
        overall = phrase("The overall verdict is that of the least favourable result for which limits are stated.")
        add(
            state(phrase("Conformity"), overall, "basic_conformity", norm=_NORM, reference="7.8.6"),
            "conformity",
            verdict,
        )
    if administrative.laboratory.accreditation:
        state(phrase("Accreditation"), administrative.laboratory.accreditation, "basic_accreditation")
    if core.traceability or any(standard.certificate_id for standard in standards):
        chain = core.traceability or phrase(
            "The results are traceable through the certificates of the standards listed."
        )
        state(
            phrase("Metrological traceability"),
            chain,
            "basic_traceability",
            traceable="true",
            norm=_NORM,
            reference="7.8.4.1",
        )
    if core.place:
        state(phrase("Place of calibration"), core.place, "certificate_place")
    if administrative.item.condition:
        state(phrase("Condition of the item"), administrative.item.condition, "certificate_itemCondition")
    if core.recalibration:
        agreed = phrase("Date of the next calibration, as agreed with the customer.")
        add(state(phrase("Recalibration"), agreed, "basic_recalibration"), "date", core.recalibration)
    scope = phrase(
        "The results relate only to the item calibrated, at the time of calibration. "
        "This certificate may be reproduced only in full, unless the laboratory approves otherwise."
    )
    state(phrase("Scope of the results"), scope, "certificate_scope", norm=_NORM, reference="7.8.2.1")
    for own in administrative.statements:
        state(own.name, own.text, norm=own.norm)
    for spelling, unit in writer.non_si_units.items():
        add_given(state(phrase("Unit outside the SI"), None), nonSIDefinition=unit.definition, nonSIUnit=spelling)
