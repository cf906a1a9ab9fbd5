"""Many files at once, and what only shows between them.

A certificate may be replaced by the last one of a batch, so no report is final before all files are checked. Until
then the reports wait in a temporary database on disk, which keeps memory flat.
"""

from __future__ import annotations

import gc
import io
import os
import pickle
import stat
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from functools import partial
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from dcc import execution
from dcc.certificate.reading.embedded import is_pdf
from dcc.certificate.reading.parsing import MAX_CERTIFICATE_BYTES, UnreadableError
from dcc.certificate.reading.reader import Certificate, Source, discard, read_all
from dcc.errors import DccError, InputError
from dcc.files.source import read_bytes
from dcc.validation.checking import Identity, examine, finding, in_order, refusal
from dcc.validation.context import Options
from dcc.validation.links import Hash
from dcc.validation.report import Finding, Report, combined
from dcc.validation.rules.files import DUPLICATE, LINK_HASH, REPLACED

if TYPE_CHECKING:
    import sqlite3

SUFFIXES = (".xml", ".pdf")
_MAX_CANDIDATES = 20  # files with one id that are read again for a hash
_SIDE_BY_SIDE = 8  # files
_SMALL_BYTES = 200_000
_as_finding = partial(tuple.__new__, Finding)


class _File(NamedTuple):
    path: str
    content: bytes | DccError | None = None  # for the workers of a cluster, which may not see our files


class _Checked(NamedTuple):
    reports: bytes  # pickled by the worker, since they go straight to the database
    identities: list[Identity]


def files_in(paths: Iterable[str | PathLike[str]]) -> Iterator[str]:
    """The files named, and by name all XML and PDF files in the folders named. Hidden ones are passed over."""
    for path in (os.fspath(each) for each in paths):
        if Path(path).is_dir():
            yield from _walk(path)
        elif os.path.lexists(path):
            yield path
        else:
            raise InputError("no such file or folder", hint="check the name", path=path)


def _walk(folder: str) -> Iterator[str]:
    try:
        with os.scandir(folder) as entries:
            names = sorted(
                (entry.name, inner)
                for entry in entries
                if not entry.name.startswith(".")
                # Links to folders could form a loop, and reading a pipe could take for ever.
                if (inner := entry.is_dir(follow_symlinks=False))
                or (entry.name.lower().endswith(SUFFIXES) and (entry.is_file() or not Path(entry.path).exists()))
            )
    except OSError:
        yield folder  # and is reported as unreadable
        return
    for name, inner in names:
        path = os.path.join(folder, name)  # noqa: PTH118 (keeps the folder as it was typed)
        yield from _walk(path) if inner else [path]


@contextmanager
def _no_collection() -> Iterator[None]:
    """Views are cycles, which the collector would search in vain while they are in use."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


def _examine(source: Source, options: Options, name: str | None) -> Sequence[tuple[Report, Identity | None]]:
    with _no_collection():
        try:
            certificates = read_all(source, name=name)
            found = [each for certificate in certificates for each in examine([certificate], options)]
        except UnreadableError as error:
            return [(refusal(error.faults[0].path, error, options), None)]
        are_ours = isinstance(source, str | PathLike | bytes)
        while are_ours and certificates:
            discard(certificates.pop())
        return found


def _packed(found: Sequence[tuple[Report, Identity | None]]) -> _Checked:
    """As dicts and plain tuples, which pickle several times as fast as our own classes."""
    plain = [(vars(r) | {"findings": list(map(tuple, r.findings))}, own and tuple(own)) for r, own in found]
    return _Checked(pickle.dumps(plain), [own for _, own in found if own and own.id])


def _unpacked(pickled: bytes) -> Iterator[tuple[Report, Identity | None]]:
    for fields, own in pickle.loads(pickled):
        fields["findings"] = tuple(map(_as_finding, fields["findings"]))
        yield Report(**fields), own and Identity._make(own)


def _work(options: Options, file: _File) -> _Checked:
    if isinstance(file.content, DccError):
        return _failed(options, file, file.content)
    return _packed(_examine(file.path if file.content is None else file.content, options, file.path))


def _small(file: _File) -> Certificate | None:
    """The certificate, if the file is well-formed XML and small enough to be in memory beside others."""
    content = file.content
    with suppress(OSError, DccError):
        if content is None:
            status = os.stat(file.path)  # noqa: PTH116 (pathlib and a buffer take longer than the reading)
            if stat.S_ISREG(status.st_mode) and status.st_size <= _SMALL_BYTES:
                with io.FileIO(file.path) as stream:
                    content = stream.readall()
        if isinstance(content, bytes) and len(content) <= _SMALL_BYTES and not is_pdf(content):
            return Certificate(content, file.path)
    return None


def _examine_small(options: Options, files: Sequence[_File]) -> dict[int, _Checked]:
    checked = {}
    with _no_collection():
        small = {place: certificate for place, file in enumerate(files) if (certificate := _small(file))}
        found = examine(list(small.values()), options)
        while small:
            place, certificate = small.popitem()
            discard(certificate)
            checked[place] = _packed([found.pop()])
    return checked


def _work_together(options: Options, files: Sequence[_File]) -> Iterator[_Checked]:
    """As `_work` on each file, but the small ones are examined side by side."""
    for start in range(0, len(files), _SIDE_BY_SIDE):
        some = files[start : start + _SIDE_BY_SIDE]
        checked = _examine_small(options, some)
        yield from (checked.get(place) or _work(options, file) for place, file in enumerate(some))


def _failed(options: Options, file: _File, error: Exception) -> _Checked:
    return _packed([(refusal(file.path, error, options), None)])


def _with_content(path: str) -> _File:
    try:
        return _File(path, read_bytes(path, MAX_CERTIFICATE_BYTES, "certificate"))
    except DccError as error:
        return _File(path, error)


def _linked(claim: Hash, own: str | None, others: Sequence[str], options: Options) -> list[Finding]:
    """Compare a hash with the files that have the linked id: `others`, and those named after it beside this one."""
    from dcc.files.atomic import safe_name

    beside = [str(Path(own).with_name(safe_name(claim.id) + suffix)) for suffix in SUFFIXES] if own else []
    differing = None
    for path in dict.fromkeys([*others, *beside]):
        with suppress(DccError, OSError):
            for other in read_all(path) if path != own and Path(path).is_file() else ():
                if other.id == claim.id and claim.fits([other.xml, other.pdf or other.xml]):
                    return []
                differing = differing or (path if other.id == claim.id else None)
    if not differing:
        return []
    hint = "one of the two was changed or issued anew; ask for the file that was used"
    return finding(LINK_HASH, options, f"{claim.mismatch} {differing}", hint, claim.line, claim.source)


def _with(report: Report, findings: list[Finding]) -> Report:
    return replace(report, findings=in_order([*report.findings, *findings])) if findings else report


def check_one(source: Source, options: Options, name: str | None = None) -> Report:
    """The report on one file. Only for a path are linked certificates looked for beside it."""
    path = os.fspath(source) if isinstance(source, str | PathLike) else None
    parts = []
    for report, identity in _examine(source, options, name):
        claims = identity.links if identity and path else ()
        parts.append(_with(report, [found for claim in claims for found in _linked(claim, path, (), options)]))
    return combined(parts)


class _Ledger:
    """The reports of a batch in their order, and which file has which id."""

    def __init__(self, database: sqlite3.Connection, options: Options) -> None:
        self.run, self.options = database.execute, options
        self.run("CREATE TABLE reports (pickled)")
        self.run("CREATE TABLE known (laboratory, id, content, replaces, sha256, path, file)")

    def add(self, checked: _Checked) -> None:
        file = self.run("INSERT INTO reports VALUES (?)", [checked.reports]).lastrowid
        for own in checked.identities:
            row = own.laboratory, own.id, own.content, own.replaces, own.sha256, os.fsencode(own.path), file
            self.run("INSERT INTO known VALUES (?, ?, ?, ?, ?, ?, ?)", row)

    def reports(self) -> Iterator[Report]:
        self.run("CREATE INDEX by_id ON known (id, laboratory, content)")
        self.run("CREATE INDEX by_replaced ON known (replaces, laboratory)")
        # Most certificates have nothing to do with any other, which one query tells for all of them.
        related = """SELECT file FROM known WHERE id IN (SELECT replaces FROM known)
            OR id IN (SELECT id FROM known GROUP BY id HAVING count(*) > 1)"""
        for pickled, is_related in self.run(f"SELECT pickled, rowid IN ({related}) FROM reports ORDER BY rowid"):
            yield combined([
                _with(report, self._between(own)) if own and (is_related or own.links) else report
                for report, own in _unpacked(pickled)
            ])  # fmt: skip

    def _first(self, condition: str, *values: object) -> tuple[str, str] | None:
        row = self.run(f"SELECT id, path FROM known WHERE {condition} LIMIT 1", values).fetchone()
        return (row[0], os.fsdecode(row[1])) if row else None

    def _between(self, own: Identity) -> list[Finding]:
        found: list[Finding] = []
        key = own.id, own.laboratory, own.content
        later = self._first("replaces = ? AND laboratory = ? AND content != ?", *key) if own.id else None
        if later and (later[0] != own.id or own.replaces != own.id):
            message = f"this certificate is amended or replaced by '{later[0][:80]}' in {later[1]}"
            found += finding(REPLACED, self.options, message, "use that one", own.line, own.source)
        # An amendment may keep the id of what it amends. Two ranges, so that the index skips this one's copies.
        same = "id = ?1 AND laboratory = ?2 AND (replaces = id) = ?4 AND content {} ?3"
        values = (*key, own.replaces == own.id)
        if other := self._first(same.format("<"), *values) or self._first(same.format(">"), *values):
            message = f"a different certificate from this laboratory has the id '{own.id[:80]}' too: {other[1]}"
            found += finding(
                DUPLICATE, self.options, message, "ask the laboratory which one holds", own.line, own.source
            )
        for claim in own.links:
            if claim.digest and not self._first("id = ? AND sha256 = ?", claim.id, claim.digest.hex()):
                query = "SELECT path FROM known WHERE id = ? AND content != ? LIMIT ?"
                others = [os.fsdecode(path) for (path,) in self.run(query, [claim.id, own.content, _MAX_CANDIDATES])]
                found += _linked(claim, own.path, others, self.options)
        return found


def check_all(paths: Sequence[str | PathLike[str]], options: Options) -> Iterator[Report]:
    """A report for each file, in the order of `files_in`, from all cores or from the cluster."""
    total = sum(1 for _ in files_in(paths))
    if not total:
        where = os.fspath(paths[0]) if len(paths) == 1 else None
        raise InputError("there is no XML or PDF file here", hint="name a certificate, or a folder of them", path=where)
    import sqlite3

    files = map(_with_content if execution.remote() else _File, files_in(paths))
    work, together, failed = partial(_work, options), partial(_work_together, options), partial(_failed, options)
    try:
        with closing(sqlite3.connect("", check_same_thread=False)) as database:
            ledger = _Ledger(database, options)
            for checked in execution.run_each(
                work, files, on_failure=failed, description="Validating", total=total, together=together
            ):
                ledger.add(checked)
            yield from ledger.reports()
    except sqlite3.OperationalError as error:
        raise InputError(
            f"the reports cannot be kept: {error}", hint="free some space in the temporary folder"
        ) from None
