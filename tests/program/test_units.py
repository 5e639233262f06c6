"""Units, beside the definitions in SciPy."""

import re

import pytest
from scipy import constants as si
from support import run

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
