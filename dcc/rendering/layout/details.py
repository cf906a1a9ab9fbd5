"""Any element in words. What has no treatment of its own is still said, under its element's name."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from itertools import groupby

from dcc.certificate.reading.cells import Title, group_of, spelt_out, title_of
from dcc.certificate.reading.data import Holder, Quantity, Statement
from dcc.certificate.reading.nodes import Attachment, Formula, Node, Words, local_name, text_of
from dcc.certificate.reading.numbers import SERIES_FORMS, Series
from dcc.certificate.reading.parsing import Element
from dcc.certificate.reading.parties import Contact, Equipment, Identification, Link
from dcc.certificate.reading.reader import Certificate
from dcc.errors import CertificateError
from dcc.rendering.blocks import Block, Entry, Math, Paragraph, Picture
from dcc.rendering.extent import Extent, ForPrograms
from dcc.rendering.formulas import SetFormula, equation_of
from dcc.rendering.images import Raster, read_raster
from dcc.rendering.layout.abridging import abridged
from dcc.rendering.layout.grids import recite
from dcc.rendering.layout.pieces import is_only_marked, piece_of
from dcc.rendering.localise import LocalisedText, Localiser, unit_symbol, with_unit
from dcc.text import phrase

MAX_PICTURES = 100  # that are drawn; further ones are listed
MAX_FORMULAS = 500  # that are drawn; further ones are shown as written

LABELS: dict[str, Title] = {
    "manufacturer": phrase("Manufacturer"),
    "model": phrase("Type"),
    "owner": phrase("Owner"),
    "respAuthority": phrase("Responsible"),
    "location": phrase("Place"),
    "equipmentClass": phrase("Class"),
    "certificate": phrase("Certificate"),
    "linkedReport": phrase("Certificate"),
    "previousReport": phrase("Previous certificate"),
    "traceable": phrase("Traceable"),
    "valid": phrase("Valid"),
    "validXMLList": phrase("Valid"),
    "inValidityRange": phrase("Within the range of validity"),
    "date": phrase("Date"),
    "dateTime": phrase("Date and time"),
    "dateTimeXMLList": phrase("Date and time"),
    "period": phrase("Period"),
    "conformity": phrase("Verdict"),
    "conformityXMLList": phrase("Verdict"),
    "status": "",
    "state": "",
    "release": phrase("Version"),
    "type": phrase("Type"),
    "role": "",
    "label": phrase("Label"),
    "countryCodeISO3166_1": phrase("Country"),
    "eMail": "",
    "eMailPerson": "",
    "phone": phrase("Phone"),
    "fax": phrase("Fax"),
    "nonSIDefinition": "",
    "nonSIUnit": phrase("Unit"),
    "cryptElectronicSeal": phrase("Electronic seal"),
    "cryptElectronicSignature": phrase("Electronic signature"),
    "cryptElectronicTimeStamp": phrase("Electronic time stamp"),
    "positionCoordinates": phrase("Coordinates"),
    "positionCoordinateSystem": "",
}
_CITED = ("norm", "reference", "convention", "link", "namespace")
_FIXED_WORDS = (
    "traceable", "valid", "validXMLList", "inValidityRange", "conformity", "conformityXMLList", "status", "state",
    "cryptElectronicSeal", "cryptElectronicSignature", "cryptElectronicTimeStamp",
)  # fmt: skip
_RICH = ("description", "declaration", "further", "text", "noQuantity", "furtherInfoPerson")
_CONTACTS = ("manufacturer", "owner", "respAuthority", "contact", "person")
_QUANTITIES = ("quantity", "itemQuantity", "measuringEquipmentQuantity", "usedMethodQuantity")
_NUMBERS = {*SERIES_FORMS, "hybrid", "list", "relativeUncertainty", "charsXMLList"}
_ADDRESS = ("street", "streetNo", "postOfficeBox", "postCode", "city", "state", "countryCode")


class Details:
    """Says each element once: what is in `said` has its place already."""

    def __init__(self, certificate: Certificate, localise: Localiser, extent: Extent) -> None:
        self.certificate, self.localise, self.extent = certificate, localise, extent
        self.for_programs = ForPrograms(certificate, extent)
        self.said: set[Element] = set(self.for_programs.elements())
        self._pictures = self._formulas = 0

    @contextmanager
    def setting_symbols(self) -> Iterator[None]:
        """For methods and results, where c_xy is a symbol."""
        literal, self.localise = self.localise, Localiser(self.localise.languages, symbols=True)
        try:
            yield
        finally:
            self.localise = literal

    def data(self, holder: Holder) -> Iterator[Block]:
        """A holder's quantities and tables, within running text."""
        raise NotImplementedError

    def take(self, node: Node, *steps: str) -> str:
        """The text of an element, which then counts as said."""
        self.said.update(node.children(*steps)[:1])
        return node.string(*steps)

    def about(self, node: Node, skip: Collection[str] = ()) -> list[Block]:
        """All that an element holds, but for its name."""
        blocks: list[Block] = []
        cited: list[LocalisedText] = []
        if isinstance(node, Quantity):
            skip = {*skip, *_NUMBERS}
            blocks += self._list_labels(node)
        for child in sorted(node.element, key=lambda child: local_name(child) not in _RICH):  # words first
            name = local_name(child)
            if not name or name in skip or name in ("name", "refId") or child in self.said:
                continue
            if name in _CITED:
                cited.append(self.localise(text_of(child)))
            else:
                blocks += self._child(name, child, node)
        spoken = {block.text[0].casefold() for block in blocks if isinstance(block, Paragraph)}
        cited = [said for said in cited if said[0].casefold() not in spoken]
        if any(map(any, cited)):
            blocks.append(Paragraph(self.localise.join(cited, " · "), "note" if blocks else "body"))
        return [*blocks, *self.references(node)]

    def entry(self, node: Node, label: Title = "") -> Entry:
        title = label or title_of(node)
        if isinstance(node, Statement) and not node.name and node.value and not title:
            title = self.take(node, "convention")
        if isinstance(node, Statement) and not node.children("name"):
            self.said.update(node.children("declaration", "name"))
        return Entry(self.localise(title), tuple(self.about(node)))

    def under(self, label: Title | LocalisedText, blocks: Sequence[Block]) -> list[Block]:
        """Blocks under a label, within running text."""
        if blocks and isinstance(first := blocks[0], Paragraph) and max(map(len, first.text)) < 200:
            return [Paragraph(self.localise.labelled(label, first.text), first.style), *blocks[1:]]
        return [*self.line(label, style="strong"), *blocks]

    def line(self, text: Title | LocalisedText, label: Title | LocalisedText = "", style: str = "body") -> list[Block]:
        said = self.localise(text)
        return [Paragraph(self.localise.labelled(label, said), style)] if any(said) else []  # type: ignore[arg-type]

    def _child(self, name: str, element: Element, parent: Node) -> Sequence[Block]:
        node, label = Node(element, parent), LABELS.get(name, spelt_out(name))
        if name == "data" and len(element):
            return list(self.data(Holder(element, parent)))
        if name in _RICH or node.children("content"):
            return self.rich(node, words=name != "noQuantity" or parent.element not in self.said)
        if name == "formula":
            return [self.formula(Formula(element, parent))]
        if node.children("fileName"):
            return self.file(Attachment(element, parent))
        if name in _QUANTITIES:
            return self.quantity(Quantity(element, parent))
        if name in _CONTACTS:
            lines, rest = self.contact(Contact(element, parent))
            return [*self.line(self.localise.join(lines), label), *rest]
        if name == "location":
            return [*self.line(self.localise.join(self.address(node)), label), *self.about(node)]
        if name == "identification":
            title, value = self.identification(Identification(element, parent))
            return [*self.line(value, title), *self.about(node, ("issuer", "value", "description"))]
        if name in ("certificate", "previousReport", "linkedReport"):
            return self.link(Link(element, parent), label)
        if name == "equipmentClass":
            text = self.localise.bracketed(self.take(node, "classID"), self.take(node, "reference"))
            return [*self.line(text, label), *self.about(node)]
        if name in ("positionCoordinate1", "positionCoordinate2", "positionCoordinate3"):
            return self._coordinate(Series(element, parent), name[-1])
        return self._other(name, node, label)

    def _pieces(self, pieces: Sequence[Equipment]) -> list[Block]:
        """A set in one paragraph: A 201 (1.005 mm); A 202 (5 mm)."""
        named = []
        for piece in pieces:
            nominal = piece.view(Quantity, "itemQuantities", "itemQuantity")
            size = recite(self.localise, abridged(group_of(nominal), self.extent).columns) if nominal else ""
            named.append(self.localise.literal.bracketed(piece.designation, size))
        return self.line(self.localise.join(named, "; "), phrase("Pieces"))

    def _other(self, name: str, node: Node, label: Title) -> Sequence[Block]:
        pieces = node.views(Equipment, "item") if name == "subItems" and self.for_programs.applies else ()
        if pieces and all(map(is_only_marked, pieces)):
            return self._pieces(pieces)
        if not any(local_name(child) for child in node.element) or (node.element.text or "").strip():
            text = text_of(node.element)
            if name in _FIXED_WORDS:
                return self.line(self.localise.join(map(self.localise.token, text.split())), label)
            return self.line(unit_symbol(text) if name == "nonSIUnit" else text, label)
        if name in ("metaData", "statement"):
            entry = self.entry(Statement(node.element, node.parent))
            return self.under(entry.label, entry.body) if entry.body else []
        return self.under(node.name or LABELS.get(name, ""), self.about(node))

    def _coordinate(self, series: Series, label: str) -> Sequence[Block]:
        value = with_unit(self.localise.number(self.take(series, "value")), unit_symbol(self.take(series, "unit")))
        return [*self.line(value, self.take(series, "label") or label), *self.about(series)]

    def _list_labels(self, quantity: Quantity) -> Iterator[Block]:
        """Lists have labels and times of their own, beside those of their values."""
        for number in (child for child in quantity.element if local_name(child) in ("list", "hybrid")):
            for holder in number.iter("{*}list", "{*}realList", "{*}complexList"):
                for name in ("label", "dateTime"):
                    yield from self.line(Node(holder).string(name), LABELS[name], "note")

    def references(self, node: Node) -> list[Block]:
        """A metaData may point to something for each row in turn, so runs are given with their positions."""
        if piece := piece_of(node):
            return self.line(self.piece_name(piece), phrase("Refers to"), "note")
        names: list[LocalisedText] = []
        at, repeated = 1, len(set(node.ref_ids)) < len(node.ref_ids)
        for key, run in groupby(node.ref_ids):
            target, length = node.referred(key), len(list(run))
            name = self.localise((target.name or target.string("convention") or key) if target else key)
            rows = f"{at}–{at + length - 1}" if length > 1 else str(at)
            names.append(self.localise.bracketed(name, rows if repeated else ""))
            at += length
        named_after = not node.name and names == [self.localise(title_of(node))]
        return [] if named_after else self.line(self.localise.join(names), phrase("Refers to"), "note")

    def piece_name(self, piece: Equipment) -> LocalisedText:
        literal, marking = self.localise.literal, piece.designation
        return literal.bracketed(piece.name, "" if marking == str(piece.name) else marking)

    def rich(self, node: Node, *, words: bool = True) -> list[Block]:
        """Paragraphs, then formulas and files."""
        named = node.name and not self.said.issuperset(node.children("name"))
        blocks = self.line(node.name, style="strong") if named else []
        words = words and not self.said.intersection(node.children("content"))
        text = Words.of([node.element]) if words else Words()
        paragraphs = [text.paragraphs(language) for language in self.localise.languages]
        if len({len(each) for each in paragraphs}) > 1:
            paragraphs = [["\n".join(each)] for each in paragraphs]
        for row in zip(*paragraphs, strict=True):
            blocks += self.line(tuple(self.localise(each)[0] for each in row))
        return [*blocks, *self.about(node, ("content",))] if node.children("content") or not text else blocks

    def quantity(self, quantity: Quantity) -> list[Block]:
        raise NotImplementedError

    def formula(self, formula: Formula) -> Math:
        self._formulas += 1
        equation = equation_of(formula)
        return Math(equation if self._formulas <= MAX_FORMULAS else SetFormula(equation.text))

    def raster(self, file: Attachment) -> Raster | None:
        try:
            raster = read_raster(file.content) if self._pictures < MAX_PICTURES else None
        except CertificateError:
            return None
        self._pictures += raster is not None
        return raster

    def file(self, file: Attachment) -> list[Block]:
        raster = self.raster(file)
        name = self.localise.bracketed(file.file_name, file.mime_type)
        rest = self.about(file, ("fileName", "mimeType", "data", "dataBase64"))
        if raster:
            caption = self.localise.join([file.name, file.file_name], " · ")
            return [Picture(raster, caption[0]), *self.line(caption, style="note"), *rest]
        return [*self.line(self.localise.join([file.name, name], " · "), phrase("File in the XML")), *rest]

    def address(self, location: Node) -> list[LocalisedText]:
        """The lines of a postal address. Its further text is left to be said."""
        parts = {name: " ".join(location.strings(name)) for name in _ADDRESS}
        self.said.update(element for name in _ADDRESS for element in location.children(name))
        english = parts["countryCode"] in ("US", "GB", "CA", "AU", "NZ", "IE")
        street = ("streetNo", "street") if english or parts["countryCode"] == "FR" else ("street", "streetNo")
        town = ("city", "state", "postCode") if english else ("postCode", "city", "state")
        lines = [self.localise.join((parts[name] for name in names), " ") for names in (street, town)]
        box = self.localise.labelled(phrase("P.O. box"), parts["postOfficeBox"]) if parts["postOfficeBox"] else ("",)
        return [line for line in (lines[0], box, self.localise.join([lines[1], parts["countryCode"]])) if any(line)]

    def contact(self, contact: Contact) -> tuple[list[LocalisedText], list[Block]]:
        """The lines of a name and address, and what is no part of those."""
        location = contact.view(Node, "location") or Node(contact.element.makeelement("absent"))
        further = [block for element in location.children("further") for block in self.rich(Node(element, contact))]
        lines = [self.localise(contact.name), *(block.text for block in further if isinstance(block, Paragraph))]
        lines += self.address(location)
        ways = [(LABELS.get(name, ""), self.take(contact, name)) for name in ("phone", "fax", "eMail", "link")]
        reach = self.localise.join((self.localise.join(way, "\u00a0") for way in ways if way[1]), " · ")
        lines.append(self.localise(reach[0]))  # "Tel." needs no translation beside it
        rest: list[Block] = [block for block in further if not isinstance(block, Paragraph)]
        rest += [*self.about(location, ("further",)), *self.about(contact, ("location", "content"))]
        return [line for line in lines if any(line)], rest

    def identification(self, identification: Identification) -> tuple[LocalisedText, LocalisedText]:
        """Its label and its value. Who gave the number goes without saying only for a manufacturer's serial number."""
        plain = identification.issuer == "manufacturer" and identification.name
        issuer = "" if plain else self.localise.token(identification.issuer)
        label = self.localise.bracketed(title_of(identification) or phrase("Identification"), issuer)
        return label, self.localise.literal(identification.value)

    def link(self, link: Link, label: Title) -> list[Block]:
        shown = ("referral", "reference", "referralID", "referenceID", "procedure", "value")
        generic = self.localise(link.name) == self.localise(phrase("Calibration certificate"))
        blocks = (
            self.line(link.id, link.name) if generic else self.line(self.localise.bracketed(link.id, link.name), label)
        )
        on_paper = link.procedure == link.value == "analogue"  # PTB's mark for a certificate that is not a file
        if on_paper or self.for_programs.applies:
            return [*blocks, *self.about(link, shown)]
        return [*blocks, *self.line(link.value, link.procedure, "note"), *self.about(link, shown)]
