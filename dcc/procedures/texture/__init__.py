"""Surface texture parameters with their uncertainties (Wang et al., Sensors 2019, 19, 527)."""

from dcc.procedures.base import STARTERS, Procedure
from dcc.procedures.texture.results import run
from dcc.procedures.texture.settings import TextureKeys

PROCEDURE = Procedure("texture", TextureKeys, run, STARTERS / "texture")
