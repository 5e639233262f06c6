"""Every unit that the source lists, with its prefixes and spellings, beside GNU units."""
import re
import subprocess

import pytest

from support import ROOT, run

PARTS = (ROOT / "src/units/parts.c").read_text()
ATOMS = re.findall(r'^    \{"([^"]+)", +"([^"]*)",.*, +([A-Z_0| ]+)\},$', PARTS, re.M)
PREFIXES = re.findall(r'\{"(\w+)", "([a-z]+)", [\d.e-]+\}', PARTS)
LISTED = re.findall(r'^    \{Q_(\w+), "([^"]+)",.*"([^"]*)"\},$',
                    (ROOT / "src/units/units.c").read_text(), re.M)

# The same unit under another name there.
NAMED = {"h": "hour", "kp": "kgf", "gf": "gram force", "klb": "kilolb", "MMBtu": "megabtu",
         "Btu": "btu", "Btu_th": "btu_th",
         "mol": "18.015257 gram", "lbmol": "18.015257 lb", "kBtu": "kilobtu",
         "St": "stokes", "cSt": "centistokes", "-": "1",
         "%": "percent", "delta_degC": "degC", "delta_degF": "degF", "psia": "psi", "pt": "point",
         "boiler hp": "33475 btu/hour", "kcal": "kilocal", "P": "poise", "cP": "centipoise",
         "uPa": "microPa", "mH2O": "m H2O", "cmH2O": "cm H2O"}

# Where we differ on purpose: our unit in GNU's terms, and why.
DIFFERENT = {
    "cal": ("cal_IT", "steam tables use the International Table's calorie, not the chemists'"),
    "kilocal": ("1000 cal_IT", "the same"),
    "point": ("postscriptpoint", "PDF's point, not the printers' old one"),
    "Hg": ("13595.0889 gravity kg/m^3", "ASME PTC 2's mercury at 0 °C; GNU has 13595.1"),
    "inH2O": ("in 998.278282 gravity kg/m^3", "PTC 2's water at 20 °C for inches and feet"),
    "ftH2O": ("ft 998.278282 gravity kg/m^3", "the same"),
}

# Spellings that we decline, since the trade gives them another meaning.
DECLINED = {"nl": "a normal litre", "nL": "the same"}


def in_gnu_terms(unit):
    def term(match):
        name, power = re.fullmatch(r"(.*?)([23]?)", match[0]).groups()
        length, liquid = re.fullmatch(r"(.*?)(Hg)?", name).groups()
        name = NAMED.get(name, name)
        if liquid:
            return f"({length} {DIFFERENT[liquid][0]})"
        return f"({DIFFERENT.get(name, [name])[0]})^{power or 1}"
    return NAMED[unit] if " " in unit and unit in NAMED else re.sub(r"[^ /()]+", term, unit)


def reduced(expression):
    """GNU's size of it in SI, and the unit of that as we would write it."""
    done = subprocess.run(["units", "-t", "-d", "15", expression], capture_output=True, text=True)
    assert done.returncode == 0, (expression, done.stdout)
    definition = done.stdout.split("=")[-1].split()
    return float(definition[0]), " ".join(definition[1:]) or "-"


def assert_same(spelling, expression, target=None):
    size, base = reduced(expression)
    done = run("convert", f"1 {spelling}", target or base, "--digits", "full")
    unit = reduced(in_gnu_terms(target))[0] if target else 1
    assert float(done.stdout.split()[0]) * unit == pytest.approx(size, rel=1e-12), spelling


def test_the_source_is_read_whole():
    assert len(ATOMS) == PARTS[:PARTS.index("PREFIXES")].count('\n    {"') > 35
    assert len(PREFIXES) == 12 and len(LISTED) > 100


@pytest.mark.parametrize("symbols, names, traits", ATOMS, ids=[atom[0] for atom in ATOMS])
def test_every_part_with_every_prefix(symbols, names, traits):
    symbols, names = symbols.split("|"), [name for name in names.split("|") if name]
    if "WATER" in traits or "MERCURY" in traits:
        for spelling in symbols + names:
            for length in ["mm", "cm", "m", "in", "ft"]:
                assert_same(f"{length} {spelling} abs", in_gnu_terms(length + symbols[0]))
        return
    own = in_gnu_terms(symbols[0])
    # In a product, a degree is a difference, and a millimetre is no pressure.
    for spelling in symbols + names + [name.upper() for name in names]:
        assert_same(f"{spelling} K2", f"{own} K^2")
    for short, long in PREFIXES if "TAKES_PREFIX" in traits else []:
        spellings = [short + symbol for symbol in symbols] + [long + name for name in names]
        for spelling in spellings:
            if spelling in DECLINED:
                run("convert", f"1 {spelling}", "L", status=2)
            elif "ALONE" in traits:
                assert_same(spelling, f"{long} {own}")
            else:
                assert_same(f"{spelling} K2", f"{long} {own} K^2")


@pytest.mark.parametrize("quantity", sorted({row[0] for row in LISTED} - {"TEMPERATURE"}))
def test_every_listed_unit_and_its_aliases(quantity):
    rows = [row for row in LISTED if row[0] == quantity]
    target = "delta_degC" if quantity == "DEGREES" else rows[0][1]
    for _, unit, aliases in rows:
        for spelling in [unit, *(alias for alias in aliases.split("|") if alias)]:
            assert_same(spelling, in_gnu_terms(unit), target)


def test_every_scale_of_temperature():
    for _, unit, aliases in (row for row in LISTED if row[0] == "TEMPERATURE"):
        kelvins, _ = reduced(f"temp{unit[-1]}(77)")
        for spelling in [unit, *aliases.split("|")]:
            said = run("convert", f"77 {spelling}", "K", "--digits", "full").stdout
            assert float(said.split()[0]) == pytest.approx(kelvins, rel=1e-12)
