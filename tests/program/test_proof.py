"""`proof`: which formulation made a table, and which of its cells are slips."""
import csv
import io
import math

import iapws
import pytest

from support import refused, run, text_of, write

HEADER = "t [degC],p [kPa],v_g [m3/kg],h_f [kJ/kg],h_g [kJ/kg],s_g [kJ/(kg K)]"


def saturated(bend=0):
    """IF97 by the iapws package; `bend` makes of it a table that no model gives."""
    rows = []
    for t in range(10, 301, 5):
        water, steam = (iapws.IAPWS97(T=t + 273.15, x=x) for x in (0, 1))
        wave = 1 + bend * math.sin(t / 70)
        rows.append([str(t), f"{1e3 * steam.P * wave:.3f}", f"{steam.v / wave:#.5g}",
                     f"{water.h * wave:.2f}", f"{steam.h * wave:.1f}", f"{steam.s * wave:.4f}"])
    return rows


def saved(rows, header=HEADER):
    return write("t.csv", "\n".join([header, *map(",".join, rows)]) + "\n")


def suspects(file, *flags, status=1):
    header, *rows = csv.reader(io.StringIO(
        run("proof", file, "-f", "csv", *flags, status=status).stdout))
    assert header == ["line", "column", "printed", "computed", "remark"]
    return rows


def test_a_clean_table_is_named_with_its_runners_up():
    done = run("proof", saved(saturated()))
    assert "if97 fits best" in done.stdout and done.stderr == ""
    assert "295 of 295" in done.stdout and "\niapws95 " in done.stdout


@pytest.mark.parametrize("model, units, kind", [
    ("ifc67", "us", "superheated"), ("keenan1969", "si-bar", "superheated"),
    ("nbs1984", "si-bar", "single-phase"), ("iapws95", "si-bar", "saturated"),
    ("goodenough", "us", "superheated"), ("peabody", "us", "saturated")])
def test_each_model_knows_its_own_table(model, units, kind):
    grids = ["--p", "1, 5, 20, 60, 150"] + ["--t", "100:700:50"] * (kind != "saturated")
    columns = ["--columns", "p,t,v_g,h_fg,s_f"] * (kind == "saturated")
    run("table", kind, *grids, *columns, "--model", model, "--units", units, "-o", "t.csv")
    assert f"{model} fits best" in run("proof", "t.csv").stdout


def test_keenan_is_known_by_a_few_printed_rows():
    """From Sandler's reprint, with an isobar's pressure written once and its Sat. row."""
    rows = [["0.01", "100", "17.196", "2515.5", "2687.5", "8.4479"],
            ["1.0", "300", "0.2579", "2793.2", "3051.2", "7.1229"],
            ["25.0", "375", "0.001973", "1798.7", "1848.0", "4.0320"],
            ["", "400", "0.006004", "2430.1", "2580.2", "5.1418"],
            ["1.5538", "Sat.", "0.12736", "", "2793.2", "6.4323"]]
    file = saved(rows, "P (MPa),T (°C),v (m³/kg),u (kJ/kg),h (kJ/kg),s (kJ/kg·K)")
    said = run("proof", file).stdout
    assert "keenan1969 fits best" in said and "of 19 cells" in " ".join(said.split())


def test_plain_slips_are_told_for_what_they_are():
    rows = saturated()
    assert [rows[18][4], rows[8][3], rows[28][2], rows[48][5]] == [
        "2675.6", "209.34", "0.39250", "6.0722"]
    rows[18][4], rows[8][3], rows[28][2], rows[48][5] = "2765.6", "209.84", "3.9250", "6.O722"
    for row in (38, 39, 40):
        rows[row][1] = rows[row + 1][1]
    found = suspects(saved(rows, "A title\n\n" + HEADER))
    assert [(row[0], row[1].split()[0], row[4]) for row in found] == [
        ("12", "h_f", "one figure wrong"), ("22", "h_g", "figures transposed"),
        ("32", "v_g", "a point moved"),
        *((str(line), "p", "a row shifted") for line in (42, 43, 44)),
        ("52", "s_g", "not a figure")]
    assert found[1][2:4] == ["2765.6", "2675.6"]


def test_a_wrong_argument_is_told():
    rows = saturated()
    rows[18][0] = "102"
    assert {row[4] for row in suspects(saved(rows))} == {"the whole row is out; check its argument"}


def test_a_table_of_no_model_is_proofed_by_its_smoothness():
    rows = saturated(0.004)
    said = run("proof", saved(rows), status=1).stdout
    assert "no model that was tried made this table" in " ".join(said.split())
    assert suspects("t.csv") == []
    right = rows[30][4]
    rows[30][4], rows[0][3] = f"{float(right) + 2:.1f}", f"{float(rows[0][3]) + 1:.2f}"
    found = suspects(saved(rows))
    assert [(row[0], row[1].split()[0]) for row in found] == [("2", "h_f"), ("32", "h_g")]
    assert float(found[1][4].split()[-1]) == pytest.approx(float(right), abs=0.11)


@pytest.mark.parametrize("header", [
    "T (°C),P (kPa),Specific Volume Vapor (m^3/kg),Enthalpy Liquid (kJ/kg),"
    "Enthalpy Vapor (kJ/kg),Entropy Vapor [kJ/(kg K)]",
    "t_C,p_kPa,v_g_m3_kg,h_f_kJ_kg,h_g_kJ_kg,s_g_kJ_kg_K",
    "t,p,v″,h′,h'',s″\n°C,kPa,m³/kg,kJ/kg,kJ/kg,kJ/(kg K)",
    "Temp.,Press.,vg,hf,hg,sg\n°C,kPa,m3/kg,kJ/kg,kJ/kg,kJ/kg K"])
def test_headings_as_tables_have_them(header):
    done = run("proof", saved(saturated(), header))
    assert "295 of 295" in done.stdout and done.stderr == ""


def test_one_model_may_be_named_and_the_arguments_too():
    file = saved([[row[1], row[0], *row[2:]] for row in saturated()],
                 HEADER.replace("t [degC],p [kPa]", "p [kPa],t [degC]"))
    assert "295 of 295" in run("proof", file, "--given", "t").stdout
    said = run("proof", file, "--given", "t", "--model", "ifc67", status=1).stdout
    assert "ifc67 is the nearest" in said and "if97" not in said


def test_the_pages_have_the_table_and_the_findings():
    rows = saturated()
    rows[18][4] = "2765.6"
    run("proof", saved(rows), "-o", "t.pdf", status=1)
    printed = text_of("t.pdf")
    assert "figures transposed" in printed and " ".join(rows[18]) in printed


def test_a_users_text_is_no_formula():
    rows = saturated()
    rows[3][3] = "=1+2"
    assert suspects(saved(rows))[0][2] == "'=1+2"


@pytest.mark.parametrize("text, words", [
    ("t [C],p [bar]\n", "no figure"), ("v_g [m3/kg],h_g [kJ/kg]\n1,2\n", "a column of t or of p"),
    ("t [C],h_g [kJ/kg]\n5000,1\n", "no model has"),
    ("t [C],p [bar]\n" + "100,1\n" * 100001, "100,000")], ids=lambda text: text[:20])
def test_refusals(text, words):
    assert words in refused("proof", write("t.csv", text))


@pytest.mark.parametrize("style", ["{}{}", "{}_{}", "{} {}"])
def test_every_symbol_of_a_saturated_table_is_read_for_its_own_phase(style):
    lines = []
    for t in range(20, 301, 40):
        water, steam = (iapws.IAPWS97(T=t + 273.15, x=x) for x in (0, 1))
        ends = [(getattr(water, name), getattr(steam, name)) for name in "vuhs"]
        values = [value for f, g in ends for value in (f, g - f, g)]
        lines.append([str(t), *(f"{value:#.6g}" for value in values)])
    units = {"v": "m3/kg", "u": "kJ/kg", "h": "kJ/kg", "s": "kJ/(kg K)"}
    heads = [f"{style.format(name, side)} [{unit}]" for name, unit in units.items()
             for side in ("f", "fg", "g")]
    assert "96 of 96" in run("proof", saved(lines, ",".join(["t [C]", *heads]))).stdout
