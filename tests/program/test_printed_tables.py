"""`proof` on tables as printers set them. They are made here with the iapws package."""
import csv
import io
from pathlib import Path

import iapws
import pytest

from support import run, text_of, write

PRINTED = Path(__file__).parent / "printed"
LINE = [[iapws.IAPWS97(T=t + 273.15, x=x) for x in (0, 1)] for t in range(20, 301, 20)]
ISOBARS = (0.5, 1, 2)


def findings(file, *flags, status=1):
    return list(csv.reader(io.StringIO(
        run("proof", file, "-f", "csv", *flags, status=status).stdout)))[1:]


def report(file, *flags, status=0):
    return " ".join(run("proof", file, *flags, status=status).stdout.split())


def saturated(columns):
    """`columns` has a function of the liquid and the vapor for each heading."""
    rows = [[f"{water.T - 273.15:.0f}", *(cell(water, steam) for cell in columns.values())]
            for water, steam in LINE]
    with open("t.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([["t [C]", *columns], *rows])
    return "t.csv"


def h_f(water, _):
    return f"{water.h:.2f}"


def h_g(_, steam):
    return f"{steam.h:.2f}"


SOUND = {"p [kPa]": lambda water, _: f"{water.P * 1e3:.3f}", "h_g [kJ/kg]": h_g,
         "s_g [kJ/(kg K)]": lambda _, steam: f"{steam.s:.4f}"}


@pytest.mark.parametrize("name", ["digit-groups.csv", "webbook.tsv", "space-aligned.txt"])
def test_sound_tables_in_odd_forms(name):
    said = report(PRINTED / name)
    assert "iapws95 fits best" in said and "No cell is suspect" in said


@pytest.mark.parametrize("name, expected", [
    ("column-times-1000.csv", [("1", "v_f", "1000")]),
    ("tsat-beside-t.csv", [("4", "h", "transposed")]),
    ("slips-beside-a-derived-column.csv", [("5", "rho", ""), ("6", "rho", "")])])
def test_faulty_tables(name, expected):
    found = findings(PRINTED / name)
    assert [(row[0], row[1].split()[0]) for row in found] == [row[:2] for row in expected]
    assert all(wanted[2] in row[4] for row, wanted in zip(found, expected))
    assert "iapws95 fits best" in report(PRINTED / name, status=1)


def test_the_report_begins_with_the_reading_and_counts_what_was_not_proofed():
    said = report(saturated({**SOUND, "Remark": lambda *_: "7"}))
    reading = said[:said.index("fits best")]
    assert "saturat" in reading and "kPa" in reading and "Remark" in reading
    assert "not proofed: 15, in Remark" in said and "No cell is suspect." not in said


@pytest.mark.parametrize("heading, cell, cause", [
    ("h_f [kJ/kg]", lambda water, _: f"{water.h * 10:.1f}", "10 times"),
    ("h_f [kJ/kg]", lambda water, _: f"{water.h / 2.326:.2f}", "Btu/lb"),
    ("h_f [kJ/kg]", h_g, "copy"),
    ("h_f [kJ/kg]", lambda water, _: f"{water.u:.2f}", "u_f"),
    ("h_f [kJ/kg]", lambda water, _: f"{water.h + 200:.2f}", "datum"),
    ("h_f [kJ/kg]", lambda water, _: f"{water.h ** 1.2:.2f}", "")])
def test_a_columns_fault_is_told_once_and_hides_no_slip(heading, cell, cause):
    text = Path(saturated({**SOUND, heading: cell})).read_text()
    assert "7.3541" in text
    whole, slip = findings(write("t.csv", "Table 1\n" + text.replace("7.3541", "7.3451")))
    assert whole[:2] == ["2", heading] and cause in whole[4]
    assert slip[0] == "7" and slip[2:] == ["7.3451", "7.3541", "figures transposed"]


@pytest.mark.parametrize("heading", [
    "v_f × 10³ [m3/kg]", "10³ v_f [m3/kg]", "v_f x 10^3 (m3/kg)", "v_f [10^-3 m3/kg]",
    "vf × 10⁻³ (m³/kg)", "Sp. vol. Sat. liq. (dm3/kg)", "Spez. Volumen Flüssigkeit [dm3/kg]",
    "Volume massique liquide [dm3/kg]", "Volumen específico líquido [L/kg]"])
def test_headings_with_scales_and_abbreviations(heading):
    assert "60 of 60" in report(
        saturated({**SOUND, heading: lambda water, _: f"{water.v * 1e3:.4f}"}))


@pytest.mark.parametrize("top, below", [
    ("Enthalpy kJ/kg", "Sat. liq.,Evap.,Sat. vap."),
    ("Enthalpie kJ/kg", "Wasser,Verdampfung,Dampf"),
    ("Enthalpie kJ/kg", "Liquide,Vaporisation,Vapeur"),
    ("Entalpía kJ/kg", "Líq. sat.,Evap.,Vapor sat.")])
def test_one_heading_over_three_columns(top, below):
    rows = "".join(f"{water.T - 273.15:.0f},{water.h:.2f},{steam.h - water.h:.2f},{steam.h:.2f}\n"
                   for water, steam in LINE)
    assert "45 of 45" in report(write("t.csv", f"Temp. °C,{top},,\n,{below}\n{rows}"))


def test_full_width_digits_and_molar_units():
    wide = str.maketrans("0123456789.", "０１２３４５６７８９．")
    assert "60 of 60" in report(saturated(
        {**SOUND, "h_f （kJ/mol）": lambda water, _: f"{water.h * 0.018015257:.3f}".translate(wide)}))


def cells_at(megapascals, celsius):
    state = iapws.IAPWS97(P=megapascals, T=celsius + 273.15)
    slip = 90 * ((megapascals, celsius) == (1, 400))
    return [f"{state.v:.5f}", f"{state.h + slip:.1f}", f"{state.s:.4f}"]


def side_by_side(label, isobars=ISOBARS):
    return [["", *(cell for p in isobars for cell in (label(p), "", ""))],
            ["t [C]", *["v [m3/kg]", "h [kJ/kg]", "s [kJ/(kg K)]"] * 3],
            *([str(t), *(cell for p in isobars for cell in cells_at(p, t))]
              for t in range(300, 701, 50))]


def check_side_by_side(text, cells=81):
    file = write("t.txt", text)
    assert [row[2:4] for row in findings(file)] == [["3354.4", "3264.4"]]
    assert f"{cells - 1} of {cells}" in report(file, status=1)


@pytest.mark.parametrize("label", [
    "p = {} MPa".format, "P = {:.2f} MPa (179.88 °C)".format, "{} MPa".format,
    lambda p: f"Druck {p * 10:.0f} bar", lambda p: f"Pression : {p * 10:.0f} bar",
    lambda p: f"Presión = {p * 1000:.0f} kPa"])
def test_isobars_side_by_side(label):
    check_side_by_side("".join(",".join(row) + "\n" for row in side_by_side(label)))


def test_isobars_in_blocks_one_under_another():
    rows = side_by_side("p = {} MPa".format) + side_by_side("p = {} MPa".format, (3, 4, 5))
    check_side_by_side("".join(",".join(row) + "\n" for row in rows), 162)


def test_isobars_pasted_from_a_page():
    rows = side_by_side("p = {} MPa".format)
    check_side_by_side("".join("".join(f"{cell:>15}" for cell in row) + "\n" for row in rows))


def test_p_and_t_may_stand_last_and_one_isobar_needs_no_column():
    rows = [[*cells_at(1, t), str(t), "10"] for t in range(300, 701, 50)]
    header = ["v [m3/kg]", "h [kJ/kg]", "s [kJ/(kg K)]", "t [C]", "p [bar]"]
    for width, flags in ((5, []), (4, ["--given", "p=10 bar"])):
        file = write("t.csv", "".join(",".join(row[:width]) + "\n" for row in [header, *rows]))
        assert [row[2:4] for row in findings(file, *flags)] == [["3354.4", "3264.4"]]


@pytest.mark.parametrize("language", ["en", "de", "es", "fr"])
def test_the_pages_tell_of_a_columns_fault(language):
    run("proof", PRINTED / "column-times-1000.csv", "--language", language, "-o", "t.pdf", status=1)
    assert "v_f" in text_of("t.pdf") and "1000" in text_of("t.pdf")


def test_a_phase_that_no_heading_names_is_told_by_the_figures():
    text = report(saturated({"h_f [kJ/kg]": h_f, "h [kJ/kg]": h_g}))
    assert "h [kJ/kg] h_g kJ/kg as its figures show" in text and "No cell is suspect" in text


def test_a_heading_that_names_only_a_phase_follows_its_neighbor():
    in_calories = {"Enthalpy liquid [kcal/kg]": lambda water, _: f"{water.h / 4.1868:.2f}",
                   "vapor": lambda _, steam: f"{steam.h / 4.1868:.2f}"}
    text = report(saturated(in_calories))
    assert "vapor h_g kcal/kg" in text and "No cell is suspect" in text


def test_an_argument_in_another_unit_is_one_fault():
    file = saturated(SOUND)
    write(file, Path(file).read_text().replace("t [C]", "t [F]"))
    ((_, column, _, _, remark),) = findings(file)
    assert column == "t [F]" and "degC" in remark


def test_a_figure_before_a_stroke_and_a_unit_is_no_isobar():
    write("t.csv", "t [C],p [MPa],h [kJ/kg]\n200,1,2828.27\n250,1,2943./kPa\n300,1,3051.70\n")
    run("proof", "t.csv", status=(0, 1))
    write("t.csv", ",p = 1 MPa\nt [C],h [kJ/kg]\n200,2828.27\n250,2943./kPa\n300,3051.70\n")
    assert "headings: 1 MPa." in report("t.csv", status=(0, 1))
