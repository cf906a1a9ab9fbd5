"""Non-automatic weighing instruments (EURAMET cg-18, version 4.0)."""

from dcc.procedures.balance.results import run
from dcc.procedures.balance.settings import BalanceKeys
from dcc.procedures.base import STARTERS, Procedure

PROCEDURE = Procedure("balance", BalanceKeys, run, STARTERS / "balance")
