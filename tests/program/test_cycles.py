"""States of one's own, their cycle, and the diagrams that show them."""
import textwrap
from pathlib import Path

import iapws
import pytest

from support import pdflatex, refused, rows_of, run, table, text_of, write

REHEAT = """[book]
matter = none
[states reheat]
cycle = yes
1 = p=0.1 bar, x=0
2 = p=150 bar, s=s1
3 = p=p2, t=600 C
4 = p=40 bar, efficiency=85%
5 = p=p4, t=600 C
6 = p=p1, efficiency=85%
"""


def rows(text, name="reheat"):
    run("book", write("b.ini", text), "-f", "csv")
    return rows_of(Path(f"output/b-{name}.csv").read_text())


def test_a_rankine_cycle_with_reheat():
    found = rows(REHEAT)
    assert [row["h"] for row in found] == [
        "191.81", "206.91", "3583.31", "3218.38", "3674.85", "2536.48"]
    assert list(found[0])[0] == "state" and [row["state"] for row in found] == list("123456")
    assert [float(row["dh"]) for row in found] == pytest.approx(
        [-2344.67, 15.10, 3376.40, -364.93, 456.47, -1138.37], abs=0.011)
    assert [float(row["work"]) != 0 for row in found] == [False, True] * 3
    assert {row["efficiency"] for row in found} == {"0.3883"}
    assert float(found[0]["heat_in"]) == pytest.approx(3376.40 + 456.47, abs=0.011)


def test_a_pump_a_throttle_and_an_isotherm():
    found = rows("[states a]\ndigits = 9\ncolumns = h, heat, work\nin = p=1, t=50\n"
                 "pumped = efficiency=0.5, p=10\nhot = p=p(pumped), t=500\n"
                 "leak = p=5, h=h_hot\nlow = t=tleak, p=1\n", "a")
    cold = iapws.IAPWS97(P=1, T=323.15)
    leak = iapws.IAPWS97(P=5, h=iapws.IAPWS97(P=10, T=773.15).h)
    assert float(found[1]["work"]) == pytest.approx(
        2 * (cold.h - iapws.IAPWS97(P=10, s=cold.s).h), abs=1e-4)
    assert [found[0]["heat"], float(found[3]["heat"])] == ["", 0]
    assert float(found[4]["heat"]) == pytest.approx(
        leak.T * (iapws.IAPWS97(P=1, T=leak.T).s - leak.s), abs=1e-3)


@pytest.mark.parametrize("old, new, words", [
    ("s=s1", "s=s9", "b.ini:6: 's9' is not a value"),
    ("s=s1", "s=s3", "b.ini:6: 's3' refers forward"),
    ("s=s1", "s=h1", "b.ini:6: "), ("t=600 C\n4", "t=6000 C\n4", "b.ini:7: p = 15 MPa"),
    ("x=0", "efficiency=1", "b.ini:5: an efficiency needs"), ("85%\n5", "85\n5", "b.ini:8: "),
    ("cycle", "cylce", "b.ini:4: 'cylce' is neither"),
    ("[book]", "[chart ts]\nstates = reheats\n[book]", "did you mean 'reheat'"),
    ("[book]", "[chart ts]\nstates = reheat\nmodel = ifc67\n[book]", "give both the same")])
def test_a_mistake_is_told_at_its_line(old, new, words):
    assert words in refused("book", write("b.ini", REHEAT.replace(old, new)))


def test_the_pages_of_a_cycle():
    charts = "".join(f"[chart {kind}]\nstates = reheat\n" for kind in ("ts", "ph", "pv", "tv"))
    run("book", write("b.ini", REHEAT + charts), "-f", "pdf,tex,xlsx")
    text = text_of("output/b.pdf").replace("\u00a0", " ")
    assert "efficiency 38.83 %" in text and text.count("joins the marked states") == 4
    pdflatex(Path("output/b.tex"))


def test_diff_follows_a_cycle():
    done = run("diff", write("b.ini", REHEAT), "--model", "ifc67", "-f", "csv", status=1)
    assert ",3583.31," in done.stdout


def test_a_boiler_with_a_pressure_drop_takes_in_heat():
    found = rows(REHEAT.replace("3 = p=p2", "3 = p=140 bar"))
    rise = iapws.IAPWS97(P=14, T=873.15).h - float(found[1]["h"])
    assert [float(found[2]["heat"]), float(found[2]["work"])] == pytest.approx([rise, 0], abs=0.011)


RANKINE = ("[book]\nmatter = none\n[states a]\ncycle = yes\n1 = p=75 kPa, x=0\n2 = p=3 MPa, s=s1\n"
           "3 = p=p2, t=350 C\n4 = p=p1, s=s3\n")


@pytest.mark.parametrize("old, new", [
    ("s=s3", "s=6.7449"), ("s=s3", "x=0.886"), ("s=s3", "h=2403"), ("s=s1", "s=1.213"),
    ("3 = p=p2", "3 = p=435.1 psia"), ("p=75 kPa, x=0", "t=91.76 C, x=0")])
def test_a_rounded_value_is_taken_as_unchanged(old, new):
    text = RANKINE.replace(old, new)
    found = rows(text, "a")
    assert list(found[0]) == ["state", *"ptvhsx", "dh", "heat", "work", "heat_in", "net_work",
                              "efficiency"]
    assert float(found[0]["efficiency"]) == pytest.approx(0.2602, abs=1.1e-4)
    assert float(found[3]["work"]) == pytest.approx(713.03, abs=1.2)  # x ± 0.0005 is h ± 1.14
    assert [row["process"] for row in rows(text + "columns = process\n", "a")] == [
        "isobaric", "isentropic"] * 2


def test_the_page_has_the_answer_first_and_each_process():
    assert run("book", write("b.ini", RANKINE)).stderr == ""
    text = text_of("output/b.pdf").replace("\u00a0", " ")
    assert text.index("Thermal efficiency 26.02 %") < text.index("isobaric")
    assert text.count("isentropic") == 2


@pytest.mark.parametrize("first, second, device", [
    ("p=3, t=350", "p=0.075, x=0.8", "turbine"), ("p=3, t=350", "p=0.075, x=0.95", "turbine"),
    ("p=4, t=400", "p=3.5, t=390", "pipe"), ("p=2, t=350", "p=1.9, t=350", "pipe"),
    ("p=3, t=350", "p=2.95, t=347", "pipe"), ("p=0.01, x=0", "p=3, t=350", "heater"),
    ("p=1, t=300", "p=0.5, v=v1", "tank"), ("p=1, t=300", "t=150, v=0.2580", "tank"),
    ("p=1, t=50", "p=0.1, t=50", "valve")])
def test_a_step_with_two_readings_is_left_out_and_the_cure_works(first, second, device):
    text = f"[states a]\ncolumns = heat, work\n1 = {first}\n2 = {second}\n"
    said = run("book", write("b.ini", text)).stderr
    row = rows(text, "a")[1]
    assert (row["heat"], row["work"]) == ("", "")
    assert "b.ini:4: " in said and f"'to 2 = {device} 1 -> 2'" in said
    assert f"{device} 1 -> 2" in text_of("output/b.pdf")
    assert rows(f"{text}[steps a]\nto 2 = {device} 1 -> 2\n", "a")[1]["heat"]


def test_the_totals_of_an_undecided_cycle_are_left_out_and_the_offered_section_gives_them():
    text = RANKINE.replace("s=s3", "x=0.95")
    assert {(row["heat_in"], row["net_work"], row["efficiency"]) for row in rows(text, "a")} == {
        ("", "", "")}
    offered = run("book", "b.ini", "-f", "csv").stderr.split("add it:\n")[1]
    drop = iapws.IAPWS97(P=3, T=623.15).h - iapws.IAPWS97(P=0.075, x=0.95).h
    assert float(rows(text + textwrap.dedent(offered), "a")[0]["net_work"]) == pytest.approx(
        drop - 3.03, abs=0.011)


def test_a_mere_list_of_states_gets_no_advice():
    assert run("book", write("b.ini", "[states a]\n1 = p=3, t=350\n2 = p=1, x=0.8\n")).stderr == ""


def test_a_chiller_has_no_efficiency():
    text = ("[states a]\ncycle = yes\n1 = t=5, x=1\n2 = p=6 kPa, s=s1\n3 = p=p2, x=0\n"
            "4 = p=p1, h=h3\n")
    assert "consumes work" in run("book", write("b.ini", text)).stderr
    cold = iapws.IAPWS97(T=278.15, x=1)
    cop = (cold.h - iapws.IAPWS97(P=0.006, x=0).h) / (iapws.IAPWS97(P=0.006, s=cold.s).h - cold.h)
    assert f"{cop:.3f}" in text_of("output/b.pdf")
    row = rows(text + "columns = h, cop\n", "a")[0]
    assert row["efficiency"] == "" and float(row["cop"]) == pytest.approx(cop, abs=2e-4)


@pytest.mark.parametrize("written, column, expected", [
    ("p=p1*0.9, t=300", "p", 1.8), ("p=p(1)*0.9, t=300", "p", 1.8),
    ("p=0.9 × p_1, t=300", "p", 1.8),
    ("p=p1/4, t=300", "p", 0.5), ("p=p1*95%, t=300", "p", 1.9), ("p=p1-50 kPa, t=300", "p", 1.95),
    ("p=1 bar + p1, t=300", "p", 2.1), ("p=p1*1e-1, t=300", "p", 0.2),
    ("p=1, t=t1 - 5 K", "t", 395), ("p=1, t=t1 + 9 F", "t", 405), ("p=1, t=t1−5", "t", 395),
    ("p=1, h=h1 - 50 kJ/kg", "h", iapws.IAPWS97(P=2, T=673.15).h - 50)])
def test_arithmetic_on_references(written, column, expected):
    found = rows(f"[states a]\ndigits = 9\n1 = p=2, t=400\n2 = {written}\n", "a")
    assert float(found[1][column]) == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize("written", [
    "p=p(1) or so", "p=p(1)0.9", "p=p1^2", "p=p1*p1", "p=1/p1", "p=p1/0", "p=p1*", "p=p1 -",
    "p=p1 - 5 K", "p=p1 - 10%", "p=p1 - 1 barg", "p=(p1+p1)/2", "p=0.9 p1", "p=p1*0.9 bar",
    "t=t1*0.9", "t=t1 + t1", "t=500 - t1", "p=p1 - h1"])
def test_any_other_text_after_a_reference_is_refused(written):
    book = write("b.ini", f"[states a]\n1 = p=2, t=400\n2 = {written}, s=7\n")
    assert "b.ini:3: " in refused("book", book)


def test_exergy_in_a_state_a_table_a_log_and_a_cycle():
    def exergy(state, celsius=25, megapascals=0.101325):
        dead = iapws.IAPWS97(P=megapascals, T=celsius + 273.15)
        return f"{state.h - dead.h - dead.T * (state.s - dead.s):.2f}"

    steam = iapws.IAPWS97(P=3, T=593.15)
    assert exergy(steam) == "1073.00"
    for ambient, expected in [("25 C, 1 atm", exergy(steam)),
                              ("1 bar, 50 F", exergy(steam, 10, .1)),
                              ("t=288.15 K", exergy(steam, 15))]:
        flags = ["--columns", "exergy", "--ambient", ambient]
        assert expected in run("state", "p=3", "t=320", *flags).stdout
        assert expected in run("states", "-", *flags, input="p [MPa],t [C]\n3,320\n").stdout
        assert table("superheated", "--p", "3", "--t", "320", *flags)[-1]["exergy"] == expected
        text = f"[book]\nambient = {ambient}\n[states a]\ncolumns = exergy\n1 = p=3, t=320\n"
        assert rows(text, "a")[0]["exergy"] == expected
    assert table("saturated", "--t", "200", "--columns", "exergy_g")[0]["exergy_g"] == exergy(
        iapws.IAPWS97(T=473.15, x=1))
    for bad in ("1 atm", "20,5", "20 C, 0 barg", "-40 C", "warm"):
        assert "ambient" in refused("state", "p=3", "t=320", "--columns", "exergy", "--ambient",
                                    bad)


def test_a_state_may_still_be_named_ambient():
    assert rows("[states a]\nambient = p=1 atm, t=20 C\n", "a")[0]["state"] == "ambient"
