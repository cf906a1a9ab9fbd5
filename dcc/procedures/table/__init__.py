"""Results that were computed elsewhere, taken from a sheet as they are."""

from dcc.procedures.base import STARTERS, Procedure
from dcc.procedures.table.results import run
from dcc.procedures.table.settings import TableResults

PROCEDURE = Procedure("table", TableResults, run, STARTERS / "table")
