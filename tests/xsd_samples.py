"""Documents made from any DCC XSD, and mutations of them, for comparing two schemas.

For each element that a type may hold there is a smallest document that shows it, with all its attributes. Nothing here
uses the project's grammar code: it reads plain XSD.
"""

from collections import deque
from copy import deepcopy

from lxml import etree

XS = "{http://www.w3.org/2001/XMLSchema}"
ROOT = "{https://ptb.de/dcc}digitalCalibrationCertificate"
GROUPS = (XS + "sequence", XS + "choice", XS + "all")
SAMPLES = {
    "double": "1", "integer": "1", "boolean": "true", "date": "2025-01-31", "dateTime": "2025-01-31T12:00:00",
    "duration": "P1Y", "base64Binary": "AAAA", "anyURI": "urn:x", "string": "text", "IDREF": "a", "IDREFS": "a",
}  # fmt: skip
VALUES = [
    "", " ", " x", "x ", "a b", "a\nb", "DE", "de", "DEU", "De", "0", "0.0", "1", "1.0", "1.", ".5", "0.95", "0.",
    "00.5", "+0.5", "-1", "-0", "+2", "2", "02", "1.01", "1e0", "1E-3", "1e", ".", "1,5", "NaN", "INF", "-INF", "1 2",
    "1  NaN", "0.5 -1", "true", "true false", "yes", "2025-02-30", "2025-01-31", "2025-01-31T12:00:00", "P1Y", "AAAA",
    "A", "%%", "2025-01-31T12:00:00 2025-01-31T13:00:00", "/a1/b2", "/ab", "/a", "pass fail", "pass good",
    "http://x/#a#b",
]  # fmt: skip


class Xsd:
    def __init__(self, contents, version):
        self.version, self.count = version, 0
        self.types, self.elements, self.words = {}, {}, set()
        for root in map(etree.fromstring, contents):
            for node in root.iterchildren(XS + "complexType", XS + "simpleType", XS + "element"):
                (self.elements if node.tag == XS + "element" else self.types)[self.name(node)] = node
            self.words.update(facet.get("value") for facet in root.iter(XS + "enumeration"))

    @staticmethod
    def name(node):
        return f"{{{node.getroottree().getroot().get('targetNamespace')}}}{node.get('name')}"

    @staticmethod
    def resolve(node, attribute):
        prefix, _, name = node.get(attribute).rpartition(":")
        return f"{{{node.nsmap[prefix or None]}}}{name}"

    def declaration(self, particle):
        node = self.elements[self.resolve(particle, "ref")] if particle.get("ref") else particle
        if node.get("abstract"):
            heads = [e for e in self.elements.values() if e.get("substitutionGroup")]
            return next(e for e in heads if self.resolve(e, "substitutionGroup") == self.name(node))
        return node

    def type_of(self, node, attribute="type"):
        """A type's definition, or the local name of a built-in type."""
        if node.get(attribute) is None:
            return next(node.iterchildren(XS + "complexType", XS + "simpleType"))
        name = self.resolve(node, attribute)
        return self.types.get(name, name.removeprefix(XS))

    def particles(self, kind):
        for node in () if isinstance(kind, str) else kind.iterchildren(XS + "element", *GROUPS):
            yield from [node] if node.tag == XS + "element" else self.particles(node)

    def sample(self, kind):
        if kind == "ID":
            self.count += 1
            return f"id{self.count}"
        if isinstance(kind, str):
            return SAMPLES.get(kind, "")
        if (facet := kind.find(f".//{XS}enumeration")) is not None:
            return facet.get("value")
        if (facet := kind.find(f".//{XS}pattern")) is not None:
            tries = (self.version, "1", "DE", "de", "/ab")
            return next(text for text in tries if etree.XMLSchema(_with_pattern(facet)).validate(_holding(text)))
        base = next(node for node in kind.iter() if node.get("base") or node.get("itemType"))
        return self.sample(self.type_of(base, "base" if base.get("base") else "itemType"))

    def text(self, kind, known={}):  # noqa: B006 (a cache)
        key = (self, kind)
        if kind == "ID" or key not in known:
            known[key] = self.sample(kind)
        return known[key]

    def build(self, particle, route, full):
        """An element with as little as it may hold, but leading through the particles of `route`."""
        node = self.declaration(particle)
        element, kind = etree.Element(self.name(node)), self.type_of(node)
        if isinstance(kind, str) or kind.tag == XS + "simpleType":
            element.text = self.text(kind)
            return element
        extension = kind.find(f"{XS}simpleContent/{XS}extension")
        if extension is not None:
            element.text = self.text(self.type_of(extension, "base"))
        for attribute in (kind if extension is None else extension).iterchildren(XS + "attribute"):
            if attribute.get("use") == "required" or (full and len(route) <= 1):
                element.set(attribute.get("name"), self.text(self.type_of(attribute)))
        for group in kind.iterchildren(*GROUPS):
            self.fill(element, group, route, full)
        return element

    def fill(self, element, node, route, full):
        on_route = bool(route) and (node is route[0] or node in route[0].iterancestors())
        wanted = on_route or node.get("minOccurs") != "0" or (full and len(route) == 1)
        if not wanted or (node.tag == XS + "any" and node.get("minOccurs") == "0"):
            return
        if node.tag == XS + "any":
            etree.SubElement(element, "{urn:other}thing")
        elif node.tag == XS + "element":
            element.append(self.build(node, route[1:] if on_route else (), full and on_route))
            if on_route and len(route) == 1:
                element[-1].set("focus", "")
        else:
            members = list(node.iterchildren(XS + "element", XS + "any", *GROUPS))
            if node.tag == XS + "choice":
                chosen = [m for m in members if on_route and (m is route[0] or m in route[0].iterancestors())]
                plain = [m for m in members if m.get("name") != "list" and m.get("ref") != "si:list"]
                members = chosen or plain[:1]
            for member in members:
                self.fill(element, member, route, full)

    def documents(self):
        """Pairs of a root and the element in it that the document is there to show."""
        top = self.elements[ROOT]
        waiting, seen = deque([(top, ())]), set()
        while waiting:
            particle, route = waiting.popleft()
            kind = self.type_of(self.declaration(particle))
            if kind in seen:
                continue
            seen.add(kind)
            for inner in self.particles(kind):
                waiting.append((inner, (*route, inner)))
                root = self.build(top, (*route, inner), True)
                (focus,) = root.xpath("//*[@focus]")
                del focus.attrib["focus"]
                yield root, focus


def _holding(text):
    element = etree.Element("a")
    element.text = text
    return element


def _with_pattern(facet):
    schema = etree.Element(XS + "schema", nsmap={"xs": XS.strip("{}")})
    kind = etree.SubElement(etree.SubElement(schema, XS + "element", name="a"), XS + "simpleType")
    etree.SubElement(etree.SubElement(kind, XS + "restriction", base="xs:string"), facet.tag, facet.attrib)
    return schema


def mutations(focus, random, strangers, words):
    """Change the document in place, yield what was done, and change it back."""
    parent = focus.getparent()
    at = parent.index(focus)

    parent.remove(focus)
    yield "removed"
    for place in {0, max(at - 1, 0), min(at + 1, len(parent)), len(parent)} - {at}:
        parent.insert(place, focus)
        yield f"moved to {place}"
        parent.remove(focus)
    parent.insert(at, focus)

    twin = deepcopy(focus)
    etree.strip_attributes(twin, "id", "Id")
    for newcomer in (twin, *map(deepcopy, random.sample(strangers, 2))):
        parent.insert(at + 1, newcomer)
        yield f"followed by {newcomer.tag}"
        parent.remove(newcomer)

    for newcomer in (etree.Element("{urn:other}thing"), deepcopy(random.choice(strangers))):
        focus.append(newcomer)
        yield f"holding {newcomer.tag}"
        focus.remove(newcomer)

    children, text = list(focus), focus.text
    for value in ["loose"] if children else ["", " x", *random.sample(VALUES, 3), *random.sample(words, 1)]:
        focus.text = value
        yield f"text {value!r}"
    focus.text, focus[:] = None, []
    yield "emptied"
    focus.text, focus[:] = text, children

    for name in ("id", "refId", "refType", "lang") if children or focus.attrib else (random.choice(["id", "lang"]),):
        old = focus.get(name)
        focus.set(name, random.choice(["de", "a b", "", "/ab"]))
        yield f"{name}={focus.get(name)!r}"
        focus.attrib.pop(name) if old is None else focus.set(name, old)
