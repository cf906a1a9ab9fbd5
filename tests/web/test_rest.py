import asyncio
import io
import mimetypes
import zipfile
from base64 import b64decode, b64encode
from concurrent.futures import ThreadPoolExecutor

import httpx
import made_up
import pytest
from support import write_job

import dcc
from dcc.web import pages


def post(server, path, files, field="files", headers=None, **data):
    sent = [(field, file if isinstance(file, tuple) else (file.name, file.read_bytes())) for file in files]
    return httpx.post(server.url + path, files=sent, data=data, headers=headers, timeout=120, trust_env=False)


def get(server, path, **headers):
    return httpx.get(server.url + path, headers=headers, trust_env=False)


def test_each_call_gives_what_the_function_gives(server, samples):
    good, axis = samples / "good.xml", samples / "axis.xml"
    assert post(server, "/api/render", [good], "file").content == dcc.render(good)
    assert post(server, "/api/export", [samples / "good.pdf"], "file", format="csv").content == dcc.export(
        good, format="csv"
    )
    tables = zipfile.ZipFile(
        io.BytesIO(post(server, "/api/compensate", [axis], "file", format="linuxcnc", inches=True).content)
    )
    expected = dcc.compensate(axis.read_bytes(), format="linuxcnc", inches=True).files
    assert {name: tables.read(name) for name in tables.namelist()} == expected
    issued = post(server, "/api/issue", (samples / "job").iterdir()).json()
    assert (b64decode(issued["xml"]), b64decode(issued["pdf"])) == (
        good.read_bytes(),
        (samples / "good.pdf").read_bytes(),
    )
    assert list(server.scratch.iterdir()) == []


def test_the_description_lists_every_call(server):
    paths = get(server, "/openapi.json").json()["paths"]
    assert set(paths) == {f"/api/{name}" for name in ("validate", "render", "export", "compensate", "issue")}
    assert all(path in get(server, "/api").text for path in paths)


def test_twenty_clients_at_once_each_get_the_right_answer(server, samples):
    files = [samples / name for name in ("good.xml", "bad.xml", "good.pdf", "junk.xml", "axis.xml")]
    expected = [dcc.validate(file.read_bytes(), name="").to_dict() for file in files]
    assert [report["valid"] for report in expected] == [True, False, True, False, True]

    def client(number):
        for turn in range(5):
            pick, name = (number + turn) % len(files), f"client-{number}-{turn}"
            (answer,) = post(server, "/api/validate", [(name, files[pick].read_bytes())]).json()
            yield answer == expected[pick] | {"path": name}

    with ThreadPoolExecutor(20) as clients:
        assert list(clients.map(lambda number: sum(client(number)), range(20))) == [5] * 20


def test_other_names_and_other_sites_are_refused(server, samples):
    assert get(server, "/", host="localhost:1").status_code == 200
    assert [
        get(server, "/", host=name).status_code for name in ("other.example", "127.0.0.1.example", "192.0.2.1")
    ] == [400] * 3
    origins = (server.url, "http://other.example", "null", "http://127.0.0.1:1")
    statuses = [
        post(server, "/check", [samples / "junk.xml"], headers={"origin": each}).status_code for each in origins
    ]
    assert statuses == [200, 403, 403, 403]


def test_an_upload_past_the_limit_is_refused_even_if_it_declares_no_size(server):
    declared = post(server, "/api/validate", [("big.xml", bytes(2_200_000))])
    assert (declared.status_code, "limit of 2 MB" in declared.text) == (413, True)
    start = b'--b\r\nContent-Disposition: form-data; name="files"; filename="a"\r\n\r\n'
    headers = {"content-type": "multipart/form-data; boundary=b"}
    streamed = httpx.post(
        server.url + "/api/validate", content=iter([start, bytes(2_200_000)]), headers=headers, trust_env=False
    )
    assert streamed.status_code == 413


@pytest.mark.parametrize("key", ["results", "extends", "theme", "certificate"])
def test_an_uploaded_job_reads_no_file_outside_its_upload(server, samples, tmp_path, key):
    (outside := tmp_path / "private.toml").write_text("secret = 1")
    job = (samples / "job/job.toml").read_text(encoding="utf-8")
    job = {
        "results": job.replace('"results.csv"', f"'{outside}'"),
        "extends": job.replace('"lab.toml"', f"'{outside}'"),
        "theme": f"{job}\n[pdf]\ntheme = '{outside}'",
        "certificate": f"{job}\n[[standards]]\ncertificate = '{outside}'",
    }[key]
    answer = post(server, "/api/issue", [("../job.toml", job), samples / "job/lab.toml", samples / "job/results.csv"])
    (fault,) = answer.json()["faults"]
    assert (answer.status_code, fault["path"], fault["key"].endswith(key)) == (422, "job.toml", True)
    assert "outside the uploaded files" in fault["message"]


def test_wrong_calls_get_a_fault_in_words(server, samples):
    for answer, message in [
        (post(server, "/api/issue", [samples / "good.xml"]), "not exactly one job"),
        (post(server, "/api/issue", [("a", b""), ("a", b"")]), "its own short name"),
        (post(server, "/api/render", [samples / "junk.xml"], "file"), "XML"),
        (post(server, "/api/render", [samples / "good.xml"], "file", format="doc"), "'pdf' or 'html'"),
        (post(server, "/api/compensate", [samples / "axis.xml"], "file", format="csv", add="x"), "add"),
    ]:
        assert (answer.status_code, message in answer.text) == (422, True)


def test_work_is_stopped_at_the_time_limit_and_leaves_nothing(serving, tmp_path):
    inputs = "".join(f"inputs.x{i} = {{ u = 1, dof = 5 }}\n" for i in range(200))
    job = write_job(tmp_path, f'procedure = "model"\nmonte_carlo.trials = 10_000_000\noutputs.y = "x0"\n{inputs}')
    (tmp_path / "scratch").mkdir()
    with serving(tmp_path / "scratch", "--timeout", "3") as server:
        assert "past the limit of 3 s" in post(server, "/api/issue", [job]).text
        assert list(server.scratch.iterdir()) == []
        assert get(server, "/").status_code == 200


@pytest.mark.parametrize("name", ["D:x.csv", "NUL", "com1.csv", "readings.csv.", "readings.csv:stream"])
def test_a_name_that_windows_would_take_for_something_else_is_refused(server, name):
    (fault,) = post(server, "/api/issue", [(name, b"")]).json()["faults"]
    assert fault["message"] == f"'{name}' cannot be the name of a file here"


def test_an_upload_from_a_mac_is_read(server, samples):
    job = (samples / "job/job.toml").read_text(encoding="utf-8").replace("results.csv", "Pr\u00fcfung.csv")
    readings = ("Pru\u0308fung.csv", (samples / "job/results.csv").read_bytes())
    files = [("job.toml", job), ("._job.toml", b"\0\5\x16\7"), samples / "job/lab.toml", readings]
    assert b64decode(post(server, "/api/issue", files).json()["xml"]) == (samples / "good.xml").read_bytes()
    reports = post(server, "/api/validate", [("._good.xml", b"\0\5\x16\7"), samples / "good.xml"]).json()
    assert [report["path"] for report in reports] == ["good.xml"]


def test_the_script_has_its_type_whatever_the_registry_says(monkeypatch):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_, **__: ("text/plain", None))
    monkeypatch.setattr("starlette.responses.guess_type", mimetypes.guess_type, raising=False)
    with ThreadPoolExecutor(1) as thread:  # the browser's tests may have a loop running in this one
        answer = thread.submit(asyncio.run, pages.static("drop.js")).result()
    assert answer.headers["content-type"].startswith("text/javascript")


def test_a_workbook_is_issued_with_the_servers_procedures(server, procedures, samples):
    answer = post(server, "/api/issue", [procedures / "table.xlsx"]).json()
    assert b64decode(answer["xml"]) == (samples / "good.xml").read_bytes()


@pytest.mark.parametrize("file", ["lab.toml", "table.xlsx", "..%2Fjob%2Fjob.toml"])
def test_only_procedures_have_blanks(server, file):
    answer = get(server, f"/blank/{file}")
    assert (answer.status_code, "there is no procedure" in answer.text) == (422, True)


def test_a_compensation_takes_only_the_rows_that_are_asked_for(server):
    axes = made_up.quantity("Axis", "<dcc:charsXMLList>X X Y Y</dcc:charsXMLList>")
    positions = made_up.quantity("Position", made_up.listed("0 100 0 100", r"\milli\metre"))
    errors = made_up.quantity("Deviation", made_up.listed("1 2 3 4", made_up.MICROMETRE, "0.5"))
    xml = made_up.certificate(made_up.table("Axes", positions, errors, axes))
    choice = {"format": "linuxcnc", "position": "Position", "error": "Deviation", "axis": "Y"}

    def answer(**more):
        return post(server, "/api/compensate", [("c.xml", xml)], "file", **choice, **more)

    assert "Axis=Y" in answer().text
    assert "A7" in answer(where="Axis=Y", item="A7").json()["faults"][0]["message"]
    on_the_page = post(server, "/download", [], xml=b64encode(xml).decode(), where="Axis=Y", **choice)
    for each in (answer(where="Axis=Y"), on_the_page):
        table = zipfile.ZipFile(io.BytesIO(each.content)).read("y.comp")
        assert [float(line.split()[1]) for line in table.splitlines()] == [-0.003, -0.004]
