"""An uncertainty or a limit as a data sheet writes it: "30 mK", "0.05 % of reading + 3 digits", "Q[20 nm, 0.2 ppm]"."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from dcc.doubts import warn
from dcc.errors import InputError, UnitError
from dcc.meaning.shares import INDICATION, VALUE, ShareDecision, decide_share, is_logarithmic, is_ratio, known_base
from dcc.units import Unit, parse_dsi, parse_unit
from dcc.units.parse import split_number

if TYPE_CHECKING:
    from dcc.units.quantities import Quantity

DIGIT = "resolution"  # what a digit is a multiple of
MAX_AMOUNT_LENGTH = 500

_QUADRATURE = re.compile(r"Q\s*[\[(](.*)[\])]", re.DOTALL)
_DIGITS = re.compile(r"digits?|dgts?\.?|counts?|lsd|digit\(s\)|dígitos?", re.IGNORECASE)
_ABSOLUTE = re.compile(r"(.*?)\s*\b(?:absolute?|abs\.?)", re.DOTALL)
_OF = re.compile(r"(.*?)\s*(?:\b(?:of(?: the)?|vo[mn]|de(?: la)?|du)\s+|\bv\.\s*)(.+)", re.DOTALL | re.IGNORECASE)
_RATIO_AND_WORD = re.compile(r"(%|‰|pp[mb]|\w+/\w+(?=\s))\s*(.+)", re.DOTALL)
_HUMIDITY = re.compile(r"%\s*(r\.?\s*[hf]|h\.?\s*r)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Part:
    """A number with its unit. One that is `of` something is a share of that; a digit is one of the resolution."""

    number: float
    unit: Unit
    of: str | None = None
    absolute: bool = False  # said outright, as in "2 % absolute" or "2 %RH"

    @property
    def size(self) -> float:
        """In coherent SI units, as a difference: 0.1 for 0.1 °C, and 0.02 for 2 %."""
        return self.number * self.unit.scale

    def beside(self, unit: Unit, *, size: float | None = None, is_share: bool = False) -> ShareDecision:
        """Whether it is a share, where it stands beside a value in `unit`."""
        if self.of or self.absolute:
            return ShareDecision(relative=self.of is not None)
        if not self.number:
            return ShareDecision(relative=is_ratio(self.unit))
        return decide_share(self.unit, unit, size=size, is_share=is_share)

    def is_share_beside(self, unit: Unit, *, size: float | None = None, is_share: bool = False) -> bool:
        """The same, with a warning where it could have been meant the other way."""
        decision = self.beside(unit, size=size, is_share=is_share)
        if not decision.sure:
            warn(self._doubt(unit, decision))
        return decision.relative

    def in_unit(self, unit: Unit) -> float:
        """An absolute part as a difference in `unit`."""
        if not self.unit.same_kind(unit):
            found = f"'{self.unit}' is" if self.unit.symbol else "a number without a unit is"
            hint = f"give it in a unit such as {unit}" if unit.symbol else "give a plain number, or one in %"
            raise UnitError(f"{found} not the same kind of quantity as '{unit}'", hint=hint)
        if self.unit.difference == unit.difference:
            return self.number
        return self.number * (self.unit.scale / unit.scale)

    def _doubt(self, unit: Unit, decision: ShareDecision) -> str:
        if not self.unit.symbol:
            taken = f"{self.in_unit(unit):g} {unit}"
            return f"{self.number:g} has no unit, so beside a value in {unit} it is {taken}; write its unit"
        if is_logarithmic(unit):
            return (
                f"an amount in {self.unit} beside a level in {unit} is taken as a share of that number, not of the "
                f'power or the voltage; give it in dB, or write "1 {self.unit} of value" if that is meant'
            )
        value = f"a value in {unit}" if unit.symbol else "a small plain number"
        taken = "a share of it" if decision.relative else "absolute"
        return (
            f"an amount in {self.unit} beside {value} is taken as {taken}; "
            f'write "1 {self.unit} absolute" or "1 {self.unit} of value" to say which'
        )


@dataclass(frozen=True)
class Amount:
    """Parts that add linearly, or in quadrature."""

    terms: tuple[Part | Amount, ...]
    in_quadrature: bool = False
    text: str = field(default="", compare=False)  # as it was written

    @classmethod
    def parse(cls, text: str) -> Amount:
        if len(text) > MAX_AMOUNT_LENGTH:
            message = f"an amount of {len(text)} characters is past the limit of {MAX_AMOUNT_LENGTH}"
            raise InputError(message, hint="shorten it")
        bare = re.sub(r"^(±|\+/-|\+-)\s*", "", text.strip())
        if bare.startswith("(") and _closing(bare) == len(bare) - 1:
            bare = bare[1:-1]
        return cls(tuple(_term(piece) for piece in _split(bare, "+")), text=text.strip())

    @property
    def parts(self) -> Iterator[Part]:
        for term in self.terms:
            yield from term.parts if isinstance(term, Amount) else [term]

    @property
    def single(self) -> Part | None:
        """Its one part, if it is no sum."""
        return self.terms[0] if len(self.terms) == 1 and isinstance(self.terms[0], Part) else None

    @property
    def negative(self) -> bool:
        return any(part.number < 0 for part in self.parts)

    @property
    def unit(self) -> Unit:
        """The unit that it has when no value says otherwise: that of its absolute part."""
        parts = list(self.parts)
        absolute = [part for part in parts if not part.beside(Unit()).relative]
        return (absolute or parts)[0].unit.difference

    def is_relative(self, unit: Unit) -> bool:
        """Whether any part is a share, beside a value in `unit`."""
        return any(part.beside(unit).relative for part in self.parts)

    def total(self, size_of: Callable[[Part], Any]) -> Any:
        """Add up the parts, whose sizes may be numbers or arrays."""
        sizes = [term.total(size_of) if isinstance(term, Amount) else size_of(term) for term in self.terms]
        return sum(size * size for size in sizes) ** 0.5 if self.in_quadrature else sum(sizes)

    def size(self, value: Any, unit: Unit, *, bases: Mapping[str, Any] | None = None, is_share: bool = False) -> Any:
        """Its size beside a number or an array in `unit`, as a difference in that unit. A doubt is warned of.

        A share is of the number as written, also in °C. `bases` has what else it may be of, such as the span, in
        `unit` too. A share of something that is not there is refused; `value` may be None.
        """
        known = {VALUE: value, INDICATION: value, **(bases or {})}
        largest = None if value is None else _largest(value)

        def size_of(part: Part) -> Any:
            if not part.is_share_beside(unit, size=largest, is_share=is_share):
                return part.in_unit(unit)
            base = known.get(part.of or VALUE)
            if base is None:
                raise nothing_to_refer_to(part, f"give it in {unit}")
            return part.size * abs(base)

        return self.total(size_of)

    def at(self, value: Quantity) -> Quantity:
        """`size`, for a pint quantity."""
        import numpy as np

        from dcc.units.quantities import quantity, unit_of

        unit = unit_of(value)
        return quantity(np.zeros(np.shape(value.magnitude)) + self.size(value.magnitude, unit), unit.difference)


def nothing_to_refer_to(part: Part, hint: str) -> InputError:
    if part.of == DIGIT and not part.unit.factors:
        return InputError(f"'{part.number:g} digits' needs a resolution, and there is none", hint=hint)
    share = f"{part.number:g} {part.unit.symbol}".strip()
    return InputError(f"{share} is a share of the {part.of or VALUE}, and there is none", hint=hint)


def _largest(value: Any) -> float:
    size = abs(value)
    return float(size.max(initial=0) if hasattr(size, "max") else size)


def _closing(text: str) -> int:
    """Where the bracket that opens the text is closed."""
    depth = 0
    for position, character in enumerate(text):
        if character in "([":
            depth += 1
        elif character in ")]":
            depth -= 1
            if not depth:
                return position
    return -1


def _split(text: str, separators: str) -> list[str]:
    """Split outside brackets. The plus of 1e+3 or m^+2 is no separator, nor is one that is a sign."""
    pieces, start, depth = [], 0, 0
    for position, character in enumerate(text):
        if character in "([{":
            depth += 1
        elif character in ")]}":
            depth -= 1
        elif character in separators and not depth and _separates(text[start:position], text[position:]):
            pieces.append(text[start:position].strip())
            start = position + 1
    return [*pieces, text[start:].strip()]


def _separates(before: str, rest: str) -> bool:
    if rest[0] == "+":
        return bool(before.strip()) and not re.search(r"([0-9.][eE]|[\^*])$", before)
    is_decimal_comma = rest[0] == "," and before[-1:].isdigit() and rest[1:2].isdigit()
    return not is_decimal_comma


def _term(text: str) -> Part | Amount:
    if match := _QUADRATURE.fullmatch(text):
        return Amount(tuple(Amount.parse(piece) for piece in _split(match[1], ",;")), in_quadrature=True, text=text)
    part = parse_part(text)
    if part.of and not part.unit.is_ratio:
        raise InputError(f"'{text}' is not a share", hint='write a share as in "0.1 % of reading" or "5 ppm of range"')
    return part


def says_more_than_a_unit(text: str) -> bool:
    """Whether what follows a number is "digits", "% of reading", "%RH" or the like."""
    return bool(_DIGITS.fullmatch(text) or _ABSOLUTE.fullmatch(text) or _HUMIDITY.search(text) or _share_of(text)[1])


def parse_part(text: str) -> Part:
    """One number with its unit, and with what it is a share of. The unit may be a rate, as in "0.01 %/K of span"."""
    number, rest = split_number(text)
    if _DIGITS.fullmatch(rest):
        return Part(number, Unit(), of=DIGIT)
    if match := _ABSOLUTE.fullmatch(rest):
        return Part(number, _unit(match[1]), absolute=True)
    unit_text, base = _share_of(rest)
    return Part(number, _unit(unit_text), of=base, absolute=not base and bool(_HUMIDITY.search(rest)))


@lru_cache(maxsize=256)
def _share_of(text: str) -> tuple[str, str | None]:
    """The unit and what it is a share of: "% of reading", "% rdg" and "% v. Mw." are all the same."""
    if match := _OF.fullmatch(text):
        return match[1], known_base(match[2]) or match[2].strip("'\" ")
    if (match := _RATIO_AND_WORD.fullmatch(text)) and (base := known_base(match[2])):
        return match[1], base
    return (text, None) if text not in ("rel", "relative") else ("", VALUE)


def _unit(text: str) -> Unit:
    return parse_dsi(text) if text.startswith(("\\", "|")) else parse_unit(text)
