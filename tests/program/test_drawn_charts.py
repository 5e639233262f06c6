"""Points read off each chart through its own axes, beside states known from outside."""

import re
from pathlib import Path

import numpy
import pytest
from iapws import IAPWS97
from seeing import FIGURE, SCALE, Page, middle
from support import pdflatex, refused, run, write

BLUE, RED, GREEN, BLACK = (20, 80, 140), (178, 58, 38), (42, 115, 71), (0, 0, 0)
PSI = 0.006894757293168


def number(text):
    return float(text.replace("−", "-").replace("$-$", "-"))


def scale_through(ticks):
    """From a value to its place. The ticks must lie on one straight scale."""
    values, places = zip(*ticks)
    line = numpy.polynomial.Polynomial.fit(values, places, 1)
    assert len(ticks) >= 4 and max(abs(line(numpy.array(values)) - places)) < 0.6
    return line


class Chart(Page):
    """The ticks' figures give the values, and the frame gives the ends their exact places."""

    def __init__(self, *arguments, latex=False):
        run("chart", *arguments, "-o", "chart.tex" if latex else "chart.pdf")
        if latex:
            pdflatex(Path("chart.tex").resolve())
        super().__init__("latex.pdf" if latex else "chart.pdf")
        top, *_, bottom = self.rules_across(0.3 * self.width, 0.8 * self.width)
        left, *_, right = self.rules_down(top, bottom)
        figures = [word for word in self.words if FIGURE.fullmatch(word.text)]
        across = [(number(word.text), (word.left + word.right) / 2) for word in figures
                  if bottom < middle(word) < bottom + 16 and word.right > left]
        up = [(number(word.text), middle(word)) for word in figures
              if left - 8 < word.right < left and top - 5 < middle(word) < bottom + 5]
        self.x, self.y = self.fixed(across, left, right), self.fixed(up, bottom, top)

    @staticmethod
    def fixed(ticks, start, end):
        rough, (low, _), (high, _) = scale_through(ticks), min(ticks), max(ticks)
        assert [rough(low), rough(high)] == pytest.approx([start, end], abs=1.5)
        return lambda value: start + (value - low) / (high - low) * (end - start)

    def follows(self, points, colour, share=0.7, reach=0.3):
        """Labels and dashes break a line, so only a share of its points need be inked; and
        nothing like that share may be, a little way off."""
        places = numpy.array([(self.x(x), self.y(y)) for x, y in points])
        aside = numpy.gradient(places, axis=0)[:, ::-1] * (1, -1)
        aside /= numpy.hypot(*aside.T)[:, None]

        def inked(shift):
            return numpy.mean([self.has_colour(x, y, colour, reach)
                               for x, y in places + shift * aside])

        assert inked(0) >= share > 2 * inked(1.5)


def isobar(p, coldest=320, hottest=520):
    return [IAPWS97(P=p, T=t + 273.15) for t in range(coldest, hottest, 7)]


def wet(x, coldest=60, hottest=240):
    return [IAPWS97(T=t + 273.15, x=x) for t in range(coldest, hottest, 6)]


@pytest.mark.parametrize("latex", [False, True])
def test_the_mollier_chart(latex):
    chart = Chart("mollier", latex=latex)
    for p in [0.1, 1, 10]:
        chart.follows([(state.s, state.h) for state in isobar(p)], BLUE)
    for t in [300, 500]:
        states = [IAPWS97(P=p, T=t + 273.15) for p in numpy.geomspace(0.2, 6, 30)]
        chart.follows([(state.s, state.h) for state in states], RED)
    chart.follows([(state.s, state.h) for state in wet(1)], BLACK)
    chart.follows([(state.s, state.h) for state in wet(0.9)], GREEN, 0.6, 0.5)


def test_the_mollier_chart_in_english_units():
    chart = Chart("mollier", "--units", "us")
    chart.follows([(state.s / 4.1868, state.h / 2.326) for state in isobar(100 * PSI)], BLUE)


def test_goodenoughs_mollier_chart():
    """His text gives i″ = 1151.58 and r = 971.6 at 212 °F, where s′ is 0.3120."""
    chart = Chart("mollier", "--model", "goodenough", "--style", "modern")
    x = chart.x(0.3120 + 971.6 / 671.6)
    assert chart.has_colour(x, chart.y(1151.58), BLACK)
    assert not chart.has_colour(x, chart.y(1155), BLACK)


def test_the_temperature_entropy_chart():
    chart = Chart("ts")
    for p in [0.1, 1, 10]:
        chart.follows([(state.s, state.T - 273.15) for state in isobar(p)], BLUE)
    throttled = [IAPWS97(P=p, h=3200) for p in numpy.geomspace(3, 40, 30)]
    chart.follows([(state.s, state.T - 273.15) for state in throttled], RED)
    chart.follows([(state.s, state.T - 273.15) for state in wet(1)], BLACK)
    chart.follows([(state.s, state.T - 273.15) for state in wet(0.5)], GREEN, 0.6, 0.5)
    assert all(chart.has_colour(chart.x(state.s), chart.y(state.T - 273.15), BLACK)
               for state in wet(0, 260, 345))


def davis(first, end):
    """His latent heat, from the formula that Goodenough quotes, in per cent from today's."""
    return [(t, 100 * (2.326 * 10**2.14302 * (689 - (1.8 * t + 32))**0.315
                       / (IAPWS97(T=t + 273.15, x=1).h - IAPWS97(T=t + 273.15, x=0).h) - 1))
            for t in range(first, end, 2)]


def test_the_deviation_chart():
    chart = Chart("deviation", "--column", "h_fg", "--models", "davis", "--t", "100, 200")
    chart.follows(davis(102, 200), BLUE)


def labelled(*arguments):
    """From the LaTeX of a chart: its upright title, its scales, and the middle of each label."""
    labels = [(float(x), float(y), float(angle), align, text) for x, y, angle, align, text in
              re.findall(r"^\\chartlabel\((.*?),(.*?)\)\{(.*?)\}\{(.)\}\{.*?\}\{.*?\}\{(.*)\}$",
                         run("chart", *arguments, "-f", "tex").stdout, re.M)]
    ticks = [label for label in labels if re.fullmatch(r"(\$-\$)?[\d.]+", label[4])]
    across = scale_through([(number(text), x) for x, _, _, align, text in ticks if align == "c"])
    up = scale_through([(number(text), y + 2.6) for _, y, _, align, text in ticks if align == "r"])
    (title,) = [text for x, _, angle, _, text in labels if angle == 90 and x < 20]
    return title, across, up, {
        text: (x - 2.1 * numpy.sin(numpy.radians(angle)), y + 2.1 * numpy.cos(numpy.radians(angle)))
        for x, y, angle, _, text in labels}


def lies_on(place, points):
    line = numpy.concatenate([numpy.linspace(a, b, 400) for a, b in zip(points, points[1:])])
    return numpy.hypot(*(line - place).T).min() < 1.5


def states_named(label):
    """Along the line that a label names, as far as the outside check is sound; or None."""
    figure, unit = re.fullmatch(r"([\d.]*) ?(.*)", label).groups()
    pressures = numpy.geomspace(0.001, 16, 60)
    if unit == "MPa" and figure and float(figure) <= 10:
        boiling = IAPWS97(P=float(figure), x=1)
        return [IAPWS97(P=float(figure), x=0), boiling, *(
            IAPWS97(P=float(figure), T=t) for t in numpy.linspace(boiling.T + 0.1, 1073, 40))]
    if unit == "$^\\circ$C" and figure:
        states = [IAPWS97(P=p, T=float(figure) + 273.15) for p in pressures]
        return [state for state in states if state.region == 2]
    if unit == "kJ/kg" and figure:
        return [IAPWS97(P=p, h=float(figure)) for p in numpy.geomspace(0.001, 45, 60)
                if float(figure) < 3950 or p < 16]
    quality = {"saturated liquid": 0, "saturated vapor": 1}.get(unit)
    if unit == "\\%" or quality is not None:
        return [IAPWS97(T=t, x=float(figure) / 100 if figure else quality)
                for t in numpy.linspace(274, 620, 80)]
    return None


@pytest.mark.parametrize("kind, symbol, unit", [("mollier", "h", "kJ/kg"), ("ts", "t", "circ$C")])
def test_each_label_lies_on_the_line_that_it_names(kind, symbol, unit):
    title, across, up, labels = labelled(kind)
    lines = {label: states for label in labels if (states := states_named(label))}
    assert f"${symbol}$" in title and unit in title and len(lines) > 25
    assert [label for label, states in lines.items() if not lies_on(labels[label], [
        (across(state.s), up(state.h if symbol == "h" else state.T - 273.15))
        for state in states])] == []


def test_each_rival_bears_its_own_name():
    _, across, up, labels = labelled("deviation", "--column", "h_fg", "--models", "iapws95, davis",
                                     "--t", "100, 200")
    assert lies_on(labels["Davis"], [(across(t), up(percent)) for t, percent in davis(100, 201)])
    assert abs(labels["IAPWS-95"][1] - up(0)) < up(0.02) - up(0)


def test_on_a3_the_mollier_chart_has_an_isotherm_every_ten_degrees():
    chart = Chart("mollier", "--paper", "a3")
    chart.follows([(state.s, state.h) for state in isobar(0.4, 320, 480)], BLUE)
    for t in (310, 320, 330):
        states = [IAPWS97(P=p, T=t + 273.15) for p in numpy.geomspace(0.15, 2, 20)]
        tints = [chart.pixels[round(chart.y(state.h) * SCALE), round(chart.x(state.s) * SCALE)]
                 for state in states]
        assert numpy.mean([int(red) - int(green) > 30 for red, green, _ in tints]) > 0.4
    assert chart.y(3000) - chart.y(3005) > 2, "5 kJ/kg is most of a millimetre"


def test_a_logarithmic_axis():
    run("chart", "ph", "-o", "chart.pdf")
    page = Page("chart.pdf")
    decades = [
        word
        for word in page.words
        if word.text in ("0.001", "0.01", "0.1", "1", "10", "100")
        and word.right < 0.17 * page.width
    ]
    up = scale_through([(numpy.log10(float(word.text)), middle(word)) for word in decades])
    across = scale_through([(float(text), (page.word(text).left + page.word(text).right) / 2)
                            for text in ("1000", "2000", "3000", "4000")])
    states = [IAPWS97(P=p, x=0) for p in numpy.geomspace(0.5, 15, 20)]
    assert numpy.mean([page.has_colour(across(state.h), up(numpy.log10(state.P)), BLACK, 1)
                       for state in states]) > 0.7


def test_an_irreversible_step_is_dashed():
    write("b.ini", "[book]\nmatter = none\n[states a]\n1 = p=1, t=400\n2 = p=0.1, s=s1\n"
                   "3 = p=0.01, efficiency=80%\n[chart ts]\nstates = a\n")
    run("book", "b.ini", "-f", "svg")
    heavy = re.findall(r'stroke-width="1.8"(.*)/>', Path("output/b-2.svg").read_text())
    assert ["dasharray" in rest for rest in heavy] == [False, True]


def test_a_point_is_marked():
    state = IAPWS97(P=1.3, T=600)
    for flags, marked in [((), False), (("--point", "p=13 bar, t=600 K"), True)]:
        chart = Chart("mollier", *flags)
        assert marked == all(
            chart.has_colour(chart.x(state.s) + shift, chart.y(state.h), BLACK, 0.1)
            for shift in (-1, 0, 1)
        )
    assert "a comma between" in refused("chart", "ts", "--point", "p=1", "-o", "c.pdf")
