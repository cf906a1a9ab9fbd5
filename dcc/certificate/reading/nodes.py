"""What all views over the tree share: children by name, text as written, and text by language."""

from __future__ import annotations

import base64
import datetime
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from itertools import repeat
from operator import itemgetter
from typing import Any, TypeVar

from dcc.certificate.reading.parsing import Element, line_of
from dcc.errors import CertificateError

N = TypeVar("N", bound="Node")

_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}(?:[TZ+ -].*)?")
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}


class _LocalNames(dict[object, str]):
    """By tag. Looking one up is the commonest step in reading, so it costs no call."""

    def __missing__(self, tag: object) -> str:
        name = tag.rpartition("}")[2] if isinstance(tag, str) else ""
        if len(self) < 2048 and len(str(tag)) < 300:
            self[tag] = name
        return name


LOCAL = _LocalNames()
# An element's children as a list. lxml makes a slice faster than an iterator.
children_of: Callable[[Any], list[Element]] = itemgetter(slice(None))


def local_name(element: Element) -> str:
    """The name without its namespace, which differs between versions. Empty for a comment."""
    return LOCAL[element.tag]


def by_name(element: Element) -> dict[str, list[Element]]:
    """An element's children by their local names."""
    found: dict[str, list[Element]] = {}
    for child in children_of(element):
        name = LOCAL[child.tag]
        if name in found:
            found[name].append(child)
        else:
            found[name] = [child]
    return found


def text_of(element: Element | None) -> str:
    """An element's text without the space around it, also where comments or markup cut it up."""
    if element is None:
        return ""
    return (str(element.xpath("string()")) if len(element) else element.text or "").strip()


def parse_date(text: str) -> datetime.date | None:
    """An ISO date. A local spelling gives None: 03/04/2026 could be in March or in April."""
    match = _DATE.fullmatch(text)
    try:
        return datetime.date.fromisoformat(text[:10]) if match else None
    except ValueError:
        return None


class Words(Mapping[str, str]):
    """Text by language code; "" is the key of text without one. `str()` gives the English, or else what there is."""

    __slots__ = ("entries",)

    def __init__(self, entries: Iterable[tuple[str, str]] = ()) -> None:
        self.entries = tuple(entries)  # language and paragraph, in the file's order

    @classmethod
    def of(cls, elements: Iterable[Element]) -> Words:
        entries = []
        for element in elements:
            children = by_name(element)
            # 2.1.0 has plain strings. The text of a formula or of a file is not the element's own.
            for child in children.get("content") or ([] if any(children) else [element]):
                if text := text_of(child):
                    entries.append((child.get("lang", "").strip().lower(), text))
        return cls(entries)

    def paragraphs(self, language: str) -> list[str]:
        """Those in `language` and those without one; failing both, those in English or in the first language."""
        tagged = [tag for tag, _ in self.entries if tag]
        if language not in tagged and len(tagged) == len(self.entries) and tagged:
            language = "en" if "en" in tagged else tagged[0]
        return [text for tag, text in self.entries if tag in (language, "")]

    def text(self, language: str = "en") -> str:
        return "\n".join(self.paragraphs(language))

    def __getitem__(self, language: str) -> str:
        found = [text for tag, text in self.entries if tag == language]
        if not found:
            raise KeyError(language)
        return "\n".join(found)

    def __iter__(self) -> Iterator[str]:
        return iter(dict.fromkeys(tag for tag, _ in self.entries))

    def __len__(self) -> int:
        return len({tag for tag, _ in self.entries})

    def __bool__(self) -> bool:
        return bool(self.entries)

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"Words({dict(self)!r})"


class Node:
    """A read-only view of one element. What a file lacks is empty or None, never an error."""

    def __init__(self, element: Element, parent: Node | None = None) -> None:
        self.element = element
        self.parent = parent
        self.path: str | None = parent.path if parent is not None else None
        self._children = by_name(element)

    @property
    def line(self) -> int | None:
        return line_of(self.element)

    @property
    def ref_types(self) -> tuple[str, ...]:
        return tuple(self.element.get("refType", "").split())

    @property
    def xml_id(self) -> str:
        return self.element.get("id", "").strip()

    @property
    def ref_ids(self) -> tuple[str, ...]:
        """The ids that this element points to. Before 3.0.0 a statement has them in an element."""
        return tuple((self.element.get("refId") or self.string("refId")).split())

    @cached_property
    def name(self) -> Words:
        return Words.of(self.children("name"))

    @cached_property
    def description(self) -> Words:
        return Words.of(self.children("description"))

    def children(self, first: str, /, *steps: str) -> list[Element]:
        """The elements down a path of local names: `children("results", "result")`."""
        found = self._children.get(first)
        if not found:
            return []
        for step in steps:
            holders, found = found, []
            for holder in holders:
                for child in children_of(holder):
                    if LOCAL[child.tag] == step:
                        found.append(child)
        return found

    def child(self, first: str, /, *steps: str) -> Element | None:
        found = self.children(first, *steps) if steps else self._children.get(first)
        return found[0] if found else None

    def string(self, first: str, /, *steps: str) -> str:
        found = self.children(first, *steps) if steps else self._children.get(first)
        return text_of(found[0]) if found else ""

    def strings(self, *steps: str) -> tuple[str, ...]:
        return tuple(filter(None, map(text_of, self.children(*steps))))

    def flag(self, *steps: str) -> bool | None:
        return _BOOLEANS.get(self.string(*steps))

    def views(self, kind: type[N], *steps: str) -> tuple[N, ...]:
        found = self.children(*steps) if steps[0] in self._children else None
        return tuple(map(kind, found, repeat(self))) if found else ()

    def view(self, kind: type[N], *steps: str) -> N | None:
        element = self.child(*steps)
        return None if element is None else kind(element, self)

    def ancestors(self) -> Iterator[Node]:
        """The views that hold this one, the nearest first."""
        node = self.parent
        while node is not None:
            yield node
            node = node.parent

    def within(self, kind: type[N]) -> N | None:
        return next((node for node in self.ancestors() if isinstance(node, kind)), None)

    @cached_property
    def _by_id(self) -> dict[str, Element]:
        if self.parent is not None:
            return self.parent._by_id
        return {e.get("id", "").strip(): e for e in self.element.getroottree().getroot().iterfind(".//*[@id]")}

    def referred(self, ref_id: str) -> Node | None:
        """The element that one of `ref_ids` points to."""
        element = self._by_id.get(ref_id)
        return None if element is None else Node(element)

    def matches(self, key: str) -> bool:
        """Whether `key` is one of the refTypes, the id, or the name in any language and any case."""
        if key in self.ref_types or key == self.xml_id != "":
            return True
        wanted = key.casefold().split()
        return any(text.casefold().split() == wanted for _, text in self.name.entries)

    def error(self, message: str, hint: str | None = None, at: Element | None = None) -> CertificateError:
        return CertificateError(message, hint=hint, path=self.path, line=self.line if at is None else line_of(at))

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {str(self.name) or ' '.join(self.ref_types)!r}, line {self.line}>"


class Attachment(Node):
    """A file inside the certificate. Its name is the sender's text: make it safe before writing to it."""

    @property
    def file_name(self) -> str:
        return self.string("fileName")

    @property
    def mime_type(self) -> str:
        return self.string("mimeType")

    @property
    def content(self) -> bytes:
        try:
            return base64.b64decode("".join((self.string("dataBase64") or self.string("data")).split()), validate=True)
        except ValueError:
            raise self.error(f"the attachment '{self.file_name}' is not Base64", "attach the file again") from None


class Formula(Node):
    @property
    def latex(self) -> str:
        return self.string("latex") or self.string("siunitx")

    @property
    def mathml(self) -> Element | None:
        """The element that holds the MathML."""
        return self.child("mathml")


class RichText(Node):
    """Paragraphs, with formulas and files."""

    @cached_property
    def words(self) -> Words:
        return Words.of([self.element])

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return self.views(Formula, "formula")

    @property
    def files(self) -> tuple[Attachment, ...]:
        return self.views(Attachment, "file")
