"""A controller's files from a valid certificate, with all the refusals on the way."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from os import PathLike

from dcc.certificate.reading.reader import Certificate
from dcc.compensation.active import mismatches, read_active
from dcc.compensation.controllers.base import Controller, ControllerSetup
from dcc.compensation.curves import Errors
from dcc.compensation.measured import Measured
from dcc.compensation.planning import planned
from dcc.compensation.readme import NOTE, note, origin
from dcc.doubts import gathering
from dcc.errors import InputError
from dcc.units.quantities import Quantity, from_si


@dataclass(frozen=True)
class Compensation:
    """A controller's files by name, README.txt among them, and the largest error predicted without and with them.

    `after` has an entry for each way of using the files. With errors that were not determined there is no prediction.
    """

    files: Mapping[str, bytes]
    warnings: Sequence[str]
    before: Quantity | None
    after: Mapping[str, Quantity]


def _check_state(measured: Measured, adding: bool, residuals: bool) -> list[str]:
    if adding and residuals:
        raise InputError("--add and --residuals exclude each other", hint="give one of them")
    if measured.compensated and not adding and not residuals:
        raise InputError(
            "compensation was active during the measurement, so these errors are residuals, not a new table",
            hint="give the tables that were active with --add, or write the residuals alone with --residuals",
        )
    if measured.compensated is False and (adding or residuals):
        raise InputError(
            "compensation was off during the measurement, so these errors are the whole table",
            hint="leave out --add and --residuals: adding a table would correct twice",
        )
    if measured.compensated is None and not adding and not residuals:
        return ["the certificate does not say whether compensation was active; if it was, give its tables with --add"]
    return ["these are residuals: do not load them in place of the active tables"] if residuals else []


def compensation(
    certificate: Certificate,
    measured: Measured,
    controller: Controller,
    setup: ControllerSetup,
    *,
    add: Sequence[str | PathLike[str]] = (),
    residuals: bool = False,
) -> Compensation:
    warnings = [*measured.doubts, *_check_state(measured, bool(add), residuals)]
    with gathering() as doubts:
        active = read_active(add, measured, controller, setup)
        if controller.settle:
            setup = controller.settle(setup, active.replaced, (measured.errors + active.errors).leadscrews)
    warnings += doubts
    work = planned(measured, active, setup, origin(certificate))
    if setup.grid and measured.undetermined:
        message = f"a grid needs all errors, and {', '.join(measured.undetermined)} were not determined"
        raise InputError(message, hint="leave out --grid")
    output = controller.write(work.plan)
    warnings += output.warnings
    if add:
        warnings += mismatches(active, list(output.tables.values())[-1], setup)
    before, after = None, {}
    if measured.undetermined:
        warnings.append(f"{', '.join(measured.undetermined)} were not determined, and stay uncorrected")
    else:
        before, after = work.left(Errors()), {label: work.left(work.effect(output, label)) for label in output.tables}
        warnings += [
            f"with {label}, the largest error is predicted to rise from {before * 1e6:.2f} to {left * 1e6:.2f} µm: "
            "errors that this format cannot carry partly cancel those that it does"
            for label, left in after.items()
            if left > 1.02 * before + 1e-8
        ]
    files = output.files | {NOTE: note(certificate, controller, work, output, (before, after), warnings)}
    return Compensation(
        {name: text.encode() for name, text in files.items()},
        [*(f"unconfirmed: {text}" for text in output.unconfirmed), *warnings],
        None if before is None else from_si(before, "µm"),
        {label: from_si(left, "µm") for label, left in after.items()},
    )
