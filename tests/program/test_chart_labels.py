"""No label of a chart lies on another or on the saturation line, and no line goes unnamed.

The shapes are read from the SVG, where each label stands on a white patch.
"""
import itertools
import re
from pathlib import Path
from xml.etree import ElementTree

import numpy
import pytest
from iapws import IAPWS97

from support import BOOKS, run, text_of

GRID_COLOURS = ("#E2E2E2", "#B0B0B0")
MINOR = 0.25


def dense(points):
    """A point at least every half point along a line."""
    return numpy.concatenate([numpy.linspace(a, b, 2 + int(2 * numpy.hypot(*(b - a))))
                              for a, b in zip(points, points[1:])])


def beyond(patch, points):
    """How far the nearest of the points lies outside a patch; negative inside it."""
    middle, reaches = patch.mean(0), []
    for side in (patch[1] - patch[0], patch[2] - patch[1]):
        length = numpy.hypot(*side)
        reaches.append(abs((points - middle) @ side) / length - length / 2)
    return numpy.maximum(*reaches).min()


class Drawing:
    def __init__(self, file):
        self.patches, self.lines = [], []
        for path in ElementTree.parse(file).getroot().findall("{*}path"):
            points = numpy.array(re.findall(r"[ML](\S+) ([^MLZ]+)", path.get("d")), dtype=float)
            if path.get("fill") == "#FFFFFF" and len(points) <= 5:
                self.patches.append(points[:4])
            elif path.get("stroke") not in (None, *GRID_COLOURS):
                self.lines.append((float(path.get("stroke-width")), path.get("stroke"),
                                   path.get("stroke-dasharray"), points))

    def collisions(self):
        return [(a, b) for a, b in itertools.combinations(self.patches, 2)
                if beyond(a, dense(numpy.vstack([b, b[0]]))) < 0 or beyond(b, a) < 0]

    def broken(self):
        return [patch for width, _, _, points in self.lines if width > 1
                for patch in self.patches if beyond(patch, dense(points)) < width / 2 - 0.05]

    def unnamed(self):
        """A label is on its line, beside it, or at the end of a fine line from it."""
        leaders = [points for width, _, _, points in self.lines if width == MINOR]
        anchors = [patch.mean(0) for patch in self.patches]
        found = []
        for width, colour, dash, points in self.lines:
            closed = (points[0] == points[-1]).all()
            is_rule = colour == "#000000" and len(points) == 2 and (points[0] == points[1]).any()
            is_frame = width == 0.8 and colour == "#000000" and len(points) <= 5
            if width <= MINOR or width > 1.5 or closed or is_rule or is_frame:
                continue
            line, reach = dense(points), 10 if width > 0.85 else 1.3
            if not (any(numpy.hypot(*(line - anchor).T).min() < reach for anchor in anchors)
                    or any(numpy.hypot(*(line - leader[0]).T).min() < 0.5 for leader in leaders)):
                found.append((colour, dash, points))
        return found


def check(file, pieces=0):
    """`pieces` may go unnamed: further stretches of a line that has left the frame."""
    drawing = Drawing(file)
    assert drawing.patches and drawing.collisions() == [] and drawing.broken() == [], file
    assert len(drawing.unnamed()) <= pieces, file


@pytest.mark.parametrize("book", [book for book in BOOKS if book not in ("peabody", "pocket")])
def test_every_chart_of_a_book(book):
    run("book", book, "-f", "svg")
    charts = [file for file in sorted(Path("output").iterdir())
              if f'stroke="{GRID_COLOURS[1]}"' in file.read_text()]
    assert charts
    for file in charts:
        # Each arrowhead of a deviation chart may begin a further stretch.
        check(file, len(re.findall(r">to −?[\d.]+.%<", file.read_text())))


@pytest.mark.parametrize("flags", [(), ("--units", "us"), ("--paper", "a3"), ("--paper", "a5"),
                                   ("--ink", "black", "--language", "de")], ids=" ".join)
@pytest.mark.parametrize("kind", ["mollier", "ts", "ph", "pv", "tv"])
def test_every_kind_of_diagram(kind, flags):
    run("chart", kind, *flags, "-o", "c.svg")
    check("c.svg")


def test_isobars_are_labelled_in_the_wet_region_too():
    run("chart", "mollier", "--units", "si-bar", "-o", "c.svg")
    (dome,) = [points for width, _, _, points in Drawing("c.svg").lines if width > 1]
    dome = dome[dome[:, 0].argsort()]
    places = re.findall(r'"translate\(([\d.]+) ([\d.]+)\).*>[\d.]+ bar<',
                        Path("c.svg").read_text())
    assert sum(float(y) > numpy.interp(float(x), *dome.T) for x, y in places) >= 24


@pytest.mark.parametrize("kind, marked", [("ts", True), ("ph", True), ("pv", True), ("tv", True),
                                          ("mollier", False)])
def test_the_critical_point_is_marked_where_it_is_in_the_frame(kind, marked):
    run("chart", kind, "-o", "c.pdf")
    assert ("critical point" in text_of("c.pdf")) == marked


def test_lines_of_enthalpy_cross_the_wet_region():
    run("chart", "ts", "-o", "c.svg")
    assert all(f">{h} kJ/kg<" in Path("c.svg").read_text() for h in range(600, 2500, 200))


def test_a_curve_that_leaves_the_frame_says_how_far_it_goes():
    from iapws import IAPWS95
    run("chart", "deviation", "--model", "iapws95", "--column", "v", "--models", "if97",
        "--p", "23 MPa", "--t", "20, 800", "-o", "c.pdf")
    told = [float(figure.replace("−", "-"))
            for figure in re.findall(r"to (−?[\d.]+).%", text_of("c.pdf"))]
    steps = [293.15 + 780 * k / 300 for k in range(134, 142)]
    worst = max((100 * (IAPWS97(P=23, T=t).v / IAPWS95(P=23, T=t).v - 1) for t in steps), key=abs)
    assert max(told, key=abs) == pytest.approx(worst, rel=0.06)
