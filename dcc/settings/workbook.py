"""The workbook that is the running job, and which of its sheets stands for a table."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Any

from dcc.doubts import warn
from dcc.errors import InputError, choose_from


def sheet_label(workbook: str, sheet: str) -> str:
    return f"{workbook}, sheet {sheet}"


@dataclass
class JobWorkbook:
    name: str
    content: bytes = field(repr=False)
    sheets: list[str]  # all but the sheet Job
    with_readings: list[str]
    values: set[str]  # what the sheet Job gives, among which may be names of files
    _asked_for_as: dict[str, set[str]] = field(default_factory=dict)
    _other_files: list[str] = field(default_factory=list)

    def table_keys(self, keys: dict[str, Any]) -> dict[str, Any]:
        """A table's keys with a `sheet` and no `file`, if it is one of these sheets."""
        file, sheet = keys.get("file"), keys.get("sheet")
        if file is None and isinstance(sheet, str):
            found = self._named(sheet)
            if found is None:
                hint = choose_from(sheet, self.sheets) if self.sheets else "add it, or take a new blank workbook"
                raise InputError(f"the workbook has no sheet '{sheet}'", hint=hint, path=self.name)
            self._asked_for_as.setdefault(found, set())
            return keys | {"sheet": found}
        if not isinstance(file, str):
            return keys
        found = self._standing_for(file) if sheet is None else None
        if found is None:
            self._other_files.append(file)
            return keys
        names = self._asked_for_as.setdefault(found, set())
        names.add(file)
        if len(names) > 1:
            message = f"the sheet '{found}' would stand for both {' and '.join(sorted(names))}"
            raise InputError(message, hint='give each table a sheet of its own, as in { sheet = "as found" }')
        # What describes the layout of the procedure's file does not hold for the sheet.
        kept = {key: value for key, value in keys.items() if key not in ("file", "range", "encoding")}
        return kept | {"sheet": found}

    def warn_of_what_was_not_read(self) -> None:
        for sheet in self.with_readings:
            if sheet not in self._asked_for_as:
                warn(f"the sheet '{sheet}' holds numbers, but the procedure does not read it")
        of_the_procedure = [file for file in self._other_files if file not in self.values]
        if of_the_procedure and not self._asked_for_as:
            warn(f"no readings come from the workbook; the procedure takes them from {', '.join(of_the_procedure)}")

    def _named(self, wanted: str) -> str | None:
        return next((name for name in self.sheets if name.strip().casefold() == wanted.strip().casefold()), None)

    def _standing_for(self, file: str) -> str | None:
        """The sheet "readings" takes the place of a procedure's readings.csv, but not of a file that the Job names."""
        if file in self.values:
            return self._named(file)
        return self._named(file) or self._named(PurePosixPath(file.replace("\\", "/")).stem)
