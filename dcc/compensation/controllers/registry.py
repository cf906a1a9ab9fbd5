"""The formats by name. Each module is imported only when it is asked for, so that listing them costs nothing."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from dcc.errors import InputError, choose_from

if TYPE_CHECKING:
    from dcc.compensation.controllers.base import Controller

FORMATS = ("linuxcnc", "sinumerik", "twincat", "fanuc", "csv", "json")


def find(name: str) -> Controller:
    if name.lower() not in FORMATS:
        raise InputError(f"unknown format '{name}'", hint=choose_from(name, FORMATS))
    controller: Controller = import_module(f"{__package__}.{name.lower()}").CONTROLLER
    return controller
