"""A book's workbook: its look-up sheet, and how its tables scroll and print."""

import openpyxl
import pytest
from spreadsheets import assert_formulas_are_plain, calculated
from support import BOOKS, run, table, write

BOOK = """[book]
units = si-bar
[table r22]
kind = saturated
t = 100:10:-10
columns = t, p, h_g
[table isobars]
kind = single-phase
p = 1, 2, 10, 200, 250
t = 50:500:50
columns = v, h
[table grid]
kind = single-phase
p = 0, 1 barg
t = 50:250:50
columns = v, h
layout = matrix
[table old]
kind = saturated
model = peabody
t = 100:150:10
columns = t, h_fg
[table fluid]
kind = superheated
model = r134a
p = 2, 4
superheat = 10:40:10
columns = h
[table flash]
kind = flash
p = 10
exhaust = 1
"""


def workbook():
    run("book", write("b.ini", BOOK), "-f", "xlsx")
    return openpyxl.load_workbook("output/b.xlsx")


def forms(sheet):
    """For each, the row to type in, and its columns by their ids."""
    return [(cell.row, {head.value.split(" [")[0]: head.column for head in sheet[cell.row - 1]
                        if head.font.b and head.value})
            for cell in sheet["A"] if cell.value in ("Type one", "Type both")]


def test_the_sheet_comes_last_and_the_tables_scroll_and_print():
    book = workbook()
    assert book.sheetnames == ["r22", "isobars", "grid-v", "grid-h", "old", "fluid", "flash",
                               "Method", "Look-up"]
    assert [book[name].freeze_panes for name in ["r22", "isobars", "grid-v"]] == ["B2", "C2", "B2"]
    for sheet in book.worksheets[:-2]:
        assert sheet.print_title_rows.replace("$", "") == "1:1"
        assert sheet.sheet_properties.pageSetUpPr.fitToPage and sheet.page_setup.fitToHeight == 0
    assert len(forms(book["Look-up"])) == 5
    assert_formulas_are_plain(book["Look-up"])


@pytest.mark.parametrize("name", BOOKS)
def test_every_book_has_one(library, name):
    book = openpyxl.load_workbook(library / name / f"{name}.xlsx")
    assert book.sheetnames[-2:] == ["Method", "Look-up"] and forms(book["Look-up"])


def ask(*questions):
    """Types into each form. Returns its neighbors, its interpolated row and its note."""
    book = workbook()
    found = forms(book["Look-up"])
    for (row, columns), question in zip(found, questions, strict=True):
        for id, value in question.items():
            book["Look-up"].cell(row, columns[id]).value = value
    sheet, answers = calculated(book)["Look-up"], []
    assert not [cell for row in sheet.iter_rows() for cell in row if cell.data_type == "e"]
    for row, columns in found:
        count = 4 if sheet.cell(row, 1).value == "Type both" else 2
        lines = [{id: sheet.cell(row + i, column).value for id, column in columns.items()}
                 for i in range(1, count + 2)]
        answers.append((lines[:-1], lines[-1], sheet.cell(row + count + 2, 1).value))
    return answers


def column(id, *arguments):
    return [float(row[id]) for row in table(*arguments, "--units", "si-bar", "--digits", "full")]


def vapor(id, p, t):
    return column(id, "superheated", "--p", p, "--t", t)[-1]


@pytest.mark.judge
def test_it_interpolates():
    line, isobars, grid, old, fluid = ask({"t": 42.5}, {"p": 4, "t": 210}, {"p": 0.5, "t": 175},
                                          {"t": 150}, {"p": 2, "t": 5})
    low, high = column("h_g", "saturated", "--t", "40, 50")
    assert [row["t"] for row in line[0]] == [40, 50] and not line[2]
    assert line[1]["h_g"] == pytest.approx(0.75 * low + 0.25 * high, rel=1e-12)

    neighbors = [(row["p"], row["t"]) for row in isobars[0]]
    assert neighbors == [(2, 200), (2, 250), (10, 200), (10, 250)]
    at = {(id, p): 0.8 * vapor(id, p, 200) + 0.2 * vapor(id, p, 250)
          for id in "vh" for p in (2, 10)}
    assert isobars[1]["h"] == pytest.approx(0.75 * at["h", 2] + 0.25 * at["h", 10], rel=1e-12)
    assert isobars[1]["v"] == pytest.approx((0.75 * 2 * at["v", 2] + 0.25 * 10 * at["v", 10]) / 4)

    corners = [vapor("h", f"{p} barg", t) for p in (0, 1) for t in (150, 200)]
    assert [row["h"] for row in grid[0]] == pytest.approx(corners, rel=1e-12)
    assert grid[1]["h"] == pytest.approx(sum(corners) / 4, rel=1e-12)
    assert grid[1]["v"] == pytest.approx(vapor("v", "0.5 barg", 175), rel=1e-3)

    assert [old[1]["h_fg"]] == pytest.approx(
        column("h_fg", "saturated", "--model", "peabody", "--t", "150"), rel=1e-12)
    exact = column("h", "superheated", "--model", "r134a", "--p", "2", "--t", "5")[-1]
    assert fluid[1]["h"] == pytest.approx(exact, abs=0.02)


@pytest.mark.judge
def test_by_pressure_and_from_a_saturated_row():
    line, isobars, *rest = ask({"p": 0.1}, {"p": 10, "t": 190}, {}, {}, {})
    low, high = column("p", "saturated", "--t", "40, 50")
    assert line[1]["t"] == pytest.approx(40 + 10 * (0.1 - low) / (high - low), rel=1e-12)
    assert [row["t"] for row in isobars[0][:2]] == pytest.approx([179.8856, 200], abs=1e-4)
    assert isobars[1]["h"] == pytest.approx(vapor("h", 10, 190), abs=1)
    for _, interpolated, note in rest:
        assert not note and not any(interpolated.values())


@pytest.mark.judge
@pytest.mark.parametrize("questions, words", [
    ([{"t": 101}, {"p": 5, "t": 150}, {"p": 0, "t": 75}, {"t": "hot"}, {"p": 3, "t": 0}],
     ["outside", "one phase", "one phase", "one number", "one phase"]),
    ([{"t": 50, "p": 1}, {"p": 220, "t": 370}, {"p": 0.5}, {"t": 99}, {"p": 9, "t": 20}],
     ["one number", "one phase", "both", "outside", "outside"])])
def test_what_it_declines(questions, words):
    for (neighbors, interpolated, note), word in zip(ask(*questions), words):
        assert word in note
        assert not any(value for row in [*neighbors, interpolated] for value in row.values())
