"""The built-in books: what they hold, and that every format holds the same."""

import json
import re

import openpyxl
import pytest
from support import BOOKS, front_pages, pages_of, pdflatex, rows_of, run, snapshot, text_of, tool

every_book = pytest.mark.parametrize("book", BOOKS)


def rows(library, book, name):
    return rows_of((library / book / f"{book}-{name}.csv").read_text())


def column(table, name):
    return [float(row[name]) for row in table]


def test_the_grids_are_those_promised(library):
    assert column(rows(library, "peabody", "temperature"), "t") == list(range(32, 429))
    assert column(rows(library, "peabody", "pressure"), "p") == list(range(1, 337))
    assert column(rows(library, "peabody", "french"), "t") == list(range(221))
    assert column(rows(library, "modern-si", "temperature"), "t") == [0.01, *range(1, 374), 373.5, 373.946]
    assert column(rows(library, "goodenough", "temperature"), "t")[-1] == 706.3
    for book, hottest in [("goodenough", 1000), ("modern-si", 800), ("modern-us", 1472)]:
        table = rows(library, book, "superheated")
        assert len(set(column(table, "p"))) >= 60 and max(column(table, "t")) == hottest
    assert max(column(rows(library, "modern-si", "high-temperature"), "t")) == 2000


@every_book
def test_two_runs_give_the_same_bytes(library, book):
    run("book", book, "-o", "again", "-f", "pdf,tex,csv,xlsx", env={"TZ": "Asia/Tokyo"})
    assert snapshot("again") == snapshot(library / book)


@every_book
def test_a_copied_book_file_makes_the_same_book(library, book):
    run("init", book, "-o", f"{book}.ini")
    run("book", f"{book}.ini", "-f", "pdf,tex,csv,xlsx")
    assert snapshot("output") == snapshot(library / book)


@every_book
def test_the_pdf_is_sound_and_its_fonts_embedded(library, book):
    pdf = library / book / f"{book}.pdf"
    assert "No syntax or stream encoding errors" in tool("qpdf", "--check", pdf)
    fonts = tool("pdffonts", pdf).splitlines()[2:]
    assert fonts and all(" yes yes yes " in font for font in fonts)
    assert "\ufffd" not in text_of(pdf)


def latex_pages(source):
    """For each page of tables, its rows as lists of figures."""
    pages = []
    for page in source.split("\\begin{tablepage}")[1:]:
        bodies = re.findall(r"\n  \\tablehead\n(.*?)\\end\{tabular\}\}\n", page, re.S)
        lines = [line.split(" \\\\")[0].replace("\\conjecture", "") for body in bodies for line in body.splitlines()]
        rows = [[cell.strip() for cell in line.split("&")] for line in lines if "&" in line]
        pages.append([[cell for cell in row if re.fullmatch(r"-?[\d.]+", cell)] for row in rows])
    return pages


def printed_lines(words):
    """The figures on each baseline of a page, from left to right."""
    lines = {}
    for word in sorted(words):
        text = word.text.replace("−", "-").rstrip("†")
        if re.fullmatch(r"-?[\d.]+", text):
            lines.setdefault(round(word.bottom, 1), []).append(text)
    return [lines[baseline] for baseline in sorted(lines)]


def holds_in_order(whole, part):
    rest = iter(whole)
    return all(item in rest for item in part)


@every_book
def test_pdf_and_latex_have_the_same_rows_on_the_same_pages(library, book):
    expected = latex_pages((library / book / f"{book}.tex").read_text())
    pdf = library / book / f"{book}.pdf"
    printed = pages_of(pdf)[front_pages(pdf):][:len(expected)]
    assert sum(map(len, expected)) > 50
    for rows_in_latex, (_, _, words) in zip(expected, printed, strict=True):
        assert holds_in_order(printed_lines(words), rows_in_latex)
        assert not 0 < len(rows_in_latex) < 3


@every_book
def test_latex_and_csv_have_the_same_cells(library, book):
    """Each CSV row, less the arguments that head its block, stands whole in a printed row."""
    source = (library / book / f"{book}.tex").read_text()
    printed = [row for page in latex_pages(source) for row in page]
    by_figure = {}
    for row in printed:
        for figure in row:
            by_figure.setdefault(figure, []).append(row)
    known = set()
    for path in (library / book).glob("*.csv"):
        table = rows_of(path.read_text())
        two_way = len({next(iter(row.values())) for row in table}) < len(table)
        for row in table:
            cells = [cell for cell in row.values() if cell]
            known.update(cells)
            wanted = cells[2:] if two_way else cells
            homes = [line for line in by_figure[wanted[-1]] if " ".join(wanted) in " ".join(line)]
            assert homes, (path.name, row)
            assert not two_way or any(line[0] == cells[1] for line in homes) or any(
                f"{before}{cells[1]} ".replace("-", "$-$") in source for before in ("= ", "("))
    assert set(by_figure) <= known


@every_book
def test_latex_compiles_with_the_same_table_pages(library, book, tmp_path):
    source = tmp_path / "book.tex"
    source.write_text((library / book / f"{book}.tex").read_text())
    pdflatex(source)
    expected = latex_pages(source.read_text())
    printed = tool("pdftotext", "-layout", "latex.pdf", "-").split("\f")[front_pages("latex.pdf"):][:len(expected)]
    for page, text in zip(expected, printed, strict=True):
        assert not page or all(row[-1].lstrip("-") in text.replace(" ", "") for row in (page[0], page[-1]))
    assert "Type 3" not in tool("pdffonts", "latex.pdf")


@every_book
def test_the_workbook_shows_the_cells_of_the_csv(library, book):
    workbook = openpyxl.load_workbook(library / book / f"{book}.xlsx")
    assert workbook.sheetnames[-2:] == ["Method", "Look-up"]
    assert {"R", "J", "sub2_I1"} & {row[0] for row in workbook["Method"].values}
    for sheet in workbook.worksheets[:-2]:
        header, *lines = (library / book / f"{book}-{sheet.title}.csv").read_text().splitlines()
        cells = list(sheet.rows)
        assert sheet.freeze_panes in ("B2", "C2", "D2") and [cell.value for cell in cells[0] if cell.value != "basis"] == header.split(",")
        for line, row in zip(lines, cells[1:], strict=True):
            for figure, cell in zip(line.split(","), row):
                decimals = len(figure.partition(".")[2])
                if figure:
                    assert cell.number_format == ("0." + "0" * decimals).rstrip(".")
                    assert abs(cell.value - float(figure)) <= 0.5000001 * 10**-decimals
                else:
                    assert cell.value is None


@pytest.mark.parametrize("book", BOOKS[:4])
def test_front_matter_and_navigation(library, book):
    pdf = library / book / f"{book}.pdf"
    text = text_of(pdf)
    for phrase in ["Contents", "Notation", "For example, to find", "Nine in ten", "Provenance", "datum" if book != "peabody" else "reckoned",
                   "6.894757 kPa", "Fingerprint of the constants"]:
        assert phrase.lower() in text.lower()
    structure = json.loads(tool("qpdf", "--json", pdf))
    pages = tool("pdftotext", "-raw", pdf, "-").split("\f")
    assert [label["label"]["/S"] for label in structure["pagelabels"]][:2] == ["/r", "/D"]
    for mark in structure["outlines"]:
        assert mark["title"].split(". ")[-1].upper() in " ".join(pages[mark["destpageposfrom1"] - 1].upper().split())
    assert json.dumps(structure).count('"/Link"') == len(structure["outlines"])
    assert re.search(r"Title: +\w", tool("pdfinfo", pdf))
    assert ("Mollier Diagram" in text) == (book != "peabody")


def test_the_old_books_say_what_is_doubtful(library):
    assert "not checked against a printed copy" in text_of(library / "peabody/peabody.pdf")
    text = text_of(library / "goodenough/goodenough.pdf").replace(" †", "†")
    own, rivals = text.split("Table A1. Saturation Pressure: the Rivals", 2)[-2:]
    assert " 605† " in own and " 600† " not in own and "Conjecture" in own
    assert " 550† " in rivals and " 500† " not in rivals and "Unvouched" in rivals
    assert all(symbol in text for symbol in "′″ρ") and "ft³/lb" in text_of(library / "modern-us/modern-us.pdf")


@pytest.mark.parametrize("paper", ["a4", "letter"])
@pytest.mark.parametrize("units, gauge, degrees", [("si-bar", "barg", "degC"), ("us", "psig", "degF")])
def test_pocket_and_exam_in_both_units(tmp_path, units, gauge, degrees, paper):
    for book in ["pocket", "exam"]:
        run("book", book, "--units", units, "--paper", paper, "-o", book)
    assert len(pages_of("pocket/pocket.pdf")) == 2 and len(pages_of("exam/exam.pdf")) <= 12
    assert (tmp_path / "pocket/pocket-saturated.csv").read_text().startswith(f"p [{gauge}],t [{degrees}]")
    assert all(row["t"].endswith("0") for row in rows(tmp_path, "exam", "superheated") if "." not in row["t"])
    assert all(words in text_of("pocket/pocket.pdf") for words in ["standard atmosphere", "Flash Steam", "Factor of Evaporation", "interpolation"])
