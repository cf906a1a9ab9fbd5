"""The 21 geometric errors of a three-axis machine, from a calibrated hole plate in several placements."""

from dcc.procedures.base import STARTERS, Procedure
from dcc.procedures.hole_plate.results import run
from dcc.procedures.hole_plate.settings import HolePlate

PROCEDURE = Procedure("hole-plate", HolePlate, run, STARTERS / "hole-plate")
