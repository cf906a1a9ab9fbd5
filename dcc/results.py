"""What a procedure returns. The builder maps these to DCC XML, and does the only rounding."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal, TypeAlias

from dcc.text import Text
from dcc.uncertainty.conformity import Conformity
from dcc.uncertainty.coverage import Uncertainty
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity


@dataclass(frozen=True)
class Value:
    """One number, or one column of them, in the unit in which it is to be printed. Becomes a `dcc:quantity`.

    With an uncertainty, U gets two significant digits and the value is rounded to match. Without one, give
    `decimals` or `significant`; a nominal value needs neither.
    """

    name: Text
    quantity: Quantity
    ref_type: str = ""  # several are separated by spaces
    uncertainty: Uncertainty | None = None
    _: KW_ONLY
    decimals: int | Sequence[int] | None = None
    significant: int | None = None
    description: Text | None = None
    conformity: Conformity | None = None
    units: Sequence[Unit] | None = None  # in which each row was read, as the mV and V of a multimeter's ranges


@dataclass(frozen=True)
class Labels:
    """A column of text in a table, with one entry per row."""

    name: Text
    labels: Sequence[Text]
    ref_type: str = ""


@dataclass(frozen=True)
class Note:
    """A named piece of text among the numbers."""

    name: Text
    text: Text
    ref_type: str = ""


@dataclass(frozen=True)
class Formula:
    """`parameters` are the values of its coefficients, by their symbols in the LaTeX."""

    name: Text
    latex: str
    ref_type: str = ""
    _: KW_ONLY
    parameters: Mapping[str, Value] = field(default_factory=dict)


@dataclass(frozen=True)
class File:
    """Data that is too large to print. Becomes a `dcc:byteData` of a result."""

    name: Text
    file_name: str
    mime_type: str
    content: bytes
    ref_type: str = ""
    _: KW_ONLY
    description: Text | None = None


@dataclass(frozen=True)
class Covariance:
    """Correlated scalar values. `matrix[i, j]` is in the unit of value i times the unit of value j.

    Each value is labelled in the XML by its first refType. `dof` sets the region's `k`, unless that is given.
    """

    name: Text
    values: Sequence[Value]
    matrix: Array
    ref_type: str = ""
    _: KW_ONLY
    probability: float = 0.95
    dof: float = float("inf")
    k: float | None = None


@dataclass(frozen=True)
class Table:
    """Columns of equal length, the index first; or scalars that belong together; or one nested table per row.

    Becomes a `dcc:list`. A `plot_…` refType chooses how the PDF draws it (see docs/procedures/README.md).
    """

    name: Text
    columns: Sequence[Value | Labels | Note | Covariance | Table]
    ref_type: str = ""
    _: KW_ONLY
    description: Text | None = None
    status: Literal["beforeAdjustment", "afterAdjustment", "beforeRepair", "afterRepair"] | None = None
    indices: int = 0  # how many of the first columns tell the rows apart


Item: TypeAlias = Value | Table | Covariance | Note | Formula | File


@dataclass(frozen=True)
class Piece:
    """One piece of a set. Becomes a sub-item, to which its results point."""

    marking: str
    nominal: Value | None = None
    is_gauge_block: bool = False


@dataclass(frozen=True)
class Result:
    """A titled part of the results. Becomes a `dcc:result`."""

    name: Text
    items: Sequence[Item]
    ref_type: str = ""
    _: KW_ONLY
    description: Text | None = None
    piece: Piece | None = None
    for_records: bool = False  # it only documents the work, so a job may keep it off the certificate


@dataclass(frozen=True)
class Method:
    """How the results were obtained. Becomes a `dcc:usedMethod`."""

    name: Text
    description: Text | None = None
    ref_type: str = ""
    _: KW_ONLY
    norms: Sequence[str] = ()
    formulas: Sequence[str] = ()  # LaTeX


@dataclass(frozen=True)
class Fact:
    """A statement about a measurement, for people in `text` and for programs in `value`.

    Becomes a `dcc:metaData` of the measurement, with `value` in `dcc:convention`.
    """

    name: Text
    text: Text
    ref_type: str = ""
    value: str | None = None


@dataclass(frozen=True)
class Outcome:
    """All that one `[[measurements]]` entry yields. Becomes a `dcc:measurementResult`."""

    name: Text
    results: Sequence[Result]
    methods: Sequence[Method]
    _: KW_ONLY
    conditions: Sequence[Result] = ()  # influence conditions beyond the job's ambient ones
    facts: Sequence[Fact] = ()
    warnings: Sequence[str] = ()  # for the person who issues; what the customer must know is also a fact
