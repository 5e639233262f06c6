"""The table, state and convert commands."""

import json
import re

import pytest
from support import refused, run, table, text_of, write

SYSTEMS = ["si", "si-bar", "si-kpa", "us", "metric", "french"]


def state(*arguments):
    return json.loads(run("state", *arguments, "-f", "json").stdout)


def test_csv_is_rfc_4180():
    run("table", "saturated", "--t", "212", "--units", "us", "--columns", "t,p,v_g,p[psig]", "-o", "t.csv")
    assert open("t.csv", "rb").read() == b"t [degF],p [psia],v_g [ft3/lb],p [psig]\r\n212,14.709,26.781,0.013485\r\n"
    assert run("table", "saturated", "--t", "99.5", "--columns", "t,h_f", "--decimal-comma", "-f", "csv").stdout == "t [degC];h_f [kJ/kg]\n99,5;416,99\n"


@pytest.mark.parametrize("model", ["if97", "iapws95"])
@pytest.mark.parametrize("units", SYSTEMS)
@pytest.mark.parametrize("key", ["--t", "--p"])
def test_triple_and_critical_rows(model, units, key):
    columns = "t[K],rho_f[kg/m3],rho_g[kg/m3],h_fg,cp_g,u_f"
    triple, critical = table("saturated", "--model", model, "--units", units, key, "triple, critical", "--columns", columns)
    assert (triple["t"], triple["u_f"]) == ("273.16", "0.00")
    assert [critical[name] for name in ["rho_f", "rho_g", "h_fg", "cp_g"]] == ["322.00", "322.00", "0.00", ""]


@pytest.mark.parametrize("grid", [["--t", "0.01, 373.946"], ["--t", "32.018, 705.1028 F"], ["--p", "220.64 bar"], ["--p", "22064 kPa"], ["--p", "219.62675 barg"]])
def test_the_ends_may_be_typed(grid):
    assert table("saturated", "--model", "iapws95", *grid)[-1]["h_fg"] == "0.00"


def test_what_diverges_is_a_dash_on_the_page():
    run("table", "saturated", "--t", "critical", "--columns", "t,cp_g", "-o", "t.pdf")
    assert "373.946 —" in text_of("t.pdf")


@pytest.mark.parametrize("t", [50, 100, 151, 250, 355, 373])
def test_a_point_on_the_line_takes_the_phase_of_its_table(t):
    (line,) = table("saturated", "--t", t, "--digits", "full")
    for kind, side in [("superheated", "h_g"), ("compressed", "h_f")]:
        rows = table(kind, "--p", line["p"], "--t", t, "--digits", "full")
        assert [float(row["h"]) for row in rows] == pytest.approx([float(line[side])] * 2, rel=1e-9)


def test_two_way_tables_are_written_long():
    def phases(kind):
        return [(row["p"], row["t"], row["phase"]) for row in table(kind, "--p", "1, 25", "--t", "100, 400", "--columns", "phase")]

    liquid = [("1", "100", "liquid"), ("1", "179.89", "liquid"), ("25", "100", "liquid")]
    vapor = [("1", "179.89", "vapor"), ("1", "400", "vapor"), ("25", "400", "supercritical")]
    assert (phases("compressed"), phases("superheated")) == (liquid, vapor)
    assert phases("single-phase") == liquid[:2] + vapor[:2] + [liquid[2], vapor[2]]
    assert [row["t"] for row in table("superheated", "--p", "1", "--t", "300:100:-100")] == ["300", "200", "179.89"]
    assert table("superheated", "--p", "1", "--superheat", "100 F")[1]["t"] == "235.44"


def test_period_units_are_the_authors_own():
    assert table("saturated", "--model", "peabody", "--t", "42")[0]["total_heat"] == "1094.75"
    assert table("saturated", "--model", "peabody", "--t", "42", "--digits", "5")[0]["total_heat"] == "1094.8"
    assert table("saturated", "--model", "peabody", "--t", "100", "--units", "french", "--digits", "full")[0]["total_heat"] == "637"
    done = run("table", "saturated", "--model", "goodenough", "--t", "600, 601", "-f", "csv")
    assert "Conjecture" in done.stderr
    assert [row["basis"] for row in table("saturated", "--model", "goodenough", "--t", "600, 601", "--columns", "t,basis")] == ["equations", "conjecture"]


def worst_error(rows, exact, key, names):
    """Of linear interpolation in `rows`, at the points of `exact`."""
    worst = 0
    for point in exact:
        for a, b in zip(rows, rows[1:]):
            if float(a[key]) < float(point[key]) < float(b[key]):
                share = (float(point[key]) - float(a[key])) / (float(b[key]) - float(a[key]))
                worst = max(worst, *(abs((float(a[n]) + share * (float(b[n]) - float(a[n]))) / float(point[n]) - 1) for n in names))
    return worst


@pytest.mark.parametrize("kind, fixed, key, ends, step, names", [
    ("saturated", [], "t", "20:370", "0.37", ["p", "v_g", "h_fg"]), ("saturated", [], "p", "0.013:20", "0.0071", ["v_g"]),
    ("superheated", ["--p", "10"], "t", "100:800", "0.7", ["v", "h"]), ("superheated", ["--p", "25"], "t", "380:800", "0.13", ["v", "h"])])
def test_auto_steps_keep_within_the_tolerance(kind, fixed, key, ends, step, names):
    common = [kind, *fixed, "--columns", ",".join([key, *names]), "--digits", "full"]
    rows = table(*common, f"--{key}", f"{ends}:auto", "--tolerance", "0.1%")
    assert 0.0003 < worst_error(rows, table(*common, f"--{key}", f"{ends}:{step}"), key, names) <= 0.001
    assert all(len(row[key].replace(".", "").strip("0")) <= 4 for row in rows[1:]) and len(rows) < 400


def test_the_introduction_states_the_worst_error():
    run("book", write("b.ini", "[table a]\nkind = saturated\nt = 50:300:50\ncolumns = t, v_g\n"), "-f", "pdf")
    common = ["saturated", "--columns", "t,v_g", "--digits", "full", "--t"]
    worst = 100 * worst_error(table(*common, "50:300:50"), table(*common, "50:300:0.5"), "t", ["v_g"])
    stated = re.search(r"Table 1 t (\d+) %", text_of("output/b.pdf"))
    assert worst <= int(stated[1]) < worst + 1


def test_state():
    found = state("p=3", "t=300K")
    assert found["h"] == pytest.approx(115.331273, abs=5e-7) and found["phase"] == "liquid" and found["x"] is None
    assert found["units"]["h"] == "kJ/kg" and set(found["units"]) == set(found) - {"units", "phase"}
    assert state("p=150psig", "x=97%", "--units", "us")["p"] == pytest.approx(164.6959488)
    assert state("p=10 bar g", "t=350F") == state("t=350", "°F", "P=1.101325")
    assert state("p=0barg", "x=0", "--barometer", "950 mbar")["p"] == pytest.approx(0.095)
    assert state("p=22.064", "t=373.946", "--model", "iapws95")["h"] == pytest.approx(2084.256, abs=5e-4)
    assert state("p=100", "x=0.5", "--model", "peabody")["total_heat"] == pytest.approx(297.93 + 883.92 / 2, abs=0.01)
    assert state("p=200", "v=2.3716", "--model", "heck")["t"] == pytest.approx(400, abs=0.02)
    assert re.search(r"^t +300.00  degC$", run("state", "p=10bar", "t=300C").stdout, re.M)


@pytest.mark.parametrize("pair, words", [
    (["t=500K", "p=2.63889776"], ["x is needed", "liquid: ", "vapor: "]), (["p=0.1", "v=0.00100005"], ["two answers", "t = 2.", "t = 5."]),
    (["p=1", "h=9000"], ["outside", "h runs from"]), (["p=1", "x=97"], ["0 to 1"]), (["t=400", "x=1"], ["373.946 °C"]), (["v=1", "rho=1"], ["do not fix"]),
    (["p=1"], ["two properties"]), (["p=1", "h=3000", "--model", "peabody"], ["gives no h"]), (["p=1,5", "x=1"], ["comma"]), (["p=5 C", "x=1"], ["not of pressure"])])
def test_state_refusals(pair, words):
    message = refused("state", *pair)
    assert all(word in message for word in words), message


def test_convert():
    assert run("convert", "150 psig", "bar").stdout == "11.3553859 bar\n"
    assert run("convert", "-40", "C", "F").stdout == "-40 degF\n"
    assert run("convert", "28 inHg vac", "inHg", "--barometer", "29.4 inHg").stdout == "1.4 inHg\n"
    assert "not of pressure" in refused("convert", "1 bar", "kJ/kg") and "absolute zero" in refused("convert", "-20 psig", "bar")


def test_help_puts_examples_first():
    commands = re.findall(r"^  ([a-z]+)  ", run("--help").stdout, re.M)
    assert len(commands) == 13 and re.fullmatch(r"steamtab \d+\.\d+\.\d+\n", run("--version").stdout)
    assert all(run(command, "--help").stdout.startswith(f"Examples:\n  steamtab {command} ") for command in commands)
    for what, word in [("books", "pocket"), ("models", "sulphur-dioxide"), ("units", "psig"), ("columns", "h_fg"), ("styles", "peabody"), ("kinds", "entropy")]:
        assert word in run("list", what).stdout
