"""Printing for commands. Text from a user's file stays text: it cannot steer the terminal."""

from __future__ import annotations

import sys

from dcc.characters import STEERING, escaped


def harmless(text: str) -> str:
    return escaped(text, STEERING)


def say(text: str) -> None:
    print(harmless(text))


def complain(text: str) -> None:
    print(harmless(text), file=sys.stderr)
