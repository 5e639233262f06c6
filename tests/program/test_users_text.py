"""A user's text stays text, however odd or long, in a workbook, on a page and in a terminal."""
import re
import subprocess
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest

from support import PROGRAM, pages_of, refused, run, text_of, write

CONTROLS = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e]")


@pytest.mark.parametrize("name, cut", [
    ("Метод расчёта и постоянные уравнений", "Метод расчёта и постоянные урав"),
    ("a" + "𝜌" * 20, "a" + "𝜌" * 15), ("a_x000D_/b", "a-x000D__b")])
def test_a_sheets_name_is_cut_between_characters(name, cut):
    write("words.ini", f"[language]\nname = own\n[workbook]\nmethod = {name}\n")
    run("table", "saturated", "--t", "100", "--language", "words.ini", "-o", "t.xlsx")
    assert openpyxl.load_workbook("t.xlsx").sheetnames[1] == cut


def test_a_cell_reads_back_as_it_was_written():
    own = ["a\uffffb", "\ufffe", "_x000D_", "_x005F_x0041_", "_x12_", "plain_text"]
    write("log.csv", "n,p [bar],t [C]\n" + "".join(f"{cell},10,250\n" for cell in own))
    run("states", "log.csv", "--columns", "h", "--title", "T\uffff", "-o", "log.xlsx")
    with zipfile.ZipFile("log.xlsx") as package:
        parts = {name: ElementTree.fromstring(package.read(name)) for name in package.namelist()}
    written = [text.text for text in parts["xl/worksheets/sheet1.xml"].iterfind(".//{*}t")][5:]
    assert [re.sub("_x([0-9A-F]{4})_", lambda code: chr(int(code[1], 16)), text)
            for text in written] == own


def test_no_control_character_reaches_the_terminal():
    name = write("a\x1b[31m\n.csv", "\x9b2J\nPI\x9b1 [bar],t [C],\u202eb\n10,250,\x7f\n")
    outputs = [refused("states", name + "x", status=3), refused("state", "p=\x1b]0;x\x07", "t=1")]
    for arguments in (["states", name, "-f", "text"], ["proof", name]):
        done = run(*arguments, status=(0, 1))
        outputs += [done.stdout, done.stderr]
    outputs.append(run("table", "saturated", "--t", 9, "--title", "\x9b", "--note", "\x85").stdout)
    assert "a<U+001B>[31m<U+000A>.csv" in outputs[0] and "PI<U+009B>1" in outputs[3]
    assert [CONTROLS.findall(text) for text in outputs] == [[]] * len(outputs)


def test_a_message_is_never_cut_inside_a_character():
    for length in (39, 40, 700):
        assert "unknown" in refused("convert", "1 x" + "ж" * length, "Pa")
    assert refused("states", "ж" * 1500, status=3)


@pytest.mark.unsanitized
def test_400_pages_of_svg_fit_in_150_megabytes():
    done = subprocess.run(["prlimit", "--as=150000000", PROGRAM, "table", "saturated", "--t",
                           "1:370:0.018", "-o", "t.svg"], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert len(list(Path().glob("t-*.svg"))) >= 400


@pytest.mark.parametrize("first", [True, False])
def test_a_long_remark_is_wrapped_on_the_page(first):
    words = [f"word{i}" for i in range(30)]
    rows = [["Remark", "p [bar]", "t [C]"], *[["ok", "10", "250"]] * 70,
            [" ".join(words), "10", "251"], ["x" * 5000, "10", "252"], ["end", "10", "253"]]
    write("log.csv", "".join(",".join(row if first else row[::-1]) + "\n" for row in rows))
    assert "cut short" in run("states", "log.csv", "-o", "log.pdf").stderr
    assert set(words) | {"end"} <= set(text_of("log.pdf").split()) and "x…" in text_of("log.pdf")
    for width, height, found in pages_of("log.pdf"):
        assert all(20 < word.left and word.right < width - 20 for word in found)
        tops = {word.text: word.top for word in found}
    assert tops["word0"] < tops["word29"] < tops["252"] < tops["end"] - 50


@pytest.mark.parametrize("command", ["states", "proof", "fit"])
def test_a_header_of_too_many_fields_is_told_the_limit(command):
    write("log.csv", "p [bar],t [C]" + ",x" * 1999 + "\n1,250\n")
    assert "log.csv:1: this row has more than the limit of 2,000" in refused(command, "log.csv")
