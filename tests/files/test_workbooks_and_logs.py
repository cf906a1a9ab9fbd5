"""Workbooks and loggers' files give the numbers and units that their authors saw, or the author is told.

Each expected value is what the test itself wrote into the file.
"""

import io
import shutil
import subprocess
import zipfile

import openpyxl
import pytest

from dcc.doubts import gathering
from dcc.errors import InputError
from dcc.files.tables import TableOptions
from dcc.files.tables.layout import parse_table
from dcc.units.quantities import unit_of


def workbook(rows, change=None, **other_sheets):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for name, other in other_sheets.items():
        sheet = book.create_sheet(name, 0)
        for row in other:
            sheet.append(row)
    if change:
        change(book["Sheet"])
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def rewritten(data, *replacements):
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(stream := io.BytesIO(), "w") as new:
        for name in old.namelist():
            content = old.read(name).decode()
            for before, after in replacements:
                content = content.replace(before, after)
            new.writestr(name, content)
    return stream.getvalue()


def read(content, name, like=None, **options):
    """The numbers of a column, their unit, and the warnings."""
    with gathering() as told:
        sheet = parse_table(content if isinstance(content, bytes) else content.encode(), "t", TableOptions(**options))
        found = sheet.quantity(name, like)
    return pytest.approx(found.magnitude.tolist()), unit_of(found).symbol, " ".join(told)


def formatted(code):
    def change(sheet):
        for (cell,) in sheet["A2:A3"]:
            cell.number_format = code

    return change


FORMATS = [
    ('0.00" µm"', [1500, -2], "µm"),
    (r"0.0\ \m\V", [1500, -2], "mV"),
    ('General" kPa"', [1500, -2], "kPa"),
    ('+0.0" K";[Red]-0.0" K";"-"', [1500, -2], "K"),
    ('0.00_)"N·m";(0.00)"N·m"', [1500, -2], "N·m"),
    ('0.0"%"', [1500, -2], "%"),
    ("0.0 [$mm]", [1500, -2], "mm"),
    ('0.000," kΩ"', [1.5, -0.002], "kΩ"),
    ('[>=1000]0.0," kHz";0" Hz"', [1.5, -0.002], "kHz"),
    ("#,##0.00", [1500, -2], ""),
    ("0.00E+00", [1500, -2], ""),
]


@pytest.mark.parametrize(("code", "numbers", "unit"), FORMATS)
def test_a_unit_in_a_format_counts(code, numbers, unit):
    assert read(workbook([["a", "b"], [1500, 1], [-2, 1]], formatted(code)), "a") == (numbers, unit, "")


def test_a_format_that_contradicts_the_header_or_is_no_unit_is_told():
    with pytest.raises(InputError, match=r"cell A2.*not in the column's unit"):
        read(workbook([["a [µm]"], [1], [2]], formatted('0.0" mm"')), "a")
    assert "shows 'Skt'" in read(workbook([["a"], [1], [2]], formatted('0.0" Skt"')), "a")[2]
    assert read(workbook([["a [°C]"], [1], [2]], formatted('0.0"°"')), "a") == ([1, 2], "°C", "")


FORMULAS = workbook([["x [mm]", "a [µm]"], [1, "=A2*2"], [2, "=A3*2"]])
ZEROS = rewritten(FORMULAS, ("<v></v>", "<v>0</v>"), ("<v/>", "<v>0</v>"), ("<v />", "<v>0</v>"))


@pytest.mark.parametrize("content", [FORMULAS, ZEROS], ids=["no result", "zero"])
def test_formulas_that_were_never_computed_are_refused(content):
    with pytest.raises(InputError, match=r"cell B2.*never computed"):
        read(content, "a")
    assert read(content, "x") == ([1, 2], "mm", "")


def test_results_that_may_be_stale_are_told():
    assert "all give 0" in read(rewritten(ZEROS, ('fullCalcOnLoad="1"', "")), "a")[2]
    computed = rewritten(ZEROS, ("<v>0</v>", "<v>7</v>"))
    assert "out of date" in read(computed, "a")[2]
    assert read(rewritten(computed, ('fullCalcOnLoad="1"', "")), "a") == ([7, 7], "µm", "")


def _merge_and_hide(sheet):
    for area in ("A1:A2", "B1:C1", "A3:A4", "A5:A6"):
        sheet.merge_cells(area)
    sheet.row_dimensions[4].hidden = True


MERGED = workbook(
    [["point [°C]", "indication [°C]"], [None, 1, 2], [0, 0.1, 0.2], [None, 0.3, 0.4], [50, 5, 6], [None, 7, 8]],
    _merge_and_hide,
)


def _check_merged_and_hidden(content):
    assert read(content, "point", hidden="read") == ([0, 0, 50, 50], "°C", "")
    assert read(content, "indication 2", hidden="skip") == ([0.2, 6, 8], "°C", "")
    assert "hidden rows were read like the others (4)" in read(content, "point")[2]


def test_merged_cells_hold_for_all_their_rows_and_hidden_rows_are_told():
    _check_merged_and_hidden(MERGED)


def test_a_hidden_column_is_told_if_it_is_used():
    content = workbook([["a", "b"], [1, 2]], lambda sheet: setattr(sheet.column_dimensions["B"], "hidden", True))
    assert (read(content, "a")[2], "is hidden" in read(content, "b")[2]) == ("", True)


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_the_same_from_ods_as_libreoffice_saves_it(tmp_path):
    def all_formats(sheet):
        for column, (code, _, _) in zip(sheet.iter_cols(min_row=2), FORMATS, strict=True):
            for cell in column:
                cell.number_format = code

    names = [f"c{count}" for count in range(len(FORMATS))]
    (tmp_path / "formats.xlsx").write_bytes(workbook([names, [1500] * len(names), [-2] * len(names)], all_formats))
    (tmp_path / "merged.xlsx").write_bytes(MERGED)
    (tmp_path / "formulas.xlsx").write_bytes(FORMULAS)
    command = ["soffice", f"-env:UserInstallation={tmp_path.as_uri()}/profile", "--headless", "--convert-to", "ods"]
    subprocess.run([*command, *tmp_path.glob("*.xlsx")], cwd=tmp_path, check=True, capture_output=True)
    for name, (_, numbers, unit) in zip(names, FORMATS, strict=True):
        assert read((tmp_path / "formats.ods").read_bytes(), name) == (numbers, unit, "")
    _check_merged_and_hidden((tmp_path / "merged.ods").read_bytes())
    assert read((tmp_path / "formulas.ods").read_bytes(), "a") == ([2, 4], "µm", "")


def test_strict_xlsx():
    usual = "http://schemas.openxmlformats.org/"
    content = rewritten(
        workbook([["a [K]"], [0.1]]),
        (f"{usual}spreadsheetml/2006/main", "http://purl.oclc.org/ooxml/spreadsheetml/main"),
        (f"{usual}officeDocument/2006/", "http://purl.oclc.org/ooxml/officeDocument/"),
    )
    assert read(content, "a") == ([0.1], "K", "")


def test_a_sheet_of_notes_is_passed_over_but_a_second_table_is_not():
    data = [["a [K]"], [0.1]]
    notes = [["Bath 3, second run"], ["Operator", "A. B."], ["Room [°C]", 21.3], ["Humidity", "45 %"]]
    assert read(workbook(data, Notes=notes, Help=[["Enter one reading to a row."]]), "a") == ([0.1], "K", "")
    with pytest.raises(InputError, match="several sheets hold data"):
        read(workbook(data, Set=[["piece", "a [K]"], ["first", 0.2]]), "a")


@pytest.mark.parametrize(
    "content",
    [
        "no,mode,value,unit\n1,DC,12.034,V\n2,DC,8.35,mV\n",
        "Einheit;Nr.;value\nV;1;12,034\nmV;2;8,35\n",
        "value,unit,frequency,unit\n12.034,V,50,Hz\n8.35,mV,1,kHz\n",
        "frequency unit,value unit,frequency,value\nHz,V,50,12.034\nkHz,mV,1,8.35\n",
        "room [°C],value,unité\n21,12.034,VDC\n21,8.35,mVDC\n",
        "n,value\n1,12.034,V\n2,8.35,mV\n",
        "mode,value\nDC,12.034 V\nDC,8.35mV\n",
    ],
)
def test_units_in_a_column_or_in_the_cells(content):
    assert read(content, "value") == ([12.034, 0.00835], "V", "")


def test_a_column_of_units_counts_before_the_unit_that_the_job_gives():
    assert read("value,unit\n12,V\n8,mV\n", "value", columns={"value": (None, "V")}) == ([12, 0.008], "V", "")


def test_a_column_of_units_is_not_for_counters_and_factors():
    content = "no,reference,U,k,unit\n7,1.5,0.1,2,V\n9,2.5,0.1,2,V\n"
    assert [read(content, name)[1] for name in ("no", "reference", "U", "k")] == ["", "V", "V", ""]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("value [V],unit\n1,V\n8,mV\n", "cell B3 says mV, but the header says V"),
        ("value,unit\n1,V\n8,\n", "cell A3.*no unit in the column of units"),
        ("value,unit\n1,V\n8,kΩ\n", "cell A3.*this has the unit kΩ, and the first row has the unit V"),
        ("value,n\n1 K,1\n8 °C,2\n", "cell A3.*this has the unit °C"),
        ("value,n\n1 mV/V,1\n8,2\n", "cell A3.*this has no unit"),
        ("value [V]\n1\n+9.90000000E+37\n", "cell A3.*mark for an overload"),
        ("value [V]\n-3.402823e38\n", "cell A2.*mark for an overload"),
    ],
)
def test_what_has_two_readings_is_refused(content, message):
    with pytest.raises(InputError, match=message):
        read(content, "value")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("value,单位\n1,V\n8,mV\n", "seems to hold units"),
        ("value,reference,unit,load\n1,1,V,7\n", ""),
        ("reference [°C],value [°C]\n20,20.1\n20,-9999\n", "cell B3 (value): -9999 lies far"),
        ("reference [°C],value [°C]\n20,20.1\n20,-99.9\n", "looks like a mark"),
        ("reference [Ω],value [Ω]\n20,20.1\n20,+1.00000E+09\n", "looks like a mark"),
        ("reference [V],value [mV]\n0.1,100.1\n1,999.9\n", ""),
        ("value [K],,b\n1,7,2\n2,5,2\n", "column B has no header"),
        (",value [K]\n0,7\n1,5\n", ""),
    ],
)
def test_what_is_in_doubt_is_told(content, message):
    told = read(content, "value")[2]
    assert message in told and bool(told) == bool(message)


def test_c_is_celsius_where_a_temperature_belongs():
    numbers, unit, told = read("time,Temperature (C)\n10:00,21.34\n", "temperature", like="K")
    assert (numbers, unit) == ([21.34], "°C") and "is taken as °C" in told and "coulomb" not in told


LABVIEW = "LabVIEW Measurement\t\nSeparator\tTab\nDecimal_Separator\t,\n***End_of_Header***\t\n"
SEGMENT = "\t\nChannels\t2\t\t\nY_Unit_Label\tVolts\tDeg C\t\nX0\t0,0\t0,0\n***End_of_Header***\n"
SEGMENT += "X_Value\tSupply\tBath\tComment\n\t5,001\t21,341\n"
CAMPBELL = '"TOA5","Bench","CR1000"\n"TIMESTAMP","RECORD","Bath"\n"TS","RN","Deg C"\n"","","Avg"\n'
CAMPBELL += '"2026-03-05 10:00:00",0,21.341\n"2026-03-05 10:01:00",1,21.341\n'


@pytest.mark.parametrize("content", [LABVIEW + SEGMENT * 2, CAMPBELL], ids=["LabVIEW", "Campbell"])
def test_the_headers_of_loggers(content):
    assert read(content, "bath") == ([21.341, 21.341], "°C", "")


def test_segments_in_other_units_are_not_joined():
    with pytest.raises(InputError, match="other channels or units"):
        read(LABVIEW + SEGMENT + SEGMENT.replace("Deg C", "Deg F"), "bath")


@pytest.mark.parametrize(
    ("note", "code_page"),
    [
        ("温度", "gbk"),
        ("℃", "gbk"),
        ("μm", "gbk"),
        ("℃", "big5"),
        ("測定", "shift_jis"),
        ("온도", "euc_kr"),
        ("мм", "cp1251"),
        ("В", "cp1251"),
        ("Ω", "cp1253"),
        ("Měření", "cp1250"),
        ("błąd", "cp1250"),
        ("Prüfling", "cp850"),
    ],
)
def test_a_code_page_is_not_guessed(note, code_page):
    content = f"a [K],note\n1,{note}\n".encode(code_page)
    with pytest.raises(InputError, match=r"(?s)t:2: this is not UTF-8.*encoding ="):
        read(content, "a")
    assert parse_table(content, "t", TableOptions(encoding=code_page)).texts("note") == [note]


@pytest.mark.parametrize(
    "note", ["Größe ±µm", "créée à 20 °C", "« étalon »", "medição nº 3", "¿Señal?", "m³·°C", "più"]
)
def test_western_text_is_read_without_a_word(note):
    with gathering() as told:
        assert parse_table(f"a;note\n1;{note}\n".encode("cp1252"), "t").texts("note") == [note]
    assert not told
