"""`states`: properties for every row of a log, from files as people save them."""
import csv
import io
import subprocess
from pathlib import Path

import iapws
import openpyxl
import pytest

from support import PROGRAM, pages_of, refused, run, text_of, write

LOG = """Time,Pressure [bar g],Temperature (°C)
2026-01-05 06:00,10,250
2026-01-05 07:00,10.5,251.5
"""


def enthalpy(megapascals, celsius):
    return iapws.IAPWS97(P=megapascals, T=celsius + 273.15).h


def states(text, *arguments, status=0):
    done = run("states", "-", *arguments, input=text, status=status)
    return list(csv.reader(io.StringIO(done.stdout))), done.stderr


def test_a_log_gains_a_column_and_a_note():
    done = run("states", write("log.csv", LOG), "--columns", "h")
    assert done.stderr == "" and done.stdout.splitlines() == [
        "Time,Pressure [bar g],Temperature (°C),h [kJ/kg],note",
        "2026-01-05 06:00,10,250,2939.43,",
        f"2026-01-05 07:00,10.5,251.5,{enthalpy(1.151325, 251.5):.2f},"]


@pytest.mark.parametrize("header, row, assumed", [
    ("p [bar],t [degC]", "10,250", ""), ("T/K,P/kPa", "523.15,1000", ""),
    ("p/10^5 Pa,ϑ/°C", "10,250", ""), ("p/(10⁵ Pa),t {C}", "10,250", ""),
    ("Dampfdruck in bar,Frischdampftemperatur in °C", "10,250", "p is taken from"),
    ("Pression (bar abs),Température (°C)", "10,250", ""),
    ("PRESIÓN <MPA>,TEMPERATURA <F>", "1,482", ""), ("p_kPa,temp_C", "1000,250", ""),
    ("steamPressure_bar,steamTemp_degC", "10,250", "p is taken from"),
    ('"Pressure, kN/m2","Temperature,\n°C"', "1000,250", ""),
    ("Pressure (inlet) [bar(g)],Temp. [°C]", "8.98675,250", "p is taken from"),
    ("t [s],p [bar],T [K]", "3,10,523.15", ""), ("t,p [bar],T [K]", "3,10,523.15", ""),
    ("Level [mm],Flow [t/h],Pressure drop [bar],ΔT [K],p [bar],Ambient temp [C],t [C]",
     "1,2,3,4,10,20,250", ""),
    ("Compressor temp [C],p [bar]", "250,10", "t is taken from"),
    ("Gauge pressure [bar],t [C]", "8.98675,250", "in barg, as gauge pressure"),
    ("Pressure [bar] (gauge),t [C]", "8.98675,250", "in barg, as gauge pressure"),
    ("Überdruck/10^5 Pa,t [C]", "8.98675,250", "as gauge pressure"),
    ("p[bar] g,t [C]", "8.98675,250", ""),
    ("Pressure gauge 2 [bara],t [C]", "10,250", "p is taken from"),
    ("Pressure [psi],t [C]", "145.0377377,250", "as absolute pressure"),
    ("pressure,temperature", "1,250", "'pressure' in MPa, since it names no unit"),
    ("PI-101 [bar],TI-102 [°C]", "10,250", "p is taken from 'PI-101 [bar]' in bar"),
    ("h [kJ/kg],p [bar],t [C]", "1,10,250", "t is taken from 't [C]'")])
def test_headings_as_people_write_them(header, row, assumed):
    rows, said = states(f"{header}\n{row}\n", "--columns", "h", "--digits", "9")
    assert float(rows[1][-2]) == pytest.approx(enthalpy(1, 250), abs=2e-5)
    assert assumed in said and said.count("\n") == bool(assumed)


@pytest.mark.parametrize("header, row, given, state", [
    ("PI-101,TI-102", "10,250", "p=PI-101 [bar g], t=TI-102 [degC]", dict(P=1.101325, T=523.15)),
    ("in [bar],out [bar],t [C]", "20,10,250", "p=OUT", dict(P=1, T=523.15)),
    ('"a, b",c', "1,523.15", "p=a, b [MPa], t=c [K]", dict(P=1, T=523.15)),
    ("p [bar],t [C]", "10,250", "p, x=1", dict(P=1, x=1)),
    ("t [C]", "250", "p=10 bar", dict(P=1, T=523.15)),
    ("p [bar],Dryness", "10,97%", "", dict(P=1, x=0.97)),
    ("p [bar],Moisture [%]", "10,3", "", dict(P=1, x=0.97)),
    ("Vacuum [kPa],x", "91.325,1", "", dict(P=0.01, x=1)),
    ("s [kJ/(kg K)],p [bar]", "7,10", "", dict(P=1, s=7))])
def test_other_pairs_and_columns_named_by_the_user(header, row, given, state):
    rows, _ = states(f"{header}\n{row}\n", "--columns", "h", "--digits", "9", "--given", given)
    assert float(rows[1][-2]) == pytest.approx(iapws.IAPWS97(**state).h, abs=1e-4)


@pytest.mark.parametrize("text, given, words", [
    ("a,b\n1,2\n", "", "log.csv:1: a state is fixed by two properties"),
    ("title\np [bar],b\n1,2\n", "", "log.csv:2: a state is fixed by two properties"),
    ("p in [bar],p out [bar],t [C]\n1,2,3\n", "", "more than one column may be p"),
    ("p [barr],t [C]\n1,2\n", "", "'barr' in the heading"),
    ("a,b\n1,2\n", "p=a [bar], t=c [K]", "no column is headed 'c [K]'"),
    ("a,b\n1,2\n", "p=a [K], t=b [K]", "not a unit of pressure"),
    ("a,b\n1,2\n", "p=1, t=2", "neither property"), ("a,b\n1,2\n", "v=a, rho=b", "not independent"),
    ("a,b\n1,2\n", "p=a, t=b, x=1", "more are given"), ("", "", "no row"),
    ('p [kPa],t [C]\n"1,234",250\n', "", "log.csv:2: the comma of '1,234'"),
    ('p [bar],t [C]\n1,250\n"2,250\n3,250\n', "", "log.csv:3: a quote"),
    ("p [bar],t [C]\n1,250" + "," * 2000, "", "limit of 2,000"),
    ("p [bar],t [C]\n1," + "2" * 300000, "", "limit of 256 kB")], ids=lambda text: text[:30])
def test_refusals_leave_the_old_file_whole(text, given, words):
    write("out.csv", "old")
    assert words in refused("states", write("log.csv", text), "--given", given, "-o", "out.csv")
    assert Path("out.csv").read_text() == "old"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"])
@pytest.mark.parametrize("separator, mark, end", [
    (";", ",", "\r\n"), ("\t", ".", "\n"), ("\t", ",", "\r"), ("|", ".", "\n")])
def test_a_file_comes_back_in_its_own_dialect(encoding, separator, mark, end):
    def saved(*lines):
        return "".join(line.replace(",", separator).replace(".", mark) + end for line in lines)

    Path("log.csv").write_bytes(saved(
        "Kessel 2: Druck,Temperatur", ",,", "Wer,Druck,Temperatur", ",[bar ü],°C", "",
        'Müller,10.0, 250', '"A,""B""",10,250').encode(encoding))
    run("states", "log.csv", "--columns", "h", "-o", "out.csv")
    assert Path("out.csv").read_bytes() == saved(
        "Wer,Druck,Temperatur,h [kJ/kg],note", ",[bar ü],°C,,", "Müller,10.0, 250,2939.43,",
        '"A,""B""",10,250,2939.43,').encode("utf-8" if encoding == "utf-8" else "utf-8-sig")


@pytest.mark.parametrize("text, read", [
    ("p [kPa];t [C]\n1.200;250,5", 1.2), ("p [kPa];t [C]\n1 200;250,5", 1.2),
    ('p [kPa],t [C]\n"1,200",250.5', 1.2), ("p [kPa];t [C]\n1’200.0;250.5", 1.2),
    ("p [MPa];t [C]\n1,200;250,500", 1.2), ("p [MPa],t [C]\n1.2E+00,+250.5", 1.2)])
def test_figures_with_thousands_and_decimals(text, read):
    out = run("states", "-", "--columns", "p", input=text).stdout.splitlines()[1]
    assert float(out[len(text.split("\n")[1]):].strip(",;").replace(",", ".")) == read


def test_a_bad_row_keeps_its_place_and_says_why():
    rows, said = states(
        "n,p [bar],t [C]\n1,Bad,250\n2,,250\n3,10\n4,10,2500\n5,1.01325,99.9743\n6,10,250,7\n"
        "7,10,250,,\n8,nan,1e999\n9,1.2.3,250\n", "--columns", "h", status=1)
    assert [row[0] for row in rows[1:]] == list("123456789")
    assert [row[3] for row in rows[1:]] == [""] * 6 + [f"{enthalpy(1, 250):.2f}", "", ""]
    for row, words in zip(rows[1:], [
            "p is not a number", "p is missing", "t is missing", "outside the range", "x is needed",
            "more fields", "", "p is not a number; t is not a number", "p is not a number"]):
        assert words in row[4] and bool(words) == bool(row[4])
    assert rows[6][5:] == ["7"] and "input:2: this row has no state, nor have 7 more" in said


def test_a_figure_that_two_decimal_marks_leave_in_doubt_is_not_read():
    text = "p [kPa];t [C]\n1000;250.5\n1000;250,5\n1.000;250\n"
    rows = run("states", "-", "--columns", "h", input=text, status=1).stdout.splitlines()
    assert rows[1].split(";")[2] == rows[2].split(";")[2] == f"{enthalpy(1, 250.5):.2f}"
    assert rows[3] == "1.000;250;;p has a mark that may part decimals or thousands"


def test_a_conjecture_is_noted():
    rows, _ = states("t [F],x\n300,1\n650,1\n", "--model", "goodenough", "--columns", "h")
    assert rows[1][-1] == "" and rows[2][2] and "conjecture" in rows[2][-1]


def test_a_line_end_that_falls_between_two_blocks_is_one():
    for pad in range(10):
        Path("log.csv").write_bytes(
            b"p [bar],t [C]" + b" " * pad + b"\r\n" + b"10,250.0\r\n" * 60000 + b"Bad,1\r\n")
        assert "log.csv:60002: " in run("states", "log.csv", "-o", "out.csv", status=1).stderr


def test_what_a_state_lacks_is_noted_but_is_no_failure():
    rows, _ = states("p [bar],x\n1,0.5\n", "--columns", "w")
    assert rows[1][2] == "" and rows[1][3].startswith("no w: wet steam")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_a_long_log_streams(encoding):
    """Its characters, quotes and line ends fall across the reader's blocks, and its first letter
    beyond ASCII comes late."""
    lines = [f'"{"é" * (i % 7 * (i > 60000))}\r\n{i}",10,250' for i in range(400000)]
    Path("log.csv").write_bytes("\r\n".join(["n,p [barg],t [C]", *lines]).encode(encoding))
    done = subprocess.run([PROGRAM, "states", "log.csv", "--columns", "h"],
                          capture_output=True, check=True)
    expected = "".join(f"{line},2939.43,\r\n" for line in lines)
    assert done.stdout.decode().partition("\r\n")[2] == expected


@pytest.mark.unsanitized
@pytest.mark.parametrize("form", ["csv", "text"])
def test_memory_does_not_grow_with_the_log(form):
    rows = "".join(f"{'n' * 60},10,{t}\n" for t in (250, "Bad", 2500))
    log = write("log.csv", "n,p [bar],t [C]\n" + rows * 150000)
    done = subprocess.run(["prlimit", "--data=20000000", PROGRAM, "states", log, "-f", form],
                          capture_output=True)
    assert done.returncode == 1 and done.stdout.count(b"vapor") == 150000


def test_in_xlsx_a_users_text_stays_text():
    own = ["=1+1", "+49 30", "007", "@a", "2026-01-05", "1234567890123456789", "1.5", 'a";"b']
    quoted = [cell.replace('"', '""') for cell in own]
    text = "Tag;p [bar g];t [C]\n" + "".join(f'"{cell}";10,0;250\n' for cell in quoted)
    run("states", write("log.csv", text), "--columns", "h", "-o", "log.xlsx")
    book = openpyxl.load_workbook("log.xlsx")
    header, *rows = book["log"].iter_rows()
    assert [cell.value for cell in header] == ["Tag", "p [bar g]", "t [C]", "h [kJ/kg]", "note"]
    assert [(row[0].value, row[0].data_type) for row in rows] == [(cell, "s") for cell in own]
    assert [cell.value for cell in rows[0][1:4]] == pytest.approx(
        [10, 250, enthalpy(1.101325, 250)])
    assert "standard atmosphere" in str(list(book["Method"].values))


def test_text_is_aligned_on_its_points():
    lines = run("states", "-", "--columns", "h", "-f", "text", input=LOG).stdout.splitlines()
    assert lines[1].split() == ["2026-01-05", "06:00", "10", "250", "2939.43"]
    assert lines[1].index("250") == lines[2].index("251") and len(lines[1]) == len(lines[2])
    assert lines[0].index("kJ/kg]") + 6 == len(lines[1])


def test_a_printed_log():
    rows = "".join(f"05.01.2026-{i};1.234;10,5;251,5\n" for i in range(150))
    text = f"Kessel *2*\nZeit $a$;Zähler;p [bar g];t [C]\n{rows}Ende;;Bad;\n"
    run("states", write("log.csv", text), "--columns", "h", "-o", "log.pdf", status=1)
    printed, figure = text_of("log.pdf"), f"{enthalpy(1.151325, 251.5):.2f}".replace(".", ",")
    for i in range(150):
        assert f"05.01.2026-{i} 1.234 10,5 251,5 {figure}" in printed
    assert "Kessel *2*" in printed and "Ende Bad — no reading" in printed
    assert printed.count("Zeit $a$") == len(pages_of("log.pdf")) > 2


def test_a_printed_log_gives_each_row_its_own_note():
    write("log.csv", "n,p [bar],rho [kg/m3]\nA,1,5000\nB,1,999.95\nC,1,Bad\n")
    run("states", "log.csv", "--columns", "h", "-o", "log.pdf", status=1)
    assert ("A 1 5000 — out of range B 1 999.95 — several states C 1 Bad — no reading"
            in text_of("log.pdf"))
    write("log.csv", "n,p [bar],t [C]\nD,1.01325,99.9743\n")
    run("states", "log.csv", "--columns", "h", "-o", "log.pdf", status=1)
    assert "99.9743 — needs the quality" in text_of("log.pdf")
