"""The verdicts of a certificate, and the normalised error En. Plain Python, since reading needs no numpy."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

VERDICTS = ("pass", "conditionalPass", "noFail", "conditionalFail", "noPass", "fail")  # from best to worst


def worst(verdicts: Iterable[str]) -> str | None:
    """The worst of them, or None if none is a verdict."""
    return max((verdict for verdict in verdicts if verdict in VERDICTS), key=VERDICTS.index, default=None)


def normalised_error(difference: Any, first_expanded: Any, second_expanded: Any) -> Any:
    """En of independent results (ISO 13528, 9.7), from numbers or arrays in one unit. They agree if |En| ≤ 1."""
    combined = (first_expanded**2 + second_expanded**2) ** 0.5
    return difference / combined
