"""The diameter and area of a round aperture (Hemming et al., on aperture areas by optical CMM)."""

from dcc.procedures.aperture.results import run
from dcc.procedures.aperture.settings import Aperture
from dcc.procedures.base import STARTERS, Procedure

PROCEDURE = Procedure("aperture", Aperture, run, STARTERS / "aperture")
