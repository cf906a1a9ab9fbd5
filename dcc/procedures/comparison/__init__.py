"""Calibration by comparison: reference against indication at several points, in any unit."""

from dcc.procedures.base import STARTERS, Procedure
from dcc.procedures.comparison.results import run
from dcc.procedures.comparison.settings import ComparisonKeys

PROCEDURE = Procedure("comparison", ComparisonKeys, run, STARTERS / "comparison")
