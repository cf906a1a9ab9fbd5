"""Which of the certificate's axes a controller's file means by X1, MX, X-ACHSE, x_axis, AX1 or joint0."""

from __future__ import annotations

import re

from dcc.compensation.controllers.base import AXIS_ORDER, ControllerSetup
from dcc.doubts import warn
from dcc.errors import InputError

_NUMBERED = re.compile(r"(AX|JOINT|J)[-_ ]?([0-9]{1,2})", re.IGNORECASE)
_AXIS_WORDS = re.compile("AXIS|ACHSE|AXE|ASSE|EJE|COMP")


def _spelled(name: str) -> str | None:
    """The one axis letter in a name. X2 is a second axis, such as the other side of a gantry, and so is not X."""
    words = re.findall("[A-Z]+[0-9]*", _AXIS_WORDS.sub(" ", name.upper()))
    possible = AXIS_ORDER if len(words) == 1 else "XYZ"  # in "table_a" or "screw_v1" the letter is no axis
    letters = [found for word in words if (found := re.fullmatch(f"M?([{possible}])([0-9]*)", word))]
    return letters[0][1] if len(letters) == 1 and letters[0][2] in ("", "1") else None


def _numbered(name: str, setup: ControllerSetup) -> str | None:
    """SINUMERIK counts its axes from 1, and LinuxCNC its joints from 0."""
    if not (found := _NUMBERED.search(name)):
        return None
    first = 1 if found[1].upper() == "AX" else 0
    by_number = [axis for axis in (*setup.numbers, *"XYZ") if setup.number(axis, first) == int(found[2])]
    if not by_number or by_number[0] in setup.named_by_user:
        return None
    axis = by_number[0]
    if axis not in setup.numbers:
        warn(f"'{name}' is taken to be the axis {axis}; confirm or correct that, as in --axis-names {axis}={name}")
    return axis


def axis_called(name: str, setup: ControllerSetup) -> str | None:
    """The letter of the axis, or None if the name does not tell."""
    for axis, own in setup.names.items():
        if own.lower() == name.lower():
            return axis
    letter = _spelled(name)
    if letter is None:
        return _numbered(name, setup)
    return letter if _spelled(setup.name(letter)) == letter else None


def unknown_axis(name: str) -> InputError:
    return InputError(f"cannot tell which axis '{name}' is", hint=f"say so, as in --axis-names X={name}")


def known_axis(name: str, setup: ControllerSetup) -> str:
    if (axis := axis_called(name, setup)) is None:
        raise unknown_axis(name)
    return axis
