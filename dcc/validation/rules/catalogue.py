"""Every rule. Importing a theme's module registers its rules."""

from __future__ import annotations

from types import ModuleType

from dcc.validation.registry import REGISTERED, Rule
from dcc.validation.rules import (
    administration,
    arithmetic,
    conformity,
    covariance,
    document,
    errors,
    files,
    iso17025,
    languages,
    physics,
    policy,
    prose,
    shape,
    signatures,
    uncertainty,
    units,
)

# In the order of the manual, which is also that of the checks.
THEMES = (
    document,
    units,
    shape,
    arithmetic,
    errors,
    uncertainty,
    covariance,
    conformity,
    physics,
    administration,
    languages,
    prose,
    iso17025,
    files,
    signatures,
    policy,
)


def rules_of(theme: ModuleType) -> list[Rule]:
    return [rule for rule in REGISTERED.values() if rule.module == theme.__name__]


RULES = {rule.id: rule for theme in THEMES for rule in rules_of(theme)}
