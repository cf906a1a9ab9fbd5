"""Calibrate a height axis with grooves of certified depth (Wang et al., Sensors 2019, 19, 527, section 4.1)."""

from dcc.procedures.base import STARTERS, Procedure
from dcc.procedures.step_height.results import run
from dcc.procedures.step_height.settings import StepHeight

PROCEDURE = Procedure("step-height", StepHeight, run, STARTERS / "step-height")
