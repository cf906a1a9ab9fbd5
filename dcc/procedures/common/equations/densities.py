"""The densities of moist air and of water. All is in SI units, and works on numbers, arrays and their slopes alike."""

from __future__ import annotations

from typing import Any

import numpy as np

from dcc.meaning.temperature import ZERO_CELSIUS

_GAS_CONSTANT = 8.314472  # J/(mol K), as the equation was published
_DRY_AIR = 28.96546e-3  # kg/mol, with 400 µmol/mol of CO₂
_WATER = 18.01528e-3  # kg/mol


def air_density(temperature: Any, pressure: Any, humidity: Any) -> Any:
    """CIPM-2007 (Picard et al., Metrologia 45 (2008) 149)."""
    t = temperature - ZERO_CELSIUS
    saturation = np.exp(
        1.2378847e-5 * temperature**2 - 1.9121316e-2 * temperature + 33.93711047 - 6.3431645e3 / temperature
    )
    enhancement = 1.00062 + 3.14e-8 * pressure + 5.6e-7 * t**2
    vapour = humidity * enhancement * saturation / pressure  # its mole fraction
    first_virial = (
        (1.58123e-6 - 2.9331e-8 * t + 1.1043e-10 * t**2)
        + (5.707e-6 - 2.051e-8 * t) * vapour
        + (1.9898e-4 - 2.376e-6 * t) * vapour**2
    )
    second_virial = 1.83e-11 - 0.765e-8 * vapour**2
    compressibility = 1 - pressure / temperature * first_virial + (pressure / temperature) ** 2 * second_virial
    dry = pressure * _DRY_AIR / (compressibility * _GAS_CONSTANT * temperature)
    return dry * (1 - vapour * (1 - _WATER / _DRY_AIR))


def water_density(temperature: Any) -> Any:
    """Air-free water at 101 325 Pa (Tanaka et al., Metrologia 38 (2001) 301)."""
    t = temperature - ZERO_CELSIUS
    return 999.974950 * (1 - (t - 3.983035) ** 2 * (t + 301.797) / (522528.9 * (t + 69.34881)))
