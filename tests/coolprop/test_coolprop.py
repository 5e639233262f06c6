"""Each fluid against CoolProp, on random states. It runs in conda-forge's Python."""
import csv
import io
import os
import subprocess

import numpy
import pytest
from CoolProp.CoolProp import PropsSI

NAMES = {"r134a": "R134a", "r717": "Ammonia", "r744": "CO2", "r22": "R22", "r32": "R32",
         "r1234yf": "R1234yf", "r290": "Propane", "r764": "SO2", "nitrogen": "Nitrogen",
         "methane": "Methane", "heavy-water": "HeavyWater"}
COUNT = 2000


def ours(model, given, first, second, columns):
    log = f"{given}\n" + "".join(f"{a:.17g},{b:.17g}\n" for a, b in zip(first, second))
    done = subprocess.run([os.environ["STEAMTAB"], "states", "-", "--model", model, "--digits",
                           "full", "--columns", columns, "-f", "csv"],
                          input=log, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    rows = list(csv.reader(io.StringIO(done.stdout)))[1:]
    return numpy.array([row[2:-1] for row in rows], dtype=float).T


def theirs(name, key, *state):
    """In kJ, and moved to our datum by the liquid at one point of the line."""
    value = PropsSI(key, *state, name) / (1e3 if key in ("H", "S", "C") else 1)
    if key in ("H", "S"):
        (model,) = [model for model in NAMES if NAMES[model] == name]
        t = 0.8 * PropsSI("Tcrit", name)
        value += ours(model, "t [K],x", [t], [0], key.lower())[0, 0]
        value -= PropsSI(key, "T", t, "Q", 0, name) / 1e3
    return value


@pytest.mark.parametrize("model, name", NAMES.items())
def test_single_phases(model, name):
    choose = numpy.random.default_rng(1)
    t = choose.uniform(1.32 * PropsSI("Ttriple", name), 1.1 * PropsSI("Tcrit", name), COUNT)
    p = 1e3 * 3e4 ** choose.random(COUNT)
    h, s, rho, cp, w, fugacity = ours(model, "p [Pa],t [K]", p, t, "h,s,rho,cp,w,fugacity[Pa]")
    state = ("P", p, "T", t)
    assert h == pytest.approx(theirs(name, "H", *state), abs=2e-4)
    assert s == pytest.approx(theirs(name, "S", *state), abs=2e-6)
    for key, values in [("D", rho), ("C", cp), ("A", w)]:
        assert values == pytest.approx(theirs(name, key, *state), rel=2e-6), key
    z = theirs(name, "Z", *state)
    assert fugacity == pytest.approx(p * numpy.exp(theirs(name, "alphar", *state) + z - 1) / z,
                                     rel=2e-6)
    (back,) = ours(model, "p [Pa],h [kJ/kg]", p, theirs(name, "H", *state), "t[K]")
    assert back == pytest.approx(t, abs=2e-4)


@pytest.mark.parametrize("model, name", NAMES.items())
def test_wet_states(model, name):
    choose = numpy.random.default_rng(2)
    t = choose.uniform(PropsSI("Ttriple", name) + 0.01, PropsSI("Tcrit", name) - 0.1, COUNT)
    x = choose.random(COUNT)
    p, rho, h = ours(model, "t [K],x", t, x, "p[Pa],rho,h")
    # Near propane's triple point, CoolProp's own pressure does not go with its vapor's density.
    thinnest = theirs(name, "D", "T", t, "Q", 1)
    assert p == pytest.approx(theirs(name, "P", "T|gas", t, "D", thinnest), rel=1e-6)
    assert rho == pytest.approx(theirs(name, "D", "T", t, "Q", x), rel=1e-6)
    assert h == pytest.approx(theirs(name, "H", "T", t, "Q", x), abs=2e-4)
