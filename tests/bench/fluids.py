"""The solver on each fluid, beside IAPWS-95 and CoolProp: fluids.py BUILD

It runs in conda-forge's Python. CoolProp is called through one AbstractState that is kept, which
is the fastest interface that it has to the exact equations."""
import ctypes
import sys
import time

import CoolProp
import numpy

NAMES = {"iapws95": "Water", "r134a": "R134a", "r717": "Ammonia", "r744": "CO2", "r22": "R22",
         "r32": "R32", "r1234yf": "R1234yf", "r290": "Propane", "r764": "SO2",
         "nitrogen": "Nitrogen", "methane": "Methane", "heavy-water": "HeavyWater"}
COUNT = 20000
library = ctypes.CDLL(f"{sys.argv[1]}/src/libsteamtab.so")


def best_of(rounds, call):
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return min(times)


def open_model(name):
    model = ctypes.c_void_p()
    assert library.steamtab_model_open(name.encode(), b"si", None, ctypes.byref(model), None) == 0
    return model


def solve(model, second, p, other):
    """The µs of a state, and the enthalpies."""
    solver, values = ctypes.c_void_p(), numpy.empty((COUNT, 3))
    library.steamtab_solver_open(model, b"p", second, b"v, h, s", ctypes.byref(solver), None)
    arrays = [array.ctypes.data_as(ctypes.c_void_p) for array in (p, other, values)]
    seconds = best_of(9, lambda: library.steamtab_solver_run(
        solver, ctypes.c_size_t(COUNT), *arrays, None))
    assert numpy.isfinite(values).all()
    return 1e6 * seconds / COUNT, values[:, 1].copy()


def peer(name, pair, first, second):
    state = CoolProp.AbstractState("HEOS", name)

    def work():
        for a, b in zip(first[:500].tolist(), second[:500].tolist()):
            state.update(pair, a, b)
            state.rhomass(), state.hmass(), state.smass()

    return 1e6 * best_of(3, work) / 500


print(f"{'Fluid':12}{'opening':>10}{'p, t':>18}{'p, h':>18}   CoolProp p, t and p, h")
usual = None
for own, name in NAMES.items():
    fluid, choose = CoolProp.AbstractState("HEOS", name), numpy.random.default_rng(1)
    p = fluid.p_critical() * 0.005 * 600 ** choose.random(COUNT)
    t = choose.uniform(max(fluid.Ttriple() + 10, 0.6 * fluid.T_critical()),
                       1.1 * fluid.T_critical(), COUNT)
    opening = best_of(5, lambda: library.steamtab_model_close(open_model(own)))
    by_t, h = solve(open_model(own), b"t", p / 1e6, t - 273.15)
    by_h, _ = solve(open_model(own), b"h", p / 1e6, h)
    usual = usual or (by_t, by_h)
    heats = CoolProp.CoolProp.PropsSI("H", "P", p[:500], "T", t[:500], name)
    print(f"{own:12}{1e3 * opening:7.1f} ms{by_t:8.2f} µs, {by_t / usual[0]:.2f}×"
          f"{by_h:8.2f} µs, {by_h / usual[1]:.2f}×   {peer(name, CoolProp.PT_INPUTS, p, t):.1f} and"
          f" {peer(name, CoolProp.HmassP_INPUTS, heats, p):.0f} µs", flush=True)
