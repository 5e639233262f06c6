#!/usr/bin/env python3
"""Compile the files of templates/ into the program: embed.py OUTPUT.c DEPFILE FOLDER"""

import sys
from pathlib import Path


def array(index: int, data: bytes) -> str:
    rows = (",".join(map(str, data[at : at + 24])) for at in range(0, len(data), 24))
    return f"static const unsigned char FILE_{index}[] = {{\n" + ",\n".join([*rows, "0"]) + "};\n"


def main(output: str, depfile: str, folder: Path) -> None:
    found = sorted(folder.glob("*/[!.]*"))
    paths = [path for path in found if path.suffix in (".ini", ".tex", ".txt")]
    watched = [str(path).replace(" ", "\\ ") for path in [folder, *folder.glob("*/"), *paths]]
    Path(depfile).write_text(f"{output}: {' '.join(watched)}\n", encoding="utf-8")
    arrays = "".join(array(i, path.read_bytes()) for i, path in enumerate(paths))
    rows = "".join(f'{{"{p.parent.name}", "{p.stem}", FILE_{i}}},\n' for i, p in enumerate(paths))
    table = f"const Template TEMPLATES[] = {{\n{rows}{{0, 0, 0}}}};\n"
    Path(output).write_text(f'#include "base/templates.h"\n{arrays}{table}', encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], Path(sys.argv[3]))
