"""Lengths and lists as the command line types them, or as Python gives them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, TypeAlias

import numpy as np

from dcc.errors import InputError
from dcc.units.quantities import Array, Quantity, magnitude, parse_quantity

Length: TypeAlias = "str | Quantity"
Offset: TypeAlias = "str | Quantity | Sequence[Length]"


@contextmanager
def option(name: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError.of(replace(fault, message=f"--{name}: {fault.message}") for fault in error.faults) from None


def metres(given: Length, *, positive: bool = False) -> float:
    """Only zero may come without a unit."""
    value: Any = given if hasattr(given, "units") else parse_quantity(str(given))
    length = float(magnitude(value, "m")) if value.magnitude else 0.0
    if not math.isfinite(length) or (positive and length < 1e-9):
        raise InputError(f"{given} is not a length above zero", hint="give one as in 25mm")
    return length


def offset(given: Offset) -> Array:
    """Three lengths. In "0,0,-80mm", the last one's unit serves those that have none."""
    parts: list[Any] = re.split(r"\s*[,;]\s*", given.strip()) if isinstance(given, str) else list(given)
    if len(parts) != 3:
        raise InputError(f"'{given}' is not three lengths", hint="give x, y and z, as in 0,0,-80mm")
    if isinstance(given, str):
        unit = re.sub(r"^[-+−]?[0-9.]+([eE][-+]?[0-9]+)?", "", parts[2])
        parts = [part + unit if part[-1:].isdigit() else part for part in parts]
    return np.array([metres(part) for part in parts])


def by_axis(given: str | Sequence[Any] | Mapping[str, Any] | None, axes: Sequence[str]) -> dict[str, Any]:
    """From "X=a,Z=c", or from "a,b,c" with an entry for each axis in turn."""
    if not given:
        return {}
    if isinstance(given, Mapping):
        pairs = list(given.items())
    else:
        entries = [part.strip() for part in given.split(",")] if isinstance(given, str) else list(given)
        if all("=" in str(entry) for entry in entries):
            pairs = [(key.strip(), value.strip()) for key, _, value in (entry.partition("=") for entry in entries)]
        elif len(entries) == len(axes):
            pairs = list(zip(axes, entries, strict=True))
        else:
            hint = f"give one for each of {', '.join(axes)}, or name them as in {axes[0]}=…"
            raise InputError(f"cannot tell which axes '{given}' are for", hint=hint)
    found = {key.upper(): value for key, value in pairs}
    if len(found) < len(pairs) or any(key not in axes for key in found):
        raise InputError("an axis is named twice, or is not in the certificate", hint=f"it has {', '.join(axes)}")
    return found
