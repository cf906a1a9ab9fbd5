"""What is public is promised for good. A line of surface.txt may be added, but never changed or removed.

surface.txt is the list. Names, parameters, commands, routes and rules must be exactly those that it has. Of a class,
the attributes that it lists are public, and must exist; the others are internal.

Run this file as a script to print the lines that it lacks.
"""

import dataclasses
import dis
import inspect
import pkgutil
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


def promised():
    """The line of a route may list several of its fields."""
    found = set()
    for line in (HERE / "surface.txt").read_text(encoding="utf-8").splitlines():
        route, _, fields = line.partition(": ")
        found |= {f"{route}: {field}" for field in fields.split()} if line.startswith("POST ") else {line}
    return found


def attributes():
    classes = [getattr(dcc, name) for name in dcc.__all__ if inspect.isclass(getattr(dcc, name))]
    classes += [getattr(import_module(module), name) for module, names in RETURNED.items() for name in names]
    for kind in classes:
        yield from (f"{kind.__name__}.{name}" for base in kind.__mro__ for name in members(base))


def members(kind):
    """Methods and properties, declared fields, and what `__init__` sets."""
    yield from (*vars(kind), *getattr(kind, "__annotations__", ()))
    if inspect.isfunction(kind.__init__):
        yield from (step.argval for step in dis.get_instructions(kind.__init__) if step.opname == "STORE_ATTR")


def python_names():
    for module in (dcc, extend):
        for name in module.__all__:
            yield (full := f"{module.__name__}.{name}")
            found = getattr(module, name)
            if inspect.isfunction(found) or (module is extend and dataclasses.is_dataclass(found)):
                yield from parameters(full, found)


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
    from dcc.web.settings import ServerSettings

    described = application(ServerSettings()).openapi()
    for path, call in described["paths"].items():
        form = call["post"]["requestBody"]["content"]["multipart/form-data"]["schema"]["$ref"].rpartition("/")[2]
        yield from (f"POST {path}: {field}" for field in described["components"]["schemas"][form]["properties"])


def surface():
    yield from python_names()
    yield from commands("dcc", typer.main.get_command(application()))
    yield from routes()
    yield from (f"format {name}" for name in FORMATS)
    yield from (f"rule {name}" for name in RULES)


def test_the_api_and_the_commands_are_as_promised():
    today = set(surface())
    assert sorted(promised() - today - set(attributes())) == [], "this breaks a promise"
    assert sorted(today - promised()) == [], "if this is meant to be public for good, add it to surface.txt"


def test_no_package_hides_a_public_function():
    """Importing `dcc.compare` as a package would put it in the place of the function."""
    assert {module.name for module in pkgutil.iter_modules(dcc.__path__)} & set(dcc.__all__) == set()


if __name__ == "__main__":
    known = promised()
    print(*(line for line in surface() if line not in known), sep="\n")
