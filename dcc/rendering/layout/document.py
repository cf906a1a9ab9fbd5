"""From the XML tree, and from nothing else, to the layout that every back end sets."""

from __future__ import annotations

from collections.abc import Sequence

from dcc.certificate.reading.reader import Certificate
from dcc.errors import InputError
from dcc.files.atomic import safe_name
from dcc.rendering.blocks import Document, Original
from dcc.rendering.extent import USUAL, Extent
from dcc.rendering.layout.cover import cover_of
from dcc.rendering.layout.results import Composer
from dcc.rendering.layout.sections import Sections
from dcc.rendering.localise import Localiser, choose_languages, tidy
from dcc.text import phrase

MAX_VALUES = 200_000  # some 700 pages
MAX_TEXT = 5_000_000  # characters, without the files inside the XML
MAX_NOTICES = 8  # listed on the cover

_FILES = ("dataBase64", "data", "Signature")


def _check_size(certificate: Certificate) -> None:
    hint = "take its numbers out with `dcc export`"
    values = sum(s.size + sum(len(region.columns) ** 2 for region in s.regions) for s in certificate.all_series)
    if values > MAX_VALUES:
        message = f"{values:,} values are past the limit of {MAX_VALUES:,} for pages"
        raise InputError(message, hint=hint, path=certificate.path)
    shown = (element for element in certificate.root.iter("{*}*") if not element.tag.endswith(_FILES))
    if len(certificate.xml) > MAX_TEXT and sum(len((e.text or "").strip()) for e in shown) > MAX_TEXT:
        message = f"the text is past the limit of {MAX_TEXT:,} characters for pages"
        raise InputError(message, hint=hint, path=certificate.path)


def lay_out(
    certificate: Certificate,
    languages: Sequence[str] | None = None,
    notices: Sequence[str] = (),
    *,
    attached: bool = True,
    extent: Extent = USUAL,
) -> Document:
    """`notices` are errors to warn of. `attached` says whether the XML goes with the pages."""
    _check_size(certificate)
    localise = Localiser(choose_languages(languages, certificate))
    composer = Composer(certificate, localise, extent)
    cover, laboratory = cover_of(composer, faulty=bool(notices))
    name = f"{safe_name(certificate.id)}.xml"
    note = phrase("The certificate is the XML file {name}, which is attached. These pages show its content.", name=name)
    faults = [tidy(notice)[:400] for notice in notices[:MAX_NOTICES]]
    if notices[MAX_NOTICES:]:
        faults.append(localise(phrase("and {count} more", count=len(notices) - MAX_NOTICES))[0])
    warning = phrase("This certificate has errors. Do not rely on it until the laboratory has corrected it.")
    sections = Sections(composer)
    colophon = sections.colophon()
    return Document(
        localise=localise,
        id=tidy(certificate.id),
        title=localise(phrase("Calibration certificate")),
        date=certificate.issued or certificate.finished,
        notice=localise(warning if notices else ""),
        faults=faults,
        cover=cover,
        body=list(sections.all(laboratory)),
        colophon=colophon,
        end=localise(phrase("End of the certificate")),
        original=Original(name, certificate.xml, certificate.sha256, localise(note)) if attached else None,
    )
