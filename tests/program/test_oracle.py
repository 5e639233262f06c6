"""Agreement with the iapws package, run as an outside check where it is known to be sound."""

import random

import pytest
from iapws import IAPWS95, IAPWS97
from iapws._iapws import _Ice, _Sublimation_Pressure
from support import table

NAMES = {"v": "v", "u": "u", "h": "h", "s": "s", "cp": "cp", "cv": "cv", "w": "w"}


def close(figure, expected, tolerance=1e-9):
    """Relative, but for u, h and s, which pass through zero at the datum."""
    return float(figure) == pytest.approx(expected, rel=tolerance, abs=1e-11)


def grid(choose, low, high, count):
    return ", ".join(f"{choose.uniform(low, high):.6f}" for _ in range(count))


@pytest.mark.parametrize("region, p, t", [(1, (0.1, 100), (273.2, 623)), (2, (0.001, 30), (300, 1073)), (2, (30, 100), (800, 1073)),
                                          (3, (17, 100), (623.2, 800)), (3, (20, 25), (640, 655)), (5, (0.01, 50), (1074, 2273))])
def test_if97_by_region(region, p, t):
    choose = random.Random(region)
    rows = table("single-phase", "--p", grid(choose, *p, 20), "--t", grid(choose, *t, 20) + " K", "--columns", ",".join(NAMES) + ",x", "--digits", "full")
    compared = 0
    for row in (row for row in rows if not row["x"]):
        state = IAPWS97(P=float(row["p"]), T=float(row["t"]))
        compared += state.region == region
        assert all(close(row[ours], getattr(state, theirs)) for ours, theirs in NAMES.items()), row
    assert compared >= 100


def test_if97_saturation_by_pressure():
    choose = random.Random(4)
    pressures = f"{grid(choose, 0.001, 1, 50)}, {grid(choose, 1, 22, 150)}"
    for row in table("saturated", "--p", pressures, "--columns", "p,t[K],v_f,h_f,s_f,v_g,h_g,s_g", "--digits", "full"):
        for x, side in enumerate("fg"):
            state = IAPWS97(P=float(row["p"]), x=x)
            assert close(row["t"], state.T) and all(close(row[f"{name}_{side}"], getattr(state, name)) for name in "vhs"), row


def test_transport():
    choose = random.Random(12)
    columns = "viscosity[Pa s],kinematic_viscosity[m2/s],conductivity,prandtl,x"
    for row in table("single-phase", "--p", grid(choose, 0.01, 50, 10), "--t", grid(choose, 274, 1073, 20) + " K", "--columns", columns, "--digits", "full"):
        state = IAPWS97(P=float(row["p"]), T=float(row["t"]))
        expected = {"viscosity": state.mu, "kinematic_viscosity": state.nu, "conductivity": state.k, "prandtl": state.Prandt}
        assert row["x"] or all(float(row[name]) == pytest.approx(value, rel=1e-8) for name, value in expected.items()), row


def test_iapws95_saturation():
    for row in table("saturated", "--model", "iapws95", "--t", "280:640:30, 646, 647 K", "--columns", "t,p,rho_f,rho_g,h_f,h_g", "--digits", "full"):
        state = IAPWS95(T=float(row["t"]), x=0.5)
        expected = {"p": state.P, "rho_f": state.Liquid.rho, "rho_g": state.Gas.rho, "h_f": state.Liquid.h, "h_g": state.Gas.h}
        assert all(close(row[name], value, 1e-7) for name, value in expected.items()), row


def test_sublimation():
    rows = table("sublimation", "--t", "200:270:10, triple K", "--digits", "full")
    for row in rows:
        p = _Sublimation_Pressure(float(row["t"]))
        assert float(row["p"]) == pytest.approx(p, rel=1e-12)
        assert close(row["h_i"], _Ice(float(row["t"]), p)["h"])
    assert float(rows[-1]["h_ig"]) == pytest.approx(2500.92 + 333.44, abs=0.01)


def test_steam_rate_and_efficiency():
    (row,) = table("steam-rate", "--p", "10", "--t", "500", "--exhaust", "10 kPa", "--columns", "steam_rate[lb/kWh],efficiency", "--digits", "full")
    throttle, condensate = IAPWS97(P=10, T=773.15), IAPWS97(P=0.01, x=0)
    vapor = IAPWS97(P=0.01, x=1)
    drop = throttle.h - condensate.h - (throttle.s - condensate.s) / (vapor.s - condensate.s) * (vapor.h - condensate.h)
    work = IAPWS97(P=10, s=condensate.s).h - condensate.h
    assert close(row["steam_rate"], 3412.14163 / (drop / 2.326), 1e-8)
    assert close(row["efficiency"], (drop - work) / (throttle.h - condensate.h - work), 1e-8)


def test_flash_steam_and_factor_of_evaporation():
    (flash,) = table("flash", "--p", "10 barg", "--exhaust", "0 barg", "--digits", "full")
    (boiler,) = table("evaporation", "--p", "10 barg", "--t", "80", "--digits", "full")
    liquid, vapor = IAPWS97(P=0.101325, x=0), IAPWS97(P=0.101325, x=1)
    assert close(flash["flash"], 100 * (IAPWS97(P=1.101325, x=0).h - liquid.h) / (vapor.h - liquid.h))
    latent = IAPWS97(T=373.15, x=1).h - IAPWS97(T=373.15, x=0).h
    assert close(boiler["evaporation"], (IAPWS97(P=1.101325, x=1).h - IAPWS97(T=353.15, x=0).h) / latent)


def test_entropy_table():
    wet, hot = table("entropy", "--p", "1", "--s", "6, 7.5", "--digits", "full")
    assert close(wet["x"], IAPWS97(P=1, s=6).x) and wet["superheat"] == "" and hot["x"] == ""
    assert close(hot["superheat"], IAPWS97(P=1, s=7.5).T - IAPWS97(P=1, x=1).T, 1e-8)
    assert close(hot["h"], IAPWS97(P=1, s=7.5).h, 1e-8)
