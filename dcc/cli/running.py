"""Run a command, and turn whatever it raises into text and an exit status."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence

from dcc.cli.console import complain, prepare_streams
from dcc.errors import DccError
from dcc.startup import own_the_process


def _run(arguments: list[str]) -> int:
    from dcc.cli.application import COMMANDS, application

    if sys.platform == "win32":
        from dcc.cli.wildcards import expanded

        arguments = list(expanded(arguments))
    application([name for name in arguments[:1] if name in COMMANDS] or COMMANDS)(arguments, prog_name="dcc")
    return 0


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status. This is the one place where exceptions become text."""
    if arguments is None:
        own_the_process()
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    prepare_streams()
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
