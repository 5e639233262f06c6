"""Installed, with the source and build trees gone, it makes every book; and the docs' commands work."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from support import BOOKS, ROOT, snapshot, tool, write

pytestmark = pytest.mark.unsanitized
DOCS = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def succeed(*command, **options):
    done = subprocess.run([*map(str, command)], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr
    return done.stdout


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.M | re.S)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree, committed to a repository of its own."""
    folder = tmp_path_factory.mktemp("source") / "steamtab"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".git", "build*", "__pycache__", "node_modules"))
    succeed("git", "init", cwd=folder)
    succeed("git", "add", ".", cwd=folder)
    succeed("git", "-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "Test", cwd=folder)
    return folder


@pytest.fixture(scope="module", params=["clone", "archive"])
def prefix(request, repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp(request.param)
    source, prefix = folder / "source", folder / "prefix"
    succeed("git", "clone", repository.as_uri(), source)
    if request.param == "clone":
        succeed("./run", "books", cwd=source)
        assert all((source / f"output/{book}.{end}").exists() for book in BOOKS for end in ["pdf", "tex"])
        succeed("meson", "configure", "build", f"--prefix={prefix}", "--libdir=lib", cwd=source)
    else:
        succeed("meson", "setup", "build", cwd=source)
        succeed("meson", "dist", "-C", "build", "--no-tests", "--formats=gztar", cwd=source)
        succeed("tar", "xf", *source.glob("build/meson-dist/*.tar.gz"), cwd=folder)
        shutil.rmtree(source)
        (source,) = folder.glob("steamtab-*")
        succeed("meson", "setup", "build", f"--prefix={prefix}", "--libdir=lib", "-Dtests=disabled", "--buildtype=debug", cwd=source, env={**os.environ, "CC": "clang"})
    succeed("meson", "install", "-C", "build", cwd=source)
    shutil.rmtree(source)
    return prefix


def environment(prefix):
    return {**os.environ, "PATH": f"{prefix}/bin:{os.environ['PATH']}", "PKG_CONFIG_PATH": f"{prefix}/lib/pkgconfig", "LD_LIBRARY_PATH": f"{prefix}/lib"}


def test_the_installed_program_makes_every_book(prefix, library):
    for book in BOOKS:
        tool(prefix / "bin/steamtab", "book", book, "-o", book, "-f", "pdf,tex,csv,xlsx")
        assert snapshot(book) == snapshot(library / book)


def test_a_moved_installation_uses_its_own_fonts(prefix):
    shutil.copytree(prefix, "moved", symlinks=True)
    write("moved/share/steamtab/fonts/CharisSIL-Regular.ttf", "not a font")
    done = subprocess.run(["moved/bin/steamtab", "book", "pocket"], capture_output=True, text=True)
    assert done.returncode == 2 and "moved/bin/../share/steamtab/fonts/CharisSIL-Regular.ttf" in done.stderr


def test_what_else_is_installed(prefix):
    assert len(list(prefix.glob("share/steamtab/fonts/LICENSE.*"))) == 4
    declared = set(re.findall(r"\b(steamtab_\w+)\(", (prefix / "include/steamtab/steamtab.h").read_text()))
    assert {line.split()[-1] for line in tool("nm", "-D", "--defined-only", prefix / "lib/libsteamtab.so").splitlines() if " T " in line} == declared
    manual = tool("groff", "-man", "-ww", "-Tascii", "-P-cbou", prefix / "share/man/man1/steamtab.1")
    commands = re.findall(r"^  ([a-z]+)  ", tool(prefix / "bin/steamtab", "--help"), re.M)
    assert commands and all(re.search(rf"^ +{command} ", manual, re.M) for command in commands)
    for words, expected in [("bo", "book"), ("book po", "pocket"), ("table --tol", "--tolerance"), ("state --model ia", "iapws95")]:
        script = f"source {prefix}/share/bash-completion/completions/steamtab; COMP_WORDS=(steamtab {words}); COMP_CWORD={len(words.split())}; " \
                 '_steamtab steamtab "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"'
        assert tool("bash", "-c", script, env=environment(prefix)) == f"{expected}\n"


@pytest.mark.parametrize("page", DOCS, ids=lambda page: page.name)
def test_every_command_in_the_docs(prefix, page):
    """A block marked file=NAME is saved first. './run books' is run by the fixture above."""
    for name, text in re.findall(r"^```\w+ file=(\S+)\n(.*?)^```", page.read_text(), re.M | re.S):
        write(name, text)
    for command in re.findall(r"^(?!\./run)(.*<<END\n(?:.*\n)*?END|.+)$", "".join(blocks(page, "sh")), re.M):
        done = subprocess.run(["bash", "-c", command], capture_output=True, text=True, env=environment(prefix))
        assert (done.returncode, done.stderr) == (int("# exits with 1" in command), ""), command
        assert "# prints " not in command or done.stdout == command.split("# prints ")[1] + "\n"
    links = re.findall(r'(?:\]\(|src=")([^)"]+)', page.read_text())
    for name, _, anchor in (link.partition("#") for link in links):
        target = page.parent / name if name else page
        assert target.exists()
        assert not anchor or re.search(f"^#+ {anchor.replace('-', '[ -]')}$", target.read_text(), re.M | re.I)


def test_as_a_subproject(repository):
    page = ROOT / "docs/library.md"
    succeed("git", "clone", repository.as_uri(), "subprojects/steamtab")
    write("turbine.c", *blocks(page, "c file=turbine.c"))
    write("meson.build", *blocks(page, "meson"))
    succeed("meson", "setup", "build", "--force-fallback-for=steamtab")
    succeed("ninja", "-C", "build", "turbine")
    assert tool(Path("build/turbine").resolve()) == "1285.4 kJ/kg, two-phase\n"
