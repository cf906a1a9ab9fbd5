"""Read a user's file: bounded in size, and decoded by what it marks."""

from __future__ import annotations

import codecs
import stat
from os import PathLike
from pathlib import Path

from dcc.doubts import warn
from dcc.errors import Fault, InputError
from dcc.files import code_pages

MEGABYTE = 1_000_000
# For `decode`: Windows-1252, but only if the text looks right in it.
WESTERN = "western"


def read_bytes(path: str | PathLike[str], limit: int, kind: str = "file") -> bytes:
    """The file's bytes. One that is larger than `limit` is refused without being read."""
    file = Path(path)
    try:
        status = file.stat()
        if stat.S_ISDIR(status.st_mode):
            raise InputError(f"this is a folder, not a {kind}", hint="name a file in it", path=file)
        check_size(status.st_size, limit, kind, file)
        with file.open("rb") as stream:
            # A pipe or a device reports no size.
            data = stream.read() if stat.S_ISREG(status.st_mode) else stream.read(limit + 1)
    except FileNotFoundError:
        raise InputError("no such file", hint="check the name and the folder", path=file) from None
    except OSError as error:
        hint = "close it in any program that has it open, or check the permissions"
        raise InputError(f"cannot be read: {error.strerror}", hint=hint, path=file) from None
    check_size(len(data), limit, kind, file)
    return data


def check_size(size: int, limit: int, kind: str, path: str | PathLike[str] | None) -> None:
    if size > limit:
        raise InputError(
            f"{size / MEGABYTE:,.0f} MB is past the limit of {limit / MEGABYTE:,.0f} MB for a {kind}",
            hint="check that this is the right file, or split it",
            path=path,
        )


def check_unpacked_size(data: bytes, limit: int, kind: str, path: str | PathLike[str] | None) -> None:
    """Refuse a zip container (XLSX, ODS, X3P) by the sizes that it declares, before anything is unpacked."""
    import io
    import zipfile

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            size = sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise InputError(f"this {kind} is damaged or cut short", hint="save or copy it again", path=path) from None
    check_size(size, limit, f"{kind} when unpacked", path)


_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero byte beside each ASCII character.
    even, odd = data[0:200:2], data[1:200:2]
    if odd.count(0) > len(odd) / 2:
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 else None


def decode(
    data: bytes, path: str | PathLike[str] | None, *, legacy: str | None = None, can_be_named: bool = False
) -> str:
    """Decode UTF-8, UTF-16 or UTF-32, or else the `legacy` code page if one is allowed. Lines end in \\n.

    `can_be_named` says that the user has a key for the code page, which a refusal then offers.
    """
    hint = "save the file as UTF-8"
    if can_be_named:
        hint += ', or name its code page in the job, as in { file = "…", encoding = "cp1250" }'
    marked = _marked_encoding(data)
    line = None
    for encoding in [marked] if marked else filter(None, ["utf-8", legacy]):
        try:
            text = data.decode("cp1252" if encoding == WESTERN else encoding)
        except UnicodeDecodeError as error:
            line = data.count(b"\n", 0, error.start) + 1
            continue
        text = text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
        if encoding == WESTERN:
            _check_western(text, path, hint)
        return text
    raise InputError("this is not UTF-8 or UTF-16 text", hint=hint, path=path, line=line)


def _check_western(text: str, path: str | PathLike[str] | None, hint: str) -> None:
    if misfit := code_pages.first_misfit(text):
        message = (
            f"this is not UTF-8 or UTF-16 text, and its code page cannot be told ('{misfit[0][:8]}' as Windows-1252)"
        )
        raise InputError(message, hint=hint, path=path, line=text.count("\n", 0, misfit.start()) + 1)
    if rarity := code_pages.first_rarity(text):
        line = text.count("\n", 0, rarity.start()) + 1
        doubt = (
            f"this is not UTF-8 and was read as Windows-1252, in which it has '{rarity[0]}'; if that is wrong, {hint}"
        )
        warn(str(Fault(doubt, path=None if path is None else str(path), line=line)))
