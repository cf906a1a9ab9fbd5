"""ISO's codes of countries and languages, from pycountry's data. Importing pycountry would take longer than a check."""

from __future__ import annotations

import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path


@cache
def _two_letter(standard: str) -> frozenset[str]:
    package = find_spec("pycountry")
    try:
        data = (
            Path((package and package.origin) or "").with_name("databases").joinpath(f"iso{standard}.json").read_bytes()
        )
    except (OSError, ValueError):  # its layout has changed
        import pycountry

        entries = pycountry.countries if standard == "3166-1" else pycountry.languages
        return frozenset(entry.alpha_2 for entry in entries if hasattr(entry, "alpha_2"))
    return frozenset(code.decode() for code in re.findall(rb'"alpha_2": ?"(..)"', data))


def is_country(code: str) -> bool:
    return code in _two_letter("3166-1") or code == "XK"  # Kosovo has no official code, and uses this one


def is_language(code: str) -> bool:
    return code in _two_letter("639-3")
