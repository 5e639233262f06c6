"""Whatever goes wrong in writing, the earlier files stay whole."""

import os
import platform
import pty
import resource
import signal
import subprocess
import time
from pathlib import Path

import pytest
from support import PROGRAM, refused, run, snapshot, tool, write

ENDLESS = ["superheated", "--p", "0.001:10:0.001", "--t", "320:800:0.05"]
SMALL = ["table", "saturated", "--t", "100"]


@pytest.mark.parametrize("formats, limit", [("pdf", 50000), ("tex", 50000), ("csv", 20000), ("xlsx", 50000), ("xlsx", 400000)])
def test_a_limit_on_file_size(formats, limit):
    run("book", "modern-si", "-f", formats, "--digits", "3")
    before = snapshot("output")
    done = run("book", "modern-si", "-f", formats, status=3, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)))
    assert "File too large" in done.stderr and snapshot("output") == before


@pytest.mark.parametrize("format", ["csv", "pdf", "xlsx", "tex", "text"])
def test_a_full_disk(format):
    assert "No space left" in refused(*SMALL, "-f", format, "-o", "/dev/full", status=3)


def test_a_late_failure_replaces_nothing():
    run("book", "pocket", "--units", "us")
    os.remove("output/pocket-evaporation.csv")
    os.mkdir("output/pocket-evaporation.csv")
    before = snapshot("output")
    assert "Is a directory" in refused("book", "pocket", status=3) and snapshot("output") == before


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_an_interrupted_run(number):
    write("t.csv", "earlier")
    with subprocess.Popen([PROGRAM, "table", *ENDLESS, "-o", "t.csv"]) as process:
        while len(os.listdir()) < 2 and process.poll() is None:
            time.sleep(0.01)
        process.send_signal(number)
    assert process.returncode == -number and Path("t.csv").read_text() == "earlier"
    assert number == signal.SIGKILL or os.listdir() == ["t.csv"]


def test_a_closed_pipe_ends_quietly():
    with subprocess.Popen([PROGRAM, "table", *ENDLESS, "-f", "csv"], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"p [MPa]")
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == -signal.SIGPIPE


@pytest.mark.parametrize("format", ["csv", "pdf", "xlsx"])
def test_standard_output_by_name(format):
    run(*SMALL, "-o", f"t.{format}")
    write("log", "first\n")
    with open("log", "ab") as log:
        subprocess.run([PROGRAM, *SMALL, "-f", format, "-o", "/dev/stdout"], stdout=log, check=True)
    assert Path("log").read_bytes() == b"first\n" + Path(f"t.{format}").read_bytes()


def test_links_and_permissions_are_kept():
    os.chmod(write("real.csv", ""), 0o640)
    os.symlink("real.csv", "link.csv")
    run(*SMALL, "-o", "link.csv")
    assert os.path.islink("link.csv") and Path("real.csv").read_text().startswith("t [") and os.stat("real.csv").st_mode & 0o777 == 0o640


def test_no_output_overwrites_an_input():
    write("b.tex", "[table a]\nkind = saturated\nt = 100\n")
    write("c.ini", "[model]\nbase = if97\n")
    write("d.csv", "t [C],p [mmHg]\n0,4.60\n25,23.55\n50,91.98\n75,288.50\n100,760\n")
    os.symlink("c.ini", "alias.csv")
    before = snapshot(".")
    for arguments in [["book", "b.tex", "-o", "."], ["fit", "d.csv", "-o", "./d.csv"], [*SMALL, "--constants", "c.ini", "-o", "alias.csv"]]:
        assert "would overwrite the input" in refused(*arguments)
    assert snapshot(".") == before


def test_a_terminal_shows_progress():
    ours, theirs = pty.openpty()
    with subprocess.Popen([PROGRAM, "table", *ENDLESS, "--model", "iapws95", "-f", "csv"], stdout=subprocess.DEVNULL, stderr=theirs) as process:
        os.close(theirs)
        shown = os.read(ours, 100)
        process.terminate()
    assert shown.startswith(b"\rsteamtab: table") and b"%" in shown


@pytest.mark.unsanitized
def test_a_long_csv_needs_no_more_memory():
    def limit():
        resource.setrlimit(resource.RLIMIT_DATA, (20 << 20, 20 << 20))

    grid = ["table", "superheated", "--p", "1", "--t", "200:800:0.0005"]
    run(*grid, "-o", "t.csv", preexec_fn=limit)
    assert Path("t.csv").read_bytes().count(b"\n") == 1200003
    assert "out of memory" in refused(*grid[:-1], "200:800:0.002", "-o", "t.pdf", status=3, preexec_fn=limit)


@pytest.mark.unsanitized
@pytest.mark.skipif(platform.machine() != "x86_64", reason="AVX2 is of x86-64")
@pytest.mark.parametrize("model", ["if97", "iapws95"])
def test_inverses_have_the_same_bits_without_avx2(model):
    rows = "".join(f"{0.002 * 1.31 ** i},{150 + 97 * k}\n" for i in range(40) for k in range(36))
    command = [PROGRAM, "states", write("log.csv", f"p [MPa],h [kJ/kg]\n{rows}"), "--model", model, "--columns", "t,v,s", "--digits", "full"]
    assert tool("qemu-x86_64", "-cpu", "Nehalem", *command) == tool(*command)


@pytest.mark.unsanitized
@pytest.mark.skipif(platform.machine() != "x86_64", reason="AVX2 is of x86-64")
def test_the_same_program_runs_without_avx2(library):
    tool("qemu-x86_64", "-cpu", "Nehalem", PROGRAM, "book", "modern-si", "-f", "csv")
    assert snapshot("output").items() <= snapshot(library / "modern-si").items() and len(snapshot("output")) == 9
