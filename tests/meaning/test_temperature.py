"""Each case is a table as a laboratory writes it. The right answers follow from what its columns are."""

import math

import pytest

from dcc.meaning.temperature import Scale, Temperatures, decide_scale, decide_scales, is_temperature
from dcc.units import parse_unit

LEVEL, DIFFERENCE = Scale.LEVEL, Scale.DIFFERENCE


def column(unit, *numbers, **said):
    return Temperatures(numbers, parse_unit(unit), **said)


POINTS = column("°C", 0, 100, stated=LEVEL)


@pytest.mark.parametrize(
    ("own", "beside", "scale", "sure"),
    [
        (column("°C", 0.05, 99.98, stated=DIFFERENCE), [POINTS], DIFFERENCE, True),
        (column("°C", 0.05, 99.98), [POINTS], LEVEL, True),
        (column("°C", 0.05, 99.98, named=DIFFERENCE), [POINTS], LEVEL, False),
        (column("°F", 32.1, 211.9), [POINTS], LEVEL, True),
        (column("K", 273.2, math.nan), [POINTS], LEVEL, True),
        (column("°C", 0.05, -0.12, named=DIFFERENCE), [POINTS], DIFFERENCE, True),
        (column("°C", 0.05, -0.12), [POINTS], DIFFERENCE, False),
        (column("°C", 0.05, -0.12), [POINTS, column("°C", 0.05, 99.88)], DIFFERENCE, True),
        (column("°C", -0.05, 0.12), [POINTS, column("K", 273.20, 373.03, named=LEVEL)], DIFFERENCE, True),
        (column("°C", 0.01, 0.01, named=LEVEL), [POINTS], None, False),
        (column("°C", 23.1, 23.4), [column("°C", 600, 1200)], LEVEL, True),
        (column("°C", 15), [column("°C", 1200), column("°C", 1215)], DIFFERENCE, True),
        (column("°C", 0.05), [column("°C", 0, stated=LEVEL)], None, False),
        (column("°C", 0.05), [column("K", 273.15, stated=LEVEL)], None, False),
        (column("°C", 0.05, named=DIFFERENCE), [column("°C", 0, stated=LEVEL)], DIFFERENCE, True),
        (column("°C", 0.03, 2.1, 4.0), [column("°C", 0, 2, 4, stated=LEVEL)], LEVEL, True),
        (column("K", 77.35), [column("°C", -195.7)], LEVEL, True),
        (column("K", 0.5), [column("°C", -195.7)], DIFFERENCE, True),
        (column("K", 77.35), [column("°C", 25)], None, False),
        (column("K", -0.2), [], DIFFERENCE, True),
        (column("°C", 50.1, named=DIFFERENCE), [column("°C", 50, named=DIFFERENCE)], DIFFERENCE, True),
        (column("°C", 0.2, twin=column("K", 0.2)), [], DIFFERENCE, True),
        (column("°C", 0.2, twin=column("K", 273.35), named=DIFFERENCE), [], LEVEL, True),
    ],
)
def test_level_or_difference(own, beside, scale, sure):
    decision = decide_scale(own, beside)
    assert (decision.scale, decision.sure) == (scale, sure)
    assert decide_scales([*reversed(beside), own])[-1] == decision


def test_only_a_temperature_raises_the_question():
    assert [is_temperature(parse_unit(u)) for u in ("mK", "°F", "K/s", "1/K", "K·rad", "")] == [True] * 2 + [False] * 4
