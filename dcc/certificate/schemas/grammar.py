"""Turn one of the grammars in `schemas/` into the XSD of one version. docs/schemas.md explains the notation."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from dcc.resources import SCHEMAS

NAMESPACES = {
    "xs": "http://www.w3.org/2001/XMLSchema",
    "dcc": "https://ptb.de/dcc",
    "si": "https://ptb.de/si",
    "ds": "http://www.w3.org/2000/09/xmldsig#",
    "mathml": "http://www.w3.org/1998/Math/MathML",
}

_TOKEN = re.compile(r'"[^"]*"|#.*|[()|&?*+]|[^\s()|&?*+]+')
_OCCURS = {"": "", "?": ' minOccurs="0"', "+": ' maxOccurs="unbounded"', "*": ' minOccurs="0" maxOccurs="unbounded"'}
_GROUPS = {"": "sequence", "|": "choice", "&": "all"}


@dataclass(frozen=True)
class _Item:
    """A word of the grammar, or a group of items, in which case `word` is the XSD name of the group."""

    word: str
    members: tuple[_Item, ...] = ()
    occurs: str = ""


def ordinal(version: str) -> tuple[int, ...]:
    """A key that sorts versions. A release candidate counts as its release."""
    return tuple(int(number) for number in re.findall(r"[0-9]{1,9}", version)[:3])


@cache
def _definitions(family: str) -> dict[tuple[str, str], list[str]]:
    """The tokens of each definition, by keyword and name. A definition begins in the first column."""
    definitions = {}
    for statement in re.split(r"\n(?=[a-z])", (SCHEMAS / f"{family}.grammar").read_text(encoding="utf-8")):
        if tokens := [token for token in _TOKEN.findall(statement) if token[0] != "#"]:
            equals = tokens.index("=")
            definitions[tokens[0], tokens[equals - 1]] = tokens[equals + 1 :]
    return definitions


class _Writer:
    def __init__(self, family: str, version: str) -> None:
        self.family, self.version = family, version
        self.definitions = _definitions(family)
        self.needed: list[str] = []  # types, in the order in which they were first used

    def parse(self, keyword: str, name: str) -> _Item:
        return self._group(self.definitions[keyword, name][::-1])

    def _group(self, stack: list[str]) -> _Item:
        """Read up to the closing bracket, leaving out what is marked for other versions."""
        branches: list[list[_Item]] = [[]]
        separator, applies = "", True
        while stack and (token := stack.pop()) != ")":
            if token in ("|", "&"):
                separator = token
                branches.append([])
            elif token[0] in "<>":
                applies &= (ordinal(self.version) < ordinal(token)) == (token[0] == "<")
            else:
                item = self._group(stack) if token == "(" else _Item(token)
                if token[0] == "$":
                    item = self.parse("part", token[1:])
                if stack and stack[-1] in _OCCURS:
                    item = replace(_Item("sequence", (item,)) if item.occurs else item, occurs=stack.pop())
                if applies:
                    branches[-1] += item.members if item.word == "sequence" and not item.occurs else [item]
                applies = True
        members = [branch[0] if len(branch) == 1 else _Item("sequence", tuple(branch)) for branch in branches if branch]
        return members[0] if len(members) == 1 else _Item(_GROUPS[separator], tuple(members))

    def words(self, keyword: str, name: str) -> list[str]:
        item = self.parse(keyword, name)
        return [member.word for member in item.members] or [item.word]

    def type_name(self, name: str) -> str:
        if ("alias", name) in self.definitions:
            return self.type_name(self.words("alias", name)[0])
        if ":" in name:
            return name if name.startswith("xs:") else f"{name}Type"
        if name not in self.needed:
            self.needed.append(name)
        return f"{self.family}:{name}Type"

    def particle(self, item: _Item) -> str:
        occurs = _OCCURS[item.occurs]
        if item.word in _GROUPS.values():
            return f"<xs:{item.word}{occurs}>{''.join(map(self.particle, item.members))}</xs:{item.word}>"
        if item.word[0] == "%":
            namespace, _, checking = item.word[1:].partition("-")
            return f'<xs:any namespace="##{namespace}" processContents="{checking or "strict"}"{occurs}/>'
        name, _, kind = item.word.partition(":")
        if name != "mathml" and name in NAMESPACES:
            return f'<xs:element ref="{item.word}"{occurs}/>'
        return f'<xs:element name="{name}" type="{self.type_name(kind or "default")}"{occurs}/>'

    def attribute(self, word: str) -> str:
        name, _, kind = word.strip("@!").partition(":")
        use = "required" if word.endswith("!") else "optional"
        return f'<xs:attribute name="{name}" type="{self.type_name(kind)}" use="{use}"/>'

    def complex_type(self, keyword: str, name: str) -> str:
        body = self.parse(keyword, name)
        items = body.members if body.word == "sequence" and not body.occurs else (body,)
        attributes = "".join(self.attribute(item.word) for item in items if item.word[0] == "@")
        content = [item for item in items if item.word[0] != "@"]
        if content[0].word[0] == "~":
            extension = f'<xs:extension base="{self.type_name(content[0].word[1:])}">{attributes}</xs:extension>'
            inner = f"<xs:simpleContent>{extension}</xs:simpleContent>"
        else:
            inner = self.particle(body if body.word == "all" else _Item("sequence", tuple(content))) + attributes
        mixed = ' mixed="true"' if keyword == "mixed" else ""
        return f'<xs:complexType name="{name}Type"{mixed}>{inner}</xs:complexType>'

    def simple_type(self, name: str) -> str:
        base, form, *arguments = self.words("value", name)
        inner = f'<xs:list itemType="{self.type_name(base)}"/>'
        if form == "nonempty-list":
            inner = f'<xs:restriction><xs:simpleType>{inner}</xs:simpleType><xs:minLength value="1"/></xs:restriction>'
        elif form != "list":
            if form == "matching":
                facets = '<xs:pattern value="{}"/>'.format("|".join(pattern.strip('"') for pattern in arguments))
            else:
                facets = "".join(f'<xs:enumeration value="{w.replace("VERSION", self.version)}"/>' for w in arguments)
            inner = f'<xs:restriction base="{self.type_name(base)}">{facets}</xs:restriction>'
        return f'<xs:simpleType name="{name}Type">{inner}</xs:simpleType>'

    def declarations(self) -> Iterator[str]:
        for word in self.words("elements", "elements"):
            yield self.particle(_Item(word))
        for name in self.needed:  # grows while it is read
            if ("value", name) in self.definitions:
                yield self.simple_type(name)
            else:
                yield self.complex_type("mixed" if ("mixed", name) in self.definitions else "type", name)


@cache
def xsd(family: str, version: str, imports: tuple[str, ...] = ()) -> bytes:
    """The XSD of one version of a family. It expects each family that it imports in a file `FAMILY.xsd`."""
    prefixes = "".join(f' xmlns:{prefix}="{NAMESPACES[prefix]}"' for prefix in ("xs", family, *imports))
    parts = [
        f'<xs:schema{prefixes} targetNamespace="{NAMESPACES[family]}" version="{version}"',
        ' elementFormDefault="qualified">',
        *(f'<xs:import namespace="{NAMESPACES[name]}" schemaLocation="{name}.xsd"/>' for name in imports),
        *_Writer(family, version).declarations(),
        "</xs:schema>",
    ]
    return "".join(parts).encode()
