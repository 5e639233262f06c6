"""Whatever the format, the reader hears of changed constants and of conjecture."""

import json
import os
from pathlib import Path

import openpyxl
import pytest
from support import ROOT, pdflatex, run, text_of, tool, write

RIVAL = ["table", "saturated", "--units", "us", "--columns", "t,h_fg,h_fg@goodenough", "--t"]


def test_a_style_is_the_file_that_its_name_means_where_it_is_written():
    os.mkdir("course")
    write("house.ini", "[style]\nregular = DejaVuSerif.ttf\n[headings]\np = Outer\n")
    write("course/house.ini", "[headings]\np = Inner\n")
    table = "kind = saturated\nt = 10\n"
    write("course/b.ini", f"[table a]\n{table}style = house.ini\n[table b]\n{table}")
    run("book", "course/b.ini", "--style", "house.ini", "--matter", "none", "-f", "pdf")
    assert "Inner" in text_of("output/b.pdf") and "Outer" in text_of("output/b.pdf")
    assert "DejaVuSerif" in tool("pdffonts", "output/b.pdf")


def test_json_has_no_key_twice():
    text = run("state", "p=1", "x=1", "--columns", "h,h,phase,phase,s[Btu/(lb degR)],s",
               "-f", "json").stdout
    pairs = json.loads(text, object_pairs_hook=list)
    assert [key for key, _ in pairs] == ["h", "phase", "s [Btu/(lb degR)]", "s", "units"]
    assert [key for key, _ in pairs[-1][1]] == ["h", "s [Btu/(lb degR)]", "s"]
    assert pairs[3][1] == pytest.approx(4.1868 * pairs[2][1]) == pytest.approx(6.585, abs=1e-3)


@pytest.mark.parametrize("format", ["pdf", "tex"])
@pytest.mark.parametrize("change, told", [("marks.sat_A=10.516", "Marks: sat"),
                                          ("R=0.4616", "IAPWS-IF97: R")])
def test_a_deviation_chart_tells_whose_constants_are_changed(format, change, told):
    run("chart", "deviation", "--column", "p", "--models", "marks", "--set", change,
        "-o", f"c.{format}")
    text = text_of("c.pdf") if format == "pdf" else Path("c.tex").read_text().split("tablenote")[-1]
    assert f"changed constants of {told}" in text


@pytest.mark.parametrize("end, doubtful", [(600, False), (650, True)])
def test_a_deviation_chart_tells_of_conjecture_and_of_cautions(end, doubtful):
    run("chart", "deviation", "--column", "h_fg", "--models", "goodenough, peabody",
        "--t", f"100, {end} F", "-o", "c.pdf")
    assert ("Goodenough calls his table above 600 °F" in text_of("c.pdf")) == doubtful
    assert "Peabody: The specific heats" in text_of("c.pdf")


def test_conjecture_in_another_models_column_is_told_in_every_format():
    assert run(*RIVAL, "590, 600", "-f", "csv").stderr == ""
    assert "Conjecture" in run(*RIVAL, "600, 610", "-f", "csv").stderr
    assert all("Conjecture" in run(*RIVAL, "600, 610", *flags).stdout
               for flags in [[], ["-f", "tex"], ["--fragment"]])
    run(*RIVAL, "600, 610", "-o", "t.xlsx")
    workbook = openpyxl.load_workbook("t.xlsx")
    assert [row[-1] for row in workbook["table"].values] == ["basis", "equations", "conjecture"]
    assert any("Conjecture" in str(row[3]) for row in workbook["Method"].values)


def test_a_book_of_csv_alone_tells_of_conjecture():
    notes = run("book", "goodenough", "-f", "csv").stderr.splitlines()
    assert [note.split(": ")[2] for note in notes] == [
        "table pressure", "table temperature", "table metric", "table rival-pressures",
        "table rival-volumes"]


def test_the_first_releases_latex_templates_still_serve():
    run("book", "goodenough", "--templates", ROOT / "tests/program/released", "-f", "tex")
    assert "Undefined" not in pdflatex(Path("output/goodenough.tex").resolve())
