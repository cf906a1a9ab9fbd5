"""Logo, colours and letterhead, from a TOML file."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from dcc.errors import Fault, InputError, Key, choose_from
from dcc.files.source import MEGABYTE, decode, read_bytes
from dcc.rendering.images import MAX_IMAGE_BYTES, MAX_PIXELS, Raster, read_raster
from dcc.resources import TEMPLATES

MAX_THEME_BYTES = MEGABYTE
MAX_THEME_TEXT = 600  # characters

PAPERS = {"A4": (595.276, 841.89), "Letter": (612.0, 792.0)}  # in points
_DEFAULT = TEMPLATES / "themes" / "default.toml"
_PICTURES = ("logo", "mark", "banner")
_TEXTS = ("letterhead", "footer")
_COLOUR = re.compile(r"#[0-9a-fA-F]{6}")


@dataclass(frozen=True)
class Colours:
    accent: str
    text: str
    muted: str
    rule: str
    shade: str
    good: str
    doubtful: str
    bad: str
    plot: tuple[str, ...]

    def of(self, tone: str) -> str:
        return str(getattr(self, tone or "text"))


@dataclass(frozen=True)
class Theme:
    colours: Colours
    letterhead: str = ""
    footer: str = ""
    logo: Raster | None = None
    mark: Raster | None = None
    banner: Raster | None = None


def paper_named(name: str) -> str:
    for paper in PAPERS:
        if paper.lower() == name.lower():
            return paper
    raise InputError(f"'{name}' is not a paper size", hint=f"use {' or '.join(PAPERS)}")


def _is_colour(value: object) -> bool:
    return isinstance(value, str) and bool(_COLOUR.fullmatch(value))


def _faults(given: dict[str, Any], colours: dict[str, Any]) -> Iterator[tuple[Key, str, str]]:
    for key, value in given.items():
        if key not in (*_PICTURES, *_TEXTS, "colours"):
            yield (key,), "unknown key", choose_from(key, (*_PICTURES, *_TEXTS, "colours"))
        elif key == "colours" and not isinstance(value, dict):
            yield (key,), "this must be a table", "write [colours] on a line of its own"
        elif key != "colours" and not (isinstance(value, str) and len(value) <= MAX_THEME_TEXT):
            yield (key,), f"this must be a text of at most {MAX_THEME_TEXT} characters", "write it in quotes"
    for key, value in given["colours"].items() if isinstance(given.get("colours"), dict) else ():
        if key not in colours:
            yield ("colours", key), "unknown key", choose_from(key, colours)
        elif key == "plot" and not (isinstance(value, list) and value and all(map(_is_colour, value))):
            yield ("colours", key), "this must be a list of colours", 'write it as in ["#1f5f9f", "#c8651b"]'
        elif key != "plot" and not _is_colour(value):
            yield ("colours", key), f"{value!r} is not a colour", 'write red, green and blue as in "#173f67"'


def _inside(path: Path, folder: str | PathLike[str] | None) -> Path:
    if folder is not None and not path.resolve().is_relative_to(Path(folder).resolve()):
        raise InputError(f"'{path.name}' is outside the job's folder", hint="put it beside the job")
    return path


def _picture(path: Path) -> Raster:
    raster = read_raster(read_bytes(path, MAX_IMAGE_BYTES, "picture"))
    if raster is None:
        hint = f"save it as PNG or JPEG, with at most {MAX_PIXELS // 10**6} megapixels"
        raise InputError("this picture cannot be drawn", hint=hint, path=path)
    return raster


def load_theme(path: str | PathLike[str] | None = None, *, confine_to: str | PathLike[str] | None = None) -> Theme:
    """A theme file over the default one. With `confine_to`, no file outside that folder is read."""
    settings = tomllib.loads(_DEFAULT.read_text(encoding="utf-8"))
    colours = settings.pop("colours")
    if path is not None:
        text = decode(read_bytes(_inside(Path(path), confine_to), MAX_THEME_BYTES, "theme"), path)
        try:
            given = tomllib.loads(text)
        except (tomllib.TOMLDecodeError, RecursionError) as error:
            hint = "put texts and colours in quotes, and write paths with /"
            raise InputError(f"this is not TOML: {error}", hint=hint, path=path) from None
        if faults := list(_faults(given, colours)):
            raise InputError.of(Fault(what, fix, str(path), _line(text, key), key) for key, what, fix in faults)
        colours |= given.pop("colours", {})
        for key, value in given.items():
            if key in _TEXTS:
                settings[key] = value
            elif value:
                settings[key] = _picture(_inside(Path(path).parent / re.sub(r"[\\\0]", "/", value), confine_to))
    return Theme(Colours(**colours | {"plot": tuple(colours["plot"])}), **settings)


def _line(text: str, key: Key) -> int | None:
    match = re.search(rf"^[ \t\[]*{re.escape(str(key[-1]))}[ \t]*[=\]]", text, re.MULTILINE)
    return text.count("\n", 0, match.start()) + 1 if match else None
