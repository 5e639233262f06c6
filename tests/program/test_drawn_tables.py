"""What is drawn on a page of tables, judged from its ink."""

import json
from pathlib import Path

import numpy
import pytest
from iapws import IAPWS97
from seeing import SCALE, Page, middle, runs
from support import Word, pages_of, pdflatex, run, tool, write

STYLES = ["modern", "goodenough", "peabody"]
TEMPERATURES = range(20, 320, 20)


def expected(t):
    liquid, vapor = (IAPWS97(T=t + 273.15, x=x) for x in (0, 1))
    return [f"{t}", f"{liquid.h:.2f}", f"{vapor.h - liquid.h:.2f}", f"{liquid.s:.4f}"]


def saturated(style, *flags):
    run("table", "saturated", "--t", "20:300:20", "--columns", "t,h_f,h_fg,s_f", "--style", style,
        "-o", "t.pdf", *flags)
    page = Page("t.pdf")
    rows = page.rows(4)
    assert len(rows) == len(TEMPERATURES)
    return page, rows


@pytest.mark.parametrize("style", STYLES)
def test_the_ink_reads_as_the_right_figures(style):
    page, rows = saturated(style)
    assert page.read([word for row in rows for word in row]) == [
        figure for t in TEMPERATURES for figure in expected(t)]


@pytest.mark.parametrize("style", STYLES)
def test_the_ink_reads_as_the_right_words(style):
    page, _ = saturated(style, "--title", "Boiler Feed", "--note", "Weighed quickly.")
    title = ["BOILER", "FEED."] if style == "peabody" else ["Boiler", "Feed"]
    words = [*title, "Weighed", "quickly."]
    assert page.read([page.word(word) for word in words]) == words


@pytest.mark.parametrize("flags", [[], ["--decimal-comma"]])
@pytest.mark.parametrize("style", STYLES)
def test_decimal_points_stand_in_line(style, flags):
    run("table", "saturated", "--t", "20:300:20", "--columns", "t,p,v_g,h_f", "--style", style,
        "-o", "t.pdf", *flags)
    page = Page("t.pdf")
    arguments, *columns = zip(*page.rows(4))
    assert len(arguments) == 15 and len({round(word.right, 1) for word in arguments}) == 1
    assert len({word.left for word in columns[1]}) == 2
    for column in columns:
        points = [page.point_of(word) for word in column]
        assert max(points) - min(points) < 0.4
        assert all(("," if flags else ".") in word.text for word in column)


@pytest.mark.parametrize("style, above_heads, between_columns, outside",
                         [("modern", 1, 0, 0), ("goodenough", 1, 1, 1), ("peabody", 2, 1, 0)])
def test_rules_part_caption_heads_figures_and_note(style, above_heads, between_columns, outside):
    page, rows = saturated(style, "--title", "X", "--note", "Note.")
    first, last = rows[0], rows[-1]
    caption = max((word for word in page.words if word.text in ("X", "X.")), key=middle)
    heads = [word for word in page.words if word.text.startswith(("Temp", "kJ/kg"))]
    rules = page.rules_across(first[0].left, first[-1].right)

    def count(top, bottom, places=rules):
        return sum(top < place < bottom for place in places)

    assert count(0, caption.bottom) == count(page.word("Note.").top, page.height) == 0
    assert count(caption.bottom, min(word.top for word in heads)) == above_heads
    assert count(first[0].top - 8, first[0].top) == 1 and count(first[0].top, last[0].bottom) == 0
    assert count(last[0].bottom, page.word("Note.").top) == 1
    upright = page.rules_down(first[0].top, last[0].bottom)
    assert [count(a.right, b.left, upright) for a, b in zip(last, last[1:])] == [
        between_columns] * 3
    assert len(upright) == 3 * between_columns + 2 * outside


@pytest.mark.parametrize("style", STYLES)
def test_rows_go_in_fives(style):
    run("table", "saturated", "--t", "50:64:1", "--columns", "t,p,h_f,h_g", "--style", style,
        "-o", "t.pdf")
    heights = [middle(row[0]) for row in Page("t.pdf").rows(4)]
    steps = [below - above for above, below in zip(heights, heights[1:])]
    assert [i for i, step in enumerate(steps, 1) if step > 1.2 * min(steps)] == [5, 10]


def test_each_head_stands_over_its_own_figures():
    page, rows = saturated("modern")
    for head, figure in zip(["°C", "liquid", "evap.", "kJ/(kg·K)"], rows[-1]):
        word = min(word for word in page.words if word.text == head and word.top > 70)
        assert abs(word.left + word.right - figure.left - figure.right) < 3


@pytest.mark.parametrize("style, format",
                         [*((style, "pdf") for style in STYLES), ("modern", "tex")])
def test_a_rule_marks_where_each_isobar_boils(style, format):
    run("table", "single-phase", "--p", "0.2, 1, 5", "--t", "100:300:25", "--columns", "h",
        "--style", style, "-o", f"t.{format}")
    if format == "tex":
        pdflatex(Path("t.tex").resolve())
    page = Page("t.pdf" if format == "pdf" else "latex.pdf")
    rows = page.rows(4)[:9]
    for column, p in enumerate([0.2, 1, 5], 1):
        boiling = IAPWS97(P=p, x=0).T - 273.15
        (rule,) = [y for y in page.rules_across(rows[-1][column].left, rows[-1][column].right)
                   if middle(rows[0][0]) < y < middle(rows[-1][0])]
        assert all((middle(row[0]) < rule) == (int(row[0].text) < boiling) for row in rows)


def test_saturated_rows_bear_the_right_labels():
    arguments = ["table", "single-phase", "--p", "1", "--t", "100, 300", "--columns", "h"]
    liquid, vapor = (f"{IAPWS97(P=1, x=x).h:.2f}" for x in (0, 1))
    lines = [" ".join(line.split()) for line in run(*arguments).stdout.splitlines()]
    assert f"1 179.89 {liquid} sat. liquid" in lines and f"1 179.89 {vapor} sat. vapor" in lines
    run(*arguments, "-o", "t.pdf")
    page = Page("t.pdf")
    for label, figure in [("liq.", liquid), ("vap.", vapor)]:
        assert page.word(label).bottom == pytest.approx(page.word(figure).bottom, abs=0.1)
        assert f"{{Sat. {label}}} & {figure} " in run(*arguments, "-f", "tex").stdout


def test_errata_mark_the_changed_figures_alone():
    write("b.ini", "[table a]\nkind = saturated\nmodel = goodenough\nt = 300:340:10\n"
                   "columns = t, p, h_g, v_g\n")
    run("diff", "b.ini", "--set", "i0=949", "-o", "errata.pdf", status=1)
    page = Page("errata.pdf", 2)
    shaded = [[page.has_colour(word.left, middle(word), (255, 233, 138), 1) for word in row]
              for row in page.rows(4)]
    assert shaded == [[False, False, True, False]] * 5


def test_latex_draws_the_same_figures():
    run("table", "saturated", "--t", "20:300:20", "--columns", "t,h_f,h_fg,s_f", "-o", "t.tex")
    pdflatex(Path("t.tex").resolve())
    page = Page("latex.pdf")
    rows = page.rows(4)
    assert [[word.text for word in row] for row in rows] == [expected(t) for t in TEMPERATURES]
    points = [page.point_of(row[1]) for row in rows]
    assert max(points) - min(points) < 0.4


def test_subscripts_sink_and_superscripts_rise():
    style = write("s.ini", "[headings]\np = Low | $A_{B}$\nh_f = High | $C^{D}$\n")
    run("table", "saturated", "--t", "10", "--columns", "t,p,h_f", "--style", style, "-o", "t.pdf")
    page = Page("t.pdf")
    for head, rises in [("Low", False), ("High", True)]:
        word = page.word(head)
        below = page.ink[round((word.bottom + 1) * SCALE):round((word.bottom + 12) * SCALE),
                         round(word.left * SCALE):round(word.right * SCALE)]
        (left, _), *_, (_, right) = runs(below.any(axis=0))
        letter, script = (runs(below[:, edge:edge + 12].any(axis=1))[-1][1]
                          for edge in (left, right - 12))
        assert (script < letter - 5) if rises else (script > letter + 3)


def test_turned_heads_read_upward():
    page, _ = saturated("peabody")
    word = page.word("Vaporization,")
    page.pixels = numpy.rot90(page.pixels, -1)
    turned = Word(page.height - word.bottom, word.left, page.height - word.top, word.right, "")
    assert page.read([turned]) == ["Vaporization,"]


@pytest.mark.parametrize("paper, inches", [("a4", (210 / 25.4, 297 / 25.4)), ("letter", (8.5, 11)),
                                           ("a5", (148 / 25.4, 210 / 25.4)), ("6 x 9 in", (6, 9))])
def test_the_paper_has_its_size(paper, inches):
    run("table", "saturated", "--t", "10", "--paper", paper, "-o", "t.pdf")
    assert pages_of("t.pdf")[0][:2] == pytest.approx([72 * side for side in inches], abs=0.01)


def test_each_line_of_the_contents_leads_to_its_page(library):
    pdf = json.loads(tool("qpdf", "--json", library / "peabody/peabody.pdf"))
    objects = pdf["qpdf"][1]
    targets = [objects[f"obj:{item['value']['/Dest']}"]["value"][0] for item in objects.values()
               if isinstance(item.get("value"), dict) and item["value"].get("/Subtype") == "/Link"]
    assert targets == [mark["dest"][0] for mark in pdf["outlines"]] and len(set(targets)) > 5
