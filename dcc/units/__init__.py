"""Units as D-SI strings, as people type them, and as symbols. Pure Python; pint comes in `dcc.units.quantities`."""

from dcc.units.catalogue import Grade
from dcc.units.dsi import grade, parse_dsi, read_dsi, suggest, symbol
from dcc.units.parse import is_unit, parse_unit
from dcc.units.unit import Unit

__all__ = ["Grade", "Unit", "grade", "is_unit", "parse_dsi", "parse_unit", "read_dsi", "suggest", "symbol"]
