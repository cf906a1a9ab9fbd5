"""`dcc rules`"""

from __future__ import annotations

import json
from typing import Annotated, Literal

import typer

from dcc.cli.console import say
from dcc.errors import InputError, nearest


def command(
    rule: Annotated[str | None, typer.Argument(help="The id of one rule, to explain it.", show_default=False)] = None,
    format: Annotated[Literal["text", "json", "markdown"], typer.Option(help="How to print the list.")] = "text",
) -> None:
    """List the rules of `dcc validate`, or explain one."""
    from dcc.validation import manual
    from dcc.validation.rules import RULES

    if rule is not None and rule not in RULES:
        close = nearest(rule, RULES)
        raise InputError(f"there is no rule '{rule}'", hint=f"did you mean '{close}'?" if close else "see `dcc rules`")
    if format == "json":
        for each in [RULES[rule]] if rule else [each for _, rules in manual.by_group() for each in rules]:
            say(json.dumps({"rule": each.id, "severity": each.severity, "explanation": each.explanation}))
    elif rule:
        say(f"{rule} ({RULES[rule].severity})\n\n{RULES[rule].explanation}")
    elif format == "markdown":
        say(manual.markdown())
    else:
        for heading, rules in manual.by_group():
            say(heading)
            for each in rules:
                say(f"  {each.id:<29} {each.severity:<8} {each.summary}")
