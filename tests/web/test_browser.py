"""The pages in real Chromium. Set DCC_SCREENSHOTS to a folder to keep a picture of each."""

import os
import shutil
import zipfile
from pathlib import Path

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect, sync_playwright

import dcc

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
_DROP = """([selector, files]) => {
  const dataTransfer = new DataTransfer();
  for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  const event = new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true});
  document.querySelector(selector).dispatchEvent(event);
}"""


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=_QUIET)


@pytest.fixture
def page(browser, server, request):
    """Fails the test if the page asks another site for anything, breaks its own policy, or opens a dialog."""
    with browser.new_context(viewport={"width": 1200, "height": 900}) as context:
        page, troubles = context.new_page(), []
        page.set_default_timeout(90_000)
        page.on("request", lambda sent: sent.url.startswith((server.url, "data:")) or troubles.append(sent.url))
        page.on("console", lambda said: "Content Security Policy" in said.text and troubles.append(said.text))
        page.on("dialog", lambda dialog: (troubles.append(dialog.message), dialog.dismiss()))
        page.goto(server.url)
        yield page
        if folder := os.environ.get("DCC_SCREENSHOTS"):
            page.screenshot(path=Path(folder, f"{request.node.name[5:40]}.png"), full_page=True)
    assert troubles == []


def drop(page, field, files):
    with page.expect_navigation():
        page.evaluate(_DROP, [f"#{field}", [[file.name, list(file.read_bytes())] for file in files]])


def download(page, control):
    with page.expect_download() as started:
        control.press("Enter")
    return started.value


def tab_to(page, text):
    for _ in range(20):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.id || document.activeElement.textContent") == text:
            return page.locator(":focus")
    raise AssertionError(f"the keyboard does not reach {text}")


def test_dropped_files_get_verdicts_and_findings_beside_their_lines(page, samples):
    drop(page, "check", [samples / name for name in ("good.pdf", "bad.xml", "junk.xml")])
    expect(page.get_by_role("heading", level=1)).to_have_text("1 of 3 certificates are valid")
    bad = page.get_by_role("region", name="bad.xml")
    expect(bad).to_contain_text("<script>alert(1)</script>")
    first = dcc.validate(samples / "bad.xml").errors[0]
    expect(bad.get_by_role("listitem").first).to_contain_text(first.message)
    expect(bad.locator("pre").first).to_have_text(f"{first.line}{first.source}")
    saved = download(page, page.get_by_role("button", name="Download PDF").first)
    assert (saved.suggested_filename, saved.path().read_bytes()) == (
        "EX-TABLE-1.pdf",
        (samples / "good.pdf").read_bytes(),
    )


def test_a_compensation_table_by_keyboard_alone(page, samples):
    with page.expect_file_chooser() as chooser:
        tab_to(page, "check").press("Space")
    chooser.value.set_files(samples / "axis.xml")
    with page.expect_navigation():
        tab_to(page, "Check").press("Enter")
    expect(page.frame_locator("iframe").locator("body")).to_contain_text(dcc.read(samples / "axis.xml").id)
    assert download(page, tab_to(page, "Download spreadsheet")).path().read_bytes() == dcc.export(
        samples / "axis.xml", format="xlsx"
    )
    tab_to(page, "Compensation table").press("Enter")
    tables = zipfile.ZipFile(download(page, tab_to(page, "Download table")).path())
    assert tables.read("x.comp") == dcc.compensate(samples / "axis.xml", format="linuxcnc").files["x.comp"]


def test_a_dropped_job_gives_its_certificate(page, samples):
    drop(page, "issue", list((samples / "job").iterdir()))
    for kind in ("xml", "pdf"):
        saved = download(page, page.get_by_role("link", name=f"Download {kind.upper()}"))
        assert saved.path().read_bytes() == (samples / f"good.{kind}").read_bytes()


def blank_of(page, name, folder):
    saved = download(page, page.get_by_role("link", name=f"Blank workbook for {name}"))
    saved.save_as(blank := folder / saved.suggested_filename)
    return blank


def test_a_blank_that_is_filled_in_gives_the_bytes_of_the_command(page, procedures, tmp_path, cli):
    filled = load_workbook(blank := blank_of(page, "multimeter", tmp_path))
    assert not filled.template
    for sheet in load_workbook(procedures / "multimeter.xlsx"):
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            if filled[sheet.title][cell.coordinate].value is None:
                filled[sheet.title][cell.coordinate] = cell.value
    filled.save(blank)
    drop(page, "issue", [blank])
    expect(page.get_by_role("region", name="The certificate")).to_contain_text("Conformity: pass No warnings")
    expect(page.frame_locator("iframe").locator("body")).to_contain_text("DC voltage")
    assert cli("issue", blank, "--procedures", procedures, "-o", tmp_path).status == 0
    for kind in ("XML", "PDF", "budgets"):
        saved = download(page, page.get_by_role("link", name=f"Download {kind}"))
        assert saved.path().read_bytes() == (tmp_path / saved.suggested_filename).read_bytes()


def test_an_empty_blank_gets_the_cells_to_fill_in(page, tmp_path):
    drop(page, "issue", [blank_of(page, "table", tmp_path)])
    expect(page.get_by_role("alert")).to_contain_text("table.xlsx, sheet Job, cell B4: certificate.id")


def test_a_job_without_its_readings_says_what_is_missing(page, samples):
    drop(page, "issue", [samples / "job/job.toml", samples / "job/lab.toml"])
    expect(page.get_by_role("alert")).to_contain_text("there is no file 'results.csv'")


def test_the_start_page_fits_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.set_viewport_size({"width": 1200, "height": 700})
