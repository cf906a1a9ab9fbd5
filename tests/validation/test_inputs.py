"""Made-up certificates in the community's layouts, each with one kind of fault or one that only looks like it."""

import datetime
from pathlib import Path

import pytest
from support import ROOT, shared_files

from dcc import validate, validate_all

INPUTS = Path(__file__).parent / "inputs"
TODAY = datetime.date(2026, 6, 1)
# Those that go by a guess at what is meant, and so could most easily cry wolf.
WARY = {
    "error-arithmetic", "error-sign", "error-doubtful", "prefix-slip", "item-nominal", "uncertainty-size",
    "uncertainty-zero", "uncertainty-incomplete", "conformity-verdict", "conformity-specification", "identity-void",
    "method-missing", "as-found-missing", "coverage-factor-prose", "translation-numbers", "standard-overdue",
}  # fmt: skip


def serious(source):
    return [finding for finding in validate(source, on=TODAY).findings if finding.severity != "note"]


@pytest.mark.parametrize(
    ("file", "rules", "says"),
    [
        ("whole-reference", ["error-arithmetic"], "(and 2 more rows) is 0.02 °C, but 0.42 °C − 0 °C = 0.42 °C"),
        ("whole-reference-sign", ["error-arithmetic"], "the sign is reversed"),
        ("flow-wrong", ["error-arithmetic"], "row 1 (and 2 more rows) is -0.20"),
        ("input-difference", ["error-sign"], "'Indicated value' minus 'Input'; the sign is reversed"),
        ("gauges-wrong", ["error-arithmetic", "item-nominal"], "the item 'M50' has the nominal value 50e-3 m"),
        ("weights-guardband", ["conformity-verdict"], "w = U"),
        ("pass-without-limits", ["conformity-specification"], "no limit"),
        ("dashes", ["identity-void", "address-missing", "identity-void", "identity-void", "address-missing"], "N/A"),
        ("section-placeholder", ["placeholder"], "§CustomerName§"),
        ("due-same-day", ["date-implausible"], "the day on which"),
        ("humidity-in-area", ["unit-kind", "unit-kind"], "m²"),
        ("lost-exponent", ["uncertainty-size"], "4.4e+07 times the value"),  # 2.0e9 J / 45.12 J
        ("balance-two-overall", ["conformity-specification"], "no limit"),
        ("loose-item-name", ["schema-structure"], "it belongs in dcc:identifications"),
        ("layouts/korrektur", ["error-sign"], "the sign is reversed"),
    ],
)
def test_findings(file, rules, says):
    findings = serious(INPUTS / f"{file}.xml")
    assert [finding.rule for finding in findings] == rules
    assert any(says in f"{finding.message} {finding.hint}" for finding in findings)


@pytest.mark.parametrize("file", ["flat-table", "gauges", "relative-u", "u-on-indication", "marks-2024"])
def test_right_in_another_layout(file):
    assert serious(INPUTS / f"layouts/{file}.xml") == []


def test_a_flat_table_that_lacks_a_value():
    text = (INPUTS / "layouts/flat-table.xml").read_text(encoding="utf-8")
    before, _, last = text.rpartition("<si:valueXMLList>")
    findings = serious(f"{before}<si:valueXMLList>{last.partition(' ')[2]}".encode())
    assert any("has 5 rows, where its axes make 6" in finding.message for finding in findings)


def test_a_link_by_the_canonical_form():
    assert all(report.valid for report in validate_all(INPUTS / "links", strict=True, on=TODAY))


def test_the_final_run_decides():
    assert validate(INPUTS / "layouts/balance-two.xml", policy={"require_pass": True}).errors == ()
    wrong = b">fail<".join((INPUTS / "balance-two-overall.xml").read_bytes().rsplit(b">pass<", 1))
    assert "conformity-overall" in {finding.rule for finding in serious(wrong)}


def test_equal_findings_are_one_with_their_lines(cli):
    lines = [line for line in cli("validate", INPUTS / "repeats.xml").out.splitlines() if "unit-spelling" in line]
    assert len(lines) == 1 and lines[0].endswith(f"(lines {', '.join(map(str, range(14, 53, 2)))})")
    assert len(validate(INPUTS / "repeats.xml").errors) == 20


@pytest.mark.parametrize(
    "path", [*shared_files("certificates/dcc_gp_*.xml"), *sorted(ROOT.glob("tests/project/released/*/*.xml"))]
)
def test_no_false_alarm(path):
    assert [finding for finding in validate(path, on=TODAY).findings if finding.rule in WARY] == []
