"""What the reader is told beside the figures, worked again from outside values."""

import re

import numpy
import pytest
from iapws import IAPWS97
from support import run, table, text_of, write


def volume(t):
    return IAPWS97(T=t + 273.15, x=1).v


def book_text(keys):
    run("book", write("b.ini", f"[table a]\n{keys}\n"), "-f", "pdf")
    return text_of("output/b.pdf")


def test_the_worked_example():
    text = book_text("kind = saturated\nt = 100:140:10\ncolumns = t, v_f, v_g, h_g")
    low, high = (round(volume(t), 5) for t in (120, 130))
    assert "at 124 °C from Table 1, take the rows for 120 and 130 °C" in text
    assert f"= {low:.5f} + 0.4 × ({high:.5f} − {low:.5f}) = {0.6 * low + 0.4 * high:.5f} " in text
    assert f"The equations themselves give {volume(124):.5f} m³/kg." in text


def test_the_worked_example_names_its_isobar():
    text = book_text("kind = superheated\np = 0.5, 1, 2\nt = 300:400:50")
    assert "at 370 °C and 1 MPa from Table 1" in text
    assert f"themselves give {IAPWS97(P=1, T=643.15).v:.5f} m³/kg" in text


def worst_between(exact, a, b):
    """Of a straight line, in per cent."""
    return 100 * max(
        abs((exact(a) + share * (exact(b) - exact(a))) / exact(a + share * (b - a)) - 1)
        for share in numpy.linspace(0, 1, 33)
    )


def test_the_usual_error_and_where_it_is_worse():
    """The steps are uneven, so that the median, the ninth decile and the worst lie far apart."""
    grid = [20, 70, 100, 125, *range(140, 220, 10), *range(215, 260, 5)]
    text = book_text(f"kind = saturated\nt = {', '.join(map(str, grid))}\ncolumns = t, v_g")
    errors = sorted(worst_between(volume, a, b) for a, b in zip(grid, grid[1:]))
    usual, worst = map(float, re.search(
        r"Table 1 t ([\d.]+) % 20 to 100 °C \(up to ([\d.]+) % in v ?g ?\)", text).groups())
    assert len(errors) == 20 and errors[-1] <= worst < 1.1 * errors[-1]
    assert errors[17] <= usual < 1.15 * errors[17] < errors[18]


def test_a_column_that_passes_zero_errs_in_its_own_unit():
    text = book_text("kind = saturated\nt = 0, 40\ncolumns = t, s_f")
    low, middle, high = (IAPWS97(T=t + 273.15, x=0).s for t in (0, 20, 40))
    (stated,) = re.findall(r"Table 1 t ([\d.]+) kJ/\(kg·K\)", text)
    assert middle - (low + high) / 2 <= float(stated) < 1.1 * (middle - (low + high) / 2)


def test_the_error_between_isobars():
    run(
        "table", "superheated", "--p", "0.1, 0.5 bar", "--t", "100", "--columns", "v", "-o", "t.pdf"
    )
    text = text_of("t.pdf")
    plain, product = map(
        float,
        re.search(
            r"interpolate the vapor’s p ?· ?v or 1/v: a straight line in v itself "
            r"errs by up to (\d+) % "
            r"\(0.1 to 0.5 bar\). .* in p errs by no more than ([\d.]+) %",
            text,
        ).groups(),
    )
    exact = worst_between(lambda p: IAPWS97(P=p, T=373.15).v, 0.01, 0.05)
    assert 80 < exact <= plain < exact + 1
    exact = worst_between(lambda p: p * IAPWS97(P=p, T=373.15).v, 0.01, 0.05)
    assert exact <= product < 1.1 * exact


def test_the_advice_stands_where_the_product_leaves_no_error_to_state():
    run("table", "superheated", "--p", "0.01, 0.05 bar", "--t", "500", "--columns", "v",
        "-o", "t.pdf")
    told = re.search(r"a straight line in v itself errs by up to (\d+) %", text_of("t.pdf"))
    exact = worst_between(lambda p: IAPWS97(P=p, T=773.15).v, 0.001, 0.005)
    assert told and exact <= float(told[1]) < exact + 1


def test_the_worst_place_of_a_large_table_is_searched_closely():
    text = book_text("kind = saturated\nt = 100:300:0.05, 373.946\ncolumns = t, h_fg")

    def latent(t):
        return IAPWS97(T=t + 273.15, x=1).h - IAPWS97(T=t + 273.15, x=0).h

    exact = max(
        latent(300 + share * 73.946) - (1 - share) * latent(300) for share in (0.7, 0.75, 0.8)
    )
    (stated,) = re.findall(r"300 to 373.946 °C \(up to (\d+) kJ/kg", text.replace("300.00", "300"))
    assert exact <= float(stated) < 1.05 * exact


def test_goodenoughs_pump_work_is_the_volume_times_the_rise():
    common = ["--model", "goodenough", "--digits", "full"]
    (row,) = table("steam-rate", "--p", "1000", "--t", "800", "--exhaust", "2",
                   "--columns", "h,heat_drop,efficiency", *common)
    (condensate,) = table("saturated", "--p", "2", "--columns", "p,h_f", *common)
    cubic_feet = IAPWS97(P=2 * 0.006894757, x=0).v * 16.018463
    work = cubic_feet * (1000 - 2) * 144 / 778.169
    added = float(row["h"]) - float(condensate["h_f"]) - work
    assert float(row["efficiency"]) == pytest.approx((float(row["heat_drop"]) - work) / added,
                                                     abs=1e-6)


def test_an_isobar_is_headed_by_its_pressure_and_boiling_point():
    run("table", "superheated", "--p", "1", "--t", "300, 400", "-o", "t.pdf")
    text = text_of("t.pdf")
    assert re.search(rf"p = 1 MPa t ?sat = {IAPWS97(P=1, x=1).T - 273.15:.2f} °C", text)
    assert "v, specific volume; u, internal energy; h, enthalpy; s, entropy." in text


def test_the_running_head_gives_each_pages_own_range():
    run("table", "saturated", "--t", "1:200:1", "--columns", "t,h_g", "-o", "t.pdf")
    text = text_of("t.pdf")
    ranges = [tuple(map(int, ends)) for ends in re.findall(r"(\d+) to (\d+) °C", text)]
    assert len(ranges) > 2 and text.count("(continued)") == len(ranges) - 1
    assert [t for first, last in ranges for t in range(first, last + 1)] == list(range(1, 201))
    for page, (first, last) in zip(re.split(r"\d+ to \d+ °C", text)[1:], ranges):
        assert re.findall(r" (\d+) \d{4}\.\d\d", page) == [str(t) for t in range(first, last + 1)]


def test_the_contents_give_the_printed_page_numbers():
    tables = "".join(f"[table {id}]\nkind = saturated\ntitle = {id}\nt = 1:120:1\n"
                     for id in ["First", "Second"])
    run("book", write("b.ini", f"{tables}[chart ts]\nappendix = yes\n"), "-f", "pdf")
    text = text_of("output/b.pdf")
    assert "Table 1 First Table 2 Second Chart A1 Temperature–Entropy Diagram" in text
    assert re.search(r"Diagram Conversion Factors The Error of Interpolation Method and Constants "
                     r"References iv v 1 3 5 6 ", text)


def test_the_method_gives_the_range_and_the_constants():
    text = book_text("kind = saturated\nt = 100")
    assert "from 0 °C to 373.946 °C; other states reach 100 MPa, and at that pressure 800" in text
    assert "R 0.461526 kJ/(kg·K) specific gas constant supplied" in text
    assert "n1I=0,J=−20.14632971213167" in text.replace(" ", "")
    assert "−9.3537087292458×10−26" in text
    assert "Viscosity" not in text and "Btu/lb 2.326 kJ/kg" in text
