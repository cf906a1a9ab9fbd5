"""Pressure gauges and transmitters, in series that go up and down (DKD-R 6-1, EURAMET cg-17)."""

from dcc.procedures.base import STARTERS, Procedure
from dcc.procedures.pressure.results import run
from dcc.procedures.pressure.settings import PressureKeys

PROCEDURE = Procedure("pressure", PressureKeys, run, STARTERS / "pressure")
