"""`states` on logs as plants keep them. Expected figures are by the iapws package."""
import csv
import io
import json
from pathlib import Path

import iapws
import pytest

from support import refused, run, write


def water(megapascals, celsius):
    return iapws.IAPWS97(P=megapascals, T=celsius + 273.15)


def states(text, *arguments, status=0):
    done = run("states", "-", *arguments, input=text, status=status)
    return list(csv.DictReader(io.StringIO(done.stdout))), done.stderr


def h_of(row):
    return float(row["h [kJ/kg]"])


@pytest.mark.parametrize("pressure", [
    "Gas Pressure (kPa)", "Fuel oil pressure (kPa)", "Flue gas pressure (kPa)",
    "Combustion air pressure (kPa)", "Gasdruck (kPa)", "Schmieröldruck (kPa)",
    "Druck Rauchgas (kPa)", "Pression gaz (kPa)", "Pression d'huile (kPa)",
    "Presión de aire (kPa)", "Presión del combustible (kPa)"])
def test_another_substances_pressure_is_not_waters(pressure):
    log = write("log.csv", f"{pressure},Supply Water Temp (°C)\n2.5,60\n")
    said = refused("states", log)
    assert pressure in said and "another substance" in said
    advice = said.split('--given "')[1].split('"')[0]
    rows = list(csv.DictReader(io.StringIO(run("states", log, "--given", advice).stdout)))
    assert h_of(rows[0]) == pytest.approx(water(0.0025, 60).h, abs=0.006)


@pytest.mark.parametrize("other", [
    "Bearing temp [C]", "Steam turbine bearing temperature [C]", "Outdoor temperature [C]",
    "Lagertemperatur [C]", "Abgastemperatur [C]", "Température des fumées [C]",
    "Température palier [C]", "Temperatura del aceite [C]", "Temperatura exterior [C]"])
def test_a_machines_temperature_is_passed_over(other):
    assert other in refused("states", write("log.csv", f"p [bar],{other}\n10,60\n"))
    rows, said = states(f"p [bar],{other},Steam temp [C]\n10,60,250\n")
    assert h_of(rows[0]) == pytest.approx(water(1, 250).h, abs=0.006)
    assert "t is taken from 'Steam temp [C]'" in said


@pytest.mark.parametrize("heading, reading, given", [
    ("Kesselüberdruck [bar]", 10, ""), ("KESSELUEBERDRUCK [bar]", 10, ""),
    ("BoilerGaugePressure [bar]", 10, ""), ("Pression relative [bar]", 10, ""),
    ("Presión manométrica [bar]", 10, ""), ("Gauge pressure", 10, "p=Gauge pressure [bar]"),
    ("Gauge pressure [bar]", 10, "p=Gauge pressure [bar]"), ("Überdruck", 1, "p=#1 [MPa]")])
def test_gauge_words_count_wherever_they_stand(heading, reading, given):
    rows, said = states(f"{heading},t [C]\n{reading},182\n", *["--given", given] * bool(given))
    assert h_of(rows[0]) == pytest.approx(water(1.101325, 182).h, abs=0.006)
    assert "as gauge pressure" in said


@pytest.mark.parametrize("heading", [
    "Kondensatorvakuum", "Kondensatorunterdruck", "CondenserVacuum", "Dépression", "Vacío"])
def test_vacuum_words_too(heading):
    rows, said = states(f"{heading} [kPa],t [C]\n91.325,100\n")
    assert h_of(rows[0]) == pytest.approx(water(0.01, 100).h, abs=0.006)
    assert "as a vacuum" in said


def test_a_row_near_saturation_keeps_its_figures_and_gets_a_note():
    readings = [181.9, 182.3, 184.0, 184.2, 186.0, 186.3]
    rows, said = states("p [bar g],t [C]\n" + "".join(f"10,{t}\n" for t in readings))
    assert [h_of(row) for row in rows] == pytest.approx(
        [water(1.101325, t).h for t in readings], abs=0.006)
    assert ["within 2 K of saturation" in row["note"] for row in rows] == [
        False, True, True, True, True, False]
    assert said.count('--given "p, x=1"') == 1


@pytest.mark.parametrize("aside", [
    "Total,21,505", "Average,10.5,252", "MAX,11,255", "Std. dev.,0.5,2", "Summe,21,505",
    "Mittelwert,10.5,252", "Moyenne,10.5,252", "Somme,21,505", "Promedio,10.5,252",
    "Máximo,11,255", "Source: plant historian,,", "Quelle: Leitsystem", "Fuente: planta",
    "Time,p [bar],t [C]"])
def test_sums_and_footers_are_not_readings(aside):
    rows, _ = states(f"Time,p [bar],t [C]\n06:00,10,250\n07:00,11,255\n{aside}\n")
    assert h_of(rows[1]) == pytest.approx(water(1.1, 255).h, abs=0.006)
    assert rows[2]["h [kJ/kg]"] == "" and rows[2]["note"].startswith("not a reading")


@pytest.mark.parametrize("first", ["2026-01-05 06:00,Bad,Bad", "Monday,Shutdown", "Mon,#N/A,---"])
def test_a_first_row_of_words_is_a_failed_reading_and_no_heading(first):
    rows, _ = states(f"Time,p [bar],t [C]\n{first}\nTue,10,250\n", status=1)
    assert rows[0]["note"] and h_of(rows[1]) == pytest.approx(water(1, 250).h, abs=0.006)


def test_a_row_of_tags_under_the_names_is_a_heading():
    done = run("states", "-", input="Time,p [bar],t [C]\nUTC,PI-101,TI-102\nTue,10,250\n")
    assert f"{water(1, 250).h:.2f}" in done.stdout


@pytest.mark.parametrize("label", ["Maxwell Street", "Sumter 2", "Minden"])
def test_a_name_that_begins_like_a_statistic_is_a_reading(label):
    rows, _ = states(f"Plant,p [bar],t [C]\nAlby,11,255\n{label},10,250\n")
    assert h_of(rows[1]) == pytest.approx(water(1, 250).h, abs=0.006)


@pytest.mark.parametrize("header, given", [
    ("10LBA10CP001,10LBA10CT001", "p=10LBA10CP001 [MPa], t=10LBA10CT001 [degC]"),
    ("A,A", "p=#1 [MPa], t=#2 [degC]"),
    ('"x, t=1",10 bar', 'p="x, t=1" [MPa], t="10 bar" [degC]')])
def test_a_column_by_its_tag_its_place_or_a_quoted_heading(header, given):
    assert h_of(states(f"{header}\n6.3,490\n", "--given", given)[0][0]) == 3395.49


TURBINE = "p1 [MPa],t1 [C],p2 [MPa],t2 [C]\n8,480,0.5,180\n8,480,0.5,Bad\n"
POINTS = ["--given", "inlet: p=#1, t=#2", "--given", "outlet: p=#3, t=#4"]


def test_named_points_and_the_efficiency_between_them():
    (whole, broken), _ = states(TURBINE, *POINTS, "--columns", "h,efficiency", status=1)
    assert list(whole)[4:] == ["inlet.h [kJ/kg]", "outlet.h [kJ/kg]", "outlet.efficiency [-]",
                               "note"]
    inlet, outlet = water(8, 480), water(0.5, 180)
    ideal = iapws.IAPWS97(P=0.5, s=inlet.s)
    assert whole["outlet.efficiency [-]"] == "0.8025" == (
        f"{(inlet.h - outlet.h) / (inlet.h - ideal.h):.4f}")
    assert broken["inlet.h [kJ/kg]"] == f"{inlet.h:.2f}"
    assert broken["outlet.efficiency [-]"] == "" and broken["note"].startswith("outlet: ")


def test_the_barometer_may_be_a_column():
    log = "Vacuum [kPa],t [C],Barometer [hPa]\n90,100,950\n90,100,1030\n90,100,95\n"
    rows, _ = states(log, "--given", "barometer=Barometer", "--columns", "v", "--digits", "8",
                     status=1)
    assert [float(row["v [m3/kg]"]) for row in rows[:2]] == pytest.approx(
        [water(0.005, 100).v, water(0.013, 100).v], rel=1e-7)
    assert rows[2]["v [m3/kg]"] == "" and "barometer" in rows[2]["note"]
    assert "barometer=#3" in states(log)[1]


def test_columns_of_the_saturation_line():
    columns = ["--columns", "t_sat,p_sat,subcooling,h_fg", "--digits", "8"]
    liquid, vapor = (iapws.IAPWS97(P=1, x=x) for x in (0, 1))
    expected = [liquid.T - 273.15, iapws.IAPWS97(T=423.15, x=0).P, liquid.T - 423.15,
                vapor.h - liquid.h]
    row = states("p [bar],t [C]\n10,150\n", *columns)[0][0]
    assert [float(cell) for cell in list(row.values())[2:6]] == pytest.approx(expected, rel=1e-7)
    alone = json.loads(run("state", "p=10bar", "t=150C", *columns[:2], "-f", "json").stdout)
    assert list(alone.values())[:4] == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize("given, words", [
    (["p=#9, t=#2"], "no column #9"), (["p=#0, t=#2"], "#0"), (['p="p1, t=#2'], "quot"),
    (["a: p=#1, t=#2", "a: p=#3, t=#4"], "named a"), (["a: p=#1, t=#2", "p=#3, t=#4"], "name"),
    ([f"n{i}: p=#1, t=#2" for i in range(17)], "16")])
def test_what_is_wrong_with_given_is_told(given, words):
    flags = [word for item in given for word in ("--given", item)]
    assert words in refused("states", write("log.csv", TURBINE), *flags)


def test_fit_shares_the_reader():
    rows = "".join(f"{t};{iapws.IAPWS97(T=t + 273.15, x=0).P * 1e3:.3f}\n".replace(".", ",")
                   for t in range(20, 200, 10))
    clean = write("clean.csv", "t [C];p [kPa]\n" + rows)
    kept = write("kept.csv", f"Messreihe\nTemperatur [°C];Druck [kPa]\n{rows}Quelle: Labor\n")
    fitted = [[line for line in run("fit", file).stdout.splitlines()
               if Path(file).stem not in line] for file in (clean, kept)]
    assert fitted[0] == fitted[1] and any("=" in line for line in fitted[0])


def test_a_file_with_no_header_keeps_its_first_row():
    rows, told = states("10,250\n12,260\n", "--given", "p=#1 [bar], t=#2 [C]", "--columns", "h")
    assert [h_of(row) for row in rows] == pytest.approx([water(1, 250).h, water(1.2, 260).h],
                                                        abs=0.005)
    assert "no header" in told


def test_a_column_may_be_asked_of_one_point():
    (row,), _ = states("p1 [MPa],t1 [C],p2 [MPa],t2 [C]\n8,480,0.5,180\n", "--columns",
                       "in.h, out.s", "--given", "in: p=p1, t=t1", "--given", "out: p=p2, t=t2")
    assert list(row.items())[4:-1] == [("in.h [kJ/kg]", f"{water(8, 480).h:.2f}"),
                                       ("out.s [kJ/(kg K)]", f"{water(0.5, 180).s:.4f}")]


@pytest.mark.parametrize("minutes", [":00", ".00"])
def test_a_gap_in_aligned_text_moves_no_cell_to_another_column(minutes):
    text = ("Time    p [bar]    t [C]    Load\n"
            "06:00   10         250      75\n"
            "07:00              250\n"
            "08:00   11         260      80\n"
            "09:00   11         260\n").replace(":00", minutes)
    done = run("states", "-", "--columns", "h", "-f", "csv", input=text, status=1)
    assert [line.split("\t")[1:5] for line in done.stdout.splitlines()[1:]] == [
        ["10", "250", "75", f"{water(1, 250).h:.2f}"], ["", "250", "", ""],
        *(["11", "260", load, f"{water(1.1, 260).h:.2f}"] for load in ["80", ""])]


def test_a_point_that_may_part_thousands_is_told():
    _, told = states("p [bar];t [C]\n1.234;250\n")
    assert "'1.234' is read as a decimal point" in told


def test_a_barometer_is_given_once():
    write("log.csv", "p [bar g],t [C],Baro [mbar]\n10,250,950\n")
    assert "twice" in refused("states", "log.csv", "--given", "barometer=Baro", "--altitude", "9 m")
