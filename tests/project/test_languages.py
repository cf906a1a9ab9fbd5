"""Every fixed word is in every language file, with the same fields, and no file has a word that is not used."""

import ast
import string
import tomllib

import pytest
from support import ROOT

from dcc.text import languages, phrase, translate


def phrases_in_source():
    for file in (ROOT / "dcc").rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "phrase":
                assert isinstance(node.args[0], ast.Constant), f"{file}:{node.lineno}: a phrase must be a literal"
                yield node.args[0].value


def fields(text):
    return {(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name}


@pytest.mark.parametrize("language", sorted(set(languages()) - {"en"}))
def test_a_language_is_complete(language):
    translated = {}
    for file in (ROOT / "templates/languages" / language).glob("*.toml"):
        phrases = tomllib.loads(file.read_text(encoding="utf-8"))["phrases"]
        assert not phrases.keys() & translated.keys(), f"{file.name} repeats a phrase"
        translated |= phrases
    assert translated.keys() == set(phrases_in_source())
    assert [english for english, own in translated.items() if fields(english) != fields(own)] == []


def test_numbers_in_a_phrase_have_the_languages_decimal_mark():
    assert {"en", "de", "fr", "es"} <= set(languages())
    assert [translate(phrase("{x:.2f}", x=-1.5), language) for language in ("en", "de")] == ["−1.50", "−1,50"]
