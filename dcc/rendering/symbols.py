"""Symbols such as c_xy and alpha_S, as they are printed: an italic letter with an upright subscript.

Text passes through the layout as plain strings. So that each character keeps its role when a line is broken, an italic
or lowered one is moved into one of Unicode's two planes for private use, and the back ends move it back.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from itertools import groupby
from typing import Literal, TypeAlias

Setting: TypeAlias = Literal["", "italic", "subscript"]

SUBSCRIPT_SIZE, SUBSCRIPT_DROP = 0.72, 0.17  # of the size of the text
MARKED = re.compile("[\U000f0000-\U0010ffff]")

_PLANE = 0x10000
_ITALIC, _SUBSCRIPT = 15, 16
_PLANES: dict[int, Setting] = {_ITALIC: "italic", _SUBSCRIPT: "subscript"}
_LETTER = r"[A-Za-z\u0391-\u03c9]"
# Not within a longer word, a path or a file's name.
_SYMBOL = re.compile(rf"(?<![\w./\\@-])({_LETTER}{{1,7}}[0-9]?)((?:_(?:{_LETTER}|[0-9]){{1,10}}){{1,3}})(?![\w@]|\.\w)")
_LONGEST_BASE = 2  # letters, as in Ra or dT


def _greek(word: str) -> str | None:
    case = "CAPITAL" if word.istitle() else "SMALL"
    try:
        letter = unicodedata.lookup(f"GREEK {case} LETTER {word.upper().replace('LAMBDA', 'LAMDA')}")
    except KeyError:
        return None
    return letter if word.istitle() or word.islower() else None


def _moved(text: str, plane: int) -> str:
    return "".join(chr(ord(character) + plane * _PLANE) for character in text)


def _set(match: re.Match[str]) -> str:
    base = _greek(match[1]) or match[1]
    if len(base) > _LONGEST_BASE:
        return match[0]
    subscripts = [_greek(word) or word for word in match[2].split("_")[1:]]
    return _moved(base, _ITALIC) + _moved(",".join(subscripts), _SUBSCRIPT)


def with_symbols(text: str) -> str:
    # A name may be a symbol alone, or begin with one, as in "alpha: Coefficient of expansion".
    first, colon, rest = text.partition(": ")
    if first.islower() and first.isalpha() and (letter := _greek(first)):
        text = _moved(letter, _ITALIC) + colon + rest
    return _SYMBOL.sub(_set, text) if "_" in text else text


def unmarked(character: str) -> tuple[str, Setting]:
    plane, code = divmod(ord(character), _PLANE)
    return (chr(code), _PLANES[plane]) if plane in _PLANES else (character, "")


def stretches(text: str) -> Iterator[tuple[str, Setting]]:
    for setting, characters in groupby(map(unmarked, text), key=lambda pair: pair[1]):
        yield "".join(character for character, _ in characters), setting


def as_typed(text: str) -> str:
    """For where nothing can be lowered."""
    return "".join(f"_{part}" if setting == "subscript" else part for part, setting in stretches(text))
