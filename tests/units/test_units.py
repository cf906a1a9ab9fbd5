import contextlib
import warnings

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from lxml import etree
from pytest import approx

from dcc.errors import InputError, UnitError
from dcc.units import Grade, Unit, grade, parse_dsi, parse_unit, read_dsi, suggest, symbol
from dcc.units.catalogue import DSI_UNITS, UNITS
from dcc.units.quantities import as_unit, convert, magnitude, parse_quantity, quantity, si, to_pint
from dcc.units.unit import Factor


@pytest.mark.parametrize(
    ("typed", "dsi", "shown"),
    [
        ("um", r"\micro\metre", "µm"),
        ("μm", r"\micro\metre", "µm"),
        ("kOhm", r"\kilo\ohm", "kΩ"),
        ("m/s^2", r"\metre\second\tothe{-2}", "m·s⁻²"),
        ("W/(m K)", r"\watt\metre\tothe{-1}\kelvin\tothe{-1}", "W·m⁻¹·K⁻¹"),
        ("Nm", r"\newton\metre", "N·m"),
        ("℃", r"\degreecelsius", "°C"),
        ("degC", r"\degreecelsius", "°C"),
        ("kg/m3", r"\kilogram\metre\tothe{-3}", "kg·m⁻³"),
        ("1", r"\one", ""),
    ],
)
def test_typed_units_become_dsi_and_symbols(typed, dsi, shown):
    assert (parse_unit(typed).dsi, symbol(dsi)) == (dsi, shown)


@pytest.mark.parametrize("typed", ["W/m K", "MM", "ppt", "m^0.3", "m^99", "(m", '"'])
def test_a_unit_that_could_be_misread_is_refused(typed):
    with pytest.raises(UnitError):
        parse_unit(typed)


@pytest.mark.parametrize(
    ("wrong", "right"),
    [(r"\degreeCelsius", r"\degreecelsius"), (r"\milli\meter", r"\milli\metre"), (r"\kilo\gram", r"\kilogram")],
)
def test_a_misspelt_dsi_unit_gets_a_suggestion(wrong, right):
    assert (grade(wrong), suggest(wrong)) == (Grade.IMPROVABLE, right)


@pytest.mark.parametrize("wrong", ["¥kilo¥pascal", r"\milipascal", r"\kilonewten"])
def test_a_suggestion_never_drops_a_prefix(wrong):
    assert suggest(wrong) is None


def test_a_difference_of_temperatures_is_never_converted_as_a_temperature():
    assert magnitude(quantity(0.1, "°C"), "mK", difference=True) == approx(100)
    assert magnitude(quantity(0.1, "°C"), "K") == approx(273.25)
    assert str(convert(quantity(9, "°F"), "°C", difference=True).units) == "kelvin"
    assert si(parse_quantity("11.5e-6 /°C")) == approx(11.5e-6)


@pytest.mark.parametrize("name", sorted(UNITS))
def test_each_unit_has_the_size_that_pint_gives_it(name):
    unit = Unit((Factor("", name),))
    assert as_unit(to_pint(unit)).symbol == unit.symbol
    assert si(quantity(2, unit)) == approx(2 * unit.scale + unit.offset, rel=1e-8)


def _class_of(element):
    """The lowest class of the units in it. A hybrid has that of its best member."""
    name = etree.QName(element).localname
    if "unit" in name.lower():
        return min(map(grade, element.text.split() if name.endswith("XMLList") else [element.text or ""]))
    found = [_class_of(child) for child in element.iterchildren("{*}*")]
    return (max if name == "hybrid" else min)(filter(lambda each: each is not None, found), default=None)


@pytest.mark.parametrize("name", [each.name for each in Grade])
def test_classes_match_ptbs_graded_examples(shared, name):
    # That one file has correct units; its faults are in the lengths and numbers of its lists.
    files = [f for f in (shared / "dsi-grades" / name).glob("*.xml") if "IMPROVABLE-examples-xmllists" not in f.name]
    assert len(files) >= 5
    assert {f.name: _class_of(etree.parse(f).getroot()) for f in files} == {f.name: Grade[name] for f in files}


@pytest.mark.parametrize("name", sorted(DSI_UNITS))
def test_sizes_match_ptbs_dsiunits(name):
    from dsi_unit import DsiUnit

    ours = parse_dsi(f"\\{name}")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        theirs = DsiUnit(ours.dsi.replace("mmhg", "mmHg"))  # PTB's graded examples have the former
        assert theirs.valid
        if not ours.offset and ours.kind[7:] == (0, 0, 0, 0):
            assert DsiUnit(ours.coherent.dsi).get_scale_factor(theirs) == approx(ours.scale, rel=1e-6)


_FACTORS = st.tuples(
    st.sampled_from(["", r"\milli", r"\micro", r"\kilo", r"\mega"]),
    st.sampled_from([r"\metre", r"\second", r"\ampere", r"\kelvin", r"\pascal", r"\ohm", r"\newton", r"\radian"]),
    st.sampled_from(["", r"\tothe{2}", r"\tothe{-1}", r"\tothe{-3}", r"\tothe{0.5}"]),
)


@given(st.lists(_FACTORS, min_size=1, max_size=4))
@pytest.mark.filterwarnings("ignore:.*is read")
def test_a_unit_survives_dsi_its_symbol_and_pint(factors):
    assume(len({name for _, name, _ in factors}) == len(factors))
    unit = parse_dsi(text := "".join(map("".join, factors)))
    assert unit.dsi == text
    assert parse_unit(unit.symbol) == unit
    assert set(as_unit(to_pint(unit)).factors) == set(unit.factors)


@given(st.floats(-1e100, 1e100))
def test_a_number_survives_being_typed(number):
    assert parse_quantity(f"{number!r} mm").magnitude == number


@given(st.text(r"\mkgsKΩµ°C/()^{}-.12 |·totheper", max_size=20))
@pytest.mark.filterwarnings("ignore:.*is read")
def test_no_text_crashes_a_unit_parser(text):
    assert read_dsi(text) is None or isinstance(symbol(text), str)
    for parser in (parse_dsi, parse_unit, lambda unit: parse_quantity(f"1 {unit}")):
        with contextlib.suppress(InputError):
            parser(text)
