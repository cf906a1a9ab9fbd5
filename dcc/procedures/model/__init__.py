"""The user's own measurement model: equations over named inputs, at one point or at each of a table."""

from dcc.procedures.base import STARTERS, Procedure
from dcc.procedures.model.results import run
from dcc.procedures.model.settings import Model

PROCEDURE = Procedure("model", Model, run, STARTERS / "model")
