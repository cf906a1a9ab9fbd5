"""The `dcc` command. Each command is a module of this package, and only the one called for is imported."""

from __future__ import annotations

import io
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated

import typer

from dcc._version import __version__
from dcc.cli.console import complain
from dcc.errors import DccError

# Each module has a function `command`, or a Typer `app` if it has subcommands.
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


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status. This is the one place where exceptions become text."""
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a console that lacks µ must not stop the command
            stream.reconfigure(errors="backslashreplace")
    try:
        application([name for name in arguments[:1] if name in COMMANDS] or COMMANDS)(arguments, prog_name="dcc")
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else 0
    except DccError as error:
        complain(str(error))
        return error.exit_status
    except OSError as error:
        complain(f"{error.filename or 'dcc'}: {error.strerror or error}")
        return DccError.exit_status
    except Exception as error:
        failure = DccError.unexpected(error)
        complain(str(failure))
        return failure.exit_status
    return 0
