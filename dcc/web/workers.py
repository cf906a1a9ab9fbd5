"""Work runs in processes of its own, since only a process can be stopped when its time is up."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

import anyio
import anyio.to_process
from fastapi import Depends, Request, UploadFile

from dcc.errors import DccError, InputError
from dcc.execution import portable, using
from dcc.files.names import composed
from dcc.web import work
from dcc.web.settings import MAX_FILES, ServerSettings

if TYPE_CHECKING:
    from dcc.api.issue import Issued

R = TypeVar("R")


class OutOfTimeError(DccError):
    """The work was stopped at the limit on running time."""


def _alone(function: Callable[..., R], *arguments: Any) -> R:
    try:
        with using(workers=1):
            return function(*arguments)
    except Exception as error:
        failure = error if isinstance(error, DccError) else DccError.unexpected(error)
    raise portable(failure)


class Workers:
    def __init__(self, settings: ServerSettings) -> None:
        self.settings = settings
        self._free = anyio.Semaphore(settings.workers)

    async def run(self, function: Callable[..., R], *arguments: Any) -> R:
        """The time that a request waits for a free worker does not count against it."""
        async with self._free:
            try:
                with anyio.fail_after(self.settings.max_seconds):
                    own = anyio.CapacityLimiter(1)
                    return await anyio.to_process.run_sync(_alone, function, *arguments, cancellable=True, limiter=own)
            except TimeoutError:
                message = f"this is past the limit of {self.settings.max_seconds:g} s of running time"
                raise OutOfTimeError(
                    message, hint="use the dcc command, or start the server with a higher --timeout"
                ) from None
            except anyio.BrokenWorkerProcess:
                raise DccError(
                    "the worker process died, perhaps for lack of memory", hint="use the dcc command"
                ) from None

    async def issue(self, files: list[work.UploadedFile]) -> Issued:
        with tempfile.TemporaryDirectory(prefix="dcc-") as folder:
            return await self.run(work.issue, files, folder, self.settings.procedures)


def _workers(request: Request) -> Workers:
    found: Workers = request.app.state.workers
    return found


TheWorkers = Annotated[Workers, Depends(_workers)]


async def received(uploads: list[UploadFile]) -> list[work.UploadedFile]:
    """The files by their bare names. An empty file field is no file."""
    if len(uploads) > MAX_FILES:
        raise InputError(f"{len(uploads)} files are past the limit of {MAX_FILES}", hint="use `dcc validate FOLDER`")
    named = [(upload, (upload.filename or "").replace("\\", "/").rpartition("/")[2]) for upload in uploads]
    if not any(name for _, name in named):
        raise InputError("no file was sent", hint="choose at least one")
    # macOS keeps a file's icon and labels in a twin, which is sent along from a memory stick or a network drive.
    wanted = [(upload, name) for upload, name in named if name and not name.startswith("._")]
    return [work.UploadedFile(composed(name), await upload.read()) for upload, name in wanted or named if name]
