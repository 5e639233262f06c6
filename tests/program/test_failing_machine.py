"""A disk or a memory that fails never leaves a wrong file behind a good exit status."""

import os
from pathlib import Path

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
