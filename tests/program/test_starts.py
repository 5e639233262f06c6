"""What the web page's forms rest on: example grids, a glance at a log, a state found by hand."""
import itertools
import json

import pytest
from support import run, table, write


def listed(what, *flags):
    return json.loads(run("list", what, *flags, "-f", "json").stdout)


@pytest.mark.parametrize("model", [row["name"] for row in listed("models")])
def test_every_example_makes_a_table_or_a_chart(model):
    for units in ("si", "us"):
        flags = ("--model", model, "--units", units)
        for kind, axes in itertools.groupby(listed("grids", *flags), lambda row: row["name"]):
            choices = [[(f"--{key}", grid) for key, grid in
                        zip(axis["keys"].split(", "), (axis["example"], axis["second"])) if grid]
                       for axis in axes]
            for grids in itertools.product(*filter(None, choices)):
                assert table(kind, *flags, *itertools.chain(*grids))
    for chart in listed("drawings", "--model", model):
        keys = [f"--{key}" for key in chart["example"].split("; ") if key]
        run("chart", chart["name"], "--model", model, *keys, "-o", "c.tex")


def test_a_glance_needs_no_known_heading():
    write("log.csv", "Plant 7\nTime;PI-101;Steam temp [°F]\n06:00;10;250\n")
    columns = json.loads(run("states", "log.csv", "--glance", "-f", "json").stdout)
    assert [(at["heading"], at["first"]) for at in columns] == [
        ("Time", "06:00"), ("PI-101", "10"), ("Steam temp [°F]", "250")]
    text = run("states", "log.csv", "--glance", "--given", "p=#2 [psig], t").stdout
    assert "#2 PI-101 p psig 10" in " ".join(text.split())


def by_hand(*given):
    done = run("state", *given, "--interpolate", "textbook", "-f", "json")
    return json.loads(done.stdout), done.stderr


def test_states_by_hand_are_straight_lines_between_printed_figures():
    """The figures are those of the book's tables A-4 to A-6."""
    found, note = by_hand("p=1.1", "t=310")
    low, high = 3051.6 + 0.2 * (3158.2 - 3051.6), 3046.3 + 0.2 * (3154.2 - 3046.3)
    assert found["h@textbook"] == pytest.approx((low + high) / 2) and "table A-6" in note
    assert by_hand("p=1", "h=3104.9")[0]["t@textbook"] == pytest.approx(325)
    assert by_hand("t=102.5", "x=0")[0]["h@textbook"] == pytest.approx((419.17 + 440.27) / 2)
    assert by_hand("p=100kPa", "s=4")[0]["x@textbook"] == pytest.approx(2.6972 / 6.056, abs=1e-4)
    found, note = by_hand("p=1", "t=100")
    assert found["h@textbook"] == pytest.approx(419.17) and "as saturated" in note


@pytest.mark.parametrize("given, words", [
    (["p=1.1", "t=185"], "no rows"), (["h=3000", "s=7"], "no rows"),
    (["p=1", "x=1", "--model", "r134a"], "datum ashrae"),
    (["p=1", "x=1", "--model", "r22"], "no tables of R-22")])
def test_what_cannot_be_found_by_hand_is_said(given, words):
    found, note = by_hand(*given)
    assert "h@textbook" not in found and words in note
