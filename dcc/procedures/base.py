"""The interface of a procedure, for ours and for those of other packages."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Generic, TypeVar

from dcc.doubts import gathering
from dcc.resources import EXAMPLES
from dcc.results import Outcome
from dcc.settings.base import Settings, doubts_in

STARTERS = EXAMPLES  # what `dcc new` copies

S = TypeVar("S", bound=Settings)


@dataclass(frozen=True)
class Procedure(Generic[S]):
    """A way to calibrate. Another package offers one through the entry point group `dcc.procedures`."""

    name: str
    settings: type[S]  # the keys of its [[measurements]] entry, other than procedure, name and description
    run: Callable[[S], Outcome]
    starter: Path | None = None  # a folder with a job.toml and sample readings, for `dcc new`

    def __post_init__(self) -> None:
        object.__setattr__(self, "run", partial(_with_all_warnings, self.run))


def _with_all_warnings(run: Callable[[S], Outcome], settings: S) -> Outcome:
    """Warnings leave a procedure in one way, in its outcome, wherever they arose."""
    with gathering() as doubts:
        outcome = run(settings)
    warnings = dict.fromkeys([*doubts_in(settings), *doubts, *outcome.warnings])
    return replace(outcome, warnings=list(warnings))
