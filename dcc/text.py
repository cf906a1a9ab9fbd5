"""Text in several languages: the user's own, and our fixed words from `templates/languages`."""

from __future__ import annotations

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from os import PathLike
from pathlib import Path

from dcc.resources import TEMPLATES

_LANGUAGES = TEMPLATES / "languages"


@dataclass(frozen=True)
class Phrase:
    """Our own words. The English wording is the key into each language's file."""

    english: str
    fields: Mapping[str, Text | int | float] = field(default_factory=dict)
    folder: Path | None = None  # of another package's translations


# A plain string is the same in every language; a mapping is by ISO 639-1 code.
Text = str | Mapping[str, str] | Phrase


def phrase(english: str, /, **fields: Text | int | float) -> Phrase:
    """Mark a literal for translation. `{name}` and `{name:.2f}` take the fields, with the language's decimal mark."""
    return Phrase(english, fields)


@dataclass(frozen=True)
class Translations:
    """Another package's fixed words: a folder with de.toml, fr.toml and so on, each with a table [phrases]."""

    folder: str | PathLike[str]

    def phrase(self, english: str, /, **fields: Text | int | float) -> Phrase:
        return Phrase(english, fields, Path(self.folder).resolve())


@cache
def _other_phrases(folder: Path, language: str) -> dict[str, str]:
    file = folder / f"{language}.toml"
    return dict(tomllib.loads(file.read_text(encoding="utf-8")).get("phrases", {})) if file.is_file() else {}


@cache
def languages() -> tuple[str, ...]:
    """The languages that our fixed words come in."""
    return tuple(sorted(file.parent.name for file in _LANGUAGES.glob("*/common.toml")))


@cache
def _catalogue(language: str) -> tuple[str, dict[str, str]]:
    """The decimal mark and the phrases of a language, which has a folder with a file for each theme."""
    mark = "."
    phrases: dict[str, str] = {}
    files = sorted((_LANGUAGES / language).glob("[!.]*.toml")) if language in languages() else []
    for file in files:
        content = tomllib.loads(file.read_text(encoding="utf-8"))
        mark = content.get("decimal_mark", mark)
        phrases |= content.get("phrases", {})
    return mark, phrases


def decimal_mark(language: str) -> str:
    return _catalogue(language)[0]


@dataclass(frozen=True)
class _Number:
    value: float
    mark: str

    def __format__(self, spec: str) -> str:
        text = format(self.value, spec or ("d" if isinstance(self.value, int) else ".12g"))
        return text.replace(".", self.mark).replace("-", "−")


def translate(text: Text, language: str) -> str:
    """The text in `language`, or else in English, or else in the first language that it has."""
    if isinstance(text, str):
        return text
    if not isinstance(text, Phrase):
        return text.get(language) or text.get("en") or next(iter(text.values()), "")
    mark, phrases = _catalogue(language)
    own = _other_phrases(text.folder, language) if text.folder else {}
    wording = own.get(text.english) or phrases.get(text.english, text.english)
    fields = {
        name: _Number(value, mark) if isinstance(value, int | float) else translate(value, language)
        for name, value in text.fields.items()
    }
    return wording.format_map(fields) if fields else wording


def joined(*parts: Text, separator: str = " ") -> Phrase:
    """Several texts as one, each in its own translation."""
    return Phrase(separator.join(f"{{p{i}}}" for i in range(len(parts))), {f"p{i}": p for i, p in enumerate(parts)})
