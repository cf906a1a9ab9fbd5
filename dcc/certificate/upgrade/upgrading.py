"""Rewrite a certificate of version 2.x or 3.x as the latest, keeping every number as it is written."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from lxml import etree

from dcc._version import __version__
from dcc.certificate.reading.nodes import local_name, text_of
from dcc.certificate.reading.parsing import DCC, DCC_2_1_0, Element, parse_certificate
from dcc.certificate.reading.reader import Certificate
from dcc.certificate.schemas.checking import check
from dcc.certificate.schemas.grammar import NAMESPACES, ordinal
from dcc.certificate.schemas.store import LATEST, built_in, find
from dcc.certificate.upgrade import texts
from dcc.certificate.upgrade.editing import SI, Change, Editor, append, make, take_out
from dcc.certificate.upgrade.steps import STEPS
from dcc.errors import CertificateError, Fault, InputError

_OLD_NAMESPACES = {DCC_2_1_0: DCC, DCC_2_1_0.removesuffix("DCC") + "SI": SI, f"{SI}/smartcom/d-si/v1_0_1": SI}
_LOCATION = "{http://www.w3.org/2001/XMLSchema-instance}schemaLocation"
_SHOWN = 10


@dataclass(frozen=True)
class Upgraded:
    xml: bytes = field(repr=False)
    original_version: str
    changes: tuple[Change, ...] = ()
    warnings: tuple[str, ...] = ()


def _in_current_namespaces(certificate: Certificate) -> Element:
    """lxml cannot rename a namespace, so that is done in the bytes, which also keeps the line numbers."""
    data = certificate.xml
    for old, new in _OLD_NAMESPACES.items():
        for encoding in ("ascii", "utf-16-le", "utf-16-be"):
            for quote in "\"'":
                data = data.replace(f"{quote}{old}{quote}".encode(encoding), f"{quote}{new}{quote}".encode(encoding))
    return parse_certificate(data, certificate.path)


def _numbers(root: Element) -> Counter[tuple[str, str]]:
    leaves = (element for element in root.iter(f"{{{SI}}}*") if not any(map(local_name, element)))
    return Counter((local_name(leaf), text_of(leaf)) for leaf in leaves if "unit" not in local_name(leaf).lower())


def _set_version(editor: Editor, version: str) -> None:
    root = editor.root
    words = root.get(_LOCATION, "").split()
    others = [
        w
        for pair in zip(words[::2], words[1::2], strict=False)
        if pair[0] not in (DCC, SI, *_OLD_NAMESPACES)
        for w in pair
    ]
    root.set(_LOCATION, " ".join([DCC, f"{DCC}/v{LATEST}/dcc.xsd", *others]))
    root.set("schemaVersion", LATEST)
    editor.note(f"the version and the schema's address went from {version} to {LATEST}")


def _add_software(editor: Editor) -> None:
    for software in editor.all("dccSoftware"):
        release = "v" + ".".join(re.findall("[0-9]+", __version__)[:3])
        append(software, make("software", make("name", make("content", "dcc upgrade")), make("release", release)))
        editor.note("dcc was added to the software that wrote the file", software)


def _check_valid(root: Element, certificate: Certificate) -> None:
    if errors := check(root, find(LATEST) or built_in(LATEST)):
        listed = "".join(f"\n  line {error.line}: {error.message}" for error in errors[:_SHOWN])
        hint = "mend these in the original, or ask its issuer to; an upgrade invents nothing"
        raise CertificateError(f"the result would not be valid {LATEST}:{listed}", hint=hint, path=certificate.path)


def upgrade(certificate: Certificate, answers: Mapping[str, str]) -> Upgraded:
    """`answers` say what the old version left open, by an element's name, or by `name:line`."""
    version = certificate.version
    if not (2,) <= ordinal(version) <= ordinal(LATEST):
        found = f"is of version {version}" if version else "does not say which version it is"
        hint = f"only versions from 2.1.0 to {LATEST} can be upgraded; `dcc validate` says more"
        raise CertificateError(f"the certificate {found}", hint=hint, path=certificate.path)
    root = _in_current_namespaces(certificate)
    editor, before, warnings = Editor(root, answers), _numbers(root), []
    if version == LATEST:
        texts.units(editor)
        if not editor.changes:
            _check_valid(root, certificate)
            return Upgraded(certificate.xml, version)
    else:
        _set_version(editor, version)
    _add_software(editor)
    if root.nsmap != certificate.root.nsmap:
        editor.note("the namespaces became those of today")
    for signature in list(root.iterchildren(f"{{{NAMESPACES['ds']}}}Signature")):
        editor.note("the signature was removed", signature)
        take_out(signature)
        warnings = ["a signature does not survive an upgrade: keep the original as the signed record, or sign anew"]
    for since, steps in STEPS.items():
        for step in steps if ordinal(version) < ordinal(since) else ():
            step(editor)
    texts.strings(editor, root)
    texts.units(editor)
    if editor.questions:
        raise InputError.of(Fault(message, hint, certificate.path, line) for line, message, hint in editor.questions)
    _check_valid(root, certificate)
    if _numbers(root) != before:
        raise CertificateError("the upgrade would change a number", hint="please report this", path=certificate.path)
    warnings += [f"nothing needed the answer for '{key}'" for key in answers if key not in editor.used]
    if certificate.pdf is not None:
        warnings.append("only the XML was upgraded; the PDF still holds the original")
    xml = b'<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root.getroottree(), encoding="UTF-8") + b"\n"
    return Upgraded(xml, version, tuple(editor.changes), tuple(warnings))
