"""No result changes with the unit or spelling of an input, the order of rows and columns, or a header's language.

Each seed draws a calibration in SI units, and writes it down in one of many ways. The unrounded results must be those
that this file works out from the SI numbers. The factors are those of NIST SP 811, appendix B.
"""

import numpy as np
import pytest
from pytest import approx
from support import evaluated

from dcc.results import Table, Value
from dcc.units.quantities import si

POUND_FORCE, INCH, FAHRENHEIT = 4.4482216152605, 0.0254, (5 / 9, 459.67 * 5 / 9)
# For each kind: a usual size in SI units, and spellings with their factor, or their factor and zero.
KINDS = {
    "length": (0.05, {"mm": 1e-3, "µm": 1e-6, "um": 1e-6, "m": 1, "inch": INCH, "mil": INCH / 1000}),
    "pressure": (
        4e5,
        {"kPa": 1e3, "bar": 1e5, "mbar": 100, "hPa": 100, "psi": POUND_FORCE / INCH**2, "mmH2O": 9.80665},
    ),
    "torque": (30, {"N·m": 1, "N-m": 1, "N m": 1, "ft-lbf": POUND_FORCE * 12 * INCH, "kgf·m": 9.80665}),
    "voltage": (5, {"V": 1, "mV": 1e-3, "VDC": 1, "kV": 1e3, "uV": 1e-6}),
    "mass": (0.2, {"g": 1e-3, "kg": 1, "mg": 1e-6, "oz": 0.028349523125}),
    "force": (50, {"N": 1, "kN": 1e3, "gf": 9.80665e-3, "lbf": POUND_FORCE}),
    "speed of rotation": (20, {"rpm": 1 / 60, "1/min": 1 / 60, "Hz": 1, "1/s": 1}),
    "temperature": (
        150,
        {"°C": (1, 273.15), "Deg C": (1, 273.15), "degrees Celsius": (1, 273.15), "K": 1, "°F": FAHRENHEIT},
    ),
}
SHARES = {"%": 1e-2, "ppm": 1e-6, "‰": 1e-3, "ppb": 1e-9}
# The reference, the indication, the error, a setting and a remark.
LANGUAGES = [
    ("reference", "indication", "error", "channel", "remark"),
    ("Standard", "Reading", "Deviation", "Channel", "Comment"),
    ("Referenzwert", "Anzeige", "Messabweichung", "Kanal", "Bemerkung"),
    ("Valeur de référence", "Lecture", "Erreur", "Voie", "Remarque"),
    ("Patrón", "Indicación", "Error", "Canal", "Observaciones"),
    ("Riferimento", "Lettura", "Errore", "Canale", "Nota"),
]
SEEDS = range(60)


class Writer:
    """One way of writing a calibration down."""

    def __init__(self, seed):
        self.rng = np.random.default_rng(seed)
        self.kind = list(KINDS)[seed % len(KINDS)]
        self.size, self.units = KINDS[self.kind]
        self.words = self.one_of(LANGUAGES)
        self.decimal_comma = self.rng.random() < 0.3

    def one_of(self, choices):
        return list(choices)[self.rng.integers(len(choices))]

    def number(self, si_value, unit, *, difference=False):
        factor, zero = self.units[unit] if isinstance(self.units[unit], tuple) else (self.units[unit], 0)
        return np.format_float_positional((si_value - (0 if difference else zero)) / factor, 15, fractional=False)

    def amount(self, si_value):
        unit = self.one_of(self.units)
        return f"{self.number(si_value, unit, difference=True).rstrip('.')} {unit}"

    def share(self, share):
        unit = self.one_of(SHARES)
        return f"{share / SHARES[unit]:.12g} {unit}"

    def column(self, name, si_values, *, difference=False):
        """Its header and its cells, with the unit in one or in the other."""
        unit = self.one_of(self.units)
        cells = [self.number(value, unit, difference=difference).rstrip(".") for value in si_values]
        cells = [cell.replace(".", ",") for cell in cells] if self.decimal_comma else cells
        style = self.one_of(["{} [{}]", "{} ({})", "{} / {}", None])
        return (style.format(name, unit), cells) if style else (name, [f"{cell} {unit}" for cell in cells])

    def sheet(self, *columns):
        columns = [columns[place] for place in self.rng.permutation(len(columns))]
        rows = [[cells[row] for _, cells in columns] for row in self.rng.permutation(len(columns[0][1]))]
        separator = ";" if self.decimal_comma else self.one_of([",", "\t"])
        return {"r.csv": "\n".join(separator.join(row) for row in [[header for header, _ in columns], *rows])}


def stated(outcome, ref_type):
    """The values, U and verdicts of one column, in SI units and in the order of the values."""
    tables = [item for result in outcome.results for item in result.items if isinstance(item, Table)]
    (column,) = [c for table in tables for c in table.columns if isinstance(c, Value) and ref_type in c.ref_type]
    values = si(column.quantity)
    order = np.argsort(values)
    verdicts = column.conformity and np.array(column.conformity.verdicts)[order].tolist()
    return values[order], si(column.uncertainty.expanded, difference=True)[order], verdicts


def check(outcome, ref_type, values, expanded, passes):
    order = np.argsort(values)
    found = stated(outcome, ref_type)
    assert found[0] == approx(values[order], rel=0, abs=1e-6 * expanded.min())
    assert found[1] == approx(expanded[order], rel=1e-6)
    assert found[2] == np.where(passes, "pass", "fail")[order].tolist()


@pytest.mark.parametrize("seed", SEEDS)
def test_comparison(seed, tmp_path):
    w = Writer(seed)
    step, gain = 1e-3 * w.size, 0 if w.kind == "temperature" else 4e-4
    references, channels = np.tile(w.size * np.array([1.0, 2, 3]), 2), np.repeat(["A", "B"], 3)
    shown = references[:, None] + w.rng.normal(0, 3 * step, (6, 1)) + w.rng.normal(0, step / 3, (6, 4))
    sheet = w.sheet(
        w.column(w.words[0], np.repeat(references, 4)),
        w.column(w.words[1], shown.ravel()),
        (w.words[3], np.repeat(channels, 4)),
        (w.words[4], ["ok", "repeated", "", "ok"] * 6),
    )
    of_the_standard = w.amount(step) + (f" + {w.share(gain)}" if gain else "")
    measurement = f"""
        procedure = "comparison"
        readings = "r.csv"
        budget = [
          {{ name = "Standard", U = "{of_the_standard}", k = 2 }},
          {{ name = "Drift", value = "{w.amount(step)}", half_width = "{w.amount(step)}", applies_as = "correction" }},
        ]
        coverage = {{ k = 2 }}
        conformity = {{ tolerance = "{w.amount(5 * step)}", rule = "guard-band" }}
    """
    outcome = evaluated(tmp_path, measurement, sheet)
    errors = shown.mean(axis=1) - (references + step)
    expanded = 2 * np.sqrt(shown.var(axis=1, ddof=1) / 4 + ((step + gain * references) / 2) ** 2 + step**2 / 3)
    check(outcome, "basic_measurementError", errors, expanded, np.abs(errors) + expanded <= 5 * step)
    assert [text for text in outcome.warnings if "columns not used" not in text] == []


@pytest.mark.parametrize("seed", SEEDS)
def test_model_over_rows(seed, tmp_path):
    w = Writer(seed)
    step, references = 1e-3 * w.size, w.size * np.array([1.0, 2, 3, 4])
    sizes = step * w.rng.uniform(0.5, 2, 4)
    shown = references[:, None] + w.rng.normal(0, 3 * step, (4, 1)) + w.rng.normal(0, step / 3, (4, 3))
    sheet = w.sheet(
        w.column(w.words[0], np.repeat(references, 3)),
        w.column(w.words[1], shown.ravel()),
        w.column("U", np.repeat(sizes, 3), difference=True),
    )
    measurement = f"""
        procedure = "model"
        rows = "r.csv"
        points = ["{w.words[0]}"]
        coverage = {{ k = 2 }}
        outputs.e.equation = "x - s + d"
        outputs.e.conformity = {{ tolerance = "{w.amount(4 * step)}", rule = "simple" }}
        inputs.x.readings.column = "{w.words[1]}"
        inputs.s = {{ value.column = "{w.words[0]}", U.column = "U", k = 2 }}
        inputs.d = {{ value = "{w.amount(step)}", u = "{w.amount(step / 2)}", difference = true }}
    """
    outcome = evaluated(tmp_path, measurement, sheet)
    errors = shown.mean(axis=1) - references + step
    expanded = 2 * np.sqrt(shown.var(axis=1, ddof=1) / 3 + (sizes / 2) ** 2 + (step / 2) ** 2)
    check(outcome, "model_e", errors, expanded, np.abs(errors) <= 4 * step)
    assert outcome.warnings == []


@pytest.mark.parametrize("seed", SEEDS)
def test_table(seed, tmp_path):
    w = Writer(seed)
    step, references = 1e-3 * w.size, w.size * np.array([1.0, 2, 3, 4])
    errors, expanded = w.rng.normal(0, 3 * step, 4), step * w.rng.uniform(0.5, 2, 4)
    sheet = w.sheet(
        w.column(w.words[0], references),
        w.column(w.words[1], references + errors),
        w.column(w.words[2], errors, difference=True),
        w.column("hysteresis", step * w.rng.random(4), difference=True),
        w.column("U", expanded, difference=True),
    )
    measurement = f"""
        procedure = "table"
        results = "r.csv"
        coverage = {{ k = 2 }}
        columns."{w.words[2]}".conformity = {{ tolerance = "{w.amount(4 * step)}", rule = "guard-band" }}
    """
    outcome = evaluated(tmp_path, measurement, sheet)
    check(outcome, "basic_measurementError", errors, expanded, np.abs(errors) + expanded <= 4 * step)
    assert [text for text in outcome.warnings if "'U" not in text or "stands beside" not in text] == []
