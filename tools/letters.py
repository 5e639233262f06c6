#!/usr/bin/env python3
"""Write the tables of src/base/letters.h from Unicode's data: letters.py OUTPUT.c"""

import sys
import unicodedata
from pathlib import Path

CHARACTERS = [chr(code) for code in range(0x20000) if not 0xD800 <= code <= 0xDFFF]


def literal(text: str) -> str:
    return '"' + "".join(f"\\{byte:o}" for byte in text.encode()) + '"'


def capitals() -> list[str]:
    return [f"{{{ord(letter):#x}, {literal(capital)}}}"
            for letter in CHARACTERS if (capital := letter.upper()) != letter]


def compositions() -> list[str]:
    """Every letter and mark that make one letter, even where the marks must first change places."""
    letters: set[str] = set()
    marks: set[str] = set()
    for whole in CHARACTERS:
        first, *rest = list(unicodedata.normalize("NFD", whole))
        if rest and all(unicodedata.category(mark).startswith("M") for mark in rest):
            letters.update([first, whole])
            marks.update(rest)
    return [f"{{{ord(letter):#x}, {ord(mark):#x}, {ord(whole):#x}}}"
            for letter in sorted(letters) for mark in sorted(marks)
            if len(whole := unicodedata.normalize("NFC", letter + mark)) == 1]


def table(kind: str, rows: list[str]) -> str:
    name = kind.upper()
    body = ",\n".join(rows)
    return f"const {kind} {name}S[] = {{\n{body}}};\nconst size_t {name}_COUNT = {len(rows)};\n"


def main(output: str) -> None:
    tables = table("Capital", capitals()) + table("Composition", compositions())
    Path(output).write_text(f'#include "base/letters.h"\n{tables}', encoding="ascii")


if __name__ == "__main__":
    main(sys.argv[1])
