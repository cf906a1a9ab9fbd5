"""Edits to a certificate's tree that keep its indentation, and the record of them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from lxml import etree

from dcc.certificate.reading.nodes import local_name
from dcc.certificate.reading.parsing import DCC, Element, line_of
from dcc.certificate.schemas.grammar import NAMESPACES

SI = NAMESPACES["si"]


@dataclass(frozen=True)
class Change:
    """One kind of edit, and the lines of the original where it was made."""

    text: str
    lines: tuple[int, ...] = ()

    def __str__(self) -> str:
        shown = ", ".join(map(str, self.lines[:6])) + (
            f" and {len(self.lines) - 6} more" if len(self.lines) > 6 else ""
        )
        return f"{self.text} (line{'s' * (len(self.lines) > 1)} {shown})" if self.lines else self.text


@dataclass
class Editor:
    root: Element
    answers: Mapping[str, str]
    used: set[str] = field(default_factory=set)
    questions: list[tuple[int | None, str, str]] = field(default_factory=list)  # line, message and hint
    _made: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))

    @property
    def changes(self) -> list[Change]:
        return [Change(text, tuple(dict.fromkeys(lines))) for text, lines in self._made.items()]

    def note(self, text: str, at: Element | None = None) -> None:
        self._made[text] += filter(None, [None if at is None else line_of(at)])

    def answer(self, *keys: str) -> str | None:
        key = next((key for key in keys if key in self.answers), None)
        self.used.update(filter(None, [key]))
        return None if key is None else self.answers[key]

    def all(self, *names: str, namespace: str = DCC) -> list[Element]:
        """Elements of the certificate itself, not of the foreign XML that it may hold."""
        found = self.root.iter(*(f"{{{namespace}}}{name}" for name in names))
        foreign = [f"{{{DCC}}}{name}" for name in ("xml", "comment", "mathml")]
        return [element for element in found if next(element.iterancestors(*foreign), None) is None]

    def below(self, parents: str, name: str) -> Iterator[Element]:
        return (element for element in self.all(name) if local_name(parent_of(element)) in parents.split())

    def rename(self, element: Element, name: str) -> None:
        self.note(f"<{local_name(element)}> of <{local_name(parent_of(element))}> became <{name}>", element)
        element.tag = etree.QName(etree.QName(element).namespace, name).text


def parent_of(element: Element) -> Element:
    parent = element.getparent()
    assert parent is not None
    return parent


def children(element: Element, *names: str) -> list[Element]:
    return [child for child in element if local_name(child) in names]


def make(name: str, *content: Element | str, namespace: str = DCC) -> Element:
    element = etree.Element(f"{{{namespace}}}{name}")
    for part in content:
        if isinstance(part, str):
            element.text = part
        else:
            element.append(part)
    return element


def _space_before(element: Element) -> str:
    previous = element.getprevious()
    return (parent_of(element).text if previous is None else previous.tail) or ""


def insert_before(sibling: Element, element: Element) -> None:
    element.tail = _space_before(sibling)
    sibling.addprevious(element)


def insert_after(sibling: Element, element: Element) -> None:
    space, tail = _space_before(sibling), sibling.tail
    parent_of(sibling).insert(parent_of(sibling).index(sibling) + 1, element)
    sibling.tail, element.tail = space, tail


def append(parent: Element, element: Element) -> None:
    if len(parent):
        insert_after(parent[-1], element)
    else:
        parent.append(element)


def take_out(element: Element) -> Element:
    previous = element.getprevious()
    if previous is not None and element.getnext() is None:
        previous.tail = element.tail
    parent_of(element).remove(element)
    element.tail = None
    return element


def wrap(elements: list[Element], name: str, namespace: str) -> None:
    wrapper = make(name, namespace=namespace)
    insert_before(elements[0], wrapper)
    wrapper.text, wrapper.tail = wrapper.tail, elements[-1].tail
    wrapper.extend(elements)
    elements[-1].tail = wrapper.text
