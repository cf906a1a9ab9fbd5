"""The Typer application."""

from __future__ import annotations

from collections.abc import Sequence
from importlib import import_module
from typing import Annotated

import typer

from dcc._version import __version__

# Each is a module with a function `command`, or with a Typer `app` if it has subcommands.
COMMANDS = (
    "new", "issue", "validate", "show", "render", "export", "compensate", "correct", "compare",
    "sign", "upgrade", "schemas", "rules", "serve",
)  # fmt: skip


def _print_version(asked: bool) -> None:
    if asked:
        print(f"dcc {__version__}")
        raise typer.Exit


def _options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    """Issue, validate and apply Digital Calibration Certificates."""


def application(names: Sequence[str] = COMMANDS) -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_options)
    for name in names:
        module = import_module(f"dcc.cli.{name}")
        if hasattr(module, "app"):
            app.add_typer(module.app, name=name)
        else:
            app.command(name)(module.command)
    return app
