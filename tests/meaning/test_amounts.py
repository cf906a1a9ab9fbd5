"""Expected sizes are worked out by hand."""

import subprocess
import sys

import pytest
from pytest import approx

import dcc
from dcc.doubts import gathering
from dcc.meaning.amounts import Amount
from dcc.units import parse_unit

BASES = {"indication": 11, "range": 20, "span": 40, "resolution": 0.001, "nominal": 5}


@pytest.mark.parametrize(
    ("text", "size"),
    [
        ("1e+1 mV", 0.01),
        ("20 ppm + 2 µV", 202e-6),
        ("5 µV/V", 50e-6),
        ("±(0.1 % of reading + 3 digits)", 0.014),
        ("0.1% rdg + 3 dgt", 0.014),
        ("0.1 % v. Mw. + 0.1 % v. Ew.", 0.051),
        ("0.1 % of the range", 0.02),
        ("0.1 %FS", 0.04),
        ("0.1 % of Full Scale", 0.04),
        ("Q[3 mV, 0.08 % of nominal]", 0.005),
        ("Q[1 mV + 2 mV; 4 mV] + 1 count", 0.006),
    ],
)
def test_amounts_read_as_data_sheets_write_them(text, size):
    assert Amount.parse(text).size(-10, parse_unit("V"), bases=BASES) == approx(size)


@pytest.mark.parametrize(
    ("text", "value", "unit", "size", "told"),
    [
        ("0.05 %", 0.4, "mV/V", 0.0002, False),
        ("5 µV/V", 0.4, "mV/V", 0.005, False),
        ("20 ppm", 2, "mV/V", 40e-6, True),
        ("1 %", 500, "µmol/mol", 5, False),
        ("1 %", 500, "ppm", 5, False),
        ("2 ppm", 500, "µmol/mol", 2, True),
        ("1 %", 20, "cmol/mol", 1, True),
        ("1 %", 45, "%", 1, True),
        ("1 %RH", 45, "%", 1, False),
        ("1 % absolute", 45, "%", 1, False),
        ("1 % of value", 45, "%", 0.45, False),
        ("0.5", 45, "%", 50, True),
        ("1 %", 50, "", 0.5, False),
        ("50 ppm", 0.0002, "", 1e-8, True),
        ("1 % + 0.1 °C", 50, "°C", 0.6, False),
    ],
)
def test_a_ratio_beside_a_ratio_is_right_or_told(text, value, unit, size, told):
    with gathering() as doubts:
        assert Amount.parse(text).size(value, parse_unit(unit)) == approx(size)
    assert bool(doubts) == told


@pytest.mark.parametrize(
    ("text", "value", "message"),
    [
        ("1 µV + 10 ppm", None, "10 ppm is a share of the value, and there is none"),
        ("3 digits", 1, "needs a resolution"),
        ("1 % of span", 1, "share of the span"),
        ("1 mV of range", 1, "is not a share"),
        ("Q[0,5 mV, 1 mV]", 1, "cannot tell which number"),
        ("1 mA", 1, "not the same kind"),
        ("1 mV +", 1, "does not begin with a number"),
    ],
)
def test_a_part_with_nothing_to_refer_to_is_refused(text, value, message):
    with pytest.raises(dcc.InputError, match=message):
        Amount.parse(text).size(value, parse_unit("V"))


def test_meaning_needs_no_numpy():
    code = "import sys, dcc.meaning.amounts, dcc.meaning.temperature; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
