"""Running the built program, and reading what it writes."""

import csv
import html
import io
import json
import os
import re
import subprocess
from collections import namedtuple
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("STEAMTAB", str(ROOT / "build/src/steamtab"))
BOOKS = ["peabody", "goodenough", "modern-si", "modern-us", "pocket", "exam", "ifc67", "keenan1969",
         "century", "textbook", "refrigerants"]

Word = namedtuple("Word", "left top right bottom text")


def run(*arguments, status=0, **options):
    done = subprocess.run([PROGRAM, *map(str, arguments)], capture_output=True, text=True, **options)
    assert done.returncode in (status if isinstance(status, tuple) else (status,)), done.stderr
    return done


def refused(*arguments, status=2, **options):
    """The one message of a run that must fail."""
    done = run(*arguments, status=status, **options)
    assert done.stdout == "" and done.stderr.count("steamtab: ") == 1
    return done.stderr


def rows_of(text):
    """CSV as dictionaries keyed by column id."""
    header, *rows = csv.reader(io.StringIO(text))
    return [dict(zip((name.split(" [")[0] for name in header), row, strict=True)) for row in rows]


def table(*arguments):
    return rows_of(run("table", *arguments, "-f", "csv").stdout)


def tool(*command, **options):
    """The output of another program, which must succeed in silence."""
    done = subprocess.run([*map(str, command)], capture_output=True, text=True, **options)
    assert (done.returncode, done.stderr) == (0, ""), done.stdout[-2000:] + done.stderr
    return done.stdout


def text_of(pdf):
    return " ".join(tool("pdftotext", "-raw", pdf, "-").split())


def pages_of(pdf):
    """For each page, its width, its height and its words."""
    pages = []
    for page in tool("pdftotext", "-bbox", pdf, "-").split("<page ")[1:]:
        width, height = map(float, re.match(r'width="(.*?)" height="(.*?)"', page).groups())
        found = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>', page)
        pages.append((width, height, [Word(*map(float, box), html.unescape(text)) for *box, text in found]))
    return pages


def front_pages(pdf):
    """How many pages stand before the one numbered 1."""
    labels = json.loads(tool("qpdf", "--json", "--json-key=pagelabels", pdf))["pagelabels"]
    return labels[-1]["index"] if labels else 0


def pdflatex(source):
    """Compiles a file in its folder, and returns the log. TeX talks on stderr the first time it
    makes a symbol font, so only its status and its log count."""
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-jobname=latex", source.name]
    done = subprocess.run(command, cwd=source.parent, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-2000:]
    log = (source.parent / "latex.log").read_text(errors="replace")
    assert "Overfull" not in log and "Missing character" not in log
    return log


def snapshot(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir() if path.is_file()}


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")
    return name
