"""The user's own measurement model: equations over named inputs."""

from dcc.procedures.base import STARTERS, Procedure
from dcc.procedures.model.evaluate import run
from dcc.procedures.model.settings import Model

PROCEDURE = Procedure("model", Model, run, STARTERS / "model")
