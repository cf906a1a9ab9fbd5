"""The positioning of one axis from runs in both directions (ISO 230-2)."""

from dcc.procedures.axis.results import run
from dcc.procedures.axis.settings import Axis
from dcc.procedures.base import STARTERS, Procedure

PROCEDURE = Procedure("axis", Axis, run, STARTERS / "axis")
