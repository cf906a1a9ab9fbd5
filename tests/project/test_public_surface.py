"""What is public is promised for good. A line of surface.txt may be added, but never changed or removed.

Run this file as a script to print today's surface.
"""

import dataclasses
import inspect
from importlib import import_module
from pathlib import Path

import typer

import dcc
from dcc import extend
from dcc.cli.application import application
from dcc.compensation.controllers import FORMATS
from dcc.validation.rules import RULES

HERE = Path(__file__).parent
# What a public function returns, though a caller never needs to name it.
RETURNED = {
    "dcc.errors": ["Fault"],
    "dcc.certificate.reading.data": ["Measurement", "Result", "Table", "Quantity", "Statement", "Condition"],
    "dcc.certificate.reading.parties": ["Contact", "Equipment", "Link", "Signatory"],
    "dcc.certificate.reading.values": ["Covariance"],
    "dcc.validation.report": ["SignatureStatus"],
}


def parameters(name, function):
    """A line for each, so that a new optional one only adds a line."""
    for position, each in enumerate(inspect.signature(function).parameters.values()):
        place = "keyword" if each.kind is each.KEYWORD_ONLY else f"position {position}"
        plain = isinstance(each.default, str | int | float | tuple | None)
        default = "" if each.default is each.empty else f" = {each.default!r}" if plain else " = …"
        yield f"{name}({each.name}{default}): {place}"


def documented(names):
    manual = "".join(page.read_text(encoding="utf-8") for page in (HERE.parents[1] / "docs").rglob("*.md"))
    return [name for name in names if any(f"{before}{name}" in manual for before in ".`")]


def python_names():
    for module in (dcc, extend):
        for name in module.__all__:
            yield (full := f"{module.__name__}.{name}")
            found = getattr(module, name)
            if inspect.isfunction(found) or (module is extend and dataclasses.is_dataclass(found)):
                yield from parameters(full, found)
    classes = [getattr(dcc, name) for name in dcc.__all__ if inspect.isclass(getattr(dcc, name))]
    classes += [getattr(import_module(module), name) for module, names in RETURNED.items() for name in names]
    for kind in (kind for kind in classes if not issubclass(kind, Exception)):
        members = {*dir(kind), *getattr(kind, "__annotations__", ())} - set(dir(tuple))
        public = sorted(name for name in members if not name.startswith("_"))
        yield from (f"{kind.__name__}.{name}" for name in documented(public))


def commands(name, command):
    yield name
    for position, each in enumerate(each for each in command.params if each.param_type_name == "argument"):
        yield f"{name} argument {position + 1}{'...' if each.nargs < 0 else ''}"
    for each in (each for each in command.params if each.param_type_name == "option"):
        yield from (f"{name} {flag}{' (required)' * each.required}" for flag in each.opts)
    for word, inner in getattr(command, "commands", {}).items():
        yield from commands(f"{name} {word}", inner)


def routes():
    from dcc.web.app import application
    from dcc.web.settings import Settings

    described = application(Settings()).openapi()
    for path, call in described["paths"].items():
        form = call["post"]["requestBody"]["content"]["multipart/form-data"]["schema"]["$ref"].rpartition("/")[2]
        yield f"POST {path}: {' '.join(described['components']['schemas'][form]['properties'])}"


def surface():
    yield from python_names()
    yield from commands("dcc", typer.main.get_command(application()))
    yield from routes()
    yield from (f"format {name}" for name in FORMATS)
    yield from (f"rule {name}" for name in RULES)


def test_the_api_and_the_commands_are_as_promised():
    promised, today = set((HERE / "surface.txt").read_text(encoding="utf-8").splitlines()), set(surface())
    assert sorted(promised - today) == [], "this breaks a promise"
    assert sorted(today - promised) == [], "if this is meant to be public for good, add it to surface.txt"


if __name__ == "__main__":
    print("\n".join(surface()))
