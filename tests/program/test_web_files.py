"""The web page's PDFs and workbooks are the native program's."""
import io
import re
import shlex
import zipfile
from pathlib import Path

import openpyxl
import pytest
from browser import PAGE
from iapws import IAPWS97
from PIL import Image
from support import run

pytestmark = pytest.mark.unsanitized


def parts_of(workbook):
    """The text of each part, and its numbers, whose last bits are the C library's."""
    with zipfile.ZipFile(io.BytesIO(workbook)) as opened:
        whole = b"".join(name.encode() + opened.read(name) for name in opened.namelist())
    pieces = re.split(rb"<v>(-?\d[\d.E+-]*)</v>", whole)
    return pieces[::2], [float(number) for number in pieces[1::2]]


def assert_same_workbook(saved, name):
    (text, numbers), (native_text, native) = parts_of(saved), parts_of(Path(name).read_bytes())
    assert text == native_text and numbers == pytest.approx(native, rel=1e-8, abs=1e-9)


@pytest.mark.parametrize("command, name", [
    ("book exam", "exam.pdf"), ("book peabody --language de", "peabody.pdf"),
    ("book rankine", "rankine.pdf"), ("table saturated --t 0:100:5", "table.pdf"),
    ("chart ph --model r134a", "chart.pdf"), ("diff pocket --set R=0.4616", "diff.pdf")])
def test_a_pdf_is_the_programs_own(page, command, name):
    saved = page.open(command).saved("Save as PDF", name)
    run(*shlex.split(command), "-f", "pdf", "-o", "." if "book" in command else name, status=(0, 1))
    assert saved == Path(name).read_bytes()


@pytest.mark.parametrize("command, name", [
    ("book refrigerants -f xlsx", "refrigerants.xlsx"), ("table saturated --t 5:9:1 -o mine.xlsx",
                                                         "mine.xlsx")])
def test_a_workbook_is_the_programs_own(page, command, name):
    saved = page.open(command).saved("Save as XLSX", name)
    assert page.all("#result svg")
    run(*shlex.split(command), *(["-o", "."] if "book" in command else []))
    assert_same_workbook(saved, name)


def test_the_calculator_is_the_programs_own(page):
    page.open().go("Calculator").choose("Pressure", "p[psig]").choose("Units", "us")
    saved = page.saved("Save as XLSX", "steam.xlsx")
    run("calculator", "--units", "us", "--columns", "p[psig]", "-o", "steam.xlsx")
    assert_same_workbook(saved, "steam.xlsx")
    assert "cannot be written as" in page.open("calculator --model r134a").text()


def test_a_log_is_opened_from_a_workbook_and_saved_as_one(page):
    book = openpyxl.Workbook()
    for row in [["Pressure [bar]", "Temperature [C]"], *([10, 200 + i / 10] for i in range(3000))]:
        book.active.append(row)
    book.save("log.xlsx")
    page.open().go("Log").give("Drop a CSV or XLSX file on the page, or choose one", "log.xlsx")
    assert f"{IAPWS97(P=1, T=473.15).h:.2f}" in page.text() and "200.1" in page.text(".glimpse")
    saved = page.saved("Save as XLSX", "states.xlsx")
    run("states", "log.xlsx", "-o", "states.xlsx")
    assert_same_workbook(saved, "states.xlsx")


def test_a_logo_goes_into_the_book(page):
    Image.new("RGB", (40, 40), "red").save("crest.png")
    page.open("book pocket").give("Logo", "crest.png")
    assert re.search(r"^logo += crest.png$", page.value("Book file"), re.M)
    assert b"/Image" in page.saved("Save as PDF", "pocket.pdf")
    assert "logo" not in page.press("Remove the logo").settle().value("Book file")


def test_the_page_carries_the_licences():
    text = PAGE.read_text()
    assert all(name in text for name in ("Takeshi Kanno", "John McNamara", "Eric Biggers",
                                         "Mark Adler", "Expat maintainers"))
