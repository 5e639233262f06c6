"""A teacher's own precision, numbers, paper and symbols."""
from pathlib import Path

import pytest

from support import pages_of, refused, rows_of, run, table, text_of, write

AT_100 = ("saturated", "--t", "100", "--columns", "v_g, h_f, h_fg, h_g, s_g")


def test_precision_by_column():
    row = table(*AT_100, "--decimals", "h: 1, h_f: 3, s: 0", "--figures", "v: 3")[0]
    assert list(row.values()) == ["1.67", "419.099", "2256.5", "2675.6", "7"]
    assert "2675.6 " in run("state", "t=100", "x=1", "--decimals", "h: 1").stdout


def test_a_table_overrides_the_flags_and_they_the_book():
    part = "kind = saturated\nt = 100\ncolumns = h_g, s_g\n"
    book = write("b.ini", f"[book]\ndecimals = h: 0, s: 1\n[table a]\n{part}"
                          f"[table b]\n{part}decimals = s: 3\n")
    run("book", book, "-f", "csv", "--decimals", "s: 2")
    assert [Path(f"output/b-{name}.csv").read_text().split()[-1] for name in "ab"] == [
        "2676,7.35", "2676,7.354"]


@pytest.mark.parametrize("flags, words", [
    (("--decimals", "hh: 1"), "unknown column"), (("--decimals", "2"), "as in h: 1"),
    (("--figures", "v: 0"), "from 1 to 15"),
    (("--decimals", "v: 1", "--figures", "v: 3"), "two precisions")])
def test_a_bad_precision(flags, words):
    assert words in refused("table", *AT_100, *flags)


def test_a_number_of_ones_own():
    run("table", *AT_100, "--number", "B.1", "-o", "t.pdf")
    assert "Table B.1" in text_of("t.pdf")
    part = "kind = saturated\nt = 100\nnumber = 7\n"
    assert "repeated" in refused("book", write("b.ini", f"[table a]\n{part}[table b]\n{part}"))


@pytest.mark.parametrize("paper, size", [
    ("a3", (297, 420)), ("legal", (215.9, 355.6)), ("A4 landscape", (297, 210)),
    ("letter-landscape", (279.4, 215.9)), ("6 x 9 in, landscape", (228.6, 152.4))])
def test_papers(paper, size):
    run("table", *AT_100, "--paper", paper, "-o", "t.pdf")
    assert [side * 25.4 / 72 for side in pages_of("t.pdf")[0][:2]] == pytest.approx(size, abs=0.01)


def test_greek_letters_by_name():
    style = write("s.ini", "[style]\nbase = modern\n[headings]\nv_g = | Volume | $\\Delta\\rho$\n")
    run("table", *AT_100, "--style", style, "-o", "t.pdf")
    assert "Δρ" in text_of("t.pdf").replace(" ", "").replace("∆", "Δ")


@pytest.mark.parametrize("units, t, figures", [
    ("si", "100", ["0.001043", "419.17", "2675.6", "7.3541"]),
    ("us", "212", ["0.01671", "180.21", "1150.3", "1.7565"])])
def test_the_textbook(units, t, figures):
    """The figures are IAPWS-95's at the boiling point, as courses print them."""
    assert run("book", "textbook", "--units", units, "-f", "pdf,csv").stderr == ""
    rows = rows_of(Path("output/textbook-temperature.csv").read_text())
    row = next(row for row in rows if row["t"] == t)
    assert [row[name] for name in ("v_f", "h_f", "h_g", "s_g")] == figures
    text = text_of("output/textbook.pdf")
    assert all(f"Table A-{n} " in text for n in range(4, 9)) and "Extrapolated" in text
