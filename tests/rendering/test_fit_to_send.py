"""The usual pages leave out what only programs need, and say each thing once."""

import re

import pytest
from pages import boxes, page_texts, pdf_text
from support import ROOT, drafted, write_job

import dcc
from dcc.rendering import outputs
from dcc.rendering.pdf.tamper_check import differences
from dcc.rendering.symbols import as_typed, stretches, with_symbols

RELEASED = sorted((ROOT / "tests/project/released").rglob("*.xml"))
THERMOMETER = """procedure = "comparison"
readings = "r.csv"
budget = [{ name = "Reference, u_ref", U = "0.02 K", k = 2 }]
conformity = { tolerance = "0.2 K", rule = "%s" }
"""
READINGS = {
    "r.csv": "reference [°C],indication [°C]\n" + "".join(f"{t}.00,{t}.1{n}\n" for t in (0, 20, 50) for n in (1, 3))
}


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_no_page_of_ours_has_what_is_for_programs(path):
    pdf = outputs.pdf_bytes(dcc.read(path))
    text = re.sub("SHA-256: [0-9a-f]{64}", "", pdf_text(pdf))
    assert re.findall(r"\w+_\w+|urn:|-minus-|guard-band|[0-9]{12}", text) == []
    assert differences(dcc.read(pdf)) == []
    assert "Scope of the results" in page_texts(pdf)[-1]


def test_a_second_unit_is_printed_only_if_asked(tmp_path):
    certificate, _ = drafted(tmp_path, THERMOMETER % "guard-band", READINGS)
    assert "293.15" not in dcc.show(certificate) and "293.15" in dcc.show(certificate, all_units=True)
    job = write_job(tmp_path, THERMOMETER % "simple" + "[pdf]\nall_units = true", READINGS)
    assert "293.15" in pdf_text(dcc.issue(job).pdf)


def test_limits_that_differ_in_sign_alone_are_printed_once(tmp_path):
    text = dcc.show(drafted(tmp_path, THERMOMETER % "guard-band", READINGS)[0])
    assert "Tolerance: ±0.2 K; Guard band w: U" in text and "Lower" not in text
    uneven = THERMOMETER.replace('tolerance = "0.2 K"', 'lower = "-0.2 K", upper = "0.3 K"') % "simple"
    assert "Lower tolerance limit: −0.2 K" in dcc.show(drafted(tmp_path, uneven, READINGS)[0])


def test_each_decision_rule_is_printed_once_and_each_table_says_which_is_its_own(tmp_path):
    def shown(*rules):
        job = "[[measurements]]\n".join(THERMOMETER % rule for rule in rules)
        return dcc.show(drafted(tmp_path, job, READINGS)[0], width=300)

    assert shown("simple", "simple").count("Decision rule") == 1
    text = shown("simple", "guard-band", "simple")
    assert re.findall(r"Decision rule (\w) +(\w+)", text) == [
        *[("A", "See"), ("B", "See"), ("A", "See")],
        *[("A", "Simple"), ("B", "Binary")],
    ]


@pytest.mark.parametrize("methods", range(0, 12, 3))
def test_a_plot_is_on_the_page_of_its_table(tmp_path, methods):
    filler = '[[methods]]\nname = "Method"\ndescription = "' + "Words. " * 40 + '"\n'
    certificate, _ = drafted(tmp_path, THERMOMETER % "simple" + filler * methods, READINGS)
    (page,) = [page for page in page_texts(outputs.pdf_bytes(certificate)) if "Figure 1." in page]
    assert "50.12" in page and "Calibration points" in page.partition("Figure 1.")[0]


def test_a_subscript_is_smaller_and_lower(tmp_path):
    certificate, _ = drafted(tmp_path, THERMOMETER % "simple", READINGS)
    pdf = outputs.pdf_bytes(certificate)
    page = next(at for at, text in enumerate(page_texts(pdf)) if "uref" in text)
    letter, subscript, *_ = boxes(pdf, "uref", page)
    assert subscript[3] < letter[3] - 2 and subscript[3] - subscript[1] < 0.8 * (letter[3] - letter[1])
    assert "<i>u</i><sub>ref</sub>" in outputs.html_text(certificate)


@pytest.mark.parametrize(
    ("text", "subscripts"),
    [
        ("Scale error, c_xy", ["xy"]),
        ("alpha_S and dT_bath", ["S", "bath"]),
        ("rho_air_0", ["air,0"]),
        ("plate_a, T_1.csv, a/b_c, x_y@lab.example, basic_marking", []),
    ],
)
def test_what_is_a_symbol(text, subscripts):
    assert [part for part, setting in stretches(with_symbols(text)) if setting == "subscript"] == subscripts
    assert subscripts or as_typed(with_symbols(text)) == text


def test_a_serial_number_is_no_symbol(tmp_path):
    certificate, _ = drafted(tmp_path, THERMOMETER % "simple", READINGS)
    assert "A_17" in pdf_text(outputs.pdf_bytes(dcc.read(certificate.xml.replace(b">007<", b">A_17<"))))
