"""A page as a reader sees it: its ink, and what can be read from the ink alone."""

import os
import re
import subprocess

import numpy
from PIL import Image, ImageFilter
from support import pages_of, tool

DPI = 400
SCALE = DPI / 72
FIGURE = re.compile(r"[−-]?\d+([.,]\d+)?")


class Page:
    """One page of a PDF. Places are in points, from the top left corner."""

    def __init__(self, pdf, number=1):
        self.width, self.height, self.words = pages_of(pdf)[number - 1]
        tool("pdftoppm", "-r", DPI, "-f", number, "-l", number, "-singlefile", pdf, "seen")
        self.pixels = numpy.asarray(Image.open("seen.ppm"))
        self.ink = self.pixels[:, :, 1] < 160

    def word(self, text):
        """The highest word of that text."""
        return min((word for word in self.words if word.text == text), key=lambda word: word.top)

    def rows(self, width):
        """The lines of exactly `width` figures, from the top."""
        lines = {}
        for word in sorted(self.words):
            if FIGURE.fullmatch(word.text):
                lines.setdefault(round(word.bottom), []).append(word)
        return [lines[bottom] for bottom in sorted(lines) if len(lines[bottom]) == width]

    def read(self, words):
        """What tesseract reads in the boxes of these words, set one under another. The
        ink is spread by a pixel, as on paper, or it would miss the old face's hairlines."""
        boxes = [self.pixels[area(word)] for word in words]
        pitch = 2 * max(len(box) for box in boxes)
        width = max(box.shape[1] for box in boxes) + 2 * pitch
        sheet = numpy.full((pitch * (len(boxes) + 1), width, 3), 255, numpy.uint8)
        for i, box in enumerate(boxes):
            sheet[pitch * i + 20:, pitch:][:len(box), :box.shape[1]] = box
        Image.fromarray(sheet).filter(ImageFilter.MinFilter(3)).save("read.png")
        done = subprocess.run(["tesseract", "read.png", "-", "--psm", "6", "--dpi", str(DPI)],
                              capture_output=True, text=True, check=True,
                              env={**os.environ, "OMP_THREAD_LIMIT": "1"})
        return [line.replace(" ", "") for line in done.stdout.splitlines() if line.strip()]

    def point_of(self, word):
        """Where the figure's decimal point is: its one mark that is low and small."""
        box = self.ink[area(word)]
        top, bottom = runs(box.any(axis=1))[0][0], runs(box.any(axis=1))[-1][1]
        (point,) = [(left + right) / 2 for left, right in runs(box.any(axis=0))
                    if not box[:(top + bottom) // 2 + 3, left:right].any()]
        return (area(word)[1].start + point) / SCALE

    def rules_across(self, left, right):
        """The heights of the rules that run the whole way from left to right."""
        whole = self.ink[:, round(left * SCALE):round(right * SCALE)].all(axis=1)
        return [(top + bottom) / 2 / SCALE for top, bottom in runs(whole)]

    def rules_down(self, top, bottom):
        whole = self.ink[round(top * SCALE):round(bottom * SCALE)].all(axis=0)
        return [(left + right) / 2 / SCALE for left, right in runs(whole)]

    def has_colour(self, x, y, colour, reach=0.3):
        """Whether ink of that colour lies within `reach` of the point."""
        near = self.pixels[round((y - reach) * SCALE):round((y + reach) * SCALE) + 1,
                           round((x - reach) * SCALE):round((x + reach) * SCALE) + 1]
        return bool((abs(near.astype(int) - colour).max(axis=2) < 30).any())


def area(word):
    return (slice(round(word.top * SCALE), round(word.bottom * SCALE)),
            slice(round(word.left * SCALE) - 2, round(word.right * SCALE) + 2))


def middle(word):
    return (word.top + word.bottom) / 2


def runs(flags):
    """The start and end of each stretch that is true."""
    edges = numpy.flatnonzero(numpy.diff(numpy.concatenate([[0], flags.astype(int), [0]])))
    return list(zip(edges[::2], edges[1::2]))
