"""Pages: nothing overlaps or leaves the margins, and users' text stays text."""

import random
import re
import shutil
from pathlib import Path

import pytest
from support import BOOKS, pages_of, pdflatex, refused, run, table, text_of, tool, write

SATURATED = "p v_f v_g v_fg rho_f rho_g u_f u_fg u_g h_f h_fg h_g s_f s_fg s_g cp_f cp_g cv_f w_g viscosity_f kinematic_viscosity_g " \
            "conductivity_f prandtl_g q total_heat external_heat dpdt surface_tension p[psig] h_g[kWh/lb] basis".split()
STATES = "v rho u h s cp cv w viscosity kinematic_viscosity conductivity prandtl joule_thomson isentropic_exponent superheat phase".split()
FONTS = Path("/usr/share/fonts/truetype/dejavu")
TABLE = "[table a]\nkind = saturated\nt = 10:100:10\n"


def assert_well_set(pdf, margin=25):
    for number, (width, height, words) in enumerate(pages_of(pdf), 1):
        words.sort(key=lambda word: word.top)
        for i, word in enumerate(words):
            assert margin <= word.left and word.right <= width - margin and margin <= word.top and word.bottom <= height - margin, (number, word)
            for other in words[i + 1:]:
                if other.top >= word.bottom - 0.05:
                    break
                assert min(word.right, other.right) - max(word.left, other.left) < 0.05, (number, word, other)
            if re.fullmatch(r"−?\d+\.\d\d+", word.text) and word.right - word.left > word.bottom - word.top:
                assert word.bottom - word.top > 1.01 * 7 - 0.02, (number, word)


@pytest.mark.parametrize("book", BOOKS)
def test_built_in_books(library, book):
    assert_well_set(library / book / f"{book}.pdf", margin=29)


@pytest.mark.parametrize("seed", range(36))
def test_random_columns_and_paper(seed):
    choose = random.Random(seed)
    if seed % 2:
        columns = ["t", *choose.sample(SATURATED, choose.randint(1, len(SATURATED)))]
        grids = ["saturated", "--t", "triple, 5:370:5, critical degC"]
    else:
        columns = choose.sample(STATES, choose.randint(1, 9))
        grids = [choose.choice(["superheated", "compressed", "single-phase"]), "--p", "0.01, 1, 10, 22.064, 80 MPa", "--t", "0:800:20 degC"]
    paper = choose.choice(["a4", "a5", "letter", "6 x 9 in", "11 x 8.5 in", f"{choose.randint(115, 300)} × {choose.randint(150, 300)} mm"])
    arguments = [*grids, "--columns", ",".join(columns), "--paper", paper, "--style", ["modern", "peabody", "goodenough"][seed % 3],
                 "--units", choose.choice(["si", "us", "metric"]), *choose.choice([[], [], ["--digits", "8"], ["--digits", "full"]])]
    run("table", *arguments, "-o", "table.pdf")
    assert_well_set("table.pdf")
    printed = {word.text.replace("−", "-") for _, _, words in pages_of("table.pdf") for word in words}
    assert {cell for row in table(*arguments) for cell in row.values() if cell} <= {word.strip("()") for word in printed}
    if seed < 12:
        run("table", *arguments, "-o", "table.tex")
        pdflatex(Path("table.tex").resolve())
        assert len(pages_of("latex.pdf")) == len(pages_of("table.pdf"))


@pytest.mark.parametrize("book, style, paper", [("modern-si", "peabody", "a5"), ("peabody", "modern", "a5"), ("goodenough", "modern", "letter"), ("exam", "goodenough", "5 x 7 in")])
def test_any_model_prints_in_any_style(book, style, paper):
    run("book", book, "--style", style, "--paper", paper, "--decimal-comma", "-f", "pdf,tex")
    assert_well_set(f"output/{book}.pdf")
    pdflatex(Path(f"output/{book}.tex").resolve())


def test_daggers_keep_their_note_when_a_sound_block_follows():
    run("table", "entropy", "--model", "goodenough", "--p", "2000, 1800, 100, 50", "--s", "1, 1.1", "-o", "t.pdf")
    assert len(pages_of("t.pdf")) == 1 and text_of("t.pdf").count("Conjecture") == 1


def test_margins_mirror():
    run("table", "saturated", "--t", "1:300:1", "-o", "t.pdf")
    (width, _, odd), (_, _, even) = pages_of("t.pdf")[:2]
    assert min(word.left for word in odd) == pytest.approx(width - max(word.right for word in even), abs=0.5)
    assert min(word.left for word in odd) > min(word.left for word in even) + 10


@pytest.mark.parametrize("title", ["A & B % $ # _ { } \\ ~ ^ <>|", "Vapeur saturée, Größe, Łódź", "Πίνακες ατμού", "Таблицы пара", "@BODY@ $x_1$ [a] -- \\input{x}"])
def test_titles_come_out_as_typed(title):
    write("b.ini", f"[book]\ntitle = {title}\nauthor = {title}\n[preface]\n1 = {title}\n{TABLE}title = {title}\nnote = {title}\n")
    run("book", "b.ini", "-f", "pdf")
    assert text_of("output/b.pdf").count(title) >= 5 and title in tool("pdfinfo", "output/b.pdf")
    if title[0] in "ΠТ":
        assert "lualatex" in run("book", "b.ini").stderr
    else:
        run("book", "b.ini", "-f", "tex")
        pdflatex(Path("output/b.tex").resolve())
        assert not title.isascii() or title.replace(" ", "") in text_of("output/latex.pdf").replace(" ", "")


def test_latex_sets_or_refuses_every_latin_letter():
    letters = [chr(code) for code in range(0xA1, 0x180)]
    fragment = ["table", "saturated", "--t", "10", "--fragment", "--title"]
    accepted = [letter for letter in letters if not run(*fragment, f"a{letter}", status=(0, 2)).stderr]
    assert set("éßøłőč") <= set(accepted)
    run("table", "saturated", "--t", "10", "--note", " ".join(accepted), "-o", "t.tex")
    pdflatex(Path("t.tex").resolve())


def test_a_character_that_no_face_has_is_named():
    assert re.search(r"b.ini:2: .*蒸 \(U\+84B8\)", refused("book", write("b.ini", f"[book]\ntitle = 蒸気\n{TABLE}")))
    assert not Path("output").exists()


def test_a_long_title_is_wrapped():
    run("book", write("b.ini", f"[book]\ntitle = {'Steam ' * 30}{'x' * 150}\npaper = a5\n{TABLE}title = {'Water ' * 40}\n"))
    assert_well_set("output/b.pdf")
    pdflatex(Path("output/b.tex").resolve())


@pytest.mark.parametrize("arguments", [["saturated", "--t", "0:370:5"], ["superheated", "--p", "1,2", "--t", "200:400:50", "--decimal-comma"]])
def test_a_fragment_goes_into_ones_own_document(arguments):
    fragment = run("table", *arguments, "-f", "tex", "--fragment").stdout
    assert fragment.count("\\begin{longtable}") == 1
    write("part.tex", fragment)
    packages = re.search(r"\\usepackage\{.*\}", fragment)[0]
    pdflatex(Path(write("own.tex", f"\\documentclass{{article}}{packages}\\begin{{document}}\\input{{part}}\\end{{document}}")).resolve())
    assert re.search("2792.06|2828,27", text_of("latex.pdf").replace(" ", ""))


def test_a_users_own_style_font_and_template():
    Path("house").mkdir()
    shutil.copy(FONTS / "DejaVuSans.ttf", "house/mine.ttf")
    style = run("init", "--style", "modern").stdout.replace("CharisSIL-Regular.ttf", "mine.ttf").replace("rules = open", "rules = boxed")
    write("house/style.ini", style + "[headings]\nh_fg = Verdampfung | $Δh_v$ | Wärme\n[units]\nMPa = N/mm²\n")
    write("house/preamble.tex", run("init", "--latex", "preamble").stdout + "% ours @TITLE@\n")
    run("book", write("house/b.ini", f"[book]\ntitle = Dampf\nstyle = style.ini\ntemplates = .\n{TABLE}"))
    assert "DejaVuSans" in tool("pdffonts", "output/b.pdf") and "% ours Dampf" in Path("output/b.tex").read_text()
    assert all(word in text_of("output/b.pdf") for word in ["Verdampfung", "Wärme", "N/mm²"])
    assert_well_set("output/b.pdf")


@pytest.mark.parametrize("seed", range(12))
def test_a_damaged_font_is_a_message(seed):
    choose = random.Random(seed)
    font = bytearray((FONTS / "DejaVuSerif.ttf").read_bytes())
    if seed % 2:
        del font[choose.choice([0, 3, 40, choose.randrange(len(font))]):]
    for _ in range(0 if seed % 2 else 20):
        font[choose.randrange(len(font))] ^= 0xFF
    Path("bad.ttf").write_bytes(font)
    write("style.ini", "[style]\nregular = bad.ttf\n")
    assert "style.ini:2: the font bad.ttf cannot be used" in refused("table", "saturated", "--t", "10", "--style", "style.ini", "-o", "t.pdf")


@pytest.mark.parametrize("kind", ["mollier", "ts"])
@pytest.mark.parametrize("flags", [[], ["--units", "us", "--paper", "a5"], ["--model", "goodenough"], ["--model", "iapws95", "--units", "si-bar"]])
def test_charts(kind, flags):
    run("chart", kind, *flags, "-o", "chart.pdf")
    assert_well_set("chart.pdf")
    text = text_of("chart.pdf").replace(" ", "")
    assert "saturatedvapor" in text and "80%" in text and len(re.findall("MPa|psia|bar", text)) >= 8
    assert len(tool("pdfimages", "-list", "chart.pdf").splitlines()) == 2


def test_the_page_names_the_barometer_and_uses_a_decimal_comma():
    run("table", "saturated", "--p", "-5, 0 psig", "--barometer", "29 inHg", "--decimal-comma", "--columns", "p,p[inHg]", "-o", "t.pdf")
    assert all(words in text_of("t.pdf") for words in ["barometer of 29 inHg", "29,000", "−5"])
