"""Files for the press: bleed, signatures, booklets, black ink and PDF/A. And other scripts."""
import re
import shutil
import subprocess
from pathlib import Path

import numpy
import pytest
from PIL import Image

from support import BOOKS, pages_of, pdflatex, refused, run, text_of, tool, write

MM = 72 / 25.4
TABLE = "[table a]\nkind = saturated\nt = 10:100:10\n"


def boxes(pdf):
    return {name: [float(side) for side in sides.split()]
            for name, sides in re.findall(r"^(\w+)Box:(.*)", tool("pdfinfo", "-box", pdf), re.M)}


def picture(pdf, page):
    tool("pdftoppm", "-r", 144, "-f", page, "-l", page, "-png", "-singlefile", pdf, "page")
    return numpy.array(Image.open("page.png").convert("RGB")).astype(int)


def texts(pdf):
    return [" ".join(page.split()) for page in tool("pdftotext", "-raw", pdf, "-").split("\f")[:-1]]


def test_a_bleed_has_its_boxes_its_crop_marks_and_the_tabs_in_it(library):
    run("book", "modern-si", "--bleed", "3mm", "-f", "pdf")
    pdf = "output/modern-si.pdf"
    found = boxes(pdf)
    left, bottom, right, top = found["Trim"]
    assert [right - left, top - bottom] == pytest.approx([210 * MM, 297 * MM], abs=0.02)
    assert found["Bleed"] == pytest.approx(
        [left - 3 * MM, bottom - 3 * MM, right + 3 * MM, top + 3 * MM], abs=0.02)
    assert found["Media"][2] > found["Bleed"][2] + 10
    plain = library / "modern-si/modern-si.pdf"
    assert text_of(pdf).replace(" ", "") == text_of(plain).replace(" ", "")
    ink = picture(pdf, 7).min(2) < 250
    assert ink[4, round(2 * left) - 1:round(2 * left) + 2].any()
    tab = numpy.flatnonzero(ink[200:-200, round(2 * (right + 3 * MM)) - 2])
    assert len(tab) > 20 and not ink[200:-200, round(2 * (right + 3 * MM)) + 2].any()


def test_a_signature_is_filled_with_blank_pages(library):
    plain = texts(library / "textbook/textbook.pdf")
    run("book", "textbook", "--signature", "12", "-f", "pdf,tex")
    assert len(plain) % 12 and texts("output/textbook.pdf") == plain + [""] * (-len(plain) % 12)
    pdflatex(Path("output/textbook.tex"))
    assert len(texts("output/latex.pdf")) == len(texts("output/textbook.pdf"))


@pytest.mark.parametrize("flags, order", [
    (["--booklet"], [12, 1, 2, 11, 10, 3, 4, 9, 8, 5, 6, 7]),
    (["--booklet", "yes", "--signature", "4"], [4, 1, 2, 3, 8, 5, 6, 7, 12, 9, 10, 11])])
def test_a_booklet_folds_into_order(flags, order):
    book = write("b.ini", "[book]\nmatter = none\npaper = a5\n" + "".join(
        f"[chart c{page}]\nkind = pv\ntitle = leaf{page}\n" for page in range(1, 11)))
    run("book", book, *flags, "-f", "pdf")
    found = []
    for width, _, words in pages_of("output/b.pdf"):
        assert width == pytest.approx(296 * MM, abs=0.1)
        for on_right in (False, True):
            found.append({word.text for word in words if word.text.startswith("leaf")
                          and (word.left > width / 2) == on_right})
    assert found == [{f"leaf{page}"} if page <= 10 else set() for page in order]


def test_black_ink_has_no_color_and_tells_its_lines_apart():
    Image.new("RGB", (40, 40), "red").save("logo.png")
    book = write("b.ini", "[book]\nink = black\nmatter = none\nlogo = logo.png\n[chart mollier]\n")
    run("book", book, "-f", "pdf,svg")
    assert numpy.ptp(picture("output/b.pdf", 1), axis=2).max() == 0
    dashes = set(re.findall(r'stroke-dasharray="(.*?)"', Path("output/b-1.svg").read_text()))
    assert len(dashes) == 3  # isotherms, qualities and volumes; the isobars are solid
    run("diff", "pocket", "--set", "R=0.4616", "--ink", "black", "-o", "e.pdf", status=1)
    assert numpy.ptp(picture("e.pdf", 2), axis=2).max() == 0


@pytest.mark.parametrize("flags, words", [
    (["--bleed", "3"], "no unit"), (["--bleed", "-3 mm"], "from 0"), (["--bleed", "3 m"], "from 0"),
    (["--signature", "0"], "such as 16"), (["--signature", "2.5"], "such as 16"),
    (["--signature", "6", "--booklet"], "multiple of 4"), (["--ink", "blue"], "black")])
def test_what_a_printer_could_not_use_is_refused(flags, words):
    assert words in refused("book", "pocket", *flags)


@pytest.mark.judge
def test_an_archive_is_valid_pdf_a():
    Image.new("RGB", (40, 40), "red").save("logo.png")
    for book in BOOKS[:2] + ["textbook", "reheat"]:
        run("book", book, "--archive", "-f", "pdf")
    run("book", "exam", "--archive", "--booklet", "--bleed", "3 mm", "--logo", "logo.png",
        "--language", "de", "-f", "pdf")
    run("book", "pocket", "-f", "pdf")
    verdicts = subprocess.run([shutil.which("verapdf"), "--flavour", "2u", "--format", "text",
                               *sorted(Path("output").iterdir())], capture_output=True, text=True)
    assert re.findall(r"^(PASS|FAIL) .*/(\w+)\.pdf", verdicts.stdout, re.M) == [
        ("PASS", "exam"), ("PASS", "goodenough"), ("PASS", "peabody"), ("FAIL", "pocket"),
        ("PASS", "reheat"), ("PASS", "textbook")]


TITLES = ["Πίνακες ατμού", "Таблицы водяного пара"]


@pytest.mark.parametrize("title", TITLES)
def test_a_title_in_another_script_names_its_engine(title):
    done = run("book", write("b.ini", f"[book]\ntitle = {title}\n{TABLE}"))
    assert "lualatex" in done.stderr and title in text_of("output/b.pdf")
    assert Path("output/b.tex").read_text().startswith("% !TEX program = lualatex")


@pytest.mark.judge
@pytest.mark.parametrize("title", TITLES)
@pytest.mark.parametrize("templates", ["", f"templates = {Path(__file__).parent / 'released'}\n"])
def test_lualatex_sets_it(title, templates):
    run("book", write("b.ini", f"[book]\ntitle = {title}\n{templates}{TABLE}title = {title}, α\n"
                               "[chart ts]\n"), "-f", "tex")
    subprocess.run(["lualatex", "-interaction=nonstopmode", "-halt-on-error", "b.tex"],
                   cwd="output", check=True, capture_output=True)
    assert text_of("output/b.pdf").count(title) >= 3
