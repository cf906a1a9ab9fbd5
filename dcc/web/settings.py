"""What the person who starts the server decides."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from dcc.files.source import MEGABYTE

MAX_UPLOAD_BYTES = 50 * MEGABYTE
MAX_SECONDS = 60
MAX_FILES = 200
LOOPBACK = ("127.0.0.1", "localhost", "::1")


@dataclass(frozen=True)
class ServerSettings:
    hosts: tuple[str, ...] = LOOPBACK  # the names by which the server may be called
    any_address: bool = False  # also by any IP address, which no other site can pose as
    max_upload: int = MAX_UPLOAD_BYTES
    max_seconds: float = MAX_SECONDS
    workers: int = 2
    policy: bytes | None = None
    trust: tuple[bytes, ...] = ()
    procedures: Path | None = None  # the laboratory's folder, which uploaded jobs may extend
