"""Two-way tables as grids, for look-up formulas."""
import csv
import io
from pathlib import Path

import iapws
import openpyxl
import pytest

from support import refused, run, write

TABLE = ("table", "superheated", "--p", "1, 10 bar", "--t", "100:300:100", "--layout", "matrix")


def steam(bar, celsius):
    return iapws.IAPWS97(P=bar / 10, T=celsius + 273.15)


def test_csv_is_a_grid_of_bare_numbers():
    done = run(*TABLE, "--columns", "h", "-f", "csv")
    assert done.stderr == "" and list(csv.reader(io.StringIO(done.stdout))) == [
        ["h [kJ/kg] by t [degC] down and p [bar] across", "1", "10"],
        ["100", f"{steam(1, 100).h:.2f}", ""],
        *([str(t), f"{steam(1, t).h:.2f}", f"{steam(10, t).h:.2f}"] for t in (200, 300))]
    commas = run(*TABLE, "--columns", "h", "-f", "csv", "--decimal-comma").stdout
    assert "\n100;2675,77;\n" in commas


def test_xlsx_has_a_sheet_to_a_property():
    run(*TABLE, "--columns", "h, s, h[J/kg]", "-o", "m.xlsx")
    book = openpyxl.load_workbook("m.xlsx")
    assert book.sheetnames == ["h", "s", "h2", "Method"]
    rows = list(book["s"].values)
    assert rows[0][1:] == (1, 10) and [row[0] for row in rows[1:]] == [100, 200, 300]
    assert rows[1][2] is None and rows[3][2] == pytest.approx(steam(10, 300).s, rel=1e-12)


def test_a_book_writes_a_file_to_a_property_and_leaves_other_tables_long():
    run("book", write("b.ini", "[book]\nlayout = matrix\n[table a]\nkind = saturated\nt = 20\n"
                      "[table b]\nkind = superheated\np = 1\nsuperheat = 10, 20\ncolumns = v, h\n"),
        "-f", "csv")
    assert sorted(file.name for file in Path("output").iterdir()) == [
        "b-a.csv", "b-b-h.csv", "b-b-v.csv"]
    hot = iapws.IAPWS97(P=1, T=iapws.IAPWS97(P=1, x=1).T + 20)
    assert Path("output/b-b-h.csv").read_text().endswith(f"\n20,{hot.h:.2f}\n")


def test_what_cannot_be_a_matrix_is_said():
    assert "--columns h" in refused(*TABLE, "-f", "csv")
    assert "does not change text" in run(*TABLE).stderr
    assert "stays long" in run("table", "saturated", "--t", "20", "--layout", "matrix").stderr
