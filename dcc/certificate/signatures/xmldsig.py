"""XML Signature's own mechanics: which bytes a reference stands for, and the algorithms by their URIs.

This is our own, because the libraries give wrong verdicts on real certificates. signxml calls a good signature altered
if it uses XPath Filter 2.0 or the document has a stylesheet line, and xmlsec needs a C library and cannot say whether
a signature covers the whole document. Canonical XML is still lxml's, and the cryptography is cryptography's.
"""

from __future__ import annotations

import base64
import hashlib
import re
from typing import Any, NamedTuple

from lxml import etree

from dcc.certificate.reading.nodes import text_of
from dcc.certificate.reading.parsing import ROOT_NAME, Element, parse_xml
from dcc.certificate.signatures.schemes import BrokenError, Scheme, UnsupportedError, der_from_halves

DSIG = "http://www.w3.org/2000/09/xmldsig#"
DSIG_MORE = "http://www.w3.org/2001/04/xmldsig-more#"
DS = f"{{{DSIG}}}"
SIGNATURE = f"{DS}Signature"
DSIG_PSS = "http://www.w3.org/2007/05/xmldsig-more#"
ENVELOPED = f"{DSIG}enveloped-signature"
EXCLUSIVE = "http://www.w3.org/2001/10/xml-exc-c14n#"
SHA256 = "http://www.w3.org/2001/04/xmlenc#sha256"

_INCLUSIVE = ("http://www.w3.org/TR/2001/REC-xml-c14n-20010315", "http://www.w3.org/2006/12/xml-c14n11")
_XPATH = "http://www.w3.org/TR/1999/REC-xpath-19991116"
_FILTER = "http://www.w3.org/2002/06/xmldsig-filter2"
_XML = "{http://www.w3.org/XML/1998/namespace}"
_HASH = r"(sha(?:1|224|256|384|512|3-224|3-256|3-384|3-512))"
_NAME = r"(?:[\w.-]+:)?[\w.-]+"
# Only plain paths are evaluated, since any other expression could take hours.
_PLAIN_PATH = re.compile(
    rf"(?:/descendant(?:-or-self)?::|//?)(?:{_NAME}|\*)(?:\[\d+\])?(?:/(?:{_NAME}|\*)(?:\[\d+\])?)*"
)
_OWN_SIGNATURE = re.compile(rf"here\(\)/ancestor::({_NAME})(?:\[1\])?")
# How W3C itself defines the enveloped transform (XML Signature 1.1, 6.6.4), without its blanks.
_OUTSIDE_OWN_SIGNATURE = re.compile(
    rf"count\(ancestor-or-self::({_NAME})\|here\(\)/ancestor::\1\[1\]\)>count\(ancestor-or-self::\1\)"
)
_NOT_WITHIN = re.compile(rf"not\(ancestor-or-self::({_NAME})\)")


class Referenced(NamedTuple):
    content: bytes
    whole: bool  # whether this is the document with nothing but signatures left out


def decoded(element: Element | None) -> bytes:
    try:
        return base64.b64decode("".join(text_of(element).split()), validate=True)
    except ValueError:
        raise BrokenError("a part of the signature is not Base64") from None


def algorithm_of(parent: Element, name: str) -> str:
    element = parent.find(DS + name)
    return "" if element is None else element.get("Algorithm", "").strip()


def _hash_at(uri: str) -> str:
    match = re.fullmatch(rf"http://www\.w3\.org/\S+#{_HASH}", uri)
    if not match:
        raise UnsupportedError(f"the digest method {uri[:100]}")
    return match[1].replace("-", "_")


def digest_uri(function: str) -> str:
    if function in ("sha256", "sha512"):
        return f"http://www.w3.org/2001/04/xmlenc#{function}"
    return f"{DSIG}sha1" if function == "sha1" else f"{DSIG_MORE}{function}"


def digest(uri: str, content: bytes) -> bytes:
    return hashlib.new(_hash_at(uri), content).digest()


def _canonicalisation(uri: str) -> bool:
    return uri.removesuffix("WithComments").rstrip("#") in (*_INCLUSIVE, EXCLUSIVE.rstrip("#"))


def canonical(node: Any, method: Element | None, *, comments: bool = True) -> bytes:
    """An element or a document in the canonical form that `method` names; without one, in Canonical XML 1.0."""
    uri = _INCLUSIVE[0] if method is None else method.get("Algorithm", "").strip()
    if not _canonicalisation(uri):
        raise UnsupportedError(f"the canonicalisation {uri[:100]}")
    exclusive = uri.startswith(EXCLUSIVE)
    listed = None if method is None else method.find(f"{{{EXCLUSIVE}}}InclusiveNamespaces")
    prefixes = [] if listed is None else listed.get("PrefixList", "").split()
    if etree.iselement(node):
        node = _alone(node, inherit=not exclusive)
    if "#default" in prefixes and node.getroot().nsmap.get(None):
        raise UnsupportedError("#default among the inclusive namespaces")
    try:
        text: bytes = etree.tostring(
            node,
            method="c14n",
            exclusive=exclusive,
            with_comments=comments and uri.endswith("WithComments"),
            inclusive_ns_prefixes=prefixes or None,
        )
    except etree.LxmlError:
        raise UnsupportedError("XML that has no canonical form") from None
    return text


def _alone(element: Element, *, inherit: bool) -> Any:
    """The element as a document. In place, lxml would add xmlns="" below a default namespace."""
    root = parse_xml(etree.tostring(element, with_tail=False))
    for ancestor in element.iterancestors() if inherit else ():
        if ancestor.get(f"{_XML}base") or ancestor.get(f"{_XML}id"):
            raise UnsupportedError("xml:base or xml:id above a signed element")
        for name in (f"{_XML}lang", f"{_XML}space"):
            if name in ancestor.attrib and name not in root.attrib:
                root.set(name, ancestor.get(name, ""))
    return root.getroottree()


def _remove(element: Element) -> None:
    """Without the text that follows it, which lxml counts as part of the element."""
    parent, previous = element.getparent(), element.getprevious()
    if parent is None:
        element.clear()
        return
    if previous is None:
        parent.text = (parent.text or "") + (element.tail or "")
    else:
        previous.tail = (previous.tail or "") + (element.tail or "")
    parent.remove(element)


def _select(root: Element, path: str, holder: Element) -> list[Element]:
    try:
        return list(root.xpath(path, namespaces={prefix: uri for prefix, uri in holder.nsmap.items() if prefix}))  # type: ignore[arg-type]
    except etree.XPathError:
        raise UnsupportedError(f"the XPath {path[:100]}") from None


def _names_signature(match: re.Match[str] | None, step: Element) -> bool:
    """Whether the name that was matched is ds:Signature, whatever prefix this document gives it."""
    if not match:
        return False
    prefix, _, name = match[1].rpartition(":")
    return name == "Signature" and (not prefix or step.nsmap.get(prefix) == DSIG)


def _left_out_by_xpath(step: Element, path: str, root: Element, own: Element) -> list[Element] | None:
    """An XPath transform is a test that each node must pass to stay."""
    if _names_signature(_OUTSIDE_OWN_SIGNATURE.fullmatch(path), step):
        return [own]
    exclusions = [_NOT_WITHIN.fullmatch(part) for part in re.split(r"(?<=\))and", path)]
    if all(exclusions):
        return [element for name in filter(None, exclusions) for element in _select(root, f"//{name[1]}", step)]
    if re.fullmatch(f"ancestor-or-self::{_NAME}", path) and not path.endswith(ROOT_NAME):
        return None
    raise UnsupportedError(f"the XPath {path[:100]}")


def _left_out_by_filter(step: Element, path: str, root: Element, own: Element) -> list[Element] | None:
    """XPath Filter 2.0 subtracts subtrees from the document, or intersects it with them."""
    kind = step.get("Filter")
    if kind == "subtract" and _names_signature(_OWN_SIGNATURE.fullmatch(path), step):
        return [own]
    if kind == "subtract" and all(map(_PLAIN_PATH.fullmatch, path.split("|"))):
        return _select(root, path, step)
    if kind == "intersect" and path == "/":
        return []
    if kind == "intersect" and _PLAIN_PATH.fullmatch(path) and root not in _select(root, path, step):
        return None
    raise UnsupportedError(f"the XPath {path[:100]}")


def _left_out(transform: Element, root: Element, own: Element) -> list[Element] | None:
    """The elements that a transform takes out of the document; None if it keeps only some."""
    uri = transform.get("Algorithm", "").strip()
    if uri == ENVELOPED:
        return [own]
    if uri not in (_XPATH, _FILTER):
        raise UnsupportedError(f"the transform {uri[:100]}")
    evaluate = _left_out_by_xpath if uri == _XPATH else _left_out_by_filter
    found = []
    for step in transform.iterfind("{*}XPath"):
        elements = evaluate(step, "".join(text_of(step).split()), root, own)
        if elements is None:
            return None
        found += elements
    return found


def _target(root: Element, uri: str | None) -> Element:
    if uri in ("", "#xpointer(/)"):
        return root
    match = re.fullmatch(r"""#xpointer\(id\(['"](.*)['"]\)\)|#([^(]*)""", uri or "")
    if not match:
        raise UnsupportedError("a reference to something outside the file, which is never fetched")
    name = match[1] or match[2]
    found: list[Element] = root.xpath("//*[@Id=$n or @ID=$n or @id=$n or @xml:id=$n]", n=name)  # type: ignore[assignment]
    if len(found) != 1:
        raise BrokenError(f"{len(found)} elements have the signed id '{name[:80]}'")
    return found[0]


def referenced(xml: bytes, position: int, reference: Element, *, without_later: bool = False) -> Referenced | None:
    """What a reference of the document's `position`th signature signs. None if it picks single parts by XPath."""
    root = parse_xml(xml)
    signatures = list(root.iter(SIGNATURE))
    uri = reference.get("URI")
    target = _target(root, uri)
    removed = signatures[position + 1 :] if without_later else []
    transforms = reference.findall(f"{DS}Transforms/{DS}Transform")
    method = transforms.pop() if transforms and _canonicalisation(transforms[-1].get("Algorithm", "").strip()) else None
    for transform in transforms:
        elements = _left_out(transform, root, signatures[position])
        if elements is None:
            return None
        removed += elements
    whole = target is root and all(element.tag == SIGNATURE for element in removed)
    for element in dict.fromkeys(removed):
        _remove(element)
    node = root.getroottree() if uri in ("", "#xpointer(/)") else target
    return Referenced(canonical(node, method, comments=(uri or "").startswith("#xpointer")), whole)


def _stated_pss(method: Element | None) -> Scheme:
    """PSS with its parameters spelt out (RFC 6931, 2.3.9). Both hashes default to SHA-256, the mask's to the other."""

    def stated(path: str, default: str) -> str:
        found = None if method is None else method.find(f"{{*}}RSAPSSParams/{path}")
        return default if found is None else _hash_at(found.get("Algorithm", "").strip())

    function = stated("{*}DigestMethod", "sha256")
    return Scheme("pss", function, stated("{*}MaskGenerationFunction/{*}DigestMethod", function))


def _scheme(uri: str, method: Element | None) -> Scheme:
    name = uri.partition("#")[2] if uri.startswith("http://www.w3.org/") else ""
    if match := re.fullmatch(f"(rsa|ecdsa)-{_HASH}", name):
        return Scheme("rsa" if match[1] == "rsa" else "ecdsa", match[2])
    if match := re.fullmatch(f"{_HASH}-rsa-MGF1", name):
        return Scheme("pss", match[1])
    if name == "rsa-pss":
        return _stated_pss(method)
    if name in ("eddsa-ed25519", "eddsa-ed448"):
        return Scheme("eddsa")
    raise UnsupportedError(f"the signature method {uri[:100]}")


def signed_by(key: Any, uri: str, value: bytes, content: bytes, method: Element | None = None) -> bool:
    """Whether `value` is this public key's signature of `content`, by the SignatureMethod `uri`."""
    scheme = _scheme(uri, method)
    return scheme.verifies(key, der_from_halves(value) if scheme.kind == "ecdsa" else value, content)
