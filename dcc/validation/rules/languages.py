"""Languages."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from dcc.certificate.reading.nodes import by_name, local_name, text_of
from dcc.certificate.reading.parsing import Element
from dcc.validation.codes import is_language
from dcc.validation.context import RuleContext
from dcc.validation.registry import Problem, declare, rule

# Common words that belong to one of these languages alone.
_TELLTALES = {
    "en": {"the", "of", "and", "is", "are", "to", "with", "which", "by", "for", "this", "be", "at", "when", "were"},
    "de": {"der", "die", "das", "und", "ist", "sind", "mit", "wurde", "von", "für", "nach", "dem", "den", "bei", "zu"},
    "fr": {"le", "les", "et", "est", "sont", "avec", "pour", "dans", "une", "du", "par", "au", "sur"},
    "es": {"el", "los", "las", "y", "con", "para", "una", "del", "por", "está"},
}
_PROPER = ("name", "further", "referral", "reference")  # which may hold a proper name, in no language
_SLIPS = {"cz": "cs", "dk": "da", "jp": "ja", "cn": "zh", "gr": "el", "ua": "uk", "gb": "en", "us": "en", "ge": "de"}

_MISSING = declare(
    __name__, "language-missing", "warning", "A text lacks a mandatory language, or no text is in a declared one."
)
_PARTIAL = declare(__name__, "language-partial", "note", "A text lacks a language that is declared, but not mandatory.")
_MISTAGGED = declare(
    __name__,
    "language-tag",
    "warning",
    """A name stands twice in one language, or a paragraph is tagged with another language than it is written in.

    Several paragraphs in one language are fine.""",
)
_UNTAGGED = declare(__name__, "language-untagged", "note", "Prose does not say which language it is in.")
_DECLARATION = declare(
    __name__, "language-declaration", "warning", "A language is declared twice, or is mandatory but not listed as used."
)


def _unknown(at: Element, code: str) -> Problem:
    hint = f"did you mean '{_SLIPS[code]}'?" if code in _SLIPS else "use a code of ISO 639-1, such as en or de"
    return Problem(at, f"'{code[:20]}' is not the code of a language", hint)


def _misspelt_language(declared: Iterable[str]) -> bool:
    """Such a code may be meant for any language that seems to be missing, and is reported by itself."""
    return not all(map(is_language, declared))


@rule("language-code", "error")
def language_code(context: RuleContext) -> Iterator[Problem]:
    """A language code is not one of ISO 639-1."""
    core, used = context.certificate.core, []
    for element in core.children("usedLangCodeISO639_1"):
        if (code := text_of(element)) in used:
            yield Problem(element, f"the language '{code[:20]}' is declared twice", "remove one", _DECLARATION)
        used.append(code)
    for element in core.children("mandatoryLangCodeISO639_1"):
        if (code := text_of(element)) not in used and not _misspelt_language(used):
            message = f"the mandatory language '{code[:20]}' is not among those used"
            yield Problem(element, message, "add it as dcc:usedLangCodeISO639_1", _DECLARATION)
    declared = {text_of(e): e for e in context.elements("mandatoryLangCodeISO639_1", "usedLangCodeISO639_1")}
    for code, element in (context.languages | declared).items():
        if not is_language(code):
            yield _unknown(element, code)


@rule("language-undeclared", "warning")
def language_undeclared(context: RuleContext) -> Iterator[Problem]:
    """A text is in a language that the certificate does not declare."""
    core = context.certificate.core
    declared, mandatory = set(context.certificate.languages), set(core.strings("mandatoryLangCodeISO639_1"))
    for code, element in context.languages.items():
        if code not in declared and not _misspelt_language(declared):
            message = f"the language '{code[:20]}' is not declared"
            yield Problem(element, message, "add it as dcc:usedLangCodeISO639_1, or correct the tag")
    absent = declared - context.languages.keys() if context.languages else set()
    for element in core.children("usedLangCodeISO639_1") if absent else ():
        if (code := text_of(element)) in absent:
            message = f"the language '{code[:20]}' is declared, but no text is in it"
            yield Problem(element, message, "translate the texts, or remove the declaration", _MISSING)
    yield from _texts(context, declared - absent, mandatory)


def _texts(context: RuleContext, declared: set[str], mandatory: set[str]) -> Iterator[Problem]:
    notes: dict[str, list[Element]] = {}
    tag_of = context.attributes("lang")
    texts: dict[Any, list[str | None]] = defaultdict(list)
    for content in context.elements("content"):
        texts[content.getparent()].append(tag_of.get(content))
    for holder, tags in texts.items():
        if len(tags) == len(declared) and declared == set(tags):
            continue
        if not any(tags):
            if local_name(holder) not in _PROPER and text_of(holder):
                notes.setdefault("", []).append(holder)
        elif problem := _mistagged(holder, tags):
            yield problem
        elif None not in tags:
            for code in sorted(declared.difference(tags)):
                if code in mandatory:
                    message = f"this text lacks the mandatory language '{code}'"
                    yield Problem(holder, message, "add it, or remove the tag from a proper name", _MISSING)
                else:
                    notes.setdefault(code, []).append(holder)
    for code, holders in notes.items():
        these = "this text" + (f" and {len(holders) - 1} more" if len(holders) > 1 else "")
        if code:
            yield Problem(holders[0], f"'{code}' is missing from {these}", "add the translation", _PARTIAL)
        else:
            yield Problem(holders[0], f"no language is given for {these}", "add the attribute lang", _UNTAGGED)


@lru_cache(maxsize=256)
def _language_of(text: str) -> str | None:
    found = set(text.lower().split())
    (best, code), (second, _) = sorted(((len(found & w), c) for c, w in _TELLTALES.items()), reverse=True)[:2]
    return code if best >= 2 and best > 2 * second else None


def _mistagged(holder: Element, tags: list[str | None]) -> Problem | None:
    contents = by_name(holder).get("content", [])
    for position, (content, tag) in enumerate(zip(contents, tags, strict=False)):
        if tag is None or tags.count(tag) < 2:
            continue
        actual = _language_of(text_of(content)[:1000]) if tag in _TELLTALES else None
        if actual and actual != tag:
            message = f"this text is tagged '{tag}', but reads as '{actual}'"
            return Problem(content, message, f'write lang="{actual}"', _MISTAGGED)
        if local_name(holder) == "name" and tag in tags[:position]:
            return Problem(content, f"this name stands twice in '{tag[:20]}'", "check the tags", _MISTAGGED)
    return None
