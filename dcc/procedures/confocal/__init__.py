"""Calibrate a confocal microscope (Mínguez Martínez and de Vicente y Oliva, Materials 2019, 12, 4137)."""

from dcc.procedures.base import STARTERS, Procedure
from dcc.procedures.confocal.results import run
from dcc.procedures.confocal.settings import Confocal

PROCEDURE = Procedure("confocal", Confocal, run, STARTERS / "confocal")
