"""Exports, read back by csv, json and calamine; the terminal view; and the register of a folder."""

import csv
import datetime
import io
import json
from decimal import Decimal

import pytest
from made_up import ERRORS, EVERY_FORM, certificate, file, listed, long_table, quantity, real, table
from python_calamine import CalamineWorkbook
from rich.cells import cell_len
from support import shared_files

import dcc
from dcc.files.sheets import csv_bytes, xlsx_bytes

XML = certificate(ERRORS, quantity("Mass", real("1.0000780", r"\kilogram", "5.0E-8")), languages=("de", "en"))
HEADER = ["Position", "Position unit", "Error", "Error unit", "Error U", "Error k", "Error p"]


def csv_rows(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))


def workbook(data):
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def test_csv_has_each_table_with_units_and_uncertainties_in_their_own_columns():
    rows = csv_rows(dcc.export(XML, format="csv"))
    assert (rows[0], rows[1][:7]) == (["Outcome – Errors"], HEADER)
    assert rows[3] == ["10", "mm", "-1.50", "µm", "0.22", "2", "0.95", "-5", "µm", "5", "µm", "pass"]
    assert rows[-1] == ["Mass", "1.0000780", "kg", "0.000000050", "2", "0.95"]


def test_one_table_has_nothing_above_its_header():
    assert csv_rows(dcc.export(XML, table="Errors"))[0][:7] == HEADER
    assert csv_rows(dcc.export(XML, table="1", language="de"))[0][:2] == ["Ort", "Ort unit"]
    with pytest.raises(dcc.InputError, match=r"names 0 tables\n.*1 \(Outcome – Errors\), 2 \(Outcome\)"):
        dcc.export(XML, table="Nothing")


def test_a_workbook_has_the_particulars_and_a_sheet_for_each_result():
    sheets = workbook(dcc.export(XML, format="xlsx"))
    assert list(sheets) == ["Certificate", "Outcome"]
    assert dict(sheets["Certificate"])["issued"] == datetime.date(2026, 2, 2)
    assert sheets["Outcome"][3][:7] == [10, "mm", -1.5, "µm", 0.22, 2, 0.95]
    assert dcc.export(XML, format="xlsx") == dcc.export(XML, format="xlsx")


def test_lists_of_unequal_length_are_not_exported_as_if_they_matched():
    with pytest.raises(dcc.CertificateError, match="2 entries in <uncertaintyXMLList> for 3 values"):
        dcc.export(certificate(quantity("x", listed("1 2 3", expanded="0.1 0.2"))))


def test_a_covariance_is_exported_with_its_units():
    assert ["leak", "-0.000003", "V·A", "0.0009", "mA²"] in csv_rows(dcc.export(EVERY_FORM))


def test_json_has_numbers_as_numbers_and_the_digits_beside_them():
    whole = json.loads(dcc.export(XML, format="json"))
    assert (whole["id"], whole["verdict"], whole["errors"]) == ("EX-1", "fail", [])
    assert whole["administrativeData"]["customer"]["location"]["city"] == "Exampleton"
    errors, mass = whole["measurementResults"]["measurementResult"][0]["results"]["result"][0]["data"]["content"]
    assert errors["name"]["text"] == {"en": "Errors", "de": "Abweichungen"}
    (numbers,) = errors["content"][1]["numbers"]
    assert (numbers["value"], numbers["k"], numbers["symbol"]) == ([0, -1.5, 12.25, 3.1], [2] * 4, "µm")
    assert (mass["numbers"][0]["expanded"], mass["numbers"][0]["digits"]["value"]) == (5e-8, "1.0000780")


@pytest.mark.parametrize("path", shared_files("certificates/*.xml"))
def test_a_public_certificate_is_shown_and_exported_whole(path):
    read = dcc.read(path)
    assert read.id in dcc.show(read, width=200)
    whole, cells = (
        dcc.export(read, format="json").decode(),
        {c.lstrip("'") for row in csv_rows(dcc.export(read)) for c in row},
    )
    numbers = {
        Decimal(cell)
        for cell in cells
        if cell.lstrip("-").replace(".", "").replace("E", "").replace("+", "").replace("-", "").isdigit()
        and cell.count("-") < 2
        and cell.count(".") < 2
    }
    for element in read.root.iter("{*}content", "{*}value", "{*}valueXMLList"):
        written = (element.text or "").strip()
        assert (
            json.dumps(" ".join(written.split()) if "XMLList" in element.tag else written, ensure_ascii=False)[1:-1]
            in whole
        )
    for series in (series for each in read.quantities for series in each.series):
        assert {Decimal(token) for token in series.field("value").tokens if series.field("value").floats} <= numbers


def test_attachments_get_names_that_are_safe_and_distinct(cli, tmp_path):
    names = ["../../up.txt", "C:\\Windows\\UP.txt", "CON", "", "/etc/.."]
    (tmp_path / "in.xml").write_bytes(
        certificate(*(file("byteData", name, b"%d" % at) for at, name in enumerate(names)))
    )
    assert cli("export", tmp_path / "in.xml", "-o", tmp_path / "a/out", "--attachments").status == 0
    written = {
        str(path.relative_to(tmp_path / "a/out")): path.read_bytes()
        for path in tmp_path.glob("a/**/*")
        if path.is_file()
    }
    assert written == {"up.txt": b"0", "UP-2.txt": b"1", "_CON": b"2", "unnamed": b"3", "unnamed-2": b"4"}
    assert cli("export", tmp_path / "in.xml", "-o", tmp_path / "a/out", "--attachments").status == 2


def test_the_xml_is_taken_out_of_a_pdf():
    assert dcc.attachments(dcc.render(XML)) == {"EX-1.xml": XML}


def test_a_folder_gives_a_register(cli, tmp_path):
    (tmp_path / "in").mkdir()
    due = '<dcc:statement refType="basic_recalibration"><dcc:period>P1Y</dcc:period></dcc:statement>'
    (tmp_path / "in/a.xml").write_bytes(certificate(ERRORS, id="A", item="=1+1", statements=due))
    (tmp_path / "in/b.xml").write_bytes(XML[:500])
    for kind in ("csv", "xlsx", "json"):
        assert cli("export", tmp_path / "in", "-o", tmp_path / f"register.{kind}", "-j", 1).status == 0
    good, cut = json.loads((tmp_path / "register.json").read_bytes())
    assert [good[key] for key in ("id", "item", "laboratory", "calibrated", "due", "verdict", "valid")] == [
        "A", "=1+1", "Example Lab", "2026-01-31", "2027-01-31", "fail", True,
    ]  # fmt: skip
    assert not cut["valid"] and "not well-formed" in cut["findings"][0]["message"]
    header, *rows = workbook((tmp_path / "register.xlsx").read_bytes())["Register"]
    assert header == list(good) == csv_rows((tmp_path / "register.csv").read_bytes())[0]
    assert (rows[0][header.index("due")], rows[0][header.index("item")]) == (datetime.date(2027, 1, 31), "=1+1")
    assert "not well-formed" in rows[1][header.index("findings")]


def test_a_number_with_more_digits_than_a_cell_holds_stays_whole():
    rows = [[Decimal("429228004229873.13"), Decimal("1e999"), Decimal("NaN"), Decimal("1.20E-12")]]
    assert workbook(xlsx_bytes({"a": rows}))["a"] == [["429228004229873.13", "1E+999", "NaN", 1.2e-12]]


def test_sheet_names_are_made_valid_and_distinct():
    names = ["a/b: [c]", "A B C", "x" * 40, "x" * 41, "", "History"]
    assert list(workbook(xlsx_bytes((name, [[1]]) for name in names))) == [
        "a b c", "A B C (2)", "x" * 31, "x" * 27 + " (2)", "Sheet", "History (2)",
    ]  # fmt: skip


def test_no_formula_starts_after_a_semicolon_in_csv():
    assert csv_rows(csv_bytes([["a;=1+1", "a; b", "1;-2", -3.5]])) == [["a;'=1+1", "a; b", "1;-2", "-3.5"]]


@pytest.mark.parametrize("width", [40, 80])
def test_the_terminal_view_keeps_to_its_width_and_cuts_no_number(width):
    wide = table("量块", *(quantity(f"量块 {c}", listed(f"{c}.123456789 -{c}.5")) for c in range(12)))
    shown = dcc.show(certificate(wide, long_table(3), item="校准" * 50), width=width)
    assert max(map(cell_len, shown.splitlines())) <= width
    assert all(f"{c}.123456789" in shown for c in range(12))


def test_the_terminal_view_aligns_decimals_and_takes_a_language(cli, tmp_path):
    (tmp_path / "in.xml").write_bytes(XML)
    lines = cli("show", tmp_path / "in.xml", "--lang", "de").out.splitlines()
    assert lines[0] == "Kalibrierschein"
    assert len({line.index(",") for line in lines if any(number in line for number in ("−1,50", "12,25", "3,10"))}) == 1
