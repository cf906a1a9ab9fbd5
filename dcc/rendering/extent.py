"""How much of the XML the pages show. The layout and the check of pages against the XML both ask here."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from dcc._version import NAME
from dcc.certificate.reading.cells import for_people
from dcc.certificate.reading.data import Holder, Quantity, Result, Statement, Table
from dcc.certificate.reading.numbers import Series
from dcc.certificate.reading.parsing import Element
from dcc.certificate.reading.reader import Certificate

# Tables with these refTypes hold the points of a picture, and no results that anybody would look up.
_PICTURES = frozenset({"plot_map", "plot_polar", "plot_histogram", "plot_only"})
_FEW_ROWS = 12


@dataclass(frozen=True)
class Extent:
    all_units: bool = False  # each member of a hybrid, and not only the laboratory's own unit
    complete: bool = False  # also what is there only for programs

    @property
    def with_twins(self) -> bool:
        return self.all_units or self.complete


USUAL = Extent()


class ForPrograms:
    """What a certificate holds only for programs. Of another's certificate we cannot know, so there it is nothing."""

    def __init__(self, certificate: Certificate, extent: Extent = USUAL) -> None:
        is_ours = any(str(software.name) == NAME for software in certificate.dcc_software)
        self.applies = is_ours and not extent.complete
        self._certificate = certificate

    def behind_a_picture(self, holder: Holder) -> bool:
        if not self.applies or not isinstance(holder, Table) or _PICTURES.isdisjoint(holder.ref_types):
            return False
        return any(column.size > _FEW_ROWS for column in holder.columns)

    def repeats_results(self, quantity: Quantity) -> bool:
        """A covariance lists the results that it belongs to once more, by their refTypes or their names."""
        if not self.applies or not any(series.regions for series in quantity.series):
            return False
        are_coefficients = any(ref_type.endswith("_coefficients") for ref_type in quantity.ref_types)
        result = quantity.within(Result)
        return not are_coefficients or (result is not None and any(map(self.is_bound, result.quantities)))

    def is_bound(self, quantity: Quantity) -> bool:
        """A formula's parameter has its symbol twice more, as a label and as LaTeX, for programs to bind it by."""
        return self.applies and "basic_formulaParameter" in quantity.ref_types

    def elements(self) -> Iterator[Element]:
        """The tokens that stand beside words which say the same."""
        if not self.applies:
            return
        for node in (*self._certificate.statements, *self._certificate.walk()):
            if isinstance(node, Statement) and node.text:
                yield from node.children("convention")
            elif isinstance(node, Quantity) and self.is_bound(node):
                yield from node.children("description")


def printed_series(certificate: Certificate) -> Iterator[Series]:
    """The numbers that are on the pages at any extent."""
    for_programs = ForPrograms(certificate)
    left_out: set[Element] = set()
    for node in certificate.walk():
        if for_programs.behind_a_picture(node) or (isinstance(node, Quantity) and for_programs.repeats_results(node)):
            left_out.update(node.element.iter())
    for holder in certificate.root.iterfind(".//{*}hybrid/.."):
        for twin in for_people(Quantity(holder))[1:]:
            left_out.update(series.element for series in twin)
    return (series for series in certificate.all_series if series.element not in left_out)
