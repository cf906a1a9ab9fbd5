"""`dcc schemas`, against a server and folders of our own; and schema errors in plain words."""

import json
import shutil
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from lxml import etree
from sample_dcc import certificate, dcc

from dcc import validate
from dcc.certificate.schemas import checking, find, store
from dcc.certificate.schemas.store import built_in

NEWER = certificate('"3.3.0"', '"3.4.0"')


@pytest.fixture(autouse=True)
def home(monkeypatch, tmp_path, _isolated):
    monkeypatch.setenv("DCC_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    return tmp_path / "home"


@pytest.fixture
def site():
    """A stand-in for ptb.de that has a version 3.4.0, and answers an unknown path with a web page and status 200."""
    files = built_in("3.3.0").files
    main = (
        files["dcc.xsd"].replace(b"3.3.0", b"3.4.0").replace(b'"si.xsd"', b'"https://ptb.de/si/v2.2.1/SI_Format.xsd"')
    )
    pages = {
        "/dcc/releases.json": json.dumps(
            {"releases": [{"version": v} for v in ("2.1.0", "3.4.0", "3.5.0-rc.1")]}
        ).encode(),
        "/dcc/v3.4.0/dcc.xsd": main.replace(b'"mathml.xsd"', b'"/mathml.xsd"'),
        "/si/v2.2.1/SI_Format.xsd": files["si.xsd"],
        "/dcc/d-sig/xmldsig-core-schema.xsd": files["ds.xsd"],
        "/mathml.xsd": files["mathml.xsd"],
    }

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            server.asked.append(self.path)
            self.send_response(200)
            self.end_headers()
            self.wfile.write(pages.get(self.path, b"<html><p>Not here"))

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.pages, server.asked, server.address = pages, [], f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


def test_download_covers_a_newer_version(cli, site):
    assert validate(NEWER).schema == "unchecked"
    assert cli("schemas", "install", "--from", site.address).out.startswith("installed 3.4.0 in ")
    assert (validate(NEWER).schema, validate(NEWER).findings) == ("installed", ())
    assert [f.rule for f in validate(NEWER.replace(b"2025-03-01", b"March")).errors] == ["schema-value"]
    listed = [line.split()[:2] for line in cli("schemas", "list").out.splitlines()]
    assert listed[0] == ["2.2.0", "built-in"] and listed[-2:] == [["3.3.0", "built-in"], ["3.4.0", "installed"]]


def test_a_failed_download_installs_nothing(cli, site, home):
    assert "there is no DCC schema 9.9.9" in cli("schemas", "install", "9.9.9", "--from", site.address).err
    assert "not a version" in cli("schemas", "install", "../x", "--from", site.address).err
    del site.pages["/si/v2.2.1/SI_Format.xsd"], site.pages["/dcc/releases.json"]
    assert "which DCC 3.4.0 needs" in cli("schemas", "install", "3.4.0", "--from", site.address).err
    ran = cli("schemas", "install", "--from", site.address)
    assert ran.status == 2 and "no list of releases" in ran.err and not home.exists()


def test_a_schema_location_is_never_followed(site):
    location = f'xmlns:x="http://www.w3.org/2001/XMLSchema-instance" x:schemaLocation="urn:a {site.address}/a.xsd"'
    assert not validate(
        certificate(" schemaV", f" {location} schemaV", "<dcc:item>", '<dcc:item><a xmlns="urn:a"/>')
    ).valid
    assert site.asked == []


@pytest.mark.parametrize("packed", [False, True])
def test_install_ptb_files(cli, shared, tmp_path, packed):
    source = shutil.make_archive(tmp_path / "xsd", "zip", shared / "ptb-schemas") if packed else shared / "ptb-schemas"
    assert cli("schemas", "install", "v3.3.0", "--from", source).status == 0
    for xml, valid in ((shared / "certificates/dcclib_formula.xml", True), (certificate("2025-03-01", "March"), False)):
        assert (validate(xml).schema, validate(xml).valid) == ("installed", valid)
    assert find("3.2.1").origin == "built-in"


def test_a_damaged_installation_is_named(cli, site, home, tmp_path):
    cli("schemas", "install", "--from", site.address)
    (home / "schemas/3.4.0/si.xsd").write_bytes(b"cut")
    (tmp_path / "a.xml").write_bytes(NEWER)
    ran = cli("validate", tmp_path / "a.xml")
    assert ran.status and "the installed schema 3.4.0 is damaged" in ran.out


def test_export_serves_other_tools(cli, tmp_path):
    assert cli("schemas", "export", "3.3.0", "-o", tmp_path).status == 0
    schema = etree.XMLSchema(file=str(tmp_path / "dcc.xsd"))
    assert schema.validate(etree.fromstring(certificate())) and not schema.validate(etree.fromstring(NEWER))
    assert "exists already" in cli("schemas", "export", "3.3.0", "-o", tmp_path).err
    assert "use one of" in cli("schemas", "export", "2.1.0", "-o", tmp_path).err
    assert len(cli("schemas", "export", "-o", tmp_path / "all").out.splitlines()) == 10


def test_a_schema_compiles_when_lxml_loses_its_resolver(monkeypatch):
    """As it does when another thread finishes a parse in the meantime."""
    monkeypatch.setattr(store._Resolver, "resolve", lambda *_: None)
    schema = built_in("3.3.0").compile()
    assert schema.validate(etree.fromstring(certificate()))
    assert not schema.validate(etree.fromstring(certificate("293.0", "warm")))


FAULTS = [
    ("2025-03-01", "1.3.2025", "dcc:receiptDate is '1.3.2025', which is not a date"),
    (dcc(issuer="manufacturer"), dcc(issuer="maker"), "dcc:issuer is 'maker', which is not allowed"),
    (dcc(city="Labtown"), dcc(town="Labtown"), "dcc:town is not allowed in dcc:location in this version"),
    ("Example Works", "<b>Example</b>", "dcc:content holds markup, where only text is allowed"),
    ("0.028 0.112", "0.028 0,112", "entry 2 of si:valueXMLList is '0,112', which is not a number"),
]


@pytest.mark.parametrize("large", [False, True])
def test_every_error_with_its_line(large, monkeypatch):
    monkeypatch.setattr(checking, "MAX_EXPLAINED_BYTES", 0 if large else 10**6)
    xml = certificate(*(text for fault in FAULTS for text in fault[:2]))
    found = [finding for finding in validate(xml).errors if finding.rule.startswith("schema")]
    assert [finding.line for finding in found] == [
        xml[: xml.index(new.encode())].count(b"\n") + 1 for _, new, _ in FAULTS
    ]
    assert large or [finding.message for finding in found] == [message for _, _, message in FAULTS]
