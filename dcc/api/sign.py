"""`dcc.sign`"""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from dcc.certificate.reading.reader import Certificate, Source, read
from dcc.certificate.signatures.keys import File, Signer, load_signer
from dcc.certificate.signatures.signing import sign_xml
from dcc.errors import InputError
from dcc.files.atomic import write_files
from dcc.validation.accepting import accepted


def sign(
    certificate: Source,
    output: str | PathLike[str] | None = None,
    *,
    key: File | Signer,
    certificates: Iterable[File] = (),
    password: str | bytes | None = None,
    force: bool = False,
) -> bytes:
    """Give a certificate an enveloped XAdES signature, and return the signed XML. One with errors is refused.

    `key` is a PEM or PKCS#12 file. `certificates` are the key's own, unless that file has it, and its authorities'.
    If `output` ends in .pdf, the signed certificate is rendered, with the XML attached.
    """
    path = None if output is None else Path(output)
    if path and path.suffix.lower() not in (".xml", ".pdf"):
        raise InputError("a signed certificate is XML or a PDF", hint="end the name in .xml or .pdf", path=path)
    files = [certificates] if isinstance(certificates, str | bytes | PathLike) else certificates
    signer = key if isinstance(key, Signer) else load_signer(key, files, password)
    unsigned = read(certificate)
    signed = sign_xml(unsigned.xml, signer, name=unsigned.path)
    accepted(unsigned)
    if path and path.suffix.lower() == ".pdf":
        from dcc.api.render import render

        render(Certificate(signed), path, force=force)
    elif path:
        write_files({path: signed}, force=force)
    return signed
