"""Elements and multilingual texts of one certificate."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from lxml import etree

from dcc.characters import NOT_IN_XML
from dcc.errors import InputError
from dcc.results import Piece
from dcc.text import Text, translate
from dcc.units import Unit

Element = etree._Element
NAMESPACES = {
    "dcc": "https://ptb.de/dcc",
    "si": "https://ptb.de/si",
    "xsi": "http://www.w3.org/2001/XMLSchema-instance",
}


def add(parent: Element, name: str, text: object = None, ref_type: str = "") -> Element:
    """Append `dcc:name`, or `si:name` if it is given so."""
    prefix, _, local = name.rpartition(":")
    child = etree.SubElement(parent, f"{{{NAMESPACES[prefix or 'dcc']}}}{local}")
    if ref_type:
        child.set("refType", " ".join(dict.fromkeys(ref_type.split())))
    if text is not None:
        if NOT_IN_XML.search(str(text)):
            raise InputError(f"the text {text!r} has a control character", hint="remove it from the job or its files")
        child.text = str(text)
    return child


def add_given(parent: Element, **children: object) -> None:
    for name, text in children.items():
        if text is not None:
            add(parent, name, text)


@dataclass
class Writer:
    languages: Sequence[str]
    version: str
    non_si_units: dict[str, Unit] = field(default_factory=dict)  # those written so far, which need a definition
    pieces: dict[str, Piece] = field(default_factory=dict)  # those that results point to, by their markings
    parameters: int = 0  # of formulas, which are numbered through the certificate

    def piece_id(self, marking: str) -> str:
        return f"piece_{list(self.pieces).index(marking) + 1}"

    def name(self, parent: Element, text: Text, tag: str = "name") -> None:
        """A proper name too is given in each language, since programs look a name up by its language."""
        self.text(parent, tag, text)

    def text(self, parent: Element, tag: str, text: Text | None, formulas: Sequence[str] = ()) -> None:
        """Every language gets one paragraph, as PTB's Schematron asks."""
        if text is None and not formulas:
            return
        element = add(parent, tag)
        for language in self.languages if text is not None else ():
            add(element, "content", translate(text or "", language)).set("lang", language)
        for latex in formulas:
            add(add(element, "formula"), "latex", latex)

    def titled(self, parent: Element, tag: str, name: Text, ref_type: str = "", about: Text | None = None) -> Element:
        element = add(parent, tag, ref_type=ref_type)
        self.name(element, name)
        self.text(element, "description", about)
        return element
