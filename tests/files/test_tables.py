"""A table as people save it gives the numbers that they typed, or a message that names the cell."""

import codecs
import contextlib
import io
import zipfile
from datetime import date

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import write_job

from dcc.errors import InputError
from dcc.files.tables import TableOptions, read_table
from dcc.job.running import run

CLEAN = "point [°C],reference [°C],indication [°C]\n-10,-10.012,-10.05\n-10,-10.010,-10.04\n"
CLEAN += "1000,1000.125,1000.5\n1000,1000.130,1000.4\n"
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
JOB = 'procedure = "comparison"\nbudget = [{ name = "A", u = "10 mK" }]\nreadings = '
ROWS = [CLEAN.splitlines()[0].split(","), *([float(x) for x in line.split(",")] for line in CLEAN.splitlines()[1:])]


def xlsx(sheets, formats=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for cell, form in (formats or {}).items():
            sheet[cell].number_format = form
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def ods(rows):
    def cell(value):
        number = f' office:value-type="float" office:value="{value}"' if isinstance(value, float) else ""
        shown = str(value).removesuffix(".0").replace(".", ",")
        return f"<table:table-cell{number}><text:p>{shown}</text:p></table:table-cell>"

    filler = '<table:table-cell table:number-columns-repeated="16000"/>'
    body = "".join(f"<table:table-row>{''.join(map(cell, row))}{filler}</table:table-row>" for row in rows)
    body += f'<table:table-row table:number-rows-repeated="1048000">{filler}</table:table-row>'
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        sheet = f'<table:table table:name="A">{body}</table:table>'
        archive.writestr("content.xml", f"<office:document-content {spaces}>{sheet}</office:document-content>")
    return stream.getvalue()


SAVED = {
    "semicolons and decimal commas": GERMAN,
    "quoted decimal commas": "\n".join(",".join(f'"{c}"' for c in line.split(";")) for line in GERMAN.splitlines()),
    "sep=": "sep=|\r\n" + CLEAN.replace(",", "|"),
    "tabs": CLEAN.replace(",", "\t"),
    "blanks": CLEAN.replace(",", "   "),
    "a BOM and CRLF": codecs.BOM_UTF8 + CLEAN.replace("\n", "\r\n").encode(),
    "UTF-16": GERMAN.replace(";", "\t").encode("utf-16"),
    "Windows-1252": GERMAN.encode("cp1252"),
    "a title": "Bath 3, run of 2 March;;\nOperator:;A. B.;\n;;\n" + GERMAN,
    "empty rows and columns": "\n".join(f",{line.replace(',', ',,')},,\n,,,,," for line in CLEAN.splitlines()),
    "a typeset minus": CLEAN.replace("-", "−"),
    "grouped thousands": GERMAN.replace("1000,", "1.000,"),
    "other cases": CLEAN.replace("point", "POINT").replace("ref", " Ref"),
    "round brackets": CLEAN.replace("[°C]", "(℃)"),
    "a slash": CLEAN.replace("[°C]", "/ degC"),
    "a row of units": CLEAN.replace(" [°C]", "").replace("\n", "\n°C,°C,°C\n", 1),
    "XLSX": xlsx({"Run": [["Bath 3"], [], *ROWS], "Empty": []}),
    "ODS": ods(ROWS),
}


@pytest.mark.parametrize("name", SAVED)
def test_the_same_certificate_as_from_a_clean_file(tmp_path, name):
    clean = run(write_job(tmp_path, JOB + '"r"', {"r": CLEAN}))
    assert run(write_job(tmp_path, JOB + '"r"', {"r": SAVED[name]})).xml == clean.xml


def test_a_job_chooses_sheet_and_range_and_maps_names_and_units(tmp_path):
    clean = run(write_job(tmp_path, JOB + '"r"', {"r": CLEAN}))
    rows = [["x", "Soll", "Normal", "Prüfling"], *(["x", *row, 1] for row in ROWS[1:]), ["Mean", 1, 2, 3]]
    names = {"point": "Soll", "reference": "Normal", "indication": "Prüfling"}
    columns = ", ".join(f'{ours} = {{ header = "{theirs}", unit = "°C" }}' for ours, theirs in names.items())
    keys = f'{{ file = "r", sheet = "run", range = "B1:D5", columns = {{ {columns} }} }}'
    assert run(write_job(tmp_path, JOB + keys, {"r": xlsx({"Notes": [["a"]], "Run": rows})})).xml == clean.xml


def table(tmp_path, content, **options):
    (tmp_path / "t").write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_table(tmp_path / "t", TableOptions(**options))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a [m];b\n1,234;2\n", r"cell A2 \(a\): '1,234' could be 1.234 or 1234\n  fix: name the decimal mark"),
        ("a [m];b\n1.234;2,5\n", "could be 1.234 or 1234"),
        ("a [m],b\n1,2\n,3\n", r"t:3: cell A3 \(a\): the cell is empty"),
        ("a [m],b\n1,2\nn/a,3\n", "cell A3.*'n/a' is not a number"),
        ("a [m],b\n1,2\nNaN,3\n1e999,3\n", "(?s)cell A3.*cell A4"),
        ("a [m],b\n1,5,2,5\n", "stands under no header"),
        ("a [m],b\n1 mm,2\n", "not in the column's unit"),
        ("a [furlong],b\n1,2\n", "unknown unit 'furlong'"),
        ("a,b\n20-,2\n", "'20-' is not a number"),
        ("run,a\nfirst,1\nsecond,3\nMean:,2\n", "cell A4: this row is a 'Mean:'"),
        ("1,2\n3,4\n", "no header"),
        ("", "is empty"),
        (xlsx({"A": [["a [m]", "b"], [1, 2], ["#DIV/0!", 3]]}), "cell A3.*#DIV/0!"),
        (xlsx({"A": [["a [m]", "b"], [1, 2], ["=A2", "=B2"]]}), "cell A3.*never computed"),
        (xlsx({"A": [["a [m]", "b"], [date(2026, 1, 5), 2]]}), "cell A2"),
        (xlsx({"A": [["a [m]"], [1]], "B": [["a [m]"], [2]]}), "several sheets hold data: A, B"),
        (xlsx({"A": [["a [m]"], [1]]})[:300], "damaged or cut short"),
        (ods([["a [m]", "b"], [1.0, 2.0], ["#DIV/0!", 2.0]]), "cell A3.*#DIV/0!"),
    ],
    ids=lambda given: given[:20] if isinstance(given, str) else "workbook",
)
def test_what_could_be_misread_is_named(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        table(tmp_path, content).quantity("a")


def test_the_job_settles_an_ambiguous_number_or_date(tmp_path):
    content = "a;day\n1,234;03/04/2026\n"
    assert [table(tmp_path, content, decimal=mark).numbers("a")[0] for mark in ",."] == [1.234, 1234]
    assert table(tmp_path, content, dates="mdy").dates("day") == [date(2026, 3, 4)]
    with pytest.raises(InputError, match=r"cell B2.*could be in month 4 or in month 3"):
        table(tmp_path, content).dates("day")


def test_a_cell_formatted_as_a_percentage_is_read_as_shown(tmp_path):
    content = xlsx({"A": [["a [%]"], [0.45]]}, {"A2": "0.0%"})
    assert table(tmp_path, content).quantity("a").magnitude[0] == 45


@pytest.mark.filterwarnings("ignore:.*looks like a mark")
@given(
    st.lists(st.decimals(-(10**7), 10**7, places=4), min_size=1, max_size=5), st.sampled_from([",.", ";,", ";.", "\t,"])
)
def test_numbers_survive_any_separator_and_mark(tmp_path_factory, numbers, marks):
    rows = "".join(f"{i}{marks[0]}{str(number).replace('.', marks[1])}\n" for i, number in enumerate(numbers))
    found = table(tmp_path_factory.getbasetemp(), f"n{marks[0]}a [mm]\n{rows}").quantity("a")
    assert found.magnitude.tolist() == [float(number) for number in numbers]


@settings(max_examples=200)
@given(st.text('a1,.;"\n\t -e[]m()/', max_size=30))
def test_no_text_crashes_the_reader(tmp_path_factory, text):
    with contextlib.suppress(InputError):
        sheet = table(tmp_path_factory.getbasetemp(), text)
        assert all(len(sheet.quantity(column).magnitude) == len(sheet) for column in sheet.columns)
