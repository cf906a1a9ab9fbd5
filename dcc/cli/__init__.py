"""The `dcc` command. Each command is a module of this package, and only the one called for is imported."""

from dcc.cli.running import main

__all__ = ["main"]
