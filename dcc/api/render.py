"""`dcc.render` and `dcc.show`"""

from __future__ import annotations

from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from dcc.certificate.reading.reader import Certificate, Source, read, read_all
from dcc.errors import InputError
from dcc.files.atomic import refuse_existing, write_files
from dcc.rendering import outputs
from dcc.rendering.extent import Extent
from dcc.rendering.theme import load_theme
from dcc.validation.accepting import errors_in

_FORMATS = ("pdf", "html", "xml")


def format_of(output: str | PathLike[str] | None, given: str | None, known: Sequence[str]) -> str:
    """The format that was named, or else that of the output's suffix, or else the first."""
    kind = (given or (known[0] if output is None else Path(output).suffix)).lower().lstrip(".")
    kind = "html" if kind == "htm" else kind
    if kind not in known:
        listed = ", ".join(f".{name}" for name in known[:-1]) + f" or .{known[-1]}"
        message = f"cannot write the format '{kind}'" if kind else "the name does not say which format to write"
        raise InputError(message, hint=f"use {listed}", path=output)
    return kind


def render(
    certificate: Source,
    output: str | PathLike[str] | None = None,
    *,
    format: str | None = None,
    languages: Sequence[str] | None = None,
    theme: str | PathLike[str] | None = None,
    paper: str = "A4",
    force: bool = False,
    all_units: bool = False,
    complete: bool = False,
) -> bytes:
    """A certificate for people: "pdf" with the XML attached, "html", or "xml" with the PDF as its dcc:document.

    `format` defaults to the suffix of `output`, which is written if given. `languages` are one, or two side by side.
    A certificate with errors is rendered too, with a notice. `all_units` prints each unit of a hybrid, and `complete`
    also what is there only for programs.
    """
    kind = format_of(output, format, _FORMATS)
    if output is not None and not force:
        refuse_existing([Path(output)])
    certificate = read(certificate)
    if certificate.pdf is not None:  # new pages owe nothing to the earlier ones
        certificate = Certificate(certificate.xml, certificate.path)
    look: dict[str, Any] = {"languages": languages, "theme": load_theme(theme), "paper": paper}
    look |= {"notices": errors_in(certificate), "extent": Extent(all_units, complete)}
    if kind == "html":
        content = outputs.html_text(certificate, **look).encode()
    else:
        content = outputs.pdf_bytes(certificate, **look, attach=kind == "pdf")
    if kind == "xml":
        content = outputs.embed_pdf(certificate.xml, content)
    if output is not None:
        write_files({Path(output): content}, force=force)
    return content


def show(
    certificate: Source,
    *,
    languages: Sequence[str] | None = None,
    width: int = 100,
    colour: bool = False,
    all_units: bool = False,
    complete: bool = False,
) -> str:
    """A certificate as text for a terminal. Of a PDF that holds several, each in turn."""
    extent = Extent(all_units, complete)
    return "\n".join(
        outputs.terminal_text(
            each, languages=languages, notices=errors_in(each), width=width, colour=colour, extent=extent
        )
        for each in read_all(certificate)
    )
