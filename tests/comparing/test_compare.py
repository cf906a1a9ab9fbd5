"""Expected values are worked by hand."""

import json
from datetime import date, timedelta

import made_up
import numpy as np
import pytest
from made_up import listed, quantity, table
from pages import pdf_text

import dcc
from dcc.errors import InputError

KELVIN, CELSIUS = r"\kelvin", r"\degreecelsius"
START = date(2020, 1, 1)


def errors(values, points="0 50 100", expanded="0.03", unit=KELVIN, at=CELSIUS, limit=0.2, title="Error"):
    limits = made_up.judged("pass", listed(-limit, unit), listed(limit, unit)) if limit else ""
    error = quantity(title, listed(values, unit, expanded), "basic_measurementError", limits)
    return table("Errors", quantity("Reference", listed(points, at), "basic_referenceValue"), error)


def dated(day, *data, found=None, **keys):
    before = f"""<dcc:influenceCondition>{made_up.name("As found")}<dcc:status>beforeAdjustment</dcc:status>
        <dcc:data>{found}</dcc:data></dcc:influenceCondition>"""
    xml = made_up.certificate(*data, id=f"EX-{day}", conditions=before if found else "", **keys)
    for old in (b"2026-01-30", b"2026-01-31", b"2026-02-02"):
        xml = xml.replace(old, str(START + timedelta(day)).encode())
    return xml


def test_en_across_units_names_and_order():
    first = dated(0, errors("0.00 0.05 0.10"))
    other = errors("40 150 30 10", "373.17 323.12 273.16 500", "40", r"\milli\kelvin", KELVIN, 200, "Abweichung")
    result = dcc.compare(first, dated(1, other))
    assert [(row.point, row.unit) for row in result.differences] == [(f"{t} °C", "K") for t in (0, 50, 100)]
    assert [row.difference for row in result.differences] == [0.03, 0.1, -0.06]
    assert [row.en for row in result.differences] == pytest.approx([0.6, 2, -1.2])
    assert result.agree is False and "only in the second" in result.notes[-1] and "500 K" in result.notes[-1]


def test_an_error_in_celsius_is_a_difference():
    result = dcc.compare(dated(0, errors("0 0.05 0.1")), dated(1, errors("0 0.05 0.1", unit=CELSIUS)))
    assert [row.difference for row in result.differences] == [0, 0, 0] and result.agree


def test_other_points_are_not_paired_and_no_uncertainty_gives_no_en():
    with pytest.raises(InputError, match="no result in common"):
        dcc.compare(dated(0, errors("0 0 0")), dated(1, errors("0 0 0", "10 60 110")))
    result = dcc.compare(dated(0, errors("0 0 0")), dated(1, errors("0.1 0 0", expanded=None)))
    assert result.differences[0].difference == 0.1 and result.agree is None


def test_infinity_is_no_number():
    first, second = dated(0, errors("0 0 0")), dated(9, errors("0.1 INF 0", expanded="0.03 0.03 1e999"))
    assert [(row.point, row.en is None) for row in dcc.compare(first, second).differences] == [
        ("0 °C", False),
        ("100 °C", True),
    ]
    assert [row.point for row in dcc.compare(first, second, tolerance="1 K").drifts] == ["0 °C", "100 °C"]


def test_rows_are_paired_by_their_names():
    def weights(**masses):
        return [table(name, quantity("Mass", made_up.real(m, r"\gram", 0.01))) for name, m in masses.items()]

    result = dcc.compare(dated(0, *weights(A=10.0, B=20.0)), dated(1, *weights(B=20.02, A=10.01)))
    assert [(row.point, row.difference) for row in result.differences] == [("A", 0.01), ("B", 0.02)]


def test_a_certificate_agrees_with_its_older_form(shared):
    old, new = (shared / f"certificates/siliziumkugel_v{version}.xml" for version in ("2.4.0", "3.0.0"))
    assert [(row.difference, row.en) for row in dcc.compare(old, new).differences] == [(0, 0)] * 2


def test_every_public_certificate_equals_itself(shared):
    compared = 0
    for path in sorted((shared / "certificates").glob("*.xml")):
        try:
            result = dcc.compare(path, path)
        except InputError as error:
            assert "no result in common" in str(error)
            continue
        compared += 1
        assert not any(row.difference for row in result.differences), path
        assert not any("only in" in note for note in result.notes), path
    assert compared >= 22


HISTORY = [dated(400 * n, errors(f"{-0.01 * n:.2f} 0.01 {0.04 * n:.2f}")) for n in (2, 0, 3, 1)]


def test_drift_and_the_date_of_the_tolerance():
    result = dcc.compare(*HISTORY)
    falling, steady, rising = result.drifts
    assert not result.notes
    assert rising.per_year == pytest.approx(0.04 * 365.25 / 400) and rising.significant and not falling.significant
    assert rising.per_year_expanded == pytest.approx(0.03 / np.sqrt(5) * 365.25 / 400)
    assert abs((rising.reaches - (START + timedelta(2000))).days) <= 1 and result.reaches == rising.reaches
    assert abs((falling.reaches - (START + timedelta(8000))).days) <= 1 and steady.reaches is None
    assert rising.dates[-1] < rising.earliest < rising.reaches
    assert dcc.compare(*HISTORY, tolerance="100 mK").reaches == START + timedelta(1200)  # beyond it already
    assert abs((dcc.compare(*HISTORY[:2], tolerance="0.16 K").reaches - (START + timedelta(1600))).days) <= 1


def test_an_adjustment_is_no_drift():
    adjusted = dated(400, errors("0 0 0"), found=errors("0 0 0.1"))
    result = dcc.compare(dated(0, errors("0 0 0.05")), adjusted, dated(800, errors("0 0 0.05")))
    assert result.drifts[2].values == pytest.approx((-0.05, 0, 0.05))
    assert abs((result.reaches - (START + timedelta(2000))).days) <= 1


def test_drift_needs_one_item_and_several_days():
    with pytest.raises(InputError, match="different items"):
        dcc.compare(*HISTORY, dated(2000, errors("0 0 0")).replace(b">007<", b">008<"))
    with pytest.raises(InputError, match="of one day"):
        dcc.compare(*HISTORY[:1] * 3)
    with pytest.raises(InputError, match="1 certificates cannot"):
        dcc.compare(HISTORY[0])


def test_command_table_plot_and_json(tmp_path, cli):
    paths = [tmp_path / f"{n}.xml" for n in range(4)]
    for path, xml in zip(paths, HISTORY, strict=True):
        path.write_bytes(xml)
    ran = cli("compare", *paths, "-o", tmp_path / "drift.pdf", "-o", tmp_path / "drift.csv")
    day = str(dcc.compare(*HISTORY).reaches)
    assert ran.status == 0 and ran.out.endswith(f"first reached on {day} at 100 °C.\n")
    assert day in pdf_text((tmp_path / "drift.pdf").read_bytes())
    assert day in (tmp_path / "drift.csv").read_text(encoding="utf-8")
    ran = cli("compare", paths[1], paths[0], "--format", "json", "-o", tmp_path / "two.svg")
    assert json.loads(ran.out)["differences"][2]["en"] == pytest.approx(0.08 / np.hypot(0.03, 0.03))
    assert "1 of 3 points disagree; the largest |En| is 1.89" in cli("compare", *paths[:2]).out
