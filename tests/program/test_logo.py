"""A logo on the title page or beside the masthead, in each format."""

import io
from pathlib import Path

import numpy
import pytest
from PIL import Image
from support import pages_of, pdflatex, refused, run, tool, write

TABLE = "[table a]\nkind = saturated\nt = 10:100:10\n"


def crest(kind):
    """Red over blue, twice as wide as high; the PNG's right half is clear."""
    picture = Image.new("RGBA", (240, 120), (0, 0, 0, 0 if kind == "png" else 255))
    picture.paste((255, 0, 0, 255), (0, 0, 120, 60))
    picture.paste((0, 0, 255, 255), (0, 60, 120, 120))
    saved = io.BytesIO()
    (picture if kind == "png" else picture.convert("RGB")).save(saved, kind)
    return saved.getvalue()


def patch(pixels, colour):
    rows, columns = (abs(pixels - colour).max(axis=2) < 40).nonzero()
    return columns.min(), rows.min(), columns.max() + 1, rows.max() + 1


@pytest.mark.parametrize("form", ["pdf", "tex", "svg"])
@pytest.mark.parametrize("kind, matter", [("png", "title"), ("jpeg", "none"), ("png", "none")])
def test_the_logo_is_drawn(kind, matter, form):
    Path("house").mkdir()
    Path("house/my crest.img").write_bytes(crest(kind))
    write("house/b.ini", f"[book]\nlogo = my crest.img\nmatter = {matter}\n"
                         f"title = {'Steam Tables ' * 9}\n{TABLE}")
    run("book", "house/b.ini", "-f", form, "-o", ".")
    if form == "tex":
        pdflatex(Path("b.tex").resolve())
    pdf = "latex.pdf" if form == "tex" else "b.pdf"
    if form == "svg":
        tool("rsvg-convert", "-d", 144, "-p", 144, "b-1.svg", "-o", "page.png")
    else:
        tool("pdftoppm", "-r", 144, "-l", 1, "-singlefile", "-png", pdf, "page")
    pixels = numpy.array(Image.open("page.png").convert("RGB"), int)
    left, top, right, middle = patch(pixels, (255, 0, 0))
    assert patch(pixels, (0, 0, 255)) == pytest.approx(
        (left, middle, right, 2 * middle - top), abs=3
    )
    assert right - left == pytest.approx(2 * (middle - top), abs=5) and right - left > 60
    beside = pixels[top + 4:2 * middle - top - 4, right + 4:2 * right - left - 4]
    assert beside.min() > 250 if kind == "png" else beside.max() < 30
    for word in [] if form == "svg" else pages_of(pdf)[0][2]:
        assert 2 * word.right < left or 2 * word.top > 2 * middle - top


def flipped(data, at):
    return data[:at] + bytes([data[at] ^ 1]) + data[at + 1:]


@pytest.mark.parametrize("data, words", [
    (crest("png")[:-20], "damaged"), (flipped(crest("png"), 100), "damaged"),
    (crest("jpeg")[:-300], "damaged"), (crest("jpeg")[:2], "damaged"),
    (crest("gif"), "neither PNG nor JPEG"), (b"", "neither PNG nor JPEG")], ids=range(6))
def test_a_damaged_logo_is_a_message(data, words):
    Path("crest.png").write_bytes(data)
    message = refused("book", write("b.ini", f"[book]\nlogo = crest.png\n{TABLE}"))
    assert "b.ini:2: the logo crest.png" in message and words in message
    assert not Path("output").exists()


def test_a_large_logo_is_reduced_or_refused():
    Image.new("L", (4000, 2000), 90).save("large.png")
    run("book", "pocket", "--logo", "large.png", "-f", "pdf")
    listed = tool("pdfimages", "-list", "output/pocket.pdf").splitlines()[2].split()
    assert listed[3:6] == ["1000", "500", "gray"] and len(pages_of("output/pocket.pdf")) == 2
    Image.new("1", (6000, 5000)).save("huge.png")
    assert "limit of 25 million" in refused("book", "pocket", "--logo", "huge.png")
