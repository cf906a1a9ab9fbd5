"""`dcc sign`"""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from dcc.cli.console import say
from dcc.cli.options import Force

if TYPE_CHECKING:
    from dcc.certificate.signatures.keys import Signer


def ask_for_signer(key: Path, certificates: Sequence[Path] | None = None) -> Signer:
    """The password comes from DCC_KEY_PASSWORD or the keyboard. On the command line, other users could read it."""
    from getpass import getpass

    from dcc.certificate.signatures.keys import PasswordError, load_signer

    password = os.environ.get("DCC_KEY_PASSWORD")
    try:
        return load_signer(key, certificates or (), password)
    except PasswordError:
        if password or not sys.stdin.isatty():
            raise
    return load_signer(key, certificates or (), getpass(f"Password for {key}: "))


def command(
    file: Annotated[Path, typer.Argument(help="The certificate, as XML or in a PDF.")],
    key: Annotated[Path, typer.Option(metavar="FILE", help="The private key: PEM, or PKCS#12 (.p12, .pfx).")],
    cert: Annotated[
        list[Path] | None,
        typer.Option(metavar="PEM", help="The key's certificate, or one of its authorities. Repeatable."),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="An .xml or .pdf file.  [default: FILE-signed.xml]")
    ] = None,
    force: Force = False,
) -> None:
    """Sign a certificate. A key's password is asked for, or taken from DCC_KEY_PASSWORD."""
    from dcc.api.sign import sign

    output = output or file.parent / f"{file.stem}-signed.xml"
    signer = ask_for_signer(key, cert)
    sign(file, output, key=signer, force=force)
    say(f"{output}: signed by {signer.name}")
