"""Other models' columns, the period's tables, and what is marked as doubtful."""
import iapws
import pytest

from support import refused, run, table, text_of, write

US = ("--units", "us")


def test_other_models_stand_in_a_table_of_states():
    rows = table("superheated", *US, "--p", "2400", "--t", "1000",
                 "--columns", "h, h@ifc67, h@goodenough")
    assert [rows[-1][name] for name in ("h", "h@ifc67", "h@goodenough")] == [
        "1461.62", "1460.89", ""]
    own = table("saturated", *US, "--p", "2400", "--model", "ifc67")[0]
    assert rows[0]["h@ifc67"] == own["h_g"] != rows[0]["h"]
    assert "1460.89" in run("state", "p=2400", "t=1000", *US, "--columns", "h@ifc67").stdout
    assert "cannot be shown here" in refused(
        "states", write("l.csv", "p [bar],t [C]\n1,200\n"), "--columns", "h@ifc67")


def test_and_in_a_table_of_steam_rates():
    grids = ("steam-rate", "--p", "10", "--t", "540", "--exhaust", "0.005")
    row = table(*grids, "--columns", "heat_drop@keenan1969")[0]
    assert row["heat_drop@keenan1969"] == table(
        *grids, "--model", "keenan1969", "--columns", "heat_drop")[0]["heat_drop"]


def test_a_deviation_chart_along_an_isobar():
    run("chart", "deviation", "--column", "h", "--models", "ifc67", "--p", "100 bar", "-o", "c.pdf")
    assert "along the isobar of 100 bar" in text_of("c.pdf")
    assert " 800 " in text_of("c.pdf") and " 1000 " not in text_of("c.pdf")


def test_throttling_and_the_mean_specific_heat():
    steam, dry = iapws.IAPWS97(P=0.1, h=2750), iapws.IAPWS97(P=0.1, x=1)
    row = table("throttling", "--p", "0.1", "--h", "2750", "--columns", "t, mean_cp",
                "--digits", "9")[0]
    assert float(row["t"]) == pytest.approx(steam.T - 273.15, abs=1e-5)
    assert float(row["mean_cp"]) == pytest.approx((2750 - dry.h) / (steam.T - dry.T), rel=1e-6)
    at_line = table("superheated", "--p", "0.1", "--t", "150", "--columns", "mean_cp, cp")[0]
    assert at_line["mean_cp"] == at_line["cp"]


def test_heat_rate_and_pump_work():
    throttle, water = iapws.IAPWS97(P=10, T=813.15), iapws.IAPWS97(P=0.005, x=0)
    work = iapws.IAPWS97(P=10, s=water.s).h - water.h
    net = throttle.h - iapws.IAPWS97(P=0.005, s=throttle.s).h - work
    row = table("steam-rate", "--p", "10", "--t", "540", "--exhaust", "0.005",
                "--columns", "heat_rate, pump_work", "--digits", "9")[0]
    assert float(row["pump_work"]) == pytest.approx(work, abs=1e-4)
    assert float(row["heat_rate"]) == pytest.approx(
        3600 * (throttle.h - water.h - work) / net, rel=1e-6)


def test_callendars_specific_heat():
    rows = table("saturated", "--model", "goodenough", "--t", "68, 212, 300",
                 "--columns", "cp_f", "--digits", "7")
    assert [float(row["cp_f"]) for row in rows[:2]] == pytest.approx(
        [0.998412 * (0.98536 + 0.504 / (t + 20) + 0.0084 * t / 100 + 0.009 * (t / 100) ** 2)
         for t in (20, 100)], rel=2e-6)
    assert rows[2]["cp_f"] == ""


def test_peabodys_tables_come_of_his_heats():
    """At 100 psia q = 297.93, r = 883.92 and the entropy is 0.47333; at 100 F, 68.01, 1044.43 and
    0.12932. His absolute zero is -460.7 F."""
    def one(kind, column, *grids):
        return float(table(kind, "--model", "peabody", "--p", "100", *grids, "--columns", column,
                           "--digits", "7")[0][column])

    exhaust = ("--exhaust", "0.94208")
    x = (0.47333 + 883.92 / 788.284 - 0.12932) / (1044.43 / 560.7)
    drop = 297.93 + 883.92 - 68.01 - x * 1044.43
    assert one("flash", "flash", *exhaust) == pytest.approx((297.93 - 68.01) / 1044.43, rel=1e-4)
    assert one("steam-rate", "heat_drop", *exhaust) == pytest.approx(drop, abs=0.03)
    assert one("steam-rate", "efficiency", *exhaust) == pytest.approx(
        drop / (1181.85 - 68.01), rel=1e-4)
    latent = float(table("saturated", "--model", "peabody", "--t", "212")[0]["h_fg"])
    assert one("evaporation", "evaporation", "--t", "100") == pytest.approx(
        (1181.85 - 68.01) / latent, rel=1e-4)
    assert "dry saturated" in refused(
        "table", "steam-rate", "--model", "peabody", "--p", "100", "--t", "400", *exhaust)


@pytest.mark.parametrize("model", ["peabody", "ether"])
def test_a_chart_of_wet_steam(model):
    run("chart", "ts", "--model", model, "-o", "c.pdf")
    assert "gives no superheated steam" in text_of("c.pdf")


def test_iapws95_is_extrapolated_and_says_so():
    grids = ("superheated", "--model", "iapws95", "--p", "1", "--t", "1000, 1300")
    rows = table(*grids, "--columns", "h, basis", "--digits", "9")
    assert [row["basis"] for row in rows] == ["equations", "equations", "extrapolated"]
    assert float(rows[2]["h"]) == pytest.approx(iapws.IAPWS95(P=1, T=1573.15).h, abs=1e-4)
    assert "Extrapolated" in run("table", *grids, "-o", "t.pdf").stderr
    assert "1300†" in text_of("t.pdf").replace(" †", "†") and "Extrapolated" in text_of("t.pdf")
    assert "extrapolated" in run("state", "p=1", "h=5500", "--model", "iapws95").stderr
    assert run("table", *grids[:-1], "1000").stderr == ""
    assert "2000 °C" in refused("table", *grids[:-1], "2001")


def test_heck_is_marked_beyond_500_f():
    rows = table("saturated", "--model", "heck", "--t", "500, 501", "--columns", "p, basis")
    assert [row["basis"] for row in rows] == ["equations", "unvouched"]


def test_regnault_boils_at_760():
    assert table("saturated", "--model", "regnault", "--t", "100")[0]["p"] == "760.00"


@pytest.mark.parametrize("book, said, unsaid", [
    ("goodenough", ["extreme accuracy", "our continuation", "948.7", "1.6 B.t.u.", "969.96",
                    "Thiesen", "Avenarius", "inferred"], ["claims no", "measured vol"]),
    ("peabody", ["air thermometer", "first Regnault’s", "26.55", "26.65"], []),
    ("ifc67", ["was seen", "regions meet with steps"], []),
    ("keenan1969", ["was not seen", "2473"], [])])
def test_an_introduction_says_what_its_sources_do(library, book, said, unsaid):
    text = text_of(library / book / f"{book}.pdf").replace("- ", "")
    assert [words for words in said + unsaid if words in text] == said
