"""ISO's codes of countries and languages."""

from __future__ import annotations

from functools import lru_cache

import pycountry

from dcc.text import languages


@lru_cache(maxsize=256)
def is_country(code: str) -> bool:
    if code == "XK":  # Kosovo has no official code, and uses this one
        return True
    country = pycountry.countries.get(alpha_2=code)
    return country is not None and country.alpha_2 == code  # the look-up ignores case, and ISO 3166 does not


@lru_cache(maxsize=256)
def is_language(code: str) -> bool:
    if code in languages():  # without reading the 8000 languages of ISO 639
        return True
    language = pycountry.languages.get(alpha_2=code)
    return language is not None and language.alpha_2 == code
