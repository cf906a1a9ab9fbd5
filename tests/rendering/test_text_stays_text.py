"""Markup, formulas and control characters in a certificate show as typed, and nothing that it names is opened."""

import csv
import io
import sys

import lxml.html
import openpyxl
import pytest
from made_up import certificate, file, listed, quantity, table, text, words
from pages import pdf_text, squeezed

import dcc

TYPED = [
    "<b>bold</b> & co",
    "=1+1",
    "<script>alert(1)</script>",
    "[bold]{{ 7*7 }}",
    "(\\) Tj",
    "@SUM(A1)",
    "-2+3",
    "#N/A",
]
XML = certificate(
    table(TYPED[2], quantity(TYPED[1], text("\n".join(TYPED))), quantity(TYPED[0], listed("-1.50 " * len(TYPED)))),
    id=TYPED[2],
    item=TYPED[3],
    laboratory='"><img src=x>',
)


def test_in_the_pdf():
    read = squeezed(pdf_text(dcc.render(XML)))
    assert [typed for typed in TYPED if squeezed(typed) + "−1.50" not in read] == []


def test_in_the_html_page():
    page = lxml.html.fromstring(dcc.render(XML, format="html").decode())
    assert [row[0].text_content() for row in page.xpath("//tbody/tr")] == TYPED
    assert page.xpath("//svg") and not page.xpath("//script | //img | //link | //iframe | //td//b")
    assert all(link.startswith("data:") for link in page.xpath("//@href | //@src"))
    assert "default-src 'none'" in page.xpath("//meta[@http-equiv]/@content")[0]


def test_in_the_terminal():
    assert [typed for typed in TYPED if typed not in dcc.show(XML, colour=True)] == []


def test_control_characters_cannot_steer_a_terminal_or_turn_text_round(cli, tmp_path):
    (tmp_path / "in.xml").write_bytes(certificate(quantity("a\u009b2Jb", listed("1\u202e2")), item="x\u202ey"))
    shown = cli("show", tmp_path / "in.xml").out
    assert "a[U+009B]2Jb" in shown and "x[U+202E]y" in shown
    assert not {"\u009b", "\u202e", "\x1b"} & set(shown)


def test_in_a_workbook():
    sheet = openpyxl.load_workbook(io.BytesIO(dcc.export(XML, format="xlsx")))["Outcome"]
    rows = list(sheet.iter_rows(min_row=3))
    assert [(row[0].value, row[0].data_type) for row in rows] == [(typed, "s") for typed in TYPED]
    assert {(row[1].value, row[1].data_type, row[1].number_format) for row in rows} == {(-1.5, "n", "0.00")}
    assert (sheet["A2"].value, sheet["A2"].data_type) == ("=1+1", "s")


def test_in_csv_text_that_would_run_gets_an_apostrophe_and_numbers_do_not():
    header, *rows = csv.reader(io.StringIO(dcc.export(XML, format="csv", table="1").decode("utf-8-sig")))
    assert header[0] == "'=1+1"
    assert [row[0] for row in rows] == ["'" * (typed[0] in "=@-") + typed for typed in TYPED]
    assert {row[1] for row in rows} == {"-1.50"}


@pytest.mark.parametrize("kind", ["pdf", "html"])
def test_no_file_that_a_certificate_names_is_opened(tmp_path, kind):
    named = tmp_path / "named.png"
    named.write_bytes(b"never read")
    mathml = f'<math xmlns="http://www.w3.org/1998/Math/MathML"><mi href="{named}"><mglyph src="{named}"/>x</mi></math>'
    parts = [
        f"<dcc:text>{words(f'<img src={named}/>')}</dcc:text>",
        f"<dcc:formula><dcc:latex>\\input{{{named}}}</dcc:latex></dcc:formula>",
        f"<dcc:formula><dcc:mathml>{mathml}</dcc:mathml></dcc:formula>",
        file("byteData", str(named), f'<svg><image href="{named}"/></svg>'.encode(), "image/svg+xml"),
    ]
    opened = []
    sys.addaudithook(lambda event, given: event == "open" and given[0] in (named, str(named)) and opened.append(given))
    assert dcc.render(certificate(*parts), format=kind)
    assert opened == []
    assert named.read_bytes() and opened  # the hook does see such a file being opened
