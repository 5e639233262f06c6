"""Files as people save them, and one clear message for each mistake."""

import os
from pathlib import Path

import openpyxl
import pytest
from support import refused, rows_of, run, snapshot, tool, write

BOOK = "[book]\ntitle = Vapeur à 100 °C\nunits = si-bar\n\n[table steam]\nkind = saturated\np = -0.5, 1:3:1 barg\ncolumns = p, t[degF], h_g\n"
SATURATED = "[table a]\nkind = saturated\n"


def outputs(folder):
    run("book", "b.ini", "-o", folder)
    return snapshot(folder)


@pytest.mark.parametrize("text, encoding", [
    (BOOK, "utf-8-sig"), (BOOK, "utf-16"), (BOOK, "utf-16-be"), (BOOK, "utf-16-le"), (BOOK, "utf-32"), (BOOK, "cp1252"),
    (BOOK.replace("\n", "\r\n"), "utf-8"), (BOOK.replace("\n", "\r"), "utf-8"), (BOOK.rstrip(), "utf-8"), (BOOK.replace("\n", "\n \t"), "utf-8"),
    (BOOK.replace("kind = saturated", "KIND=Saturated").replace("[table", "[ Table").replace("h_g", "H_G").replace("si-bar", "SI-Bar"), "utf-8"),
    (BOOK.replace("= ", '= "').replace("\n", '"\n').replace(']"', "]").replace('\n"\n', "\n"), "utf-8"),
    (BOOK.replace("\n", "  ; a comment\n"), "utf-8"), (BOOK.replace("barg", "barg # gauge").replace("[book]", "# mine\n[book] # x"), "utf-8"),
    (BOOK.replace("-0.5", "−0.5").replace("degF", "°F").replace(" barg", "\u00a0bar g"), "utf-8"), (BOOK.replace("à", "a\u0300").replace("= ", "=\u00a0"), "utf-8"), (BOOK.replace("-0.5, ", "-0.5,\n    "), "utf-8")])
def test_a_file_as_people_save_it_reads_like_a_clean_one(text, encoding):
    write("b.ini", BOOK)
    clean = outputs("clean")
    Path("b.ini").write_bytes(text.encode(encoding))
    assert outputs("saved") == clean


def test_a_hash_in_a_title_is_printed_and_the_user_is_told():
    done = run("book", write("b.ini", f"[book]\ntitle = Boiler # mine\n{SATURATED}t = 1\n"), "-f", "tex")
    assert "b.ini:2: '# mine' is printed" in done.stderr and "Boiler \\# mine" in Path("output/b.tex").read_text()


def test_long_lines_and_names_are_whole():
    points = [f"{i / 4:.2f}" for i in range(1, 900)]
    ids = ["x" * 60 + "1", "x" * 60 + "2"]
    run("book", write("b.ini", "".join(f'[table {id}]\nkind = saturated\ntitle = "a ; b"\nt = {", ".join(points)}\n' for id in ids)), "-f", "csv,xlsx")
    assert all([row["t"] for row in rows_of(Path(f"output/b-{id}.csv").read_text())] == points for id in ids)
    workbook = openpyxl.load_workbook("output/b.xlsx")
    assert len(workbook.sheetnames) == 4 and any("a ; b" in row for row in workbook["Method"].values)


@pytest.mark.parametrize("text, line, words", [
    (SATURATED + "t = 100, 400\n", 3, "t = 400 °C is outside the range of if97 at saturation; keep from 0 °C to 373.946 °C"),
    (SATURATED + "t = 1\ncolums = t\n", 4, "did you mean 'columns'"), (SATURATED + "t = 1\ncolumns = t, hfg\n", 4, "did you mean 'h_fg'"),
    (SATURATED + "p = 1 bra\n", 3, "did you mean 'bar'"), (SATURATED + "t = 1\nmodel = goodenuf\n", 4, "did you mean 'goodenough'"),
    (SATURATED + "t = 0:10:0\n", 3, "step of zero"), (SATURATED + "t = 10:0:1\n", 3, "backward"), (SATURATED + "t = 0,5\n", 3, "decimal comma"),
    (SATURATED + "p = 1,000 kPa\n", 3, "thousands"), (SATURATED + "t = 1\nT = 2\n", 4, "repeated from line 3"),
    (SATURATED + "t = 1\n[table A]\n", 4, "repeated from line 1"), (SATURATED + "t = 1\n[table b]\n", 4, "is empty"), ("[book]\n" + SATURATED + "t = 1\n", 1, "is empty"),
    (SATURATED + "t = 1\np = 1\n", 4, "not both"), (SATURATED + "t = 1\ns = 1\n", 4, "has no grid of s"), (SATURATED, 1, "needs a grid"),
    (SATURATED + "t = 100\nmodel = peabody\ncolumns = cp_g\n", 5, "it gives t, p, v_f"), (SATURATED + "t = critical\nmodel = peabody\n", 3, "does not have"),
    (SATURATED + "t = 1\ndigits = 0\n", 4, "1 to 17"), (SATURATED + "t = 1:9:auto\n", 1, "needs a tolerance"),
    (SATURATED + "t = 1:9:auto\ntolerance = 0.1\n", 4, "% sign"), ("[tabel a]\nkind = saturated\n", 1, "did you mean 'table'"),
    ("kind = saturated\n", 1, "before any section"), ("[table a\n", 1, "not a section heading"), (SATURATED + "t 100\n", 3, "key = value"),
    ("[table ../../x]\nkind = saturated\nt = 1\n", 1, "cannot be the id"), ("[table a/b]\nkind = saturated\nt = 1\n", 1, "cannot be the id"),
    ("[book]\npaper = 6 x 9\n" + SATURATED + "t = 1\n", 2, "no unit"), ("[book]\nunits = nautical\n" + SATURATED + "t = 1\n", 2, "si, si-bar"),
    ("[table a]\nkind = superheated\np = 60\nt = 900\n", 4, "at p = 60 MPa; keep from 0 °C to 800 °C"), ("[table a]\nkind = superheated\np = 1\nt = 50\n", 4, "no point"),
    ("[table a]\nkind = superheated\np = 1\nt = 950\ncolumns = viscosity\n", 4, "1173.15 K"), ("[table a]\nkind = compressed\nmodel = goodenough\np = 9\nt = 50\n", 2, "no compressed liquid"),
    ("[table a]\nkind = superheated\np = 0.01:100:0.01\nt = 400:800:0.01\n", 4, "100 million"), (SATURATED + "t = 1:370:0.0001\n", 3, "10,000 pages")])
def test_a_mistake_gets_its_place_and_cure_and_touches_nothing(text, line, words):
    run("book", write("b.ini", SATURATED + "t = 1\n"))
    before = snapshot("output")
    message = refused("book", write("b.ini", text))
    assert message.startswith(f"steamtab: b.ini:{line}: ") and words in message and message.count("\n") == 1
    assert snapshot("output") == before


@pytest.mark.parametrize("arguments, status, words", [
    ([], 2, "--help"), (["bok"], 2, "'book'"), (["book", "modern"], 2, "modern-si"), (["book", "none.ini"], 3, "cannot read none.ini"), (["book", "."], 3, "directory"),
    (["book", "exam", "--unit", "us"], 2, "'--units'"), (["book", "exam", "-f", "pfd"], 2, "'pdf'"), (["book", "exam", "--units"], 2, "needs a value"),
    (["table", "saturated", "--t", "1", "-o", "t.doc"], 2, "names no format"), (["table", "saturated", "--t", "1", "--t", "2"], 2, "twice"),
    (["table", "saturated", "--p", "1", "bar"], 2, "quotes"), (["table", "saturated", "--t", "1", "-o", "no/t.csv"], 3, "cannot write no/t.csv"),
    (["table", "saturated", "--t", "1:300:0.0002", "-o", "t.xlsx"], 2, "1,048,576"), (["chart", "mollier", "--model", "peabody"], 2, "such as if97")])
def test_mistakes_on_the_command_line(arguments, status, words):
    assert words in refused(*arguments, status=status) and not os.listdir()


def test_a_book_file_has_a_limit():
    assert "limit of 1 MB" in refused("book", write("b.ini", "; padding\n" * 110000))


@pytest.mark.parametrize("title", ["=1+1", "+1", "-1+1", "@SUM(A1)"])
def test_text_stays_text_in_a_spreadsheet(title):
    run("book", write("b.ini", f"[book]\ntitle = {title}\n{SATURATED}t = 1\ntitle = {title}\nnote = {title}\n"), "-f", "xlsx,csv")
    cells = [cell for row in openpyxl.load_workbook("output/b.xlsx")["Method"].rows for cell in row if cell.value == title]
    assert [cell.data_type for cell in cells] == ["s"] * 3 and title not in Path("output/b-a.csv").read_text()


def test_the_locale_changes_nothing(tmp_path, library):
    tool("localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / "de_DE.UTF-8")
    german = {"LOCPATH": str(tmp_path), "LC_ALL": "de_DE.UTF-8"}
    assert tool("/usr/bin/printf", "%.1f", "1", env=german) == "1,0"
    run("book", "exam", "-f", "pdf,tex,csv,xlsx", env=german)
    assert snapshot("output") == snapshot(library / "exam")
