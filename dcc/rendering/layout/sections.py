"""What follows the cover: item, methods, standards, conditions, results, statements and the document itself."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import nullcontext

from lxml import etree

from dcc.certificate.reading.cells import Title
from dcc.certificate.reading.data import Condition, Holder, Measurement, Result
from dcc.certificate.reading.nodes import Node
from dcc.certificate.reading.parties import Contact, Equipment
from dcc.rendering.blocks import Block, Entry, Heading
from dcc.rendering.layout.pieces import alike, as_rows, piece_of
from dcc.rendering.layout.results import CONTEXT, Composer
from dcc.rendering.layout.rules import is_rule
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
        programs = [*self.certificate.dcc_software, *self._common("software")]
        self._programs = list({_content_of(node): node for node in programs}.values())

    def colophon(self) -> LocalisedText:
        """The software and the format, in one line for the cover."""
        certificate, composer, localise = self.certificate, self.composer, self.localise
        programs = localise.join(localise.join([p.name, composer.take(p, "release")], " ") for p in self._programs)
        facts: list[tuple[Title, Title | LocalisedText]] = [
            (phrase("Software"), programs),
            (phrase("DCC schema"), certificate.version),
            (phrase("Binding language"), ", ".join(certificate.core.strings(_LANGUAGES[1]))),
            (phrase("Country"), composer.take(certificate.core, "countryCodeISO3166_1")),
        ]
        line = localise.join((localise.labelled(label, text) for label, text in facts if any(localise(text))), " · ")
        signed = phrase("The XML carries a digital signature. This page does not say whether it is valid.")
        return localise.join([line, signed if certificate.signed else ""], "\n")

    def all(self, laboratory: Sequence[Block]) -> Iterator[Block]:
        """`laboratory` is what the cover had no place for."""
        yield from self._section(phrase("Calibration item"), self._items())
        for kind, title in _CONTEXT.items():
            yield from self._section(title, self._context(kind, self._common(kind)))
        for measurement in self.certificate.measurements:
            yield from self._measurement(measurement)
        statements = [s for s in self.certificate.statements if s.element not in self.composer.said]
        yield from self._section(phrase("Statements"), self._entries([*statements, *self.certificate.facts]))
        yield from self._section(phrase("About this document"), self._about(laboratory))

    def _section(self, title: Title | LocalisedText, blocks: Iterable[Block]) -> list[Block]:
        if not (body := list(blocks)):
            return []
        self._count += 1
        return [Heading(1, self.localise(title), str(self._count)), *body]

    def _entries(self, nodes: Iterable[Node]) -> Iterator[Block]:
        for node in nodes:
            if isinstance(node, Condition):
                yield from self.composer.condition(node)
            elif is_rule(node):
                yield self.composer.rule(node)
            elif any((entry := self.composer.entry(node)).label) or entry.body:
                yield entry

    def _context(self, kind: str, nodes: Iterable[Node]) -> list[Block]:
        with self.composer.setting_symbols() if kind == "methods" else nullcontext():
            return list(self._entries(nodes))

    def _common(self, kind: str) -> list[Node]:
        """The methods, standards, conditions or software that all measurements share, which are said once."""
        each = [[(_content_of(node), node) for node in getattr(m, kind)] for m in self.certificate.measurements]
        shared = set.intersection(*({content for content, _ in nodes} for nodes in each)) if each else set()
        common = [node for content, node in (each[0] if each else ()) if content in shared]
        self.composer.said.update(node.element for nodes in each for content, node in nodes if content in shared)
        return [*getattr(self.certificate, kind), *common]

    def _own(self, holder: Holder, kind: str) -> list[Block]:
        nodes = [node for node in getattr(holder, kind) if node.element not in self.composer.said]
        blocks = self._context(kind, nodes)
        self.composer.said.update(node.element for node in nodes)
        return blocks

    def _measurement(self, measurement: Measurement) -> list[Block]:
        parts = [(self.localise(title), self._own(measurement, kind)) for kind, title in _CONTEXT.items()]
        parts = [part for part in parts if part[1]]
        with self.composer.setting_symbols():
            parts += [self._results(results) for results in alike(measurement.results)]
            blocks = self.composer.about(measurement, (*CONTEXT, "results"))
            if remarks := list(self._remarks(measurement)):
                parts.append((self.localise(phrase("Remarks")), remarks))
            title = self.composer.localise(measurement.name or phrase("Measurement results"))
        if piece := piece_of(measurement):
            blocks = [block for block in blocks if block not in self.composer.references(measurement)]
            title = self._of_piece(title, piece)
        for position, (name, body) in enumerate(parts, 1):
            if len(parts) > 1 or name != title:
                blocks.append(Heading(2, name, f"{self._count + 1}.{position}"))
            blocks += body
        return self._section(title, blocks or [Entry(self.localise.nothing, ())])

    def _results(self, results: Sequence[Result]) -> tuple[LocalisedText, list[Block]]:
        """One result, or those of several pieces as one table."""
        first, composer = results[0], self.composer
        if len(results) == 1:
            name, piece = composer.localise(first.name), piece_of(first)
            return self._of_piece(name, piece) if piece else name, list(composer.content(first))
        named_alike = all(result.name.entries == first.name.entries for result in results)
        about = [block for element in first.children("description") for block in composer.rich(Node(element, first))]
        title = composer.localise(first.name if named_alike else phrase("Results of the pieces"))
        return title, [*about, *composer.sheet(as_rows(results), first, title)]

    def _of_piece(self, title: LocalisedText, piece: Equipment) -> LocalisedText:
        """The title with the piece's name and marking, as far as it does not hold them."""
        if len(self.certificate.items) == 1 and piece.element is self.certificate.items[0].element:
            return title
        words = [self.localise(text) for text in (piece.name, piece.designation)]
        lacking = dict.fromkeys(text for text in words if text[0] not in title[0])
        return self.localise.join([title, self.localise.join(lacking)], " – ")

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

    def _about(self, laboratory: Sequence[Block]) -> Iterator[Entry]:
        """What has no place elsewhere. Most certificates have none of it."""
        composer, administration = self.composer, self.certificate.administration
        definitions = administration.views(Node, "refTypeDefinitions", "refTypeDefinition")
        vocabularies = [
            block for node in definitions if composer.extent.complete for block in self._briefly(node, "note")
        ]
        told = ("coreData", "items", "customer", "respPersons", "statements", "dccSoftware", "refTypeDefinitions")
        parts: list[tuple[Title, Sequence[Block]]] = [
            (phrase("Laboratory"), [*laboratory, *composer.about(administration, told)]),
            (phrase("Responsible persons"), list(self._persons())),
            (
                phrase("Software"),
                [block for node in self._programs if composer.about(node) for block in self._briefly(node)],
            ),
            (phrase("Format"), composer.about(self.certificate.core, _LANGUAGES)),
            (phrase("Vocabularies"), vocabularies),
            (phrase("Further content"), self._further()),
        ]
        yield from (Entry(self.localise(label), tuple(body)) for label, body in parts if body)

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
