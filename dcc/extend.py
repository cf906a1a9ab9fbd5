"""What another package needs to add a procedure. docs/extending.md shows each part at work."""

from dcc.doubts import warn
from dcc.files.surfaces import Surface
from dcc.files.tables import Sheet
from dcc.procedures.base import Procedure
from dcc.procedures.common.budgets import budget_items, gum_method, monte_carlo_method
from dcc.procedures.common.surfaces import SurfaceFile
from dcc.results import Covariance, Fact, Formula, Labels, Method, Note, Outcome, Result, Table, Value
from dcc.settings.base import Settings, blame
from dcc.settings.fields import AnyQuantity, CoverageField, Kind, MonteCarloField, TableFile, TextField, UnitField
from dcc.settings.limits import ConformityKeys
from dcc.settings.uncertain import uncertain
from dcc.text import Text, Translations, joined
from dcc.uncertainty.budget import Budget, Contribution
from dcc.uncertainty.coverage import Coverage, Uncertainty
from dcc.uncertainty.inputs import Estimate, type_a
from dcc.uncertainty.montecarlo import MonteCarlo, Simulation
from dcc.units.quantities import Quantity, from_si, magnitude, quantity, si

__all__ = [
    "AnyQuantity", "Budget", "ConformityKeys", "Contribution", "Covariance", "Coverage", "CoverageField", "Estimate",
    "Fact", "Formula", "Kind", "Labels", "Method", "MonteCarlo", "MonteCarloField", "Note", "Outcome", "Procedure",
    "Quantity", "Result", "Settings", "Sheet", "Simulation", "Surface", "SurfaceFile", "Table", "TableFile", "Text",
    "TextField", "Translations", "Uncertainty", "UnitField", "Value", "blame", "budget_items", "from_si", "gum_method",
    "joined", "magnitude", "monte_carlo_method", "quantity", "si", "type_a", "uncertain", "warn",
]  # fmt: skip
