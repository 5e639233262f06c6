"""Input that can be meant two ways keeps its reading, and gets a note; clear input gets none."""
from pathlib import Path

import pytest

from support import refused, run, write


def first_column(*arguments):
    done = run("table", "saturated", *arguments, "-f", "csv")
    return [line.split(",")[0] for line in done.stdout.splitlines()[1:]], done.stderr


@pytest.mark.parametrize("flag, grid, values, cure", [
    ("--p", "1,5 bar", ["1", "5"], "write 1.5,"),
    ("--p", "101,325 kPa", ["101", "325"], "write 101.325 or 101325,"),
    ("--p", "1,5,2,5 bar", ["1", "5", "2", "5"], "write 1.5,"),
    ("--t", "1,250,300", ["1", "250", "300"], "write 1250300,"),
    ("--t", "10:14:2,5", ["10", "12", "14", "5"], "write 2.5,"),
    ("--t", "0:10:100", ["0"], "write 0:100:10"),
    ("--t", "10:10:100", ["10"], "write 10:100:10"),
    ("--t", "1, 5:20:90", ["1", "5"], "write 5:90:20"),
    ("--p", "-10:5:10 psig", ["-10", "0"], "write -10:10:5")])
def test_a_grid_in_doubt_is_read_as_ever_with_a_note(flag, grid, values, cure):
    read, said = first_column(f"{flag}={grid}")
    assert read == values
    assert said.startswith(f"steamtab: note: {flag}: ") and said.count("\n") == 1
    assert "is read as" in said and cure in said


@pytest.mark.parametrize("grid", [
    "1, 5", "1,2,5", "100,200,300", "50,100,150", "1.5,2.5", "0.5,1", "0:100:10", "0:100:100",
    "0:100:30", "100:0:-10", "0:100:10,150:300:50", "300,200,100", "20, 10, 30"])
def test_a_clear_grid_gets_no_note(grid):
    assert first_column("--t", grid)[1] == ""


@pytest.mark.parametrize("grid, cure", [("100:50:300", "100:300:50"), ("90:-10:0", "90:0:-10")])
def test_a_refused_range_names_the_other_order(grid, cure):
    assert f"write {cure}" in refused("table", "saturated", "--t", grid)


@pytest.mark.parametrize("note, printed, noted", [
    ("Pression absolue ; eau pure", "Pression absolue\n", True),
    ("Pression\n  absolue ; eau pure", "Pression absolue\n", True),
    ('"Pression absolue ; eau pure"', "Pression absolue ; eau pure\n", False),
    ("Pression absolue; eau pure", "Pression absolue; eau pure\n", False),
    ("Pression absolue   ; a comment", "Pression absolue\n", False)])
def test_a_semicolon_that_cuts_a_text(note, printed, noted):
    book = write("b.ini", f"[table a]\nkind = saturated ; by t\nt = 20\nnote = {note}\n")
    said = run("book", book, "-f", "text").stderr
    assert Path("output/b-a.txt").read_text().endswith(printed)
    assert ("b.ini:4: '; eau pure' is read as a comment" in said) if noted else said == ""


def test_a_folder_with_the_name_of_a_file():
    said = run("book", "pocket", "-o", "card.pdf", "-f", "csv").stderr
    assert Path("card.pdf").is_dir() and "as a folder" in said and "-o . -f pdf" in said
    for folder in ("v1.2", "card.pdf/", "."):
        assert run("book", "pocket", "-o", folder, "-f", "csv").stderr == ""


@pytest.mark.parametrize("altitude, kilopascals", [
    ("1500 m", 84.556), ("0 m", 101.325), ("5000 ft", 84.307), ("11 km", 22.632)])
def test_the_barometer_at_an_altitude(altitude, kilopascals):
    """The figures are those of the standard atmosphere's own tables."""
    said = run("convert", "0 barg", "kPa", "--altitude", altitude).stdout
    assert float(said.split()[0]) == pytest.approx(kilopascals, abs=5e-4)


def test_an_altitude_on_the_page_and_its_refusals():
    assert "altitude of 1500 m" in run(
        "table", "saturated", "--p", "0 barg", "--altitude", "1500 m").stdout
    state = ("state", "p=0barg", "x=1", "--altitude")
    assert "no unit" in refused(*state, "1500")
    assert "11,000 m" in refused(*state, "12 km")
    assert "keep the barometer" in refused(*state, "1 m", "--barometer", "1 bar")


def test_a_built_in_book_leaves_out_what_a_barometer_puts_out_of_range():
    said = run("book", "pocket", "--barometer", "80 kPa", "-f", "text").stderr
    assert "Rows that the barometer puts out of range are left out" in said
    assert any("this barometer puts" in file.read_text() for file in Path("output").iterdir())
