"""Calibration by comparison: reference against indication at several points, in any unit."""

from dcc.procedures.base import STARTERS, Procedure
from dcc.procedures.comparison.outcome import run
from dcc.procedures.comparison.settings import Comparison

PROCEDURE = Procedure("comparison", Comparison, run, STARTERS / "comparison")
