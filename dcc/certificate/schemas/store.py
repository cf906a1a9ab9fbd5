"""The schemas at hand: PTB's own files where they were installed, and else those made from our grammar."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Mapping
from contextlib import suppress
from functools import cache, cached_property
from pathlib import Path
from threading import local
from typing import TYPE_CHECKING, Literal

from lxml import etree

from dcc.certificate.schemas.grammar import NAMESPACES, ordinal, xsd
from dcc.errors import InputError

if TYPE_CHECKING:
    import xmlschema

# Each version of the DCC, and the version of D-SI that it uses.
VERSIONS = {
    "2.2.0": "1.3.0", "2.3.0": "1.3.0", "2.4.0": "1.3.1", "3.0.0": "2.0.0", "3.1.0": "2.1.0",
    "3.1.1": "2.1.0", "3.1.2": "2.1.0", "3.2.0": "2.1.0", "3.2.1": "2.1.0", "3.3.0": "2.2.1",
}  # fmt: skip
LATEST = "3.3.0"
FIRST_SIGNED = "3.2.0"
VERSION = re.compile(r"[0-9]{1,4}\.[0-9]{1,4}\.[0-9]{1,4}(?:-[0-9A-Za-z]{1,12}(?:\.[0-9A-Za-z]{1,12}){0,3})?")
IMPORT = f"{{{NAMESPACES['xs']}}}import"

Origin = Literal["built-in", "installed"]


def file_name(namespace: str) -> str:
    """What the XSD of a namespace is called within one version's set of files."""
    known = {uri: prefix for prefix, uri in NAMESPACES.items()}
    return (known.get(namespace) or re.sub(r"^\w+\W+|\W+", "_", namespace).strip("_")[:100]) + ".xsd"


def parse_xsd(content: bytes) -> etree._Element:
    return etree.fromstring(content, etree.XMLParser(resolve_entities=False, no_network=True))


class _Resolver(etree.Resolver):
    """Serves a schema's own files, so that no address in an XSD is ever opened."""

    def __init__(self, schema: Schema) -> None:
        super().__init__()
        self.schema = schema
        self.served: set[str] = set()

    def resolve(self, url: str, public_id: str, context: object) -> object:  # type: ignore[override]
        self.served.add(name := url.rpartition("/")[2])
        content = self.schema.linked.get(name, b"<missing/>")
        return self.resolve_string(content, context, base_url=None)


class Schema:
    """The XSD files of one DCC version, by `file_name`."""

    def __init__(self, version: str, origin: Origin, files: Mapping[str, bytes]) -> None:
        self.version, self.origin, self.files = version, origin, files
        self._compiled = local()  # an XMLSchema has one error log, which threads must not share

    @cached_property
    def linked(self) -> Mapping[str, bytes]:
        """The files with each import pointing at its neighbour, and with MathML allowed for."""
        if self.origin == "built-in":
            return self.files
        linked = {"mathml.xsd": xsd("mathml", "3.0")}
        for name, content in self.files.items():
            root = parse_xsd(content)
            if name == "dcc.xsd" and all(i.get("namespace") != NAMESPACES["mathml"] for i in root.iter(IMPORT)):
                root.insert(0, root.makeelement(IMPORT, {"namespace": NAMESPACES["mathml"]}))
            for link in root.iter(IMPORT):
                link.set("schemaLocation", file_name(link.get("namespace", "")))
            linked[name] = etree.tostring(root)
        return linked

    def compile(self) -> etree.XMLSchema:
        """lxml reaches the resolver through a hook of the whole process, which another thread's parse may reset."""
        parser = etree.XMLParser(resolve_entities=False, no_network=True)
        parser.resolvers.add(resolver := _Resolver(self))
        main = etree.fromstring(self.linked["dcc.xsd"], parser, base_url="dcc-schemas:/dcc.xsd")
        with suppress(etree.XMLSchemaParseError):
            compiled = etree.XMLSchema(main)
            if resolver.served >= self.linked.keys() - {"dcc.xsd"}:
                return compiled
        from tempfile import TemporaryDirectory

        with TemporaryDirectory() as name:  # real files need no hook
            for file, content in self.linked.items():
                Path(name, file).write_bytes(content)
            plain = etree.XMLParser(resolve_entities=False, no_network=True)
            return etree.XMLSchema(etree.parse(Path(name, "dcc.xsd"), plain))

    @property
    def quick(self) -> etree.XMLSchema:
        """libxml2's validator."""
        if not hasattr(self._compiled, "schema"):
            try:
                self._compiled.schema = self.compile()
            except (etree.LxmlError, KeyError) as error:
                raise InputError(
                    f"the installed schema {self.version} is damaged: {error}",
                    hint=f"run `dcc schemas install {self.version}` again, or delete this folder",
                    path=folder() / self.version,
                ) from None
        compiled: etree.XMLSchema = self._compiled.schema
        return compiled

    @cached_property
    def thorough(self) -> xmlschema.XMLSchema10:
        """xmlschema's validator: slower, but it goes on after an error, and checks that references resolve."""
        import xmlschema

        main, *others = (self.linked[name] for name in sorted(self.linked, key=lambda name: name != "dcc.xsd"))
        # xmlschema is handed every file, so it has nothing to look for.
        links = re.compile(rb"<(\w+:)?import\b[^>]*>")
        sources = [links.sub(lambda m: re.sub(rb'schemaLocation="[^"]*"', b"", m[0]), c) for c in (main, *others)]
        # This is the check of the XSD itself, which for our own is made once, by a test. That of a file is the same.
        of_the_xsd = "skip" if self.origin == "built-in" else "lax"
        return xmlschema.XMLSchema10(list(sources), validation=of_the_xsd, allow="none", use_fallback=False)


def folder() -> Path:
    """Where installed schemas are kept: under $DCC_HOME, or else in the user's data folder."""
    return Path(_folder())


def _folder() -> str:
    if home := os.environ.get("DCC_HOME"):
        return f"{home}/schemas"
    if sys.platform == "win32":
        data = os.environ.get("LOCALAPPDATA") or "~/AppData/Local"
    elif sys.platform == "darwin":
        data = "~/Library/Application Support"
    else:
        data = os.environ.get("XDG_DATA_HOME") or "~/.local/share"
    return os.path.expanduser(data) + "/dcc/schemas"  # noqa: PTH111 (Path's own raises where there is no home)


def installed_versions() -> list[str]:
    return sorted((f.parent.name for f in folder().glob("*/dcc.xsd") if VERSION.fullmatch(f.parent.name)), key=ordinal)


@cache
def built_in(version: str) -> Schema:
    families = {"si": VERSIONS[version], "mathml": "3.0"}
    if ordinal(version) >= ordinal(FIRST_SIGNED):
        families["ds"] = "1.0"
    files = {f"{family}.xsd": xsd(family, its_version) for family, its_version in families.items()}
    return Schema(version, "built-in", {"dcc.xsd": xsd("dcc", version, tuple(families)), **files})


@cache
def _installed(place: Path, changed: int) -> Schema:
    return Schema(place.name, "installed", {file.name: file.read_bytes() for file in sorted(place.glob("[!.]*.xsd"))})


def find(version: str | None) -> Schema | None:
    """The schema that judges `version`, if there is one."""
    if version is None or not VERSION.fullmatch(version):
        return None
    main = f"{_folder()}/{version}/dcc.xsd"
    if os.access(main, os.F_OK):  # once for every file of a batch, so without pathlib and without an exception
        with suppress(OSError):
            return _installed(folder() / version, os.stat(main).st_mtime_ns)  # noqa: PTH116
    return built_in(version) if version in VERSIONS else None
