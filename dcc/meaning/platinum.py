"""The equation of Callendar and Van Dusen for platinum resistance thermometers (IEC 60751)."""

from __future__ import annotations

from typing import Any


def resistance(t: Any, r0: float, a: float, b: float, c: float = 0.0) -> Any:
    """At t, a number or an array in °C. C applies only below zero."""
    return r0 * (1 + a * t + b * t**2 + c * (t - 100) * t**3 * (t < 0))
