"""Other laboratories' layouts of one axis. It is 2, 5 and 9 µm off going up, and 3 µm more coming down."""

import made_up
import numpy as np
import pytest
from simulators import controls

import dcc
from dcc.errors import InputError

KEYS = {"format": "linuxcnc", "position": "Position", "error": "Deviation", "axis": "X"}
UP, DOWN = [2, 5, 9], [5, 8, 12]


def column(title, numbers, unit=made_up.MICROMETRE, ref_type=""):
    expanded = "0.5" if unit == made_up.MICROMETRE else None
    return made_up.quantity(title, made_up.listed(" ".join(map(str, numbers)), unit, expanded), ref_type)


def table(title, positions, errors, *more):
    return made_up.table(title, column("Position", positions, r"\milli\metre"), column("Deviation", errors), *more)


def labels(title, words):
    return made_up.quantity(title, f"<dcc:charsXMLList>{words}</dcc:charsXMLList>")


def errors_of(*tables, **keys):
    """Going up and coming down, in µm. The file holds their opposites."""
    made = dcc.compensate(made_up.certificate("".join(tables)), **KEYS | keys)
    return (-1e3 * np.loadtxt(made.files["x.comp"].splitlines())[:, 1:].T).round(6).tolist(), made.warnings


@pytest.mark.parametrize(
    "tables",
    [
        [table("X", [0, 100, 200, 200, 100, 0], UP + DOWN[::-1], labels("Direction", "up up up down down down"))],
        [table("X", [200, 200, 0, 0, 100, 100], [12, 9, 5, 2, 8, 5], labels("Richtung", "abwärts aufwärts " * 3))],
        [table("Decreasing", [200, 100, 0], DOWN[::-1]), table("Increasing", [0, 100, 200], UP)],
    ],
    ids=["in order", "mixed", "two tables"],
)
def test_each_direction_gets_its_own_errors(tables):
    found, warnings = errors_of(*tables)
    assert found == [UP, DOWN]
    assert any("upward rows are taken as the positive direction" in text for text in warnings)
    assert errors_of(*tables, where="direction=down")[0] == [DOWN, DOWN]


def test_a_column_for_each_direction_in_tables_of_opposite_order():
    tables = table("Out", [0, 100, 200], UP), table("Back", [200, 100, 0], DOWN[::-1])
    assert errors_of(*tables, error="Out/Deviation", reverse_error="Back/Deviation")[0] == [UP, DOWN]


def test_directions_at_other_positions_are_refused():
    with pytest.raises(InputError, match="not measured at the same positions"):
        errors_of(table("Increasing", [0, 100, 200], UP), table("Decreasing", [250, 150, 50], DOWN))


def test_two_axes_in_one_table_are_never_mixed():
    both = table("Axes", [0, 100, 200, 50, 150, 250], [*UP, -7, -7, -7], labels("Axis", "X X X Y Y Y"))
    with pytest.raises(InputError, match='--where "Axis=X"; --where "Axis=Y"'):
        errors_of(both)
    assert errors_of(both, where={"axis": "X"})[0] == [UP, UP]


def test_a_deviation_whose_numbers_are_a_correction_needs_its_sign():
    millimetres = r"\milli\metre"
    columns = [
        column("Position", [0, 100, 200], millimetres, "basic_nominalValue"),
        column("Actual", ["0.0020", "100.0050", "200.0090"], millimetres, "basic_measuredValue"),
        column("Deviation", ["-2.0", "-5.0", "-9.0"]),
    ]
    with pytest.raises(InputError, match="seems to be a correction"):
        errors_of(made_up.table("X", *columns))
    assert errors_of(made_up.table("X", *columns), sign="commanded-minus-actual")[0] == [UP, UP]


def test_the_command_chooses_rows(tmp_path, cli):
    both = table("Axes", [0, 100, 0, 100], [1, 2, 3, 4], labels("Axis", "X X Y Y"))
    (tmp_path / "c.xml").write_bytes(made_up.certificate(both))
    options = ["--position", "Position", "--error", "Deviation", "--axis", "Y", "--where", "axis=Y"]
    assert cli("compensate", tmp_path / "c.xml", "--format", "linuxcnc", "-o", tmp_path, *options).status == 0
    assert controls.linuxcnc({"y.comp": (tmp_path / "y.comp").read_bytes()}, "Y", 100) == -0.004
