"""Other laboratories' layouts lose nothing in an export or on a page. What to expect is read from the XML by eye."""

import csv
import io
import re

import pytest
from made_up import ERRORS, certificate, name, quantity, real, table, text
from pages import page_texts
from support import SHARED, needs_shared

import dcc

TABLES = SHARED / "faults/tables"


def exported(source, **options):
    return list(csv.reader(io.StringIO(dcc.export(source, format="csv", **options).decode("utf-8-sig"))))


def column(source, header, **options):
    headers, *rows = exported(source, **{"table": "1"} | options)
    return [row[headers.index(header)] for row in rows]


@needs_shared
def test_each_table_of_a_set_names_its_piece():
    weights = TABLES / "weights.xml"
    for number, marking, mass in (("1", "dotted", "0.20000012"), ("2", "plain", "0.19999995")):
        assert set(column(weights, "Item", table=number)) == {marking}
        assert mass in column(weights, "Value", table=number)
        assert [f"Weighing – Conventional mass ({marking})"] in exported(weights)
    assert re.search(r"dotted[^\n]*\n.*0\.20000012.*plain[^\n]*\n.*0\.19999995", dcc.show(weights), re.DOTALL)


@needs_shared
def test_columns_in_metadata_and_conditions_are_exported():
    assert column(TABLES / "table-metadata.xml", "Drive amplitude") == ["7.7", "8.8", "9.9"]
    assert column(TABLES / "quantity-conditions.xml", "Value: Current") == ["0.037", "0.74"]


def test_a_condition_of_a_whole_table_follows_it_and_moves_no_table_number():
    voltage = quantity("Voltage", real("231.4", r"\volt"))
    condition = f"<dcc:influenceCondition>{name('Supply')}<dcc:data>{voltage}</dcc:data></dcc:influenceCondition>"
    conditions = f"<dcc:influenceConditions>{condition}</dcc:influenceConditions>"
    xml = certificate(table("Points", quantity("Length", real("1.5")), after=conditions), ERRORS)
    assert any("231.4" in row for row in exported(xml))
    assert column(xml, "Position", table="2") == ["0", "10", "20", "100"]


@needs_shared
def test_unnamed_lists_are_a_row_for_each_point():
    _, *rows = exported(TABLES / "unnamed-rows.xml", table="1")
    assert [(row[0], row[2]) for row in rows[:2]] == [("0.00", "100.002"), ("30.00", "111.675")]
    assert re.search(r"30\.00 +111\.675", dcc.show(TABLES / "unnamed-rows.xml"))


@needs_shared
def test_results_in_a_method_are_exported_with_a_warning():
    with pytest.warns(UserWarning, match="not where results belong"):
        assert column(TABLES / "results-in-methods.xml", "Error") == ["0.02", "0.05", "0.01"]


def test_an_empty_export_is_not_silent():
    with pytest.warns(UserWarning, match="no results that a table could hold"):
        assert exported(certificate(text("See the attached report."))) == []


@needs_shared
def test_each_part_of_a_wide_table_repeats_its_index():
    source = TABLES / "label-index.xml"
    for pages in ("\n".join(page_texts(dcc.render(source, format="pdf"))), dcc.show(source, width=100)):
        lines = [line for line in pages.splitlines() if re.search(r"[1-6]\.041", line)]
        assert len(lines) > 1
        assert all("320" in line for line in lines)
