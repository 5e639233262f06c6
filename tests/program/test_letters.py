"""Letters of any alphabet: their capitals, their accents and their shapes."""

import base64
import io
import json
import unicodedata
from pathlib import Path

import pytest
from fontTools.ttLib import TTFont
from seeing import Page, area, middle
from support import pages_of, refused, run, text_of, tool, write

FONTS = Path("/usr/share/fonts/truetype")
TABLE = ["table", "saturated", "--t", "10", "-o", "t.pdf"]


@pytest.mark.parametrize("title, caption", [
    ("Таблиці пари, ґанок, є", "ТАБЛИЦІ ПАРИ, ҐАНОК, Є"), ("Größe", "GRÖSSE"),
    ("Ķīmija și ÿ", "ĶĪMIJA ȘI Ÿ"), ("Πίνακες", "ΠΊΝΑΚΕΣ"), ("Density ρ, µm", "DENSITY ρ, µM")])
def test_a_caption_in_capitals(title, caption):
    run(*TABLE, "--style", "peabody", "--title", title)
    assert f"{caption}." in text_of("t.pdf")


@pytest.mark.parametrize("typed", [unicodedata.normalize("NFD", "Nhiệt độ, țară, ΐ, ǖ, ї"),
                                   "Nhiê\u0323t đo\u0302\u0323, țară, ΐ, ǖ, ї"])
def test_letters_and_marks_are_joined(typed):
    run(*TABLE, "--title", typed)
    assert "Nhiệt độ, țară, ΐ, ǖ, ї" in tool("pdfinfo", "t.pdf")


def shapes(font, names):
    """Each glyph's points, with all its components in their places."""
    return [(list(font["glyf"][name].getCoordinates(font["glyf"])[0]), font["hmtx"][name])
            for name in names]


def embedded(pdf):
    """The shapes of the glyphs in the PDF's fonts."""
    objects = json.loads(tool("qpdf", "--json", "--json-stream-data=inline", pdf))["qpdf"][1]
    streams = [item["stream"] for item in objects.values() if "stream" in item]
    fonts = [TTFont(io.BytesIO(base64.b64decode(stream["data"])), checkChecksums=2)
             for stream in streams if "/Length1" in stream["dict"]]
    for font in fonts:
        font.setGlyphOrder([f"glyph{i}" for i in range(font["maxp"].numGlyphs)])
    return [shape for font in fonts for shape in shapes(font, font.getGlyphOrder())]


def style_with(font):
    font.save("own.ttf")
    return ["--style", write("own.ini", "[style]\nregular = own.ttf\nbold = own.ttf\n")]


@pytest.mark.parametrize("face", ["charis/CharisSIL-Regular.ttf", "dejavu/DejaVuSerif.ttf",
                                  "fonts-oldstandard/OldStandard-Italic.ttf"])
def test_every_built_letter_keeps_all_its_parts(face):
    font = TTFont(FONTS / face)
    built = {chr(code): name for code, name in font.getBestCmap().items()
             if font["glyf"][name].isComposite() and chr(code).isalpha()
             and unicodedata.is_normalized("NFC", chr(code))}
    run(*TABLE, "--style", write("own.ini", f"[style]\nregular = {FONTS / face}\n"),
        "--note", " ".join(built))
    found = embedded("t.pdf")
    assert len(built) > 100 and all(shape in found for shape in shapes(font, built.values()))
    assert set(built) <= set(text_of("t.pdf"))


def test_a_letter_built_of_built_letters_is_drawn_whole():
    run(*TABLE, "--title", "Έ Ε")
    page = Page("t.pdf")
    words = [max((word for word in page.words if word.text == text), key=middle) for text in "ΈΕ"]
    accented, plain = (page.ink[area(word)].sum() for word in words)
    assert accented > plain > 500


@pytest.mark.parametrize("name", ["My Own Face", "a/b(c)#d%e", "Шрифт"])
def test_any_name_of_a_font_makes_a_sound_pdf(name):
    font = TTFont(FONTS / "dejavu/DejaVuSerif.ttf")
    font["name"].removeNames(nameID=6)
    font["name"].setName(name, 6, 3, 1, 0x409)
    run(*TABLE, *style_with(font))
    assert "No syntax or stream encoding errors" in tool("qpdf", "--check", "t.pdf")
    assert "Saturated Steam" in text_of("t.pdf")


def test_a_font_that_forbids_embedding_is_refused():
    font = TTFont(FONTS / "dejavu/DejaVuSerif.ttf")
    font["OS/2"].fsType = 2
    assert "licence forbids embedding" in refused(*TABLE, *style_with(font))


def test_a_letter_built_of_itself_is_refused():
    font = TTFont(FONTS / "dejavu/DejaVuSerif.ttf", recalcBBoxes=False)
    font["glyf"]["eacute"].components[0].glyphName = "eacute"
    assert "built of itself" in refused(*TABLE, *style_with(font), "--title", "é")


def test_text_is_kerned_and_figures_are_not():
    font = TTFont(FONTS / "dejavu/DejaVuSerif.ttf")
    del font["GPOS"]
    font["kern"].kernTables[0].kernTable = {
        pair: -300 for pair in [("A", "V"), ("one", "one"), ("one", "period"), ("A", "one")]}
    run(*TABLE, *style_with(font), "--title", "AV VA 11 00 1. 0. A1 A0")
    width = {word.text: word.right - word.left
             for word in sorted(pages_of("t.pdf")[0][2], key=middle) if 60 < word.top < 75}
    assert width["VA"] - width["AV"] == pytest.approx(12 * 300 / 2048, abs=0.02)
    assert [width[a] - width[b] for a, b in [("11", "00"), ("1.", "0."), ("A1", "A0")]] == (
        pytest.approx([0] * 3, abs=0.001))


def test_the_old_face_is_kerned():
    run(*TABLE, "--style", "goodenough", "--note", "AVAVAV AAAVVV")
    width = {word.text: word.right - word.left for word in pages_of("t.pdf")[0][2]}
    assert width["AVAVAV"] < width["AAAVVV"] - 1


def test_the_pocket_card_is_small(library):
    assert (library / "pocket/pocket.pdf").stat().st_size < 80000


@pytest.mark.parametrize("encoding, title", [
    ("cp1252", bytes(sorted({*range(0x80, 0x100)} - {0x81, 0x8D, 0x8F, 0x90, 0x9D, 0xA0})).decode(
        "cp1252")), *((encoding, "é€𝜌😀") for encoding in ["utf-16", "utf-16-be", "utf-32"])])
def test_every_character_of_an_encoding_is_read(encoding, title):
    text = f"[table a]\nkind = saturated\nt = 1\ntitle = {title}\n"
    Path("b.ini").write_bytes(text.encode(encoding))
    run("book", "b.ini", "-f", "text")
    assert Path("output/b-a.txt").read_text().splitlines()[0] == title
