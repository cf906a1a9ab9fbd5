"""A workbook as a job. The expected certificate is always that of the TOML job, which is read by other code."""

import datetime
import shutil
import subprocess
from pathlib import Path

import pytest
from openpyxl import load_workbook
from support import ROOT

import dcc
from dcc.job.discover import jobs_in
from dcc.job.library import blank_workbook, procedures_in
from dcc.job.running import run

EXAMPLES = ROOT / "examples"
WITH_TABLES = [
    job.parent.name
    for job in sorted(EXAMPLES.glob("*/job.toml"))
    if not any(job.parent.glob("*.x3p")) and job.parent.name != "chain"
]


@pytest.fixture(scope="module")
def laboratory(tmp_path_factory):
    """The sets of all starters in one folder."""
    folder = tmp_path_factory.mktemp("laboratory")
    for name in WITH_TABLES:
        dcc.new(name, folder, workbook=True)
    return folder


@pytest.fixture(scope="module")
def saved_by_libreoffice(laboratory, tmp_path_factory):
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not on the PATH")
    folder = tmp_path_factory.mktemp("saved")
    zeros = edited(laboratory / "table.xlsx", {"item.serial": (2718, "000000")}, folder / "given/zeros.xlsx")
    command = ["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to"]
    subprocess.run([*command, "xlsx", "--outdir", folder, *laboratory.glob("*.xlsx")], check=True, capture_output=True)
    subprocess.run([*command, "ods", "--outdir", folder, zeros], check=True, capture_output=True)
    return folder


def edited(source, values, target=None, change=None):
    """Set cells of the sheet Job by their keys, adding rows as needed. A tuple is a value and its format."""
    book = load_workbook(source)
    book.template, sheet = False, book["Job"]
    for key, value in values.items():
        line = next((cell.row for cell in sheet["A"] if cell.value == key), sheet.max_row + 1)
        sheet.cell(line, 1).value = key
        value, code = value if isinstance(value, tuple) else (value, "General")
        sheet.cell(line, 2).number_format = code
        sheet.cell(line, 2).value = value
    if change:
        change(book)
    target = target or source
    target.parent.mkdir(exist_ok=True)
    book.save(target)
    return target


def cell_of(workbook, key):
    return next(f"B{cell.row}" for cell in load_workbook(workbook)["Job"]["A"] if cell.value == key)


def refusal(workbook, **options):
    with pytest.raises(dcc.InputError) as raised:
        run(workbook, **options)
    return str(raised.value)


def with_text(job, old, new):
    text = job.read_text(encoding="utf-8")
    assert old in text
    job.write_text(text.replace(old, new), encoding="utf-8")
    return job


@pytest.fixture
def book(tmp_path):
    return dcc.new("comparison", tmp_path / "lab", workbook=True)


@pytest.fixture
def twin(tmp_path):
    return dcc.new("comparison", tmp_path / "twin")


@pytest.mark.parametrize("name", WITH_TABLES)
def test_a_starters_workbook_gives_the_certificate_of_its_job_also_from_libreoffice(name, laboratory, request):
    expected = run(EXAMPLES / name / "job.toml")
    written = run(laboratory / f"{name}.xlsx")
    assert (written.xml, len(written.warnings)) == (expected.xml, len(expected.warnings))
    saved = run(request.getfixturevalue("saved_by_libreoffice") / f"{name}.xlsx", procedures=laboratory)
    assert (saved.xml, len(saved.warnings)) == (expected.xml, len(expected.warnings))


def test_an_ods_file_is_a_job_too_and_keeps_the_zeros_that_a_format_shows(laboratory, saved_by_libreoffice):
    assert run(saved_by_libreoffice / "zeros.ods", procedures=laboratory).xml == run(EXAMPLES / "table/job.toml").xml


@pytest.mark.parametrize("name", WITH_TABLES)
def test_a_blank_holds_no_reading_and_is_refused_even_when_its_sheet_job_is_filled(name, laboratory, tmp_path):
    assert "certificate.id: the cell is empty" in refusal(laboratory / f"{name}.xltx")
    sample = load_workbook(laboratory / f"{name}.xlsx")
    answers = {key.value: value.value for key, value, _ in sample["Job"].iter_rows() if value.value}
    half_filled = edited(laboratory / f"{name}.xltx", answers, tmp_path / "half.xlsx")
    if len(sample.sheetnames) > 1:
        assert "half.xlsx, sheet " in refusal(half_filled, procedures=laboratory)


def test_the_blank_keeps_the_points_and_nothing_that_is_read(laboratory):
    rows = list(load_workbook(laboratory / "comparison.xltx")["readings"].values)
    assert rows[:2] == [("point [°C]", "reference [°C]", "indication [°C]"), (-20, None, None)]


def test_height_maps_do_not_go_into_a_workbook(tmp_path, cli):
    ran = cli("new", "texture", tmp_path, "--workbook")
    assert (ran.status, "leave out --workbook" in ran.err, list(tmp_path.iterdir())) == (2, True, [])


def test_cells_as_people_type_them(book, twin):
    typed = {
        "item.serial": (4711, "000000"),
        "certificate.started": "2.3.2026",
        "certificate.finished": (datetime.datetime(2026, 3, 3, 14, 30), "dd/mm/yyyy hh:mm"),
        "conditions.temperature.min": "21,5 °C",
        "conditions.temperature.max": (23, '0.0 "°C"'),
        "conditions.humidity.min": (0.4, "0%"),
        "certificate.languages": "en",
        "measurements[1].budget[1].k": "2,0",
        "# a remark": "anything",
    }
    draft = run(edited(book, typed))
    assert (draft.xml, draft.warnings) == (run(twin).xml, ())


def test_a_row_changes_one_key_and_leaves_the_rest_of_the_procedure(book, twin):
    rows = {
        "measurements[1].budget[1].U": "30 mK",
        "measurements[1].coverage.probability": (0.99, "0%"),
        "measurements[1].budget[2]": '{ name = "Drift of the reference", half_width = "10 mK" }',
        "measurements[1].curve": "{ degree = 1 }",
        "certificate.languages": "de, en",
        "item.model": 200,
        "pdf.embed": "no",
    }
    for old, new in [('U = "20 mK"', 'U = "30 mK"'), ('["en"]', '["de", "en"]'), ('"T-200"', '"200"')]:
        with_text(twin, old, new)
    with_text(
        twin, "[[measurements]]\n", "[[measurements]]\ncoverage = { probability = 0.99 }\ncurve = { degree = 1 }\n"
    )
    assert run(edited(book, rows)).xml == run(twin).xml


def test_a_remark_is_added_to_the_laboratorys_statements(book):
    with_text(book.with_name("lab.toml"), "[[signatories]]", '[[statements]]\ntext = "Legal"\n[[signatories]]')
    xml = run(edited(book, {"statements[1].text": "Remark"})).xml
    assert 0 < xml.index(b">Legal<") < xml.index(b">Remark<")


@pytest.mark.parametrize(
    ("key", "value", "said"),
    [
        ("item.serail", "1", "did you mean 'serial'?"),
        ("item.serial", None, "the item is not identified"),
        ("item.serial", (datetime.date(2026, 3, 4), "d-mmm"), "has made a date of this"),
        ("item.serial", 123456789012345678, "kept 15 digits"),
        ("item.serial", "#NAME?", "spreadsheet error"),
        ("item.serial", "=1+1", "never computed"),
        ("customer.country", "Germany", 'write "DE"'),
        ("certificate.issued", "03/04/2026", "could be in month"),
        ("certificate.issued", datetime.date(2026, 3, 1), "is before 'finished'"),
        ("conditions.humidity.max", None, "the cell is empty"),
        ("conditions.pressure", "1,013 hPa", "decimal comma"),
        ("measurements[1].budget[9].U", "1 K", "leave no gap"),
        ("measurements[1].budget[1]", "1 K", "would drop the procedure's name, U, k"),
        ("measurements.name", "A", "measurements is a list"),
        ("extends", "comparision.toml", "did you mean 'comparison.toml'?"),
    ],
)
def test_a_fault_names_its_cell(book, key, value, said):
    message = refusal(edited(book, {key: value}))
    assert message.startswith(f"{book}, sheet Job, cell {cell_of(book, key)}: ")
    assert said in message


def test_a_key_may_be_given_once(book):
    assert "gives this already" in refusal(edited(book, {}, change=lambda b: b["Job"].append(["item.serial", "8"])))


def test_a_fault_in_the_readings_names_sheet_and_cell(book):
    edited(book, {}, change=lambda b: b["readings"].cell(7, 3, "O.01"))
    assert f"{book}, sheet readings:7: cell C7 (indication): 'O.01' is not a number" in refusal(book)


def test_a_fault_of_the_procedure_names_its_line(book):
    procedure = with_text(book.with_suffix(".toml"), 'half_width = "10 mK"', 'half_widht = "10 mK"')
    line = procedure.read_text(encoding="utf-8").partition("half_widht")[0].count("\n") + 1
    assert refusal(book).startswith(f"{procedure}:{line}: ")


def test_a_measured_value_is_never_taken_from_the_sample_or_as_zero(tmp_path):
    book = dcc.new("model", tmp_path, workbook=True)
    temperature, reading = "measurements[1].inputs.t.value", "measurements[1].inputs.ratio.readings[5]"
    message = refusal(edited(book, {temperature: None, reading: None}))
    assert [f"{key}: the cell is empty" in message for key in (temperature, reading)] == [True, True]
    edited(book, {}, change=lambda b: b["Job"].delete_rows(int(cell_of(book, temperature)[1:])))
    assert f"add a row with {temperature} in column A" in refusal(book)


def test_a_shorter_list_is_not_filled_up_from_the_procedure(tmp_path):
    book, twin = dcc.new("model", tmp_path / "a", workbook=True), dcc.new("model", tmp_path / "b")
    with_text(book.with_suffix(".toml"), '["?", "?", "?", "?", "?"]', "[2, 2, 2, 2, 2]")
    with_text(twin, ", 1.0000064, 1.0000063]", "]")
    assert run(edited(book, {f"measurements[1].inputs.ratio.readings[{n}]": None for n in (4, 5)})).xml == run(twin).xml


def test_what_is_not_read_or_not_seen_is_told(book):
    def change(workbook):
        workbook.copy_worksheet(workbook["readings"]).title = "after adjustment"
        workbook["Job"].row_dimensions[4].hidden = True
        workbook["Job"][cell_of(book, "conditions.humidity.max").replace("B", "D")] = "55 %"

    warnings = "\n".join(run(edited(book, {"item.serial": 4711}, change=change)).warnings)
    for said in (
        "'after adjustment' holds numbers",
        "this row is hidden",
        "'55 %' stands to the right",
        "leading zeros",
    ):
        assert said in warnings


def test_a_sheet_takes_the_place_of_the_file_of_its_name_and_a_lost_one_is_told(book, twin):
    expected = run(twin).xml
    with_text(twin.with_name("readings.csv"), "120.16", "120.19")
    draft = run(edited(book, {"extends": "..\\twin\\job.toml"}))
    assert draft.xml == expected
    assert "takes these from it: certificate.languages, certificate.location" in draft.warnings[0]
    edited(book, {}, change=lambda b: b.remove(b["readings"]))
    assert "no readings come from the workbook" in run(book).warnings[-1]
    assert "has no sheet 'readings'" in refusal(edited(book, {"extends": "comparison.toml"}))


def test_in_a_folder_only_the_filled_workbooks_are_jobs(book, cli, tmp_path):
    second = edited(book, {"certificate.id": "EX-2"}, book.with_name("second.XLSX"))
    edited(book, {}, book.with_name("readings.xlsx"), change=lambda b: b.remove(b["Job"]))
    book.with_name("~$comparison.xlsx").write_bytes(b"the lock of a workbook that is open")
    dcc.new("table", book.parent, workbook=True).unlink()
    assert jobs_in([book.parent]) == [book, second]
    book.with_name("cut.xlsx").write_bytes(book.read_bytes()[:999])
    ran = cli("issue", book.parent, "-o", tmp_path / "out", "-j", "1")
    assert ("cut.xlsx: this workbook is damaged" in ran.err, "2 issued, 1 failed" in ran.err) == (True, True)
    assert "has no sheet 'Job'" in cli("issue", book.with_name("readings.xlsx")).err


def test_a_workbook_may_be_given_as_bytes(book, twin):
    assert run(book.read_bytes(), procedures=book.parent).xml == run(twin).xml


def test_a_confined_workbook_reads_only_itself_and_the_procedures(book, twin, tmp_path):
    upload = tmp_path / "upload"
    fences = {"confine_to": upload, "procedures": book.parent}
    sent = edited(book, {}, upload / "sent.xlsx")
    (upload / "lab.toml").write_text("[laboratory]\nname = 'Another'")  # the procedure keeps its own profile
    assert run(sent, **fences).xml == run(twin).xml
    shutil.copy(twin.with_name("readings.csv"), book.with_name("sample.csv"))
    for key, name in [
        ("extends", str(twin)),
        ("extends", "../twin/job.toml"),
        ("measurements[1].readings", str(twin.with_name("readings.csv"))),
        ("measurements[1].readings", "sample.csv"),
    ]:
        assert f"{key}: " in refusal(edited(book, {key: name}, sent), **fences)
    with_text(book.with_suffix(".toml"), '"lab.toml"', '"../twin/lab.toml"')
    assert "outside the folder of procedures" in refusal(edited(book, {}, sent), **fences)


def test_of_two_procedures_with_one_name_neither_is_guessed(tmp_path):
    books = [dcc.new("table", tmp_path / "all" / name, workbook=True) for name in "ab"]
    sent = Path(shutil.copy(books[0], tmp_path))
    assert "could be a/table.toml or b/table.toml" in refusal(sent, procedures=tmp_path / "all")
    assert run(edited(sent, {"extends": "b/table.toml"}), procedures=tmp_path / "all").id == "EX-TABLE-1"


def test_a_procedure_without_a_blank_of_its_own_gets_one(book, twin, tmp_path):
    folder, sample = book.parent, load_workbook(book)
    book.with_suffix(".xltx").unlink()
    with_text(book.with_suffix(".toml"), 'min = "?"', 'min = "? The lowest on the logger"')
    (folder / "broken.toml").write_text("[measurements")
    shutil.copy(twin, folder)  # a whole job is no procedure
    listed = [(procedure.file, bool(procedure.fault)) for procedure in procedures_in(folder)]
    assert listed == [("broken.toml", True), ("comparison.toml", False)]
    (blank := tmp_path / "blank.xlsx").write_bytes(blank_workbook(folder, "comparison.toml")[1])
    made = load_workbook(blank)
    assert ("conditions.humidity.min", None, "The lowest on the logger") in made["Job"].values
    assert next(made["readings"].values) == ("point", "reference", "indication")

    def fill_in(workbook):
        for line, row in enumerate(list(sample["readings"].values)[1:], 2):
            for column, number in enumerate(row, 1):
                workbook["readings"].cell(line, column, f"{number:.{(0, 3, 2)[column - 1]}f} °C")

    answers = {key: value for key, value, _ in sample["Job"].values if value}
    assert run(edited(blank, answers, change=fill_in), procedures=folder).xml == run(twin).xml
