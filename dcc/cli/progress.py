"""Workers and their progress bar."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager

from dcc.execution import Advance, using

_REDRAW_SECONDS = 0.1


@contextmanager
def _bar(description: str, total: int | None) -> Iterator[Advance]:
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    # No refresh thread, since workers are forked. Results that go to a file or a pipe must stay there.
    with Progress(
        *Progress.get_default_columns(),
        MofNCompleteColumn(),
        console=Console(stderr=True, soft_wrap=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=sys.stdout.isatty(),
    ) as bars:
        task = bars.add_task(description, total=total)
        drawn = 0.0

        def advance(done: int) -> None:
            nonlocal drawn
            bars.advance(task, done)
            if time.monotonic() - drawn > _REDRAW_SECONDS:
                drawn = time.monotonic()
                bars.refresh()

        yield advance


def workers(jobs: int | None, scheduler: str | None) -> AbstractContextManager[None]:
    """Run the block's batches and Monte Carlo as the options say, with a progress bar on a terminal."""
    return using(workers=jobs, scheduler=scheduler, progress=_bar if sys.stderr.isatty() else None)
