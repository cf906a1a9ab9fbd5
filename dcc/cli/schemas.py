"""`dcc schemas`"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from dcc.cli.console import say
from dcc.errors import InputError

app = typer.Typer(help="List, install and export the XML schemas.", no_args_is_help=True, rich_markup_mode=None)

_Version = Annotated[str | None, typer.Argument(help="One version, such as 3.3.0. Default: all.", show_default=False)]


@app.command("list")
def list_() -> None:
    """Show which schema judges each version."""
    from dcc.certificate.schemas.grammar import ordinal
    from dcc.certificate.schemas.store import VERSIONS, folder, installed_versions

    installed = installed_versions()
    for version in sorted({*VERSIONS, *installed}, key=lambda version: (ordinal(version), version)):
        say(f"{version}  installed  {folder() / version}" if version in installed else f"{version}  built-in")


@app.command()
def install(
    version: _Version = None,
    source: Annotated[
        str, typer.Option("--from", metavar="PLACE", help="A folder, a zip, or the address of a mirror of ptb.de.")
    ] = "https://www.ptb.de",
) -> None:
    """Install PTB's own XSD files, which then take precedence over the built-in schemas."""
    from dcc.certificate.schemas import installing, store

    for installed in installing.install(version, source):
        say(f"installed {installed} in {store.folder() / installed}")


@app.command()
def export(
    version: _Version = None,
    output: Annotated[Path, typer.Option("--output", "-o", help="The folder to write to.")] = Path(),
    force: Annotated[bool, typer.Option("--force", help="Overwrite existing files.")] = False,
) -> None:
    """Write the built-in schemas as XSD files for other tools: OUTPUT/dcc.xsd, or OUTPUT/VERSION/dcc.xsd for all."""
    from lxml import etree

    from dcc.certificate.schemas.store import VERSIONS, built_in, parse_xsd
    from dcc.files.atomic import write_files

    if version is not None and (version := version.removeprefix("v")) not in VERSIONS:
        raise InputError(f"there is no built-in schema {version}", hint=f"use one of: {', '.join(VERSIONS)}")
    folders = {version: output} if version else {each: output / each for each in VERSIONS}
    files = {
        place / name: etree.tostring(parse_xsd(content), pretty_print=True, xml_declaration=True, encoding="UTF-8")
        for each, place in folders.items()
        for name, content in built_in(each).files.items()
    }
    write_files(files, force=force)
    for place in folders.values():
        say(str(place / "dcc.xsd"))
