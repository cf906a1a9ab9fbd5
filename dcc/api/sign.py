"""`dcc.sign`"""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from dcc.certificate.reading.reader import Certificate, Source, read
from dcc.certificate.signatures.keys import File, Signer, load_signer
from dcc.certificate.signatures.pades import sign_pdf
from dcc.certificate.signatures.signing import refuse_unsignable, sign_xml
from dcc.errors import InputError
from dcc.files.atomic import refuse_existing, write_files
from dcc.validation.accepting import accepted


def sign(
    certificate: Source,
    output: str | PathLike[str] | None = None,
    *,
    key: File | Signer,
    certificates: Iterable[File] = (),
    password: str | bytes | None = None,
    force: bool = False,
    timestamp: str | None = None,
) -> bytes:
    """Give a certificate an enveloped XAdES signature, and return the signed XML. One with errors is refused.

    `key` is a PEM, DER or PKCS#12 file, or a `pkcs11:` URI, whose PIN is `password`. `certificates` are the key's own,
    unless it comes with the key, and its authorities'. `timestamp` is the address of a time authority.
    If `output` ends in .pdf, the signed certificate is rendered with the XML attached, and the PDF is signed too.
    """
    path = None if output is None else Path(output)
    if path and path.suffix.lower() not in (".xml", ".pdf"):
        raise InputError("a signed certificate is XML or a PDF", hint="end the name in .xml or .pdf", path=path)
    if path and not force:
        refuse_existing([path])
    files = [certificates] if isinstance(certificates, str | bytes | PathLike) else certificates
    signer = (key if isinstance(key, Signer) else load_signer(key, files, password)).stamped_by(timestamp)
    unsigned = read(certificate)
    refuse_unsignable(unsigned)
    signed = sign_xml(accepted(unsigned).xml, signer, name=unsigned.path)
    if path and path.suffix.lower() == ".pdf":
        from dcc.api.render import render

        write_files({path: sign_pdf(render(Certificate(signed), format="pdf"), signer)}, force=force)
    elif path:
        write_files({path: signed}, force=force)
    return signed
