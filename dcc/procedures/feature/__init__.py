"""Fit a plane, circle, sphere or cylinder to points (Materials 2019, 12, 4137, section 4.4)."""

from dcc.procedures.base import STARTERS, Procedure
from dcc.procedures.feature.results import run
from dcc.procedures.feature.settings import Feature

PROCEDURE = Procedure("feature", Feature, run, STARTERS / "feature")
