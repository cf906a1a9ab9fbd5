"""Pages that no longer say what the attached XML says are reported, and harmless changes are not."""

import io

import pikepdf
import pypdfium2
import pytest
from made_up import ERRORS, certificate

import dcc
from dcc.rendering.pdf import page_digests as seal
from dcc.rendering.pdf.tamper_check import differences

XML = certificate(ERRORS)
OTHER = XML.replace(b"12.25", b"12.35")


@pytest.fixture(scope="module")
def pdf():
    return dcc.render(XML)


def edited(pdf, *edits, **saving):
    saved = io.BytesIO()
    with pikepdf.open(io.BytesIO(pdf)) as document:
        for edit in edits:
            edit(document)
        document.save(saved, **saving)
    return saved.getvalue()


def found(pdf):
    return " | ".join(differences(dcc.read(pdf)))


def retype(old, new):
    def edit(document):
        contents = document.pages[1].Contents
        assert old in contents.read_bytes()
        contents.write(contents.read_bytes().replace(old, new))

    return edit


def attach(document):
    document.attachments["EX-1.xml"].get_file().obj.write(OTHER)


def annotate(subtype, **entries):
    def edit(document):
        note = pikepdf.Dictionary(Subtype=pikepdf.Name(subtype), Rect=[50, 50, 300, 700], **entries)
        document.pages[1].Annots = pikepdf.Array([document.make_indirect(note)])

    return edit


def test_a_swapped_attachment_is_an_error_of_validation(pdf):
    changed = edited(pdf, attach)
    assert "hash printed" in found(changed) and "on no page: 12.35" in found(changed)
    assert dcc.validate(pdf).valid
    assert any("12.35" in finding.message for finding in dcc.validate(changed).errors)


@pytest.mark.parametrize(("old", "new"), [(b"(12.25)", b"(12.35)"), (b"(fail)", b"(pass)"), (b"(0.21)", b"(0.22)")])
def test_retyped_text_is_found(pdf, old, new):
    assert "the text on page 2 was changed" in found(edited(pdf, retype(old, new)))


def test_a_retyped_number_is_found_even_under_a_new_record(pdf):
    assert (
        found(edited(pdf, retype(b"(12.25)", b"(12.35)"), seal.seal))
        == "the XML has numbers that are on no page: 12.25"
    )


def test_paint_over_the_text_is_found(pdf):
    covered = edited(pdf, lambda document: document.pages[1].contents_add(b"1 g 50 600 400 30 re f"))
    assert found(covered) == "what is drawn on page 2 was changed after the PDF was made"


def test_a_cropped_page_is_found(pdf):
    assert "drawn on page 2" in found(
        edited(pdf, lambda document: setattr(document.pages[1], "cropbox", [0, 0, 595, 300]))
    )


def test_a_missing_page_is_found(pdf):
    assert "made with 2 pages and now has 1" in found(edited(pdf, lambda document: document.pages.remove(p=2)))


@pytest.mark.filterwarnings("error")
def test_a_page_that_is_cut_short_is_found_without_a_warning(pdf):
    assert "page 2" in found(edited(pdf, lambda document: document.pages[1].Contents.write(b"BT (a) Tj ET 1 2")))


def test_text_laid_over_a_page_is_found(pdf):
    assert found(edited(pdf, annotate("/FreeText", Contents="0.01"))) == "an annotation lies over page 2"


def test_a_page_that_unpacks_past_the_limit_is_reported(pdf, monkeypatch):
    monkeypatch.setattr(seal, "MAX_PAGE_BYTES", 1000)
    assert "too large" in found(pdf)


def test_saving_by_another_program_is_no_change(pdf):
    assert found(edited(pdf, linearize=True, object_stream_mode=pikepdf.ObjectStreamMode.generate)) == ""
    assert found(edited(pdf, normalize_content=True, compress_streams=False)) == ""
    saved = io.BytesIO()
    pypdfium2.PdfDocument(pdf).save(saved)
    assert found(saved.getvalue()) == ""


@pytest.mark.filterwarnings("ignore:This document has 1 form widget")
def test_a_highlight_or_a_digital_signature_is_no_change(pdf):
    assert found(edited(pdf, annotate("/Highlight"))) == ""
    assert found(edited(pdf, annotate("/Widget", FT=pikepdf.Name.Sig))) == ""


def test_a_release_with_another_layout_and_another_record_raises_no_alarm(monkeypatch):
    with monkeypatch.context() as later:
        later.setattr("dcc.rendering.pdf.document._LEFT", 90)
        later.setattr(seal, "_KEY", "/DCCPagesB")
        pdf = dcc.render(XML, languages=["fr", "de"], paper="Letter")
    assert found(pdf) == ""
    assert "12.35" in found(edited(pdf, attach))


def test_the_pdf_of_another_program_is_not_judged():
    document, saved = pikepdf.new(), io.BytesIO()
    document.add_blank_page()
    document.attachments["a.xml"] = pikepdf.AttachedFileSpec(document, XML)
    document.save(saved)
    assert found(saved.getvalue()) == ""
