"""`dcc sign`"""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from dcc.cli.console import complain, say
from dcc.cli.options import Force
from dcc.doubts import gathering

if TYPE_CHECKING:
    from dcc.certificate.signatures.keys import Signer


KEY_HELP = "a PEM, DER or PKCS#12 file (.p12, .pfx), or a token's pkcs11: URI"
Certificates = Annotated[
    list[Path] | None,
    typer.Option(metavar="FILE", help="The key's certificate or its authorities': PEM, DER or .p7b. Repeatable."),
]
TimeAuthority = Annotated[str | None, typer.Option(metavar="URL", help="Get a timestamp from this RFC 3161 authority.")]


def ask_for_signer(key: str, certificates: Sequence[Path] | None = None) -> Signer:
    """A password or PIN comes from the environment or the keyboard. On the command line, others could read it."""
    from getpass import getpass

    from dcc.certificate.signatures.keys import PasswordError, is_token, load_signer
    from dcc.certificate.signatures.tokens import MissingPinError

    # Two variables, so that the password of a file never uses up one of a card's few attempts.
    secret = os.environ.get("DCC_TOKEN_PIN" if is_token(key) else "DCC_KEY_PASSWORD")
    try:
        return load_signer(key, certificates or (), secret)
    except (PasswordError, MissingPinError):
        if secret or not sys.stdin.isatty():
            raise
    return load_signer(key, certificates or (), getpass("PIN: " if is_token(key) else f"Password for {key}: "))


def command(
    file: Annotated[Path, typer.Argument(help="The certificate, as XML or in a PDF.")],
    key: Annotated[str, typer.Option("--key", metavar="KEY", help=f"The private key: {KEY_HELP}.")],
    cert: Certificates = None,
    timestamp: TimeAuthority = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="An .xml or .pdf file.  [default: FILE-signed.xml]")
    ] = None,
    force: Force = False,
) -> None:
    """Sign a certificate. A password or PIN is asked for, or taken from DCC_KEY_PASSWORD or DCC_TOKEN_PIN."""
    from dcc.api.sign import sign

    output = output or file.parent / f"{file.stem}-signed.xml"
    signer = ask_for_signer(key, cert)
    with gathering() as warnings:
        sign(file, output, key=signer, force=force, timestamp=timestamp)
    for warning in warnings:
        complain(f"warning: {warning}")
    say(f"{output}: signed by {signer.name}")
