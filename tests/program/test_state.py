"""One state from any two properties."""

import itertools
import json
import re

import pytest
from iapws import IAPWS95, IAPWS97
from support import refused, run, table


def state(*arguments):
    return json.loads(run("state", *arguments, "-f", "json").stdout)


def outside(t, **other):
    found = IAPWS97(T=t + 273.15, **other)
    return {"p": found.P, "t": t, "v": found.v, "rho": found.rho, "u": found.u, "h": found.h,
            "s": found.s}


HOT = {**outside(300, P=1), "superheat": 573.15 - IAPWS97(P=1, x=1).T}
WET = {**outside(150, x=0.3), "x": 0.3, "moisture": 0.7}
DEPENDENT = [{"v", "rho"}, {"x", "moisture"}]


@pytest.mark.parametrize("known", [HOT, WET], ids=["superheated", "wet"])
def test_every_pair(known):
    for pair in itertools.combinations(known, 2):
        done = run("state", *(f"{name}={known[name]!r}" for name in pair), "-f", "json",
                   status=(0, 2))
        if set(pair) in DEPENDENT:
            assert "not independent" in done.stderr
        elif done.returncode:
            assert re.search(f"(answers|x is needed).*t = {known['t']} °C", done.stderr, re.S), pair
        else:
            found = json.loads(done.stdout)
            assert {name: found[name] for name in known} == pytest.approx(known, rel=1e-7), pair


def test_wet_steam_from_t_and_h():
    found = state("t=500F", "h=1000", "--units", "us")
    assert (round(found["p"], 2), round(found["x"], 4)) == (680.53, 0.7168)


def test_several_answers_are_all_shown():
    message = refused("state", "h=2700", "x=1")
    temperatures = [float(t) for t in re.findall(r"t = ([\d.]+) °C", message)]
    assert [IAPWS97(T=t + 273.15, x=1).h for t in temperatures] == pytest.approx([2700] * 2)
    assert temperatures[0] < 235 < temperatures[1]


def test_cold_liquid_from_t_and_s_has_two_pressures():
    s = IAPWS95(T=275.15, P=3).s
    message = refused("state", "t=2", f"s={s!r}", "--model", "iapws95")
    low, high = map(float, re.findall(r"liquid: p = ([\d.]+)", message))
    assert low == pytest.approx(3, abs=1e-4) and high > 10
    assert IAPWS95(T=275.15, P=high).s == pytest.approx(s, abs=1e-9)


@pytest.mark.parametrize("pair, words", [
    (["p=1", "p=2"], "the same property"), (["v=1", "rho=1"], "reciprocal"),
    (["x=1", "superheat=10"], "has no quality"), (["p=1", "superheat=-5"], "never negative"),
    (["p=1", "moisture=3"], "moisture runs from 0 to 1"), (["t=50", "rho=0"], "always positive"),
    (["p=30", "superheat=5"], "at saturation p runs from"), (["s=20", "x=1"], "no wet or sat"),
    (["p=1", "superheat=5000"], "there superheat runs from 0 K to 1820.1"),
    (["u=1", "x=1", "--model", "peabody"], "gives no u"), (["1bar", "2800kJ/kg"], "u=2800kJ/kg or"),
    (["1bar", "97%"], "x=97% or moisture=97%"), (["10", "200"], "no unit that tells")])
def test_a_pair_that_fixes_nothing_says_why(pair, words):
    assert words in refused("state", *pair)


@pytest.mark.parametrize("words", [
    ["--p", "10bar", "--t", "200"], ["10bar", "200C"], ["10", "bar", "200", "°C"],
    ["200C", "--p=1"], ["p", "=", "10", "bar", "t=", "200"], ["392 F", "8.98675 barg"]])
def test_ways_to_write_a_state(words):
    assert state(*words)["h"] == pytest.approx(IAPWS97(P=1, T=473.15).h)


def test_no_superheat_is_dry_steam():
    assert state("p=1", "superheat=0") == state("p=1", "x=1") == state("p=1", "moisture=0%")


@pytest.mark.parametrize("pair, column, reason", [
    (["p=1atm", "x=0.1"], "w", "wet steam"), (["p=1", "t=300"], "x", "only saturated and wet"),
    (["p=1", "t=20"], "superheat", "a liquid"), (["p=1", "t=1000"], "viscosity", "beyond"),
    (["p=22.064", "t=373.946"], "cp", "infinite"), (["p=30", "t=500"], "superheat", "not boil")])
def test_what_does_not_exist_gets_a_dash_and_a_reason(pair, column, reason):
    assert re.fullmatch(rf"{column} +-  \(.*{reason}.*\)\n",
                        run("state", *pair, "--columns", column).stdout)
    assert reason in run("state", *pair, "--columns", column, "-f", "json").stderr


def test_the_further_columns():
    found = state("p=1", "t=300")
    assert [round(found[name], places) for name, places in
            [("expansivity", 8), ("compressibility", 6), ("z", 6), ("g", 2)]] == [
        0.00192275, 1.026164, 0.975260, -1031.83]
    english = state("p=1MPa", "t=300C", "--units", "us")
    assert english["expansivity"] == pytest.approx(found["expansivity"] / 1.8)
    assert english["compressibility"] == pytest.approx(found["compressibility"] * 0.006894757)


@pytest.mark.parametrize("model", ["iapws95", "goodenough"])
def test_the_phases_have_one_gibbs_energy_and_thin_steam_is_ideal(model):
    (row,) = table("saturated", "--model", model, "--t", "200 C", "--columns", "t,g_f,g_g",
                   "--digits", "full")
    assert float(row["g_f"]) == pytest.approx(float(row["g_g"]), rel=1e-9)
    assert state("p=1kPa", "t=800C", "--model", model)["z"] == pytest.approx(1, abs=2e-5)


def test_transport_properties_are_marked_below_the_ice_point_and_end_at_250_k():
    def state(t):
        return run("state", "p=1e-8Pa", f"t={t}K", "--model", "iapws95", "--columns",
                   "viscosity,conductivity,prandtl,basis")

    assert state(134).stdout.count("beyond the range") == state(249.9).stdout.count("beyond") == 3
    assert "extrapolated" in state(250).stdout and "extrapolated" in state(273).stderr
    assert "equations" in state(273.15).stdout and state(273.15).stderr == ""
    table = ["table", "superheated", "--model", "iapws95", "--p", "1 Pa", "--columns"]
    done = run(*table, "viscosity,basis", "--t=-10,10", "-f", "csv")
    assert [row.split(",")[-1] for row in done.stdout.split()[-2:]] == ["extrapolated", "equations"]
    assert "* Extrapolated: below 0 °C" in run(*table, "viscosity", "--t=-10,10").stdout
    assert "*" not in run(*table, "h", "--t=-10,10").stdout
    assert "runs from 250 K" in refused(*table, "viscosity", "--t=-30,10")
    log = run("states", "-", "--model", "iapws95", "--columns", "prandtl", input="p/Pa,t/K\n1,260")
    assert "extrapolated" in log.stdout


@pytest.mark.parametrize("column, limits", [
    ("viscosity", [(300, 1173.15), (350, 873.15), (500, 433.15), (1000, 373.15)]),
    ("conductivity", [(100, 1173.15), (250, 874), (687, 573), (785, 403), (1000, 348)])])
def test_each_step_of_the_range_of_a_transport_property(column, limits):
    """The limits are those of the releases R12-08 and R15-11."""
    lower = 0
    for upper, hottest in limits:
        states = [(p, hottest + more) for p in (lower + 0.01, upper) for more in (-0.01, 0.01)]
        log = "p [MPa],t [K]\n" + "".join(f"{p},{t}\n" for p, t in states)
        rows = run("states", "-", "--model", "iapws95", "--columns", column, input=log).stdout
        assert [bool(row.split(",")[2]) for row in rows.splitlines()[1:]] == [True, False] * 2
        lower = upper
