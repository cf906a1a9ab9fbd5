"""A PDF as an independent viewer, PDFium, reads it."""

import re

import pypdfium2


def page_texts(pdf, *, margins=True):
    """Without `margins`, the running head and foot are left out, so that a paragraph runs on across pages."""
    texts = []
    for number, page in enumerate(pypdfium2.PdfDocument(pdf)):
        text = page.get_textpage()
        body = {"bottom": 46, "top": page.get_height() - (50 if number else 0)}
        read = text.get_text_range() if margins else text.get_text_bounded(**body)
        texts.append(re.sub("[\x02\ufffe]", "-", read).replace("\r\n", "\n"))  # its mark for a hyphen at a line's end
    return texts


def pdf_text(pdf):
    return "\n".join(page_texts(pdf))


def squeezed(text):
    return "".join(text.split())


def boxes(pdf, wanted, page=1):
    """Left, bottom, right and top of each character of the first `wanted` on a page."""
    text = pypdfium2.PdfDocument(pdf)[page].get_textpage()
    start, length = text.search(wanted, match_case=True).get_next()
    return [text.get_charbox(start + at, loose=True) for at in range(length)]


def off_the_page(pdf, margin=30):
    """The characters that reach into the outer margin of any page."""
    found = []
    for page in pypdfium2.PdfDocument(pdf):
        text, (width, height) = page.get_textpage(), page.get_size()
        for at in range(text.count_rects()):
            left, bottom, right, top = text.get_rect(at)
            if left < margin or right > width - margin or bottom < margin / 2 or top > height - margin / 2:
                found.append(text.get_text_bounded(left, bottom, right, top))
    return found
