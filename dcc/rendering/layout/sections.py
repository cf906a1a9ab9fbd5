"""What follows the cover: item, methods, standards, conditions, results, statements and the document itself."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from lxml import etree

from dcc.certificate.reading.cells import Title
from dcc.certificate.reading.data import Condition, Holder, Measurement
from dcc.certificate.reading.nodes import Node
from dcc.certificate.reading.parties import Contact
from dcc.rendering.blocks import Block, Entry, Heading
from dcc.rendering.layout.results import CONTEXT, Composer
from dcc.rendering.localise import LocalisedText
from dcc.text import phrase

_CONTEXT: dict[str, Title] = {
    "methods": phrase("Methods"),
    "equipment": phrase("Standards and equipment"),
    "conditions": phrase("Conditions"),
}
_LANGUAGES = ("usedLangCodeISO639_1", "mandatoryLangCodeISO639_1")


def _content_of(node: Node) -> bytes:
    return b"".join(etree.tostring(node.element, with_tail=False).split())


class Sections:
    def __init__(self, composer: Composer) -> None:
        self.composer, self.localise, self.certificate = composer, composer.localise, composer.certificate
        self._count = 0

    def all(self, laboratory: Sequence[Block]) -> Iterator[Block]:
        """`laboratory` is what the cover had no place for."""
        yield from self._section(phrase("Calibration item"), self._items())
        for kind, title in _CONTEXT.items():
            yield from self._section(title, self._entries(self._common(kind)))
        software = self._common("software")
        for measurement in self.certificate.measurements:
            yield from self._measurement(measurement)
        statements = [s for s in self.certificate.statements if s.element not in self.composer.said]
        yield from self._section(phrase("Statements"), self._entries([*statements, *self.certificate.facts]))
        yield from self._section(phrase("About this document"), self._about(software, laboratory))

    def _section(self, title: Title | LocalisedText, blocks: Iterable[Block]) -> list[Block]:
        if not (body := list(blocks)):
            return []
        self._count += 1
        return [Heading(1, self.localise(title), str(self._count)), *body]

    def _entries(self, nodes: Iterable[Node]) -> Iterator[Block]:
        for node in nodes:
            if isinstance(node, Condition):
                yield from self.composer.condition(node)
            elif any((entry := self.composer.entry(node)).label) or entry.body:
                yield entry

    def _common(self, kind: str) -> list[Node]:
        """The methods, standards, conditions or software that all measurements share, which are said once."""
        each = [[(_content_of(node), node) for node in getattr(m, kind)] for m in self.certificate.measurements]
        shared = set.intersection(*({content for content, _ in nodes} for nodes in each)) if each else set()
        common = [node for content, node in (each[0] if each else ()) if content in shared]
        self.composer.said.update(node.element for nodes in each for content, node in nodes if content in shared)
        return [*getattr(self.certificate, kind), *common]

    def _own(self, holder: Holder, kind: str) -> list[Block]:
        nodes = [node for node in getattr(holder, kind) if node.element not in self.composer.said]
        blocks = list(self._entries(nodes))
        self.composer.said.update(node.element for node in nodes)
        return blocks

    def _measurement(self, measurement: Measurement) -> list[Block]:
        parts: list[tuple[Title, list[Block]]] = [(title, self._own(measurement, k)) for k, title in _CONTEXT.items()]
        parts = [part for part in parts if part[1]]
        parts += [(result.name, list(self.composer.content(result))) for result in measurement.results]
        blocks = self.composer.about(measurement, (*CONTEXT, "results"))
        if remarks := list(self._remarks(measurement)):
            parts.append((phrase("Remarks"), remarks))
        title = self.localise(measurement.name or phrase("Measurement results"))
        for position, (name, body) in enumerate(parts, 1):
            if len(parts) > 1 or self.localise(name) != title:
                blocks.append(Heading(2, self.localise(name), f"{self._count + 1}.{position}"))
            blocks += body
        return self._section(title, blocks or [Entry(self.localise.nothing, ())])

    def _remarks(self, measurement: Measurement) -> Iterator[Block]:
        self.composer.said.update(measurement.children("description"))
        yield from self.composer.remarks(measurement)

    def _items(self) -> Iterator[Block]:
        whole = self.certificate.administration.view(Node, "items")
        if whole and (about := self.composer.about(whole, ("item",))):
            yield Entry(self.localise(whole.name), tuple(about))
        yield from (
            entry for item in self.certificate.items if (entry := self.composer.entry(item)).body or self._unnamed
        )

    @property
    def _unnamed(self) -> bool:
        """Whether there are items that the cover may have had no room for."""
        return len(self.certificate.items) > 1

    def _about(self, software: Sequence[Node], laboratory: Sequence[Block]) -> Iterator[Entry]:
        certificate, composer, localise = self.certificate, self.composer, self.localise
        administration = certificate.administration
        programs = {_content_of(node): node for node in [*certificate.dcc_software, *software]}.values()
        definitions = administration.views(Node, "refTypeDefinitions", "refTypeDefinition")
        form = [
            localise.labelled(phrase("Digital Calibration Certificate, schema version"), certificate.version or "–"),
            localise.labelled(phrase("Binding language"), ", ".join(certificate.core.strings(_LANGUAGES[1])) or "–"),
        ]
        signed = phrase("The XML carries a digital signature. This page does not say whether it is valid.")
        told = ("coreData", "items", "customer", "respPersons", "statements", "dccSoftware", "refTypeDefinitions")
        parts: list[tuple[Title, Sequence[Block]]] = [
            (phrase("Laboratory"), [*laboratory, *composer.about(administration, told)]),
            (phrase("Responsible persons"), list(self._persons())),
            (phrase("Software"), [block for node in programs for block in self._briefly(node)]),
            (
                phrase("Format"),
                [*composer.line(localise.join(form, "\n")), *composer.about(certificate.core, _LANGUAGES)],
            ),
            (phrase("Vocabularies"), [block for node in definitions for block in self._briefly(node, "note")]),
            (phrase("Signature"), composer.line(signed) if certificate.signed else []),
            (phrase("Further content"), self._further()),
        ]
        yield from (Entry(localise(label), tuple(body)) for label, body in parts if body)

    def _briefly(self, node: Node, style: str = "body") -> list[Block]:
        words: list[Title] = [node.name, *(self.composer.take(node, name) for name in ("release", "namespace", "link"))]
        return [*self.composer.line(self.localise.join(words, " · "), style=style), *self.composer.about(node)]

    def _persons(self) -> Iterator[Block]:
        for signatory in self.certificate.signatories:
            person = signatory.view(Contact, "person")
            lines, rest = self.composer.contact(person) if person else ([], [])
            rest += self.composer.about(signatory, ("person",))
            if lines[1:] or rest:
                yield from self.composer.line(self.localise.join(lines))
                yield from rest

    def _further(self) -> list[Block]:
        told = ("administrativeData", "measurementResults", "Signature")
        results = self.certificate.view(Node, "measurementResults")
        blocks = self.composer.about(Node(self.certificate.root), told)
        if results is not None:
            blocks += self.composer.about(results, (*CONTEXT, "measurementResult"))
            for node in results.views(Node, "measuringEquipments"):
                blocks += self.composer.under(node.name, self.composer.about(node, ("measuringEquipment",)))
        return blocks
