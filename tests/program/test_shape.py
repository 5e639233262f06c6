"""The shape of the source: dependencies run one way, and the words are all in the catalogue."""

import configparser
import graphlib
import re
from pathlib import Path

import pytest
from support import PROGRAM, ROOT, run, tool

ORDER = ["base", "system", "units", "models", "solve", "book", "engine", "interpolation",
         "cycles", "readings", "content", "type", "charts", "layout", "emit", "analysis", "api",
         "cli"]
SOURCES = {path.relative_to(ROOT / "src"): path.read_text() for path in ROOT.glob("src/**/*.[ch]")}
PLAIN_C = {"complex.h", "float.h", "limits.h", "math.h", "setjmp.h", "stdarg.h", "stdbool.h",
           "stddef.h", "stdint.h", "stdio.h", "stdlib.h", "string.h", "steamtab/steamtab.h"}
LIBRARIES = {"hpdf.h": {"emit/haru"}, "libdeflate.h": {"emit/haru", "emit/packer"},
             "xlsxwriter.h": {"emit/spreadsheet"}, "stb/stb_truetype.h": {"type/font"},
             "stb/stb_image.h": {"type/picture"}, "expat.h": {"readings/package"},
             "minizip/unzip.h": {"readings/package"}}


def module(path):
    """A source file and its header are one module."""
    return str(Path(path).with_suffix(""))


def includes():
    return {(module(path), module(header)) for path, text in SOURCES.items()
            for header in re.findall(r'#include "(\w+/.*)"', text)}


def calls():
    """From the object files, since a header can declare what some other module defines."""
    defined, wanted = {}, []
    for path in SOURCES:
        if path.suffix != ".c" or {"browser", "windows"} & set(path.parts):
            continue
        (built,) = Path(PROGRAM).parent.glob(f"*.p/{str(path).replace('/', '_')}.o")
        for *_, kind, name in map(str.split, tool("nm", "-g", built).splitlines()):
            if kind == "U":
                wanted.append((module(path), name))
            else:
                defined[name] = module(path)
    return {(user, defined[name]) for user, name in wanted if name in defined}


@pytest.mark.parametrize("find", [includes, calls])
def test_dependencies_run_one_way(find):
    edges = {(user, used) for user, used in find() if user != used}
    assert len(edges) > 200
    assert [(user, used) for user, used in edges
            if ORDER.index(user.split("/")[0]) < ORDER.index(used.split("/")[0])] == []
    graph = graphlib.TopologicalSorter()
    for user, used in edges:
        graph.add(user, used)
    graph.prepare()


def test_libraries_and_the_operating_system_keep_to_their_files():
    for path, text in SOURCES.items():
        for header in set(re.findall(r"#include <(.*)>", text)) - PLAIN_C:
            if header in LIBRARIES:
                assert module(path) in LIBRARIES[header], (path, header)
            else:
                assert path.parts[0] == "system" or header == "errno.h", path


def test_only_the_registries_know_a_kind_a_format_or_a_formulation():
    for path, text in SOURCES.items():
        for name in re.findall(r"\b([A-Z\d_]+?)_(?:KIND|FORMAT|FORMULATION)\b", text):
            assert name in ("EACH", path.stem.upper(), path.parent.name.upper()), (path, name)


def catalogue():
    parser = configparser.ConfigParser(interpolation=None, comment_prefixes=";")
    parser.read(ROOT / "templates/words/en.ini", encoding="utf-8")
    return {f"{section}.{key}": phrase for section in parser for key, phrase in
            parser[section].items()}


def test_each_phrase_is_said_with_just_its_places():
    phrases, said = catalogue(), set()
    for text in SOURCES.values():
        for start in re.finditer(r'SAY\([^"();]*"(\w+\.\w+)"', text):
            depth, places = 1, set()
            for token in re.finditer(r'"(\w+)",|"(?:\\.|[^"\\])*"|[()]', text[start.end():]):
                depth += (token[0] == "(") - (token[0] == ")")
                places |= {token[1]} if token[1] and depth == 1 else set()
                if depth == 0:
                    break
            assert places == set(re.findall(r"\{(\w+)\}", phrases[start[1]])), start[1]
        said |= set(re.findall(r'"(\w+\.\w+)"', text))
    by_registry = ("tables", "charts", "systems", "columns", "sides", "series", "constants",
                   "doubts", "cells", "provenance", "language", "uses", "datums", "seen", "symbols",
                   "senses", "fluids")
    assert [name for name in phrases if not name.startswith(by_registry) and name not in said] == []


def test_every_row_of_a_registry_has_its_words():
    for what, section in [("kinds", "tables"), ("charts", "charts"), ("systems", "systems")]:
        names = {line.split()[0] for line in run("list", what).stdout.splitlines()}
        assert {f"{section}.{name}" for name in names} == {
            name for name in catalogue() if name.startswith(f"{section}.")}
    assert "Factor of evaporation" in run("list", "columns").stdout
    assert all("()" not in run("constants", line.split()[0]).stdout
               for line in run("list", "models").stdout.splitlines())


def test_layout_and_emitters_word_nothing():
    """Outside messages, they have no string of two plain words, or of one with a capital."""
    for path, text in SOURCES.items():
        if path.parts[0] in ("content", "layout", "charts") or path.stem in ("text", "csv", "xlsx"):
            code = re.sub(r"/\*.*?\*/|(?:FAIL\w*|job_note)\(.*?\);|\.summary = .*?\n", "", text,
                          flags=re.S)
            prose = [string for string in re.findall(r'"((?:\\.|[^"\\\n])*)"', code)
                     if re.search(r"^[A-Z][a-z]{3}|[a-z]{3} [a-z]{3}", string)]
            assert prose == [] or path.stem in ("constants_file", "conversions"), path
