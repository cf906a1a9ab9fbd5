"""Whether text that is not UTF-8 can be taken as Windows-1252.

Nearly any bytes can be decoded so. The guess is kept only where the result is what Western text looks like.
"""

from __future__ import annotations

import re

# Signs that stand beside anything.
_PUNCTUATION = "\xa0\xad«»‚„“”‘’–—…•€‰™"
_RUN = re.compile(rf"[^\x00-\x7f{_PUNCTUATION}]+")
_SIGNS = re.compile(r"[²³]?[±·×÷]?[°µºØø]?[²³½¼¾]?|[§©®£´Å]")
_PAIRS = re.compile(r"[äöü]ß|é[éèâàç]|ç[ãõàâôûúáóéêí]|[áéíóú]ñ|ñ[áéíóú]|ää|öö|[¿¡][áéíóúñ]", re.IGNORECASE)
_WORDS = ("à", "À", "é", "É", "è", "È", "å", "ö", "í")
# Central European, Baltic and Turkish code pages have common letters where these rare ones are.
_RARE = re.compile(r"[ìòù](?=[a-z])|[ðþý]|œ(?![uiíd])", re.IGNORECASE)


def first_misfit(text: str) -> re.Match[str] | None:
    """The first accented letters or signs that no Western text has in such a place."""
    for run in _RUN.finditer(text):
        before, after = text[run.start() - 1 : run.start()], text[run.end() : run.end() + 1]
        if not _fits(run[0], before, after):
            return run
    return None


def first_rarity(text: str) -> re.Match[str] | None:
    return _RARE.search(text)


def _fits(run: str, before: str, after: str) -> bool:
    if run in ("²", "³"):  # in the Central European page, ³ is a letter
        return not after.islower()
    if run == "ª":
        return before.isalnum() or before == "."
    if run in ("¿", "¡"):
        return after.isalpha() and not before.isalnum()
    if _SIGNS.fullmatch(run):
        return True
    in_a_word = before.isalpha() or after.isalpha()
    if len(run) == 1:
        return run.isalpha() and run != "ƒ" and (in_a_word or run in _WORDS)
    pairs = (run[at : at + 2] for at in range(len(run) - 1))
    return in_a_word and all(map(_PAIRS.fullmatch, pairs))
