"""An error of 0.27 K with U = 0.05 K passes ±0.30 K by simple acceptance, and not with a guard band above 0.03 K."""

import pytest
from sample_dcc import ONE, K, certificate, conformity, dcc, marked, name, prose, quantity, real

from dcc import validate

LIMITS = {"toleranceLimitLower": "-0.300", "toleranceLimitUpper": "0.300"}


def is_refused(*facts, statements="", edits=(), verdict="pass", results=None):
    error = quantity("measurementError", real("0.270", K, "0.050"), conformity(verdict, **LIMITS), *facts)
    report = validate(certificate(*edits, results=results or error, overall=None, statements=statements))
    assert {finding.rule for finding in report.errors} <= {"conformity-verdict"}
    return not report.valid


def said(text, ref_type="basic_decisionRule", tag="statement"):
    return marked(tag, ref_type, prose(en=text, de=text))


@pytest.mark.parametrize(
    "text",
    [
        "w=U", "Guard band w = U.", "$w = 1 \\cdot U$", "w = 0,83·U", "w = 1.65u", "w_{} is set so: w = U_{95}",
        "A guard band equal to the expanded uncertainty is applied.", "Guard band: 1 U", "guardband of U",
        "Mit einem Schutzband in Höhe der erweiterten Messunsicherheit", "Non-binary statement, w = U",
    ],
)  # fmt: skip
def test_a_guard_band_in_prose(text):
    assert is_refused(statements=said(text))


@pytest.mark.parametrize(
    "text",
    [
        "Simple acceptance", "No guard band is applied.", "w = 0", "w = U/2", "w = 0.5 U", "w = u", "w = -U",
        "w = U if TUR &lt; 4, and else w = 0", "w = U · (1.04 − e^x)", "A guard band is applied as agreed.",
        "ohne Schutzband", "We report U.",
    ],
)  # fmt: skip
def test_prose_that_lets_it_pass(text):
    assert not is_refused(statements=said(text))


@pytest.mark.parametrize("keyword", ["guard-band", "guardBand", "GUARD_BAND", "Guard band", "guarded acceptance"])
def test_a_keyword(keyword):
    assert is_refused(marked("metaData", "basic_decisionRule", dcc(convention=keyword)))
    assert is_refused(statements=marked("statement", "basic_decisionRule", dcc(convention=keyword)))


def test_figures_count_before_a_keyword():
    rule = marked(
        "statement", "basic_decisionRule", dcc(convention="guard-band"), prose(en="w = 0.5 U", de="w = 0,5 U")
    )
    assert not is_refused(statements=rule)


@pytest.mark.parametrize(
    ("band", "refused"),
    [
        (real("0.040", K), True),
        (real("20", "\\milli\\kelvin"), False),
        (real("1", ONE), True),
        (real("0.5", ONE), False),
    ],
    ids=range(4),
)
def test_a_quantity(band, refused):
    for stated in (quantity("guardBand", band), quantity("", band, title="Guard band")):
        assert is_refused(statements=marked("statement", "basic_decisionRule", dcc(data=stated))) == refused


def test_wherever_it_stands():
    method = marked("usedMethod", "", name("Decision rule"), prose("description", en="w = U", de="w = U"))
    assert is_refused(edits=("</dcc:usedMethods>", f"{method}</dcc:usedMethods>"))
    of_the_measurement = dcc(measurementMetaData=said("w = U", tag="metaData"))
    assert is_refused(edits=("</dcc:results>", f"</dcc:results>{of_the_measurement}"))
    assert is_refused(statements=said("The decision rule has w = U.", ""))
    assert is_refused(statements=said("Judged with w = U", "basic_conformity"))
    assert not is_refused(statements=said("The width is w = U.", ""))


def test_of_two_rules_the_one_that_is_pointed_to():
    both = said("w = U", 'basic_decisionRule" id="strict') + said("w = 0", 'basic_decisionRule" id="simple')

    def claim(ref_id, valid="true"):
        return f'<dcc:metaData refId="{ref_id}">{dcc(valid=valid)}</dcc:metaData>'

    assert is_refused(claim("strict"), statements=both)
    assert not is_refused(claim("simple"), statements=both)
    assert not is_refused(claim("strict", "false"), statements=both)
    assert not is_refused(statements=both)
    assert not is_refused(said("w = 0", tag="metaData"), statements=said("w = U"))


def test_a_fail_by_simple_acceptance():
    assert is_refused(statements=said("Simple acceptance (shared risk)"), verdict="fail")
    assert not is_refused(statements=said("w = U"), verdict="fail")


def test_the_uncertainty_may_stand_on_the_indication():
    table = marked(
        "list",
        "",
        quantity("referenceValue", real("300.000", K)),
        quantity("measuredValue", real("300.270", K, "0.050")),
        quantity("deviation", real("0.270", K), conformity("pass", **LIMITS)),
    )
    assert is_refused(statements=said("w = U"), results=table)
