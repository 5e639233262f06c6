"""No output takes the place of an input, of another output, or of a file that was edited."""
import os
import subprocess
from pathlib import Path

import pytest

from support import PROGRAM, refused, run, snapshot, write

MATRIX = "[table {}]\nkind = superheated\np = 1\nt = 300\ncolumns = h, s\nlayout = matrix\n"
LONG = "[table {}]\nkind = saturated\nt = 100\n"
LOG = "p [bar],t [C],h [kJ/kg]\n10,250,2943.22\n"
OBSERVED = "t [C],p [mmHg]\n0,4.6\n25,23.55\n50,91.98\n75,288.5\n100,760\n"


@pytest.mark.parametrize("first, second", [("a", "a-h"), ("a", "A-H")])
def test_two_tables_cannot_share_a_file(first, second):
    write("b.ini", MATRIX.format(first) + LONG.format(second))
    said = refused("book", "b.ini")
    assert "b.ini:7: the column" in said and f"the table {second} would both be written" in said
    assert not Path("output").exists()
    run("book", "b.ini", "-f", "pdf,xlsx")


def test_two_outputs_cannot_share_a_file_through_a_link():
    write("b.ini", LONG.format("x") + LONG.format("y"))
    os.symlink("b-x.csv", "b-y.csv")
    assert "are one file" in refused("book", "b.ini", "-f", "csv", "-o", ".")
    assert not Path("b-x.csv").exists()


@pytest.mark.parametrize("command", [
    "states t.csv >> t.csv", "states - < t.csv >> t.csv", "proof - -o t.csv < t.csv",
    "states - -o t.csv < t.csv", "states t.csv -o /dev/fd/3 3>> t.csv", "proof t.csv 1<> t.csv",
    "states /dev/stdin -o t.csv < t.csv", "fit - -o o.csv < o.csv",
    "constants --constants c.ini >> c.ini"])
def test_a_redirection_cannot_overwrite_an_input(command):
    write("t.csv", LOG)
    write("o.csv", OBSERVED)
    run("constants", "marks", "-o", "c.ini")
    before = snapshot(".")
    done = subprocess.run(f"{PROGRAM} {command}", shell=True, capture_output=True, text=True)
    assert done.returncode == 2 and "would overwrite the input" in done.stderr
    assert snapshot(".") == before


def test_an_input_that_the_shell_has_emptied_is_named():
    write("t.csv", LOG)
    done = subprocess.run(f"{PROGRAM} states t.csv > t.csv", shell=True, capture_output=True)
    assert done.returncode == 2 and b"the shell's '>'" in done.stderr


@pytest.mark.parametrize("command", [["init", "exam"], ["constants", "marks"], ["fit", "o.csv"]])
def test_an_edited_file_is_kept_as_a_backup(command):
    write("o.csv", OBSERVED)
    assert "kept" not in run(*command, "-o", "mine.ini").stderr
    fresh = Path("mine.ini").read_bytes()
    assert "kept" not in run(*command, "-o", "mine.ini").stderr
    for edit, backup in [("one", "mine.ini.bak"), ("two", "mine.ini.bak2"),
                         ("one", "mine.ini.bak")]:
        write("mine.ini", edit)
        assert f"is kept as {backup}\n" in run(*command, "-o", "mine.ini").stderr
    assert snapshot(".") == {"o.csv": OBSERVED.encode(), "mine.ini": fresh, "mine.ini.bak": b"one",
                             "mine.ini.bak2": b"two"}
