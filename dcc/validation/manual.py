"""The list of rules and their manual page, made from the rules themselves."""

from __future__ import annotations

from collections.abc import Iterator

from dcc.validation.registry import Rule
from dcc.validation.rules.catalogue import THEMES, rules_of

_INTRODUCTION = """# Rules

Every finding of `dcc validate` names one of these rules. The ids are stable. `dcc rules` lists them, and
`dcc rules --format markdown` writes this page.

| Severity | Meaning |
|---|---|
| error | The certificate is wrong, or cannot be used safely. |
| warning | It departs from good practice. With `--strict` it fails. |
| note | Worth knowing, no more. |

A [policy](policy.md) can ignore a rule, or promote it to an error."""


def by_group() -> Iterator[tuple[str, list[Rule]]]:
    """Each module's title with its rules."""
    for theme in THEMES:
        heading = (theme.__doc__ or "").partition(".\n")[0].rstrip(".")
        yield heading, sorted(rules_of(theme), key=lambda rule: rule.id)


def markdown() -> str:
    lines = [_INTRODUCTION]
    for heading, rules in by_group():
        lines += [f"\n## {heading}\n", "| Rule | Severity | Finds |", "|---|---|---|"]
        texts = (" ".join(rule.explanation.split()).replace("|", "\\|") for rule in rules)
        lines += [f"| `{rule.id}` | {rule.severity} | {text} |" for rule, text in zip(rules, texts, strict=True)]
    return "\n".join(lines)
