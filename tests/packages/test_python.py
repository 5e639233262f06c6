"""Each way to install the Python package. usage.py then tries it."""

import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from support import ROOT, run, tool

USAGE = Path(__file__).with_name("usage.py")


def install(what):
    """The system's packages supply NumPy and pandas, so that nothing is fetched."""
    tool(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", "venv")
    done = subprocess.run(["venv/bin/python", "-m", "pip", "install", "--no-index", what],
                          capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def try_out(python, command):
    done = subprocess.run([*python, shutil.copy(USAGE, ".")], stdin=subprocess.PIPE,
                          capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stderr
    run("book", "exam", "-o", "expected")
    tool(*command, "book", "exam", "-o", "made")
    assert Path("made/exam.tex").read_bytes() == Path("expected/exam.tex").read_bytes()
    return done.stderr


def test_the_wheel_for_linux(package):
    install(package("steamtab-*-py3-none-manylinux*.whl"))
    assert "skipped" not in try_out(["venv/bin/python"], ["venv/bin/steamtab"])
    tool("venv/bin/python", "-m", "doctest", ROOT / "docs/python.md")
    (library,) = Path("venv").glob("lib/*/site-packages/steamtab/libsteamtab.so")
    assert library.with_name("py.typed").exists()
    for binary in [library, "venv/bin/steamtab"]:
        lines = tool("objdump", "-p", binary).splitlines()
        needed = {line.split()[1] for line in lines if "NEEDED" in line}
        assert {name.split(".")[0] for name in needed if "ld-linux" not in name} == {"libc", "libm"}


def test_pip_builds_it_from_a_git_url():
    listed = tool("git", "-C", ROOT, "ls-files", "--cached", "--others", "--exclude-standard")
    for name in listed.splitlines():
        if (ROOT / name).exists():
            Path("source", name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, Path("source", name))
    git = ["git", "-C", "source", "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for step in [["init", "-q", "-b", "main"], ["add", "."], ["commit", "-q", "-m", "source"]]:
        tool(*git, *step)
    install(f"git+{Path('source').resolve().as_uri()}")
    try_out(["venv/bin/python"], ["venv/bin/steamtab"])


def test_the_wheel_for_windows(package, wine):
    home = shutil.copytree(ROOT / "build-conda/windows", wine / "python")
    # Unpacked on Linux, its lib and Lib are two folders.
    if (home / "lib").exists():
        shutil.copytree(home / "lib", home / "Lib", dirs_exist_ok=True)
        shutil.rmtree(home / "lib")
    for packages in home.glob("Lib/python3*/site-packages"):
        shutil.copytree(packages, home / "Lib/site-packages", dirs_exist_ok=True)
    # What activating the environment would put on the path.
    for library in home.glob("Library/bin/*.dll"):
        shutil.copy(library, home)
    wheel = shutil.copy(package("steamtab-*-py3-none-win_amd64.whl"), ".")
    assert zipfile.ZipFile(wheel).testzip() is None
    python = ["wine", str(home / "python.exe")]
    done = subprocess.run([*python, "-m", "pip", "install", "--no-index", "--no-deps", wheel],
                          stdin=subprocess.PIPE, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    try_out(python, ["wine", home / "Scripts/steamtab.exe"])
