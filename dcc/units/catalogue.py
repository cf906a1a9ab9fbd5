"""The prefixes and named units, as data. Sizes follow the SI brochure, CODATA 2022 and NIST SP 811."""

from __future__ import annotations

from enum import IntEnum
from math import pi
from typing import NamedTuple


class Grade(IntEnum):
    """D-SI's classes of machine readability. Higher is better."""

    IMPROVABLE = 0
    BRONZE = 1
    SILVER = 2
    GOLD = 3
    PLATINUM = 4


# The seven of the SI, then what SI counts as a number but nobody may convert into one by accident.
BASES = ("kilogram", "metre", "second", "ampere", "kelvin", "mole", "candela", "radian", "bel", "neper", "bit")


class Named(NamedTuple):
    symbol: str
    pint: str
    grade: Grade
    scale: float  # in coherent SI units
    powers: dict[str, int]
    prefixable: bool = True
    offset: float = 0.0  # of the scale's zero, in kelvin
    reference: str = ""  # what a level counts from, where the unit says so; two that differ do not convert
    remark: str = ""  # what its size alone does not say; it goes into the certificate's definition


_PREFIX_POWERS = (
    "quecto q -30, ronto r -27, yocto y -24, zepto z -21, atto a -18, femto f -15, pico p -12, nano n -9, micro µ -6, "
    "milli m -3, centi c -2, deci d -1, deca da 1, hecto h 2, kilo k 3, mega M 6, giga G 9, tera T 12, peta P 15, "
    "exa E 18, zetta Z 21, yotta Y 24, ronna R 27, quetta Q 30"
)
BINARY_PREFIXES = ("kibi", "mebi", "gibi", "tebi", "pebi", "exbi", "zebi", "yobi")
PREFIXES: dict[str, tuple[str, float]] = {
    name: (symbol, float(f"1e{power}")) for name, symbol, power in map(str.split, _PREFIX_POWERS.split(", "))
} | {name: (f"{name[0].upper()}i", 1024.0 ** (i + 1)) for i, name in enumerate(BINARY_PREFIXES)}


def _powers(kg: int = 0, m: int = 0, s: int = 0, a: int = 0, **others: int) -> dict[str, int]:
    return {name: n for name, n in {"kilogram": kg, "metre": m, "second": s, "ampere": a, **others}.items() if n}


_MASS, _LENGTH, _TIME, _ANGLE = _powers(kg=1), _powers(m=1), _powers(s=1), _powers(radian=1)
_FORCE, _PRESSURE, _ENERGY = _powers(1, 1, -2), _powers(1, -1, -2), _powers(1, 2, -2)
_TEMPERATURE, _SPEED, _CHARGE = _powers(kelvin=1), _powers(0, 1, -1), _powers(s=1, a=1)
_P, _G, _S, _B, _X = Grade.PLATINUM, Grade.GOLD, Grade.SILVER, Grade.BRONZE, Grade.IMPROVABLE

DSI_UNITS: dict[str, Named] = {
    "metre": Named("m", "meter", _P, 1, _LENGTH),
    "kilogram": Named("kg", "kilogram", _P, 1, _MASS, False),
    "second": Named("s", "second", _P, 1, _TIME),
    "ampere": Named("A", "ampere", _P, 1, _powers(a=1)),
    "kelvin": Named("K", "kelvin", _P, 1, _TEMPERATURE),
    "mole": Named("mol", "mole", _P, 1, _powers(mole=1)),
    "candela": Named("cd", "candela", _P, 1, _powers(candela=1)),
    "one": Named("1", "dimensionless", _P, 1, {}, False),
    "day": Named("d", "day", _P, 86400, _TIME, False),
    "hour": Named("h", "hour", _P, 3600, _TIME, False),
    "minute": Named("min", "minute", _P, 60, _TIME, False),
    "degree": Named("°", "degree", _P, pi / 180, _ANGLE, False),
    "arcminute": Named("′", "arcminute", _P, pi / 10_800, _ANGLE, False),
    "arcsecond": Named("″", "arcsecond", _P, pi / 648_000, _ANGLE, False),
    "gram": Named("g", "gram", _G, 1e-3, _MASS),
    "radian": Named("rad", "radian", _G, 1, _ANGLE),
    "steradian": Named("sr", "steradian", _G, 1, _powers(radian=2)),
    "hertz": Named("Hz", "hertz", _G, 1, _powers(s=-1)),
    "newton": Named("N", "newton", _G, 1, _FORCE),
    "pascal": Named("Pa", "pascal", _G, 1, _PRESSURE),
    "joule": Named("J", "joule", _G, 1, _ENERGY),
    "watt": Named("W", "watt", _G, 1, _powers(1, 2, -3)),
    "coulomb": Named("C", "coulomb", _G, 1, _CHARGE),
    "volt": Named("V", "volt", _G, 1, _powers(1, 2, -3, -1)),
    "farad": Named("F", "farad", _G, 1, _powers(-1, -2, 4, 2)),
    "ohm": Named("Ω", "ohm", _G, 1, _powers(1, 2, -3, -2)),
    "siemens": Named("S", "siemens", _G, 1, _powers(-1, -2, 3, 2)),
    "weber": Named("Wb", "weber", _G, 1, _powers(1, 2, -2, -1)),
    "tesla": Named("T", "tesla", _G, 1, _powers(1, 0, -2, -1)),
    "henry": Named("H", "henry", _G, 1, _powers(1, 2, -2, -2)),
    "degreecelsius": Named("°C", "degree_Celsius", _G, 1, _TEMPERATURE, False, 273.15),
    "lumen": Named("lm", "lumen", _G, 1, _powers(candela=1, radian=2)),
    "lux": Named("lx", "lux", _G, 1, _powers(m=-2, candela=1, radian=2)),
    "becquerel": Named("Bq", "becquerel", _G, 1, _powers(s=-1)),
    "gray": Named("Gy", "gray", _G, 1, _powers(0, 2, -2)),
    "sievert": Named("Sv", "sievert", _G, 1, _powers(0, 2, -2)),
    "katal": Named("kat", "katal", _G, 1, _powers(s=-1, mole=1)),
    "hectare": Named("ha", "hectare", _S, 1e4, _powers(m=2), False),
    "litre": Named("L", "liter", _S, 1e-3, _powers(m=3)),
    "tonne": Named("t", "metric_ton", _S, 1e3, _MASS),
    "electronvolt": Named("eV", "electron_volt", _S, 1.602176634e-19, _ENERGY),
    "dalton": Named("Da", "dalton", _S, 1.66053906892e-27, _MASS),
    "astronomicalunit": Named("au", "astronomical_unit", _S, 149_597_870_700, _LENGTH, False),
    "neper": Named("Np", "neper", _S, 1, _powers(neper=1)),
    "bel": Named("B", "bel", _S, 1, _powers(bel=1)),
    "decibel": Named("dB", "decibel", _S, 0.1, _powers(bel=1), False),
    # PTB's graded examples have none of the next four; its dsiunits accepts them.
    "percent": Named("%", "percent", _S, 1e-2, {}, False),
    "ppm": Named("ppm", "ppm", _S, 1e-6, {}, False),
    "bit": Named("bit", "bit", _S, 1, _powers(bit=1)),
    "byte": Named("byte", "byte", _S, 8, _powers(bit=1)),
    "bar": Named("bar", "bar", _B, 1e5, _PRESSURE),
    "mmhg": Named("mmHg", "millimeter_Hg", _B, 133.322387415, _PRESSURE, False),
    "angstrom": Named("Å", "angstrom", _B, 1e-10, _LENGTH, False),
    "nauticalmile": Named("nmi", "nautical_mile", _B, 1852, _LENGTH, False),
    "barn": Named("b", "barn", _B, 1e-28, _powers(m=2)),
    "knot": Named("kn", "knot", _B, 1852 / 3600, _SPEED, False),
    "atomicmassunit": Named("u", "unified_atomic_mass_unit", _B, 1.66053906892e-27, _MASS, False),
    "atomicunittime": Named("(ħ/Eh)", "atomic_unit_of_time", _B, 2.4188843265864e-17, _TIME, False),
    "naturalunittime": Named("(ħ/mₑc²)", "natural_unit_of_time", _B, 1.28808866644e-21, _TIME, False),
    "bohr": Named("a₀", "bohr", _B, 5.29177210544e-11, _LENGTH, False),
    "clight": Named("c₀", "speed_of_light", _B, 299_792_458, _SPEED, False),
    "electronmass": Named("mₑ", "electron_mass", _B, 9.1093837139e-31, _MASS, False),
    "elementarycharge": Named("e", "elementary_charge", _B, 1.602176634e-19, _CHARGE, False),
    "hartree": Named("Eh", "hartree", _B, 4.3597447222060e-18, _ENERGY, False),
    "planckbar": Named("ħ", "dirac_constant", _B, 6.62607015e-34 / (2 * pi), _powers(1, 2, -1), False),
}

# What workshops use and D-SI does not name. A certificate gives these only beside an SI unit.
_GRAVITY = 9.80665
_POUND = 0.45359237
_POUND_FORCE = _POUND * _GRAVITY
_INCH = 0.0254
_PSI = _POUND_FORCE / _INCH**2
_VOLUME, _FLOW = _powers(m=3), _powers(m=3, s=-1)


def _other(symbol: str, pint: str, scale: float, powers: dict[str, int], remark: str = "") -> Named:
    return Named(symbol, pint, _X, scale, powers, prefixable=False, remark=remark)


def _water(symbol: str, pint: str, height: float, density: float = 1000, at: str = "") -> Named:
    """A column of water. Its pressure depends on the water's temperature by as much as 0.2 %."""
    remark = f"water of {density:g} kg/m³ ({at or 'the conventional value'}) under standard gravity"
    return _other(symbol, pint, height * density * _GRAVITY, _PRESSURE, remark)


def _gas(symbol: str, pint: str, scale: float, powers: dict[str, int]) -> Named:
    return _other(symbol, pint, scale, powers, "of gas, reduced to the reference conditions of the calibration")


def _psi(symbol: str, pint: str, reference: str) -> Named:
    return _other(symbol, pint, _PSI, _PRESSURE, f"above {reference}")._replace(reference=reference)


def _level(symbol: str, pint: str, reference: str) -> Named:
    return _other(symbol, pint, 0.1, _powers(bel=1), f"a level above {reference}")._replace(reference=reference)


NON_SI_UNITS: dict[str, Named] = {
    "inch": Named("in", "inch", _X, _INCH, _LENGTH),
    "foot": Named("ft", "foot", _X, 0.3048, _LENGTH, False),
    "pound": Named("lb", "pound", _X, _POUND, _MASS, False),
    "poundforce": Named("lbf", "force_pound", _X, _POUND_FORCE, _FORCE, False),
    "kilogramforce": Named("kgf", "force_kilogram", _X, _GRAVITY, _FORCE, False),
    "psi": Named("psi", "pound_force_per_square_inch", _X, _PSI, _PRESSURE, False),
    "torr": Named("Torr", "torr", _X, 101_325 / 760, _PRESSURE),
    "atmosphere": Named("atm", "standard_atmosphere", _X, 101_325, _PRESSURE, False),
    "gon": Named("gon", "grade", _X, pi / 200, _ANGLE),
    "degreefahrenheit": Named("°F", "degree_Fahrenheit", _X, 5 / 9, _TEMPERATURE, False, 459.67 * 5 / 9),
    "degreerankine": Named("°R", "degree_Rankine", _X, 5 / 9, _TEMPERATURE, False),
    "mil": _other("mil", "thou", _INCH / 1000, _LENGTH),
    "ounce": _other("oz", "ounce", _POUND / 16, _MASS),
    "ounceforce": _other("ozf", "force_ounce", _POUND_FORCE / 16, _FORCE),
    "gramforce": _other("gf", "force_gram", _GRAVITY / 1000, _FORCE),
    "psig": _psi("psig", "psi_gauge", "the ambient pressure"),
    "psia": _psi("psia", "psi_absolute", "vacuum"),
    "inchofmercury": _other("inHg", "inch_Hg", 25.4 * DSI_UNITS["mmhg"].scale, _PRESSURE, "the conventional value"),
    "millimetreofwater": _water("mmH₂O", "conventional_millimeter_H2O", 0.001),
    "centimetreofwater": _water("cmH₂O", "conventional_centimeter_H2O", 0.01),
    "metreofwater": _water("mH₂O", "conventional_meter_H2O", 1),
    "inchofwater": _water("inH₂O", "conventional_inch_H2O", _INCH),
    "inchofcoldwater": _water("inH₂O(4°C)", "inch_H2O_at_4C", _INCH, 999.972, "4 °C"),
    "inchofcoolwater": _water("inH₂O(60°F)", "inch_H2O_at_60F", _INCH, 999.001, "60 °F"),
    "inchofwarmwater": _water("inH₂O(20°C)", "inch_H2O_at_20C", _INCH, 998.207, "20 °C"),
    # A count of turns in a time, as a tachometer's certificate means it. pint's own rpm is 2π times as large.
    "rpm": _other("rpm", "turns_counted_per_minute", 1 / 60, _powers(s=-1), "one turn in a minute"),
    "permille": _other("‰", "permille", 1e-3, {}),
    "ppb": _other("ppb", "parts_per_billion", 1e-9, {}),
    "acidity": _other("pH", "pH_value", 1, {}, "pH = −lg a(H⁺), a number"),
    "sccm": _gas("sccm", "standard_cubic_centimeter_per_minute", 1e-6 / 60, _FLOW),
    "slm": _gas("slm", "standard_volume_liter_per_minute", 1e-3 / 60, _FLOW),
    "normalcubicmetre": _gas("Nm³", "normal_cubic_meter", 1, _VOLUME),
    # Usually at 15 °C, where a normal cubic metre is at 0 °C.
    "standardcubicmetre": _gas("Sm³", "standard_cubic_meter", 1, _VOLUME),
    "normallitre": _gas("NL", "normal_liter", 1e-3, _VOLUME),
    "decibelmilliwatt": _level("dBm", "decibelmilliwatt", "1 mW"),
    "decibelwatt": _level("dBW", "decibelwatt", "1 W"),
    "decibelvolt": _level("dBV", "decibel_above_volt", "1 V"),
    "decibelmicrovolt": _level("dBµV", "decibel_above_microvolt", "1 µV"),
    "decibelweighted": _level("dB(A)", "decibel_A_weighted", "20 µPa, A-weighted"),
}

UNITS = DSI_UNITS | NON_SI_UNITS
