"""SVG, against the PDF of the same page; and what a printer asks of a PDF."""
import math
import re
from pathlib import Path
from xml.etree import ElementTree

import iapws
import numpy
import pytest
from PIL import Image, ImageFilter

from support import refused, run, tool, write

SVG = "{http://www.w3.org/2000/svg}"
TITLE = 'Übung <script>&"é'


def ink(file):
    return numpy.asarray(Image.open(file).convert("L").filter(ImageFilter.BoxBlur(3)), dtype=float)


@pytest.mark.parametrize("command", [
    ("table", "saturated", "--t", "5:100:5", "--decimal-comma"),
    ("table", "saturated", "--t", "40:100:5", "--model", "peabody"), ("chart", "ph")])
def test_svg_looks_as_the_pdf_does(command):
    for name in ("page.pdf", "page.svg"):
        run(*command, "--title", TITLE, "--paper", "letter", "-o", name)
    tool("pdftocairo", "-r", "200", "-png", "-singlefile", "page.pdf", "pdf")
    tool("rsvg-convert", "-d", "200", "-p", "200", "page.svg", "-o", "svg.png")
    assert ink("pdf.png").min() < 150 and abs(ink("pdf.png") - ink("svg.png")).max() < 45
    root = ElementTree.parse("page.svg").getroot()
    assert root.find(f"{SVG}title").text == TITLE and not root.findall(f".//{SVG}script")


def test_a_file_to_a_page():
    run("book", "pocket", "-f", "svg")
    assert sorted(file.name for file in Path("output").iterdir()) == [
        "pocket-1.svg", "pocket-2.svg"]
    long = ("table", "saturated", "--t", "1:370:1")
    assert "from t-1.svg" in run(*long, "-o", "t.svg").stderr and Path("t-2.svg").exists()
    assert "-o NAME.svg" in refused(*long, "-f", "svg")


def figures_at(root):
    for group in root.iter(f"{SVG}g"):
        text = group.find(f"{SVG}text").text
        if re.fullmatch(r"[\d.]+", text):
            x, y = re.match(r"translate\((\S+) (\S+?)\)", group.get("transform")).groups()
            yield float(text), float(x), float(y)


@pytest.mark.parametrize("kind, across, up", [
    ("ph", "h", "P"), ("pv", "v", "P"), ("tv", "v", "T"), ("ts", "s", "T")])
def test_a_cycle_is_drawn_along_its_true_path(kind, across, up):
    """Read through the chart's own ticks: the boiler's isobar bends at both sides of the dome, and
    the turbine is dashed."""
    run("book", write("b.ini", "[book]\nmatter = none\n[states c]\n1 = p=5, t=100\n2 = p=5, t=500\n"
                      f"3 = p=0.05, efficiency=80%\n[chart {kind}]\nstates = c\n"), "-f", "svg")
    root = ElementTree.parse("output/b-2.svg").getroot()
    ticks = list(figures_at(root))
    left = min(x for _, x, _ in ticks if sum(x == other for _, other, _ in ticks) > 3)
    foot = max(y for _, _, y in ticks if sum(y == other for _, _, other in ticks) > 3)

    def scale(name, places):
        bent = math.log10 if name in "Pv" else float
        values, where = zip(*((bent(value), place) for value, place in places))
        line = numpy.polynomial.Polynomial.fit(values, where, 1)
        return lambda state: line(bent(getattr(state, name) - 273.15 * (name == "T")))

    x_of = scale(across, [(value, x) for value, x, y in ticks if y == foot])
    y_of = scale(up, [(value, y - 2.6) for value, x, y in ticks if x == left])
    heavy = {bool(path.get("stroke-dasharray")): numpy.array(
        re.findall(r"[ML](\S+) ([^LZ]+)", path.get("d")), dtype=float)
        for path in root.iter(f"{SVG}path") if path.get("stroke-width") == "1.8"}
    hot = iapws.IAPWS97(P=5, T=773.15)
    spent = iapws.IAPWS97(P=0.05, h=hot.h - 0.8 * (hot.h - iapws.IAPWS97(P=0.05, s=hot.s).h))
    for dashed, state in [(False, iapws.IAPWS97(P=5, x=0)), (False, iapws.IAPWS97(P=5, x=1)),
                          (False, hot), (True, spent)]:
        assert numpy.hypot(*(heavy[dashed] - (x_of(state), y_of(state))).T).min() < 0.1


def test_a_pdf_for_the_printer():
    def made(name, grid):
        run("table", "saturated", "--t", grid, "--title", TITLE, "-o", name)
        return re.search(rb"/ID \[\s*<(\w{32})>", Path(name).read_bytes())[1]

    assert made("a.pdf", "5:50:5") == made("b.pdf", "5:50:5") != made("c.pdf", "6:50:5")
    tool("qpdf", "--qdf", "a.pdf", "plain.pdf")
    plain = Path("plain.pdf").read_bytes()
    assert b"/TrimBox" in plain and b"/Lang (en)" in plain and b" 0 G " in plain
    assert b" RG " not in plain and b" rg " not in plain
    xmp = ElementTree.fromstring(tool("pdfinfo", "-meta", "a.pdf").strip())
    assert TITLE in [text.strip() for text in xmp.itertext()]


def words_of(*command):
    run("chart", *command, "-o", "c.svg")
    return [text.text for text in ElementTree.parse("c.svg").getroot().iter(f"{SVG}text")]


def test_a_window_chooses_its_lines_unless_they_are_named():
    window = ("mollier", "--s", "6.6, 7", "--h", "2900, 3100")
    words = words_of(*window)
    assert {"6.60", "7.00", "2900", "3100", "2 MPa", "1.8 MPa", "290 °C"} <= set(words)
    assert "0.1 MPa" not in words and any(word.endswith("m³/kg") for word in words)
    named = words_of(*window, "--isobars", "13, 17 bar")
    assert [word for word in named if word.endswith(("bar", "MPa"))] == ["13 bar", "17 bar"]
    assert "two rising numbers" in refused("chart", "ts", "--s", "7, 6", "-o", "c.svg")


def test_a_property_chart_has_its_isobars_where_they_belong():
    run("chart", "property", "--column", "cp", "--p", "1", "--t", "200, 600", "-o", "c.svg")
    root = ElementTree.parse("c.svg").getroot()
    ticks = list(figures_at(root))
    left = min(x for _, x, _ in ticks)
    y_of = numpy.polynomial.Polynomial.fit(
        *zip(*((v, y - 2.6) for v, x, y in ticks if x == left)), 1)
    curve = next(path for path in root.iter(f"{SVG}path") if path.get("stroke-width") == "0.9")
    points = numpy.array(re.findall(r"[ML](\S+) ([^LZ]+)", curve.get("d")), dtype=float)
    assert points[[0, -1], 1] == pytest.approx(
        [y_of(iapws.IAPWS97(P=1, T=t).cp) for t in (473.15, 873.15)], abs=0.05)


def test_the_path_of_a_cycle_closes():
    run("book", write("b.ini", "[book]\nmatter = none\n[states c]\ncycle = yes\n1 = p=0.1, x=0\n"
                      "2 = p=5, s=s1\n3 = p=5, t=500\n4 = p=0.1, s=s3\n[chart ts]\nstates = c\n"),
        "-f", "svg")
    steps = [re.findall(r"[ML](\S+ [^LZ]+)", path.get("d"))
             for path in ElementTree.parse("output/b-2.svg").getroot().iter(f"{SVG}path")
             if path.get("stroke-width") == "1.8"]
    starts, ends = sorted(step[0] for step in steps), sorted(step[-1] for step in steps)
    assert len(steps) == 4 and starts == ends


def test_svg_has_the_dashes_of_the_pdf():
    for name in ("c.pdf", "c.svg"):
        run("chart", "mollier", "-o", name)
    tool("qpdf", "--qdf", "c.pdf", "plain.pdf")
    in_pdf = re.findall(rb"\[([\d.]+ [\d.]+)\] ?0 d", Path("plain.pdf").read_bytes())
    in_svg = re.findall(r'stroke-dasharray="(.*?)"', Path("c.svg").read_text())
    patterns = [{tuple(map(float, pair.split())) for pair in found} for found in (in_pdf, in_svg)]
    assert patterns[0] == patterns[1] and any(dash != gap for dash, gap in patterns[0])
