"""Other fluids in books, charts, logs, cycles and proofs; the early theories; more columns."""
import json
import re
from pathlib import Path

import pytest
from iapws import IAPWS95, IAPWS97

from support import refused, rows_of, run, table, text_of, write
from test_chart_labels import check

FLUIDS = ["r134a", "r717", "r744", "r22", "r32", "r1234yf", "r290", "r764", "nitrogen", "methane",
          "heavy-water"]


def state(*arguments):
    return json.loads(run("state", *arguments, "-f", "json").stdout)


@pytest.mark.parametrize("datum, where, zeros", [
    ("iir", "t=0", {"h": 200, "s": 1}), ("ashrae", "t=-40", {"h": 0, "s": 0}),
    ("nbp", "p=1atm", {"h": 0, "s": 0}), ("triple", "t=169.85K", {"u": 0, "s": 0})])
def test_each_datum_is_where_it_says(datum, where, zeros):
    found = state(where, "x=0", "--model", "R-134a", "--datum", datum.upper())
    assert {key: found[key] for key in zeros} == pytest.approx(zeros, abs=1e-9)
    assert found["datum"] == datum


@pytest.mark.parametrize("command", ["table saturated --t 0", "states log.csv -f text"])
def test_the_datum_is_plain_text_on_a_terminal(command):
    write("log.csv", "p [bar],t [C]\n2,10\n")
    text = run(*command.split(), "--model", "r134a").stdout
    assert "has h = 200 kJ/kg and s = 1" in " ".join(text.split())


@pytest.mark.parametrize("command", [
    "state p=2bar t=20C", "table saturated --t 0 --columns h_g", "chart ph -o c.pdf",
    "table superheated --p 2bar --t 20C", "table saturated --t 300C"])
@pytest.mark.parametrize("model, today", [("ammonia", "r717"), ("so2", "r764")])
def test_a_refusal_by_an_old_vapor_names_todays(command, model, today):
    assert f"is {today})" in refused(*command.split(), "--model", model)


def test_the_datum_is_on_every_table_and_chart():
    flags = ("--model", "r134a", "--datum", "ashrae")
    assert table("saturated", "--t", "0", *flags)[0]["h_f"] == "51.86"
    assert "Datum ASHRAE" in run("table", "saturated", "--t", "0", *flags).stdout
    run("chart", "ph", *flags, "-o", "c.pdf")
    assert "Datum ASHRAE" in text_of("c.pdf")
    run("book", "refrigerants", "--units", "us", "-f", "pdf")
    text = text_of("output/refrigerants.pdf")
    assert text.count("Datum ASHRAE") > 40 and "IIR" not in text and "team " not in text.replace(
        "steamtab", "")


@pytest.mark.parametrize("flags, words", [
    (["--model", "nitrogen", "--datum", "iir"], "choose the datum nbp or triple"),
    (["--model", "r744", "--datum", "nbp"], "iir or ashrae or triple"),
    (["--model", "r22", "--datum", "iri"], "did you mean 'iir'"),
    (["--datum", "ashrae"], "fixed by its source"),
    (["--model", "r22", "--columns", "viscosity"], "r22 does not give the column viscosity"),
    (["--model", "r22", "--set", "n2=5"], "nonsense"),
    (["--model", "ethane"], "no model of ethane")])
def test_what_a_fluid_cannot_have_is_refused(flags, words):
    assert words in refused("state", "p=1", "x=1", *flags)


def test_messages_name_the_fluid():
    text = run("state", "p=5", "t=150", "--model", "r134a", "--columns", "t_sat,x").stdout
    assert "R-134a does not boil" in text and "wet vapor" in text


def test_the_solid_bounds_the_liquid():
    assert state("p=50", "t=226.7K", "--model", "co2")["phase"] == "liquid"
    assert "outside the range" in refused("state", "p=50", "t=226.6K", "--model", "co2")


def test_the_ideal_refrigerator():
    run("book", "refrigerator", "-f", "csv")
    assert float(rows_of(Path("output/refrigerator-plant.csv").read_text())[0]["cop"]) == (
        pytest.approx(3.968, abs=5e-4))


def test_the_old_names_stay_regnaults_and_say_so():
    done = run("table", "saturated", "--t", "0", "--model", "nh3")
    assert "Regnault" in done.stdout and "today's ammonia is r717" in done.stderr
    assert "r764" in run("state", "t=0", "x=1", "--model", "so2").stderr


def test_a_fluid_of_ones_own_is_one_file():
    text = run("constants", "r717").stdout
    assert run("diff", "refrigerants", "--constants", write("same.ini", text)).returncode == 0
    write("own.ini", text.replace("base = r717", "base = helmholtz\nsubstance = Frigor"))
    assert state("p=0.57", "t=385K", "--constants", "own.ini")["h"] == pytest.approx(
        1724.96683, abs=1e-5)
    again = run("constants", "--constants", "own.ini").stdout
    run("book", write("b.ini", "[table a]\nkind = saturated\nt = 0:50:5\n[chart ph]\n"),
        "--constants", write("again.ini", again))
    assert "Frigor: Saturated Liquid and Vapor" in text_of("output/b.pdf")
    run("check", "--constants", "own.ini")


@pytest.mark.parametrize("old, new, words", [
    ("d = 4, t = 1", "d = 4.5, t = 1", "whole number"), ("d = 4, t = 1", "d = 4", "exponents"),
    ("d = 4, t = 1", "d = 4, t = one", "one"), ("M = 17.03052", "", "M, the molar mass"),
    ("T_r = 405.56", "T_r = -1", "not positive"), ("T_max = 725", "T_max = 300", "raise T_max"),
    ("c = 3", "c = 3 | t = 1", "not a term")])
def test_a_bad_fluid_file_names_its_line(old, new, words):
    text = run("constants", "r717").stdout.replace("base = r717", "base = helmholtz")
    write("own.ini", text.replace(old, new))
    assert re.search(rf"own.ini:\d+: .*{words}", refused("state", "t=0", "x=1", "--constants",
                                                         "own.ini"))


def test_a_changed_constant_moves_only_its_fluid():
    report = run("diff", "refrigerants", "--set", "r22.M=86.47", "-f", "csv", status=1).stdout
    assert {row["table"].split("-")[0] for row in rows_of(report)} == {"r22"}


@pytest.mark.parametrize("datum", ["iir", "ashrae", "nbp", "triple"])
def test_a_proof_names_the_fluid_and_its_datum(datum):
    text = run("table", "saturated", "--model", "r134a", "--datum", datum, "--t", "-40:80:4",
               "-f", "csv").stdout
    report = run("proof", write("t.csv", text.replace("0.29280", "0.29820")), status=1).stdout
    assert "r134a fits best" in report and f"datum “{datum}”" in report
    assert "Suspect cells: 1." in report


def test_a_proof_of_a_superheated_table():
    run("table", "superheated", "--model", "r717", "--datum", "ashrae", "--p", "1, 4, 10 bar",
        "--t", "-20:120:10", "-o", "t.csv")
    assert "r717 fits best" in run("proof", "t.csv").stdout


@pytest.mark.parametrize("model, heading, taken", [
    ("r717", "NH3", True), ("r717", "Ammonia", True), ("r134a", "R134a", True),
    ("r134a", "R-134a suction", True), ("r134a", "Refrigerant", True),
    ("r134a", "Suction gas", True), ("nitrogen", "Nitrogen", True), ("r744", "CO2", True),
    ("methane", "Fuel gas", True), ("heavy-water", "Water", True), ("r134a", "R22", False),
    ("r134a", "Chilled water", False), ("r134a", "Oil", False), ("r134a", "Ammonia", False),
    ("if97", "NH3", False), ("if97", "Refrigerant", False)])
def test_a_heading_that_names_the_fluid_is_its(model, heading, taken):
    write("log.csv", f"{heading} pressure [bar],{heading} temperature [C]\n2,40\n")
    done = run("states", "log.csv", "--model", model, "--columns", "h", "-f", "csv",
               status=0 if taken else 2)
    if taken:
        assert float(rows_of(done.stdout)[0]["h"]) == pytest.approx(
            state("p=2bar", "t=40", "--model", model)["h"], abs=0.006)
    else:
        assert "another substance" in done.stderr


@pytest.mark.parametrize("fluid", FLUIDS)
def test_every_chart_and_example_grid_suits_every_fluid(fluid):
    for kind in ("mollier", "ts", "ph", "pv", "tv"):
        run("chart", kind, "--model", fluid, "-o", "c.svg")
        check("c.svg", pieces=kind == "mollier")  # the liquid's end of the saturation line
        assert "critical point" in Path("c.svg").read_text()
    grids = {}
    for grid in json.loads(run("list", "grids", "--model", fluid, "-f", "json").stdout):
        grids.setdefault(grid["name"], []).extend([f"--{grid['keys'].split(',')[0]}",
                                                   grid["example"]])
    for kind, flags in grids.items():
        assert len(table(kind, "--model", fluid, *flags)) > 3, kind
        assert "steam" not in run("table", kind, "--model", fluid, *flags).stdout.lower().replace(
            "steam_rate", "")


def test_the_card_is_in_gauge_pressure(library):
    text = (library / "refrigerants/refrigerants-card.csv").read_text()
    (row,) = [row for row in rows_of(text) if row["t"] == "0"]
    assert "p@r134a [barg]" in text and row["p@r134a"] == "1.91"  # 2.928 bar


def test_mollier_gives_ewings_figures():
    """J. A. Ewing, “Steam Engine”, Encyclopædia Britannica, 11th edition."""
    rows = table("saturated", "--model", "mollier1906", "--t", "10, 200, 205",
                 "--columns", "t,h_f,h_g,s_f,s_g", "--decimals", "h: 1, s: 3")
    printed = [["10.0", "599.4", "0.036", "2.119"], ["203.6", "671.1", "0.557", "1.546"],
               ["208.9", "672.2", "0.568", "1.538"]]
    misses = [(his, ours) for row, figures in zip(rows, printed, strict=True)
              for ours, his in zip(list(row.values())[1:], figures) if ours != his]
    # One of the cells that docs/provenance.md counts as a unit off.
    assert misses == [("208.9", "208.8")]
    constants = run("constants", "mollier1906").stdout
    assert "model-recalled" in constants and "fitted to Ewing" in constants


def test_linde_and_zeuner_give_their_printed_volumes_and_no_more():
    """From Marks and Davis, 1909; and from Dinglers Polytechnisches Journal 299, 243."""
    assert f"{state('p=255', 't=702.8', '--model', 'linde')['v']:.2f}" == "2.70"
    volume = state("p=15.8939", "t=350", "--model", "zeuner")["v"]
    assert 158939 * volume == pytest.approx(27887.7, abs=0.1)
    assert "does not give" in refused("state", "p=50", "t=400", "--model", "linde", "--columns",
                                      "h")
    assert "does not give" in refused("state", "p=5", "t=300", "--model", "zeuner", "--columns",
                                      "s")


@pytest.mark.parametrize("p, t", [(0.1, 25), (1, 300), (25, 380), (80, 590)])
def test_the_further_columns_of_water(p, t):
    found = state(f"p={p}", f"t={t}", "--columns", "diffusivity[m2/s],cp_cv,dielectric")
    other = IAPWS97(P=p, T=t + 273.15)
    assert [found[key] for key in ("diffusivity", "cp_cv", "dielectric")] == (
        pytest.approx([other.alfa, other.cp_cv, other.epsilon], rel=2e-6))
    # That package has the fugacity right for IAPWS-95 alone.
    fugacity = IAPWS95(P=p, T=t + 273.15).f
    for model, tolerance in [("iapws95", 1e-6), ("if97", 5e-4)]:
        found = state(f"p={p}", f"t={t}", "--model", model, "--columns", "fugacity")
        assert found["fugacity"] == pytest.approx(fugacity, rel=tolerance)


def test_the_laplace_coefficient_and_the_account_of_the_dielectric_constant():
    liquid, vapor = IAPWS97(T=373.15, x=0), IAPWS97(T=373.15, x=1)
    warm, critical = table("saturated", "--t", "100, critical", "--columns", "t,laplace")
    assert float(warm["laplace"]) == pytest.approx(
        1e3 * (liquid.sigma / 9.80665 / (liquid.rho - vapor.rho)) ** 0.5, abs=5e-4)
    assert float(critical["laplace"]) == 0
    run("book", write("b.ini", "[table a]\nkind = saturated\nt = 25\ncolumns = t, dielectric_f\n"))
    assert "R8-97" in text_of("output/b.pdf") and "Viscosity" not in text_of("output/b.pdf")
