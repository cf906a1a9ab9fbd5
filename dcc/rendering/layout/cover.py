"""The first page: who calibrated what, for whom and when, with which verdict, and who signs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from dcc.certificate.reading.cells import Title
from dcc.certificate.reading.nodes import Attachment, Node
from dcc.certificate.reading.parties import Contact, Equipment, Identification, Signatory
from dcc.rendering.blocks import Block, Cover, Entry, Paragraph, Verdict
from dcc.rendering.images import Raster
from dcc.rendering.layout.details import LABELS, Details
from dcc.rendering.localise import VERDICTS, LocalisedText
from dcc.text import phrase

_MOST_ITEMS = 6  # named on the cover
_ON_THE_COVER = ("accreditation", "amendment")  # in the refType of a statement
_PLACES = {"laboratory": phrase("In the laboratory"), "customer": phrase("At the customer's site")}


def _entry(
    details: Details, label: Title | LocalisedText, text: Title | LocalisedText, style: str = "body"
) -> list[Entry]:
    body = details.line(text, style=style)
    return [Entry(details.localise(label), tuple(body))] if body else []


def _contact(details: Details, label: Title, contact: Contact | None) -> list[Entry]:
    if contact is None:
        return []
    details.said.add(contact.element)
    lines, rest = details.contact(contact)
    body = [*map(Paragraph, lines), *rest]
    return [Entry(details.localise(label), tuple(body))] if body else []


def _identifications(details: Details, node: Node) -> Iterator[Entry]:
    for identification in node.views(Identification, "identifications", "identification"):
        details.said.add(identification.element)
        label, value = details.identification(identification)
        yield Entry(label, (*details.line(value), *details.about(identification, ("issuer", "value", "description"))))


def _item(details: Details, item: Equipment) -> Iterator[Entry]:
    yield from _entry(details, phrase("Calibration item"), item.name, "strong")
    if item.manufacturer:
        details.said.add(item.manufacturer.element)
        lines, rest = details.contact(item.manufacturer)
        if body := [*details.line(details.localise.join(lines)), *rest]:
            yield Entry(details.localise(LABELS["manufacturer"]), tuple(body))
    yield from _entry(details, LABELS["model"], details.take(item, "model"))
    yield from _identifications(details, item)


def _items(details: Details) -> Iterator[Entry]:
    items, localise = details.certificate.items, details.localise
    whole = details.certificate.administration.view(Equipment, "items")
    if whole and len(items) == 1 and localise(whole.name) in (localise.nothing, localise(items[0].name)):
        yield from _item(details, items[0])
        yield from _identifications(details, whole)
    elif whole is not None:
        names: list[Title | LocalisedText] = [
            localise.bracketed(item.name, item.serial) for item in items[:_MOST_ITEMS]
        ]
        more = [phrase("and {count} more", count=len(items) - _MOST_ITEMS)] if items[_MOST_ITEMS:] else []
        body = [*details.line(whole.name, style="strong"), *(Paragraph(localise(name)) for name in [*names, *more])]
        yield Entry(localise(phrase("Calibration item")), tuple(body))
        yield from _identifications(details, whole)


def _dates(details: Details) -> Iterator[Entry]:
    certificate, core, localise = details.certificate, details.certificate.core, details.localise
    yield from _entry(details, phrase("Date of receipt"), details.take(core, "receiptDate"))
    days = dict.fromkeys(details.take(core, name) for name in ("beginPerformanceDate", "endPerformanceDate"))
    yield from _entry(details, phrase("Date of calibration"), localise.join(days, " – "))
    place = details.take(core, "performanceLocation")
    yield from _entry(details, phrase("Place of calibration"), _PLACES.get(place) or localise.token(place))
    if certificate.recalibration:
        yield from _entry(details, phrase("Next calibration"), certificate.recalibration.isoformat())
    replaced = details.take(core, "reportAmendedSubstituted", "replacedUniqueIdentifier")
    amended = details.take(core, "reportAmendedSubstituted", "typeOfChange") == "amended"
    label = phrase("Amends certificate") if amended else phrase("Replaces certificate")
    yield from _entry(details, label, replaced, "strong")


def _signatory(details: Details, signatory: Signatory) -> tuple[LocalisedText, LocalisedText]:
    main = details.take(signatory, "mainSigner") in ("true", "1")
    role = details.take(signatory, "role") or (phrase("Main signatory") if main else "")
    return details.localise(signatory.name), details.localise(role)


def _logo(details: Details, laboratory: Contact | None) -> Raster | None:
    """A picture in the laboratory's contact, unless words go with it that would then be lost."""
    file = laboratory.view(Attachment, "descriptionData") if laboratory else None
    raster = details.raster(file) if file else None
    if file and raster and not file.description:
        details.said.add(file.element)
    return raster


def cover_of(details: Details, *, faulty: bool) -> tuple[Cover, list[Block]]:
    """The cover, and what the laboratory's contact holds that has no place on it. A faulty one gets no green."""
    certificate, localise = details.certificate, details.localise
    logo = _logo(details, certificate.laboratory)
    lines, rest = details.contact(certificate.laboratory) if certificate.laboratory else ([], [])
    details.said.update([certificate.laboratory.element] if certificate.laboratory else [])
    named = bool(certificate.laboratory and certificate.laboratory.name)
    marks = [
        (phrase("Certificate no."), details.take(certificate.core, "uniqueIdentifier") or "–"),
        (
            phrase("Laboratory code"),
            details.take(certificate.administration, "calibrationLaboratory", "calibrationLaboratoryCode"),
        ),
        (phrase("Date of issue"), details.take(certificate.core, "issueDate")),
    ]
    customer = [
        *_contact(details, phrase("Customer"), certificate.customer),
        *_identifications(details, certificate.core),
    ]
    groups: Sequence[list[Entry]] = [list(_items(details)), customer, list(_dates(details))]
    verdict = None
    if certificate.verdict:
        words, tone = VERDICTS[certificate.verdict]
        verdict = Verdict(
            localise(phrase("Overall verdict")), localise(words), "muted" if faulty and tone == "good" else tone
        )
    first = [s for s in certificate.statements if any(word in " ".join(s.ref_types).lower() for word in _ON_THE_COVER)]
    statements = [details.entry(statement) for statement in first]
    details.said.update(statement.element for statement in first)
    signatories = sorted(certificate.signatories, key=lambda signatory: not signatory.main)
    cover = Cover(
        lines[0] if named else localise.nothing,
        lines[named:],
        logo,
        [(localise(label), localise(text)[0]) for label, text in marks if text],
        [group for group in groups if group],
        verdict,
        statements,
        [_signatory(details, signatory) for signatory in signatories],
        localise(phrase("Responsible for this certificate")),
    )
    return cover, rest
