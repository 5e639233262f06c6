"""What a model declares of itself decides what it is asked."""

import re

import pytest
from iapws import IAPWS97
from support import refused, run, table, write

MODELS = [line.split()[0] for line in run("list", "models").stdout.splitlines()]


@pytest.mark.parametrize("pair", [["p=0", "x=1"], ["p=0", "t=400"], ["p=0", "h=1200"]])
def test_a_model_without_pressure_answers_to_none(pair):
    assert "gives no p" in refused("state", "--model", "davis", *pair)


def test_nor_does_its_column_in_a_table_by_pressure():
    assert "outside the range" in refused("table", "saturated", "--p", "0", "--columns",
                                          "p,h_g@davis")
    assert table("saturated", "--p", "1", "--columns", "p,t,h_g@davis")[0]["h_g@davis"] == ""


@pytest.mark.parametrize("model", MODELS)
def test_a_state_beyond_any_model_is_a_message(model):
    for pair in [["h=1e6", "s=1e3"], ["t=1e5", "s=1"], ["p=0", "x=1"], ["t=-1e3", "v=1"]]:
        assert not re.search(r"\b(nan|inf|null)\b", refused("state", "--model", model, *pair))


def test_the_range_in_a_message_is_in_the_users_units():
    message = refused("state", "h=1e5", "s=1", "--units", "us")
    assert "32 °F to 3632 °F at low pressure, and 32 °F to 1472 °F at its highest, 14503" in message


@pytest.mark.parametrize("model", [model for model in MODELS if model != "davis"])
def test_the_slope_of_pressure_is_that_of_the_pressures(model):
    t = {"r744": 0, "methane": -120, "nitrogen": -170}.get(model, 50)
    below, here, above = table("saturated", "--model", model,
                               "--t", f"{t - 0.01}, {t}, {t + 0.01} degC",
                               "--columns", "t,p[kPa],dpdt[kPa/K]", "--digits", "full")
    assert float(here["dpdt"]) == pytest.approx((float(above["p"]) - float(below["p"])) / 0.02,
                                                rel=1e-6)


def test_check_reports_the_true_deviation():
    """Davis's latent heat, from the formula that Goodenough quotes."""
    deviations = [100 * (2.326 * 10**2.14302 * (689 - (1.8 * t + 32))**0.315
                         / (IAPWS97(T=t + 273.15, x=1).h - IAPWS97(T=t + 273.15, x=0).h) - 1)
                  for t in range(100, 151)]
    report = run("check", "davis").stdout.replace("−", "-")
    assert re.search(r"212 to 302 °F +(\S+) %", report)[1] == f"{max(deviations, key=abs):.2g}"


def test_diff_gives_the_change_with_its_sign():
    write("b.ini", "[table a]\nkind = saturated\nmodel = goodenough\nt = 212\ncolumns = t, h_g\n")
    summary = run("diff", "b.ini", "--set", "i0=949.37", status=1).stdout.splitlines()[1].split()
    assert summary[3:8] == ["1", "1", "1", "1151.58", "1152.58"]
