"""`dcc validate` and `dcc rules`: formats, exit status, PDFs and batches."""

import hashlib
import json
import os
import re
import subprocess
import sys
import threading

import pytest
from lxml import etree
from sample_dcc import certificate, dcc, link, name, pdf_with, quantity, real
from support import ROOT

from dcc import read, render, using, validate, validate_all
from dcc.validation import batch, checking

GOOD, WARNED, BAD = (
    certificate(),
    certificate("SN-17", "TODO", id="T-2"),
    certificate(">0.050<", ">0.050 0.050<", id="T-3"),
)
LINE = BAD[: BAD.index(b"0.050 0.050")].count(b"\n") + 1


def put(folder, **files):
    for key, content in files.items():
        path = folder / key.replace("__", "/").replace("_", ".")
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content)
    return folder


def rules(folder, **options):
    return {os.path.relpath(r.path, folder): [f.rule for f in r.findings] for r in validate_all(folder, **options)}


def test_text(cli, tmp_path):
    ran = cli("validate", put(tmp_path, a_xml=GOOD, b_xml=WARNED, c_xml=BAD))
    assert ran.status == 1
    assert f"c.xml:{LINE}: error list-length: 2 uncertainties for 3 values\n  {LINE} | <si:expanded" in ran.out
    assert "  fix: give 1 for all rows, or 3\n" in ran.out and "a.xml: valid (DCC 3.3.0, built-in schema)" in ran.out
    summary = [line.split() for line in ran.out.splitlines()[-4:]]
    assert summary[:2] == [["1", "1", "error", "list-length"], ["1", "1", "warning", "placeholder"]]
    assert ran.out.endswith("3 files: 2 valid, 1 invalid\n")


def misspelt(*units):
    return certificate(more="".join(quantity("", real("1", unit)) for unit in units), id="T-4")


def test_equal_findings_are_said_once_and_errors_first(cli, tmp_path):
    xml = misspelt(*["\\Metre"] * 20, "kN").replace(b"SN-17", b"TODO").replace(b"Worktown", b"XXX")
    lines = [number for number, line in enumerate(xml.split(b"\n"), 1) if b"Metre" in line]
    out = cli("validate", put(tmp_path, a_xml=xml)).out
    assert f"is not a D-SI unit (lines {', '.join(map(str, lines))})\n" in out and out.count("write \\metre") == 1
    assert re.findall(r": (error|warning) ", out) == ["error", "error", "warning"]
    assert re.search(r"'TODO' is a placeholder\n.*\n  also: 'XXX' \(line \d+\)\n  fix", out)
    assert "INVALID, 21 errors, 2 warnings" in out
    assert len(json.loads(cli("validate", tmp_path, "--format", "json").out)["findings"]) == 23


def test_notes_are_counted_and_shown_on_request(cli, tmp_path):
    put(tmp_path, a_xml=certificate("v1.0", "1.0"))
    counted, shown = (cli("validate", tmp_path, *flags).out for flags in ([], ["--notes"]))
    assert "--notes shows them" in counted and "software-release" not in counted and "valid, 1 note" in counted
    assert "--notes" not in shown and "note software-release" in shown


def test_json(cli, tmp_path):
    ran = cli("validate", put(tmp_path, a_xml=BAD, b_xml=b""), "--format", "json")
    first, second = map(json.loads, ran.out.splitlines())
    assert "0.050 0.050" in first["findings"][0].pop("source")
    finding = {"rule": "list-length", "severity": "error", "line": LINE, "message": "2 uncertainties for 3 values"}
    assert first == {
        "path": str(tmp_path / "a.xml"),
        "valid": False,
        "version": "3.3.0",
        "schema": "built-in",
        "findings": [finding | {"hint": "give 1 for all rows, or 3"}],
    }
    assert (second["valid"], second["version"], second["schema"]) == (False, None, "unchecked")


@pytest.mark.parametrize(
    ("flags", "failures"), [((), ["list-length"]), (("--strict",), ["placeholder", "list-length"])]
)
def test_junit(cli, tmp_path, flags, failures):
    put(tmp_path, **{"a<&\x01é_xml": GOOD}, b_xml=WARNED, c_xml=BAD)
    suite = etree.fromstring(cli("validate", tmp_path, "--format=junit", *flags).out.encode())[0]
    assert (suite.get("tests"), suite.get("failures")) == ("3", str(len(failures)))
    assert suite.xpath("testcase/failure/@type") == failures


def test_exit_status(cli, tmp_path):
    assert cli("validate", tmp_path).status == 2
    path = put(tmp_path, a_xml=WARNED) / "a.xml"
    assert [cli("validate", path, *more).status for more in ([], ["--strict"], ["--format", "x"])] == [0, 1, 2]
    missing = cli("validate", path, tmp_path / "absent.xml")
    assert (missing.status, missing.out) == (2, "") and "absent.xml: no such file" in missing.err
    assert "no X.509 certificate" in cli("validate", path, "--trust", path).err


def test_text_from_a_file_cannot_pose_as_the_report(cli, tmp_path):
    out = cli("validate", put(tmp_path, a_xml=certificate("\\one", "x\nb.xml: valid\u009b"))).out
    assert "\nb.xml" not in out and "\u009b" not in out


def test_a_good_file_needs_no_heavy_library(tmp_path):
    script = "import sys; from dcc.cli import main; main(sys.argv[1:]); print(*sys.modules)"
    ran = subprocess.run(
        [sys.executable, "-c", script, "validate", put(tmp_path, a_xml=GOOD)], capture_output=True, text=True
    )
    assert "a.xml: valid" in ran.stdout
    assert not {"numpy", "pint", "xmlschema", "cryptography"} & set(ran.stdout.split())


def test_sources_and_the_register(tmp_path):
    path = put(tmp_path, a_xml=GOOD) / "a.xml"
    for report in map(validate, (path, str(path), GOOD, read(path), pdf_with(x=GOOD))):
        assert report and (report.id, report.serial, report.verdict, str(report.due)) == (
            "T-1",
            "SN-17",
            "pass",
            "2026-03-04",
        )
        assert (report.laboratory, report.sha256) == ("Example Laboratory", hashlib.sha256(GOOD).hexdigest())


def test_a_pdf_with_two_certificates():
    report = validate(pdf_with(first=GOOD, second=BAD, note=b"text"), name="both.pdf")
    assert [(f.attachment, f.line) for f in report.findings] == [("second", LINE)] and not report.valid
    assert [(part.id, part.valid) for part in report.parts] == [("T-1", True), ("T-3", False)]


def test_our_pdf_with_another_certificate_attached(tmp_path):
    import pikepdf

    render(GOOD, tmp_path / "a.pdf")
    with pikepdf.open(tmp_path / "a.pdf") as pdf:
        (spec,) = pdf.attachments.values()
        spec.get_file().obj.write(certificate("SN-17", "SN-18"))
        pdf.save(tmp_path / "b.pdf")
    assert validate(tmp_path / "a.pdf").findings == ()
    assert {finding.rule for finding in validate(tmp_path / "b.pdf").errors} == {"pdf-differs"}


def test_folders(tmp_path):
    put(tmp_path, b_XML=GOOD, a__z_pdf=pdf_with(x=GOOD), notes_txt=b"", _hidden_xml=b"", c_xml=b"<")
    (tmp_path / "loop").symlink_to(tmp_path)
    (tmp_path / "gone.xml").symlink_to("nothing")
    os.mkfifo(tmp_path / "pipe.xml")
    with (tmp_path / "huge.xml").open("wb") as stream:
        stream.truncate(4 * 10**9)
    assert list(rules(tmp_path).items()) == [
        ("a/z.pdf", []),
        ("b.XML", []),
        ("c.xml", ["xml-syntax"]),
        ("gone.xml", ["file-unreadable"]),
        ("huge.xml", ["file-unreadable"]),
    ]


def test_same_id(tmp_path):
    put(
        tmp_path,
        a_xml=GOOD,
        b_xml=GOOD.replace(b">\n<dcc", b"><dcc"),
        c_xml=certificate("Example Laboratory", "Other", "SN-17", "1"),
    )
    assert not any(rules(tmp_path).values())
    put(tmp_path, d_xml=certificate("SN-17", "SN-18"))
    assert rules(tmp_path) == {
        "a.xml": ["duplicate-id"],
        "b.xml": ["duplicate-id"],
        "c.xml": [],
        "d.xml": ["duplicate-id"],
    }
    assert not any(rules(tmp_path, policy={"rules": {"ignore": ["duplicate-id"]}}).values())


@pytest.mark.parametrize("new_id", ["T-1a", "T-1"])
def test_replaced(tmp_path, new_id):
    change = dcc(reportAmendedSubstituted=dcc(typeOfChange="amended", replacedUniqueIdentifier="T-1"))
    put(
        tmp_path,
        a_xml=GOOD,
        b_xml=certificate("Example Laboratory", "Other"),
        z_xml=certificate(id=new_id, core=change),
    )
    assert rules(tmp_path) == {"a.xml": ["replaced"], "b.xml": [], "z.xml": []}


@pytest.mark.parametrize("function", ["sha256", "sha512"])
def test_hash_of_a_linked_certificate(tmp_path, function):
    standard, title = certificate(id="STD-1"), name("Reference thermometer")
    linking = certificate(title, title + link("STD-1", hashlib.new(function, standard).hexdigest(), function))
    put(tmp_path, a_xml=linking, standards__any_xml=standard)
    assert not any(rules(tmp_path).values())
    put(tmp_path, standards__any_xml=standard + b"\n")
    assert rules(tmp_path)["a.xml"] == ["link-hash"] and validate(tmp_path / "a.xml").valid
    put(tmp_path, **{"STD-1_xml": standard + b"\n"})
    assert [finding.rule for finding in validate(tmp_path / "a.xml").errors] == ["link-hash"]


def many(folder, count=40):
    return put(folder, **{f"{n:02}_xml": certificate("0.112", f"0.1{n:02}", id=f"T-{n // 2}") for n in range(count)})


@pytest.mark.skipif(sys.platform != "linux" or sys.version_info >= (3, 14), reason="the workers must inherit a patch")
def test_a_worker_that_dies_costs_one_file(tmp_path, monkeypatch):
    with using(workers=1):
        expected = rules(put(many(tmp_path), fatal_xml=GOOD.replace(b"T-1", b"F")))

    def examine(certificates, options):
        return os._exit(9) if any(c.id == "F" for c in certificates) else checking.examine(certificates, options)

    monkeypatch.setattr(batch, "examine", examine)
    with using(workers=2):
        assert rules(tmp_path) == expected | {"fatal.xml": ["file-unchecked"]}


def test_files_side_by_side_get_the_reports_that_they_get_alone(tmp_path):
    long = GOOD.replace(b"T-1", b"L") + b" " * batch._SMALL_BYTES
    odd = {"03a_xml": BAD, "10a_xml": b"<a", "10b_xml": b"<a/>", "20a_xml": long, "21a_pdf": b"%PDF-1.7"}
    put(many(tmp_path, 200), **odd)
    with using(workers=1):
        alone = list(validate_all(tmp_path))
    with using(workers=2):
        assert list(validate_all(tmp_path)) == alone
    files = [batch._File(path) for path in batch.files_in([tmp_path])]  # without the workers' second attempt
    options = batch.Options()
    together, apart = batch._work_together(options, files), (batch._work(options, file) for file in files)
    assert [list(batch._unpacked(c.reports)) for c in together] == [list(batch._unpacked(c.reports)) for c in apart]


@pytest.mark.skipif(sys.platform != "linux" or sys.version_info >= (3, 14), reason="the workers must inherit a patch")
def test_a_check_that_breaks_off_costs_none_of_the_files_beside_it(tmp_path, monkeypatch):
    with using(workers=1):
        expected = rules(put(many(tmp_path, 200), **{"10a_xml": GOOD.replace(b"T-1", b"F")}))

    def examine(certificates, options):
        return 1 / 0 if any(c.id == "F" for c in certificates) else checking.examine(certificates, options)

    monkeypatch.setattr(batch, "examine", examine)
    with using(workers=2):
        assert rules(tmp_path) == expected | {"10a.xml": ["file-unchecked"]}


def test_a_rule_that_fails_does_not_pass_the_file(monkeypatch):
    monkeypatch.delenv("DCC_DEBUG")
    monkeypatch.setattr(checking, "_CHECKS", [(checking._CHECKS[0][0], lambda subject: 1 / 0), *checking._CHECKS])
    assert [finding.rule for finding in validate(BAD).errors] == ["file-unchecked", "list-length"]


def test_a_cluster_gives_the_same_reports_though_it_loses_a_worker(tmp_path, monkeypatch):
    distributed = pytest.importorskip("distributed")
    monkeypatch.chdir(many(tmp_path, 100))
    policy = {"results": [{"max_error": "0.16 K"}]}
    with using(workers=1):
        expected = list(validate_all(".", policy=policy))
    settings = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with distributed.LocalCluster(**settings) as cluster, distributed.Client(cluster, set_as_default=False) as client:
        client.run(os.chdir, "/")  # the workers do not see our files
        victim, killed, add = next(iter(client.run(os.getpid).values())), threading.Event(), batch._Ledger.add

        def add_and_kill(ledger, checked):
            if checked.identities[0].id == "T-25" and not killed.is_set():
                killed.set()
                os.kill(victim, 9)
            add(ledger, checked)

        monkeypatch.setattr(batch._Ledger, "add", add_and_kill)
        with using(scheduler=cluster.scheduler_address):
            assert list(validate_all(".", policy=policy)) == expected
    assert killed.is_set()


def test_rules_command_and_its_manual(cli):
    assert cli("rules", "--format", "markdown").out == (ROOT / "docs/rules.md").read_text(encoding="utf-8")
    listed = [json.loads(line)["rule"] for line in cli("rules", "--format", "json").out.splitlines()]
    assert sorted(listed) == sorted(checking.RULES) and "  list-length " in cli("rules").out
    assert "cannot tell which entry" in cli("rules", "list-length").out
    assert "did you mean 'list-length'" in cli("rules", "list-lenght").err
