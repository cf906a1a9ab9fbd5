"""Units as laboratories type them. Sizes are those of NIST SP 811 (2008), appendix B.8, or exact by definition."""

import pytest
from pytest import approx
from support import drafted

import dcc
from dcc.doubts import gathering
from dcc.errors import UnitError
from dcc.units import parse_dsi, parse_unit, suggest
from dcc.units.catalogue import NON_SI_UNITS
from dcc.units.quantities import magnitude, parse_quantity, quantity, si
from dcc.units.unit import Factor, Unit

SAME = {
    "°C": "Deg C|DEG C|deg. C|degC|Deg_C|degrees Celsius|Degrees C|Grad Celsius|degré Celsius|° C|°c|grados C",
    "°F": "Deg F|degF|degrees Fahrenheit",
    "K": "°K|deg K|degrees Kelvin",
    "%": "% r.H.|%RH|% rh|% r.F.|% rel. F.|%HR|% (RH)|vol%|Vol.-%",
    "V": "VDC|V DC|Vdc|VAC|V (AC)|Vrms|V~|V d.c.|volts",
    "mA": "mADC|mA AC",
    "N·m": "N-m|N.m|Nm|newton-metre",
    "lbf·ft": "ft-lb|ft-lbs|lb-ft|ft-lbf|ftlb|FT-LB|foot-pounds",
    "lbf·in": "in-lb|lb-in|in-lbf",
    "ozf·in": "oz-in|in-oz",
    "rpm": "RPM|r/min|U/min|tr/min|rev/min",
    "inH₂O": "inH2O|in H2O|inWC|in. w.c.|inches of water",
    "inH₂O(20°C)": "inH2O@20C|inH2O (68 °F)",
    "mmH₂O": "mmH2O|mm H2O|mmWS",
    "inHg": "in Hg|INHG",
    "bar": "barg|bar(g)|bar (a)|bar abs",
    "kPa": "kPag|kPa(g)|kPa abs",
    "psig": "PSIG|psi(g)|psi gauge",
    "m/s": "metres per second",
    "µm/(m·°C)": "um/(m deg C)",
}


@pytest.mark.parametrize(("plain", "typed"), [(plain, each) for plain, all in SAME.items() for each in all.split("|")])
def test_spellings_of_one_unit_are_read_without_a_word(plain, typed):
    with gathering() as doubts:
        assert parse_unit(typed) == parse_unit(plain)
    assert doubts == []


@pytest.mark.parametrize(
    ("typed", "like", "size"),
    [
        ("inHg", "Pa", 3386.389),
        ("inH2O", "Pa", 249.0889),
        ("inH2O@4C", "Pa", 249.082),
        ("inH2O@60F", "Pa", 248.84),
        ("mmH2O", "Pa", 9.80665),
        ("psig", "Pa", 6894.757),
        ("ft-lb", "N·m", 1.355818),
        ("oz-in", "N·m", 7.061552e-3),
        ("mil", "m", 2.54e-5),
        ("oz", "kg", 2.834952e-2),
        ("gf", "N", 9.80665e-3),
        ("rpm", "Hz", 1 / 60),
        ("ppb", "1", 1e-9),
        ("‰", "%", 0.1),
        ("sccm", "mL/min", 1),
        ("dBm", "dB", 1),
    ],
)
def test_sizes(typed, like, size):
    assert magnitude(parse_quantity(f"1 {typed}"), like) == approx(size, rel=2e-6)


@pytest.mark.parametrize(
    ("typed", "read_as", "told"),
    [
        ("C", "coulomb", "for a temperature write °C"),
        ("F", "farad", "for a temperature write °F"),
        ("mV/C", "mV/coulomb", "write mV·°C⁻¹"),
        ("lb·in", "lbf·in", "is read as lbf·in"),
        ("ft lb", "ft·lbf", "is read as ft·lbf"),
        ("lb/in2", "lbf/in2", "with a force"),
        ("kg/cm2", "kilogram/cm2", "write kgf·cm⁻²"),
        ("MV", "megavolt", "for milli write mV"),
        ("Nm3/h", "normalcubicmetre/h", "a volume of gas"),
        ("Sm³/h", "standardcubicmetre/h", "a volume of gas"),
        ("kt", "kilotonne", "for a speed"),
    ],
)
def test_a_likely_other_meaning_is_told(typed, read_as, told):
    with gathering() as doubts:
        assert parse_unit(typed) == parse_unit(read_as, quietly=True)
    assert told in doubts[0]


@pytest.mark.parametrize("typed", ["pC", "µF", "F/m", "C/kg", "g·mm", "kg/m2", "kg/m3", "MΩ", "MPa", "lb", "lbm·in"])
def test_sound_units_stay_quiet(typed):
    with gathering() as doubts:
        parse_unit(typed)
    assert doubts == []


def test_the_use_of_a_number_settles_a_double_meaning():
    with gathering() as doubts:
        assert magnitude(parse_quantity("20 C"), "K") == approx(293.15)
        assert magnitude(parse_quantity("50 pH"), "nH") == approx(0.05)
    assert "is taken as °C" in doubts[1]


@pytest.mark.parametrize(("first", "second"), [("psig", "psia"), ("dBm", "dBW")])
def test_levels_from_different_zeros_do_not_convert_but_their_differences_do(first, second):
    with pytest.raises(UnitError, match="counts from"):
        magnitude(quantity(1, first), second)
    assert magnitude(quantity(1, first), second, difference=True) == 1


@pytest.mark.parametrize(
    "typed", ["rps", "ppt", "gal", "bpm", "PA", "NM", "cP", "mph", "Vpp", "G", "mG", "mM", "HV", "RH", "rev", "ct"]
)
def test_a_hint_offers_no_unit_of_another_kind(typed):
    with pytest.raises(UnitError) as refused:
        parse_unit(typed)
    assert "did you mean" not in str(refused.value)
    assert suggest(f"\\{typed}") is None


@pytest.mark.parametrize(("typed", "meant"), [("milimeter", "millimeter"), ("KPA", "kPa"), ("kelvn", "kelvin")])
def test_a_plain_slip_gets_a_hint(typed, meant):
    with pytest.raises(UnitError, match=f"did you mean {meant}"):
        parse_unit(typed)


@pytest.mark.parametrize("name", sorted(NON_SI_UNITS))
def test_a_unit_outside_the_si_is_read_back_from_its_d_si_form(name):
    unit = Unit((Factor("", name),))
    assert parse_dsi(unit.dsi) == unit
    assert " " not in unit.dsi and not unit.twin.non_si


@pytest.mark.parametrize(
    ("typed", "definition", "error_in_si"),
    [
        ("Deg C", None, 0.035),
        ("pH", "1 pH = 1: pH = −lg a(H⁺), a number", 0.035),
        ("rpm", "1 rpm = 0.0166666666667 s⁻¹: one turn in a minute", 0.035 / 60),
        ("ft·lb", "1 ft·lbf = 1.35581794833 kg·m²·s⁻²", 0.035 * 1.355818),
        ("Nm3/h", "1 Nm³·h⁻¹ = 0.000277777777778 m³·s⁻¹: of gas", 0.035 / 3600),
        ("dBm", "1 dBm = 1 dB: a level above 1 mW", 0.0035),
        ("psig", "1 psig = 6894.75729317 Pa: above the ambient pressure", 0.035 * 6894.757),
    ],
)
def test_a_certificate_defines_its_units_and_is_valid(tmp_path, typed, definition, error_in_si):
    readings = f"reference ({typed}),indication ({typed})\n4.01,4.04\n4.01,4.05\n9.21,9.17\n9.21,9.18\n"
    job = f'procedure = "comparison"\nreadings = "r.csv"\nbudget = [{{ name = "A", U = "0.02 {typed}", k = 2 }}]'
    certificate, _ = drafted(tmp_path, job, {"r.csv": readings})
    assert dcc.validate(certificate, strict=True).valid
    errors = certificate.find("basic_measurementError").values
    assert si(errors, difference=True)[0] == approx(error_in_si, rel=0.02)
    assert definition is None or f"<dcc:nonSIDefinition>{definition}" in certificate.xml.decode()
