"""A customer's policy, on the sample: points at 0.002, 49.998 and 100.011 °C, U = 0.050 K, errors up to −0.151 K."""

import datetime
import json

import pytest
from sample_dcc import METRE, K, certificate, correlated, interval, marked, quantity, real
from support import ROOT

import dcc
from dcc.validation.policy import json_schema

XML = certificate()
NO_ERRORS = certificate(
    results=marked(
        "list",
        "",
        quantity("referenceValue", real("1.00", METRE)),
        quantity("measuredValue", real("1.20", METRE, "0.05")),
    )
)
RESULTS = "[[results]]\n"


def found(policy, xml=XML):
    return dcc.validate(xml, policy=policy.encode(), on=datetime.date(2025, 6, 1)).findings


@pytest.mark.parametrize(
    ("rule", "meets", "fails", "says"),
    [
        ("policy-laboratory", 'laboratories = ["example  laboratory"]', 'laboratories = ["Example"]',
         "Example Laboratory"),
        ("policy-laboratory", 'laboratories = ["A", "EX-1"]', 'laboratories = ["EX-11"]', "not among"),
        ("policy-serial", 'serials = ["SN-17"]', 'serials = ["SN-1"]', "SN-17"),
        ("policy-overdue", "not_overdue_on = 2026-03-04", 'not_overdue_on = "2026-03-05"', "due on 2026-03-04"),
        ("policy-overdue", 'not_overdue_on = "today"', "interval_months = 2", "due on 2025-05-04, before 2025-06-01"),
        ("policy-range", RESULTS + 'covers = ["0 °C", "100 °C"]', RESULTS + 'covers = ["-10 °C", "100 °C"]',
         "0.002 to 100.011"),
        ("policy-range", RESULTS + 'covers = ["300 K", "373 K"]', RESULTS + 'covers = ["0 mm", "1 mm"]',
         "no calibration points"),
        ("policy-uncertainty", RESULTS + 'max_uncertainty = "0.05 °C"', RESULTS + 'max_uncertainty = "49 mK"',
         "is 50 mK"),
        ("policy-uncertainty", RESULTS + 'max_uncertainty = "1 V"\noptional = true',
         RESULTS + 'max_uncertainty = "1 V"', "1 V"),
        ("policy-error", RESULTS + 'max_error = "0.151 K"', RESULTS + 'max_error = "0.15 °C"', "row 3 is -0.151 °C"),
        ("policy-error", RESULTS + 'quantity = "errors"\nmax_error = "1 K"',
         RESULTS + 'quantity = "x"\nmax_error = "1 K"', "'x'"),
    ],
)  # fmt: skip
def test_requirement(rule, meets, fails, says):
    assert found(meets) == ()
    (finding,) = found(fails)
    assert (finding.rule, finding.severity) == (rule, "error") and says in finding.message and finding.line


@pytest.mark.parametrize(
    ("rule", "xml", "meets", "fails"),
    [
        ("policy-error", NO_ERRORS, RESULTS + 'max_error = "200 mm"', RESULTS + 'max_error = "199 mm"'),
        ("policy-uncertainty", certificate(more=quantity("", interval("5.00", "0.05", "4.96", "5.14"))),
         RESULTS + 'max_uncertainty = "0.14 m"', RESULTS + 'max_uncertainty = "0.13 m"'),
        ("policy-uncertainty", certificate(more=quantity("", correlated("0.01 0", "0 0.04"))),
         RESULTS + 'max_uncertainty = "0.4 m"', RESULTS + 'max_uncertainty = "0.39 m"'),
        ("policy-unit-class", certificate(more=quantity("", real("1", "\\litre"))),
         'lowest_unit_class = "silver"', 'lowest_unit_class = "gold"'),
        ("policy-verdict", certificate(results=quantity("", real("1.00", K, "0.05")), overall=None), "",
         "require_pass = true"),
        ("policy-overdue", certificate("basic_recalibration", "other"), "interval_months = 12",
         'not_overdue_on = "today"'),
    ],
    ids=lambda value: value if isinstance(value, str) and value.startswith("policy") else "",
)  # fmt: skip
def test_other_forms(rule, xml, meets, fails):
    assert not [finding for finding in found(meets, xml) if finding.severity == "error"]
    assert [finding.rule for finding in found(fails, xml) if finding.severity == "error"] == [rule]


def test_the_best_member_of_a_hybrid_sets_its_class():
    assert found('lowest_unit_class = "platinum"\nrequire_pass = true') == ()


def test_ignore_and_promote():
    xml = certificate('"3.3.0"', '"3.2.1"', "0.112", "0.119")
    findings = found('[rules]\nignore = ["error-arithmetic"]\npromote = ["version-old"]', xml)
    assert [(finding.rule, finding.severity) for finding in findings] == [("version-old", "error")]


def test_all_faults_at_once_with_their_lines(cli, tmp_path):
    (tmp_path / "a.xml").write_bytes(XML)
    (tmp_path / "p.toml").write_text(
        'serial = ["1"]\nlaboratories = []\n[[results]]\nmax_error = "1 K"\n[[results]]\nmax_error = "0,5 K"\n'
        '[[results]]\ncovers = ["5 mm", "1 K"]\n[rules]\nignore = ["unit-speling", "xml-syntax"]\n',
        encoding="utf-16",
    )
    ran = cli("validate", tmp_path / "a.xml", "--policy", tmp_path / "p.toml")
    assert (ran.status, ran.out) == (2, "")
    for text in (
        "p.toml:1: serial: unknown key\n  fix: did you mean 'serials'?",
        "p.toml:2: laboratories:",
        "p.toml:6: results[2].max_error: '0,5 K' is not a number",
        "p.toml:8: results[3].covers: the two ends are of different kinds",
        "p.toml:10: rules.ignore[1]: there is no rule 'unit-speling'\n  fix: did you mean 'unit-spelling'?",
        "the rule 'xml-syntax' cannot be changed",
    ):
        assert text in ran.err


def test_broken_toml():
    with pytest.raises(dcc.InputError, match="2: not valid TOML"):
        found("\nserials = [SN-17]")


def test_json_schema_is_current():
    assert json.loads((ROOT / "schemas/policy.schema.json").read_text(encoding="utf-8")) == json_schema()
