"""What a publisher looks for: the order of the matter, full pages, notices, tabs and symbols."""

import re
from pathlib import Path

import iapws
import numpy
import pytest
from PIL import Image
from support import (BOOKS, ROOT, front_pages, pages_of, pdflatex, rows_of, run, table, text_of,
                     tool, write)


def texts_of(pdf):
    return [" ".join(page.split()) for page in tool("pdftotext", "-raw", pdf, "-").split("\f")[:-1]]


def picture(pdf, page, dpi):
    tool("pdftoppm", "-gray", "-r", dpi, "-f", page, "-l", page, "-singlefile", pdf, "page")
    return numpy.array(Image.open("page.pgm")) < 128


@pytest.mark.parametrize("book", BOOKS)
def test_the_tables_begin_by_leaf_seven(library, book):
    pdf = library / book / f"{book}.pdf"
    assert front_pages(pdf) <= 6
    assert re.search(r"(?i)Table (1|I|A-4)\b", texts_of(pdf)[front_pages(pdf)])


def test_constants_stand_at_the_back_under_their_symbols(library):
    text = text_of(library / "goodenough/goodenough.pdf")
    order = [
        text.index(words)
        for words in [
            "Table A3. Heat: the Rivals",
            "METHOD AND CONSTANTS",
            "log D 7.6088020−10 equation (A) restored",
            "THE FORMULATIONS SHOWN FOR COMPARISON",
            "Region 1 is the liquid",
        ]
    ]
    assert order == sorted(order) and not re.search("sat_|log_|region1", text)
    assert "C0,1" in text_of(library / "ifc67/ifc67.pdf").replace(" ", "")


@pytest.mark.parametrize("book", ["goodenough", "modern-si", "modern-us", "keenan1969", "textbook"])
def test_pages_of_superheat_are_full(library, book):
    pdf = library / book / f"{book}.pdf"
    pages = [page for page, text in zip(pages_of(pdf), texts_of(pdf))
             if re.search(r"Table (3|A-6)\.? Superheated", text) and "specific volume;" in text]
    assert len(pages) > 4
    for _, height, words in pages[:-1]:
        assert sorted(word.bottom for word in words)[-2] > 0.78 * height


def test_a_notice_stands_once_in_front_and_once_under_each_table(library):
    pdf = library / "peabody/peabody.pdf"
    pages = texts_of(pdf)
    told = [i for i, text in enumerate(pages) if "specific heats of water, J and" in text]
    opening = [i for i, text in enumerate(pages) if re.search(r"TABLE I+\. SATURATED", text)]
    assert len(told) == 4 and told[0] < front_pages(pdf) and told[1:] == opening
    assert "Ammonia, Sulphur dioxide: History, not design data" in pages[-1 - next(
        i for i, text in enumerate(reversed(pages)) if "PRESSURES OF OTHER" in text)]
    assert "large one, or kilocalorie" in " ".join(pages[:front_pages(pdf)])


def test_a_lone_table_explains_its_calories():
    for units, told in [("french", True), ("us", False)]:
        run(
            "table",
            "saturated",
            "--model",
            "peabody",
            "--units",
            units,
            "--t",
            "100",
            "-o",
            "t.pdf",
        )
        assert ("kilocalorie" in text_of("t.pdf")) == told


def test_the_thumb_index_steps_down_the_fore_edge(library):
    pdf = library / "modern-si/modern-si.pdf"
    tops = {}
    for page in (7, 8, 16, 23):
        ink = picture(pdf, page, 144)
        edge, spine = (ink[:, -2], ink[:, 1]) if page % 2 else (ink[:, 1], ink[:, -2])
        assert 40 < edge.sum() < 80 and not spine.any()
        tab = ink[edge][2:-2, -34:-2] if page % 2 else ink[edge][2:-2, 2:34]
        assert 0.005 < 1 - tab.mean() < 0.1, "its number is white on it"
        tops[page] = edge.argmax()
    assert tops[7] == tops[8] < tops[16] < tops[23]
    assert not picture(library / "exam/exam.pdf", 1, 36)[:, -2].any()
    run("book", "modern-si", "--style", write("s.ini", "[style]\nthumb_index = no\n"), "-f", "pdf")
    assert not picture("output/modern-si.pdf", 7, 36)[:, -2].any()


def test_the_symbol_v_has_a_round_foot():
    def foot(style):
        run("table", "superheated", "--p", "1", "--t", "300", "--columns", "v", "--style",
            write("s.ini", f"[style]\n{style}\n"), "-o", "t.pdf")
        word = next(word for word in pages_of("t.pdf")[0][2] if word.text == "v")
        box = [int(8 * edge) for edge in word[:4]]
        ink = picture("t.pdf", 1, 576)[box[1]:box[3], box[0]:box[2]]
        return ink[ink.any(axis=1)][-2].sum()

    assert foot("base = modern") > 1.5 * foot("round_v = no")


def test_the_degree_sign_stands_close_to_its_letter():
    run(
        "table",
        "saturated",
        "--t",
        "100",
        "--style",
        "goodenough",
        "--columns",
        "t,h_g",
        "-o",
        "t.pdf",
    )
    word = next(word for word in pages_of("t.pdf")[0][2] if word.text == "°C")
    box = [int(8 * edge) for edge in word[:4]]
    columns = picture("t.pdf", 1, 576)[box[1]:box[3], box[0]:box[2]].any(axis=0).nonzero()[0]
    assert 1 < numpy.diff(columns).max() < 0.16 * (box[3] - box[1])


def errata(grid, *flags):
    write("b.ini", f"[book]\nmodel = goodenough\n[table a]\nkind = saturated\nt = {grid}\n"
                   "columns = t, p, h_g\n[table b]\nkind = saturated\nt = 300\ncolumns = t, p\n")
    run("diff", "b.ini", *flags, "-o", "e.pdf", status=1)
    return texts_of("e.pdf")


def test_errata_open_with_a_summary_and_list_the_old_figures():
    """The constant is added to every heat content, and the text gives 1151.58 at 212 °F."""
    first = errata("212, 300", "--set", "i0=949.37")[0]
    assert "Goodenough i0 948.37 Btu/lb 949.37 Btu/lb" in first
    assert "Table 1 Saturated Steam 2 Table 2 Saturated Steam 0" in first
    assert re.search(r"Table 1 212 °F i ?″ 1151.58 1152.58", first)


def test_errata_have_only_what_moves_with_the_old_figure_under_the_new():
    pages = errata("100:400:1", "--set", "i0=949.37")
    assert "Table 1 Saturated Steam 301" in pages[0] and "Table 2." not in " ".join(pages[1:])
    words = [word for _, _, page in pages_of("e.pdf")[1:] for word in page]
    new, old = ([word for word in words if word.text == text][0] for text in ("1152.58", "1151.58"))
    assert abs(new.left - old.left) < 1 and 5 < old.top - new.top < 10
    assert "14.697" in " ".join(pages)
    pages = errata("100:700:50", "--set", "latent_n=0.3", "--set", "diameter_0=64.9")
    assert "650" in pages[1] and not re.search(r"\b(100|550)\b", pages[1])
    assert "IAPWS-IF97 takes the place of Goodenough" in errata("212", "--model", "if97")[0]


def test_errata_are_never_much_longer_than_the_book(library):
    run("diff", "goodenough", "-o", "e.pdf")
    assert len(texts_of("e.pdf")) == 1 and "No printed cell changes" in text_of("e.pdf")
    for book, change in [("goodenough", "--set=J=778.17"), ("keenan1969", "--model=if97")]:
        run("diff", book, change, "-o", "e.pdf", status=1)
        assert len(texts_of("e.pdf")) <= 1.15 * len(texts_of(library / book / f"{book}.pdf"))


def test_errata_tell_of_a_step_that_opens_and_a_check_that_fails():
    """At 212 °F the heat of the liquid is 180 from below, and i″ − r from above."""
    first = errata("212, 300", "--set", "i0=950.17")[0]
    assert "opens a step at 212 °F" in first and "a step of 1.0 %" in first
    assert "fails its check" not in first
    assert "fails its check" in errata("212, 300", "--set", "i0=960")[0]
    run("check", "goodenough", "--set", "i0=960", status=1)
    run("diff", "textbook", "--set", "R=0.4616", "-o", "e.pdf", status=1)
    assert "opens a step" not in texts_of("e.pdf")[0]


@pytest.mark.parametrize("language", ["en", "de", "es", "fr"])
@pytest.mark.parametrize("book", ["peabody", "goodenough", "modern-si", "ifc67"])
def test_how_to_use_the_tables_takes_one_page(book, language):
    run("book", book, "--language", language, "-f", "pdf")
    pdf = f"output/{book}.pdf"
    front = [text for text in texts_of(pdf)[:front_pages(pdf)] if len(text) > 5]
    assert re.match("[ivx]* ?(how to use|zum gebrauch|cómo usar|mode d’emploi)", front[-1].lower())
    assert "CSV" not in " ".join(front)


def test_the_front_works_a_wet_state_and_gives_each_caution_once(library):
    def front(book):
        pdf = library / book / f"{book}.pdf"
        return " ".join(texts_of(pdf)[:front_pages(pdf)])

    text = front("modern-si")
    celsius, heat = re.search(r"0\.9 at (\d+) °C.*? = ([\d.]+) kJ/kg", text).groups()
    assert float(heat) == pytest.approx(iapws.IAPWS97(T=int(celsius) + 273.15, x=0.9).h, abs=0.02)
    assert "datum is the liquid at the triple point" in text and "Usual error" not in text
    assert front("peabody").count("not design data") == 1
    assert "without sight of the standard" in front("ifc67")


def test_the_back_lists_just_the_works_that_it_cites(library):
    for book, wanted, unwanted in [("peabody", "Peabody, C. H. 1890", "IAPWS"),
                                   ("modern-si", "R10-06(2009). (Not seen.)", "Peabody")]:
        text, references = re.split("(?i)references(?= \\[1\\])",
                                    text_of(library / book / f"{book}.pdf"))
        cited = {number for group in re.findall(r"\[([\d, ]+)\]", text)
                 for number in group.split(", ")}
        assert cited == set(re.findall(r"\[(\d+)\]", references))
        assert wanted in references and unwanted not in references


def test_equations_are_numbered_and_a_long_list_repeats_its_title(library):
    text = text_of(library / "modern-si/modern-si.pdf")
    assert all(f"({number})" in text for number in range(1, 15))
    assert re.search(r"(?i)(part|region \d) \(continued\) Symbol Term Value", text)
    for method in (ROOT / "templates/methods").iterdir():
        assert not re.search(r"^= .*∑(?!_\{.*?\}\^)", method.read_text(), re.M), method


def test_coefficients_are_aligned_on_the_point(library):
    words = [word for _, _, page in pages_of(library / "modern-si/modern-si.pdf") for word in page]
    first, second = ([word for word in words if word.text == text][0]
                     for text in ("0.14632971213167", "−0.84548187169114"))
    assert first.right == pytest.approx(second.right, abs=0.05)


def test_intervals_that_interpolate_badly_are_marked():
    """Only near the critical point, and with the note on that page alone."""
    run("table", "saturated", "--t", "100:370:2", "--columns", "t,h_fg", "-o", "t.pdf")
    assert ["A diamond marks" in text for text in texts_of("t.pdf")] == [False, False, True]
    source = run("table", "saturated", "--t", "100:370:2", "--columns", "t,h_fg", "-f",
                 "tex").stdout
    marked = [int(t) for t in re.findall(r"diamond.*\n +(\d+) &", source, re.M)]
    assert marked and min(marked) > 340 and 370 in marked


def test_the_heads_of_a_table_are_alike(library):
    for book in ("textbook", "modern-si", "keenan1969"):
        pages = [text for text in texts_of(library / book / f"{book}.pdf") if "sat" in text
                 and re.search(r"Table (3|A-6) Superheated", text)]
        assert len({unit for text in pages for unit in re.findall(r"kJ/ ?\(kg·K\)", text)}) == 1


def test_the_textbook_has_rows_where_properties_change_fastest(library):
    rows = rows_of((library / "textbook/textbook-superheated.csv").read_text())
    assert {float(row["p"]) for row in rows if row["t"] in ("375", "425")} == {
        15, 17.5, 20, 25, 30, 35, 40, 50, 60}


@pytest.mark.parametrize("options, width", [("11pt, a4paper", 360), ("twocolumn", 470)])
@pytest.mark.parametrize("arguments", [
    ("saturated", "--t", "5:370:5"), ("saturated", "--t", "5:20:5", "--columns", "t,p,basis"),
    ("single-phase", "--p", "1, 2", "--t", "50:800:20", "--columns", "v,u,h,s,cp,viscosity,phase")])
def test_a_fragment_fits_the_line_that_it_is_given(options, width, arguments):
    run("table", *arguments, "--fragment", "-o", "my_steam.tex")
    source = Path(write("own.tex", f"\\documentclass[{options}]{{article}}"
                                   "\\usepackage{longtable,booktabs,dcolumn}\\begin{document}"
                                   "See \\ref{tab:my-steam}. \\input{my_steam} Then \\thetable."
                                   "\\end{document}")).resolve()
    pdflatex(source)
    assert "multiply defined" not in pdflatex(source)
    text = text_of("latex.pdf")
    assert "See 1." in text and "Then 1." in text and "Table 2" not in text
    printed = text.replace("−", "-").replace(" .", ".").replace(". ", ".").split()
    assert {cell for row in table(*arguments) for cell in row.values()} <= set(printed)
    for _, _, words in pages_of("latex.pdf"):
        assert max(word.right for word in words) - min(word.left for word in words) < width + 1
        if options == "twocolumn":
            crossing = [word for word in words if word.left < 306 < word.right]
            assert len(crossing) <= 1, "the folio alone"


def test_a_table_of_another_model_names_it():
    tables = "".join(f"[table {model}]\nkind = saturated\nmodel = {model}\nt = 100\n"
                     for model in ("if97", "nbs1984"))
    run("book", write("b.ini", tables), "-f", "pdf")
    text = text_of("output/b.pdf")
    assert "computed from IAPWS-IF97, unless a table names another" in text
    assert re.findall(r"From (IAPWS|the NBS)", text) == ["the NBS"]


def test_a_comparison_gives_the_advice_on_volumes_without_a_models_name(library):
    assert re.search(r"p ?· ?v or 1/v: a straight", text_of(library / "century/century.pdf"))


@pytest.mark.parametrize("paper, counts", [("a5", range(30, 140)), ("6 x 4 in", range(10, 60))])
def test_no_page_has_a_lone_row(paper, counts):
    """Tables of every length round the points where another page is needed. On the small paper,
    no change of the line spacing can hide the want of a rule."""
    for count in counts:
        run("table", "saturated", "--t", f"101:{100 + count}:1", "--columns", "t,h_g", "--paper",
            paper, "-o", "t.pdf")
        rows = [sum(bool(re.fullmatch(r"2\d{3}\.\d\d", word.text)) for word in words)
                for _, _, words in pages_of("t.pdf")]
        assert sum(rows) == count and min(rows) >= 3, (count, rows)


def test_a_fragment_has_its_rows_in_groups_of_five():
    source = run("table", "saturated", "--t", "1:17:1", "--columns", "t,p", "--fragment").stdout
    body = source[source.index("\\endfoot"):source.rindex("\\end{longtable}")]
    assert [group.count("\\\\\n") for group in body.split("\\addlinespace")] == [5, 5, 5, 2]
