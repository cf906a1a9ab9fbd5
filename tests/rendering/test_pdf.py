"""The PDF, as PDFium and pikepdf read it."""

import hashlib
import io
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pikepdf
import pypdfium2
import pytest
from made_up import ERRORS, EVERY_FORM, certificate, file, listed, long_table, quantity, real, table, text, words
from pages import boxes, off_the_page, page_texts, pdf_text, squeezed
from pikepdf import pdfa
from PIL import Image
from support import SHARED, needs_shared

import dcc
from dcc.rendering.layout import document as layout
from dcc.rendering.outputs import pdf_bytes
from dcc.rendering.pdf.tamper_check import differences
from dcc.rendering.theme import load_theme

BILINGUAL = certificate(ERRORS, id="K 17/2026", languages=("de", "en"))


@pytest.fixture(scope="module")
def pdf():
    return dcc.render(BILINGUAL, languages=["en"])


def picture(kind="PNG", mode="RGB", size=(40, 20)):
    saved = io.BytesIO()
    Image.new("RGB", size, "#ff00ff").convert(mode).save(saved, kind)
    return saved.getvalue()


def magenta_pixels(pdf, page):
    colours = pypdfium2.PdfDocument(pdf)[page].render().to_pil().convert("RGB").getcolors(10**6)
    return sum(count for count, (red, green, blue) in colours if red > 230 and green < 40 and blue > 230)


def test_it_is_pdf_a_3b_with_the_xml_attached_and_its_hash_printed(pdf):
    assert pdfa.validate_written(io.BytesIO(pdf), "3b").passed
    with pikepdf.open(io.BytesIO(pdf)) as document:
        (name,) = document.attachments
        assert (name, document.attachments[name].get_file().read_bytes()) == ("K_17_2026.xml", BILINGUAL)
        assert document.Root.AF[0].AFRelationship == "/Source"
        assert document.open_metadata()["xmp:CreateDate"].startswith("2026-02-02")
    assert hashlib.sha256(BILINGUAL).hexdigest() in page_texts(pdf)[0]


@needs_shared
def test_signed_xml_is_attached_byte_for_byte():
    path = SHARED / "certificates/signed/dcclib_signed.xml"
    assert dcc.read(dcc.render(path)).xml == path.read_bytes()
    with pytest.raises(dcc.InputError, match="would break its signature"):
        dcc.render(path, format="xml")


def test_another_process_in_another_time_zone_gives_the_same_bytes(pdf):
    script = "import sys, dcc; sys.stdout.buffer.write(dcc.render(sys.stdin.buffer.read(), languages=['en']))"
    environment = os.environ | {"TZ": "Asia/Tokyo", "PYTHONHASHSEED": "7"}
    ran = subprocess.run(
        [sys.executable, "-c", script], input=BILINGUAL, capture_output=True, env=environment, check=True
    )
    assert ran.stdout == pdf


def test_threads_give_the_same_bytes(pdf):
    with ThreadPoolExecutor(3) as pool:
        assert set(pool.map(lambda _: pdf_bytes(dcc.read(BILINGUAL), languages=["en"]), range(3))) == {pdf}


def test_the_cover_says_who_what_when_and_the_verdict(pdf):
    cover = page_texts(pdf)[0]
    for wanted in ("Example Lab", "Gauge", "007", "Müller Prüftechnik", "2026-01-30 – 2026-01-31", "Head of Lab"):
        assert wanted in cover
    assert "Overall verdict Fail" in cover


def test_each_row_reads_across_with_its_digits_and_a_true_minus(pdf):
    assert "\n0 0.00 0.21 pass\n10 −1.50 0.22 pass\n20 12.25 0.23 fail\n100 3.10 0.30 pass\n" in pdf_text(pdf)
    assert "mm µm U / µm" in pdf_text(pdf)


def test_decimal_marks_stand_one_below_the_other(pdf):
    marks = [boxes(pdf, number)[number.index(".")][0] for number in ("−1.50", "12.25", "3.10")]
    assert marks == pytest.approx([marks[0]] * 3, abs=0.02)


def test_two_languages_stand_side_by_side_with_the_decimal_mark_of_the_first():
    both = dcc.render(
        certificate(ERRORS, f"<dcc:text>{words({'de': 'Links', 'en': 'Right'})}</dcc:text>", languages=("de", "en"))
    )
    assert "Kalibrierschein\nCalibration certificate" in pdf_text(both)
    assert "10 −1,50 0,22 konform / pass" in pdf_text(both)
    left, right = boxes(both, "Links")[0], boxes(both, "Right")[0]
    assert right[0] > left[0] + 200 and right[1] == pytest.approx(left[1], abs=1)


@pytest.mark.parametrize(("language", "footer"), [("fr", "Page 1 sur"), ("es", "Página 1 de")])
def test_our_words_come_in_a_language_that_the_certificate_lacks(language, footer):
    read = pdf_text(dcc.render(BILINGUAL, languages=[language]))
    assert footer in read and "Errors" in read and "12,25" in read


def test_every_page_of_a_long_table_has_the_id_its_number_and_the_header():
    pdf = dcc.render(certificate(long_table(600)), paper="letter")
    pages = page_texts(pdf)
    assert pypdfium2.PdfDocument(pdf)[0].get_size() == (612, 792)
    assert len(pages) > 4
    for number, page in enumerate(pages, 1):
        assert "EX-1" in page and f"Page {number} of {len(pages)}" in page
        assert ("End of the certificate" in page) == (number == len(pages))
        assert "mm µm U / µm" in page or not re.search(r"\d+ −?0\.\d\d 0\.2\d", page)
    rows = re.findall(r"(\d+) (−?0\.\d\d) (0\.2\d)", "\n".join(pages))
    assert rows == [(str(r), f"{(r * 37 % 101 - 50) / 100:.2f}".replace("-", "−"), f"0.2{r % 7}") for r in range(600)]


def test_a_wide_table_comes_in_parts_that_each_repeat_the_index():
    columns = [
        quantity(f"Channel {c}", listed(f"{c}.111111 {c}.222222", r"\volt", f"0.0000{c}")) for c in range(10, 25)
    ]
    pdf = dcc.render(certificate(table("Wide", quantity("Step", listed("701 702", r"\one")), *columns)))
    rows = re.findall(r"^702 (.*)$", pdf_text(pdf), re.MULTILINE)
    assert len(rows) > 1 and "Table continued" in pdf_text(pdf)
    assert " ".join(rows).split() == [cell for c in range(10, 25) for cell in (f"{c}.222222", f"0.0000{c}")]
    assert off_the_page(pdf) == []


def test_no_length_of_text_runs_off_the_page():
    prose, word, digits = "Sentence number one. " * 500, "W" * 300, "1234567890" * 15
    cells = table(word, quantity(word, listed(f"2 1.{digits}")), quantity("Text", text("Tall " * 900 + "\nshort")))
    pdf = dcc.render(certificate(f"<dcc:text>{words(prose)}</dcc:text>", cells, id=word, item=prose, laboratory=word))
    body = squeezed("".join(page_texts(pdf, margins=False)))
    assert off_the_page(pdf) == []
    assert body.count("Sentencenumberone.") >= 1000 and body.count("Tall") == 900 and digits in body
    assert differences(dcc.read(pdf)) == []


def test_greek_cyrillic_and_cjk_text_has_its_glyphs():
    scripts = "Πιστοποιητικό Свидетельство 校准证书 校正証明書です 교정성적서 ≤ ≥ ≈ ℃"
    read = pdf_text(dcc.render(certificate(ERRORS, item=scripts)))
    assert squeezed(scripts) in squeezed(read)
    assert "none of the fonts" not in read


def test_a_glyph_that_no_font_has_is_shown_by_number_and_announced():
    cover, *rest = page_texts(dcc.render(certificate(quantity("Gauge 🦄", real("1")))))
    assert "none of the fonts" in cover and "[U+1F984]" in cover
    assert "Gauge [U+1F984]" in rest[0]


def test_a_certificate_with_errors_is_rendered_with_a_notice_on_every_page(cli, tmp_path):
    (tmp_path / "bad.xml").write_bytes(
        certificate(table("T", quantity("x", listed("1 2 3", expanded="0.1 0.2 0.3 0.4"))))
    )
    ran = cli("render", tmp_path / "bad.xml", "-o", tmp_path / "bad.pdf")
    assert ran.status == 0 and "this certificate has 1 error" in ran.err
    cover, *rest = page_texts((tmp_path / "bad.pdf").read_bytes())
    assert "This certificate has errors" in cover and "line 24: 4 uncertainties for 3 values" in cover
    assert all("Has errors" in page for page in rest) and "0.4" in rest[0]


@pytest.mark.parametrize(("kind", "mode"), [("PNG", "RGBA"), ("JPEG", "CMYK"), ("GIF", "P")])
def test_an_embedded_picture_is_drawn(kind, mode):
    assert magenta_pixels(dcc.render(certificate(file("byteData", "set-up", picture(kind, mode)))), 1) > 300


def test_a_file_that_is_no_picture_is_listed():
    read = pdf_text(dcc.render(certificate(file("byteData", "cut.png", picture()[:40], "image/png"))))
    assert "File in the XML: cut.png (image/png)" in read


def test_a_theme_sets_logo_colours_and_letterhead(tmp_path):
    (tmp_path / "art").mkdir()
    (tmp_path / "art/logo.jpg").write_bytes(picture("JPEG"))
    theme = "logo = 'art\\logo.jpg'\nletterhead = 'Division <1>'\nfooter = 'Registered'\n[colours]\naccent = '#ff00ff'"
    (tmp_path / "theme.toml").write_text(theme, encoding="utf-16")
    pdf = dcc.render(BILINGUAL, theme=tmp_path / "theme.toml")
    assert magenta_pixels(pdf, 0) > 5000 and magenta_pixels(pdf, 1) > 50
    assert "Division <1>" in page_texts(pdf)[0] and "Registered" in page_texts(pdf)[0]
    assert differences(dcc.read(pdf)) == []


def test_a_wrong_theme_names_each_fault_with_its_line(tmp_path):
    (tmp_path / "theme.toml").write_text("logos = 'a.png'\n[colours]\naccent = 'red; }</style>'\n")
    with pytest.raises(dcc.InputError) as raised:
        dcc.render(BILINGUAL, theme=tmp_path / "theme.toml")
    assert [(fault.line, fault.key) for fault in raised.value.faults] == [(1, ("logos",)), (3, ("colours", "accent"))]
    assert "did you mean 'logo'" in str(raised.value)


def test_a_confined_theme_reads_no_picture_outside_its_folder(tmp_path):
    (tmp_path / "job").mkdir()
    (tmp_path / "logo.png").write_bytes(picture())
    (tmp_path / "job/theme.toml").write_text("logo = '../logo.png'")
    assert load_theme(tmp_path / "job/theme.toml").logo.width == 40
    with pytest.raises(dcc.InputError, match="outside"):
        load_theme(tmp_path / "job/theme.toml", confine_to=tmp_path / "job")


def test_the_pdf_goes_into_the_xml_instead():
    once = dcc.render(EVERY_FORM, format="xml")
    assert dcc.validate(once).errors == ()
    (inner,) = dcc.attachments(dcc.render(once, format="xml")).values()
    assert pdfa.validate_written(io.BytesIO(inner), "3b").passed
    assert "−4.2500" in pdf_text(inner) and "SHA-256" not in pdf_text(inner)


def test_too_many_values_for_pages_are_refused(monkeypatch):
    monkeypatch.setattr(layout, "MAX_VALUES", 100)
    with pytest.raises(dcc.InputError, match=r"102 values are past the limit of 100(.|\n)*dcc export"):
        dcc.render(certificate(long_table(51)))


def test_lists_of_one_cannot_multiply_a_table_past_the_limit():
    xml = certificate(table("T", quantity("x", listed("1 " * 10_000)), *[quantity("y", listed("2"))] * 2000))
    with pytest.raises(dcc.InputError, match="past the limit of 2,000,000 cells"):
        dcc.show(xml)
    with pytest.raises(dcc.InputError, match="past the limit of 20,000,000"):
        dcc.export(xml)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("-o", "out.docx"), "use .pdf, .html or .xml"),
        (("-o", "out.pdf", "--lang", "xx"), "no text in the language 'xx'"),
        (("-o", "out.pdf", "--lang", "de,en,fr"), "choose one or two"),
        (("-o", "out.pdf", "--paper", "A5"), "use A4 or Letter"),
        (("-o", "out.pdf", "--theme", "none.toml"), "no such file"),
        (("-o", "in.xml"), "exists already"),
    ],
)
def test_a_wrong_call_is_explained_and_writes_nothing(cli, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.xml").write_bytes(BILINGUAL)
    ran = cli("render", "in.xml", *arguments)
    assert ran.status == 2 and message in ran.err
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [BILINGUAL]
