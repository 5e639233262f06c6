"""A disk or a memory that fails never leaves a wrong file behind a good exit status."""

import os
import resource
import subprocess
from pathlib import Path

import openpyxl
import pytest
from support import PROGRAM, refused, run, snapshot, write

SMALL = ["table", "saturated", "--t", "100"]


def failing(**settings):
    faults = Path(PROGRAM).resolve().parents[1] / "tests/libfaults.so"
    return {"env": {"LD_PRELOAD": str(faults), **settings}}


@pytest.mark.unsanitized
def test_every_file_is_on_the_disk_before_any_takes_its_name():
    done = run("book", "pocket", **failing(TRACE="1"))
    assert done.stderr.split() == ["fsync"] * 5 + ["rename"] * 5


@pytest.mark.unsanitized
def test_a_disk_that_cannot_keep_a_file_replaces_nothing():
    write("t.csv", "earlier")
    assert "cannot write t.csv" in refused(*SMALL, "-o", "t.csv", status=3,
                                           **failing(FAIL_FSYNC="1"))
    assert snapshot(".") == {"t.csv": b"earlier"}


def test_a_link_to_a_file_that_is_not_there_yet_is_written_through():
    os.makedirs("links/real")
    os.symlink("second.csv", "links/first.csv")
    os.symlink("real/t.csv", "links/second.csv")
    run(*SMALL, "-o", "links/first.csv")
    assert os.path.islink("links/first.csv") and os.path.islink("links/second.csv")
    assert Path("links/real/t.csv").read_text().startswith("t [degC]")


@pytest.mark.parametrize("target", ["t.csv", "nowhere/t.csv"])
def test_a_link_that_leads_nowhere_is_left_alone(target):
    os.symlink(target, "t.csv")
    assert "cannot write t.csv" in refused(*SMALL, "-o", "t.csv", status=3)
    assert os.readlink("t.csv") == target


def cells(path):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}


@pytest.mark.unsanitized
def test_a_workbook_is_whole_or_refused_when_an_allocation_fails():
    """Some kill libxlsxwriter from within; no file takes the name then either."""
    arguments = ["table", "saturated", "--model", "marks", "--t", "50:90:10", "-o"]
    run(*arguments, "whole.xlsx")
    whole, statuses = cells("whole.xlsx"), []
    for count in range(1, 2000):
        done = subprocess.run([PROGRAM, *arguments, "t.xlsx"], capture_output=True,
                              **failing(FAIL_ALLOCATION=str(count)))
        if b"failed\n" not in done.stderr:
            break
        statuses.append(done.returncode)
        assert os.path.exists("t.xlsx") == (done.returncode == 0)
        if done.returncode == 0:
            assert cells("t.xlsx") == whole, count
            os.remove("t.xlsx")
    assert done.returncode == 0 and statuses.count(3) > 100


@pytest.mark.unsanitized
@pytest.mark.parametrize("once", [{}, {"SHORT_ONCE": "1"}], ids=["full", "one write"])
def test_a_workbook_is_whole_or_refused_when_its_temporary_files_are_cut(once):
    arguments = ["table", "saturated", "--t", "1:370:1", "-o", "t.xlsx"]
    run(*arguments)
    whole, statuses = snapshot("."), []
    for room in [*range(0, 2000, 97), *range(2000, 400000, 4099), 10**9]:
        done = subprocess.run([PROGRAM, *arguments], capture_output=True, text=True,
                              **failing(SHORT_WRITE=str(room), **once))
        assert snapshot(".") == whole, room
        assert done.returncode == 0 or "TMPDIR" in done.stderr
        statuses.append(done.returncode)
    assert set(statuses) == {0, 3} and statuses.count(3) > 50


def test_an_empty_tmpdir_is_no_folder():
    run(*SMALL, "-o", "t.xlsx", env={"TMPDIR": ""})
    assert "in nowhere (TMPDIR)" in refused(*SMALL, "-o", "t.xlsx", status=3,
                                            env={"TMPDIR": "nowhere"})


def test_many_sheets_need_few_descriptors():
    write("b.ini", "".join(f"[table t{t}]\nkind = saturated\nt = 1:{t}:1\ncolumns = t, p\n"
                           for t in range(1, 101)))
    run("book", "b.ini", "-f", "xlsx",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (32, 32)))
    sheets = cells("output/b.xlsx")
    assert all([row[0] for row in sheets[f"t{t}"][1:]] == list(range(1, t + 1))
               for t in range(1, 101))
    assert sheets["Method"][0][:2] == ("Title", "Steam Tables")


def test_a_text_too_long_for_a_cell_is_not_dropped():
    assert "32,767" in refused(*SMALL, "--note", "word " * 7000, "-o", "t.xlsx")
