"""The calculator: its shape as it is written, and its figures as LibreOffice calculates them."""

import math
import random
import re
from pathlib import Path

import openpyxl
import pytest
from iapws import iapws97
from openpyxl.formula.translate import Translator
from openpyxl.utils import column_index_from_string
from scipy.optimize import brentq
from spreadsheets import assert_formulas_are_plain, calculated, convert
from support import refused, rows_of, run, write

SHEETS = ["p,t", "p,h", "p,s", "p,x", "t,x"]
FIGURES = ["p", "t", "v", "rho", "u", "h", "s", "x", "cp", "w"]
TC, PC = 647.096, 22.064


def calculator(*flags, **options):
    run("calculator", "-o", "steam.xlsx", *flags)
    return openpyxl.load_workbook("steam.xlsx", **options)


def rows(sheet):
    heads, *body = sheet.values
    return [{head.split(" [")[0]: None if cell == "" else cell for head, cell in zip(heads, row)}
            for row in body]


def type_in(sheet, pairs):
    """Fills down, as a user would, if the rows run out."""
    ready = sheet.max_row
    last = [Translator(cell.value, cell.coordinate) for cell in sheet[ready][2:]]
    for number, pair in enumerate(pairs, 2):
        sheet.cell(number, 1).value, sheet.cell(number, 2).value = pair
        for column, formula in enumerate(last if number > ready else [], 3):
            sheet.cell(number, column).value = formula.translate_formula(row_delta=number - ready)


def programs(name, pairs, *flags):
    lines = "".join(f"{a!r},{b!r}\n" for a, b in pairs)
    write("log.csv", f"a,b\n{lines}")
    units = {"p": "MPa", "t": "degC", "h": "kJ/kg", "s": "kJ/(kg K)", "x": "-"}
    given = ", ".join(f"{id}={column} [{units[id]}]" for id, column in zip(name.split(","), "ab"))
    done = run("states", "log.csv", "--given", given, "--columns", ",".join(FIGURES) + ",phase",
               "--digits", "full", "-f", "csv", *flags, status=(0, 1))
    return rows_of(done.stdout)


def assert_agrees(row, expected, ids=FIGURES):
    """Energies and entropies pass through zero, and so have a floor."""
    floors = {"u": 1e-7, "h": 1e-7, "s": 1e-9, "t": 1e-7, "x": 1e-7}
    for id in ids:
        if expected[id] in ("", None):
            assert row[id] is None, (id, row, expected)
        else:
            assert row[id] == pytest.approx(float(expected[id]), rel=1e-7, abs=floors.get(id, 0)), (
                id, row["p"], row["t"], expected)


def promised(row, own):
    """The figures that a row must have: cp may be left out where it is huge."""
    huge = own["cp"] != "" and float(own["cp"]) > 3000
    return [id for id in FIGURES if id != "cp" or row["cp"] or not huge]


def assert_has_only_a_note(row, name, words):
    assert words in row["note"]
    assert [row[id] for id in [*FIGURES, "phase"] if id not in name.split(",")] == [None] * 9


def test_its_sheets_and_formulas():
    book = calculator()
    assert book.sheetnames == [*SHEETS, "Instructions", "Coefficients"]
    assert Path("steam.xlsx").stat().st_size < 3e6 and book.vba_archive is None
    for name in SHEETS:
        sheet = book[name]
        heads = [cell.value for cell in sheet[1]]
        assert [head.split(" [")[0] for head in heads[:2]] == name.split(",")
        assert set(heads[:11]) == {
            "p [MPa]", "t [degC]", "v [m3/kg]", "rho [kg/m3]", "u [kJ/kg]", "h [kJ/kg]",
            "s [kJ/(kg K)]", "x [-]", "cp [kJ/(kg K)]", "w [m/s]", "phase"}
        assert heads[-1] == "note" and len(set(heads)) == len(heads) and sheet.max_row == 101
        assert sheet["B101"].fill.fgColor.rgb != sheet["C101"].fill.fgColor.rgb
        folded = sheet.column_dimensions["L"]
        assert (folded.hidden, folded.outlineLevel, folded.max) == (True, 1, len(heads) - 1)
        assert_formulas_are_plain(sheet, 2)
        # No circle: a working cell uses only the typed ones, and working cells to its left.
        for cell in sheet[2][11:]:
            used = {column_index_from_string(letters)
                    for letters in re.findall(r"\b([A-Z]{1,3})2\b", cell.value)}
            assert used and all(column < 3 or 11 < column < cell.column for column in used)


def test_the_examples_are_stored():
    book = calculator(data_only=True)
    for name in SHEETS:
        stored = rows(book[name])
        pairs = [[row[id] for id in name.split(",")] for row in stored[:3]]
        for row, expected in zip(stored, programs(name, pairs)):
            assert_agrees(row, expected)
            assert row["phase"] == expected["phase"]
        assert set(stored[3].values()) == {None}
    assert rows(book["p,t"])[0]["h"] == pytest.approx(iapws97._Region2(573.15, 1)["h"], rel=1e-12)


def test_units_language_and_constants():
    book = calculator("--units", "us", "--columns", "p[psig]", "--barometer", "12 psi",
                      "--language", "de", "--set", "R=0.4616", data_only=True)
    assert book.sheetnames == [*SHEETS, "Anleitung", "Koeffizienten"]
    assert [cell.value for cell in book["p,h"][1][:3]] == ["p [psig]", "h [Btu/lb]", "t [degF]"]
    assert "Luftdruck von 12 psi" in str(list(book["Anleitung"].values))
    assert book["Koeffizienten"]["B2"].value == 0.4616


def test_what_it_refuses():
    assert "last sheet looks values up" in refused("calculator", "--model", "r134a", "-o", "a.xlsx")
    assert "no column cv" in refused("calculator", "--columns", "cv", "-o", "a.xlsx")
    assert "once" in refused("calculator", "--columns", "p[bar], p[psi]", "-o", "a.xlsx")
    assert "xlsx" in refused("calculator", "-o", "a.csv") and not list(Path().iterdir())


def test_a_users_words_stay_text():
    write("own.ini", '[calculator]\nincomplete = =1+"2"\ninstructions = p,t\n')
    book = calculator("--language", "own.ini")
    (cell,) = [cell for cell in book["Coefficients"]["B"] if cell.value == '=1+"2"']
    assert cell.data_type == "s" and book.sheetnames[5] == "p,t 2"


def outside_state(p, kelvin):
    """By the equations of the iapws package. Region 3 is solved here, to rounding."""
    region = 5 if kelvin > 1073.15 else iapws97._Bound_TP(kelvin, p)
    if region != 3:
        return {1: iapws97._Region1, 2: iapws97._Region2, 5: iapws97._Region5}[region](kelvin, p)
    near = 1 / iapws97._Backward3_v_PT(p, kelvin)
    rho = brentq(lambda rho: iapws97._Region3(rho, kelvin)["P"] - p, 0.97 * near, 1.03 * near,
                 xtol=1e-13)
    return iapws97._Region3(rho, kelvin)


def single_phase_points(chance, count):
    """All over, in region 3, beside each seam and the line, and round the critical point."""
    def beside(value, least=-3):
        return value + chance.choice([-1, 1]) * 10 ** chance.uniform(least, 0)

    for _ in range(count):
        p, high = 10 ** chance.uniform(-3, 2), chance.uniform(17, 100)
        boiling = chance.uniform(280, 646)
        yield p, chance.uniform(273.15, 1073.15)
        yield min(p, 50), chance.uniform(1073.15, 2273.15)
        yield high, chance.uniform(623.15, iapws97._t_P(high))
        yield high, beside(623.15)
        yield high, beside(iapws97._t_P(high))
        yield min(p, 50), beside(1073.15)
        yield iapws97._PSat_T(boiling), beside(boiling)
        yield beside(PC, -2), beside(TC, -1)


@pytest.mark.judge
def test_random_states_against_iapws_and_the_program():
    chance, book = random.Random(1), calculator()
    states = [outside_state(*point) for point in single_phase_points(chance, 25)]
    boiling = [TC - 10 ** chance.uniform(-1.5, math.log10(TC - 273.16)) for _ in range(100)]
    qualities = [chance.choice([0, 1, chance.random()]) for _ in boiling]
    typed = {"p,t": [(state["P"], state["T"] - 273.15) for state in states],
             "p,x": [(iapws97._PSat_T(t), x) for t, x in zip(boiling, qualities)],
             "t,x": [(t - 273.15, x) for t, x in zip(boiling, qualities)]}
    wet = programs("p,x", [(p, chance.uniform(0.001, 0.999)) for p, _ in typed["p,x"][:40]])
    for id in "hs":
        typed[f"p,{id}"] = [(state["P"], state[id]) for state in states]
        typed[f"p,{id}"] += [(float(row["p"]), float(row[id])) for row in wet]
    for name in SHEETS:
        type_in(book[name], typed[name])
    values = calculated(book)
    for name in SHEETS:
        for index, (row, own) in enumerate(zip(rows(values[name]), programs(name, typed[name]),
                                               strict=True)):
            assert row["note"] is None and row["phase"] == own["phase"], (name, typed[name][index])
            assert_agrees(row, own, promised(row, own))
            # Beside a seam, two regions may have the same h or s, and either is right. So the
            # outside state is taken at the temperature that the row found.
            if name[2] != "x" and index < len(states):
                assert_agrees(row, outside_state(row["p"], row["t"] + 273.15),
                              ["v", "h", "s", "cp", "w"])
    for row, kelvin, x in zip(rows(values["t,x"]), boiling, qualities):
        p = iapws97._PSat_T(kelvin)
        assert row["p"] == pytest.approx(p, rel=1e-9)
        if kelvin <= 623.15:
            liquid, vapor = iapws97._Region1(kelvin, p), iapws97._Region2(kelvin, p)
            assert_agrees(row, {id: (1 - x) * liquid[id] + x * vapor[id] for id in "vhs"}, "vhs")


@pytest.mark.judge
def test_at_the_edges_a_row_is_right_or_has_a_note():
    chance, book = random.Random(2), calculator()

    def near(value, least, most):
        return value + chance.choice([-1, 1]) * 10 ** chance.uniform(least, most)

    corners = [(p, t) for p in [1e-14, 1e-6, 0.0006, 0.000612, 16.53, PC, 50, 100]
               for t in [0, 350, 373.946, 800]] + [(50, 2000), (1e-9, 2000)]
    typed = {"p,t": corners + [(near(PC, -7, -2), near(373.946, -6, -1)) for _ in range(66)],
             "p,x": [(PC - 10 ** chance.uniform(-8, -1), i % 3 / 2) for i in range(97)],
             "t,x": [(373.946 - 10 ** chance.uniform(-7, 0), i % 3 / 2) for i in range(97)]}
    typed["p,x"] += [(PC, 0), (PC, 0.5), (0.000611213, 1)]
    typed["t,x"] += [(373.946, 1), (0, 0), (350, 1)]
    ends = programs("p,t", corners)
    for id, middle, reach in [("h", 2087.55, 2), ("s", 4.41202, -1)]:
        typed[f"p,{id}"] = [(float(row["p"]), float(row[id])) for row in ends]
        typed[f"p,{id}"] += [(near(PC, -7, -1), near(middle, reach - 3, reach)) for _ in range(66)]
    for name in SHEETS:
        type_in(book[name], typed[name])
    values = calculated(book)
    for name in SHEETS:
        answered = 0
        for pair, row, own in zip(typed[name], rows(values[name]), programs(name, typed[name]),
                                  strict=True):
            at_critical = own["h"] == "" or (abs(float(own["p"]) - PC) < 0.002 and
                                             abs(float(own["t"]) - 373.946) < 0.006)
            if row["note"] and at_critical:
                assert_has_only_a_note(row, name, "")
                continue
            answered += 1
            assert row["note"] is None, (name, pair)
            has_no_quality = at_critical and row["p"] == PC
            assert_agrees(row, own, [id for id in promised(row, own)
                                     if id != "x" or not has_no_quality])
        assert answered > 30


@pytest.mark.judge
def test_careless_rows():
    careless = {
        "p,t": [(1, 2100, "range"), (101, 20, "range"), (60, 900, "range"), (1, -1, "range"),
                (0, 20, "range"), (-1, 20, "range"), (1e308, 1e308, "range"),
                (1, iapws97._TSat_P(1) - 273.15, "saturation line"), ("10 bar", 20, "not a number"),
                (1, "=1/0", "not a number"), (1, None, "both"), (None, 20, "both")],
        "p,h": [(1, -50, "range"), (1, 9000, "range"), (60, 4500, "range"), (0.0001, 100, "range"),
                (50, 3926.0, "converged")],
        "p,s": [(1, -1, "range"), (1, 1e300, "range"), (1, " ", "not a number")],
        "p,x": [(23, 0.5, "range"), (1, 97, "range"), (1, -0.1, "range"), (0.0001, 1, "range")],
        "t,x": [(400, 1, "range"), (-5, 0, "range"), (100, "dry", "not a number")]}
    low, high = iapws97._Region2(1073.15, 50)["h"], iapws97._Region5(1073.15, 50)["h"]
    assert low < 3926.0 < high
    book = calculator()
    for name in SHEETS:
        type_in(book[name], [row[:2] for row in careless[name]])
    values = calculated(book)
    for name in SHEETS:
        found = rows(values[name])
        for row, (_, _, words) in zip(found, careless[name]):
            assert_has_only_a_note(row, name, words)
        assert not [cell for row in values[name].iter_rows(min_col=3) for cell in row
                    if cell.data_type == "e"]
        assert {found[-1][id] for id in [*FIGURES, "phase", "note"]} == {None}


@pytest.mark.judge
@pytest.mark.parametrize("flags", [
    ["--units", "us", "--columns", "p[psig]", "--barometer", "12 psi", "--language", "fr"],
    ["--columns", "p[inHg vac], x[%], t[K]"],
    ["--units", "metric", "--set", "R=0.4616", "--set", "region2_n3=-0.046"]])
def test_the_formulas_give_the_stored_examples(flags):
    stored = calculator(*flags, data_only=True)
    values = calculated(openpyxl.load_workbook("steam.xlsx"))
    for name in SHEETS:
        for row, expected in zip(rows(values[name])[:3], rows(stored[name])):
            assert expected["h"] and row["phase"] == expected["phase"]
            assert_agrees(row, expected)


@pytest.mark.judge
def test_libreoffice_opens_it_as_it_is_written():
    run("calculator", "-o", "steam.xlsx")
    convert("steam.xlsx", "csv", ".")
    assert rows_of(Path("steam.csv").read_text())[0]["h"].startswith("3051.70")
