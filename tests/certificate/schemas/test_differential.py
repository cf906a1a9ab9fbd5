"""Our grammar against PTB's own XSDs: the same verdict from libxml2 on every document."""

import csv
import random
from collections import Counter
from functools import cache
from urllib.parse import urlsplit

import pytest
from lxml import etree
from support import SHARED, needs_shared
from xsd_samples import VALUES, Xsd, mutations

from dcc.certificate.schemas import VERSIONS, check, find, version_of

pytestmark = needs_shared
PTB = SHARED / "ptb-schemas"


class Copies(etree.Resolver):
    def resolve(self, url, public_id, context):
        if not url.startswith("http"):
            return None
        path = "dcc/d-sig/xmldsig-core-schema.xsd" if "xmldsig" in url else urlsplit(url).path[1:]
        return self.resolve_filename(str(PTB / path), context)


@cache
def official(version):
    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(Copies())
    return etree.XMLSchema(etree.parse(PTB / f"dcc/v{version}/dcc.xsd", parser))


def official_files(version):
    files = [PTB / f"dcc/v{version}/dcc.xsd", *(PTB / f"si/v{VERSIONS[version]}").rglob("*.xsd")]
    return [file.read_bytes() for file in [*files, PTB / "dcc/d-sig/xmldsig-core-schema.xsd"]]


@pytest.mark.parametrize("version", VERSIONS)
def test_same_verdict_on_every_element_and_its_mutations(version):
    ours, theirs = find(version).quick, official(version)
    source = Xsd(official_files(version), version)
    documents = list(source.documents())
    assert {focus.tag for _, focus in documents} >= {
        name for name in map(Xsd.name, declared(source)) if "ptb.de/dcc" in name
    } - UNREACHABLE
    # Documents from our own XSD show that it allows no element that PTB's does not.
    for root, focus in [*documents, *Xsd(find(version).files.values(), version).documents()]:
        assert theirs.validate(root), (focus.tag, theirs.error_log)
        assert ours.validate(root), (focus.tag, ours.error_log)

    seeded, verdicts = random.Random(version), Counter()
    strangers, words = [focus for _, focus in documents], sorted(source.words)
    for root, focus in documents:
        for change in mutations(focus, seeded, strangers, words):
            verdict = theirs.validate(root)
            assert ours.validate(root) == verdict, (root.getroottree().getpath(focus), focus.tag, change)
            verdicts[verdict] += 1
    assert verdicts[True] > 500 and verdicts[False] > 2000


def declared(source):
    return [node for kind in source.types.values() for node in kind.iter("{*}element") if node.get("name")]


# PTB's 2.x files define a type for these, and use it nowhere.
UNREACHABLE = {
    f"{{https://ptb.de/dcc}}{name}"
    for name in ("calibrationLocation", "calibrationLocationSite", "beginLocationCalDateTime", "endLocationCalDateTime")
}


@pytest.mark.parametrize("version", ["2.2.0", "2.4.0", "3.1.2", "3.3.0"])
def test_same_verdict_on_every_kind_of_value(version):
    ours, theirs = find(version).quick, official(version)
    source = Xsd(official_files(version), version)
    leaves = {focus.tag: (root, focus) for root, focus in source.documents() if focus.text}
    for root, focus in leaves.values():
        words = sorted(source.words) if focus.text in source.words else []
        for focus.text in [*VALUES, *words]:
            assert ours.validate(root) == theirs.validate(root), (focus.tag, focus.text)


def public_files():
    index = SHARED / "certificates/index.tsv"
    return list(csv.DictReader(index.read_text().splitlines(), delimiter="\t")) if index.exists() else []


@pytest.mark.parametrize("row", public_files(), ids=lambda row: row["file"])
def test_verdict_on_public_files(row):
    root = etree.parse(SHARED / "certificates" / row["file"]).getroot()
    schema = find(version_of(root))
    if "XSD" in row["official_xsd"]:
        assert schema is None
    else:
        # PTB's XSD refuses all MathML by an oversight, which we make up for.
        valid = row["official_xsd"] == "valid" or row["file"] == "dcclib_formula.xml"
        assert (check(root, schema) == []) == valid
