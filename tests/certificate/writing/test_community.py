"""Our certificates carry the refTypes of the DKD's examples beside our own, and every name has a language."""

import pytest
from support import PARTICULARS, drafted

JOB = """procedure = "comparison"
readings = "r.csv"
budget = [{ name = "Reference", U = "0.02 K", k = 2 }]
conformity = { tolerance = "0.2 K", rule = "guard-band" }
"""
HEAD = PARTICULARS.replace('id = "EX-1"', 'id = "EX-1"\norder = "A 1"\nlanguages = ["de", "en"]')


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    files = {"r.csv": "reference [°C],indication [°C]\n20,20.1\n20,20.12\n"}
    return drafted(tmp_path_factory.mktemp("job"), f"{JOB}[[measurements]]\n{JOB}", files, HEAD)[0].root


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("basic_serialNo", "basic_serialNumber"),
        ("basic_orderNo", "basic_orderNumber"),
        ("basic_temperatureMin", "math_minimum"),
        ("basic_uncertainty", "basic_methodMeasurementUncertainty"),
        ("basic_traceability", "basic_metrologicallyTraceableToSI"),
    ],
)
def test_both_ref_types_are_written_and_declared(root, ours, theirs):
    marked = [marks for element in root.iter() if ours in (marks := element.get("refType", "").split())]
    assert marked and all(theirs in marks for marks in marked)
    assert theirs.partition("_")[0] in [element.text for element in root.iter("{*}namespace")]


def test_every_text_has_both_languages(root):
    holders = {content.getparent() for content in root.iter("{*}content")}
    assert {tuple(content.get("lang") for content in holder.iterfind("{*}content")) for holder in holders} == {
        ("de", "en")
    }


def test_a_decision_rule_is_one_statement_to_which_the_results_point(root):
    (statement,) = root.findall(".//{*}statement[@refType='basic_decisionRule']")
    pointing = root.findall(".//{*}metaData[@refType='basic_decisionRule']")
    assert [rule.get("refId") for rule in pointing] == [statement.get("id")] * 2
