"""What another package needs to add a procedure. Our own procedures use the same names."""

from dcc.files.tables import Sheet
from dcc.procedures.base import Procedure
from dcc.procedures.common.budgets import budget_items, gum_method
from dcc.results import Covariance, Fact, Labels, Method, Note, Outcome, Result, Table, Value
from dcc.settings.base import Settings, blame
from dcc.settings.fields import CoverageField, Kind, TableFile, TextField
from dcc.settings.limits import ConformityKeys
from dcc.settings.uncertain import uncertain
from dcc.uncertainty.budget import Budget, Contribution
from dcc.uncertainty.coverage import Coverage, Uncertainty
from dcc.uncertainty.inputs import Estimate, type_a
from dcc.units.quantities import Quantity, from_si, quantity, si

__all__ = [
    "Budget", "ConformityKeys", "Contribution", "Covariance", "Coverage", "CoverageField", "Estimate", "Fact", "Kind",
    "Labels", "Method", "Note", "Outcome", "Procedure", "Quantity", "Result", "Settings", "Sheet", "Table", "TableFile",
    "TextField", "Uncertainty", "Value", "blame", "budget_items", "from_si", "gum_method", "quantity", "si", "type_a",
    "uncertain",
]  # fmt: skip
