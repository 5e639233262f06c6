"""Units, beside the definitions in SciPy."""

import re

import pytest
from scipy import constants as si
from support import refused, run, table

MERCURY, WATER = 13595.0889 * si.g, 998.278282 * si.g
PARTS = {
    "m": 1, "cm": .01, "mm": .001, "ft": si.foot, "in": si.inch, "pt": si.point, "L": .001,
    "gal": si.gallon, "kg": 1, "g": .001, "lb": si.pound, "s": 1, "h": si.hour, "K": 1, "degC": 1,
    "degF": 1 / 1.8, "degR": 1 / 1.8, "N": 1, "mN": .001, "kgf": si.kgf, "kp": si.kgf,
    "lbf": si.lbf, "Pa": 1, "uPa": 1e-6, "kPa": 1e3, "MPa": 1e6, "bar": si.bar, "mbar": 100,
    "atm": si.atm, "psia": si.psi, "psi": si.psi, "mmHg": MERCURY / 1000, "inHg": MERCURY * si.inch,
    "ftH2O": WATER * si.foot, "inH2O": WATER * si.inch, "J": 1, "kJ": 1e3, "Btu": si.Btu,
    "kcal": 1e3 * si.calorie_IT, "kWh": 3.6e6, "W": 1, "mW": .001, "kW": 1e3, "hp": si.hp,
    "boiler": 33475 * si.Btu / si.hour / si.hp, "P": .1, "cP": .001, "St": 1e-4, "cSt": 1e-6,
    "-": 1, "1": 1, "%": .01}


def size(unit):
    """In SI."""
    total = 1
    for sense, side in zip((1, -1), unit.split("/")):
        for part in side.strip("()").split():
            total *= (PARTS[part] if part in PARTS else PARTS[part[:-1]]**int(part[-1]))**sense
    return total


def convert(quantity, unit, *flags):
    return float(run("convert", quantity, unit, "--digits", "full", *flags).stdout.split()[0])


def listed():
    lines = run("list", "units").stdout.split("\n\n")[1].splitlines()[1:]
    return {name: units.split(", ") for name, units in (re.split("  +", line) for line in lines)}


@pytest.mark.parametrize("quantity", [name for name in listed() if "temperature" not in name])
def test_every_unit_has_its_size(quantity):
    first, *others = listed()[quantity]
    for unit in others:
        assert convert(f"1 {first}", unit) == pytest.approx(size(first) / size(unit), rel=1e-12)
    assert others


def test_temperatures():
    for unit, boiling in [("K", 373.15), ("degF", 212), ("degR", 671.67)]:
        assert convert("100 degC", unit) == boiling


def test_gauge_pressure_is_reckoned_from_the_barometer():
    assert convert("2 bar", "barg") == pytest.approx(0.98675)
    assert convert("2 bar", "barg", "--barometer", "900 mbar") == pytest.approx(1.1)


@pytest.mark.parametrize("quantity, unit, value", [
    ("760 torr", "Pa", 101325), ("1 mTorr", "Pa", 101.325 / 760), ("1 GPa", "bar", 1e4),
    ("1 daN/cm2", "bar", 1), ("1 kN/m²", "Pa", 1e3), ("1 KN/M2", "Pa", 1e3), ("1 mpa", "Pa", 1e6),
    ("1 MBAR", "Pa", 100), ("1 kbar", "MPa", 100), ("1 lbf/in2", "Pa", si.psi),
    ("1 kgf/m2", "Pa", si.g), ("1 kg/m2", "Pa", si.g), ("1 lb. per sq. in.", "Pa", si.psi),
    ("1 Lbs. per Sq. Ft.", "Pa", si.psi / 144), ("1 pounds-force per square inch", "Pa", si.psi),
    ("1 kg per sq.cm", "at", 1), ("1 kilopascals", "Pa", 1e3), ("1 N mm⁻²", "MPa", 1),
    ("1 cmHg", "Pa", MERCURY / 100), ("1 inches of mercury", "Pa", MERCURY * si.inch),
    ("1 Mm. of Mercury", "Pa", MERCURY / 1000), ("1 mmQS", "mmHg", 1), ("1 ata", "kPa", 98.0665),
    ("1 atü", "kPa", 199.3915), ("1 barü", "kPa", 201.325), ("1 bar(e)", "kPa", 201.325),
    ("1 bar rel.", "kPa", 201.325), ("1 kN/m2 g", "kPa", 102.325), ("1 bar (abs.)", "kPa", 100),
    ("1 lb. per sq. in. gauge", "psig", 1), ("1 MJ/kg", "kJ/kg", 1e3), ("1 Wh/kg", "kJ/kg", 3.6),
    ("1 B.t.u. per lb.", "kJ/kg", 2.326), ("1 Gcal/t", "kcal/kg", 1e3),
    ("1 ft-lb/lb", "J/kg", si.foot * si.g),
    ("1 kJ kg-1 K-1", "J/(kg K)", 1e3), ("1 MJ/kgK", "kJ/(kg K)", 1e3),
    ("1 cu. m. per kg.", "L/kg", 1e3),
    ("1 kW/mK", "W/(m K)", 1e3), ("1 mPa s", "uPa s", 1e3), ("1 g/L", "kg/m3", 1),
    ("1 Btu/kWh", "kJ/kWh", si.Btu / 1e3), ("1 kcal/kWh", "kJ/kWh", 4.1868),
    ("1 Btu/(hp h)", "Btu/kWh", 1e3 / si.hp), ("18 delta_degF", "K", 10), ("10 K", "Δ°F", 18),
    ("10 delta_degC", "delta_degF", 18), ("1000 mK", "K", 1), ("1 t/h", "lb/h", 1e3 / si.pound),
    ("1 MW", "MMBtu/h", 3600 / si.Btu), ("760 mm", "atm", MERCURY * 0.76 / si.atm)])
def test_units_as_people_write_them(quantity, unit, value):
    done = run("convert", quantity, unit, "--digits", "full")
    assert (float(done.stdout.split()[0]), done.stderr) == (pytest.approx(value, rel=1e-12), "")


@pytest.mark.parametrize("unit, pascals", [
    ("inHg at 60 °F", "3376.85"), ("inHg@60F", "3376.85"), ("in. Hg (32 F)", "3386.39"),
    ("inH2O at 60 F", "248.84"), ("inWC (39.2 °F)", "249.08"), ("mH2O at 4 C", "9806.4")])
def test_a_column_at_a_stated_temperature(unit, pascals):
    """The figures are those of NIST Special Publication 811."""
    assert f"{convert(f'1 {unit}', 'Pa'):.{len(pascals.split('.')[1])}f}" == pascals
    header = run("table", "saturated", "--t", "9", "--columns", f"p[{unit}]", "-f", "csv").stdout
    assert convert(f"1 {unit}", re.search(r"\[(.*)\]", header)[1]) == 1


@pytest.mark.parametrize("quantity, unit, value, told", [
    ("1 mPa", "Pa", 1e-3, "if you mean MPa"), ("1 mPag", "Pa", 101325.001, "if you mean MPa"),
    ("1 Mbar", "bar", 1e6, "if you mean mbar"), ("1 mJ/kg", "J/kg", 1e-3, "if you mean MJ"),
    ("1 mj/kg", "kJ/kg", 1e3, "M for mega"), ("10 mWS", "at", 1, "as an absolute pressure"),
    ("1 mmH2O", "Pa", si.g, "as an absolute"), ("100 cmCE", "Pa", 1e3 * si.g, "as an absolute"),
    ("1 in w.c.", "inH2O", 1, "water at 20"), ("1 feet of water", "ftH2O", 1, "water at 20"),
    ("1 inH2O", "Pa", WATER * si.inch, "water at 20"), ("0 Pa", "ftH2O", 0, "water at 20"),
    ("1 inH2O g", "Pa", si.atm + WATER * si.inch, "water at 20"),
    ("1 mmWG", "Pa", si.atm + si.g, "as gauge"), ("1 mm w.g.", "Pa", si.atm + si.g, "as gauge"),
    ("1 mm water gauge", "Pa", si.atm + si.g, "as gauge"), ("1 mmWG abs", "Pa", si.g, ""),
    ("1 inWG", "Pa", si.atm + WATER * si.inch, "as gauge"), ("1 MmH2O", "m H2O", 1e6, "mega"),
    ("1 Cal/kg", "kJ/kg", 4.1868, "large one"), ("1 Calories", "kJ", 4.1868, "large one"),
    ("1 cal/kg", "J/kg", 4.1868, "small calorie"), ("1 Cal/g", "kcal/kg", 1e3, "large one"),
    ("1 gal/min", "L/s", si.gallon / 0.06, "US gallon"), ("900 °R", "K", 500, "Réaumur"),
    ("1 kg/(hp h)", "kg/kWh", 1e3 / si.hp, "metric"), ("1 mWh", "J", 3.6, "milli")])
def test_a_doubtful_spelling_is_told(quantity, unit, value, told):
    done = run("convert", quantity, unit, "--digits", "full")
    assert float(done.stdout.split()[0]) == pytest.approx(value, rel=1e-12) and told in done.stderr


@pytest.mark.parametrize("quantity, unit, told", [
    ("1 Nm3/kg", "m3/kg", "normal"), ("1 NM³/KG", "m3/kg", "normal"), ("1 m3/h", "Nm3/h", "normal"),
    ("1 Nl/min", "L/s", "normal"), ("1 scf/lb", "m3/kg", "standard"), ("1 MBtu", "kJ", "thousand"),
    ("1 Mlb/h", "t/h", "thousand"), ("1 ton/h", "kg/s", "metric ton"), ("1 bhp", "kW", "boiler"),
    ("1 Nm", "mm", "not of")])
def test_a_spelling_with_two_meanings_is_refused(quantity, unit, told):
    assert told in refused("convert", quantity, unit)


@pytest.mark.parametrize("arguments", [
    ["convert", "1 tor", "Pa"], ["convert", "1 psid", "Pa"], ["convert", "1 degRe", "K"],
    ["convert", "1 atu", "bar"], ["convert", "1 kJ/kmal", "kJ/kg"], ["convert", "1 kg/h", "kg/s2"],
    ["convert", "1 bar/", "Pa"],
    ["convert", "1 inHg at 900 F", "Pa"], ["convert", "1 100 Pa", "Pa"],
    ["convert", "9000 Btu/kWh", "%"], ["convert", "1 bar at 4 C", "Pa"],
    ["check", "iapws84"], ["check", "iapws"], ["check", "methanol"], ["check", "goodenough-3"],
    ["list", "columns", "--units", "cgs"], ["state", "p=1", "x=1", "--columns", "mu"]])
def test_no_suggestion_changes_the_meaning(arguments):
    assert "did you mean" not in refused(*arguments)


@pytest.mark.parametrize("flag, other, own", [
    ("--model", "IAPWS-IF97", "if97"), ("--model", "IF-97", "if97"), ("--model", "iapws97", "if97"),
    ("--model", "IAPWS-95", "iapws95"), ("--model", "Carbon Disulfide", "carbon-disulphide"),
    ("--units", "imperial", "us"), ("--units", "English", "us"), ("--units", "SI bar", "si-bar")])
def test_the_usual_other_names(flag, other, own):
    assert table("saturated", "--t", 50, flag, other) == table("saturated", "--t", 50, flag, own)


def test_another_name_serves_wherever_a_model_is_named():
    (row,) = table("saturated", "--t", "50", "--columns", "t,v_g@IAPWS-95", "--model", "IAPWS-IF97",
                   "--set", "iapws-95.R=0.47")
    assert float(row["v_g@iapws95"]) == pytest.approx(12.027, abs=1e-3)


def test_a_composed_unit_heads_its_column():
    columns = ["table", "saturated", "--t", "100", "--columns", "p[kN/m^2],h_g[MJ per kg]"]
    assert run(*columns, "-f", "csv").stdout == "p [kN/m2],h_g [MJ/kg]\n101.42,2.67557\n"
    assert "kN/m$^2$" in run(*columns, "-f", "tex").stdout


@pytest.mark.parametrize("quantity, unit, value", [
    ("1 kJ/mol", "kJ/kg", 1e3 / 18.015257), ("1 m3/kmol", "m3/kg", 1 / 18.015257),
    ("1 J/mol*K", "kJ/(kg K)", 1 / 18.015257), ("1 mol/l", "kg/m3", 18.015257),
    ("1 Btu/lb-mol", "Btu/lb", 1 / 18.015257), ("1 kJ/kgmol", "J/mol", 1),
    ("1 kg mol-1", "g/mol", 1e3),
    ("1 kmol/h", "kg/h", 18.015257), ("1 kcal_th/kg", "kJ/kg", si.calorie_th),
    ("1 cal(th)/g", "kJ/kg", si.calorie_th), ("1 thermochemical calorie", "J", si.calorie_th),
    ("1 Btu_th", "J", si.Btu_th), ("1 Btu (IT)/lb", "kJ/kg", 2.326)])
def test_molar_and_thermochemical_units(quantity, unit, value):
    """18.015257 is IF97's molar mass, as the iapws package has it."""
    done = run("convert", quantity, unit, "--digits", "full")
    assert (float(done.stdout.split()[0]), done.stderr) == (pytest.approx(value, rel=1e-12), "")


def test_a_mole_is_the_models_own():
    assert convert("1 kmol", "kg", "--model", "iapws95") == pytest.approx(18.015268, rel=1e-12)
    assert "states none" in run("convert", "1 kmol", "kg", "--model", "peabody").stderr
    assert "molar mass" in refused("convert", "1 kJ/mol", "kJ/kg", "--model", "ether")
    (row,) = table("saturated", "--t", "100", "--columns", "h_fg[kJ/mol],v_g[m3/kmol]")
    assert row == {"h_fg": "40.651", "v_g": "30.119"}
