"""TOML with the line of each key, and with backslashes as Windows users type them.

tomllib reads the values. The lines are found here, because neither it nor tomlkit says where a key stood.
"""

from __future__ import annotations

import re
import tomllib
from collections import deque
from dataclasses import dataclass, field
from typing import Any

from dcc.errors import InputError, Key

MAX_NESTING = 32

_STRING = r'"""(?:\\.|[^\\])*?"{3,5}|' r"'''.*?'{3,5}|" r'"(?:\\[^\n]|[^"\\\n])*+"|' r"'[^'\n]*+'"
_TOKEN = re.compile(rf"""{_STRING}|#[^\n]*|[\[\]{{}},=.\n]|[^\s\[\]{{}},=.#"']+""", re.DOTALL)
_ESCAPE = re.compile(r'\\(?:[btnfr"\\]|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8})')
_HINTS = {
    "Invalid value": 'put text and quantities in quotes, as in "20 °C"',
    "Expected newline": 'put text and quantities in quotes, as in "20 °C", and use a decimal point',
    "Cannot overwrite": "give each key once in a table",
    "Cannot declare": "give each [table] once; a repeated one is written in [[double brackets]]",
    "Unclosed inline table": "keep { … } on one line, put commas between its keys, and quantities in quotes",
    "Invalid initial character": "keep { … } on one line, with no comma after its last key",
    "Invalid date": "write it as year-month-day, as in 2026-03-04",
}


@dataclass
class Parsed:
    data: dict[str, Any]
    lines: dict[Key, int] = field(default_factory=dict)
    typed: dict[Key, str] = field(default_factory=dict)  # each value as it stands in the file


def _literal_if_no_escapes(match: re.Match[str]) -> str:
    """A string that TOML would refuse for its backslashes is a Windows path or a D-SI unit."""
    token = match[0]
    if token.startswith('"') and not token.startswith('"""') and "\\" in _ESCAPE.sub("", token):
        return token.replace("\\", "\\\\")
    return token


def parse(text: str, path: str) -> Parsed:
    text = _TOKEN.sub(_literal_if_no_escapes, text)
    tokens = _tokens(text, path)
    try:
        parsed = Parsed(tomllib.loads(text))
    except ValueError as error:  # a TOMLDecodeError, or an integer of thousands of digits
        message, _, place = str(error).partition(" (at ")
        line = int(found[1]) if (found := re.match(r"line (\d+)", place)) else text.rstrip().count("\n") + 1
        hint = next((hint for start, hint in _HINTS.items() if message.startswith(start)), "check quotes and brackets")
        raise InputError(f"this is not valid TOML: {message}", hint=hint, path=path, line=line) from None
    _Scanner(tokens, parsed).document()
    return parsed


def _tokens(text: str, path: str) -> deque[tuple[str, int]]:
    tokens: deque[tuple[str, int]] = deque()
    line, depth, dots = 1, 0, 0
    for token in _TOKEN.findall(text):
        depth += (token in ("[", "{")) - (token in ("]", "}"))
        dots = 0 if token in (",", "=", "\n") else dots + (token == ".")
        if depth + dots > MAX_NESTING:
            message = f"the nesting is past the limit of {MAX_NESTING} levels"
            raise InputError(message, hint="check the brackets", path=path, line=line)
        if not token.startswith("#"):
            tokens.append((token, line))
        line += token.count("\n")
    tokens.append(("\n", line))
    return tokens


@dataclass
class _Scanner:
    """Walks text that is known to be valid."""

    tokens: deque[tuple[str, int]]
    parsed: Parsed
    entries: dict[Key, int] = field(default_factory=dict)  # the last index of each array of tables

    def take(self, *wanted: str) -> bool:
        found = bool(self.tokens) and self.tokens[0][0] in wanted
        if found:
            self.tokens.popleft()
        return found

    def document(self) -> None:
        table: Key = ()
        while self.tokens:
            if self.take("["):
                table = self.header()
            elif not self.take("\n", "]"):
                self.pair(table)

    def header(self) -> Key:
        repeated, line = self.take("["), self.tokens[0][1]
        key = self.key(())
        if repeated:
            self.entries[key] = self.entries.get(key, -1) + 1
            key = (*key, self.entries[key])
        self.parsed.lines[key] = line
        return key

    def key(self, key: Key) -> Key:
        while True:
            token, line = self.tokens.popleft()
            key = (*key, tomllib.loads(f"k = {token}")["k"] if token[0] in "\"'" else token)
            self.parsed.lines.setdefault(key, line)
            if not self.take("."):
                return key
            if key in self.entries:
                key = (*key, self.entries[key])

    def pair(self, table: Key) -> None:
        key = self.key(table)
        self.take("=")
        self.value(key)

    def value(self, key: Key) -> None:
        self.parsed.lines[key] = self.tokens[0][1]
        if self.take("["):
            index = 0
            while not self.take("]"):
                if not self.take(",", "\n"):
                    self.value((*key, index))
                    index += 1
        elif self.take("{"):
            while not self.take("}"):
                if not self.take(",", "\n"):
                    self.pair(key)
        else:
            self.parsed.typed[key] = ""
            while self.tokens[0][0] not in (",", "]", "}", "\n"):
                self.parsed.typed[key] += self.tokens.popleft()[0]
