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


def points(*arguments):
    return [(row["p"], row["t"]) for row in table(*arguments) if "." not in row["t"]]


def test_each_isobar_has_its_own_temperatures():
    assert points("superheated", "--p", "1, 80", "--t", "300, 1500 | 400:600:100 degC") == [
        ("1", "300"), ("1", "1500"), ("80", "400"), ("80", "500"), ("80", "600")]
    assert points("evaporation", "--p", "2, 1 | 3", "--t", "60, 20") == [
        ("2", "60"), ("1", "60"), ("3", "20")]
    assert "1500" in refused("table", "superheated", "--p", "1, 80", "--t", "300 | 400, 1500")


def test_groups_of_isobars_are_printed_apart():
    run("table", "superheated", "--p", "1, 2 | 100 bar", "--t", "200, 300 | 350, 400",
        "--columns", "h", "-o", "t.pdf")
    text = text_of("t.pdf")
    assert "200 2875.48 2870.78 300 3074.54 3072.08" in text and text.count("Sat.") == 2
    assert "350 2923.96 400 3097.38" in text and text.index("300 3074") < text.index("100 bar (")


@pytest.mark.parametrize("grids, words", [
    (("superheated", "--p", "1, 2, 3", "--t", "300 | 400"), "t has 2 groups, and p has 3 values"),
    (("superheated", "--p", "1 | 2", "--t", "300"), "t has 1 group, and p has 2 groups"),
    (("superheated", "--p", "1, 2", "--t", "300 | | 400"), "is empty"),
    (("superheated", "--p", "1, 2", "--t", "300:500:0.1 | 400"), "limit of 2,000"),
    (("saturated", "--t", "10 | 20"), "use commas")])
def test_bad_groups(grids, words):
    assert words in refused("table", *grids)
