import codecs
import tomllib

import pytest
from support import PARTICULARS, drafted, write_job

import dcc
from dcc.job.discover import jobs_in
from dcc.job.running import run
from dcc.job.toml_lines import parse

MEASUREMENT = 'procedure = "comparison"\nreadings = "r.csv"\nbudget = [{ name = "Maßstab", u = "1 µm" }]'
FILES = {"r.csv": "reference [mm],indication [mm]\n10,10.003\n10,10.005\n"}


def test_each_key_knows_its_line():
    text = '''# [not] = "a table"
a."b.c" = 1.5  # {
[[m]]
text = """one
[two] ""
"""
[[m]]
list = [
  { x = 1979-05-27 07:32:00, y = ']' },

  [1, 2],
]
[m.inner]
z = "#"
'''
    lines = parse(text, "job").lines
    expected = {("a", "b.c"): 2, ("m", 0, "text"): 4, ("m", 1): 7, ("m", 1, "list", 0, "y"): 9}
    expected |= {("m", 1, "list", 1, 1): 11, ("m", 1, "inner", "z"): 14}
    assert {key: lines[key] for key in expected} == expected


def test_all_faults_are_reported_at_once_with_file_line_key_and_fix(tmp_path, cli):
    (tmp_path / "lab.toml").write_text('[laboratory]\nname = "L"\ncity = "C"\ncountry = "Germany"\n')
    particulars = 'extends = "lab.toml"\n' + PARTICULARS[PARTICULARS.index("[[signatories]]") :]
    particulars = (
        particulars.replace("serial =", "serail =").replace("2026-03-04", "2026-03-01").replace("21.0 °C", "21 mm")
    )
    second = (
        '\n[[measurements]]\nprocedure = "comparison"\nreadings = "bad.csv"\n[[measurements]]\nprocedure = "modell"'
    )
    files = {**FILES, "bad.csv": "reference [mm],indication [mm]\n1,#DIV/0!\n2,\n"}
    job = write_job(tmp_path, MEASUREMENT.replace("u =", "U =") + second, files, particulars)
    ran = cli("issue", job, "-o", tmp_path / "out")
    assert ran.status == 2
    assert not (tmp_path / "out").exists()
    for expected in [
        "lab.toml:4: laboratory.country: 'Germany' is not a country code\n  fix: write \"DE\"",
        "job.toml:9: certificate.issued: 2026-03-01 is before 'finished'",
        "job.toml:19: item.serail: unknown key\n  fix: did you mean 'serial'?",
        "job.toml:22: conditions.temperature.max: 'mm' is not the same kind",
        "job.toml:31: measurements[1].budget[1].U: 'U' needs 'k'",
        "job.toml:36: measurements[3].procedure: unknown procedure 'modell'\n  fix: did you mean 'model'?",
        "bad.csv:2: cell B2 (indication): '#DIV/0!' is not a number",
        "bad.csv:3: cell B3 (indication): the cell is empty",
    ]:
        assert expected in ran.err


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.encode("cp1252"),
        lambda text: text.replace("2026-03-02", '"2026-03-02"').replace("2026-03-03", '"3.3.2026"').encode(),
        lambda text: text.replace('"r.csv"', r'"data\r.csv"').encode(),
        lambda text: text.replace('"r.csv"', r'"data\\r.csv"').encode(),
        lambda text: text.replace('"r.csv"', r'".\data\r.csv"').encode(),
        lambda text: text.replace('"r.csv"', r"'data\r.csv'").encode(),
        lambda text: text.replace("1 µm", "1 um").replace("°C", "degC").encode(),
    ],
)
def test_a_job_as_people_save_it_gives_the_same_bytes(tmp_path, saved):
    job = write_job(tmp_path, MEASUREMENT, FILES)
    write_job(tmp_path / "data", "", FILES)
    clean = run(job).xml
    job.write_bytes(saved(job.read_text(encoding="utf-8")))
    assert run(job).xml == clean


def test_a_code_page_is_not_guessed_silently(tmp_path):
    job = write_job(tmp_path, MEASUREMENT, FILES)
    text = job.read_text(encoding="utf-8")
    job.write_bytes(text.encode("cp1252"))
    assert "read as Windows-1252" in run(job).warnings[0]
    job.write_bytes(text.replace("Maßstab", "Линейка").encode("cp1251"))
    with pytest.raises(dcc.InputError, match="save the file as UTF-8"):
        run(job)


def test_a_job_may_be_bytes_or_tables(tmp_path, monkeypatch):
    job = write_job(tmp_path, MEASUREMENT, FILES)
    monkeypatch.chdir(tmp_path)
    assert run(job).xml == run(job.read_bytes()).xml == run(tomllib.loads(job.read_text(encoding="utf-8"))).xml


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("2026-03-02", '"03/02/2026"', "could be in month 2 or in month 3"),
        ('"007"', "7", "put it in quotes"),
        ('"Gauge"', "Gauge", r"job.toml:22: this is not valid TOML"),
        ('"Gauge"', '{ de = "Lehre" }', "no text in 'en'"),
        ('"Gauge"', r'"a\u0000"', "control character"),
        ('"Gauge"', "[" * 5000, "past the limit of 32"),
        ('"19.0 °C"', '"29 °C"', "maximum is below the minimum"),
        ("temperature =", "humidity = 45\ntemperature =", "between 0 and 100 %"),
        ("[laboratory]", 'extends = "job.toml"\n[laboratory]', "extends this file in turn"),
        ("[laboratory]", 'extends = "lab.tml"\n[laboratory]', "job.toml:1: extends: there is no file"),
    ],
)
def test_a_wrong_job_is_refused(tmp_path, old, new, message):
    with pytest.raises(dcc.InputError, match=message):
        drafted(tmp_path, MEASUREMENT, FILES, PARTICULARS.replace(old, new))


def test_a_job_overrides_its_profile_but_keeps_its_statements(tmp_path):
    profile = PARTICULARS + '[[statements]]\ntext = "Of the laboratory"\n[[measurements]]\n' + MEASUREMENT
    write_job(tmp_path / "lab", "", FILES).write_text(profile, encoding="utf-8")
    own = 'extends = "lab/job.toml"\ncertificate.id = "EX-2"\nconditions.temperature = "20.10 °C"\n'
    (tmp_path / "job.toml").write_text(own + '[[statements]]\ntext = "Of the job"', encoding="utf-8")
    certificate = dcc.read(run(tmp_path / "job.toml").xml)  # the readings lie beside the profile that names them
    assert (certificate.id, str(certificate.finished)) == ("EX-2", "2026-03-03")
    assert [str(statement.text) for statement in certificate.statements][-2:] == ["Of the laboratory", "Of the job"]
    assert b"<si:value>20.10<" in certificate.xml
    assert b"temperatureMin" not in certificate.xml


@pytest.mark.parametrize("name", ["../r.csv", "..\\\\r.csv", "link.csv", "ABSOLUTE"])
def test_a_confined_job_reads_nothing_outside(tmp_path, name):
    write_job(tmp_path, "", FILES)
    job = write_job(tmp_path / "in", MEASUREMENT.replace("r.csv", name.replace("ABSOLUTE", str(tmp_path / "r.csv"))))
    (tmp_path / "in/link.csv").symlink_to(tmp_path / "r.csv")
    assert run(job).id == "EX-1"
    with pytest.raises(dcc.InputError, match="outside the uploaded files"):
        run(job, confine_to=tmp_path / "in")


def test_a_confined_job_finds_its_files_without_their_folders_unless_two_have_one_name(tmp_path):
    measurement = MEASUREMENT.replace("r.csv", "../left/r.csv")
    assert run(write_job(tmp_path, measurement, FILES), confine_to=tmp_path).id == "EX-1"
    with pytest.raises(dcc.InputError, match="one of two files named r"):
        run(write_job(tmp_path, measurement + '\nas_found = "found/r.csv"'), confine_to=tmp_path)


def test_a_folder_yields_its_jobs_but_no_profile_or_theme(tmp_path):
    for name, text in {
        "lab.toml": '[laboratory]\nname = "L"',
        "theme.toml": 'logo = "a.png"',
        "template.toml": "[[measurements]]",
        "b/first.toml": 'extends = "../template.toml"\ncertificate.id = "1"',
        "b/amendment.toml": 'extends = "first.toml"\ncertificate.id = "2"',
        "broken.toml": "[",
        ".git/job.toml": "",
    }.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    found = jobs_in([tmp_path, tmp_path / "b/first.toml"])
    assert [path.name for path in found] == ["amendment.toml", "first.toml", "broken.toml"]
