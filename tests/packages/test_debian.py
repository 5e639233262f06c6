"""The Debian package, unpacked and not installed, so that the machine stays as it was."""

import os
import subprocess
from pathlib import Path

from support import run, tool, write


def test_lintian_finds_no_error(package):
    done = subprocess.run(["lintian", "--fail-on", "error", package("steamtab_*.deb")],
                          capture_output=True, text=True)
    assert done.returncode == 0 and "E: " not in done.stdout, done.stdout


def test_its_dependencies_are_declared_and_can_be_met(package):
    depends = tool("dpkg-deb", "--field", package("steamtab_*.deb"), "Depends")
    for name in ["libhpdf", "libxlsxwriter", "libdeflate", "libexpat", "libminizip",
                 "fonts-oldstandard", "fonts-sil-charis", "fonts-dejavu-core"]:
        assert name in depends
    assert "Inst steamtab" in tool("apt-get", "--simulate", "install", "--reinstall",
                                   package("steamtab_*.deb"))


def test_the_program_and_the_library_make_a_book(package):
    tool("dpkg-deb", "--extract", package("steamtab_*.deb"), "root")
    assert Path("root/usr/share/man/man1/steamtab.1.gz").exists()
    assert Path("root/usr/share/bash-completion/completions/steamtab").exists()
    (library,) = Path("root/usr/lib").glob("*/libsteamtab.so")
    write("own.c", '#include <steamtab/steamtab.h>\nint main(void) '
          '{ return steamtab_book_write("exam", "library", "pdf", 0); }\n')
    tool("cc", "own.c", "-Iroot/usr/include", library, "-o", "own")
    tool("./own", env={**os.environ, "LD_LIBRARY_PATH": str(library.parent)})
    tool("root/usr/bin/steamtab", "book", "exam", "-o", "program")
    run("book", "exam")
    for folder in ["library", "program"]:
        assert Path(folder, "exam.pdf").read_bytes() == Path("output/exam.pdf").read_bytes()
