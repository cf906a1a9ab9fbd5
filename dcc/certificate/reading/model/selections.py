"""Some rows of a result, and how several results are listed in a message."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from dcc.certificate.reading.model.indices import Index, IndexKind
from dcc.certificate.reading.model.tables import Measurand

MOST_LISTED = 12


@dataclass(frozen=True, eq=False)
class Selection:
    """Some rows of a measurand."""

    measurand: Measurand
    rows: Sequence[int]
    pooled: frozenset[Index] = field(default_factory=frozenset)  # the indices that were said not to matter
    along: Index | None = None  # a setting that is to serve as the point

    @classmethod
    def of(cls, measurand: Measurand) -> Selection:
        return cls(measurand, range(measurand.table.size))

    @property
    def indices(self) -> list[Index]:
        return [index for index in self.measurand.indices if index not in self.pooled and index is not self.along]

    def settings(self, *kinds: IndexKind) -> dict[str, str]:
        """The value of each such index in its first row."""
        return {index.name: index.shown(self.rows[0]) for index in self.indices if index.kind in kinds}

    @property
    def name(self) -> str:
        steady = [
            i for i in self.indices if i.kind is IndexKind.SETTING and len({i.keys[row] for row in self.rows}) == 1
        ]
        settings = [f"{index.name} = {index.shown(self.rows[0])}" for index in steady]
        piece = self.measurand.table.item
        of_a_set = [piece.designation] if piece is not None and self.measurand.table.is_of_a_set else []
        return ", ".join([self.measurand.name, *of_a_set, *settings])


def listed(texts: Iterable[str], separator: str = "; ") -> str:
    found = list(texts)
    return separator.join(found[:MOST_LISTED]) + (f"{separator}…" if len(found) > MOST_LISTED else "")
