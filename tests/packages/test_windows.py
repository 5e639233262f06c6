"""steamtab.exe under Wine."""

import os
import signal
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import pytest
from support import BOOKS, ROOT, run, snapshot, text_of, tool, write

SMALL = ["table", "saturated", "--t", "100"]
ENDLESS = ["table", "superheated", "--model", "iapws95", "--p", "0.01:10:0.01", "--t",
           "400:800:0.1"]
LOG = "p [bar],t [degC]\n10,300\n"

COMMAND_LINE_TESTS = ["comparing", "constants", "cycles", "input", "keeping_files", "lists",
                      "output", "own_book", "plant_logs", "printed_tables", "proof", "released",
                      "state", "states", "steps", "units", "users_text", "workbook_input"]
# These need a POSIX shell, its signals, limits, links or devices, or QEMU. Where Windows has a
# counterpart, it is tested below.
POSIX_ONLY = ["memory_does_not_grow", "through_a_link", "a_redirection_cannot", "shell_has_emptied",
              "limit_on_file_size", "no_control_character_reaches", "fit_in_150_megabytes",
              "an_interrupted_run", "a_closed_pipe", "standard_output_by_name",
              "links_and_permissions", "shows_progress", "needs_no_more_memory", "without_avx2"]


@pytest.fixture
def windows(exe):
    def call(*arguments, status=0, **options):
        done = subprocess.run(["wine", exe, *map(str, arguments)], capture_output=True, **options)
        assert done.returncode == status, done.stderr
        return done
    return call


def test_the_zip_needs_only_windows(package, exe):
    with zipfile.ZipFile(package("steamtab-*-windows.zip")) as archive:
        licences = archive.read("LICENSES.txt").decode()
        archive.extractall()
    for name in ["steamtab", "libharu", "libxlsxwriter", "libdeflate", "expat", "mingw-w64"]:
        assert f"== {name} ==" in licences
    assert "Open Font License" in licences
    for binary in [exe, "library/libsteamtab.dll"]:
        lines = tool("x86_64-w64-mingw32-objdump", "-p", binary).splitlines()
        assert {line.split()[-1].lower() for line in lines if "DLL Name" in line} == {
            "kernel32.dll", "msvcrt.dll", "shell32.dll"}


def test_a_program_uses_the_dll(package, wine):
    with zipfile.ZipFile(package("steamtab-*-windows.zip")) as archive:
        archive.extractall()
    write("own.c", '#include <steamtab/steamtab.h>\nint main(void) '
          '{ return steamtab_book_write("pocket", "out", "pdf", 0); }\n')
    tool("x86_64-w64-mingw32-gcc-win32", "own.c", "-Ilibrary", "-Llibrary", "-lsteamtab", "-o",
         "library/own.exe")
    tool("wine", "library/own.exe")
    assert "100" in text_of("out/pocket.pdf")


@pytest.mark.parametrize("book", BOOKS)
def test_a_book_is_that_of_linux(windows, book):
    run("book", book, "-o", "linux")
    assert windows("book", book, "-o", "windows").stderr == b""
    linux, ours = snapshot("linux"), snapshot("windows")
    assert linux.keys() == ours.keys() and len(linux) > 2
    assert [name for name in linux if not name.endswith(".pdf") and linux[name] != ours[name]] == []
    assert text_of(f"linux/{book}.pdf") == text_of(f"windows/{book}.pdf")


def test_the_command_line_tests(exe):
    # Some of the tests clear the environment.
    settings = " ".join(f"{key}='{value}'" for key, value in os.environ.items() if "WINE" in key)
    program = Path(write("steamtab", f'#!/bin/sh\n{settings} exec wine "{exe}" "$@"\n')).resolve()
    program.chmod(0o755)
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", "-n", "auto", "--tb=short",
         "-m", "not judge", "-k", f"not ({' or '.join(POSIX_ONLY)})",
         *(f"test_{name}.py" for name in COMMAND_LINE_TESTS)],
        cwd=ROOT / "tests/program", env={**os.environ, "STEAMTAB": str(program)},
        capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-8000:]


def test_unicode_in_arguments_and_paths(windows):
    assert b"3051.70" in windows("state", "p=10bar", "t=300°C").stdout
    write("Kessel-π-日本.csv", LOG)
    windows("states", "Kessel-π-日本.csv", "-o", "Maß-Ω.csv")
    assert "3051.70" in Path("Maß-Ω.csv").read_text()
    assert "nötig-π.csv" in windows("states", "nötig-π.csv", status=3).stderr.decode()


def test_backslashes_and_drive_letters(windows, wine):
    (wine / "own").mkdir()
    write(wine / "own/c.ini", "[model]\nbase = if97\n")
    write(wine / "own/mine.ini",
          "[book]\nconstants = c.ini\n[table a]\nkind = saturated\nt = 100\n")
    windows("book", r"C:\own\mine.ini", "-o", r"C:\own\new\deep", "-f", "csv")
    assert os.listdir(wine / "own/new/deep") == ["mine-a.csv"]


def test_a_path_longer_than_260_letters(windows):
    folder = "/".join(["f" * 100] * 3)
    windows("book", "pocket", "-o", folder, "-f", "pdf")
    assert os.listdir(folder) == ["pocket.pdf"]


def test_standard_output_is_binary(windows):
    run(*SMALL, "-o", "t.pdf")
    assert windows(*SMALL, "-f", "pdf").stdout == Path("t.pdf").read_bytes()
    assert windows(*SMALL, "-f", "csv").stdout.count(b"\r") == 2


@pytest.mark.parametrize("name", ["CON", "con.csv", "aux.pdf", "COM1.csv", "a:b.csv", "what?.csv"])
def test_a_name_that_windows_forbids(windows, name):
    said = windows(*SMALL, "-f", "csv", "-o", f"./{name}", status=3).stderr
    assert b"names such as CON" in said and os.listdir() == []


@pytest.mark.parametrize("command", ["states t.csv >> t.csv", "states - -o t.csv < t.csv",
                                     r"states t.csv -o .\T.CSV"])
def test_the_input_is_recognized(exe, command):
    write("t.csv", LOG)
    done = subprocess.run(["wine", "cmd", "/c", rf"C:\steamtab\steamtab {command}"],
                          capture_output=True, text=True)
    assert done.returncode == 2 and "would overwrite the input" in done.stderr
    assert snapshot(".") == {"t.csv": LOG.encode()}


HOLDER = r"""
#include <stdio.h>
#include <windows.h>
int main(int count, char **arguments)
{
    if (CreateFileA(arguments[1], GENERIC_READ, FILE_SHARE_READ, 0, OPEN_EXISTING, 0, 0) ==
        INVALID_HANDLE_VALUE)
        return 1;
    puts("held");
    fflush(stdout);
    return getchar() != EOF;
}
"""


def test_a_file_that_is_open_elsewhere(windows):
    tool("x86_64-w64-mingw32-gcc-win32", write("hold.c", HOLDER), "-o", "hold.exe")
    windows("book", "pocket", "--units", "us", "-f", "csv,pdf,xlsx")
    before = snapshot("output")
    with subprocess.Popen(["wine", "hold.exe", "output/pocket.xlsx"], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE) as holder:
        assert holder.stdout.readline().strip() == b"held"
        said = windows("book", "pocket", "-f", "csv,pdf,xlsx", status=3).stderr.decode()
    assert "pocket.xlsx: it is open in another program" in said and "close it" in said
    assert snapshot("output") == before
    windows("book", "pocket", "-f", "csv,pdf,xlsx")
    assert snapshot("output").keys() == before.keys() and snapshot("output") != before


def test_ctrl_c_leaves_no_draft(exe):
    write("t.csv", "earlier")
    with subprocess.Popen(["wine", exe, *ENDLESS, "-o", "t.csv"]) as process:
        while len(os.listdir()) < 2 and process.poll() is None:
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
    assert process.returncode != 0 and snapshot(".") == {"t.csv": b"earlier"}


def test_a_closed_pipe_ends_quietly(exe):
    with subprocess.Popen(["wine", exe, *ENDLESS, "-f", "csv"], stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"p [MPa]")
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode != 0


def test_font_folders_are_parted_by_semicolons(windows, wine):
    (wine / "faces").mkdir()
    (wine / "faces/Own.ttf").write_bytes(
        Path("/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf").read_bytes())
    write("s.ini", "[style]\nbase = modern\nregular = Own.ttf\n")
    windows(*SMALL, "--style", "s.ini", "-o", "t.pdf",
            env={**os.environ, "STEAMTAB_FONT_PATH": r"C:\none;C:\faces"})
    assert "DejaVuSansMono" in tool("pdffonts", "t.pdf")
