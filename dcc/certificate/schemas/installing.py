"""Fetch PTB's own XSD files, from their web site or from a folder or zip. Nothing else in dcc uses the network."""

from __future__ import annotations

import io
import json
import re
import zipfile
from collections.abc import Iterator
from http.client import HTTPException
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import Request, urlopen

from lxml import etree

from dcc._version import __version__
from dcc.certificate.schemas.grammar import NAMESPACES, ordinal, xsd
from dcc.certificate.schemas.store import IMPORT, VERSION, VERSIONS, Schema, file_name, folder, parse_xsd
from dcc.errors import InputError
from dcc.files.atomic import write_files
from dcc.files.names import files_below
from dcc.files.source import MEGABYTE, check_size, check_unpacked_size, read_bytes

PTB = "https://www.ptb.de"
MAX_XSD_BYTES = 10 * MEGABYTE
MAX_ZIP_BYTES = 200 * MEGABYTE
MAX_FILES_PER_VERSION = 20
TIMEOUT_SECONDS = 30

_SIGNATURE_PATH = "/dcc/d-sig/xmldsig-core-schema.xsd"
_OFFLINE = "copy PTB's files to this computer and give --from FOLDER; the built-in schemas work without them"


def _root(content: bytes) -> etree._Element | None:
    try:
        root = parse_xsd(content)
    except etree.XMLSyntaxError:
        return None
    return root if root.tag == f"{{{NAMESPACES['xs']}}}schema" else None


class _Site:
    """ptb.de or a mirror of it. Every file comes from this one site, whatever host an import names."""

    def __init__(self, address: str) -> None:
        self.name = address.rstrip("/")

    def _get(self, path: str) -> bytes:
        address = self.name + path
        try:
            request = Request(address, headers={"User-Agent": f"dcc/{__version__}"})
            with urlopen(request, timeout=TIMEOUT_SECONDS) as response:
                content: bytes = response.read(MAX_XSD_BYTES + 1)
        except (OSError, HTTPException, ValueError) as error:
            reason = getattr(error, "reason", error)
            raise InputError(f"cannot be downloaded: {reason}", hint=_OFFLINE, path=address) from None
        check_size(len(content), MAX_XSD_BYTES, "schema", address)
        return content

    def versions(self) -> list[str]:
        content = self._get("/dcc/releases.json")
        try:
            listed = [str(release["version"]) for release in json.loads(content)["releases"]]
        except (ValueError, KeyError, TypeError):
            raise InputError(
                "this is no list of releases", hint=_OFFLINE, path=f"{self.name}/dcc/releases.json"
            ) from None
        return [v for v in listed if VERSION.fullmatch(v) and "-" not in v and ordinal(v) >= ordinal(min(VERSIONS))]

    def file(self, namespace: str, address: str) -> bytes | None:
        content = self._get(_SIGNATURE_PATH if namespace == NAMESPACES["ds"] else urlsplit(address).path)
        # For a version that does not exist, ptb.de answers with a web page and status 200.
        root = _root(content)
        return content if root is not None and root.get("targetNamespace") == namespace else None


class _Files:
    """XSD files in a folder or zip, in any layout: each is known by the namespace and version that it declares."""

    def __init__(self, source: Path) -> None:
        self.name = str(source)
        self.found: dict[str, dict[str, bytes]] = {}
        for content in _xsd_files(source):
            if (root := _root(content)) is not None:
                self.found.setdefault(root.get("targetNamespace", ""), {})[root.get("version", "")] = content

    def versions(self) -> list[str]:
        return [version for version in self.found.get(NAMESPACES["dcc"], {}) if VERSION.fullmatch(version)]

    def file(self, namespace: str, address: str) -> bytes | None:
        versions = self.found.get(namespace, {})
        if asked := re.search(rf"/v({VERSION.pattern})/", address):
            return versions.get(asked[1])
        if not versions and namespace == NAMESPACES["ds"]:  # W3C's file is not part of PTB's downloads
            return xsd("ds", "1.0")
        return versions[max(versions, key=ordinal)] if versions else None


def _xsd_files(source: Path) -> Iterator[bytes]:
    if source.is_dir():
        yield from (
            read_bytes(file, MAX_XSD_BYTES, "schema") for file in files_below(source, "*.xsd") if file.is_file()
        )
        return
    packed = read_bytes(source, MAX_ZIP_BYTES, "zip")
    if not packed.startswith(b"PK"):
        raise InputError("this is neither a folder nor a zip", hint="name the folder that holds the XSDs", path=source)
    check_unpacked_size(packed, MAX_ZIP_BYTES, "zip", source)
    try:
        with zipfile.ZipFile(io.BytesIO(packed)) as archive:
            yield from (archive.read(name) for name in sorted(archive.namelist()) if name.lower().endswith(".xsd"))
    except Exception as error:  # zipfile passes on the errors of each compression library
        raise InputError(f"this zip cannot be unpacked: {error}", hint="unpack it yourself", path=source) from None


def _collect(origin: _Site | _Files, version: str) -> Schema:
    files: dict[str, bytes] = {}
    wanted = [(NAMESPACES["dcc"], f"{PTB}/dcc/v{version}/dcc.xsd")]
    for namespace, address in wanted:  # grows while it is read
        if file_name(namespace) in files:
            continue
        content = origin.file(namespace, address)
        if content is None or len(files) >= MAX_FILES_PER_VERSION:
            what = f"DCC schema {version}" if not files else f"copy of {address}, which DCC {version} needs"
            raise InputError(f"there is no {what}", hint="check the version and the source", path=origin.name)
        files[file_name(namespace)] = content
        wanted += [(i.get("namespace", ""), i.get("schemaLocation", "")) for i in parse_xsd(content).iter(IMPORT)]
    schema = Schema(version, "installed", files)
    try:
        schema.compile()
    except etree.LxmlError as error:
        raise InputError(f"the schema {version} is not usable: {error}", hint=_OFFLINE, path=origin.name) from None
    return schema


def install(version: str | None = None, source: str = PTB) -> list[str]:
    """Install one version, or all that `source` has, and return which. On any failure nothing changes."""
    if version is not None and not VERSION.fullmatch(version := version.removeprefix("v")):
        raise InputError(f"'{version}' is not a version", hint="write it as in 3.3.0")
    origin = _Site(source) if re.match(r"https?://", source) else _Files(Path(source))
    versions = [version] if version else sorted(set(origin.versions()), key=ordinal)
    if not versions:
        raise InputError("there is no DCC schema here", hint="look for PTB's dcc.xsd and SI_Format.xsd", path=source)
    schemas = [_collect(origin, each) for each in versions]
    # dcc.xsd marks a version as installed, so it is written last.
    files = {folder() / s.version / name: s.files[name] for s in schemas for name in reversed(list(s.files))}
    write_files(files, force=True)
    return versions
