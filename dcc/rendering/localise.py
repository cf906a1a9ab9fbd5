"""Text and numbers as a page shows them, in one language or two."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from typing import TypeAlias

from dcc.certificate.reading.cells import Title, say
from dcc.certificate.reading.reader import Certificate
from dcc.characters import STEERING
from dcc.errors import InputError
from dcc.rendering.symbols import MARKED, with_symbols
from dcc.text import Phrase, decimal_mark, languages, phrase
from dcc.units import symbol

# Plain text, never markup, once for each language of the document.
LocalisedText: TypeAlias = tuple[str, ...]

_NUMBER = re.compile(r"([+±-]?)([0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE]([+-]?[0-9]{1,4}))?")
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_INVISIBLE = re.compile("[\u00ad\u200b\u2060\ufeff\ufe00-\ufe0f]")
_WRAPPED_LINE = 60  # a longer line that ends in mid-sentence was broken by an editor

VERDICTS = {
    "pass": (phrase("pass"), "good"),
    "conditionalPass": (phrase("conditional pass"), "doubtful"),
    "noFail": (phrase("no fail"), "doubtful"),
    "conditionalFail": (phrase("conditional fail"), "bad"),
    "noPass": (phrase("no pass"), "bad"),
    "fail": (phrase("fail"), "bad"),
}
_TOKENS: dict[str, Phrase] = {
    **{verdict: words for verdict, (words, _) in VERDICTS.items()},
    "true": phrase("yes"),
    "false": phrase("no"),
    "normal": phrase("normal"),
    "rectangular": phrase("rectangular"),
    "triangular": phrase("triangular"),
    "arcsine": phrase("arcsine"),
    "student-t": phrase("Student's t"),
    "beforeAdjustment": phrase("Before adjustment"),
    "afterAdjustment": phrase("After adjustment"),
    "beforeRepair": phrase("Before repair"),
    "afterRepair": phrase("After repair"),
    "laboratory": phrase("Laboratory"),
    "laboratoryBranch": phrase("Branch of the laboratory"),
    "customerBranch": phrase("Branch of the customer"),
    "calibrationLaboratory": phrase("Laboratory"),
    "customer": phrase("Customer"),
    "manufacturer": phrase("Manufacturer"),
    "owner": phrase("Owner"),
    "other": phrase("Other"),
}


def code_of(character: str) -> str:
    return f"[U+{ord(character):04X}]"


def tidy(text: str) -> str:
    """Without the indentation and wrapping of the XML file, and with control characters made visible."""
    lines = [" ".join(re.split(r"[ \t]+", line.strip())) for line in re.split(r"\r\n?|[\n\u2028\u2029]", text)]
    joined = lines[:1]
    for earlier, line in pairwise(lines):
        wrapped = len(earlier) > _WRAPPED_LINE and earlier[-1] not in ".:!?" and line[:1].isalnum()
        joined += [" " if wrapped else "\n", line] if line else []
    visible = STEERING.sub(lambda match: code_of(match[0]), _INVISIBLE.sub("", "".join(joined).strip()))
    return unicodedata.normalize("NFC", visible)


def number(token: str, mark: str = ".") -> str:
    """The digits as written, with the decimal mark, a true minus and a power of ten. Anything else stays as it is."""
    match = _NUMBER.fullmatch(token)
    if not match:
        return MARKED.sub(lambda found: code_of(found[0]), tidy(token))
    sign, digits, exponent = match.groups()
    power = f"\u00a0×\u00a010{str(int(exponent)).translate(_SUPERSCRIPT)}" if exponent and int(exponent) else ""
    return sign.replace("-", "−") + ("0" if digits[0] == "." else "") + digits.rstrip(".").replace(".", mark) + power


def percent(token: str, mark: str = ".") -> str | None:
    """A probability in per cent, with the same digits."""
    return number(f"{Decimal(token).scaleb(2):f}", mark) if re.fullmatch(r"\+?[01]?\.?[0-9]{1,20}", token) else None


def unit_symbol(dsi: str) -> str:
    return tidy(symbol(dsi))


def with_unit(text: str, unit: str) -> str:
    return text + unit if unit in ("", "°", "′", "″") else f"{text}\u00a0{unit}"


class Localiser:
    """The languages of a document. Numbers take the decimal mark of the first."""

    def __init__(self, codes: Sequence[str], *, symbols: bool = False) -> None:
        """With `symbols`, c_xy gets a subscript. That is for results: in a serial number it would be a change."""
        self.languages, self._symbols = tuple(codes), symbols
        self.mark = decimal_mark(codes[0])
        self.nothing: LocalisedText = ("",) * len(codes)

    def __call__(self, text: Title | LocalisedText) -> LocalisedText:
        if isinstance(text, tuple):
            return text
        texts = (MARKED.sub(lambda match: code_of(match[0]), tidy(say(text, code))) for code in self.languages)
        return tuple(map(with_symbols, texts) if self._symbols else texts)

    @cached_property
    def literal(self) -> Localiser:
        """The same languages, for text that is to stand as typed."""
        return Localiser(self.languages)

    def join(self, parts: Iterable[Title | LocalisedText], separator: str = ", ") -> LocalisedText:
        said = [self(part) for part in parts]
        return tuple(separator.join(part[at] for part in said if part[at]) for at in range(len(self.languages)))

    def labelled(self, label: Title | LocalisedText, text: Title | LocalisedText) -> LocalisedText:
        said = []
        for name, words, code in zip(self(label), self(text), self.languages, strict=True):
            colon = "\u00a0:" if code == "fr" else ":"
            said.append(f"{name.rstrip(': ')}{colon} {words}" if name and words else name or words)
        return tuple(said)

    def bracketed(self, text: Title | LocalisedText, addition: Title | LocalisedText) -> LocalisedText:
        pairs = zip(self(text), self(addition), strict=True)
        return tuple(f"{first} ({second})" if first and second else first or second for first, second in pairs)

    def token(self, token: str) -> LocalisedText:
        """One of the schema's fixed words, such as conditionalPass, in plain language."""
        return self(_TOKENS.get(token, token))

    def number(self, token: str) -> str:
        return number(token, self.mark)


def choose_languages(asked: Sequence[str] | None, certificate: Certificate) -> list[str]:
    """Those asked for, or else the certificate's first two."""
    written = (element.get("lang", "").strip().lower() for element in certificate.root.iter("{*}content"))
    declared, used = certificate.languages, [code for code in dict.fromkeys(written) if code]
    if not asked:
        # A template declares languages that it has no text in, and some files have text in none that they declare.
        return ([code for code in declared if code in used] or used or list(declared) or ["en"])[:2]
    given = [asked] if isinstance(asked, str) else asked
    codes = list(dict.fromkeys(code for text in given for code in re.split(r"[\s,+]+", text.lower()) if code))
    known = sorted({*languages(), *declared, *used})
    for code in codes or [""]:
        if code not in known:
            raise InputError(f"there is no text in the language '{code}'", hint=f"use one of: {', '.join(known)}")
    if len(codes) > 2:
        raise InputError(f"{len(codes)} languages do not fit side by side", hint="choose one or two")
    return codes


def choose_language(asked: str | None, certificate: Certificate) -> str:
    """The one asked for, or else English if the certificate has it."""
    codes = choose_languages([asked] if asked else None, certificate)
    return "en" if not asked and ("en" in codes or "en" in certificate.languages[2:]) else codes[0]
