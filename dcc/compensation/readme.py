"""The README.txt that goes with a controller's files."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Sequence

from dcc._version import __version__
from dcc.certificate.reading.reader import Certificate
from dcc.compensation.controllers.base import ActiveTable, Controller, ControllerFiles, Plan, lines
from dcc.compensation.curves import Errors
from dcc.compensation.planning import Planned
from dcc.geometry.machines.kinematics import TILTS

NOTE = "README.txt"
_WIDTH = 100


def one_line(text: str) -> str:
    """A certificate's own words must not start a line of the note."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def origin(certificate: Certificate) -> str:
    """For a comment in a controller's file, where only the plainest characters are safe."""
    plain = "".join(c if c.isascii() and (c.isalnum() or c in "-_.") else "_" for c in certificate.id[:40])
    return f"Certificate {plain}, SHA-256 {certificate.sha256}"


def not_carried(planned: Planned, tables: Errors) -> list[str]:
    errors = planned.measured.errors
    held = [*tables.names, *(name for name, (line, _) in TILTS.items() if line in tables.curves)]
    reversals = [
        f"the reversal of {axis}"
        for axis, curve in errors.leadscrews.items()
        if curve.has_reversal and axis in tables.leadscrews and not tables.leadscrews[axis].has_reversal
    ]
    return [name for name in errors.names if name not in held] + reversals


def _prediction(
    planned: Planned, output: ControllerFiles, before: float | None, after: dict[str, float]
) -> Iterator[str]:
    measured = planned.measured
    if before is None:
        yield f"None, since the certificate does not determine {', '.join(measured.undetermined)}."
    else:
        yield f"Before: {before * 1e6:.2f} micrometre"
        yield from (f"After, with {label}: {left * 1e6:.2f} micrometre" for label, left in after.items())
        basis = "from the certificate's errors" if measured.chain else "from the positioning errors alone"
        yield f"This is the largest error {basis}. Their uncertainty and the machine's repeatability come on top."
    effect = planned.effect(output, next(iter(output.tables)))
    for axis in measured.errors.leadscrews if before is None or not measured.chain else ():
        was, left = planned.left_on(axis, Errors()), planned.left_on(axis, effect)
        yield f"Positioning of {axis}: {was * 1e6:.2f} before, {left * 1e6:.2f} micrometre after"


def _added(plan: Plan) -> Iterator[str]:
    def listed(tables: Sequence[ActiveTable]) -> str:
        return one_line("; ".join(f"{table.place} in {table.file.path.name}" for table in tables))

    if plan.replaced:
        yield f"The errors were added to these active tables, which the new ones replace: {listed(plan.replaced)}."
    if plan.kept:
        yield f"These active tables are copied unchanged, and must stay in force: {listed(plan.kept)}."


def _options(planned: Planned) -> Iterator[str]:
    setup, measured = planned.plan.setup, planned.measured
    for axis, zero in setup.zero.items():
        yield f"Machine position 0 of {axis} is {zero * 1e3:g} mm in the certificate."
    if setup.zero and measured.chain:
        yield "In a file with angular errors, translations are restated for lines through the machine's zero."
    if not setup.zero:
        yield "Positions are those of the certificate, taken as machine coordinates."
    for axis, home in setup.reference.items():
        yield f"The tables of {axis} are zero at machine position {home * 1e3:g} mm."
    if setup.step:
        yield f"The tables were resampled in steps of {setup.step * 1e3:g} mm."
    if measured.chain:
        yield f"Chain, from the workpiece to the tool: {measured.chain}."
    if planned.plan.replaced or planned.plan.kept:
        yield from _added(planned.plan)
    elif measured.compensated:
        yield "These are residuals, measured with compensation active. Do not load them in place of the active tables."
    elif measured.compensated is False:
        yield "The errors were measured with compensation off. These files replace any earlier table."
    if measured.assumed_zero:
        yield f"Assumed to be zero by the laboratory: {one_line(', '.join(measured.assumed_zero))}."


def note(
    certificate: Certificate,
    controller: Controller,
    planned: Planned,
    output: ControllerFiles,
    prediction: tuple[float | None, dict[str, float]],
    warnings: Sequence[str],
) -> str:
    item = next(iter(certificate.items), None)
    missing = {label: not_carried(planned, tables) for label, tables in output.tables.items()}
    sections = {
        "Source": [
            f"Certificate: {one_line(certificate.id)}",
            f"SHA-256 of its XML: {certificate.sha256}",
            f"Item: {one_line(f'{item.name} {item.model} {item.serial}') if item else 'not stated'}",
            f"Calibrated: {certificate.finished or 'not stated'}",
            f"Files: {', '.join(output.files)}",
        ],
        "Units and sign": [
            f"Units: {output.units}.",
            f"Sign: with the error e = actual - commanded position, the values are {output.sign}.",
            *_options(planned),
        ],
        "Unconfirmed": [f"{text[0].upper()}{text[1:]}." for text in output.unconfirmed],
        "Warnings": [f"{one_line(text)}." for text in warnings],
        "How to load": [f"{number}. {step}" for number, step in enumerate(output.loading, 1)],
        "Errors that this format cannot carry": [
            f"With {label}: {', '.join(names) or 'none'}." for label, names in missing.items()
        ],
        "Predicted volumetric error": list(_prediction(planned, output, *prediction)),
    }
    text = [f"Compensation for {controller.title}, written by dcc {__version__}"]
    for title, entries in sections.items():
        wrapped = [
            textwrap.fill(e, _WIDTH, initial_indent="  ", subsequent_indent="     ", break_on_hyphens=False)
            for e in entries
        ]
        text += ["", title, *wrapped] if entries else []
    return lines(text)
