"""Spellings that are legal, but that a laboratory far more often uses for something else."""

from __future__ import annotations

import re
from collections.abc import Sequence

from dcc.units.unit import Factor, Unit

_FORCE_OF = {"pound": "poundforce", "ounce": "ounceforce", "kilogram": "kilogramforce", "gram": "gramforce"}
_DEGREES_OF = {"coulomb": "degreecelsius", "farad": "degreefahrenheit"}
_LENGTHS = ("metre", "inch", "foot")
# Beside these, C and F are what they say: C/kg, F/m, C/N, C/mol.
_ELECTRICAL_COMPANY = ("kilogram", "metre", "newton", "mole")
# What a keyboard with its capitals locked makes of milli.
_MEGA_FOR_MILLI = re.compile(r"\bM(V|A|L|l|m|g|bar)\b")


def _with(factors: Sequence[Factor], names: dict[str, str]) -> Unit:
    return Unit(tuple(f if f.prefix else f._replace(name=names.get(f.name, f.name)) for f in factors))


def _as_force(unit: Unit) -> Unit | None:
    """A mass times a length, or a mass on a square centimetre or inch, with the mass as a weight."""
    masses = [f for f in unit.factors if f.name in _FORCE_OF and f.exponent == 1 and not f.prefix]
    lengths = [f for f in unit.factors if f.name in _LENGTHS]
    if len(unit.factors) != 2 or len(masses) != 1 or len(lengths) != 1:
        return None
    mass, length = masses[0].name, lengths[0]
    unbalance = mass == "gram" and length.prefix == "milli"  # of a rotor, in g·mm
    torque = length.exponent == 1 and not unbalance
    pressure = length.exponent == -2 and mass != "gram" and (length.name == "inch" or length.prefix == "centi")
    return _with(unit.factors, _FORCE_OF) if torque or pressure else None


def _as_degrees(unit: Unit) -> Unit | None:
    bare = [f for f in unit.factors if f.name in _DEGREES_OF and not f.prefix]
    company = [f for f in unit.factors if f.name in _ELECTRICAL_COMPANY and f.exponent < 0]
    if not bare or (company and bare[0].exponent > 0):
        return None
    return _with(unit.factors, _DEGREES_OF)


def other_meaning(unit: Unit) -> Unit | None:
    """What the same letters can also stand for. It is of another kind, so the use of a number can settle which."""
    if unit.factors == (Factor("", "acidity"),):
        return Unit((Factor("pico", "henry"),))
    return _as_degrees(unit) or _as_force(unit)


def reconsidered(unit: Unit, text: str) -> tuple[Unit, str | None]:
    """The unit to take for a typed text, and the doubt that remains. A unit's full name leaves no doubt."""
    names = {factor.name for factor in unit.factors}
    if re.search("(?i)coulomb|farad|gram|lbm", text):
        return unit, None
    if force := _as_force(unit):
        if names & {"pound", "ounce"}:
            return force, f"'{text}' is read as {force}, with a force in it; write that, or lbm for a mass"
        return unit, f"'{text}' is read with a mass in it; for a force write {force}, and for a mass its full name"
    if degrees := _as_degrees(unit):
        name = "coulomb" if "coulomb" in names else "farad"
        return unit, f"'{text}' is read with the {name}; for a temperature write {degrees}, and otherwise '{name}'"
    if mega := _MEGA_FOR_MILLI.search(text):
        return unit, f"'{mega[0]}' is read with the prefix mega; for milli write m{mega[1]}, and for mega the full name"
    if text.strip() == "kt":
        return unit, "'kt' is read as the kilotonne; for a speed write m/s, and otherwise 'kilotonne'"
    if names & {"normalcubicmetre", "standardcubicmetre", "normallitre"}:
        return unit, f"'{text}' is read as a volume of gas at reference conditions; the certificate should state them"
    return unit, None
