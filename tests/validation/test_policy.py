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


LAYOUTS = ROOT / "tests/validation/inputs/layouts"
V = "\\volt"
VOLTMETER = certificate(
    overall=None,
    results=marked(
        "list",
        "",
        quantity("", real("10 10 10", V), title="Range"),
        quantity("referenceValue", real("0.000 2.000 8.000", V)),
        quantity("measurementError", real("0.001 -0.004 0.008", V, "0.002")),
        quantity("", real("21.0 21.1 21.3", "\\degreecelsius", "0.5"), title="Air temperature"),
    )
    + quantity("resolution", real("0.001", V)),
)


def humidity(unit, reference, error, size):
    columns = quantity("referenceValue", real(reference, unit)), quantity("measurementError", real(error, unit, size))
    return certificate(more=marked("list", "", *columns))


@pytest.mark.parametrize(
    ("xml", "key", "meets", "fails"),
    [
        ("unmarked-points", "covers", ["50 Hz", "2 kHz"], ["50 Hz", "3 kHz"]),
        ("relative-u", "max_uncertainty", "0.2 %", "0.19 %"),
        ("relative-u", "max_uncertainty", "2 µV", "1.9 µV"),
        ("gauges", "max_error", "0.11 µm", "0.10 µm"),
        ("gauges", "covers", ["20 mm", "50 mm"], ["10 mm", "50 mm"]),
        ("u-on-indication", "max_uncertainty", "10 Pa", "9 Pa"),
        ("flat-table", "covers", ["50 Hz", "1 kHz"], ["50 Hz", "200 kHz"]),
        ("balance-two", "max_error", "1 mg", "0.01 mg"),  # the first run is off by 5 mg
        # The voltmeter is worst at 2 V: 4 mV, which is 0.2 % of the value, 0.05 % of the span and 0.04 % of the range.
        (VOLTMETER, "max_error", "0.2 %", "0.19 %"),
        (VOLTMETER, "max_error", "0.1 % of value + 2 mV", "0.1 % of value + 1.9 mV"),
        (VOLTMETER, "max_error", "0.1 % of value + 2 digits", "0.1 % of value + 1 digit"),
        (VOLTMETER, "max_error", "0.1 % of value + 0.02 % of range", "0.1 % of value + 0.019 % of range"),
        (VOLTMETER, "max_error", "0.1 % of span", "0.09 % of span"),
        (VOLTMETER, "max_error", "Q[3.5 mV, 0.1 %]", "Q[3.4 mV, 0.1 %]"),
        (VOLTMETER, "max_uncertainty", "0.1 %", "0.09 %"),
        (XML, "max_error", "0.03 K + 0.2 % of reading", "0.03 K + 0.1 % of reading"),  # of 50.11 °C, not of 323 K
        (humidity("\\percent", "20.0 80.0", "1.2 -0.4", "0.8"), "max_error", "1.2 %", "1.1 %"),
        (humidity("\\one", "0.200 0.800", "0.012 -0.004", "0.008"), "max_error", "1.2 %", "1.1 %"),
        (humidity("\\one", "0.200 0.800", "0.012 -0.004", "0.008"), "max_uncertainty", "0.8 %RH", "0.7 %RH"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_results_in_any_layout_and_limits_as_on_a_data_sheet(xml, key, meets, fails):
    source = LAYOUTS / f"{xml}.xml" if isinstance(xml, str) else xml
    assert dcc.validate(source, policy={"results": [{key: meets}]}).errors == ()
    errors = dcc.validate(source, policy={"results": [{key: fails}]}).errors
    assert errors and all(
        error.rule.startswith("policy-") and "results have no" not in error.message for error in errors
    )


def test_a_share_of_what_is_not_stated_is_not_met():
    (finding,) = found(RESULTS + 'max_error = "1 % of range"')
    assert finding.rule == "policy-error" and "whose range is not stated" in finding.message


def test_an_optional_per_cent_may_be_meant_for_humidity_alone():
    (finding,) = found(RESULTS + 'max_error = "0.1 %"\noptional = true')
    assert (finding.rule, finding.severity) == ("policy-doubt", "warning")
    assert found(RESULTS + 'max_error = "0.1 % absolute"\noptional = true') == ()


@pytest.mark.parametrize("limit", ["1 V + 1 K", "1 % of load", "-1 K", "0 K"])
def test_a_limit_that_means_nothing(limit):
    with pytest.raises(dcc.InputError, match="max_error"):
        found(f'{RESULTS}max_error = "{limit}"')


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
        "p.toml:6: results[2].max_error: cannot tell which number '0,5 K' is",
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
