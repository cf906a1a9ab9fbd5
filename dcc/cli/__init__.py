"""The `dcc` command. Each command is a module of this package, and only the one called for is imported."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Sequence

from dcc.cli.console import complain
from dcc.errors import DccError

# Each module has a function `command`, or a Typer `app` if it has subcommands.
COMMANDS = (
    "new", "issue", "validate", "show", "render", "export", "compensate", "correct", "compare",
    "sign", "upgrade", "schemas", "rules", "serve",
)  # fmt: skip


def _run(arguments: list[str]) -> int:
    from dcc.cli.application import application

    application([name for name in arguments[:1] if name in COMMANDS] or COMMANDS)(arguments, prog_name="dcc")
    return 0


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status. This is the one place where exceptions become text."""
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a console that lacks µ must not stop the command
            stream.reconfigure(errors="backslashreplace")
    try:
        return _run(arguments)
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else 0
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # as with `| head`; nor may the last flush complain
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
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
