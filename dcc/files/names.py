"""File names that mean the same on Windows, macOS and Linux."""

from __future__ import annotations

import re
import unicodedata
from pathlib import Path

# Windows opens a device for these, in any folder and with any suffix.
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\..*)?", re.IGNORECASE)
# A colon would name a drive or a stream, and a final point or blank would be dropped.
_NOT_ON_WINDOWS = re.compile(r'[<>:"/\\|?*\x00-\x1f]|[. ]\Z')


def is_device(name: str) -> bool:
    return bool(_WINDOWS_DEVICE.fullmatch(name))


def is_portable(name: str) -> bool:
    """Whether every system takes this for the name of one file in the folder at hand."""
    return bool(name) and not is_device(name) and not _NOT_ON_WINDOWS.search(name)


def is_hidden(name: str) -> bool:
    """Such as the `._` twin that macOS leaves beside a file, and the `~$` twin of a workbook that is open in Excel."""
    return name.startswith((".", "~$"))


def composed(name: str) -> str:
    """macOS may spell ü as u with a separate diaeresis, where a job file has one character."""
    return unicodedata.normalize("NFC", name)


def files_below(folder: Path, pattern: str = "*") -> list[Path]:
    """In the order of their paths, without hidden files and those in hidden folders."""
    visible = (path for path in folder.rglob(pattern) if not any(map(is_hidden, path.relative_to(folder).parts)))
    return sorted(path for path in visible if not path.is_dir())


def as_stored(path: Path) -> Path:
    """The path as the disk spells it, if that differs only in how its accents are composed."""
    if str(path).isascii() or path.parent == path:
        return path
    folder = as_stored(path.parent)
    try:
        twins = [file for file in folder.iterdir() if composed(file.name) == composed(path.name)]
    except OSError:
        twins = []
    return twins[0] if len(twins) == 1 else folder / path.name
