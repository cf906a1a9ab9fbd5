"""D-SI's forms of number and uncertainty as one: a series of values, each part with its digits as written."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeAlias

from dcc.certificate.reading.nodes import LOCAL, Node, by_name, children_of, local_name, text_of
from dcc.certificate.reading.parsing import Element, line_of
from dcc.units import Unit, read_dsi

if TYPE_CHECKING:
    from dcc.units.quantities import Array

Part: TypeAlias = Literal[
    "label", "value", "imaginary", "phase", "unit", "phase_unit", "time", "kind", "digit",
    "expanded", "standard", "k", "probability", "low", "high", "distribution",
]  # fmt: skip

_PARTS: dict[str, Part] = {
    "label": "label", "value": "value", "valueReal": "value", "valueMagnitude": "value", "valueImag": "imaginary",
    "valuePhase": "phase", "unit": "unit", "listUnit": "unit", "unitPhase": "phase_unit", "listUnitPhase": "phase_unit",
    "dateTime": "time", "quantityType": "kind", "quantityTypeQUDT": "kind", "listQuantityType": "kind",
    "listQuantityTypeQUDT": "kind", "significantDigit": "digit", "listsignificantDigit": "digit",
    "uncertainty": "expanded", "valueExpandedMU": "expanded", "standardUnc": "standard", "valueStandardMU": "standard",
    "coverageFactor": "k", "coverageProbability": "probability", "intervalMin": "low", "intervalMax": "high",
    "distribution": "distribution",
}  # fmt: skip
_PARTS |= {f"{name}XMLList": part for name, part in _PARTS.items()}
_UNCERTAINTY: tuple[Part, ...] = ("expanded", "standard", "k", "probability", "low", "high", "distribution")
_ROWS = ("real", "complex")
_SCALARS = (*_ROWS, "constant")
SERIES_FORMS = frozenset({*_SCALARS, "realList", "complexList", "realListXMLList", "complexListXMLList"})


def parse_number(token: str) -> float | None:
    """A number as XML writes it, or None. Python alone would also take 1_000 and the digits of other scripts."""
    try:
        return float(token) if token.isascii() and "_" not in token else None
    except ValueError:
        return None


class Field:
    """One part of a series, such as its values or its coverage factors. False if the file does not give it."""

    __slots__ = ("_floats", "elements", "tokens")  # a certificate may have tens of thousands of fields

    def __init__(self, elements: Sequence[Element | None] = ()) -> None:
        self._floats: list[float] | None = None
        self.elements = elements  # one for all rows, or one for each row
        # The entries as written: none, one for all rows, or one for each row ("" where a row has none).
        if len(elements) == 1 and (first := elements[0]) is not None:
            text = text_of(first) if len(first) else first.text or ""
            self.tokens = text.split() if first.tag.endswith("XMLList") else [text.strip()]
        else:
            self.tokens = [text_of(element) for element in elements]

    def __bool__(self) -> bool:
        return bool(self.elements)

    def token(self, row: int) -> str:
        """The entry that applies to a row; "" if there is none."""
        tokens = self.tokens
        return tokens[0] if len(tokens) == 1 else tokens[row] if row < len(tokens) else ""

    def element(self, row: int = 0) -> Element | None:
        return self.elements[min(row, len(self.elements) - 1)] if self.elements else None

    @property
    def line(self) -> int | None:
        return next((line_of(element) for element in self.elements if element is not None), None)

    @property
    def floats(self) -> list[float] | None:
        """The entries as numbers, with NaN where a row has none. None if one of them is not a number."""
        if self._floats is None:
            self._floats = self._parsed()
        return self._floats

    def _parsed(self) -> list[float] | None:
        joined = "".join(self.tokens)
        if not joined.isascii() or "_" in joined:
            return None
        try:
            if len(self.elements) == 1:
                return list(map(float, self.tokens))
            return [math.nan if e is None else float(t) for e, t in zip(self.elements, self.tokens, strict=True)]
        except ValueError:
            return None


_ABSENT = Field()


class Cell(NamedTuple):
    """An entry of a covariance matrix, as written."""

    value: str
    unit: str
    element: Element


class Region(Node):
    """An ellipsoidal or rectangular coverage region, with its covariance matrix as written."""

    @property
    def shape(self) -> str:
        return "rectangular" if local_name(self.element).startswith("rectangular") else "ellipsoidal"

    @property
    def k(self) -> str:
        return self.string("coverageFactor") or self.string("coverageFactorXMLList")

    @property
    def probability(self) -> str:
        return self.string("coverageProbability") or self.string("coverageProbabilityXMLList")

    @property
    def distribution(self) -> str:
        return self.string("distribution") or self.string("distributionXMLList")

    @property
    def bivariate(self) -> bool:
        """Whether each cell lists one entry per complex value, so that this is many 2 × 2 matrices in one."""
        holder = self.element.getparent()
        return holder is not None and local_name(holder) == "measurementUncertaintyBivariateXMLList"

    @cached_property
    def columns(self) -> list[list[Cell]]:
        columns = self.children("covarianceMatrix", "column") or self.children(
            "covarianceMatrixXMLList", "columnXMLList"
        )
        return [[cell for entry in column if local_name(entry) for cell in self._cells(entry)] for column in columns]

    def _cells(self, entry: Element) -> Iterator[Cell]:
        parts = {_PARTS.get(local_name(child)): child for child in entry}
        if self.bivariate:
            yield Cell(text_of(parts.get("value")), text_of(parts.get("unit")), entry)
            return
        units = Field([parts.get("unit")])
        for row, value in enumerate(Field([parts.get("value")]).tokens):
            yield Cell(value, units.token(row), entry)


class _Parts:
    """The parts that one element gives, however deep its form of uncertainty nests them."""

    __slots__ = ("parts", "regions", "rows")

    def __init__(self, element: Element) -> None:
        self.parts: dict[Part, Element] = {}
        self.rows: list[Element] = []
        self.regions: list[Element] = []
        self._collect(element)
        if "expanded" in self.parts and local_name(element) == "constant":  # its si:uncertainty is a standard one
            self.parts.setdefault("standard", self.parts.pop("expanded"))

    def _collect(self, element: Element) -> None:
        for child in children_of(element):
            name = LOCAL[child.tag]
            if part := _PARTS.get(name):
                self.parts.setdefault(part, child)
            elif name in _ROWS:
                self.rows.append(child)
            elif "Region" in name:
                self.regions.append(child)
            elif name:
                self._collect(child)


def _fields_of_rows(own: _Parts, rows: Sequence[_Parts]) -> dict[Part, Field]:
    shared = {part: element for part, element in own.parts.items() if part != "label"}
    # A row's own uncertainty replaces the list's as a whole.
    certain = {part: element for part, element in shared.items() if part not in _UNCERTAINTY}
    filled = [(certain if row.parts.keys() & _UNCERTAINTY else shared) | row.parts for row in rows]
    given = dict.fromkeys(part for row in filled for part in row)
    return {part: Field([row.get(part) for row in filled]) for part in given}


def _whole_region(regions: Sequence[Region]) -> Region | None:
    for region in regions:
        holder = region.element.getparent()
        if holder is not None and "Bivariate" not in local_name(holder):
            return region
    return None


class Series(Node):
    """One real, constant or complex number, or one list of them. List-level units and uncertainties are applied."""

    def __init__(self, element: Element, parent: Node | None = None) -> None:
        self.element, self.parent, self.path = element, parent, parent.path if parent is not None else None
        self.form = LOCAL[element.tag]  # real, constant, realList, realListXMLList, complex, …
        own = _Parts(element)
        rows = list(map(_Parts, own.rows)) if own.rows else ()
        self._has_rows = bool(rows)
        self.fields: dict[Part, Field] = _fields_of_rows(own, rows) if rows else {}  # the parts that the file gives
        for part, holder in () if rows else own.parts.items():
            self.fields[part] = Field((holder,))
        self.size = len(self.fields.get("value", _ABSENT).tokens)
        self.scalar = self.form in _SCALARS or self.form == "relativeUncertaintySingle"
        # Every coverage region: those of the series itself, then those of its rows.
        regions = own.regions + [e for row in rows for e in row.regions] if rows else own.regions
        self.regions = tuple([Region(e, self) for e in regions]) if regions else ()
        # The one that covers all values together.
        self.region = _whole_region(self.regions[: len(own.regions)]) if own.regions else None

    @cached_property
    def _children(self) -> dict[str, list[Element]]:  # type: ignore[override]  # seldom needed: `fields` has the parts
        return by_name(self.element)

    def field(self, part: Part) -> Field:
        return self.fields.get(part, _ABSENT)

    @property
    def is_complex(self) -> bool:
        """If so, the part "value" is the real part beside "imaginary", or the magnitude beside "phase"."""
        return "imaginary" in self.fields or "phase" in self.fields

    @property
    def title(self) -> str:
        """The label of a list as a whole."""
        return self.string("label") if self._has_rows else ""

    @property
    def labels(self) -> list[str]:
        return self.field("label").tokens

    @property
    def uncertain(self) -> bool:
        return "expanded" in self.fields or "standard" in self.fields or self.region is not None

    @cached_property
    def unit(self) -> Unit | None:
        """The unit of all values, also if plainly misspelt. None if it is missing or unclear, or if rows differ."""
        units = {read_dsi(text) for text in set(self.field("unit").tokens)}
        return units.pop() if len(units) == 1 else None

    def units(self, part: Part = "unit") -> list[Unit]:
        """One unit for all rows, or one for each. A unit that is missing or unclear is an error."""
        field = self._fitting(part)
        known = {text: read_dsi(text) for text in dict.fromkeys(field.tokens or [""])}
        for text, unit in known.items():
            if unit is None or not unit.known:
                message = f"cannot tell which unit '{text}' is" if text else "a unit is missing"
                raise self.error(message, "the certificate needs a D-SI unit here", field.element())
        return [unit for text in field.tokens if (unit := known[text])]

    def numbers(self, part: Part = "value") -> Array:
        """A part's numbers in the units written, one for each row. NaN where the file gives none."""
        import numpy as np

        field = self._fitting(part)
        if field.floats is None:
            row, bad = next(
                (i, t) for i, t in enumerate(field.tokens) if parse_number(t) is None and field.element(i) is not None
            )
            hint = "XML needs a decimal point" if "," in bad else "ask the laboratory for a corrected certificate"
            raise self.error(f"'{bad[:40]}' is not a number", hint, field.element(row))
        return np.array(np.broadcast_to(field.floats or math.nan, self.size), dtype=float)

    def in_unit(self, numbers: Any, unit: Unit, *, difference: bool, part: Part = "unit") -> Any:
        """Numbers that are in the rows' units, converted to `unit`."""
        import numpy as np

        units = self.units(part)
        distinct = dict.fromkeys(units)
        if list(distinct) == [unit]:
            return numbers
        for written in distinct:
            if not written.same_kind(unit):
                message = f"a value in {written} cannot be given in {unit}"
                raise self.error(message, "values of several kinds are read one by one, through `covariance`")
        offsets = 0 if difference else np.array([u.offset - unit.offset for u in units]) / unit.scale
        return numbers * np.array([u.scale / unit.scale for u in units]) + offsets

    def matrix(self) -> Array | None:
        """The covariance of all values. Entry i, j is in the unit of value i times the unit of value j."""
        import numpy as np

        if self.region is None:
            return None
        units = self.component_units()
        columns = self.region.columns
        if len(columns) != len(units) or any(len(column) != len(units) for column in columns):
            message = f"the covariance matrix is not {len(units)} × {len(units)}"
            raise self.error(message, "it needs a row and a column for each value", self.region.element)
        return np.array([[self._covariance(c[i], a * b) for c, b in zip(columns, units, strict=True)]
                         for i, a in enumerate(units)])  # fmt: skip

    def component_units(self) -> list[Unit]:
        """A unit for each row; for complex numbers, for the two components of each row in turn."""
        first = self.units()
        first = first * self.size if len(first) == 1 else first
        if not self.is_complex:
            return first
        second = self.units("phase_unit") if self.field("phase") else first
        return [unit for i, own in enumerate(first) for unit in (own, second[min(i, len(second) - 1)])]

    def _covariance(self, cell: Cell, wanted: Unit) -> float:
        value, unit = parse_number(cell.value), read_dsi(cell.unit)
        # An angle times a length is often written without the radian.
        if value is None or unit is None or not unit.known or unit.dimension != wanted.dimension:
            raise self.error(f"'{cell.value} {cell.unit}' is not a covariance in {wanted}", at=cell.element)
        return value * (unit.scale / wanted.scale)

    def check_lengths(self) -> None:
        """Refuse a list whose parts cannot be told to belong to particular values."""
        for part, field in self.fields.items():
            if field.tokens and part not in ("label", "kind"):  # a label with a space in it harms no number
                self._fitting(part)

    def _fitting(self, part: Part) -> Field:
        field = self.field(part)
        if field and len(field.tokens) not in (1, self.size):
            message = f"{len(field.tokens)} entries in <{local_name(field.elements[0])}> for {self.size} values"  # type: ignore[arg-type]
            raise self.error(message, f"there must be 1 or {self.size}", field.element())
        return field


def series_in(element: Element, parent: Node) -> Iterator[Series]:
    """The series of one D-SI element. An si:list may nest several; before D-SI 2.0.0 it may be a series itself."""
    name = local_name(element)
    if name in SERIES_FORMS or (name == "list" and any(local_name(child) in _ROWS for child in element)):
        yield Series(element, parent)
    elif name == "list":
        for child in element:
            yield from series_in(child, parent)
