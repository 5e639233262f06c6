"""States of one's own, their cycle, and the diagrams that show them."""
from pathlib import Path

import iapws
import pytest

from support import pdflatex, refused, rows_of, run, text_of, write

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
