"""The Python package, beside whichever of CoolProp and iapws is installed: python.py BUILD"""
import subprocess
import sys
import tempfile
import timeit
import zipfile
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import numpy

COUNT = 1_000_000


def report(name, call, repeats, scale, unit):
    seconds = min(timeit.repeat(call, number=repeats, repeat=5)) / repeats
    print(f"{name:<58}{seconds * scale:10.3f} {unit}")


def main(folder):
    packer = Path(__file__).resolve().parents[2] / "packaging/python/wheels.py"
    wheel = subprocess.check_output([sys.executable, packer, sys.argv[1], folder], text=True)
    zipfile.ZipFile(wheel.strip()).extractall(folder)
    sys.path.insert(0, folder)
    steamtab = import_module("steamtab")
    random = numpy.random.default_rng(1)
    p, t = 10 ** random.uniform(-2, 2, COUNT), random.uniform(1, 799, COUNT)
    report("steamtab, h of a million states from p and t (target 0.2)",
           lambda: steamtab.properties("h", p=p, t=t), 1, 1, "s")
    report("steamtab, one state (target 15)", lambda: steamtab.state(p=1, t=300).h, 5000, 1e6, "µs")
    report("steamtab, one state from texts",
           lambda: steamtab.state(p="10 bar", t="300 C").h, 2000, 1e6, "µs")
    if find_spec("CoolProp"):
        call = import_module("CoolProp.CoolProp").PropsSI
        report("CoolProp's IF97, the same million",
               lambda: call("H", "P", 1e6 * p, "T", t + 273.15, "IF97::Water"), 1, 1, "s")
        report("CoolProp's IF97, one state",
               lambda: call("H", "P", 1e6, "T", 573.15, "IF97::Water"), 2000, 1e6, "µs")
    if find_spec("iapws"):
        state = import_module("iapws").IAPWS97
        report("iapws, a million, scaled from the first 1,000",
               lambda: [state(P=p[i], T=t[i] + 273.15).h for i in range(1000)], 1, 1000, "s")
        report("iapws, one state", lambda: state(P=1, T=573.15).h, 200, 1e6, "µs")


with tempfile.TemporaryDirectory() as temporary:
    main(temporary)
