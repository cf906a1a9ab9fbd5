"""Printing for commands. Text from a user's file stays text: it cannot steer the terminal."""

from __future__ import annotations

import codecs
import io
import os
import re
import sys
import unicodedata

from dcc.characters import STEERING, escaped

_PLAIN_SPELLINGS = {
    "−": "-", "–": "-", "—": "-", "‰": "o/oo", "…": "...", "×": "x", "·": "*", "±": "+/-", "≤": "<=", "≥": ">=",
    "≈": "~", "√": "sqrt", "∞": "inf", "→": "->", "↑": "^", "↓": "v", "′": "'", "″": "''", "’": "'", "°": "deg",
    "µ": "u", "μ": "u", "Ω": "Ohm", "\u2126": "Ohm", "\xa0": " ", "\u2009": " ", "\u202f": " ",
    "─": "-", "━": "-", "═": "=", "│": "|",
}  # fmt: skip
_EXPONENT = re.compile("[⁺⁻⁰¹²³⁴-⁹]+")


def _spelt_plainly(error: UnicodeError) -> tuple[str, int]:
    """For a character that the output's code page lacks: a plain spelling, or else its number."""
    assert isinstance(error, UnicodeEncodeError)
    text, at = error.object, error.start
    character = text[at]
    exponent = _EXPONENT.match(text, at)
    if exponent and not (at and _EXPONENT.match(text[at - 1])):  # 10⁻⁶ must not become 10-6
        return "^" + unicodedata.normalize("NFKC", exponent[0]).replace("−", "-"), exponent.end()
    if "₀" <= character <= "₉":
        return unicodedata.normalize("NFKC", character), at + 1
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, "")):
        name = greek[2].replace("LAMDA", "LAMBDA")
        return _PLAIN_SPELLINGS.get(character, name.lower() if greek[1] == "SMALL" else name.title()), at + 1
    return _PLAIN_SPELLINGS.get(character) or character.encode("unicode_escape").decode(), at + 1


def prepare_streams() -> None:
    """No character may stop a command, and a minus must read as one."""
    codecs.register_error("dcc-plain", _spelt_plainly)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives its console all of Unicode, but a file or a pipe only an old code page.
            in_old_code_page = sys.platform == "win32" and not stream.isatty() and "PYTHONIOENCODING" not in os.environ
            stream.reconfigure(encoding="utf-8" if in_old_code_page else None, errors="dcc-plain")


def harmless(text: str) -> str:
    return escaped(text, STEERING)


def say(text: str) -> None:
    print(harmless(text))


def complain(text: str) -> None:
    print(harmless(text), file=sys.stderr)
